use std::sync::Arc;

use axum::extract::{Query, State};
use axum::http::header::{AUTHORIZATION, RETRY_AFTER};
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Redirect, Response};
use axum::routing::{get, post};
use axum::{Form, Json, Router};
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use jiff::{SignedDuration, Timestamp};
use muster_membership::SCOPES;
use muster_shared::game::{CharacterId, OrganisationId};
use muster_shared::model::{Extra, FullGrant};
use serde::Deserialize;
use serde_json::{Value, json};
use strum::IntoEnumIterator;
use url::Url;

use super::world::{Grant, random_text};
use super::{CLIENT_ID, CLIENT_SECRET, Game, SSO_PATH, Trouble, World, gateway_trouble};
use crate::demo::pages::{self, Failure};
use crate::demo::signer::KEY_ID;

const ISSUER: &str = "https://login.eveonline.com";
const CODE_LIFETIME: SignedDuration = SignedDuration::from_mins(5);
const TOKEN_SECONDS: i64 = 1199;

pub fn router(game: Arc<Game>) -> Router {
    Router::new()
        .route("/.well-known/oauth-authorization-server", get(metadata))
        .route(
            "/oauth/jwks",
            get(|State(game): State<Arc<Game>>| async move { Json(game.signer.key_set()) }),
        )
        .route("/v2/oauth/authorize", get(choose_character).post(authorize))
        .route("/v2/oauth/token", post(token))
        .with_state(game)
}

async fn metadata(State(game): State<Arc<Game>>) -> Response {
    let base = format!("{}{SSO_PATH}", game.url);
    let document = json!({
        "issuer": ISSUER,
        "authorization_endpoint": format!("{base}/v2/oauth/authorize"),
        "token_endpoint": format!("{base}/v2/oauth/token"),
        "jwks_uri": format!("{base}/oauth/jwks"),
        "response_types_supported": ["code"],
        "id_token_signing_alg_values_supported": ["HS256"],
    });
    gateway_trouble(game.world().trouble).unwrap_or(Json(document).into_response())
}

#[derive(Deserialize)]
struct AuthorizeQuery {
    response_type: String,
    client_id: String,
    redirect_uri: String,
    #[serde(default)]
    scope: String,
    state: String,
}

impl AuthorizeQuery {
    /// Like the real SSO, this shows a fault on its own page and never sends the player back.
    fn scopes(&self, game: &Game) -> Result<Vec<String>, Refusal> {
        let scopes: Vec<_> = self.scope.split_whitespace().map(str::to_owned).collect();
        if self.response_type != "code" || self.client_id != CLIENT_ID {
            Err(Refusal("unauthorized_client", "Unknown client or response type."))
        } else if self.redirect_uri != format!("{}/eve/callback", game.url) {
            Err(Refusal("invalid_request", "The redirect URL is not the registered one."))
        } else if scopes.iter().any(|scope| !is_enabled(scope)) {
            Err(Refusal("invalid_scope", "A scope is not enabled for this application."))
        } else {
            Ok(scopes)
        }
    }
}

/// Whether the stand-in's application has enabled a scope.
fn is_enabled(scope: &str) -> bool {
    scope == "publicData"
        || SCOPES.contains(&scope)
        || Extra::iter().any(|extra| extra.scopes(&FullGrant::default()).contains(&scope))
}

async fn choose_character(
    State(game): State<Arc<Game>>,
    Query(query): Query<AuthorizeQuery>,
) -> Result<Response, Refusal> {
    let scopes = query.scopes(&game)?;
    let world = game.world();
    Ok(gateway_trouble(world.trouble)
        .unwrap_or_else(|| pages::sso::render(&world, &scopes).into_response()))
}

#[derive(Deserialize)]
struct Choice {
    character: CharacterId,
}

async fn authorize(
    State(game): State<Arc<Game>>,
    Query(query): Query<AuthorizeQuery>,
    Form(Choice { character }): Form<Choice>,
) -> Result<Redirect, Refusal> {
    let (grant, code) = (Grant { character, scopes: query.scopes(&game)? }, random_text());
    let mut world = game.world();
    if world
        .pilots
        .get(&character)
        .is_none_or(|pilot| pilot.corporation == OrganisationId::DOOMHEIM)
    {
        return Err(Refusal("invalid_request", "There is no such character."));
    }
    world.caches.codes.insert(code.clone(), (grant, Timestamp::now() + CODE_LIFETIME));
    let back =
        Url::parse_with_params(&query.redirect_uri, [("code", &code), ("state", &query.state)]);
    Ok(Redirect::to(back.map_err(|_| Refusal("invalid_request", "Bad redirect URL."))?.as_str()))
}

