//! Texts the code that verifies a number.

use muster_shared::config::Setting;
use muster_shared::model::{Outcome, Phone, PhoneCode, SkipReason, Spending};
use muster_shared::prelude::*;
use muster_shared::values::Code;

use crate::sender::{LEASE, Sender};

const NOT_SENT: &str = "The SMS could not be sent. Try again in a few minutes.";
const OUR_FAULT: &str =
    "The SMS could not be sent because of a fault on our side. Ask for a new code later.";
const MAYBE_SENT: &str = "The SMS may not have been sent. If no code arrives, ask for a new one.";

/// Gives whether the request is dealt with.
pub async fn send(cx: &Context, event: &Event) -> Result<bool> {
    let (Fact::PhoneCodeRequested { request }, Some(account)) =
        (&event.fact, event.account(cx).await?)
    else {
        return Ok(true);
    };
    let is_open = |wanted: &Stored<PhoneCode>| {
        wanted.code.request == *request && !wanted.taken && cx.now() < wanted.code.expires_at
    };
    let wanted = cx.store()?.get::<PhoneCode>(Key::of(account.id)).await?.filter(is_open);
    let (Some(wanted), Some(phone)) = (wanted, &account.notices.pending_phone) else {
        return Ok(true);
    };
    match wanted.sending_until {
        Some(until) if cx.now() < until => return Ok(false),
        // That sender died. No code goes twice, so the member decides whether to ask again.
        Some(_) => {
            return release(cx, &wanted, Attempt::Final(Some(MAYBE_SENT))).await.map(|()| true);
        }
        None => {}
    }

    let digits = Code::random_digits();
    let text = format!("{digits} is your code for {}.", cx.config().get(Setting::SiteName)?);
    let mut leased = PhoneCode { sending_until: Some(cx.now() + LEASE), ..wanted.item.clone() };
    leased.code.set(&digits);
    let Some(leased) = cx.store()?.try_note(Some(&wanted), leased).await? else { return Ok(false) };
    let outcome = deliver(cx, account.id, phone, &text).await;
    let trouble = match &outcome {
        Ok(Some(Outcome::Accepted)) => None,
        Ok(Some(Outcome::Skipped(SkipReason::RepliedStop))) => {
            Some("This number has replied STOP, so no text can reach it until it opts in again.")
        }
        Ok(Some(Outcome::Skipped(_))) => Some("This number has had all its texts for today."),
        Ok(_) => Some(NOT_SENT),
        Err(Error::Refused(problem)) => Some(problem.detail.as_str()),
        Err(_) => {
            release(cx, &leased, Attempt::ToBeRetried).await?;
            return outcome.map(|_| false);
        }
    };
    release(cx, &leased, Attempt::Final(trouble)).await.map(|()| true)
}

#[derive(Clone, Copy)]
enum Attempt<'a> {
    /// With the reason why no SMS went, if there is one.
    Final(Option<&'a str>),
    /// Nothing was sent. The job fails, and becomes a dead letter if the fault lasts.
    ToBeRetried,
}

/// Ends the lease, and tells the member's page how the attempt went. Meanwhile the member may have
/// tried the code, used it, or asked for another.
async fn release(cx: &Context, leased: &PhoneCode, attempt: Attempt<'_>) -> Result<()> {
    let store = cx.store()?;
    let (taken, trouble) = match attempt {
        Attempt::Final(trouble) => (true, trouble),
        Attempt::ToBeRetried => (false, Some(OUR_FAULT)),
    };
    retry_on_conflict(|| async {
        let current = store.get(leased.key()).await?;
        let Some(current) = current.filter(|current| current.code.request == leased.code.request)
        else {
            return Ok(());
        };
        let trouble = trouble.map(String::from);
        let released = PhoneCode { taken, trouble, sending_until: None, ..current.item.clone() };
        store.note(Some(&current), released).await.map(drop)
    })
    .await
}

/// An SMS that is not sent costs no budget.
async fn deliver(
    cx: &Context,
    owner: AccountId,
    phone: &Phone,
    text: &str,
) -> Result<Option<Outcome>> {
    let sender = Sender::new(cx).await?;
    let price = u64::from(sender.settings.require_country(&phone.country)?.price_mills);
    let mills = price * muster_marks::sms::segments(text) as u64;
    let spend = |spending: Option<&Spending>| {
        Spending::as_of(spending, cx.now()).with(1, mills, &sender.settings)
    };
    cx.store()?.revise(Key::only(), spend).await?;
    let outcome = sender.send(owner, phone, text).await;
    if !matches!(outcome, Ok(Some(Outcome::Accepted))) {
        let refund =
            |spending: Option<&Spending>| Ok(Spending::as_of(spending, cx.now()).without(1, mills));
        cx.store()?.revise(Key::only(), refund).await?;
    }
    outcome
}
