use muster_shared::model::{Batch, BatchEntry, Outcome, Ping, Recipient, SmsSettings, TextJob};
use muster_shared::prelude::*;

use super::deliver_ping::DeliveryJob;
use super::post_ping::PostJob;

pub struct FanOutPing;

impl Subscriber for FanOutPing {
    const NAME: &str = "fan-out-ping";
    const SUMMARY: &str = "Split a ping's audience into batches, and queue each for every channel";
    const NEEDS: &[Need] = &[
        Need::read::<Ping>(),
        Need::read::<Recipient>(),
        Need::read::<SmsSettings>(),
        Need::write::<Batch>(),
        Need::enqueue::<TextJob>(),
        Need::enqueue::<DeliveryJob>(),
        Need::enqueue::<PostJob>(),
    ];

    fn wants(fact: &Fact) -> bool {
        matches!(fact, Fact::PingSent { .. })
    }

    async fn handle(cx: &Context, event: Event) -> Result<()> {
        let Fact::PingSent { ping, .. } = event.fact else { return Ok(()) };
        let Some(ping) = Ping::load(cx, ping).await? else { return Ok(()) };
        for &(channel, _) in &ping.channels {
            cx.queues()?.enqueue(&PostJob { ping: ping.id, channel }).await?;
        }

        let settings = SmsSettings::load(cx).await?;
        let mut batches = vec![Vec::new(); ping.batches()];
        for recipient in Recipient::all_in(cx, ping.audience).await? {
            // Judged as of the moment for which the cost was estimated. The sender judges again.
            let outcome = recipient
                .text_route(&settings, ping.siege, ping.sent_at)
                .err()
                .map(Outcome::Skipped);
            batches[ping.batch_of(recipient.account)]
                .push(BatchEntry { account: recipient.account, outcome });
        }
        for_each(batches.into_iter().enumerate(), |(number, entries)| {
            queue(cx, &ping, number, entries)
        })
        .await
        .map(drop)
    }
}

async fn queue(cx: &Context, ping: &Ping, number: usize, entries: Vec<BatchEntry>) -> Result<()> {
    let batch =
        Batch { ping: ping.id, number, entries, leased_until: None, expires_at: ping.expires_at() };
    // If an earlier run made it, that run may have died before it queued it.
    if cx.store()?.try_note(None, batch).await?.is_none_or(|new| new.next_unsent().is_some()) {
        cx.queues()?.enqueue(&TextJob::Batch { ping: ping.id, batch: number }).await?;
    }
    cx.queues()?.enqueue(&DeliveryJob { ping: ping.id, batch: number }).await
}
