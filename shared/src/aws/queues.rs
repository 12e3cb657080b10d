use anyhow::Context as _;
use aws_config::SdkConfig;
use serde::Serialize;

use crate::Result;
use crate::model::Event;
use crate::operation::Worker;

/// The queues of the operations. Each is named after its operation.
pub struct Queues {
    client: aws_sdk_sqs::Client,
    prefix: String,
}

impl Queues {
    pub(crate) fn new(aws: &SdkConfig, prefix: &str) -> Self {
        Self { client: aws_sdk_sqs::Client::new(aws), prefix: prefix.to_owned() }
    }

    pub async fn enqueue<W: Worker>(&self, job: &W::Job) -> Result<()> {
        self.send(W::NAME, job).await
    }

    pub async fn publish(&self, subscriber: &str, event: &Event) -> Result<()> {
        self.send(subscriber, event).await
    }

    async fn send(&self, operation: &str, message: &impl Serialize) -> Result<()> {
        self.client
            .send_message()
            .queue_url(format!("{}{operation}", self.prefix))
            .message_body(serde_json::to_string(message).context("writing a message")?)
            .send()
            .await
            .with_context(|| format!("sending to the queue of {operation}"))?;
        Ok(())
    }
}
