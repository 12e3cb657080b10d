use std::time::Duration;

use anyhow::{Context as _, anyhow};
use aws_sdk_dynamodb::operation::transact_write_items::TransactWriteItemsError;
use aws_sdk_dynamodb::types::{ConditionCheck, Delete, Put, TransactWriteItem};
use jiff::Timestamp;

use super::Store;
use super::calls::SendBoxed;
use super::item::{Attributes, Expectation, Item, Key, Stored, encode};
use crate::model::{Actor, Event, Fact, Person};
use crate::{Error, Result};

const ATTEMPTS: u32 = 8;

/// Writes that happen together or not at all, with the events that tell of them.
pub struct Change {
    actor: Actor,
    at: Timestamp,
    writes: Vec<(Write, Expectation)>,
    events: Vec<Event>,
}

enum Write {
    Put(Result<Attributes>),
    Delete(Attributes),
    Check(Attributes),
}

impl Change {
    pub fn by(actor: Actor, at: Timestamp) -> Self {
        Self { actor, at, writes: Vec::new(), events: Vec::new() }
    }

    pub fn has_events(&self) -> bool {
        !self.events.is_empty()
    }

    pub fn actor(&self) -> &Actor {
        &self.actor
    }

    pub fn at(&self) -> Timestamp {
        self.at
    }

    /// Records something that happened to a person.
    pub fn record(&mut self, subject: Person, fact: Fact) {
        self.events.push(Event::new(self.at, self.actor.clone(), Some(subject), fact));
    }

    /// Records something that concerns the whole installation.
    pub fn announce(&mut self, fact: Fact) {
        self.events.push(Event::new(self.at, self.actor.clone(), None, fact));
    }

    /// Writes an item, if its place is still as it was read: holding `before`, or empty.
    pub fn write<T: Item>(&mut self, before: Option<&Stored<T>>, item: &T) {
        self.put(item, before.into());
    }

    pub fn create<T: Item>(&mut self, item: &T) {
        self.put(item, Expectation::Nothing);
    }

    pub fn overwrite<T: Item>(&mut self, item: &T) {
        self.put(item, Expectation::Anything);
    }

    /// Deletes an item, if it is still as it was read.
    pub fn delete<T: Item>(&mut self, stored: &Stored<T>) {
        self.writes.push((Write::Delete(stored.key().attributes()), Some(stored).into()));
    }

    /// Deletes whatever has this key.
    pub fn discard<T: Item>(&mut self, key: Key<T>) {
        self.writes.push((Write::Delete(key.attributes()), Expectation::Anything));
    }

    /// Lets the change fail unless this item is still as it was read.
    pub fn rely_on<T: Item>(&mut self, stored: &Stored<T>) {
        self.writes.push((Write::Check(stored.key().attributes()), Some(stored).into()));
    }

    /// Turns one set of derived items into another. A new item must find its place empty.
    pub fn sync<T: Item + PartialEq>(&mut self, before: &[T], after: &[T]) {
        for item in after {
            match before.iter().find(|old| old.key() == item.key()) {
                None => self.create(item),
                Some(old) if old != item => self.overwrite(item),
                Some(_) => {}
            }
        }
        for old in before.iter().filter(|old| after.iter().all(|new| new.key() != old.key())) {
            self.discard(old.key());
        }
    }

    fn put<T: Item>(&mut self, item: &T, expectation: Expectation) {
        let attributes = encode(item).map(|(attributes, _)| attributes);
        self.writes.push((Write::Put(attributes), expectation));
    }
}

impl Store {
    /// Fails with [`Error::Conflict`] if anything that the change expects is no longer so.
    pub async fn commit(&self, mut change: Change) -> Result<()> {
        match (change.writes.is_empty(), change.events.is_empty()) {
            (true, true) => return Ok(()),
            (false, true) => return Err(anyhow!("a change must record an event").into()),
            (_, false) => {}
        }
        for event in std::mem::take(&mut change.events) {
            change.create(&event);
        }
        let items = change.writes.into_iter().map(|(write, expects)| self.item(write, &expects));
        let items = items.collect::<Result<_>>()?;
        let reply =
            self.client.transact_write_items().set_transact_items(Some(items)).send_boxed().await;
        match reply.map_err(|error| error.into_service_error()) {
            Ok(_) => Ok(()),
            Err(error) if is_worth_retrying(&error) => Err(Error::Conflict),
            Err(error) => Err(anyhow::Error::new(error).context("committing a change").into()),
        }
    }

