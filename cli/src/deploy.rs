//! Creates or updates an installation's stack.

use std::collections::BTreeMap;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use aws_config::SdkConfig;
use aws_sdk_cloudformation::error::ProvideErrorMetadata;
use aws_sdk_cloudformation::types::{Capability, Parameter, Stack, StackStatus};
use muster_infra::{Blueprint, ROOT_TEMPLATE};
use muster_shared::config::{Config, Module};
use muster_shared::values::Digest;

use crate::artefact::Artefact;

pub fn blueprint(modules: &[Module]) -> Blueprint {
    Blueprint { modules: modules.to_vec(), areas: muster_functions::areas(modules) }
}

/// The outputs of a deployed root stack.
pub struct Outputs(BTreeMap<String, String>);

impl Outputs {
    pub async fn of_stack(aws: &SdkConfig, name: &str) -> Result<Self> {
        let stack = describe(&aws_sdk_cloudformation::Client::new(aws), name).await?;
        Ok(Self::from(&stack.with_context(|| format!("there is no stack named {name}"))?))
    }

    pub fn config(&self) -> Config {
        Config::from_lookup(|setting| self.0.get(setting.name()).cloned())
    }

    pub fn api_id(&self) -> Result<&str> {
        Ok(self.0.get("Api").context("the stack has no API")?)
    }
}

impl From<&Stack> for Outputs {
    fn from(stack: &Stack) -> Self {
        let outputs = stack.outputs().iter().cloned();
        Self(outputs.filter_map(|output| output.output_key.zip(output.output_value)).collect())
    }
}

pub struct Deployment<'a> {
    pub stack: &'a str,
    /// It must exist, and be in the stack's region.
    pub bucket: &'a str,
    pub modules: &'a [Module],
    pub artefact: Artefact,
    pub parameters: BTreeMap<&'static str, String>,
}

impl Deployment<'_> {
    pub async fn apply(mut self, aws: &SdkConfig) -> Result<Outputs> {
        let templates = blueprint(self.modules).templates();
        let code_key = format!("code/{}.zip", Digest::of(&self.artefact.zip));
        let prefix = format!("templates/{}", Digest::of(serde_json::to_vec(&templates)?));
        self.parameters.extend([
            ("ArtifactBucket", self.bucket.to_owned()),
            ("CodeKey", code_key.clone()),
            ("TemplatePrefix", prefix.clone()),
        ]);

        let s3 = s3_client(aws);
        let files = templates
            .iter()
            .map(|(name, body)| (format!("{prefix}/{name}"), body.to_string().into_bytes()));
        for (key, bytes) in files.chain([(code_key, self.artefact.zip)]) {
            let upload = s3.put_object().bucket(self.bucket).key(&key).body(bytes.into());
            upload.send().await.with_context(|| format!("uploading {key}"))?;
        }

        let region = aws.region().context("no AWS region is set")?;
        let url =
            format!("https://s3.{region}.amazonaws.com/{}/{prefix}/{ROOT_TEMPLATE}", self.bucket);
        let parameter =
            |(key, value)| Parameter::builder().parameter_key(key).parameter_value(value).build();
        let parameters = Some(self.parameters.into_iter().map(parameter).collect());
        let client = aws_sdk_cloudformation::Client::new(aws);
        if describe(&client, self.stack).await?.is_none() {
            let create = client.create_stack().stack_name(self.stack).template_url(url);
            let create = create.set_parameters(parameters).capabilities(Capability::CapabilityIam);
            create.send().await.context("creating the stack")?;
        } else {
            let update = client.update_stack().stack_name(self.stack).template_url(url);
            let update = update.set_parameters(parameters).capabilities(Capability::CapabilityIam);
            if let Err(error) = update.send().await
                && !error.message().is_some_and(|message| message.contains("No updates"))
            {
                return Err(error).context("updating the stack");
            }
        }
        finished(&client, self.stack).await
    }
}

pub fn s3_client(aws: &SdkConfig) -> aws_sdk_s3::Client {
    let config =
        aws_sdk_s3::config::Builder::from(aws).force_path_style(aws.endpoint_url().is_some());
    aws_sdk_s3::Client::from_conf(config.build())
}

async fn describe(client: &aws_sdk_cloudformation::Client, name: &str) -> Result<Option<Stack>> {
    match client.describe_stacks().stack_name(name).send().await {
        Ok(reply) => Ok(reply.stacks.into_iter().flatten().next()),
        Err(error) if error.message().is_some_and(|message| message.contains("does not exist")) => {
            Ok(None)
        }
        Err(error) => Err(error).with_context(|| format!("reading the stack {name}")),
    }
}

async fn finished(client: &aws_sdk_cloudformation::Client, name: &str) -> Result<Outputs> {
    let mut pause = Duration::from_millis(100);
    loop {
        let stack = describe(client, name).await?.context("the stack is gone")?;
        match stack.stack_status().context("the stack has no status")? {
            StackStatus::CreateComplete | StackStatus::UpdateComplete => {
                return Ok(Outputs::from(&stack));
            }
            status if status.as_str().ends_with("IN_PROGRESS") => tokio::time::sleep(pause).await,
            status => bail!("the stack is in {status}: {}", failure(client, name).await?),
        }
        pause = pause.mul_f32(1.2).min(Duration::from_secs(5));
    }
}

async fn failure(client: &aws_sdk_cloudformation::Client, name: &str) -> Result<String> {
    let reply = client.describe_stack_events().stack_name(name).send().await?;
    let failed = reply.stack_events().iter().filter(|event| {
        event.resource_status().is_some_and(|status| status.as_str().ends_with("FAILED"))
    });
    let reasons: Vec<_> = failed.filter_map(|event| event.resource_status_reason()).collect();
    Ok(reasons.join("; "))
}
