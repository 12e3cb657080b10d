//! Texts the code that verifies a number.

use muster_shared::config::Setting;
use muster_shared::model::{Outcome, Phone, PhoneCode, SkipReason, Spending};
use muster_shared::prelude::*;
use muster_shared::values::Code;

use crate::sender::Sender;

/// Gives whether the request is dealt with.
pub async fn send(cx: &Context, event: &Event) -> Result<bool> {
    let (Fact::PhoneCodeRequested { request }, Some(account)) =
        (&event.fact, event.account(cx).await?)
    else {
        return Ok(true);
    };
    let is_open = |wanted: &Stored<PhoneCode>| wanted.code.request == *request && !wanted.taken;
    let wanted = cx.store()?.get::<PhoneCode>(Key::of(account.id)).await?.filter(is_open);
    let (Some(wanted), Some(phone)) = (wanted, &account.notices.pending_phone) else {
        return Ok(true);
    };

    // Taken before it is sent: a code that is lost can be asked for again, and none goes twice.
    let (digits, mut taken) =
        (Code::random_digits(), PhoneCode { taken: true, ..wanted.item.clone() });
    taken.code.set(&digits);
    let Some(taken) = cx.store()?.try_note(Some(&wanted), taken).await? else { return Ok(false) };
    let text = format!("{digits} is your code for {}.", cx.config().get(Setting::SiteName)?);
    let trouble = match deliver(cx, account.id, phone, &text).await {
        Ok(Some(Outcome::Accepted)) => return Ok(true),
        Ok(Some(Outcome::Skipped(SkipReason::RepliedStop))) => {
            "This number has replied STOP, so no text can reach it until it opts in again.".into()
        }
        Ok(Some(Outcome::Skipped(_))) => "This number has had all its texts for today.".into(),
        Ok(_) => "The text could not be sent. Try again in a few minutes.".into(),
        Err(Error::Refused(problem)) => problem.detail,
        Err(error) => return Err(error),
    };
    let unsent = PhoneCode { trouble: Some(trouble), ..taken.item.clone() };
    cx.store()?.try_note(Some(&taken), unsent).await?;
    Ok(true)
}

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
    sender.send(owner, phone, text).await
}