    /// Edits the only item of its kind, or its default, and records the fact that `edit` gives.
    pub async fn edit_only<T: Item + Clone + Default>(
        &self,
        actor: Actor,
        edit: impl Fn(&mut T) -> Result<Fact>,
    ) -> Result<()> {
        retry_on_conflict(|| async {
            let mut change = Change::by(actor.clone(), Timestamp::now());
            let fact = self.stage_only(&mut change, &edit).await?;
            change.announce(fact);
            self.commit(change).await
        })
        .await
    }

    /// Adds an edit of the only item of its kind, or of its default, to a change.
    pub async fn stage_only<T: Item + Clone + Default, R>(
        &self,
        change: &mut Change,
        edit: impl FnOnce(&mut T) -> Result<R>,
    ) -> Result<R> {
        let before = self.get::<T>(Key::only()).await?;
        let mut item = before.as_deref().cloned().unwrap_or_default();
        let outcome = edit(&mut item)?;
        change.write(before.as_ref(), &item);
        Ok(outcome)
    }

    fn item(&self, write: Write, expectation: &Expectation) -> Result<TransactWriteItem> {
        // The SDK's three builders share these methods, but no trait.
        macro_rules! build {
            ($builder:expr) => {
                $builder
                    .table_name(&self.table)
                    .set_condition_expression(expectation.expression())
                    .set_expression_attribute_values(expectation.values())
                    .build()
                    .context("building a write")?
            };
        }
        let item = TransactWriteItem::builder();
        let item = match write {
            Write::Put(attributes) => item.put(build!(Put::builder().set_item(Some(attributes?)))),
            Write::Delete(key) => item.delete(build!(Delete::builder().set_key(Some(key)))),
            Write::Check(key) => {
                item.condition_check(build!(ConditionCheck::builder().set_key(Some(key))))
            }
        };
        Ok(item.build())
    }
}

/// The SDK never retries a cancelled transaction by itself, not even for throttling.
fn is_worth_retrying(error: &TransactWriteItemsError) -> bool {
    let TransactWriteItemsError::TransactionCanceledException(cancelled) = error else {
        return false;
    };
    cancelled.cancellation_reasons().iter().any(|reason| {
        matches!(
            reason.code(),
            Some(
                "ConditionalCheckFailed"
                    | "TransactionConflict"
                    | "ThrottlingError"
                    | "ProvisionedThroughputExceeded"
            )
        )
    })
}

/// Runs "read, decide, commit" again when another writer came first.
pub async fn retry_on_conflict<T, F>(mut attempt: impl FnMut() -> F) -> Result<T>
where
    F: Future<Output = Result<T>>,
{
    for round in 1..ATTEMPTS {
        match attempt().await {
            Err(Error::Conflict) => {
                let pause = rand::random_range(0..10 << round);
                tokio::time::sleep(Duration::from_millis(pause)).await;
            }
            outcome => return outcome,
        }
    }
    attempt().await
}

#[cfg(test)]
mod tests {
    use aws_sdk_dynamodb::types::CancellationReason;
    use aws_sdk_dynamodb::types::error::TransactionCanceledException;

    use super::*;

    fn cancelled_for(code: &str) -> TransactWriteItemsError {
        let reasons = ["None", code].map(|code| CancellationReason::builder().code(code).build());
        let error =
            TransactionCanceledException::builder().set_cancellation_reasons(Some(reasons.into()));
        TransactWriteItemsError::TransactionCanceledException(error.build())
    }

    #[test]
    fn contention_is_retried_and_a_malformed_write_is_not() {
        assert!(is_worth_retrying(&cancelled_for("TransactionConflict")));
        assert!(is_worth_retrying(&cancelled_for("ThrottlingError")));
        assert!(!is_worth_retrying(&cancelled_for("ValidationError")));
    }
}
