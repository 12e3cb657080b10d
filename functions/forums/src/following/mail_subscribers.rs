use muster_shared::aws::Mailing;
use muster_shared::operation::Feed;
use muster_shared::prelude::*;
use muster_shared::store::{Cursor, Search};
use uuid::Uuid;

use super::Subscription;
use crate::boards::Board;
use crate::threads::{Post, Thread, Visit};

pub struct MailSubscribers;

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
pub enum MailJob {
    /// A job of its own for each page, so that an email that fails holds back no later page.
    Readers {
        thread: Uuid,
        number: u32,
        readers: Vec<AccountId>,
    },
    Rest {
        thread: Uuid,
        number: u32,
        cursor: Cursor,
    },
    Event(Box<Event>),
}

impl Job for MailJob {
    const WORKER: &str = "mail-forum-subscribers";
}

impl Worker for MailSubscribers {
    const SUMMARY: &str = "Tell a page of subscribers of a new post, if they may read it now";
    const NEEDS: &[Need] = &[
        Visit::OPEN,
        Mailing::NEEDS,
        Need::read::<Post>(),
        Need::read::<Subscription>(),
        Need::read::<Account>(),
        Need::enqueue::<MailJob>(),
    ];
    const FEED: Feed = Feed::Events(|fact| matches!(fact, Fact::Posted { .. }));
    const CONCURRENCY: Concurrency = Concurrency::PACED;
    type Job = MailJob;

    async fn handle(cx: &Context, job: MailJob) -> Result<()> {
        match job {
            MailJob::Readers { thread, number, readers } => mail(cx, thread, number, readers).await,
            MailJob::Rest { thread, number, cursor } => {
                queue_page(cx, thread, number, Some(cursor)).await
            }
            MailJob::Event(event) => match event.fact {
                Fact::Posted { thread, number, .. } => queue_page(cx, thread, number, None).await,
                _ => Ok(()),
            },
        }
    }
}

/// `None` if it has been deleted since.
async fn load(cx: &Context, thread: Uuid, number: u32) -> Result<Option<(Thread, Post)>> {
    let (thread, post) = futures::try_join!(
        cx.store()?.get::<Thread>(Key::of(thread)),
        Post::load(cx, thread, number)
    )?;
    Ok(thread.zip(post).map(|(thread, post)| (thread.item, post.item)))
}

async fn queue_page(cx: &Context, id: Uuid, number: u32, cursor: Option<Cursor>) -> Result<()> {
    let Some((thread, post)) = load(cx, id, number).await? else { return Ok(()) };
    let topic = if number == 1 { thread.board } else { thread.id };
    let others = |subscription: &Subscription| subscription.account != post.author.id;
    let page = cx.store()?.search(Search::partition(Key::of(topic), cursor), others).await?;
    let readers = Vec::from_iter(page.items.iter().map(|subscription| subscription.account));
    if !readers.is_empty() {
        cx.queues()?.enqueue(&MailJob::Readers { thread: id, number, readers }).await?;
    }
    match page.next {
        Some(cursor) => cx.queues()?.enqueue(&MailJob::Rest { thread: id, number, cursor }).await,
        None => Ok(()),
    }
}

/// The mail holds a link and not the post, which would outlast its reader's access.
async fn mail(cx: &Context, id: Uuid, number: u32, readers: Vec<AccountId>) -> Result<()> {
    let Some((thread, post)) = load(cx, id, number).await? else { return Ok(()) };
    let Some(board) = cx.store()?.get::<Board>(Key::among(thread.board)).await? else {
        return Ok(());
    };
    let (subject, did) = match number {
        1 => (format!("New in {}: {}", board.name, thread.title), "started"),
        _ => (format!("Re: {}", thread.title), "replied to"),
    };
    let link = cx.config().link(&format!("/forum/threads/{id}?post={number}"))?;
    let body =
        format!("{} has {did} \"{}\" in {}.\n\n{link}", post.author.name, thread.title, board.name);

    let readers = for_each(readers, |reader| Account::load(cx, reader)).await?;
    let is_told = |one: &Account| board.access.of(one).is_some() && !one.notices.mutes_activity;
    let readers = readers.into_iter().flatten().map(|reader| reader.item).filter(is_told);
    Mailing { cause: post.id, subject }.send(cx, readers.map(|reader| (reader, body.clone()))).await
}
