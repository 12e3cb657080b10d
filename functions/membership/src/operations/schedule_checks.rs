use muster_shared::model::MembershipSettings;
use muster_shared::prelude::*;

use crate::checks::{Check, Part, settlement};

pub struct ScheduleChecks;

impl Scheduled for ScheduleChecks {
    const NAME: &str = "schedule-checks";
    const SUMMARY: &str = "Queue the checks that are due, and end grants whose time is up";
    const EVERY: SignedDuration = SignedDuration::from_mins(1);
    const NEEDS: &[Need] = &[
        Check::ENSURE,
        Need::enqueue::<Part>(),
        Need::read::<MembershipSettings>(),
        settlement::NEEDS,
    ];

    async fn handle(cx: &Context) -> Result<()> {
        let settings = MembershipSettings::load(cx).await?;
        let checks = Check::ensure_all(cx).await?;
        let due = checks.iter().filter(|check| check.should_be_queued(&settings, cx.now()));
        for_each(due, |check| queue(cx, check)).await?;
        settlement::settle(cx, &settings.checks).await
    }
}

async fn queue(cx: &Context, check: &Stored<Check>) -> Result<()> {
    let queued = Check { queued_at: Some(cx.now()), ..check.item.clone() };
    match cx.store()?.try_note(Some(check), queued).await? {
        Some(_) => cx.queues()?.enqueue(&check.part).await,
        // Another run of the schedule has taken it.
        None => Ok(()),
    }
}
