use anyhow::Context as _;
use aws_config::SdkConfig;
use http::StatusCode;
use serde::{Deserialize, Serialize};
use tokio::sync::OnceCell;
use url::Url;

use super::budget::{Budget, Service};
use super::gateway::Gateway;
use super::{CharacterId, GameError, GameResult};
use crate::config::Setting;
use crate::jwks::{Expected, KeyCache};
use crate::operation::Need;
use crate::values::Secret;
use crate::{Context, Result};

const ISSUERS: &[&str] =
    &["https://login.eveonline.com", "https://login.eveonline.com/", "login.eveonline.com"];
const GAME_AUDIENCE: &str = "EVE Online";
/// The page of the portal to which the SSO sends the player back.
const CALLBACK_PATH: &str = "/eve/callback";

pub struct Sso {
    gateway: Gateway,
    aws: SdkConfig,
    base: String,
    callback: String,
    client_id: String,
    secret_id: String,
    client_secret: OnceCell<Secret>,
    metadata: OnceCell<Metadata>,
    keys: KeyCache,
}

/// A character and its owner, as the SSO vouches for them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Identity {
    pub id: CharacterId,
    pub name: String,
    pub owner: String,
    pub scopes: Vec<String>,
}

pub struct Authorization {
    pub identity: Identity,
    /// Good for 20 minutes, and never stored.
    pub access_token: Secret,
    /// Promised only when a scope was asked for. After a refresh it may differ, or be absent.
    pub refresh_token: Option<Secret>,
}

#[derive(Deserialize)]
struct Metadata {
    authorization_endpoint: Url,
    token_endpoint: Url,
    jwks_uri: Url,
}

#[derive(Deserialize)]
struct Tokens {
    access_token: String,
    refresh_token: Option<String>,
}

#[derive(Deserialize)]
struct Refusal {
    error: String,
}

#[derive(Deserialize)]
struct Claims {
    sub: String,
    name: String,
    owner: String,
    aud: Vec<String>,
    scp: Option<Scopes>,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Scopes {
    One(String),
    Several(Vec<String>),
}

impl Sso {
    pub const AUTHORIZE: Need = Need::edit::<Budget>();
    pub const TOKENS: Need = Need::All(&[Self::AUTHORIZE, Need::ReadGameSecret]);

    pub(crate) fn new(cx: &Context) -> Result<Self> {
        let setting = |setting| cx.config().get(setting).map(str::to_owned);
        Ok(Self {
            gateway: Gateway::new(cx, Service::Sso)?,
            aws: cx.aws().clone(),
            base: setting(Setting::GameSsoUrl)?,
            callback: cx.config().link(CALLBACK_PATH)?,
            client_id: setting(Setting::GameClientId)?,
            secret_id: setting(Setting::GameSecret)?,
            client_secret: OnceCell::new(),
            metadata: OnceCell::new(),
            keys: KeyCache::default(),
        })
    }

    pub fn callback(&self) -> &str {
        &self.callback
    }

    /// Where to send the player.
    pub async fn authorize_url(&self, scopes: &[&str], state: &Secret) -> GameResult<Url> {
        let mut url = self.metadata().await?.authorization_endpoint.clone();
        url.query_pairs_mut()
            .append_pair("response_type", "code")
            .append_pair("client_id", &self.client_id)
            .append_pair("redirect_uri", &self.callback)
            .append_pair("scope", &scopes.join(" "))
            .append_pair("state", state.expose());
        Ok(url)
    }

    pub async fn redeem(&self, code: &Secret) -> GameResult<Authorization> {
        self.tokens(&[("grant_type", "authorization_code"), ("code", code.expose())]).await
    }

    pub async fn refresh(&self, token: &Secret) -> GameResult<Authorization> {
        self.tokens(&[("grant_type", "refresh_token"), ("refresh_token", token.expose())]).await
    }

