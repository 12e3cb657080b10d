use http::StatusCode;
use muster_shared::operation::HttpRequest;
use serde_json::Value;

use super::credit::{LedgerEntry, Source};
use super::stripe::{Checkout, Stripe};
use super::terms::Terms;
use crate::prelude::*;

/// A payment by bank completes first, and is paid days later.
const KINDS: [&str; 2] = ["checkout.session.completed", "checkout.session.async_payment_succeeded"];

pub struct ReceiveStripeEvent;

#[derive(Deserialize)]
struct StripeEvent {
    #[serde(rename = "type")]
    kind: String,
    /// Its shape depends on the kind.
    #[serde(default)]
    data: Value,
}

#[derive(Deserialize)]
struct Session {
    id: String,
    payment_status: String,
    amount_total: Option<i64>,
    currency: Option<String>,
    payment_intent: Option<String>,
}

impl Endpoint for ReceiveStripeEvent {
    const NAME: &str = "receive-stripe-event";
    const SUMMARY: &str = "Book a paid checkout, once, when Stripe tells of it";
    const ROUTE: Route = Route::post("/api/stripe/events");
    const NEEDS: &[Need] = &[Stripe::USE, Need::read::<Checkout>(), LedgerEntry::BOOK];
    type Caller = Anyone;
    type Request = HttpRequest;
    type Response = ();

    async fn handle(cx: &Context, _: Anyone, request: HttpRequest) -> Result<()> {
        require_signature(cx, &request).await?;
        let Some(session) = paid_session(request.body()).map_err(unreadable)? else {
            return Ok(());
        };
        // The account at Stripe may sell other things too.
        let Some(checkout) = cx.store()?.get::<Checkout>(Key::of(&session.id)).await? else {
            return Ok(());
        };
        if session.amount_total != Some(checkout.amount.into())
            || session.currency != Some(checkout.currency.to_string().to_lowercase())
        {
            return Err(Error::not_now(
                "amount_differs",
                "That is not the amount of this checkout.",
            ));
        }
        let entry = LedgerEntry {
            service: checkout.service,
            id: session.id.clone(),
            at: cx.now(),
            source: Source::Stripe,
            reference: session.payment_intent.unwrap_or(session.id),
            amount: checkout.amount.into(),
        };
        entry.book(cx, Actor::System).await
    }
}

/// `None` for an event that tells of no payment.
fn paid_session(body: &[u8]) -> serde_json::Result<Option<Session>> {
    let event: StripeEvent = serde_json::from_slice(body)?;
    if !KINDS.contains(&event.kind.as_str()) {
        return Ok(None);
    }
    let session = Session::deserialize(&event.data["object"])?;
    Ok((session.payment_status == "paid").then_some(session))
}

/// It may be a payment. After a refusal Stripe sends it again, and shows the failure to the operator.
fn unreadable(cause: serde_json::Error) -> Error {
    tracing::warn!("a signed event from Stripe could not be read");
    let detail = format!("Muster cannot read this event: {cause}.");
    Error::refused(StatusCode::BAD_REQUEST, "unreadable_event", detail)
}

async fn require_signature(cx: &Context, request: &HttpRequest) -> Result<()> {
    let header = request.headers().get("stripe-signature").and_then(|header| header.to_str().ok());
    if let Some((stripe, header)) = Terms::load(cx).await?.stripe.zip(header)
        && stripe.has_signed(cx, header, request.body()).await?
    {
        return Ok(());
    }
    Err(Error::refused(
        StatusCode::BAD_REQUEST,
        "bad_signature",
        "That is not signed by Stripe, or too old.",
    ))
}