#[derive(Deserialize)]
#[serde(tag = "grant_type", rename_all = "snake_case")]
enum TokenRequest {
    AuthorizationCode { code: String },
    RefreshToken { refresh_token: String },
}

async fn token(
    State(game): State<Arc<Game>>,
    headers: HeaderMap,
    Form(request): Form<TokenRequest>,
) -> Result<Response, Failure> {
    let mut world = game.world();
    world.count_call("sso /token".into());
    if let Some(response) = gateway_trouble(world.trouble) {
        return Ok(response);
    }
    if world.trouble == Trouble::RateLimited {
        return Ok((StatusCode::TOO_MANY_REQUESTS, [(RETRY_AFTER, "60")], "Too many requests")
            .into_response());
    }
    let basic = format!("Basic {}", BASE64_STANDARD.encode(format!("{CLIENT_ID}:{CLIENT_SECRET}")));
    if headers.get(AUTHORIZATION).is_none_or(|given| *given != basic)
        || world.trouble == Trouble::ClientRejected
    {
        let refusal = Refusal("invalid_client", "Missing or invalid client credentials.");
        return Ok((StatusCode::UNAUTHORIZED, refusal).into_response());
    }
    if let Some(response) = refuse_refresh(&world, &request) {
        return Ok(response);
    }
    let Some((grant, refresh_token)) = redeem(&mut world, request) else {
        return Ok(
            Refusal("invalid_grant", "The code or token is invalid or expired.").into_response()
        );
    };
    let access_token = game.signer.sign(&claims(&world, &grant))?;
    let until = Timestamp::now() + SignedDuration::from_secs(TOKEN_SECONDS);
    world.caches.access_tokens.insert(access_token.clone(), (grant, until));
    let mut tokens = json!({
        "access_token": access_token,
        "token_type": "Bearer",
        "expires_in": TOKEN_SECONDS,
    });
    if let Some(refresh_token) = refresh_token {
        tokens["refresh_token"] = refresh_token.into();
    }
    Ok(Json(tokens).into_response())
}

fn refuse_refresh(world: &World, request: &TokenRequest) -> Option<Response> {
    let TokenRequest::RefreshToken { refresh_token } = request else { return None };
    let Some(grant) = world.grants.get(refresh_token) else {
        // The real SSO has used this form too, with a sentence after the code.
        let refusal = json!({ "error": "invalid_grant: Token is expired or invalid." });
        return Some((StatusCode::BAD_REQUEST, Json(refusal)).into_response());
    };
    let is_unanswered = world.unanswered_tokens.contains(&grant.character);
    is_unanswered.then(|| StatusCode::INTERNAL_SERVER_ERROR.into_response())
}

fn redeem(world: &mut World, request: TokenRequest) -> Option<(Grant, Option<String>)> {
    let grant = match request {
        TokenRequest::AuthorizationCode { code } => {
            world.caches.codes.remove(&code).filter(|(_, until)| Timestamp::now() < *until)?.0
        }
        TokenRequest::RefreshToken { .. } if world.trouble == Trouble::TokensRejected => {
            return None;
        }
        TokenRequest::RefreshToken { refresh_token } if world.swaps_tokens => {
            world.grants.remove(&refresh_token)?
        }
        TokenRequest::RefreshToken { refresh_token } => {
            return Some((world.grants.get(&refresh_token)?.clone(), Some(refresh_token)));
        }
    };
    let token =
        (!grant.scopes.is_empty()).then(|| world.grant(grant.character, grant.scopes.clone()));
    Some((grant, token))
}

fn claims(world: &World, grant: &Grant) -> Value {
    let (pilot, now) = (&world.pilots[&grant.character], Timestamp::now().as_second());
    let mut claims = json!({
        "sub": format!("CHARACTER:EVE:{}", grant.character),
        "name": pilot.name,
        "owner": pilot.owner,
        "iss": ISSUER,
        "aud": [CLIENT_ID, "EVE Online"],
        "azp": CLIENT_ID,
        "kid": KEY_ID,
        "jti": random_text(),
        "iat": now,
        "exp": now + TOKEN_SECONDS,
        "tenant": "tranquility",
        "tier": "live",
        "region": "world",
    });
    match grant.scopes.as_slice() {
        [] => {}
        [only] => claims["scp"] = json!(only),
        several => claims["scp"] = json!(several),
    }
    claims
}

struct Refusal(&'static str, &'static str);

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        (StatusCode::BAD_REQUEST, Json(json!({ "error": self.0, "error_description": self.1 })))
            .into_response()
    }
}
