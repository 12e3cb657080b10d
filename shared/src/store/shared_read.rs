//! Lets independent pieces of work share one call to DynamoDB.

use std::cell::RefCell;

use tokio::sync::oneshot;

use super::Store;
use super::item::{Attributes, has_key};

/// A read that waits for the shared call.
struct WaitingRead {
    key: Attributes,
    reply: oneshot::Sender<Option<Attributes>>,
}

tokio::task_local! {
    /// `None` once the shared call has started.
    static WAITING: RefCell<Option<Vec<WaitingRead>>>;
}

impl Store {
    /// Runs `work`. Each [`Store::get`] that it starts before it first waits goes into one batch.
    ///
    /// A call costs far more processor time than an item does. This lets each area read its own
    /// items for a page that shows many areas, without knowing of the others.
    pub async fn sharing_first_reads<F: Future>(&self, work: F) -> F::Output {
        // `join` polls in order, so `work` has asked for its items when the call starts.
        let both = futures::future::join(work, self.read_for_the_waiting());
        WAITING.scope(RefCell::new(Some(Vec::new())), both).await.0
    }

    async fn read_for_the_waiting(&self) {
        let waiting = WAITING.with(RefCell::take).unwrap_or_default();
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

/// Adds a key to the shared call, if there is one that has not started yet.
pub(super) fn join(key: &Attributes) -> Option<oneshot::Receiver<Option<Attributes>>> {
    let add = |waiting: &RefCell<Option<Vec<WaitingRead>>>| {
        let (reply, item) = oneshot::channel();
        waiting.borrow_mut().as_mut()?.push(WaitingRead { key: key.clone(), reply });
        Some(item)
    };
    WAITING.try_with(add).ok().flatten()
}
