use muster_marks::Medium;
use muster_shared::config::Setting;
use muster_shared::model::Ping;
use muster_shared::prelude::*;
use uuid::Uuid;

use crate::channel::{Channel, Channels, Post, PostState};
use crate::discord::{self, Reply};

/// Longer than the function may run.
const LEASE: SignedDuration = SignedDuration::from_secs(45);
/// This also ends a job that keeps returning.
const GIVE_UP_AFTER: SignedDuration = SignedDuration::from_hours(1);

pub struct PostPing;

#[derive(Serialize, Deserialize)]
pub struct PostJob {
    pub ping: Uuid,
    pub channel: Uuid,
}

impl Job for PostJob {
    const WORKER: &str = "post-ping";
}

impl Worker for PostPing {
    const SUMMARY: &str = "Post a channel's copy of a ping to Discord";
    const NEEDS: &[Need] = &[
        Ping::MARK,
        Need::read::<Channels>(),
        Need::edit::<Post>(),
        Need::Open(Setting::GameKey),
        Need::enqueue::<PostJob>(),
    ];
    const TIME_LIMIT: SignedDuration = SignedDuration::from_secs(30);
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
            Some(earlier) if earlier.state != PostState::Waiting => return Ok(()),
            Some(earlier) if now < earlier.leased_until => None,
            _ => store.try_note(earlier.as_ref(), post(PostState::Waiting, now + LEASE)).await?,
        };
        let Some(lease) = lease else { return cx.queues()?.enqueue_after(&job, 2).await };

        let (state, again) = match send(cx, &ping, job.channel).await? {
            Reply::Posted => (PostState::Posted, None),
            Reply::TryAfter { seconds } if now < ping.sent_at + GIVE_UP_AFTER => {
                (PostState::Waiting, Some(seconds))
            }
            _ => (PostState::Failed, None),
        };
        store.note(Some(&lease), post(state, now)).await?;
        match again {
            Some(seconds) => cx.queues()?.enqueue_after(&job, seconds).await,
            None => Ok(()),
        }
    }
}

async fn send(cx: &Context, ping: &Ping, id: Uuid) -> Result<Reply> {
    let Some(channel) = Channel::all(cx).await?.into_iter().find(|channel| channel.id == id) else {
        return Ok(Reply::Refused);
    };
    let webhook = cx.vault(Setting::GameKey)?.open(&channel.webhook, &id.to_string()).await?;
    let copy = ping.copy_for(&ping.mark_key(cx).await?, id, Medium::Unicode);
    discord::post(cx, &webhook, &format!("{}\n{copy}", ping.heading())).await
}
