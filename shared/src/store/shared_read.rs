//! Lets independent pieces of work share their calls to DynamoDB.

use std::cell::RefCell;
use std::future::poll_fn;
use std::pin::pin;
use std::task::Poll;

use futures::future::{Either, select};
use tokio::sync::oneshot;

use super::Store;
use super::item::{Attributes, has_key};

tokio::task_local! {
    static ROUND: RefCell<Round>;
}

/// The reads that will go into the next batch.
#[derive(Default)]
struct Round {
    waiting: Vec<WaitingRead>,
    /// Their replies may lead to more reads, so the batch waits for them.
    queries_under_way: usize,
}

struct WaitingRead {
    key: Attributes,
    reply: oneshot::Sender<Option<Attributes>>,
}

impl Store {
    /// Runs `work`, and sends its calls of [`Store::get`] to DynamoDB in batches.
    ///
    /// A call costs far more processor time than an item does. This lets each area read its own
    /// items for a page that shows many areas, without knowing of the others. The first batch goes
    /// at once. Each later one waits for all queries, so the order of replies does not change what
    /// a batch holds.
    pub async fn sharing_reads<F: Future>(&self, work: F) -> F::Output {
        if ROUND.try_with(|_| ()).is_ok() {
            return work.await;
        }
        // `select` always polls `work` first, so the batches see whatever it has just asked for.
        let both = async {
            match select(pin!(work), pin!(self.read_in_rounds())).await {
                Either::Left((output, _)) => output,
                Either::Right((never, _)) => never,
            }
        };
        ROUND.scope(RefCell::default(), both).await
    }

    async fn read_in_rounds(&self) -> ! {
        loop {
            let waiting = ROUND.with(|round| std::mem::take(&mut round.borrow_mut().waiting));
            self.read_for(waiting).await;
            // The readers get their turn to ask for more.
            tokio::task::yield_now().await;
            // This needs no waker: the round changes only while `work` is polled, just before this.
            poll_fn(|_| ROUND.with(|round| round.borrow().readiness())).await;
        }
    }

    async fn read_for(&self, waiting: Vec<WaitingRead>) {
        let mut keys = Vec::new();
        for read in &waiting {
            if !keys.contains(&read.key) {
                keys.push(read.key.clone());
            }
        }
        // After a failure each reader makes its own call, and so gets its own error.
        let Ok(items) = self.read_all(keys).await else { return };
        for WaitingRead { key, reply } in waiting {
            // A reader that has been cancelled needs no reply.
            let _ = reply.send(items.iter().find(|item| has_key(item, &key)).cloned());
        }
    }
}

impl Round {
    fn readiness(&self) -> Poll<()> {
        let is_ready = self.queries_under_way == 0 && !self.waiting.is_empty();
        if is_ready { Poll::Ready(()) } else { Poll::Pending }
    }
}

/// Adds a key to the next batch. Gives `None` outside of [`Store::sharing_reads`].
pub(super) fn join(key: &Attributes) -> Option<oneshot::Receiver<Option<Attributes>>> {
    let add = |round: &RefCell<Round>| {
        let (reply, item) = oneshot::channel();
        round.borrow_mut().waiting.push(WaitingRead { key: key.clone(), reply });
        item
    };
    ROUND.try_with(add).ok()
}

/// Holds the next batch back until it is dropped.
pub(super) struct QueryUnderWay(());

impl QueryUnderWay {
    /// Gives `None` outside of [`Store::sharing_reads`].
    pub fn start() -> Option<Self> {
        ROUND.try_with(|round| round.borrow_mut().queries_under_way += 1).ok().map(Self)
    }
}

impl Drop for QueryUnderWay {
    fn drop(&mut self) {
        // A scope that has ended has nothing left to count.
        let _ = ROUND.try_with(|round| round.borrow_mut().queries_under_way -= 1);
    }
}
