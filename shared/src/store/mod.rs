//! Typed access to the one DynamoDB table. Every read of the table is consistent.

mod bulk;
mod calls;
mod change;
mod counters;
mod item;
mod page;
mod raw;
mod shared_read;

use std::time::Duration;

use anyhow::Context as _;
use aws_config::SdkConfig;
use aws_sdk_dynamodb::error::ProvideErrorMetadata;
use aws_sdk_dynamodb::types::AttributeValue;
pub use change::{Change, retry_on_conflict};
pub use counters::Addition;
pub use item::{Bookkeeping, InBackup, Item, Key, Listing, Stored, attribute};
pub use page::{Cursor, Page, Search, SearchQuery};
pub use raw::{ItemKind, RawItem};

use self::calls::SendBoxed;
use self::item::{Attributes, Expectation, decode, encode, key_attributes};
use crate::{Error, Result};

/// The SDK takes some ten times the memory that an item has on the wire.
const WALK_STEP: i32 = 500;
/// Lambda allows a function ten seconds to start.
const WARM_UP_TIMEOUT: Duration = Duration::from_secs(2);

#[derive(Clone)]
pub struct Store {
    client: aws_sdk_dynamodb::Client,
    table: String,
}

impl Store {
    pub(crate) fn new(aws: &SdkConfig, table: &str) -> Self {
        Self { client: aws_sdk_dynamodb::Client::new(aws), table: table.to_owned() }
    }

    /// An item past its expiry may still be returned: callers compare the time.
    pub async fn get<T: Item>(&self, key: Key<T>) -> Result<Option<Stored<T>>> {
        self.read_item(T::KIND, key.attributes()).await?.map(decode).transpose()
    }

    /// Opens the connection to DynamoDB, by asking for an item of this kind that does not exist.
    pub async fn warm_up(&self, kind: ItemKind) {
        let key = key_attributes([format!("{}#warm-up", kind.name), "-".into()]);
        // If this fails, the first request opens the connection, and reports its own error.
        let _ = tokio::time::timeout(WARM_UP_TIMEOUT, self.read_item(kind.name, key)).await;
    }

    /// The only item of its kind, or its default until one is stored.
    pub async fn only<T: Item + Default>(&self) -> Result<T> {
        Ok(self.get(Key::only()).await?.map(|found| found.item).unwrap_or_default())
    }

    /// All items of the key's partition, in order. For partitions of bounded size, and for workers.
    pub async fn partition<T: Item>(&self, key: Key<T>) -> Result<Vec<Stored<T>>> {
        self.query(self.in_partition(&key)).await
    }

    /// Like [`Store::partition`], for one that is too large to hold in memory.
    pub async fn walk<T: Item>(&self, key: Key<T>, mut visit: impl FnMut(T)) -> Result<()> {
        self.read_pages(self.in_partition(&key).limit(WALK_STEP), |stored| visit(stored.item)).await
    }

    /// The items of one partition from `first` to `last`, both included.
    pub async fn range<T: Item>(&self, first: Key<T>, last: Key<T>) -> Result<Vec<Stored<T>>> {
        let query = self
            .in_partition(&first)
            .key_condition_expression("pk = :pk AND sk BETWEEN :first AND :last")
            .expression_attribute_values(":first", AttributeValue::S(first.sort))
            .expression_attribute_values(":last", AttributeValue::S(last.sort));
        self.query(query).await
    }

