//! A stand-in for Stripe: Checkout Sessions, their page, and the signed events about them.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use anyhow::{Context as _, Result};
use aws_lc_rs::hmac;
use axum::extract::{Path, State};
use axum::http::header::AUTHORIZATION;
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Redirect, Response};
use axum::routing::get;
use axum::{Form, Json, Router};
use jiff::Timestamp;
use maud::{Markup, html};
use serde_json::{Value, json};
use uuid::Uuid;

use super::Stack;
use super::pages::{Failure, layout};

pub const PATH: &str = "/demo/stripe";
pub const SECRET_KEY: &str = "sk_test_demo";
pub const WEBHOOK_SECRET: &str = "whsec_demo";

const AMOUNT: &str = "line_items[0][price_data][unit_amount]";
const CURRENCY: &str = "line_items[0][price_data][currency]";
const PRODUCT: &str = "line_items[0][price_data][product_data][name]";
const REQUIRED: [&str; 6] =
    ["mode", "success_url", "line_items[0][quantity]", AMOUNT, CURRENCY, PRODUCT];
const ADAPTIVE_PRICING: &str = "adaptive_pricing[enabled]";
const MANAGED_PAYMENTS: &str = "managed_payments[enabled]";
const OPTIONAL: [&str; 4] =
    ["cancel_url", "client_reference_id", ADAPTIVE_PRICING, MANAGED_PAYMENTS];

type Fields = BTreeMap<String, String>;

/// The sessions, by id, as they were asked for.
#[derive(Default)]
pub struct Stripe(Mutex<BTreeMap<String, Fields>>);

impl Stripe {
    fn sessions(&self) -> MutexGuard<'_, BTreeMap<String, Fields>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn session(&self, id: &str) -> Result<Fields> {
        self.sessions().get(id).cloned().context("that checkout has expired")
    }

    pub fn event(&self, id: &str, kind: &str, payment_status: &str) -> Result<Value> {
        let fields = self.session(id)?;
        let session = json!({
            "id": id, "object": "checkout.session", "mode": "payment", "status": "complete",
            "payment_status": payment_status, "payment_intent": id.replace("cs_test", "pi"),
            "amount_total": fields[AMOUNT].parse::<u32>()?, "currency": fields[CURRENCY],
        });
        let id = format!("evt_{}", Uuid::now_v7().simple());
        Ok(json!({ "id": id, "object": "event", "type": kind, "data": { "object": session } }))
    }
}

/// Gives the status of Muster's reply.
pub async fn send_event(stack: &Stack, event: &Value, secret: &str, at: Timestamp) -> Result<u16> {
    send_signed(stack, format!("{event:#}"), secret, at).await
}

/// Like [`send_event`], for a body that need not be JSON.
pub async fn send_signed(stack: &Stack, body: String, secret: &str, at: Timestamp) -> Result<u16> {
    let time = at.as_second();
    let tag = hmac::sign(
        &hmac::Key::new(hmac::HMAC_SHA256, secret.as_bytes()),
        format!("{time}.{body}").as_bytes(),
    );
    let request = stack.emulator.http().post(stack.cx.config().link("/api/stripe/events")?);
    let request = request.header("stripe-signature", format!("t={time},v1={}", hex::encode(tag)));
    Ok(request
        .header("content-type", "application/json")
        .body(body)
        .send()
        .await?
        .status()
        .as_u16())
}

pub fn router(stack: Arc<Stack>) -> Router {
    let routes = Router::new()
        .route("/v1/checkout/sessions", get(list).post(create))
        .route("/pay/{id}", get(show).post(pay));
    Router::new().nest(PATH, routes.with_state(stack))
}

struct Refusal(StatusCode, String);

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        (self.0, Json(json!({ "error": { "type": "invalid_request_error", "message": self.1 } })))
            .into_response()
    }
}

fn authenticate(headers: &HeaderMap) -> Result<(), Refusal> {
    let is_known =
        headers.get(AUTHORIZATION).is_some_and(|key| *key == format!("Bearer {SECRET_KEY}"));
    is_known
        .then_some(())
        .ok_or(Refusal(StatusCode::UNAUTHORIZED, "Invalid API Key provided".into()))
}

async fn list(headers: HeaderMap) -> Result<Json<Value>, Refusal> {
    authenticate(&headers).map(|()| Json(json!({ "object": "list", "data": [] })))
}

async fn create(
    State(stack): State<Arc<Stack>>,
    headers: HeaderMap,
    Form(fields): Form<Fields>,
) -> Result<Json<Value>, Refusal> {
    authenticate(&headers)?;
    let refuse = |message| Err(Refusal(StatusCode::BAD_REQUEST, message));
    if let Some(name) = REQUIRED.iter().find(|name| !fields.contains_key(**name)) {
        return refuse(format!("Missing required param: {name}."));
    }
    if let Some(name) =
        fields.keys().find(|name| !REQUIRED.iter().chain(&OPTIONAL).any(|known| known == name))
    {
        return refuse(format!("Received unknown parameter: {name}"));
    }
    // Like a new account, this one has Managed Payments on unless a session turns it off.
    if fields.get(MANAGED_PAYMENTS).is_none_or(|enabled| enabled != "false") {
        let fault = match fields.contains_key(ADAPTIVE_PRICING) {
            true => "adaptive_pricing cannot be used with Managed Payments",
            false => "Managed Payments needs a product tax code",
        };
        return refuse(format!("{fault}. Pass {MANAGED_PAYMENTS}=false to turn it off."));
    }
    if !fields[AMOUNT].parse().is_ok_and(|amount| (50..=99_999_999).contains(&amount)) {
        return refuse("The amount must be from 50 to 99999999.".into());
    }
    let id = format!("cs_test_{}", Uuid::now_v7().simple());
    let url = stack.cx.config().link(&format!("{PATH}/pay/{id}")).unwrap_or_default();
    stack.stripe.sessions().insert(id.clone(), fields);
    Ok(Json(json!({ "id": id, "object": "checkout.session", "status": "open", "url": url })))
}

async fn show(State(stack): State<Arc<Stack>>, Path(id): Path<String>) -> Result<Markup, Failure> {
    let fields = stack.stripe.session(&id)?;
    let amount: u32 = fields[AMOUNT].parse()?;
    let content = html! {
        p { "This stands in for Stripe Checkout. No money moves." }
        section {
            h2 { (fields[PRODUCT]) }
            p { (format!("{}.{:02} {}", amount / 100, amount % 100, fields[CURRENCY].to_uppercase())) }
            form.row method="post" {
                button.primary { "Pay" }
                @if let Some(back) = fields.get("cancel_url") { a href=(back) { "Back" } }
            }
        }
    };
    Ok(layout("Stand-in for Stripe", &stack.cx.config().modules(), content))
}

async fn pay(State(stack): State<Arc<Stack>>, Path(id): Path<String>) -> Result<Redirect, Failure> {
    let event = stack.stripe.event(&id, "checkout.session.completed", "paid")?;
    send_event(&stack, &event, WEBHOOK_SECRET, Timestamp::now()).await?;
    Ok(Redirect::to(&stack.stripe.session(&id)?["success_url"]))
}
