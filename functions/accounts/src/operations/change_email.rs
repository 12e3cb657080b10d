use muster_shared::prelude::*;

use crate::guard::OwnPassword;
use crate::verification::{Purpose, Verification};
use crate::views::{Credentials, Me};

pub struct ChangeEmail;

impl Endpoint for ChangeEmail {
    const NAME: &str = "change-email";
    const SUMMARY: &str =
        "Give a new address and the current password. It holds once it is verified";
    const ROUTE: Route = Route::post("/api/me/email");
    const NEEDS: &[Need] = &[Me::LOAD, Account::EDIT, Verification::REQUEST, OwnPassword::CHECK];
    type Caller = Member;
    type Request = Json<Credentials>;
    type Response = Json<Me>;

    async fn handle(cx: &Context, caller: Member, Json(given): Self::Request) -> Result<Json<Me>> {
        let Credentials { email, password } = given;
        if email == caller.account.email {
            return Err(
                Error::invalid("invalid_field", "That is your address already.").on("email")
            );
        }
        OwnPassword::require(cx, &caller.account, &password).await?;
        Verification::spend_allowance(cx, caller.account.id, &email).await?;
        let account = caller.edit_account(cx, |account, change| {
            account.pending_email = Some(email.clone());
            Verification::request(change, account.person(), Purpose::EmailChange, &email);
            Ok(())
        });
        Me::load(cx, account.await?, &caller.login).await.map(Json)
    }
}
