use muster_shared::model::{EmailClaim, Login, LoginMethod};
use muster_shared::prelude::*;
use muster_shared::values::{Email, NewPassword, Secret};

use crate::guard::{Attempt, Captcha, remember_browser};
use crate::views::Me;

pub struct LogIn;

#[derive(Deserialize, JsonSchema)]
pub struct LoginForm {
    email: Email,
    password: Secret,
    /// Takes the place of a temporary password. Send it after a `new_password_required`.
    new_password: Option<NewPassword>,
    /// Send it after a `captcha_required`.
    captcha: Option<Captcha>,
}

impl Endpoint for LogIn {
    const NAME: &str = "log-in";
    const SUMMARY: &str = "Log in by email address and password, for 24 hours";
    const ROUTE: Route = Route::post("/api/sessions");
    const NEEDS: &[Need] = &[
        Me::LOAD,
        Need::read::<EmailClaim>(),
        Need::read::<Account>(),
        Need::CheckPasswords,
        Attempt::NEEDS,
        Login::START,
    ];
    type Caller = Anyone;
    type Request = Json<LoginForm>;
    /// With two-factor login on, the cookie comes with a refusal that asks for the code.
    type Response = WithCookie<WithCookie<Result<Json<Me>>>>;

    async fn handle(
        cx: &Context,
        caller: Anyone,
        Json(given): Self::Request,
    ) -> Result<Self::Response> {
        let holder = EmailClaim::holder(cx, &given.email).await?;
        let attempt =
            Attempt::admit(cx, &caller, (&given.email, holder), given.captcha.as_ref()).await?;
        // Read first, so that a change of password in between ends this login too.
        let account = Account::load(cx, holder.unwrap_or_else(AccountId::generate)).await?;
        let checked = cx.passwords()?.check_or_replace(
            cx,
            holder,
            &given.password,
            given.new_password.as_ref(),
        );
        let Some(account) = checked.await?.and(account) else {
            attempt.failed(cx).await?;
            return Err(Error::unauthenticated(
                "wrong_credentials",
                "Wrong email address or password.",
            ));
        };
        let start = Login::start(cx, &caller, &account, LoginMethod::Password);
        let ((login, cookie), known) = futures::try_join!(start, remember_browser(cx, &account))?;
        let me = match login.require_second_factor(&account) {
            Ok(()) => Me::load(cx, account.item, &login).await.map(Json),
            Err(refusal) => Err(refusal),
        };
        Ok(WithCookie(known, WithCookie(cookie, me)))
    }
}
