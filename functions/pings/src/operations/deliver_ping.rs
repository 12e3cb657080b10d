use muster_marks::{MarkKey, Medium};
use muster_shared::aws::Mailing;
use muster_shared::model::{Batch, Ping, Recipient};
use muster_shared::prelude::*;
use uuid::Uuid;

use super::post_ping::PostJob;
use crate::inbox::InboxEntry;

pub struct DeliverPing;

#[derive(Serialize, Deserialize)]
pub struct DeliveryJob {
    pub ping: Uuid,
    pub batch: usize,
}

impl Job for DeliveryJob {
    const WORKER: &str = "deliver-ping";
}

impl Worker for DeliverPing {
    const SUMMARY: &str = "Hand a batch's copies of a ping to the portal, mail and own webhooks, as each member chose";
    const NEEDS: &[Need] = &[
        Ping::MARK,
        Mailing::NEEDS,
        Need::enqueue::<PostJob>(),
        Need::read::<Batch>(),
        Need::read::<Account>(),
        Need::write::<InboxEntry>(),
    ];
    const TIME_LIMIT: SignedDuration = SignedDuration::from_secs(60);
    const CONCURRENCY: Concurrency = Concurrency::PACED;
    type Job = DeliveryJob;

    async fn handle(cx: &Context, job: DeliveryJob) -> Result<()> {
        let batch = cx.store()?.get(Batch::key_for(job.ping, job.batch)).await?;
        let (Some(batch), Some(ping)) = (batch, Ping::load(cx, job.ping).await?) else {
            return Ok(());
        };
        let key = ping.mark_key(cx).await?;
        let to_mail =
            for_each(&batch.entries, |entry| deliver(cx, &ping, &key, entry.account)).await?;
        let mailing = Mailing { cause: ping.id, subject: ping.heading() };
        let link = ping.op().map(|notice| notice.link(cx));
        let footer = link.transpose()?.map(|link| format!("\n\n{link}")).unwrap_or_default();
        let copies = to_mail.into_iter().flatten().map(|(account, copy)| (account, copy + &footer));
        mailing.send(cx, copies).await
    }
}

/// Does all but the mail, which is slow, and gives what that needs. Judges the account as it is now.
async fn deliver(
    cx: &Context,
    ping: &Ping,
    key: &MarkKey,
    id: AccountId,
) -> Result<Option<(Account, String)>> {
    let account = Account::load(cx, id).await?.map(|stored| stored.item);
    let is_meant =
        |one: &Account| Recipient::of(one).is_some_and(|one| one.is_in(&ping.audiences()));
    let Some(account) = account.filter(is_meant) else { return Ok(None) };
    let (notices, ops) = (&account.notices, &account.notices.ops);
    let (in_portal, by_mail, by_webhook) = match ping.op() {
        Some(_) => (ops.choices.in_portal, ops.choices.by_mail, ops.webhook.is_some()),
        None => (true, notices.pings_by_mail, false),
    };
    let copy = ping.copy_for(key, id, Medium::Unicode);
    if in_portal {
        cx.store()?.try_note(None, InboxEntry::new(id, ping, copy.clone())).await?;
    }
    if by_webhook {
        let job = PostJob { ping: ping.id, channel: id.into(), member: Some(id) };
        cx.queues()?.enqueue(&job).await?;
    }
    Ok(by_mail.then_some((account, copy)))
}
