//! Names for the ids in notifications. One that the game does not give holds no alert back.

use std::collections::{BTreeSet, HashMap};

use muster_shared::game::{Esi, Place, if_answered};
use muster_shared::prelude::*;
use muster_shared::store::Bookkeeping;
use muster_shared::values::Secret;

use super::{Details, Reading};

/// A long backlog must not spend the error budget. The newest get their names.
const MOST_PLACES: usize = 10;
const MOST_IDS: usize = 2000;

#[derive(Default)]
pub struct Names(pub HashMap<i64, String>);

/// A destroyed structure can no longer be asked for, so its name is kept from earlier.
#[derive(Serialize, Deserialize)]
struct PlaceName {
    id: i64,
    name: Option<String>,
    asked_at: Timestamp,
}

#[derive(Deserialize)]
struct Named {
    id: i64,
    name: String,
}

impl Names {
    pub const NEEDS: Need = Need::All(&[Esi::NEEDS, Need::edit::<PlaceName>()]);

    /// Takes the readings oldest first.
    pub async fn find(
        cx: &Context,
        readings: &[Reading],
        token: &Secret,
        reads_structures: bool,
    ) -> Result<Self> {
        let details = || readings.iter().rev().filter_map(|reading| reading.details.as_ref());
        let ids = details().flat_map(|details| details.things().chain(details.parties()));
        let ids = BTreeSet::from_iter(ids.take(MOST_IDS));
        let found = if_answered(cx.esi()?.names::<Named>(&ids).await)?.into_iter().flatten();
        let mut names = Self(found.map(|one| (one.id, one.name)).collect());
        let mut seen = BTreeSet::new();
        let places = details().filter_map(Details::place).filter(|&place| seen.insert(place));
        let named = for_each(places.take(MOST_PLACES), async |place| {
            let may_ask = reads_structures || !matches!(place, Place::Structure(_));
            let name = place_name(cx, place, may_ask.then_some(token)).await?;
            Ok(name.map(|name| (place.id(), name)))
        });
        names.0.extend(named.await?.into_iter().flatten());
        Ok(names)
    }

    pub fn get(&self, id: Option<i64>) -> Option<&str> {
        self.0.get(&id?).map(String::as_str)
    }
}

async fn place_name(cx: &Context, place: Place, token: Option<&Secret>) -> Result<Option<String>> {
    let known = cx.store()?.get::<PlaceName>(Key::of(place.id())).await?;
    let earlier = known.as_ref().and_then(|known| known.name.clone());
    let is_fresh = known.as_ref().is_some_and(|known| cx.now() < known.asked_at + Esi::CACHE_TIME);
    let Some(token) = token.filter(|_| !is_fresh) else { return Ok(earlier) };
    let name = if_answered(cx.esi()?.place_name(place, token).await)?.or(earlier);
    let noted = PlaceName { id: place.id(), name: name.clone(), asked_at: cx.now() };
    cx.store()?.try_note(known.as_ref(), noted).await?;
    Ok(name)
}

impl Item for PlaceName {
    const KIND: &'static str = "PLACE_NAME";

    fn key(&self) -> Key<Self> {
        Key::of(self.id)
    }

    fn discard_at(&self) -> Option<Timestamp> {
        Some(self.asked_at + SignedDuration::from_hours(366 * 24))
    }
}

impl Bookkeeping for PlaceName {}
