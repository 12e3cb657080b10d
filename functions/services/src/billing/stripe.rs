//! The part of Stripe's API that Muster uses: Checkout, and the signature of its events.

use aws_lc_rs::hmac;
use muster_shared::aws::Sealed;
use muster_shared::values::Secret;
use reqwest::{Method, RequestBuilder};
use serde_json::Value;

use super::terms::Currency;
use crate::prelude::*;

const OWNER: &str = "stripe";
const API_VERSION: &str = "2025-03-31.basil";
const TOLERANCE_SECONDS: u64 = 300;

#[derive(Clone, Serialize, Deserialize)]
pub struct Stripe {
    secret_key: Sealed,
    webhook_secret: Sealed,
}

/// Neither is ever shown again.
#[derive(Deserialize, JsonSchema)]
pub struct StripeForm {
    /// A secret key, or a restricted one that may write Checkout Sessions.
    secret_key: Secret,
    webhook_secret: Secret,
}

/// A payment that Muster has asked Stripe to take.
#[derive(Serialize, Deserialize)]
pub struct Checkout {
    pub session: String,
    pub service: ServiceId,
    pub amount: u32,
    pub currency: Currency,
}

impl Stripe {
    pub const USE: Need = Need::Open(Setting::SecretKey);

    pub async fn try_out(cx: &Context, form: &StripeForm) -> Result<Self> {
        let [key, secret] =
            [&form.secret_key, &form.webhook_secret].map(|it| Secret::new(it.expose().trim()));
        if !secret.expose().starts_with("whsec_") {
            let detail = "Copy the endpoint's signing secret, which starts with whsec_.";
            return Err(Error::invalid("invalid_field", detail).on("stripe.webhook_secret"));
        }
        if let Err(why) = send(request(cx, Method::GET, &key)?.query(&[("limit", 1)])).await {
            return Err(Error::invalid("invalid_field", why).on("stripe.secret_key"));
        }
        let vault = cx.vault(Setting::SecretKey)?;
        let (secret_key, webhook_secret) =
            futures::try_join!(vault.seal(&key, OWNER), vault.seal(&secret, OWNER))?;
        Ok(Self { secret_key, webhook_secret })
    }

    /// Gives the checkout, and the address of its page.
    pub async fn start(
        &self,
        cx: &Context,
        service: &Service,
        amount: u32,
        currency: Currency,
    ) -> Result<(Checkout, String)> {
        let key = cx.vault(Setting::SecretKey)?.open(&self.secret_key, OWNER).await?;
        let page = cx.config().link(&format!("/services/{}/billing", service.id))?;
        let form = [
            ("mode", "payment".into()),
            ("client_reference_id", service.id.to_string()),
            ("success_url", format!("{page}?paid")),
            ("cancel_url", page),
            // A new account can have Managed Payments on. Stripe would then be the seller, add tax, and
            // refuse a fixed currency.
            ("managed_payments[enabled]", "false".into()),
            ("adaptive_pricing[enabled]", "false".into()),
            ("line_items[0][quantity]", "1".into()),
            ("line_items[0][price_data][currency]", currency.to_string().to_lowercase()),
            ("line_items[0][price_data][unit_amount]", amount.to_string()),
            (
                "line_items[0][price_data][product_data][name]",
                format!("Credit for {}", service.name),
            ),
        ];
        let unavailable = |why| Error::unavailable("stripe_unavailable", why);
        let reply =
            send(request(cx, Method::POST, &key)?.form(&form)).await.map_err(unavailable)?;
        let (session, url) = reply["id"]
            .as_str()
            .zip(reply["url"].as_str())
            .ok_or_else(|| unavailable("Stripe's answer makes no sense.".into()))?;
        Ok((
            Checkout { session: session.into(), service: service.id, amount, currency },
            url.into(),
        ))
    }

    pub async fn has_signed(&self, cx: &Context, header: &str, body: &[u8]) -> Result<bool> {
        let secret = cx.vault(Setting::SecretKey)?.open(&self.webhook_secret, OWNER).await?;
        Ok(is_signed(secret.expose(), header, body, cx.now()))
    }
}

fn request(cx: &Context, method: Method, key: &Secret) -> Result<RequestBuilder> {
    let url = format!("{}/v1/checkout/sessions", cx.config().get(Setting::StripeUrl)?);
    Ok(cx
        .http()?
        .request(method, url)
        .bearer_auth(key.expose())
        .header("stripe-version", API_VERSION))
}

async fn send(request: RequestBuilder) -> Result<Value, String> {
    let reply =
        request.send().await.map_err(|_| "Stripe cannot be asked with that key just now.")?;
    let (status, body) = (reply.status().as_u16(), reply.json::<Value>().await.unwrap_or_default());
    match status {
        200 => Ok(body),
        // Its own message would quote a part of the key.
        401 | 403 => Err("Stripe refuses the secret key.".into()),
        _ => Err(format!(
            "Stripe answered {status}: {}",
            body["error"]["message"].as_str().unwrap_or("no reason given")
        )),
    }
}

/// While a secret is being rolled, the header has a signature for each.
fn is_signed(secret: &str, header: &str, body: &[u8], now: Timestamp) -> bool {
    let values = |name| header.split(',').filter_map(move |pair| pair.trim().strip_prefix(name));
    let is_recent = |time: &&str| {
        time.parse().is_ok_and(|time| now.as_second().abs_diff(time) <= TOLERANCE_SECONDS)
    };
    let Some(time) = values("t=").next().filter(is_recent) else { return false };
    let (key, signed) = (
        hmac::Key::new(hmac::HMAC_SHA256, secret.as_bytes()),
        [time.as_bytes(), b".", body].concat(),
    );
    values("v1=")
        .filter_map(|tag| hex::decode(tag).ok())
        .any(|tag| hmac::verify(&key, &signed, &tag).is_ok())
}

impl Item for Checkout {
    const KIND: &'static str = "CHECKOUT";

    fn key(&self) -> Key<Self> {
        Key::of(&self.session)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// From `printf '1000.{}' | openssl dgst -sha256 -hmac whsec_test`.
    const TAG: &str = "291d03e2e8ca99ce6b2dd4a86974b888822bbc53e44c7c5718da223c4c86d444";

    #[test]
    fn only_a_recent_signature_of_this_very_body_passes() {
        let passes = |header: String, body: &str, now| {
            is_signed("whsec_test", &header, body.as_bytes(), Timestamp::from_second(now).unwrap())
        };
        assert!(passes(format!("t=1000,v1=00,v1={TAG},v0=00"), "{}", 1300));
        assert!(!passes(format!("t=1000,v1={TAG}"), "{}", 1301));
        assert!(!passes(format!("t=1000,v1={TAG}"), "{ }", 1000));
        assert!(!passes(format!("t=1001,v1={TAG}"), "{}", 1000));
        assert!(!passes(format!("t=1000,v0={TAG}"), "{}", 1000));
    }
}
