use std::time::Duration;

use muster_marks::{MarkKey, Medium};
use muster_shared::aws::{Letter, Mailer};
use muster_shared::model::{Batch, Ping, UnsubscribeToken};
use muster_shared::prelude::*;
use uuid::Uuid;

use crate::inbox::{InboxEntry, ReceivedPing};

/// With four batches at once, this stays below the 14 mails a second that SES commonly starts with.
const MAIL_PAUSE: Duration = Duration::from_millis(400);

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
    const SUMMARY: &str =
        "Put a batch's copies of a ping in the portal, and mail those who want that";
    const NEEDS: &[Need] = &[
        Ping::MARK,
        Mailer::NEEDS,
        UnsubscribeToken::NEEDS,
        Need::read::<Batch>(),
        Need::read::<Account>(),
        Need::write::<InboxEntry>(),
    ];
    const TIME_LIMIT: SignedDuration = SignedDuration::from_secs(60);
    type Job = DeliveryJob;

    async fn handle(cx: &Context, job: DeliveryJob) -> Result<()> {
        let batch = cx.store()?.get(Batch::key_for(job.ping, job.batch)).await?;
        let (Some(batch), Some(ping)) = (batch, Ping::load(cx, job.ping).await?) else {
            return Ok(());
        };
        let key = ping.mark_key(cx).await?;
        let delivered =
            for_each(&batch.entries, |entry| show(cx, &ping, &key, entry.account)).await?;
        for (account, copy) in
            delivered.into_iter().flatten().filter(|(account, _)| account.notices.pings_by_mail)
        {
            cx.mailer()?
                .send_once(ping.id, &account.email, letter(cx, &ping, account.id, copy))
                .await?;
            tokio::time::sleep(MAIL_PAUSE).await;
        }
        Ok(())
    }
}

/// Gives the account and its copy, unless it has left the audience since.
async fn show(
    cx: &Context,
    ping: &Ping,
    key: &MarkKey,
    id: AccountId,
) -> Result<Option<(Account, String)>> {
    let account =
        Account::load(cx, id).await?.filter(|account| account.audiences().contains(&ping.audience));
    let Some(account) = account else { return Ok(None) };
    let copy = ping.copy_for(key, id, Medium::Unicode);
    let received = ReceivedPing {
        id: ping.id,
        sender: ping.sender.name.clone(),
        audience: ping.audience_name.clone(),
        text: copy.clone(),
        siege: ping.siege,
        sent_at: ping.sent_at,
    };
    let entry = InboxEntry { account: id, ping: received, unmarked: ping.text.clone() };
    cx.store()?.try_note(None, entry).await?;
    Ok(Some((account.item, copy)))
}

async fn letter(cx: &Context, ping: &Ping, account: AccountId, copy: String) -> Result<Letter> {
    Ok(Letter {
        subject: ping.heading(),
        body: copy,
        unsubscribe: Some(UnsubscribeToken::of(cx, account).await?),
    })
}