    /// Writes an item without an event, if it is still as it was read: `before`, or absent.
    pub async fn note<T: Bookkeeping>(
        &self,
        before: Option<&Stored<T>>,
        item: T,
    ) -> Result<Stored<T>> {
        let (attributes, revision) = encode(&item)?;
        // After a lost reply the SDK sends it again, and must not take its own write for another's.
        let expectation = Expectation::from(before);
        let condition =
            expectation.expression().map(|expected| format!("{expected} OR revision = :own"));
        let put = self
            .client
            .put_item()
            .table_name(&self.table)
            .set_item(Some(attributes))
            .set_condition_expression(condition)
            .set_expression_attribute_values(expectation.values())
            .expression_attribute_values(":own", AttributeValue::S(revision.clone()));
        let attempt = || async {
            match put.clone().send_boxed().await {
                Ok(_) => Ok(true),
                Err(error) if error.code() == Some("ConditionalCheckFailedException") => Ok(false),
                // A transaction holds the item for the moment, which says nothing of what is in it.
                Err(error) if error.code() == Some("TransactionConflictException") => {
                    Err(Error::Conflict)
                }
                Err(error) => Err(anyhow::Error::new(error).context(T::KIND).into()),
            }
        };
        match retry_on_conflict(attempt).await {
            Ok(true) => Ok(Stored { item, revision }),
            Ok(false) => Err(Error::Conflict),
            Err(error) => Err(anyhow::Error::new(error).into()),
        }
    }

    /// Like [`Store::note`], for a writer that yields to another: gives `None` if one came first.
    pub async fn try_note<T: Bookkeeping>(
        &self,
        before: Option<&Stored<T>>,
        item: T,
    ) -> Result<Option<Stored<T>>> {
        match self.note(before, item).await {
            Err(Error::Conflict) => Ok(None),
            outcome => outcome.map(Some),
        }
    }

    /// Replaces an item by what `revise` makes of it. Tries again when another writer came first.
    pub async fn revise<T: Bookkeeping>(
        &self,
        key: Key<T>,
        revise: impl Fn(Option<&T>) -> Result<T>,
    ) -> Result<Stored<T>> {
        retry_on_conflict(|| async {
            let before = self.get(key.clone()).await?;
            self.note(before.as_ref(), revise(before.as_deref())?).await
        })
        .await
    }

    pub async fn forget<T: Bookkeeping>(&self, key: Key<T>) -> Result<()> {
        let request = self.client.delete_item().table_name(&self.table);
        request.set_key(Some(key.attributes())).send_boxed().await.context(T::KIND)?;
        Ok(())
    }

    async fn read_item(&self, kind: &str, key: Attributes) -> Result<Option<Attributes>> {
        if let Some(shared) = shared_read::join(&key)
            && let Ok(item) = shared.await
        {
            return Ok(item);
        }
        let request = self.client.get_item().table_name(&self.table).consistent_read(true);
        let reply = request.set_key(Some(key)).send_boxed().await;
        Ok(reply.with_context(|| format!("reading {kind}"))?.item)
    }

    fn in_partition<T>(&self, key: &Key<T>) -> Query {
        let query = self.client.query().table_name(&self.table).consistent_read(true);
        query
            .key_condition_expression("pk = :pk")
            .expression_attribute_values(":pk", AttributeValue::S(key.partition.clone()))
    }

    async fn query<T: Item>(&self, query: Query) -> Result<Vec<Stored<T>>> {
        let mut all = Vec::new();
        self.read_pages(query, |stored| all.push(stored)).await.map(|()| all)
    }

    async fn read_pages<T: Item>(
        &self,
        query: Query,
        mut take: impl FnMut(Stored<T>),
    ) -> Result<()> {
        let mut start = None;
        loop {
            let (items, next) = query_page(T::KIND, query.clone(), start).await?;
            for item in items {
                take(decode(item)?);
            }
            start = next;
            if start.is_none() {
                return Ok(());
            }
        }
    }
}

/// Gives one page of items, and where the next starts. A page can be empty and still have a successor.
async fn query_page(
    kind: &str,
    query: Query,
    start: Option<Attributes>,
) -> Result<(Vec<Attributes>, Option<Attributes>)> {
    let _under_way = shared_read::QueryUnderWay::start();
    let reply = query.set_exclusive_start_key(start).send_boxed().await;
    let reply = reply.with_context(|| format!("listing {kind}"))?;
    Ok((reply.items.unwrap_or_default(), reply.last_evaluated_key))
}

type Query = aws_sdk_dynamodb::operation::query::builders::QueryFluentBuilder;
