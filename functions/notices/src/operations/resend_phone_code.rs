use muster_shared::model::{Allowance, PhoneCode};
use muster_shared::prelude::*;

pub struct ResendPhoneCode;

impl Endpoint for ResendPhoneCode {
    const NAME: &str = "resend-phone-code";
    const SUMMARY: &str = "Text a new code, which ends the one before";
    const ROUTE: Route = Route::post("/api/me/phone/text");
    const NEEDS: &[Need] = &[PhoneCode::REQUEST, Allowance::SPEND, Need::rely_on::<Account>()];
    type Caller = Member;
    type Request = ();
    type Response = ();

    async fn handle(cx: &Context, caller: Member, (): ()) -> Result<()> {
        let Some(phone) = &caller.account.notices.pending_phone else {
            return Err(Error::not_now("nothing_to_verify", "No number waits to be verified."));
        };
        PhoneCode::spend_allowance(cx, caller.account.id, phone).await?;
        let mut change = Change::by(caller.actor(), cx.now());
        change.rely_on(&caller.account);
        PhoneCode::request(&mut change, &caller.account);
        cx.store()?.commit(change).await
    }
}
