mod private;

use std::collections::BTreeSet;
use std::sync::Arc;

use axum::extract::{Path, Request, State};
use axum::http::header::{
    AUTHORIZATION, CACHE_CONTROL, CONTENT_TYPE, ETAG, EXPIRES, IF_NONE_MATCH, RETRY_AFTER,
    USER_AGENT,
};
use axum::http::{HeaderMap, StatusCode};
use axum::middleware::{Next, from_fn_with_state};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Json, Router};
use jiff::Timestamp;
use muster_shared::game::{CharacterId, Esi, OrganisationId};
use muster_shared::values::Digest;
use serde_json::{Value, json};

use super::{Game, Quirk, Trouble, World, gateway_trouble};

const RATE_GROUP: &str = "x-ratelimit-group";
const ERROR_LIMIT: i64 = 100;
const COMPATIBILITY_DATE: &str = "2026-08-18";

type Reply = Result<Response, Refusal>;

pub fn router(game: Arc<Game>) -> Router {
    Router::new()
        .route("/characters/affiliation", post(affiliations))
        .route("/characters/{id}/roles", get(private::roles))
        .route("/characters/{id}/notifications", get(private::notifications))
        .route("/alliances/{id}/contacts", get(private::contacts))
        .route("/universe/{route}/{id}", get(private::place))
        .route("/corporations/{id}", get(corporation))
        .route("/corporations/{id}/members", get(private::members))
        .route("/universe/names", post(names))
        .route("/universe/ids", post(ids))
        .layer(from_fn_with_state(game.clone(), limit_errors))
        .with_state(game)
}

/// After 100 errors in a fixed minute, every route answers 420 until the minute ends.
async fn limit_errors(State(game): State<Arc<Game>>, request: Request, next: Next) -> Response {
    let second = Timestamp::now().as_second();
    let early = refusal(&mut game.world(), &request, second / 60);
    let mut response = match early {
        Some(response) => response,
        None => next.run(request).await,
    };
    // A reply has the headers of one kind of limit, never of both.
    if response.headers().contains_key(RATE_GROUP) {
        return response;
    }
    let errors = &mut game.world().caches.errors.1;
    *errors += i64::from(response.status().as_u16() >= 400);
    let headers = response.headers_mut();
    headers.insert("x-esi-error-limit-remain", (ERROR_LIMIT - *errors).max(0).into());
    headers.insert("x-esi-error-limit-reset", (60 - second % 60).into());
    response
}

fn refusal(world: &mut World, request: &Request, minute: i64) -> Option<Response> {
    let segments =
        request.uri().path().split('/').filter(|segment| segment.parse::<i64>().is_err());
    let route = segments.collect::<Vec<_>>().join("/");
    world.count_call(format!("esi {route}"));
    if world.caches.errors.0 != minute {
        world.caches.errors = (minute, 0);
    }
    if world.trouble == Trouble::RateLimited {
        world.caches.errors.1 = ERROR_LIMIT;
    }
    let headers = request.headers();
    let refusal = if world.caches.errors.1 >= ERROR_LIMIT {
        Refusal(420, "This software has exceeded the error limit for ESI.")
    } else if headers.get("x-compatibility-date").is_none_or(|date| date != COMPATIBILITY_DATE) {
        Refusal(400, "The stand-in speaks only the compatibility date 2026-08-18.")
    } else if headers.get(USER_AGENT).is_none_or(|agent| !agent.as_bytes().contains(&b'@')) {
        Refusal(400, "The User-Agent must give a contact address.")
    } else if world.trouble == Trouble::PublicRateLimited && !headers.contains_key(AUTHORIZATION) {
        let limit = [(RATE_GROUP, "public"), ("x-ratelimit-remaining", "0")];
        let reply = (limit, [(RETRY_AFTER, "600")], Refusal(429, "Rate limit exceeded"));
        return Some(reply.into_response());
    } else {
        return gateway_trouble(world.trouble);
    };
    Some(refusal.into_response())
}

/// Answers from a cache of one hour for each character, and like the real route with no cache headers.
async fn affiliations(State(game): State<Arc<Game>>, Json(ids): Json<Vec<CharacterId>>) -> Reply {
    require_distinct(&ids, 1000)?;
    let mut world = game.world();
    let mut rows = Vec::new();
    for id in ids {
        let current =
            match (world.affiliation(id), world.pilots.get(&id).and_then(|pilot| pilot.quirk)) {
                (_, Some(Quirk::RowMissing)) => continue,
                (_, Some(Quirk::CallFails400)) => return Err(Refusal(400, "Invalid character ID")),
                (None, _) | (_, Some(Quirk::CallFails404)) => {
                    return Err(Refusal(404, "No characters found!"));
                }
                (Some(current), None) => current,
            };
        rows.push(without_nulls(json!(
            world.caches.affiliations.answer(id, current, Esi::CACHE_TIME).0
        )));
    }
    // Rows come in no promised order.
    rows.reverse();
    Ok(Json(rows).into_response())
}

