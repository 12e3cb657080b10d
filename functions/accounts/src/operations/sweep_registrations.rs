use muster_shared::model::Registration;
use muster_shared::prelude::*;

/// Keeps a run within its time limit. The next run takes the rest.
const MOST_PER_RUN: usize = 1000;

pub struct SweepRegistrations;

impl Scheduled for SweepRegistrations {
    const NAME: &str = "sweep-registrations";
    const SUMMARY: &str = "Erase registrations that were never finished";
    const EVERY: SignedDuration = SignedDuration::from_hours(1);
    const NEEDS: &[Need] = &[Registration::EDIT];

    async fn handle(cx: &Context) -> Result<()> {
        let registrations = cx.store()?.partition::<Registration>(Key::only()).await?;
        let expired = registrations.iter().filter(|found| found.expires_at <= cx.now());
        for registration in expired.take(MOST_PER_RUN) {
            let mut change = Change::by(Actor::System, cx.now());
            change.delete(registration);
            change.record(registration.person(), Fact::RegistrationExpired);
            cx.store()?.commit(change).await?;
        }
        Ok(())
    }
}
