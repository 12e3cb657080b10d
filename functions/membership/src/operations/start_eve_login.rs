use muster_shared::game::Sso;
use muster_shared::model::CEO_SCOPES;
use muster_shared::prelude::*;

use crate::proof::{Purpose, SCOPES, STATE_COOKIE};

pub struct StartEveLogin;

#[derive(Deserialize, JsonSchema)]
pub struct EveLoginRequest {
    purpose: Purpose,
    /// Also ask for what a CEO must grant.
    #[serde(default)]
    ceo: bool,
}

#[derive(Serialize, JsonSchema)]
pub struct EveLogin {
    /// Send the browser here. It returns to `/eve/callback` with a `code`, and a `state` that
    /// starts with the purpose and a full stop.
    url: String,
}

impl Endpoint for StartEveLogin {
    const NAME: &str = "start-eve-login";
    const SUMMARY: &str = "Begin a round trip through EVE SSO";
    const ROUTE: Route = Route::post("/api/eve/logins");
    const NEEDS: &[Need] = &[Sso::AUTHORIZE];
    type Caller = Anyone;
    type Request = Json<EveLoginRequest>;
    type Response = WithCookie<Json<EveLogin>>;

    async fn handle(
        cx: &Context,
        _: Anyone,
        Json(request): Self::Request,
    ) -> Result<Self::Response> {
        let of_ceo = CEO_SCOPES.iter().filter(|_| request.ceo).map(|(scope, _)| scope);
        let scopes = match request.purpose {
            Purpose::Login => Vec::new(),
            Purpose::Register | Purpose::Link => SCOPES.iter().chain(of_ceo).copied().collect(),
        };
        let state = request.purpose.new_state();
        let url = cx.sso()?.authorize_url(&scopes, &state).await?.into();
        Ok(WithCookie(STATE_COOKIE.set(state), Json(EveLogin { url })))
    }
}
