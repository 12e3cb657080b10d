use std::fmt;

use anyhow::{Context, Result, bail, ensure};
use aws_config::SdkConfig;
use aws_sdk_cloudformation::Client;
use aws_sdk_cloudformation::types::{Capability, ChangeSetStatus, ChangeSetType, Parameter};
use uuid::Uuid;

use super::changes::Changes;
use super::failure::{Failure, Obstacle};
use super::watching::{self, Pause};
use super::{Deployed, Parameters};
use crate::Progress;
use crate::progress::Step;

/// How often one command resumes a first deployment that AWS has throttled.
const MAX_RESUMES: u32 = 5;

/// What a stack is to become.
#[derive(Clone)]
pub(super) struct Target {
    aws: SdkConfig,
    stack: String,
    template_url: String,
    parameters: Vec<Parameter>,
}

impl Target {
    pub fn new(aws: &SdkConfig, stack: &str, template_url: String, parameters: Parameters) -> Self {
        let parameter = |(name, value): (&str, Option<String>)| {
            let parameter = Parameter::builder().parameter_key(name);
            parameter
                .set_use_previous_value(value.is_none().then_some(true))
                .set_parameter_value(value)
                .build()
        };
        let parameters = parameters.into_iter().map(parameter).collect();
        Self { aws: aws.clone(), stack: stack.to_owned(), template_url, parameters }
    }
}

/// Until a stack has been complete once, a failure is not rolled back: that could not delete the
/// protected table and pool. The next deployment goes on from there.
#[derive(Clone, Copy, PartialEq)]
enum Phase {
    New,
    Unfinished,
    Installed,
}

impl Phase {
    fn of(deployed: Option<&Deployed>) -> Result<Self> {
        match deployed.map(Deployed::status) {
            None => Ok(Self::New),
            Some("CREATE_FAILED" | "UPDATE_FAILED") => Ok(Self::Unfinished),
            Some("CREATE_COMPLETE" | "UPDATE_COMPLETE" | "UPDATE_ROLLBACK_COMPLETE") => {
                Ok(Self::Installed)
            }
            Some(busy) if busy.ends_with("IN_PROGRESS") => {
                bail!("the stack is in {busy}. Try again once that has ended")
            }
            Some(stuck) => {
                bail!("the stack is in {stuck}, which you must fix in the CloudFormation console")
            }
        }
    }
}

pub struct ChangeSet {
    target: Target,
    phase: Phase,
    id: String,
    changes: Changes,
}

impl ChangeSet {
    /// Gives `None` if the stack is complete, and is the target already.
    pub(super) async fn create(target: Target) -> Result<Option<Self>> {
        let deployed = Deployed::find(&target.aws, &target.stack).await?;
        let phase = Phase::of(deployed.as_ref())?;
        let never_created = match deployed {
            Some(deployed) if phase == Phase::Unfinished => deployed.failed_creations().await?,
            _ => Vec::new(),
        };
        let client = Client::new(&target.aws);
        let kind = if phase == Phase::New { ChangeSetType::Create } else { ChangeSetType::Update };
        let request = client
            .create_change_set()
            .stack_name(&target.stack)
            .change_set_name(format!("muster-{}", Uuid::now_v7()))
            .change_set_type(kind)
            .template_url(&target.template_url)
            .set_parameters(Some(target.parameters.clone()))
            .capabilities(Capability::CapabilityIam);
        let id =
            request.send().await.context("creating a change set")?.id.context("it has no id")?;
        let mut changes = read_changes(&client, &id).await?;
        if phase == Phase::Installed {
            changes = changes.without_untouched_stacks();
        }

        let set = Self { target, phase, id, changes };
        let verdict = set.check(&never_created);
        if verdict.is_ok() && !set.changes.is_empty() {
            return Ok(Some(set));
        }
        set.discard().await?;
        verdict.map(|()| None)
    }

    /// Refuses changes that would lose data, or that CloudFormation would give up halfway.
    fn check(&self, never_created: &[String]) -> Result<()> {
        let existing = self.changes.clone().without(never_created);
        let losses = existing.losses().join(", and ");
        ensure!(
            losses.is_empty(),
            "this would {losses}, and so lose stored data. Nothing was changed. Was a module switched off?"
        );
        if self.phase == Phase::Unfinished {
            let replaced = existing.replaced().join(" and ");
            ensure!(
                replaced.is_empty(),
                "this would replace {replaced}. Nothing was changed.\n{}",
                Obstacle::ReplacementWithoutRollback.advice()
            );
            ensure!(
                !self.changes.is_empty(),
                "the stack is unfinished, but CloudFormation finds nothing to change. Choose \"Retry\" in its console"
            );
        }
        Ok(())
    }

    pub async fn discard(self) -> Result<()> {
        let request = Client::new(&self.target.aws)
            .delete_change_set()
            .change_set_name(self.id)
            .stack_name(self.target.stack);
        request.send().await.map(drop).context("deleting the change set")
    }

    pub async fn execute(self, progress: Progress) -> Result<Deployed> {
        let mut outcome =
            progress.long_step("Deploying the templates", |step| self.run(step)).await;
        for attempt in 1..=MAX_RESUMES {
            let failure = outcome.as_ref().err().and_then(|error| error.downcast_ref());
            if self.phase == Phase::Installed || !failure.is_some_and(Failure::is_only_throttling) {
                break;
            }
            let what = format!("Resuming after AWS throttled it ({attempt} of {MAX_RESUMES})");
            outcome = progress.long_step(&what, |step| self.resume(step)).await;
        }
        let deployed = outcome?;
        deployed.protect().await?;
        Ok(deployed)
    }

    async fn run(&self, step: Step) -> Result<Deployed> {
        let Target { aws, stack, .. } = &self.target;
        let request = Client::new(aws)
            .execute_change_set()
            .change_set_name(&self.id)
            .disable_rollback(self.phase != Phase::Installed);
        request.send().await.context("executing the change set")?;
        watching::executed(aws, stack, &self.id, step).await
    }

    /// A change set runs only once, so what it has left undone needs a new one.
    async fn resume(&self, step: Step) -> Result<Deployed> {
        match Self::create(self.target.clone()).await? {
            Some(rest) => rest.run(step).await,
            None => Deployed::open(&self.target.aws, &self.target.stack).await,
        }
    }
}

/// Waits until CloudFormation has worked them out.
async fn read_changes(client: &Client, change_set: &str) -> Result<Changes> {
    let request = client.describe_change_set().change_set_name(change_set);
    let mut pause = Pause::default();
    loop {
        let reply = request.clone().send().await.context("reading the change set")?;
        match (reply.status(), reply.status_reason().unwrap_or_default()) {
            (Some(ChangeSetStatus::CreateComplete), _) => break,
            (Some(ChangeSetStatus::Failed), why)
                if why.contains("didn't contain changes") || why.contains("No updates") =>
            {
                return Ok(Changes::default());
            }
            (Some(ChangeSetStatus::Failed), why) => {
                bail!("CloudFormation refuses the change set: {why}")
            }
            _ => pause.wait().await,
        }
    }
    let changes = request.into_paginator().items().send().try_collect().await?;
    Ok(Changes(changes.into_iter().filter_map(|change| change.resource_change).collect()))
}

impl fmt::Display for ChangeSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.changes.fmt(f)
    }
}
