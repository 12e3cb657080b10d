use muster_shared::model::Allowance;
use muster_shared::prelude::*;

use crate::checks::Recheck;

const RECHECKS: Allowance =
    Allowance { name: "recheck", times: 2, per: SignedDuration::from_mins(10) };

pub struct RequestRecheck;

impl Endpoint for RequestRecheck {
    const NAME: &str = "request-recheck";
    const SUMMARY: &str = "Have the caller's characters checked now. Their list shows the result";
    const ROUTE: Route = Route::post("/api/me/recheck");
    const NEEDS: &[Need] = &[Allowance::SPEND, Need::write::<Recheck>(), Need::Record];
    type Caller = LoggedIn;
    type Request = ();
    type Response = ();

    async fn handle(cx: &Context, caller: LoggedIn, (): ()) -> Result<()> {
        let (account, requested_at) = (caller.account.id, cx.now());
        RECHECKS.spend(cx, account).await?;
        let mut change = Change::by(caller.actor(), requested_at);
        change.overwrite(&Recheck { account, requested_at, finished_at: None, trouble: None });
        change.record(caller.account.person(), Fact::RecheckRequested);
        cx.store()?.commit(change).await
    }
}
