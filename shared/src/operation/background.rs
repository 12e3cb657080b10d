//! Operations that no person calls. Each can be run twice for the same input, and must bear that.
#![expect(async_fn_in_trait, reason = "functions run on one thread")]

use anyhow::Context as _;
use jiff::SignedDuration;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::json;

use super::{Feed, Need, Operation, Trigger};
use crate::model::{Event, Fact};
use crate::store::attribute;
use crate::{Context, Result};

/// How many copies of a queue's function may run at once.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Concurrency {
    /// For work that comes one piece at a time. Lambda polls the idle queue with two pollers.
    Unlimited,
    /// For work that comes in bulk. It would otherwise overrun an outside service, or take all 10
    /// concurrent functions of a new AWS account. Lambda then keeps five pollers, which are billed.
    AtMost(u32),
}

impl Concurrency {
    /// The lowest limit that Lambda accepts.
    pub const PACED: Self = Self::AtMost(2);
}

/// An operation that acts on events, which reach it through its own queue.
pub trait Subscriber {
    const NAME: &str;
    const SUMMARY: &str;
    const NEEDS: &[Need];
    const CONCURRENCY: Concurrency = Concurrency::Unlimited;

    fn wants(fact: &Fact) -> bool;

    async fn handle(cx: &Context, event: Event) -> Result<()>;
}

/// A message for one worker.
pub trait Job: Serialize + DeserializeOwned {
    /// The name of that operation.
    const WORKER: &str;
}

/// An operation that does the jobs in its queue.
pub trait Worker {
    const SUMMARY: &str;
    const NEEDS: &[Need];
    const FEED: Feed = Feed::Jobs;
    /// A job that fails, or whose worker dies, comes again after six times as long.
    const TIME_LIMIT: SignedDuration = SignedDuration::from_secs(150);
    const CONCURRENCY: Concurrency = Concurrency::Unlimited;
    type Job: Job;

    async fn handle(cx: &Context, job: Self::Job) -> Result<()>;
}

pub trait Scheduled {
    const NAME: &str;
    const SUMMARY: &str;
    /// In whole minutes.
    const EVERY: SignedDuration;
    const NEEDS: &[Need];

    async fn handle(cx: &Context) -> Result<()>;
}

/// The reader of the table's stream. A shard bears few readers, so there is only one.
pub trait StreamConsumer {
    const NAME: &str;
    const SUMMARY: &str;
    const NEEDS: &[Need];

    async fn handle(cx: &Context, event: Event) -> Result<()>;
}

impl Operation {
    pub const fn subscriber<S: Subscriber + 'static>() -> Self {
        Self {
            name: S::NAME,
            summary: S::SUMMARY,
            trigger: Trigger::Queue {
                feed: Feed::Events(S::wants),
                time_limit: SignedDuration::from_mins(1),
                concurrency: S::CONCURRENCY,
            },
            needs: [S::NEEDS, &[]],
            handler: |cx, call| Box::pin(work_off(call.event, |message| S::handle(cx, message))),
        }
    }

    pub const fn worker<W: Worker + 'static>() -> Self {
        Self {
            name: W::Job::WORKER,
            summary: W::SUMMARY,
            trigger: Trigger::Queue {
                feed: W::FEED,
                time_limit: W::TIME_LIMIT,
                concurrency: W::CONCURRENCY,
            },
            needs: [W::NEEDS, &[]],
            handler: |cx, call| Box::pin(work_off(call.event, |job| W::handle(cx, job))),
        }
    }

    pub const fn scheduled<S: Scheduled + 'static>() -> Self {
        Self {
            name: S::NAME,
            summary: S::SUMMARY,
            trigger: Trigger::Schedule { every: S::EVERY },
            needs: [S::NEEDS, &[]],
            handler: |cx, _| Box::pin(async { S::handle(cx).await.map(|()| "{}".into()) }),
        }
    }

    pub const fn stream_consumer<C: StreamConsumer + 'static>() -> Self {
        Self {
            name: C::NAME,
            summary: C::SUMMARY,
            trigger: Trigger::Stream,
            needs: [C::NEEDS, &[]],
            handler: |cx, call| Box::pin(follow_stream::<C>(cx, call.event)),
        }
    }
}

#[derive(Deserialize)]
struct Batch<R> {
    #[serde(rename = "Records")]
    records: Vec<R>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct QueueRecord {
    message_id: String,
    body: String,
}

#[derive(Deserialize)]
struct StreamRecord {
    dynamodb: StreamChange,
}

#[derive(Deserialize)]
#[serde(rename_all = "PascalCase")]
struct StreamChange {
    sequence_number: String,
    new_image: serde_dynamo::Item,
}

/// One message that fails does not hold back the others.
async fn work_off<M, F>(event: &str, handle: impl Fn(M) -> F) -> Result<String>
where
    M: DeserializeOwned,
    F: Future<Output = Result<()>>,
{
    let batch: Batch<QueueRecord> = serde_json::from_str(event).context("not a queue event")?;
    let mut failures = Vec::new();
    for record in batch.records {
        let outcome =
            async { handle(serde_json::from_str(&record.body).context("message")?).await };
        failures.extend(failure(&record.message_id, outcome.await));
    }
    Ok(json!({ "batchItemFailures": failures }).to_string())
}

/// A stream replays everything from the first failure, so there is no use in going past it.
async fn follow_stream<C: StreamConsumer>(cx: &Context, event: &str) -> Result<String> {
    let batch: Batch<StreamRecord> = serde_json::from_str(event).context("not a stream event")?;
    for StreamRecord { dynamodb: change } in batch.records {
        if change.new_image.inner().contains_key(attribute::RESTORED) {
            continue;
        }
        let outcome = match serde_dynamo::from_item(change.new_image.clone()) {
            Ok(event) => C::handle(cx, event).await,
            // No retry would read it, and all later events would wait for those.
            Err(_) => cx.queues()?.dead_letters(C::NAME).add(&change.new_image).await,
        };
        if let Some(failure) = failure(&change.sequence_number, outcome) {
            return Ok(json!({ "batchItemFailures": [failure] }).to_string());
        }
    }
    Ok(json!({ "batchItemFailures": [] }).to_string())
}

fn failure(record: &str, outcome: Result<()>) -> Option<serde_json::Value> {
    let error = anyhow::Error::new(outcome.err()?);
    tracing::error!(record, cause = format!("{error:#}"), "record failed");
    Some(json!({ "itemIdentifier": record }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Error;

    #[tokio::test]
    async fn only_the_failed_messages_of_a_batch_come_back() {
        let records = [("a", "1"), ("b", "not JSON"), ("c", "13"), ("d", "2")]
            .map(|(id, body)| json!({ "messageId": id, "body": body }));
        let event = json!({ "Records": records }).to_string();
        let handle = async |job: u8| if job == 13 { Err(Error::Conflict) } else { Ok(()) };
        assert_eq!(
            work_off(&event, &handle).await.unwrap(),
            r#"{"batchItemFailures":[{"itemIdentifier":"b"},{"itemIdentifier":"c"}]}"#
        );
    }
}
