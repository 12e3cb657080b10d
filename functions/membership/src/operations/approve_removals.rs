use muster_shared::prelude::*;

use crate::checks::Verdicts;

pub struct ApproveRemovals;

#[derive(Deserialize, JsonSchema)]
pub struct Approval {
    /// The hold's `through`, as the health page gave it.
    through: Timestamp,
}

impl Endpoint for ApproveRemovals {
    const NAME: &str = "approve-removals";
    const SUMMARY: &str = "Let the held removals go ahead. They start within a minute";
    const ROUTE: Route = Route::post("/api/admin/health/approval");
    const NEEDS: &[Need] = &[Need::edit::<Verdicts>(), Need::Record];
    type Caller = Administrator;
    type Request = Json<Approval>;
    type Response = ();

    async fn handle(cx: &Context, caller: Administrator, Json(seen): Self::Request) -> Result<()> {
        let before = cx.store()?.get::<Verdicts>(Key::only()).await?;
        let before =
            before.filter(|found| found.hold.is_some_and(|hold| hold.through == seen.through));
        let before = before.ok_or_else(|| {
            Error::not_now("hold_changed", "The held removals have changed. Look at them again.")
        })?;
        let mut verdicts = before.item.clone();
        verdicts.hold = None;
        let mut change = Change::by(caller.actor(), cx.now());
        change.write(Some(&before), &verdicts);
        change.announce(Fact::RemovalsApproved);
        cx.store()?.commit(change).await
    }
}