async fn corporation(
    State(game): State<Arc<Game>>,
    Path(id): Path<OrganisationId>,
    headers: HeaderMap,
) -> Reply {
    let mut world = game.world();
    let found = world.corporations.get(&id).ok_or(Refusal(404, "Corporation not found"))?;
    let current = without_nulls(json!({
        "name": found.name,
        "ticker": found.ticker,
        "alliance_id": found.alliance,
        "ceo_id": found.ceo,
        "member_count": world.pilots.values().filter(|pilot| pilot.corporation == id).count(),
        "type": if id.is_npc() { "npc_owned" } else { "player_owned" },
        "state": "active",
        "description": "",
        "home_station_id": 60_003_760,
        "tax_rates": { "isk": 10.0, "loyalty_point": 0.0 },
        "shares": 1000,
        "war_eligible": !id.is_npc(),
        "friendly_fire": "illegal",
    }));
    let (body, until) = world.caches.documents.answer(id, current.to_string(), Esi::CACHE_TIME);
    let etag = format!("W/\"{}\"", Digest::of(&body));
    let unchanged = headers.get(IF_NONE_MATCH).is_some_and(|known| *known == etag);
    let expires = httpdate::fmt_http_date(until.into());
    let caching = [(ETAG, etag), (EXPIRES, expires), (CACHE_CONTROL, "public".into())];
    Ok(match unchanged {
        true => (StatusCode::NOT_MODIFIED, caching).into_response(),
        false => (caching, [(CONTENT_TYPE, "application/json")], body).into_response(),
    })
}

async fn names(State(game): State<Arc<Game>>, Json(ids): Json<Vec<i64>>) -> Reply {
    require_distinct(&ids, 1000)?;
    let world = game.world();
    let row = |&wanted| {
        let (category, id, name) = entities(&world).find(|(_, id, _)| *id == wanted)?;
        let is_too_new = world.too_new_to_name.contains(&CharacterId(id));
        (!is_too_new).then(|| json!({ "category": category, "id": id, "name": name }))
    };
    let rows: Option<Vec<_>> = ids.iter().map(row).collect();
    Ok(Json(rows.ok_or(Refusal(404, "Ensure all IDs are valid before resolving."))?)
        .into_response())
}

async fn ids(State(game): State<Arc<Game>>, Json(names): Json<Vec<String>>) -> Reply {
    require_distinct(&names, 500)?;
    let mut found = std::collections::BTreeMap::<_, Vec<_>>::new();
    for (category, id, name) in entities(&game.world()) {
        if names.iter().any(|wanted| wanted.eq_ignore_ascii_case(name)) {
            found
                .entry(format!("{category}s"))
                .or_default()
                .push(json!({ "id": id, "name": name }));
        }
    }
    Ok(Json(found).into_response())
}

fn entities(world: &World) -> impl Iterator<Item = (&'static str, i64, &str)> {
    let alliances = world.alliances.iter().map(|(id, found)| ("alliance", id.0, &found.name));
    let corporations =
        world.corporations.iter().map(|(id, found)| ("corporation", id.0, &found.name));
    let pilots = world.pilots.iter().map(|(id, found)| ("character", id.0, &found.name));
    let own = alliances.chain(corporations).chain(pilots);
    own.map(|(category, id, name)| (category, id, name.as_str())).chain(super::atlas::NAMED)
}

fn require_distinct(items: &[impl Ord], most: usize) -> Result<(), Refusal> {
    let valid =
        (1..=most).contains(&items.len()) && BTreeSet::from_iter(items).len() == items.len();
    valid.then_some(()).ok_or(Refusal(400, "The array is empty, too long, or has duplicates."))
}

/// ESI leaves an optional field out.
fn without_nulls(mut object: Value) -> Value {
    if let Some(fields) = object.as_object_mut() {
        fields.retain(|_, value| !value.is_null());
    }
    object
}

pub struct Refusal(u16, &'static str);

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let status = StatusCode::from_u16(self.0).unwrap_or(StatusCode::BAD_REQUEST);
        (status, Json(json!({ "error": self.1 }))).into_response()
    }
}
