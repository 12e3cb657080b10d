//! A stack whose AWS throttles, conflicts, lags, loses replies, closes connections and kills workers.

use std::collections::BTreeMap;

use muster::demo::emulator::Backlog;
use serde::Deserialize;
use serde_json::json;

use crate::Site;
use crate::prelude::minutes;

/// What has gone wrong so far, as the emulator counts it.
#[derive(Deserialize)]
pub struct FaultCounts {
    /// The random faults, by kind.
    caused: BTreeMap<String, usize>,
    pub requests_on_closed_connections: usize,
    pub throttled_invocations: usize,
}

impl Site {
    pub async fn fault_counts(&self) -> FaultCounts {
        self.stack.emulator.read("/_faults").await.unwrap()
    }

    /// Closes every connection that a function has open to AWS. The function does not notice until
    /// it uses one, just as if Lambda had kept it frozen.
    pub async fn close_connections(&self) {
        self.stack.emulator.read::<()>("/_close_connections").await.unwrap();
    }

    /// Lambda throttles a function while this many others are running.
    pub async fn limit_concurrency(&self, limit: Option<u32>) {
        self.faults(json!({ "concurrency_limit": limit })).await;
    }

    /// From here on, so many of the functions' calls meet a fault. Browsers try again as a person would.
    pub async fn turn_hostile(&self, share: f64) {
        self.expect_failures();
        self.faults(json!({ "hostile_share": share, "repeated_share": share })).await;
    }

    /// Gives how often each fault was caused, once all work is done.
    pub async fn turn_kind(&self) -> BTreeMap<String, usize> {
        self.idle().await;
        self.faults(json!({ "hostile_share": 0, "repeated_share": 0 })).await;
        assert_eq!(self.retry_failures().await, 0, "there are dead letters");
        self.fault_counts().await.caused
    }

    /// Lets the time pass after which SQS delivers again, until no message is left. Gives the dead ones.
    pub async fn retry_failures(&self) -> usize {
        loop {
            self.idle().await;
            let Backlog { failed, dead, .. } = self.stack.emulator.read("/_backlog").await.unwrap();
            if failed == 0 {
                return dead;
            }
            self.pass(minutes(6)).await;
            self.redeliver().await;
        }
    }

    /// Unlike [`Site::check`], it does not wait for a worker that may be killed.
    pub async fn queue_checks(&self) {
        self.stack.make_checks_due(&[crate::prelude::Kind::Affiliations]).await.unwrap();
        while self.stack.fire("schedule-checks").await.is_err() {}
    }

    pub fn expect_failures(&self) {
        self.seen.lock().unwrap().expects_failures = true;
    }
}
