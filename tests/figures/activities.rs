//! What an alliance does in a month, and the calls that each thing takes.

use std::collections::BTreeMap;

use muster::demo::discord::guild::OWNER;
use muster_functions::operations;
use muster_shared::config::Module;
use muster_shared::operation::Trigger;
use muster_tests::Call;
use muster_tests::prelude::*;

pub const HOURS: f64 = 730.0;
/// Each activity is counted at both sizes, which gives its part for each member.
const SIZES: [usize; 2] = [5, 25];

/// By action. "http" counts the invocations that came through the gateway.
pub type Counts = BTreeMap<String, f64>;

pub struct Activity {
    /// How often it happens in a month: regardless of size, and for each member.
    times: (f64, f64),
    /// The members that one job covers.
    covers: f64,
    counted: Vec<Counts>,
}

impl Activity {
    pub fn add_month(&self, members: f64, total: &mut Counts) {
        let (jobs, [few, more]) =
            ((members / self.covers).ceil().max(1.0), SIZES.map(|size| size as f64));
        for (action, &with_more) in &self.counted[1] {
            let each =
                (with_more - self.counted[0].get(action).unwrap_or(&0.0)).max(0.0) / (more - few);
            let once = jobs * (with_more - each * more).max(0.0) + each * members;
            *total.entry(action.clone()).or_default() +=
                once * (self.times.0 + self.times.1 * members);
        }
    }
}

/// Everyone is on Mumble and Discord, and one in 25 takes pings by mail.
pub async fn count(site: &Site) -> Vec<Activity> {
    let (_server, fc) = (site.mumble().await, site.leader("Fay Commander", 0, "head-fc").await);
    site.set_up_discord("remove").await;
    fc.offer_main().await;
    let thread = fc.start_thread(&site.board("Hangar", "alliance").await, "Hello", "Hello").await;
    let mut activities = BTreeMap::<&str, Activity>::new();
    for joining in [0..SIZES[0], SIZES[0]..SIZES[1]] {
        for number in joining {
            let pilot = site.pilot(&format!("Pilot {number}")).await;
            pilot
                .put("/api/me/notices", json!({ "batspam": false, "pings_by_mail": number == 0 }))
                .await
                .ok();
            pilot.post("/api/me/mumble/password", Value::Null).await.ok();
            pilot.link_discord(OWNER + 100 + number as u64).await.ok();
        }
        site.check().await;
        site.poll().await;
        site.kill("run-check");
        let mut note = |name, times, covers, calls: Vec<Call>| {
            activities
                .entry(name)
                .or_insert(Activity { times, covers, counted: Vec::new() })
                .counted
                .push(tally(&calls));
        };
        let all = f64::INFINITY;
        for operation in operations(&Module::all()) {
            if let Trigger::Schedule { every } = operation.trigger {
                let calls = site.calls_during(site.fire(operation.name)).await.into_iter();
                let own = calls.filter(|call| call.operation() == operation.name).collect();
                note(operation.name, (HOURS * 60.0 / every.as_mins() as f64, 0.0), all, own);
            }
        }
        note(
            "affiliations",
            (HOURS, 0.0),
            1000.0,
            unscheduled(site, site.check_only(&[Kind::Affiliations])).await,
        );
        note(
            "grants",
            (HOURS, 0.0),
            100.0,
            unscheduled(site, site.check_only(&[Kind::Grants])).await,
        );
        note(
            "a lookout's poll",
            (0.0, HOURS * 6.0 / 100.0),
            all,
            unscheduled(site, site.poll()).await,
        );
        note("voice", (HOURS, 0.0), all, unscheduled(site, site.reconcile_voice()).await);
        note(
            "a ping or an op",
            (60.0, 0.0),
            25.0,
            unscheduled(site, fc.ping(json!({ "audience": "alliance", "text": "Form up now" })))
                .await,
        );
        note(
            "a post",
            (0.0, 0.5),
            all,
            unscheduled(site, fc.reply(&thread, "We hold the gate, and bring logistics.")).await,
        );
        let visit = async {
            let browser = site.logged_in("pilot.1@example.org").await;
            for (_, path) in crate::home::REQUESTS {
                browser.get(path).await.ok();
            }
        };
        note("a visit", (0.0, 12.0), all, unscheduled(site, visit).await);
    }
    activities.into_values().collect()
}

/// The schedules are counted apart.
async fn unscheduled(site: &Site, work: impl Future) -> Vec<Call> {
    let mut calls = site.calls_during(work).await;
    calls.retain(|call| trigger_of(call) != "schedule");
    calls
}

fn trigger_of(call: &Call) -> &'static str {
    operations(&Module::all())
        .find(|operation| operation.name == call.operation())
        .unwrap()
        .trigger
        .name()
}

fn tally(calls: &[Call]) -> Counts {
    let mut counts = Counts::new();
    for call in calls {
        *counts.entry(call.action.clone()).or_default() += f64::from(call.units.unwrap_or(1));
        if call.action == "invoked" {
            *counts.entry(trigger_of(call).into()).or_default() += 1.0;
        }
    }
    counts
}
