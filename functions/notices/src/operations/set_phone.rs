use muster_shared::model::{Allowance, Phone, PhoneCode, PhoneEntry};
use muster_shared::prelude::*;

pub struct SetPhone;

impl Endpoint for SetPhone {
    const NAME: &str = "set-phone";
    const SUMMARY: &str =
        "Give a phone number, and get a code by text. It holds once it is verified";
    const ROUTE: Route = Route::post("/api/me/phone");
    const NEEDS: &[Need] = &[Account::EDIT, Phone::SEAL, PhoneCode::REQUEST, Allowance::SPEND];
    type Caller = Member;
    type Request = Json<PhoneEntry>;
    type Response = ();

    // This never looks at whether the number has an account, so its reply cannot tell.
    async fn handle(cx: &Context, caller: Member, Json(entry): Self::Request) -> Result<()> {
        let phone = Phone::seal(cx, caller.account.id, entry, "number").await?;
        PhoneCode::spend_allowance(cx, caller.account.id, &phone).await?;
        let set = caller.edit_account(cx, |account, change| {
            account.notices.pending_phone = Some(phone.clone());
            PhoneCode::request(change, account);
            Ok(())
        });
        set.await.map(drop)
    }
}
