use muster_shared::prelude::*;
use muster_shared::values::TypedCode;

use crate::confirmation::{CHANGE_EMAIL, confirm};
use crate::verification::Verification;

pub struct ConfirmEmailCode;

impl Endpoint for ConfirmEmailCode {
    const NAME: &str = "confirm-email-code";
    const SUMMARY: &str = "Finish a change of address with the mailed code";
    const ROUTE: Route = Route::post("/api/me/email/code");
    const NEEDS: &[Need] = &[CHANGE_EMAIL];
    type Caller = Member;
    type Request = Json<TypedCode>;
    type Response = ();

    async fn handle(cx: &Context, caller: Member, Json(mailed): Self::Request) -> Result<()> {
        let verified = Verification::by_code(cx, caller.account.id, mailed.code.as_str()).await?;
        confirm(cx, &verified).await
    }
}
