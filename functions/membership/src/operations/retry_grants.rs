use muster_shared::model::Allowance;
use muster_shared::prelude::*;

use crate::checks::{Check, Kind};

const RETRIES: Allowance =
    Allowance { name: "retry grants", times: 1, per: SignedDuration::from_mins(5) };

pub struct RetryGrants;

impl Endpoint for RetryGrants {
    const NAME: &str = "retry-grants";
    const SUMMARY: &str = "Try every grant again within a minute. One that works leaves the hold";
    const ROUTE: Route = Route::post("/api/admin/health/retry");
    const NEEDS: &[Need] = &[Check::ENSURE, Allowance::SPEND, Need::Record];
    type Caller = Administrator;
    type Request = ();
    type Response = ();

    async fn handle(cx: &Context, caller: Administrator, (): ()) -> Result<()> {
        RETRIES.spend(cx, "all").await?;
        let mut change = Change::by(caller.actor(), cx.now());
        change.announce(Fact::GrantChecksRequested);
        cx.store()?.commit(change).await?;
        Check::make_due(cx, Kind::Grants).await
    }
}
