use std::collections::HashMap;
use std::fmt::Display;
use std::marker::PhantomData;

use anyhow::{Context as _, anyhow};
use aws_sdk_dynamodb::types::AttributeValue;
use jiff::Timestamp;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::Result;

pub(super) type Attributes = HashMap<String, AttributeValue>;

/// The names that the store adds beside an item's own fields.
pub mod attribute {
    pub const PARTITION: &str = "pk";
    pub const SORT: &str = "sk";
    pub const FORMAT: &str = "format";
    pub const REVISION: &str = "revision";
    pub const TTL: &str = "ttl";
    /// On an event that came from a backup.
    pub const RESTORED: &str = "restored";
    /// The partition key of the one secondary index, and that index's name.
    pub const LISTING: &str = "listing";
    pub const LISTING_ORDER: &str = "listing_order";
}

/// Something that is stored in the table.
pub trait Item: Serialize + DeserializeOwned {
    /// The start of its partition keys. IAM grants access by it.
    const KIND: &'static str;
    const FORMAT: u32 = 1;
    const IN_BACKUP: InBackup = InBackup::Restored;

    fn key(&self) -> Key<Self>;

    /// When DynamoDB may delete it.
    fn discard_at(&self) -> Option<Timestamp> {
        None
    }

    fn listing(&self) -> Option<Listing> {
        None
    }
}

/// What a backup and a restore do with a kind of item.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum InBackup {
    Restored,
    /// Of no use without its sealed part, which opens in no other installation.
    Sealed,
    /// A restore keeps the later ones too: they tell of something that it does not undo.
    Outlasting,
    /// A login, a code or a lock. Restored, it would undo a logout, or work a second time.
    LeftOut,
}

/// An item that may be written without an audit event: a counter, a cache, a receipt.
pub trait Bookkeeping: Item {}

/// An item's place in the secondary index, which serves lists and never a decision.
pub struct Listing {
    pub name: String,
    pub order: String,
}

pub struct Key<T> {
    pub(super) partition: String,
    pub(super) sort: String,
    item: PhantomData<fn() -> T>,
}

impl<T: Item> Key<T> {
    pub fn new(partition: impl Display, sort: impl Display) -> Self {
        let partition = format!("{}#{partition}", T::KIND);
        Self { partition, sort: sort.to_string(), item: PhantomData }
    }

    /// For a kind whose items each have a partition of their own.
    pub fn of(id: impl Display) -> Self {
        Self::new(id, "-")
    }

    /// For a kind whose items share one partition, so that they can be listed.
    pub fn among(id: impl Display) -> Self {
        Self::new("", id)
    }

    /// The only item of its kind, or the partition that a kind's items share.
    pub fn only() -> Self {
        Self::new("", "-")
    }
}

impl<T> Key<T> {
    pub fn partition(&self) -> &str {
        &self.partition
    }

    pub(super) fn attributes(self) -> Attributes {
        key_attributes([self.partition, self.sort])
    }
}

pub(super) fn key_attributes([partition, sort]: [String; 2]) -> Attributes {
    HashMap::from([
        (attribute::PARTITION.into(), AttributeValue::S(partition)),
        (attribute::SORT.into(), AttributeValue::S(sort)),
    ])
}

pub(super) fn has_key(item: &Attributes, key: &Attributes) -> bool {
    key.iter().all(|(name, value)| item.get(name) == Some(value))
}

impl<T> Clone for Key<T> {
    fn clone(&self) -> Self {
        Self { partition: self.partition.clone(), sort: self.sort.clone(), item: PhantomData }
    }
}

impl<T> PartialEq for Key<T> {
    fn eq(&self, other: &Self) -> bool {
        self.partition == other.partition && self.sort == other.sort
    }
}

/// An item as it was read. A write that names it fails if the item has changed since.
#[derive(Clone, Debug)]
pub struct Stored<T> {
    pub item: T,
    pub(super) revision: String,
}

impl<T> std::ops::Deref for Stored<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.item
    }
}

/// What a write expects to find in its place.
pub(super) enum Expectation {
    Anything,
    Nothing,
    Revision(String),
}

impl<T> From<Option<&Stored<T>>> for Expectation {
    fn from(before: Option<&Stored<T>>) -> Self {
        before.map_or(Self::Nothing, |stored| Self::Revision(stored.revision.clone()))
    }
}

impl Expectation {
    pub fn expression(&self) -> Option<String> {
        match self {
            Self::Anything => None,
            Self::Nothing => Some("attribute_not_exists(pk)".into()),
            Self::Revision(_) => Some("revision = :revision".into()),
        }
    }

    pub fn values(&self) -> Option<Attributes> {
        let Self::Revision(revision) = self else { return None };
        Some(HashMap::from([(":revision".into(), AttributeValue::S(revision.clone()))]))
    }
}

/// Random rather than counted, so that an item deleted and made again never looks unchanged.
fn new_revision() -> String {
    format!("{:016x}", rand::random::<u64>())
}

pub(super) fn encode<T: Item>(item: &T) -> Result<(Attributes, String)> {
    let mut attributes: Attributes = serde_dynamo::to_item(item).context(T::KIND)?;
    let revision = new_revision();
    attributes.extend(item.key().attributes());
    let mut add = |name: &str, value| attributes.insert(name.to_owned(), value);
    add(attribute::FORMAT, AttributeValue::N(T::FORMAT.to_string()));
    add(attribute::REVISION, AttributeValue::S(revision.clone()));
    if let Some(time) = item.discard_at() {
        add(attribute::TTL, AttributeValue::N(time.as_second().to_string()));
    }
    if let Some(listing) = item.listing() {
        add(attribute::LISTING, AttributeValue::S(listing.name));
        add(attribute::LISTING_ORDER, AttributeValue::S(listing.order));
    }
    Ok((attributes, revision))
}

pub(super) fn decode<T: Item>(mut attributes: Attributes) -> Result<Stored<T>> {
    let format = attributes.get(attribute::FORMAT).and_then(|value| value.as_n().ok());
    let format: u32 = format.and_then(|number| number.parse().ok()).context("no format version")?;
    // Writing it back would drop whatever this release does not know of.
    if format > T::FORMAT {
        return Err(anyhow!("{} has format {format}, from a later release", T::KIND).into());
    }
    let Some(AttributeValue::S(revision)) = attributes.remove(attribute::REVISION) else {
        return Err(anyhow!("{} has no revision", T::KIND).into());
    };
    Ok(Stored { item: serde_dynamo::from_item(attributes).context(T::KIND)?, revision })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Account, examples};

    #[test]
    fn an_item_opens_as_it_was_written() {
        let account = examples::pilot();
        let (attributes, revision) = encode(&account).unwrap();
        let stored = decode::<Account>(attributes).unwrap();
        assert_eq!((stored.item, stored.revision), (account, revision));
    }

    #[test]
    fn an_item_from_a_later_release_is_refused() {
        let (mut attributes, _) = encode(&examples::pilot()).unwrap();
        attributes.insert(attribute::FORMAT.into(), AttributeValue::N("99".into()));
        let error = decode::<Account>(attributes).unwrap_err();
        assert_eq!(error.to_string(), "ACCOUNT has format 99, from a later release");
    }
}
