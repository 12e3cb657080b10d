use muster_shared::model::{PhoneClaim, PhoneCode};
use muster_shared::prelude::*;

pub struct RemovePhone;

#[derive(Deserialize, JsonSchema)]
pub struct WhichPhone {
    /// Drop only the number that waits for its code, and keep the verified one.
    #[serde(default)]
    pending: bool,
}

impl Endpoint for RemovePhone {
    const NAME: &str = "remove-phone";
    const SUMMARY: &str = "Erase the caller's number, and with it the consent to texts";
    const ROUTE: Route = Route::delete("/api/me/phone");
    const NEEDS: &[Need] =
        &[Account::EDIT, Need::write::<PhoneCode>(), Need::write::<PhoneClaim>()];
    type Caller = Member;
    type Request = Params<WhichPhone>;
    type Response = ();

    async fn handle(cx: &Context, caller: Member, Params(which): Self::Request) -> Result<()> {
        let remove = caller.edit_account(cx, |account, change| {
            let (person, notices) = (account.person(), &mut account.notices);
            let removed = [notices.pending_phone.take(), notices.phone.take_if(|_| !which.pending)];
            for phone in removed.into_iter().flatten() {
                change.record(person.clone(), Fact::PhoneRemoved { masked: phone.masked });
            }
            if notices.phone.is_none() && notices.batspam_consent.take().is_some() {
                change.record(person, Fact::BatspamConsent { given: false });
            }
            if change.has_events() {
                change.discard(Key::<PhoneCode>::of(account.id));
            }
            Ok(())
        });
        remove.await.map(drop)
    }
}
