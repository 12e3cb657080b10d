use muster_shared::model::{PhoneClaim, PhoneCode};
use muster_shared::prelude::*;
use muster_shared::values::{Code, TypedCode};

pub struct ConfirmPhone;

impl Endpoint for ConfirmPhone {
    const NAME: &str = "confirm-phone";
    const SUMMARY: &str = "Verify the pending number with the texted code";
    const ROUTE: Route = Route::post("/api/me/phone/code");
    const NEEDS: &[Need] = &[Account::EDIT, Need::edit::<PhoneCode>(), Need::edit::<PhoneClaim>()];
    type Caller = Member;
    type Request = Json<TypedCode>;
    type Response = ();

    async fn handle(cx: &Context, caller: Member, Json(typed): Self::Request) -> Result<()> {
        let (store, id) = (cx.store()?, caller.account.id);
        let spend = |found: Option<&PhoneCode>| {
            let found = found.ok_or_else(Code::expired)?;
            Ok(PhoneCode { code: found.code.with_try(cx.now())?, ..found.clone() })
        };
        let proof = store.revise(Key::of(id), spend).await?;
        proof.code.check(typed.code.as_str())?;

        retry_on_conflict(|| async {
            // The caller has this phone in hand, so they may be told.
            if store
                .get::<PhoneClaim>(Key::of(&proof.number))
                .await?
                .is_some_and(|claim| claim.account != id)
            {
                return Err(Error::not_now(
                    "phone_taken",
                    "This number belongs to another account. Remove it there first.",
                ));
            }
            let before = Account::load(cx, id).await?.ok_or_else(Code::expired)?;
            let mut account = before.item.clone();
            let phone =
                account.notices.pending_phone.take().filter(|phone| phone.hash == proof.number);
            let phone = account.notices.phone.insert(phone.ok_or_else(Code::expired)?);
            let mut change = Change::by(caller.actor(), cx.now());
            change.record(before.person(), Fact::PhoneVerified { masked: phone.masked.clone() });
            change.save_account(Some(&before), &mut account);
            change.discard(proof.key());
            store.commit(change).await
        })
        .await
    }
}
