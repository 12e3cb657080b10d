use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use aws_sdk_dynamodb::types::AttributeValue;
use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::item::{Attributes, Item, Key, attribute, decode};
use super::{Query, Store, query_page};
use crate::values::SearchWords;
use crate::{Error, Result};

const PAGE_SIZE: usize = 50;
/// A search reads at most `READS` times `READ_SIZE` items, however long the list is.
const READ_SIZE: i32 = 100;
const READS: usize = 5;
const MAX_CURSOR_LENGTH: usize = 2000;

/// A part of a list. It can be short, or even empty, and still have a successor.
#[derive(Serialize, JsonSchema)]
#[schemars(rename = "{T}Page")]
pub struct Page<T> {
    pub items: Vec<T>,
    /// Send it as `cursor` to get the next page. Null at the end of the list.
    pub next: Option<Cursor>,
}

impl<T> Page<T> {
    pub fn map<U>(self, convert: impl FnMut(T) -> U) -> Page<U> {
        Page { items: self.items.into_iter().map(convert).collect(), next: self.next }
    }
}

/// The `next` of the page before.
#[derive(Serialize, Deserialize, JsonSchema)]
#[schemars(inline, extend("maxLength" = MAX_CURSOR_LENGTH))]
pub struct Cursor(String);

/// The parameters of a list that has nothing but a search box.
#[derive(Deserialize, JsonSchema)]
pub struct SearchQuery {
    #[serde(default)]
    pub search: SearchWords,
    pub cursor: Option<Cursor>,
}

/// Which list to read, and from where.
pub struct Search<T> {
    source: Source<T>,
    ascending: bool,
    bounds: Option<RangeInclusive<String>>,
    cursor: Option<Cursor>,
}

enum Source<T> {
    Partition(Key<T>),
    Listing(String),
}

impl<T: Item> Search<T> {
    pub fn partition(key: Key<T>, cursor: Option<Cursor>) -> Self {
        Self { source: Source::Partition(key), ascending: true, bounds: None, cursor }
    }

    /// Reads the secondary index, which can lag behind the table.
    pub fn listing(name: impl Into<String>, cursor: Option<Cursor>) -> Self {
        Self { source: Source::Listing(name.into()), ascending: true, bounds: None, cursor }
    }

    pub fn newest_first(self) -> Self {
        Self { ascending: false, ..self }
    }

    /// Only the items that sort from `first` to `last`, both included. `first` must not be greater.
    pub fn between(self, first: impl ToString, last: impl ToString) -> Self {
        Self { bounds: Some(first.to_string()..=last.to_string()), ..self }
    }

    /// The attributes that give an item's place. The first names the list, and the second orders it.
    fn position_attributes(&self) -> &'static [&'static str] {
        use attribute::{LISTING, LISTING_ORDER, PARTITION, SORT};
        match self.source {
            Source::Partition(_) => &[PARTITION, SORT],
            Source::Listing(_) => &[LISTING, LISTING_ORDER, PARTITION, SORT],
        }
    }

    fn cursor_at(&self, item: &Attributes) -> Cursor {
        let names = self.position_attributes().iter();
        let position: BTreeMap<_, _> =
            names.filter_map(|&name| Some((name, item.get(name)?.as_s().ok()?))).collect();
        Cursor(BASE64_URL_SAFE_NO_PAD.encode(serde_json::json!(position).to_string()))
    }

    fn position(&self, cursor: &Cursor) -> Option<Attributes> {
        let text = Some(&cursor.0).filter(|text| text.len() <= MAX_CURSOR_LENGTH)?;
        let mut values: BTreeMap<String, String> =
            serde_json::from_slice(&BASE64_URL_SAFE_NO_PAD.decode(text).ok()?).ok()?;
        let list = match &self.source {
            Source::Partition(key) => &key.partition,
            Source::Listing(name) => name,
        };
        let names = self.position_attributes();
        values.get(*names.first()?).filter(|named| *named == list)?;
        let order = values.get(*names.get(1)?)?;
        if self.bounds.as_ref().is_some_and(|bounds| !bounds.contains(order)) {
            return None;
        }
        let take = |&name: &&str| {
            let value = values.remove(name).filter(|value| (1..=1024).contains(&value.len()))?;
            Some((name.to_owned(), AttributeValue::S(value)))
        };
        names.iter().map(take).collect()
    }
}

impl Store {
    pub async fn search<T: Item>(
        &self,
        search: Search<T>,
        matches: impl Fn(&T) -> bool,
    ) -> Result<Page<T>> {
        let foreign = || Error::invalid("invalid_field", "That cursor is not from this list.");
        let start = search.cursor.as_ref().map(|cursor| search.position(cursor));
        let mut start = start.map(|at| at.ok_or_else(|| foreign().on("cursor"))).transpose()?;
        let mut items = Vec::new();
        for _ in 0..READS {
            let (page, next_start) = query_page(T::KIND, self.list(&search), start).await?;
            for attributes in page {
                let next = (items.len() + 1 == PAGE_SIZE).then(|| search.cursor_at(&attributes));
                items.extend(Some(decode::<T>(attributes)?.item).filter(&matches));
                if items.len() == PAGE_SIZE {
                    return Ok(Page { items, next });
                }
            }
            start = next_start;
            if start.is_none() {
                break;
            }
        }
        Ok(Page { items, next: start.map(|position| search.cursor_at(&position)) })
    }

    /// Up to `count` items from the start of a list, without reading the rest.
    pub async fn first<T: Item>(&self, search: Search<T>, count: u8) -> Result<Vec<T>> {
        let query = self.list(&search).limit(count.into());
        let (mut items, mut start) = query_page(T::KIND, query.clone(), None).await?;
        while items.len() < count.into() && start.is_some() {
            let (more, next) = query_page(T::KIND, query.clone(), start).await?;
            items.extend(more);
            start = next;
        }
        items.into_iter().take(count.into()).map(|item| Ok(decode(item)?.item)).collect()
    }

    /// Every page at once. For workers, and for lists of bounded length.
    pub async fn search_all<T: Item>(&self, search: Search<T>) -> Result<Vec<T>> {
        Ok(self.query(self.list(&search)).await?.into_iter().map(|stored| stored.item).collect())
    }

    fn list<T: Item>(&self, search: &Search<T>) -> Query {
        let mut query = match &search.source {
            Source::Partition(key) => self.in_partition(key),
            Source::Listing(name) => self
                .client
                .query()
                .table_name(&self.table)
                .index_name(attribute::LISTING)
                .key_condition_expression("listing = :name")
                .expression_attribute_values(":name", AttributeValue::S(name.clone())),
        };
        if let (Some(bounds), [_, order, ..]) = (&search.bounds, search.position_attributes()) {
            let list = query.get_key_condition_expression().clone().unwrap_or_default();
            query = query
                .key_condition_expression(format!("{list} AND {order} BETWEEN :first AND :last"))
                .expression_attribute_values(":first", AttributeValue::S(bounds.start().clone()))
                .expression_attribute_values(":last", AttributeValue::S(bounds.end().clone()));
        }
        query.scan_index_forward(search.ascending).limit(READ_SIZE)
    }
}
