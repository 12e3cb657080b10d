//! Follows a stack while it changes.

use std::time::Duration;

use anyhow::{Context, Result};
use aws_config::SdkConfig;
use aws_sdk_cloudformation::Client;
use aws_sdk_cloudformation::types::{ExecutionStatus, ResourceStatus};

use super::Deployed;
use super::failure::Failure;
use crate::Progress;
use crate::progress::Step;

/// A deployment can outlast the operator's login, or their connection.
const OUT_OF_SIGHT: &str = "the deployment goes on at AWS, and `muster deploy` picks it up again. This run lost sight of it";

/// It grows, as the emulator takes seconds and AWS takes minutes.
pub struct Pause(Duration);

impl Default for Pause {
    fn default() -> Self {
        Self(Duration::from_millis(100))
    }
}

impl Pause {
    pub async fn wait(&mut self) {
        tokio::time::sleep(self.0).await;
        self.0 = self.0.mul_f32(1.2).min(Duration::from_secs(5));
    }
}

/// The stack, if there is one, once the change that an interrupted run has left behind is over.
pub async fn at_rest(aws: &SdkConfig, name: &str, progress: Progress) -> Result<Option<Deployed>> {
    match Deployed::find(aws, name).await? {
        Some(deployed) if deployed.is_changing() => {
            let waiting = |step| follow(aws, name, None, step);
            progress.long_step("Waiting for the deployment that is under way", waiting).await
        }
        resting => Ok(resting),
    }
}

/// The stack once it has carried out a change set, or else its [`Failure`].
pub async fn executed(
    aws: &SdkConfig,
    name: &str,
    change_set: &str,
    step: Step,
) -> Result<Deployed> {
    let deployed = follow(aws, name, Some(change_set), step).await.context(OUT_OF_SIGHT)?;
    let deployed = deployed.context("someone has deleted the stack")?;
    match deployed.status() {
        "CREATE_COMPLETE" | "UPDATE_COMPLETE" => Ok(deployed),
        _ => Err(Failure::of(&Client::new(aws), &deployed).await?.into()),
    }
}

async fn follow(
    aws: &SdkConfig,
    name: &str,
    change_set: Option<&str>,
    mut step: Step,
) -> Result<Option<Deployed>> {
    let (client, mut pause) = (Client::new(aws), Pause::default());
    loop {
        // At first the stack can still show how its last change ended.
        let is_pending = match change_set {
            Some(id) => matches!(
                client.describe_change_set().change_set_name(id).send().await?.execution_status,
                Some(ExecutionStatus::Available | ExecutionStatus::ExecuteInProgress)
            ),
            None => false,
        };
        if !is_pending {
            let deployed = Deployed::find(aws, name).await?;
            if !deployed.as_ref().is_some_and(Deployed::is_changing) {
                return Ok(deployed);
            }
        }
        if step.is_shown() {
            let events = client.describe_stack_events().stack_name(name).send().await?;
            if let Some(latest) = events.stack_events().first() {
                let resource = latest.logical_resource_id().unwrap_or_default();
                let status = latest.resource_status().map_or("", ResourceStatus::as_str);
                step.tell(format!("{resource} {status}"));
            }
        }
        pause.wait().await;
    }
}
