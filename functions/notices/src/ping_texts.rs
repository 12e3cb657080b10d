//! Texts one batch of a ping. Each outcome is stored before the next text goes, so a sender that
//! dies can repeat only the text that it had in flight.

use anyhow::anyhow;
use muster_marks::{MarkKey, Medium};
use muster_shared::model::{Batch, Outcome, Ping, Recipient, RightOfWay, SkipReason};
use muster_shared::prelude::*;
use uuid::Uuid;

use crate::sender::{LEASE, Sender};

/// A text that SNS has not taken by then counts as failed. This also ends a job that keeps returning.
const GIVE_UP_AFTER: SignedDuration = SignedDuration::from_hours(6);

/// Gives whether the batch is finished.
pub async fn send(cx: &Context, ping: Uuid, number: usize) -> Result<bool> {
    let Some(ping) = Ping::load(cx, ping).await? else { return Ok(true) };
    let finished = work_off(cx, &ping, number).await?;
    if finished && ping.has_right_of_way() {
        RightOfWay::give_up(cx, ping.id, number).await?;
    }
    if finished && ping.sender.is_none() {
        require_none_failed(cx, &ping, number).await?;
    }
    Ok(finished)
}

/// An alert has no sender whose page would show a failed text, so its job becomes a dead letter.
async fn require_none_failed(cx: &Context, ping: &Ping, number: usize) -> Result<()> {
    let batch = cx.store()?.get(Batch::key_for(ping.id, number)).await?;
    let entries = batch.iter().flat_map(|batch| &batch.entries);
    match entries.filter(|entry| entry.outcome == Some(Outcome::Failed)).count() {
        0 => Ok(()),
        failed => Err(anyhow!("SNS did not take {failed} of the texts of an alert").into()),
    }
}

async fn must_yield(cx: &Context, ping: &Ping) -> Result<bool> {
    Ok(!ping.has_right_of_way() && RightOfWay::is_held(cx).await?)
}

async fn work_off(cx: &Context, ping: &Ping, number: usize) -> Result<bool> {
    let store = cx.store()?;
    let batch = store.get(Batch::key_for(ping.id, number)).await?;
    let Some(batch) = batch.filter(|batch| batch.next_unsent().is_some()) else { return Ok(true) };
    if batch.leased_until.is_some_and(|until| cx.now() < until) || must_yield(cx, ping).await? {
        return Ok(false);
    }
    let (sender, key) = (Sender::new(cx).await?, ping.mark_key(cx).await?);
    let leased = Batch { leased_until: Some(cx.now() + LEASE), ..batch.item.clone() };
    let Some(mut stored) = store.try_note(Some(&batch), leased).await? else { return Ok(false) };

    let mut batch = stored.item.clone();
    while let Some(at) = batch.next_unsent() {
        let Some(outcome) = text(cx, &sender, ping, &key, batch.entries[at].account).await? else {
            break;
        };
        batch.entries[at].outcome = Some(outcome);
        stored = store.note(Some(&stored), batch.clone()).await?;
        if must_yield(cx, ping).await? {
            break;
        }
    }
    let released = store.note(Some(&stored), Batch { leased_until: None, ..batch }).await?;
    Ok(released.next_unsent().is_none())
}

/// Judges the recipient by their account as it is now.
async fn text(
    cx: &Context,
    sender: &Sender<'_>,
    ping: &Ping,
    key: &MarkKey,
    id: AccountId,
) -> Result<Option<Outcome>> {
    if ping.sent_at + GIVE_UP_AFTER < cx.now() {
        return Ok(Some(Outcome::Failed));
    }
    let account = Account::load(cx, id).await?;
    let recipient =
        account.as_deref().and_then(Recipient::of).filter(|one| one.is_in(&ping.audiences()));
    let route = match recipient {
        Some(recipient) => recipient.text_route(&sender.settings, ping.siege, cx.now()),
        None => Err(SkipReason::NoLongerInAudience),
    };
    match (route, account.and_then(|account| account.item.notices.phone)) {
        (Ok(_), Some(phone)) => sender.send(id, &phone, &ping.copy_for(key, id, Medium::Sms)).await,
        (route, _) => Ok(Some(Outcome::Skipped(route.err().unwrap_or(SkipReason::NotOptedIn)))),
    }
}
