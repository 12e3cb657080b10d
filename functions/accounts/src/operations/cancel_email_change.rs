use muster_shared::prelude::*;

use crate::verification::Verification;

pub struct CancelEmailChange;

impl Endpoint for CancelEmailChange {
    const NAME: &str = "cancel-email-change";
    const SUMMARY: &str = "Drop a new address that is not verified yet";
    const ROUTE: Route = Route::delete("/api/me/email");
    const NEEDS: &[Need] = &[Account::EDIT, Need::write::<Verification>()];
    type Caller = Member;
    type Request = ();
    type Response = ();

    async fn handle(cx: &Context, caller: Member, (): ()) -> Result<()> {
        let cancel = caller.edit_account(cx, |account, change| {
            if account.pending_email.take().is_some() {
                change.discard(Key::<Verification>::of(account.id));
                change.record(account.person(), Fact::EmailChangeCancelled);
            }
            Ok(())
        });
        cancel.await.map(drop)
    }
}
