//! Follows an event from the audit log to the worker that acts on it.

use std::time::{Duration, Instant};

use anyhow::{Result, bail, ensure};
use muster_shared::Context;
use muster_shared::model::{AccountId, Event, Fact};
use muster_shared::store::Search;
use muster_shared::values::Email;

use super::Stop;
use super::cause::Line;
use super::logs::Logs;

/// The function that passes each event from the table's stream to the workers' queues.
const ROUTER: &str = "route-events";
const PATIENCE: Duration = Duration::from_secs(90);
const PAUSE: Duration = Duration::from_millis(250);
/// CloudWatch Logs takes only a few searches a second.
const LOG_PAUSE: Duration = Duration::from_secs(2);

pub struct Workers<'a> {
    pub cx: &'a Context,
    pub logs: &'a Logs<'a>,
    pub stop: &'a Stop,
}

impl Workers<'_> {
    /// Waits for it, because the audit log's index can lag.
    pub async fn find_event(
        &self,
        about: AccountId,
        is_wanted: fn(&Fact) -> bool,
    ) -> Result<Event> {
        let deadline = Instant::now() + PATIENCE;
        while Instant::now() < deadline {
            let search = Search::<Event>::listing(Event::listing_about(about), None);
            let events = self.cx.store()?.search_all(search).await?;
            if let Some(event) = events.into_iter().find(|event| is_wanted(&event.fact)) {
                return Ok(event);
            }
            self.pause().await?;
        }
        bail!("the audit log has no event for the change.")
    }

    /// Waits until `result` finds what the worker made of the event, or until a function on the
    /// event's way logs a failure.
    pub async fn wait<T>(
        &self,
        worker: &str,
        event: &Event,
        result: impl AsyncFn() -> Result<Option<T>>,
    ) -> Result<T> {
        let deadline = Instant::now() + PATIENCE;
        let mut logs_read_at = Instant::now();
        let mut logged = Ok(None);
        while Instant::now() < deadline {
            if let Some(found) = result().await? {
                return Ok(found);
            }
            if logs_read_at.elapsed() > LOG_PAUSE {
                // A logged failure can be of someone else's job, so ours has had one more pause.
                if let Ok(Some(failure)) = logged {
                    bail!("{failure}");
                }
                logged = self.logged_failure(worker, event).await;
                logs_read_at = Instant::now();
            }
            self.pause().await?;
        }
        let [worker, router] = [worker, ROUTER].map(|operation| self.logs.function(operation));
        let advice = match logged {
            Ok(Some(failure)) => bail!(failure),
            Ok(None) => format!(
                "Neither it nor {router}, which passes events on to it, has logged a failure.\n\
                 In the Lambda console, check that their triggers are enabled and that they are not throttled."
            ),
            Err(error) => format!("Its log could not be read: {error:#}"),
        };
        bail!("the function {worker} did not finish in {} seconds.\n{advice}", PATIENCE.as_secs())
    }

    pub async fn wait_for_email(&self, worker: &str, event: &Event, to: &Email) -> Result<()> {
        let sent = async || Ok(self.cx.mailer()?.has_sent(event.id, to).await?.then_some(()));
        self.wait(worker, event, sent).await
    }

    /// For a worker that has told the member of a failure. Its log may know more.
    pub async fn explain(&self, worker: &str, event: &Event, told: &str) -> String {
        let has_ended = |line: &Line| !matches!(line, Line::Other);
        let symptom = format!("A member would be told: {told}");
        self.logs.explain(worker, event.at, has_ended, &symptom).await
    }

    async fn logged_failure(&self, worker: &str, event: &Event) -> Result<Option<String>> {
        for operation in [worker, ROUTER] {
            if let Some(failure) = self.logs.failure(operation, event.at).await? {
                return Ok(Some(failure));
            }
        }
        Ok(None)
    }

    async fn pause(&self) -> Result<()> {
        ensure!(!self.stop.is_requested(), "interrupted");
        tokio::time::sleep(PAUSE).await;
        Ok(())
    }
}
