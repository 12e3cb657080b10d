//! Several items in one call.

use std::time::Duration;

use anyhow::{Context as _, anyhow};
use aws_sdk_dynamodb::types::{DeleteRequest, KeysAndAttributes, PutRequest, WriteRequest};

use super::calls::SendBoxed;
use super::item::{Attributes, decode, encode, has_key};
use super::{Bookkeeping, Item, Key, Store, Stored};
use crate::{Result, for_each};

const PER_CALL: usize = 25;
const READS_PER_CALL: usize = 100;
const ATTEMPTS: u32 = 7;

impl Store {
    /// Two items of different kinds.
    pub async fn get_both<A: Item, B: Item>(
        &self,
        first: Key<A>,
        second: Key<B>,
    ) -> Result<(Option<Stored<A>>, Option<Stored<B>>)> {
        let first = first.attributes();
        let mut items = self.read_chunk(vec![first.clone(), second.attributes()]).await?;
        let found = items.extract_if(.., |item| has_key(item, &first)).next();
        Ok((found.map(decode).transpose()?, items.pop().map(decode).transpose()?))
    }

    /// Those that exist, in no order. No key may come twice.
    pub async fn get_all<T: Item>(&self, keys: impl IntoIterator<Item = Key<T>>) -> Result<Vec<T>> {
        let keys = Vec::from_iter(keys.into_iter().map(Key::attributes));
        let chunks = for_each(keys.chunks(READS_PER_CALL), |keys| async {
            let found = self.read_chunk(keys.to_vec()).await?;
            found.into_iter().map(|item| Ok(decode(item)?.item)).collect::<Result<Vec<T>>>()
        });
        Ok(chunks.await?.into_iter().flatten().collect())
    }

    /// Like [`Store::get_all`], for a few items of any kinds.
    pub(super) async fn read_all(&self, keys: Vec<Attributes>) -> Result<Vec<Attributes>> {
        let chunks = for_each(keys.chunks(READS_PER_CALL), |keys| self.read_chunk(keys.to_vec()));
        Ok(chunks.await?.into_iter().flatten().collect())
    }

    /// Under load DynamoDB hands back a part of the batch, and the SDK does not send that again.
    async fn read_chunk(&self, mut keys: Vec<Attributes>) -> Result<Vec<Attributes>> {
        let mut items = Vec::new();
        for round in 0..ATTEMPTS {
            let wanted = KeysAndAttributes::builder().consistent_read(true).set_keys(Some(keys));
            let call = self
                .client
                .batch_get_item()
                .request_items(&self.table, wanted.build().context("naming keys")?);
            let reply = call.send_boxed().await.context("reading a batch")?;
            items.extend(reply.responses.into_iter().flatten().flat_map(|(_, found)| found));
            keys = reply
                .unprocessed_keys
                .into_iter()
                .flatten()
                .flat_map(|(_, left)| left.keys)
                .collect();
            if keys.is_empty() {
                return Ok(items);
            }
            tokio::time::sleep(Duration::from_millis(25 << round)).await;
        }
        Err(anyhow!("DynamoDB keeps handing back a batch").into())
    }

    /// Writes over whatever is there. No two items may share a key, and a failure leaves some written.
    pub async fn note_all<T: Bookkeeping>(&self, items: &[T]) -> Result<()> {
        self.write_all(items.iter().map(|item| put(encode(item)?.0)).collect::<Result<_>>()?).await
    }

    pub async fn forget_all<T: Bookkeeping>(
        &self,
        keys: impl IntoIterator<Item = Key<T>>,
    ) -> Result<()> {
        let requests = keys.into_iter().map(|key| delete(key.attributes()));
        self.write_all(requests.collect::<Result<_>>()?).await
    }

    pub(super) async fn write_all(&self, requests: Vec<WriteRequest>) -> Result<()> {
        for chunk in requests.chunks(PER_CALL) {
            self.write_chunk(chunk.to_vec()).await?;
        }
        Ok(())
    }

    async fn write_chunk(&self, mut requests: Vec<WriteRequest>) -> Result<()> {
        for round in 0..ATTEMPTS {
            let call = self.client.batch_write_item().request_items(&self.table, requests);
            let left = call.send_boxed().await.context("writing a batch")?.unprocessed_items;
            requests = left.into_iter().flatten().flat_map(|(_, requests)| requests).collect();
            if requests.is_empty() {
                return Ok(());
            }
            tokio::time::sleep(Duration::from_millis(25 << round)).await;
        }
        Err(anyhow!("DynamoDB keeps handing back a batch").into())
    }
}

pub(super) fn put(item: Attributes) -> Result<WriteRequest> {
    let put = PutRequest::builder().set_item(Some(item)).build().context("naming an item")?;
    Ok(WriteRequest::builder().put_request(put).build())
}

pub(super) fn delete(key: Attributes) -> Result<WriteRequest> {
    let delete = DeleteRequest::builder().set_key(Some(key)).build().context("naming a key")?;
    Ok(WriteRequest::builder().delete_request(delete).build())
}
