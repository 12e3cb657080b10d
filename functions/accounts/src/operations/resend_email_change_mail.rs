use muster_shared::prelude::*;

use crate::verification::{Purpose, Verification};

pub struct ResendEmailChangeMail;

impl Endpoint for ResendEmailChangeMail {
    const NAME: &str = "resend-email-change-mail";
    const SUMMARY: &str = "Send a new verification mail to the new address";
    const ROUTE: Route = Route::post("/api/me/email/mail");
    const NEEDS: &[Need] = &[Verification::REQUEST, Need::rely_on::<Account>()];
    type Caller = Member;
    type Request = ();
    type Response = ();

    async fn handle(cx: &Context, caller: Member, (): ()) -> Result<()> {
        let account = &caller.account;
        let Some(email) = &account.pending_email else {
            return Err(Error::not_now(
                "nothing_to_verify",
                "No new address waits to be verified.",
            ));
        };
        Verification::spend_allowance(cx, account.id, email).await?;
        let mut change = Change::by(caller.actor(), cx.now());
        change.rely_on(account);
        Verification::request(&mut change, account.person(), Purpose::EmailChange, email);
        cx.store()?.commit(change).await
    }
}
