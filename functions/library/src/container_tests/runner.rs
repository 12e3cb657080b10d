//! CodeBuild. Its role may do nothing: a job gets one link to read the build, and one for its result.

use std::time::Duration;

use anyhow::Context as _;
use aws_sdk_codebuild::Client;
use aws_sdk_codebuild::error::ProvideErrorMetadata;
use aws_sdk_codebuild::types::{EnvironmentVariable, StatusType};
use base64::prelude::*;
use muster_shared::config::Setting;

use super::TestSpec;
use super::run::Run;
use crate::prelude::*;
use crate::storage::{Bucket, Shown};

/// Outlasts the project's time in the queue and its time limit together.
const LINK_LIFETIME: Duration = Duration::from_hours(1);

pub enum Job {
    Running,
    Finished,
    Broken,
}

pub fn has_runner(cx: &Context) -> bool {
    cx.config().get(Setting::TestRunner).is_ok_and(|runner| runner == "codebuild")
}

pub fn require_runner(cx: &Context) -> Result<()> {
    let refusal =
        || Error::not_now("no_runner", "No runner is available, so no test can run here.");
    has_runner(cx).then_some(()).ok_or_else(refusal)
}

/// Gives the job's id.
pub async fn start(cx: &Context, run: &Run, spec: &TestSpec) -> Result<String> {
    let bucket = Bucket::new(cx)?;
    let start =
        Client::new(cx.aws()).start_build().project_name(cx.config().get(Setting::TestProject)?);
    let mut start = start.idempotency_token(run.id);
    for (name, value) in [
        (
            "BUILD_URL",
            bucket.download_link(&run.build.object, Shown::SavedAs("build"), LINK_LIFETIME).await?,
        ),
        ("RESULT_URL", bucket.open_upload_link(&run.result_object(), LINK_LIFETIME).await?),
        ("TEST_IMAGE", spec.image.clone()),
        // CodeBuild would expand a `$` in it.
        ("TEST_COMMAND", BASE64_STANDARD.encode(&spec.command)),
        ("TEST_SECONDS", (spec.minutes * 60).to_string()),
    ] {
        let variable = EnvironmentVariable::builder().name(name).value(value).build();
        start = start.environment_variables_override(variable.context(name)?);
    }
    let started = match start.send().await {
        Err(error) if error.code() == Some("AccountLimitExceededException") => {
            return Err(Error::unavailable(
                "runner_limit_reached",
                "AWS CodeBuild refused to run the test, because this AWS account may start no more \
                 builds now. On a new account that limit can be 0. Try again later, or ask an \
                 administrator to request a higher CodeBuild quota from AWS.",
            ));
        }
        reply => reply.context("starting a test")?.build_value,
    };
    Ok(started.and_then(|job| job.id).context("CodeBuild named no job")?)
}

pub async fn look_at(cx: &Context, job: &str) -> Result<Job> {
    let reply = Client::new(cx.aws())
        .batch_get_builds()
        .ids(job)
        .send()
        .await
        .context("asking for a test")?;
    Ok(match reply.builds().first().and_then(|job| job.build_status()) {
        Some(StatusType::InProgress) => Job::Running,
        Some(StatusType::Succeeded) => Job::Finished,
        _ => Job::Broken,
    })
}
