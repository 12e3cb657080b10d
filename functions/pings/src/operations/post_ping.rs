use anyhow::anyhow;
use muster_marks::Medium;
use muster_shared::model::{Channel, Channels, Ping, Webhook, WebhookFailure};
use muster_shared::prelude::*;
use uuid::Uuid;

use crate::discord::{self, Reply};
use crate::post::{Post, PostState};

/// Longer than the function may run.
const LEASE: SignedDuration = SignedDuration::from_secs(45);
/// This also ends a job that keeps returning.
const GIVE_UP_AFTER: SignedDuration = SignedDuration::from_hours(1);

pub struct PostPing;

#[derive(Serialize, Deserialize)]
pub struct PostJob {
    pub ping: Uuid,
    pub channel: Uuid,
    /// Set for a member's own webhook, whose `channel` is their account.
    pub member: Option<AccountId>,
}

impl Job for PostJob {
    const WORKER: &str = "post-ping";
}

impl Worker for PostPing {
    const SUMMARY: &str = "Post a channel's or a member's copy of a ping to Discord";
    const NEEDS: &[Need] = &[
        Ping::MARK,
        Need::read::<Channels>(),
        Need::edit::<Post>(),
        Need::write::<WebhookFailure>(),
        Need::read::<Account>(),
        Webhook::OPEN,
        Need::enqueue::<PostJob>(),
    ];
    const TIME_LIMIT: SignedDuration = SignedDuration::from_secs(30);
    const CONCURRENCY: Concurrency = Concurrency::PACED;
    type Job = PostJob;

    async fn handle(cx: &Context, job: PostJob) -> Result<()> {
        let (store, now) = (cx.store()?, cx.now());
        let Some(ping) = Ping::load(cx, job.ping).await? else { return Ok(()) };
        let earlier = store.get::<Post>(Key::new(job.ping, job.channel)).await?;
        let post = |state, leased_until| Post {
            ping: ping.id,
            channel: job.channel,
            state,
            leased_until,
            expires_at: ping.expires_at(),
        };
        let lease = match earlier.as_deref() {
            Some(earlier) if earlier.state != PostState::Waiting => {
                return report(cx, &ping, &job, earlier.state).await;
            }
            Some(earlier) if now < earlier.leased_until => None,
            _ => store.try_note(earlier.as_ref(), post(PostState::Waiting, now + LEASE)).await?,
        };
        let Some(lease) = lease else { return cx.queues()?.enqueue_after(&job, 2).await };

        let (state, again) = match send(cx, &ping, &job).await? {
            Reply::Posted => (PostState::Posted, None),
            Reply::TryAfter { seconds } if now < ping.sent_at + GIVE_UP_AFTER => {
                (PostState::Waiting, Some(seconds))
            }
            _ => (PostState::Failed, None),
        };
        store.note(Some(&lease), post(state, now)).await?;
        match again {
            Some(seconds) => cx.queues()?.enqueue_after(&job, seconds).await,
            None => report(cx, &ping, &job, state).await,
        }
    }
}

/// Brings a failure to someone who can act on it. A person who sent a ping sees it on their page.
async fn report(cx: &Context, ping: &Ping, job: &PostJob, state: PostState) -> Result<()> {
    // A webhook that was removed from Muster meanwhile is nothing to fix.
    let has_failed = state == PostState::Failed && webhook(cx, job).await?.is_some();
    match job.member {
        Some(account) if has_failed => {
            cx.store()?.note_all(&[WebhookFailure { account, at: cx.now() }]).await
        }
        Some(account) => cx.store()?.forget(Key::<WebhookFailure>::of(account)).await,
        None if has_failed && ping.sender.is_none() => {
            let channel = ping.channels.iter().find(|(id, _)| *id == job.channel);
            let name = channel.map_or("a channel", |(_, name)| name);
            Err(anyhow!("Discord did not take an alert for {name}").into())
        }
        None => Ok(()),
    }
}

async fn send(cx: &Context, ping: &Ping, job: &PostJob) -> Result<Reply> {
    let Some(webhook) = webhook(cx, job).await? else { return Ok(Reply::Refused) };
    let copy = ping.copy_for(&ping.mark_key(cx).await?, job.channel, Medium::Unicode);
    let text = match ping.op() {
        Some(notice) => format!("{copy}\n{}", notice.link(cx)?),
        None => format!("{}\n{copy}", ping.heading()),
    };
    discord::post(cx, &webhook.open(cx, job.channel).await?, &text).await
}

async fn webhook(cx: &Context, job: &PostJob) -> Result<Option<Webhook>> {
    if let Some(member) = job.member {
        let account = Account::load(cx, member).await?.filter(|account| account.has_access());
        return Ok(account.and_then(|account| account.item.notices.ops.webhook));
    }
    let channel = Channel::all(cx).await?.into_iter().find(|channel| channel.id == job.channel);
    Ok(channel.map(|channel| channel.webhook))
}
