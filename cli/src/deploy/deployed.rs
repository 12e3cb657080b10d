use anyhow::{Context as _, Result};
use aws_config::SdkConfig;
use aws_sdk_cloudformation::Client;
use aws_sdk_cloudformation::error::ProvideErrorMetadata;
use aws_sdk_cloudformation::types::{ResourceStatus, Stack, StackStatus};
use muster_shared::Context;
use muster_shared::config::Config;

/// A root stack, as CloudFormation has described it.
pub struct Deployed {
    stack: Stack,
    aws: SdkConfig,
}

impl Deployed {
    /// `None` also for the empty shell that a first change set makes.
    pub async fn find(aws: &SdkConfig, name: &str) -> Result<Option<Self>> {
        let stack = match Client::new(aws).describe_stacks().stack_name(name).send().await {
            Ok(reply) => reply.stacks.into_iter().flatten().next(),
            Err(error) if error.message().is_some_and(|said| said.contains("does not exist")) => {
                None
            }
            Err(error) => return Err(error).with_context(|| format!("reading the stack {name}")),
        };
        let stack = stack.filter(|stack| stack.stack_status != Some(StackStatus::ReviewInProgress));
        Ok(stack.map(|stack| Self { stack, aws: aws.clone() }))
    }

    pub async fn open(aws: &SdkConfig, name: &str) -> Result<Self> {
        Self::find(aws, name)
            .await?
            .with_context(|| format!("there is no stack named {name}. `muster deploy` makes it"))
    }

    pub fn name(&self) -> &str {
        self.stack.stack_name().unwrap_or_default()
    }

    pub fn status(&self) -> &str {
        self.stack.stack_status().map_or("", StackStatus::as_str)
    }

    pub(super) fn status_reason(&self) -> &str {
        self.stack.stack_status_reason().unwrap_or_default()
    }

    pub fn is_changing(&self) -> bool {
        self.status().ends_with("IN_PROGRESS")
    }

    /// A stack is not protected until a run of `muster deploy` has seen it complete.
    pub fn is_protected(&self) -> bool {
        self.stack.enable_termination_protection() == Some(true)
    }

    /// Keeps the stack from being deleted by mistake.
    pub async fn protect(&self) -> Result<()> {
        let request = Client::new(&self.aws)
            .update_termination_protection()
            .stack_name(self.name())
            .enable_termination_protection(true);
        request.send().await.map(drop).context("protecting the stack")
    }

    /// The logical ids of the resources that CloudFormation has tried to create, and could not.
    pub(super) async fn failed_creations(&self) -> Result<Vec<String>> {
        let request = Client::new(&self.aws).list_stack_resources().stack_name(self.name());
        let resources = request.into_paginator().items().send().try_collect().await;
        let resources = resources.context("listing the stack's resources")?.into_iter();
        Ok(resources
            .filter(|resource| resource.resource_status == Some(ResourceStatus::CreateFailed))
            .filter_map(|resource| resource.logical_resource_id)
            .collect())
    }

    pub fn output(&self, name: &str) -> Result<&str> {
        let found = self.stack.outputs().iter().find(|output| output.output_key() == Some(name));
        let missing = || {
            format!(
                "the stack is in {}, and has no output {name}. Run `muster deploy`",
                self.status()
            )
        };
        found.and_then(|output| output.output_value()).with_context(missing)
    }

    /// A secret one is all asterisks.
    pub fn parameter(&self, name: &str) -> Option<&str> {
        self.stack
            .parameters()
            .iter()
            .find(|one| one.parameter_key() == Some(name))?
            .parameter_value()
    }

    /// What its functions have, with the operator's credentials.
    pub fn context(&self) -> Context {
        let config =
            Config::from_lookup(|setting| self.output(setting.name()).ok().map(String::from));
        Context::new(config, self.aws.clone())
    }
}
