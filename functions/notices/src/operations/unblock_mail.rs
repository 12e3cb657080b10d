use muster_shared::model::{Allowance, MailBlock};
use muster_shared::prelude::*;

/// Each try can cost another bounce, which counts against all of Muster's mail.
const UNBLOCKS: Allowance =
    Allowance { name: "unblock mail", times: 2, per: SignedDuration::from_hours(24) };

pub struct UnblockMail;

impl Endpoint for UnblockMail {
    const NAME: &str = "unblock-mail";
    const SUMMARY: &str =
        "Let mail go to the caller's address again, after a bounce or a complaint";
    const ROUTE: Route = Route::delete("/api/me/mail-block");
    const NEEDS: &[Need] = &[Need::edit::<MailBlock>(), Allowance::SPEND, Need::Record];
    type Caller = Member;
    type Request = ();
    type Response = ();

    async fn handle(cx: &Context, caller: Member, (): ()) -> Result<()> {
        let Some(block) = cx.store()?.get(MailBlock::key_for(&caller.account.email)).await? else {
            return Ok(());
        };
        UNBLOCKS.spend(cx, caller.account.id).await?;
        let mut change = Change::by(caller.actor(), cx.now());
        change.delete(&block);
        change.record(caller.account.person(), Fact::MailUnblocked);
        cx.store()?.commit(change).await
    }
}
