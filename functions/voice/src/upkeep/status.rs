use muster_shared::prelude::*;
use muster_shared::store::Bookkeeping;

use super::{Failure, Findings, Outcome};

/// Each reconciliation reads every account that is on the server, which is most of the table's bill.
const INTERVAL: SignedDuration = SignedDuration::from_hours(1);
const MOST_LINES: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, strum::Display)]
pub enum Service {
    Mumble,
    Discord,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Status {
    service: Service,
    pub due_at: Timestamp,
    pub paused_until: Option<Timestamp>,
    failed_at: Option<Timestamp>,
    pub report: Report,
}

#[derive(Clone, Default, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "VoiceReport")]
pub struct Report {
    reconciled_at: Option<Timestamp>,
    /// Why work is waiting. It is tried again every minute.
    pub trouble: Option<String>,
    /// When a reconciliation last had to mend something.
    drift_at: Option<Timestamp>,
    /// What that was, in 20 lines at most.
    drift: Vec<String>,
    /// What the latest one saw and left alone.
    notes: Vec<String>,
}

impl Status {
    pub const EDIT: Need = Need::All(&[Need::edit::<Self>(), Need::Record]);

    pub async fn load(cx: &Context, service: Service) -> Result<Self> {
        let stored = cx.store()?.get::<Self>(Key::among(service)).await?;
        Ok(stored.map_or(Self::new(service), |stored| stored.item))
    }

    pub async fn update(cx: &Context, service: Service, update: impl Fn(&mut Self)) -> Result<()> {
        let revise = |before: Option<&Self>| {
            let mut status = before.cloned().unwrap_or(Self::new(service));
            update(&mut status);
            Ok(status)
        };
        cx.store()?.revise(Key::among(service), revise).await.map(drop)
    }

    /// Does the work, and notes how it went. A failure makes a reconciliation due, which is how the
    /// work is kept for as long as the server is down.
    pub async fn track(
        cx: &Context,
        service: Service,
        work: impl Future<Output = Outcome<Option<Findings>>>,
    ) -> Result<()> {
        let started_at = cx.now();
        match work.await {
            Ok(None) => Ok(()),
            Ok(Some(findings)) => {
                Self::update(cx, service, |status| status.succeed(&findings, started_at)).await?;
                let mut change = Change::by(Actor::System, cx.now());
                if !findings.mended.is_empty() {
                    let mended = abridge(&findings.mended);
                    change.announce(Fact::VoiceDriftMended { server: service.to_string(), mended });
                }
                cx.store()?.commit(change).await
            }
            Err(failure) => {
                let pause = if let Failure::Paused(until) = failure { Some(until) } else { None };
                let cause = failure.explain()?;
                Self::update(cx, service, |status| status.fail(&cause, pause, cx.now())).await
            }
        }
    }

    fn new(service: Service) -> Self {
        Self {
            service,
            due_at: Timestamp::UNIX_EPOCH,
            paused_until: None,
            failed_at: None,
            report: Report::default(),
        }
    }

    fn fail(&mut self, cause: &str, pause: Option<Timestamp>, now: Timestamp) {
        self.paused_until = self.paused_until.max(pause);
        (self.due_at, self.failed_at) = (self.paused_until.unwrap_or(now).max(now), Some(now));
        self.report.trouble = Some(cause.into());
    }

    fn succeed(&mut self, findings: &Findings, started_at: Timestamp) {
        if !findings.mended.is_empty() {
            (self.report.drift_at, self.report.drift) =
                (Some(started_at), abridge(&findings.mended));
        }
        self.report.notes = findings.notes.clone();
        // What failed meanwhile may concern someone whom this run had passed.
        if self.failed_at.is_some_and(|failed_at| started_at < failed_at) {
            return;
        }
        self.report.trouble = None;
        self.due_at = started_at;
        if findings.complete {
            (self.report.reconciled_at, self.due_at) = (Some(started_at), started_at + INTERVAL);
        }
    }
}

fn abridge(lines: &[String]) -> Vec<String> {
    match lines.len().checked_sub(MOST_LINES + 1) {
        None => lines.to_vec(),
        Some(over) => [&lines[..MOST_LINES - 1], &[format!("And {} more", over + 2)]].concat(),
    }
}

impl Item for Status {
    const KIND: &'static str = "VOICE_STATUS";

    fn key(&self) -> Key<Self> {
        Key::among(self.service)
    }
}

impl Bookkeeping for Status {}

#[cfg(test)]
mod tests {
    use muster_shared::model::examples::time;

    use super::*;

    #[test]
    fn a_run_does_not_clear_a_failure_that_came_after_its_start() {
        let mut status = Status::new(Service::Mumble);
        status.fail("Down", None, time(2));
        status.succeed(&Findings::new(), time(1));
        assert_eq!((status.due_at, status.report.trouble.is_some()), (time(2), true));
        status.succeed(&Findings::new(), time(3));
        assert_eq!((status.due_at, status.report.trouble), (time(3) + INTERVAL, None));
    }
}
