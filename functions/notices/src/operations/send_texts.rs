use muster_shared::model::{Batch, PhoneCode, Ping, RightOfWay, Spending, TextJob};
use muster_shared::operation::Feed;
use muster_shared::prelude::*;

use crate::sender::Sender;
use crate::{code_texts, ping_texts};

/// How soon a job that could not finish comes again.
const PAUSE_SECONDS: u32 = 2;

/// The only function whose role may decrypt a phone number.
pub struct SendTexts;

impl Worker for SendTexts {
    const SUMMARY: &str = "Text a batch of a ping, or the code that verifies a number";
    const NEEDS: &[Need] = &[
        Sender::NEEDS,
        Ping::MARK,
        Need::read::<Account>(),
        Need::edit::<Batch>(),
        Need::edit::<RightOfWay>(),
        Need::edit::<PhoneCode>(),
        Need::edit::<Spending>(),
        Need::enqueue::<TextJob>(),
    ];
    const FEED: Feed = Feed::Events(|fact| matches!(fact, Fact::PhoneCodeRequested { .. }));
    const TIME_LIMIT: SignedDuration = SignedDuration::from_secs(30);
    const CONCURRENCY: Concurrency = Concurrency::AtMost(4);
    type Job = TextJob;

    async fn handle(cx: &Context, job: TextJob) -> Result<()> {
        let finished = match &job {
            TextJob::Batch { ping, batch } => ping_texts::send(cx, *ping, *batch).await?,
            TextJob::Event(event) => code_texts::send(cx, event).await?,
        };
        if finished { Ok(()) } else { cx.queues()?.enqueue_after(&job, PAUSE_SECONDS).await }
    }
}