    async fn tokens(&self, form: &[(&str, &str)]) -> GameResult<Authorization> {
        let metadata = self.metadata().await?;
        let request = self.gateway.http.post(metadata.token_endpoint.clone()).form(form);
        let secret = self.client_secret().await?.expose();
        let reply = self.gateway.send(request.basic_auth(&self.client_id, Some(secret))).await?;
        match (reply.status, reply.json::<Refusal>().as_ref().map(Refusal::code)) {
            (StatusCode::BAD_REQUEST, Some("invalid_grant" | "invalid_token")) => {
                return Err(GameError::Refused);
            }
            (_, Some("invalid_client" | "unauthorized_client")) => {
                return Err(GameError::unavailable(
                    "SSO refuses this portal's client id or secret",
                ));
            }
            _ => {}
        }
        let tokens: Tokens = reply.success()?;
        let expected = Expected {
            keys_url: metadata.jwks_uri.as_str(),
            issuers: ISSUERS,
            audience: &self.client_id,
        };
        let claims = self.keys.verify(&self.gateway.http, &tokens.access_token, expected).await;
        let identity = claims.and_then(Claims::into_identity).map_err(|cause| {
            GameError::unavailable(format!("SSO sent a token that does not verify ({cause})"))
        })?;
        let access_token = Secret::new(tokens.access_token);
        Ok(Authorization {
            identity,
            access_token,
            refresh_token: tokens.refresh_token.map(Secret::new),
        })
    }

    async fn metadata(&self) -> GameResult<&Metadata> {
        let fetch = || async {
            let url = format!("{}/.well-known/oauth-authorization-server", self.base);
            self.gateway.send(self.gateway.http.get(url)).await?.success()
        };
        self.metadata.get_or_try_init(fetch).await
    }

    async fn client_secret(&self) -> Result<&Secret> {
        let fetch = || async {
            let request = aws_sdk_secretsmanager::Client::new(&self.aws).get_secret_value();
            let reply = request.secret_id(&self.secret_id).send().await;
            let secret = reply.context("reading the game's client secret")?.secret_string;
            Ok(Secret::new(secret.context("the game's client secret is empty")?))
        };
        self.client_secret.get_or_try_init(fetch).await
    }
}

impl Refusal {
    /// The SSO sometimes adds a sentence: `invalid_grant: Token is expired or invalid.`
    fn code(&self) -> &str {
        self.error.split_once(':').map_or(self.error.as_str(), |(code, _)| code).trim()
    }
}

impl Claims {
    fn into_identity(self) -> anyhow::Result<Identity> {
        anyhow::ensure!(self.aud.iter().any(|aud| aud == GAME_AUDIENCE), "not meant for the game");
        anyhow::ensure!(!self.owner.is_empty(), "no owner");
        let id = self.sub.strip_prefix("CHARACTER:EVE:").context("not a character")?.parse()?;
        let mut scopes = match self.scp {
            None => Vec::new(),
            Some(Scopes::One(scope)) => vec![scope],
            Some(Scopes::Several(scopes)) => scopes,
        };
        scopes.sort();
        Ok(Identity { id: CharacterId(id), name: self.name, owner: self.owner, scopes })
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    fn identity(name: &str, value: Value) -> anyhow::Result<Identity> {
        let mut claims = json!({
            "sub": "CHARACTER:EVE:7", "name": "Ada", "owner": "hash", "aud": ["app", "EVE Online"],
        });
        claims[name] = value;
        serde_json::from_value::<Claims>(claims)?.into_identity()
    }

    #[test]
    fn the_code_of_a_refusal_stands_before_any_colon() {
        for error in ["invalid_grant", "invalid_grant: Token is expired or invalid."] {
            assert_eq!(Refusal { error: error.into() }.code(), "invalid_grant");
        }
    }

    #[test]
    fn scopes_come_as_an_array_a_string_or_not_at_all() {
        assert_eq!(identity("scp", json!(["b", "a"])).unwrap().scopes, ["a", "b"]);
        assert_eq!(identity("scp", json!("a")).unwrap().scopes, ["a"]);
        assert!(identity("tier", json!("live")).unwrap().scopes.is_empty());
    }

    #[test]
    fn a_token_must_be_for_the_game_and_name_a_character() {
        assert!(identity("aud", json!(["app"])).is_err());
        assert!(identity("sub", json!("USER:EVE:7")).is_err());
        assert!(identity("owner", json!("")).is_err());
    }
}
