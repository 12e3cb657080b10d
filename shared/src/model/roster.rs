//! The lists that checks walk, so that they need not read every account.

use std::ops::Range;

use anyhow::Context as _;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::{Account, AccountId, Character, Grant};
use crate::game::CharacterId;
use crate::store::{Bookkeeping, Item, Key};
use crate::{Context, Result};

/// A character's place in the roster. It never moves, so the character stays in one batch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Slot(pub u32);

impl Slot {
    /// The slots in one partition of the roster, and the ids that one affiliation call takes.
    pub const PER_BATCH: u32 = 1000;

    fn key(self) -> Key<RosterEntry> {
        Key::new(self.0 / Self::PER_BATCH, format_args!("{:010}", self.0))
    }
}

/// How many slots have been given out.
#[derive(Serialize, Deserialize)]
pub struct SlotCounter {
    pub count: u32,
}

impl SlotCounter {
    pub async fn take(cx: &Context) -> Result<Slot> {
        let taken = cx.store()?.add(&Self { count: 0 }, 1).await?;
        Ok(Slot((taken - 1).try_into().context("the slots have run out")?))
    }

    pub async fn taken(cx: &Context) -> Result<u32> {
        Ok(cx.store()?.get::<Self>(Key::only()).await?.map_or(0, |counter| counter.count))
    }
}

impl Item for SlotCounter {
    const KIND: &'static str = "SLOTS";

    fn key(&self) -> Key<Self> {
        Key::only()
    }
}

impl Bookkeeping for SlotCounter {}

/// A copy of a character, without its scopes, which would make a batch several times larger.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RosterEntry {
    pub account: AccountId,
    pub character: Character,
}

impl RosterEntry {
    /// The entries in a range of slots, which must lie in one batch.
    pub async fn load(cx: &Context, slots: Range<u32>) -> Result<Vec<Self>> {
        let entries = cx.store()?.range(Slot(slots.start).key(), Slot(slots.end - 1).key()).await?;
        Ok(entries.into_iter().map(|entry| entry.item).collect())
    }

    pub fn of(account: &Account) -> Vec<Self> {
        let owned = account.characters.iter().filter(|character| character.grant != Grant::Sold);
        let entry = |character: &Character| Self {
            account: account.id,
            character: Character { scopes: Vec::new(), ..character.clone() },
        };
        owned.map(entry).collect()
    }
}

impl Item for RosterEntry {
    const KIND: &'static str = "ROSTER";

    fn key(&self) -> Key<Self> {
        self.character.slot.key()
    }
}

/// A grant that the game refuses, and that still counts.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rejection {
    pub account: AccountId,
    pub character: CharacterId,
    pub name: String,
    pub slot: Slot,
    pub since: Timestamp,
}

impl Rejection {
    pub(super) fn of(account: &Account) -> Vec<Self> {
        let rejection = |character: &Character| {
            let Grant::Rejected { since } = character.grant else { return None };
            let (name, slot) = (character.name.clone(), character.slot);
            Some(Self { account: account.id, character: character.id, name, slot, since })
        };
        account.characters.iter().filter_map(rejection).collect()
    }
}

impl Item for Rejection {
    const KIND: &'static str = "REJECTION";

    fn key(&self) -> Key<Self> {
        Key::among(self.character)
    }
}
