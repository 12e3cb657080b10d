//! What is true in the stand-in game, and what can be done to it.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use jiff::{SignedDuration, Timestamp};
use muster_shared::game::{Affiliation, CharacterId, OrganisationId};
use muster_shared::values::Secret;
use serde::{Deserialize, Serialize};
use serde_json::Value;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct World {
    pub alliances: BTreeMap<OrganisationId, Alliance>,
    pub corporations: BTreeMap<OrganisationId, Corporation>,
    pub pilots: BTreeMap<CharacterId, Pilot>,
    pub trouble: Trouble,
    /// Whether each refresh swaps the token, as the real SSO may.
    pub swaps_tokens: bool,
    /// Each with the corporation whose pilots get it, oldest first.
    #[serde(default)]
    pub notifications: Vec<(OrganisationId, Value)>,
    /// The alliance's contact list.
    #[serde(default)]
    pub standings: BTreeMap<CharacterId, f32>,
    /// Valid characters that `/universe/names` refuses, as it can in their first hour.
    #[serde(default)]
    pub too_new_to_name: BTreeSet<CharacterId>,
    /// Characters for whose tokens the SSO gives an error that is neither a yes nor a no.
    #[serde(default)]
    pub unanswered_tokens: BTreeSet<CharacterId>,
    /// By refresh token.
    pub(super) grants: HashMap<String, Grant>,
    #[serde(skip)]
    pub(super) caches: Caches,
    /// The route of every call that was made, such as `esi /corporations`.
    #[serde(skip)]
    pub calls: BTreeMap<String, usize>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Alliance {
    pub name: String,
    pub ticker: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Corporation {
    pub name: String,
    pub ticker: String,
    pub alliance: Option<OrganisationId>,
    pub ceo: Option<CharacterId>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Pilot {
    pub name: String,
    pub corporation: OrganisationId,
    pub owner: String,
    pub director: bool,
    pub quirk: Option<Quirk>,
}

/// The three ways in which ESI may treat an id that it cannot resolve.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Quirk {
    RowMissing,
    CallFails400,
    CallFails404,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Trouble {
    #[default]
    None,
    Outage,
    RateLimited,
    /// ESI's routes without a token answer 429, from the rate limit of Muster's IP address.
    PublicRateLimited,
    Garbled,
    /// The SSO calls every refresh token invalid, and takes them again afterwards.
    TokensRejected,
    /// The SSO refuses the application's own credentials.
    ClientRejected,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Grant {
    pub character: CharacterId,
    pub scopes: Vec<String>,
}

#[derive(Clone, Default)]
pub(super) struct Caches {
    pub affiliations: Cache<CharacterId, Affiliation>,
    pub documents: Cache<OrganisationId, String>,
    pub roles: Cache<CharacterId, bool>,
    pub notifications: Cache<CharacterId, Vec<Value>>,
    /// What each character has spent of that route's rate limit, and when.
    pub notification_tokens: HashMap<CharacterId, Vec<(u32, Timestamp)>>,
    pub contacts: Cache<OrganisationId, Vec<Value>>,
    pub members: Cache<OrganisationId, Vec<CharacterId>>,
    pub access_tokens: HashMap<String, (Grant, Timestamp)>,
    pub codes: HashMap<String, (Grant, Timestamp)>,
    /// The minute of the error limit, and the errors in it.
    pub errors: (i64, i64),
}

#[derive(Clone)]
pub(super) struct Cache<K, V>(BTreeMap<K, (V, Timestamp)>);

impl<K, V> Default for Cache<K, V> {
    fn default() -> Self {
        Self(BTreeMap::new())
    }
}

impl<K: Ord, V: Clone> Cache<K, V> {
    /// The cached value and its expiry. `current` takes its place once `lifetime` has passed.
    pub fn answer(&mut self, key: K, current: V, lifetime: SignedDuration) -> (V, Timestamp) {
        let now = Timestamp::now();
        let fresh = (current, now + lifetime);
        let cached = self.0.entry(key).or_insert(fresh.clone());
        if cached.1 <= now {
            *cached = fresh;
        }
        cached.clone()
    }
}

impl World {
    pub fn add_alliance(&mut self, name: &str, ticker: &str) -> OrganisationId {
        let id = OrganisationId(99_100_001 + self.alliances.len() as i64);
        self.alliances.insert(id, Alliance { name: name.into(), ticker: ticker.into() });
        id
    }

    pub fn add_corporation(
        &mut self,
        name: &str,
        ticker: &str,
        alliance: Option<OrganisationId>,
    ) -> OrganisationId {
        let id = OrganisationId(98_100_001 + self.corporations.len() as i64);
        self.put_corporation(id, name, ticker, alliance);
        id
    }

    pub fn put_corporation(
        &mut self,
        id: OrganisationId,
        name: &str,
        ticker: &str,
        alliance: Option<OrganisationId>,
    ) {
        let corporation =
            Corporation { name: name.into(), ticker: ticker.into(), alliance, ceo: None };
        self.corporations.insert(id, corporation);
    }

    pub fn add_pilot(&mut self, name: &str, corporation: OrganisationId) -> CharacterId {
        let id = CharacterId(2_150_000_001 + self.pilots.len() as i64);
        self.pilots.insert(
            id,
            Pilot {
                name: name.into(),
                corporation,
                owner: random_text(),
                director: false,
                quirk: None,
            },
        );
        id
    }

    /// Of its own corporation. False if that is one of the game's.
    pub fn appoint_ceo(&mut self, id: CharacterId) -> bool {
        let home =
            self.pilots.get(&id).map(|pilot| pilot.corporation).filter(|home| !home.is_npc());
        home.and_then(|home| self.corporations.get_mut(&home))
            .map(|home| home.ceo = Some(id))
            .is_some()
    }

    pub fn set_director(&mut self, id: CharacterId, director: bool) {
        if let Some(pilot) = self.pilots.get_mut(&id) {
            pilot.director = director;
        }
    }

    pub fn affiliation(&self, id: CharacterId) -> Option<Affiliation> {
        let corporation_id = self.pilots.get(&id)?.corporation;
        let alliance_id = self.corporations.get(&corporation_id)?.alliance;
        Some(Affiliation { character_id: id, corporation_id, alliance_id })
    }

    pub fn move_pilot(&mut self, id: CharacterId, to: OrganisationId) {
        if let Some(pilot) = self.pilots.get_mut(&id) {
            pilot.director &= pilot.corporation == to;
            pilot.corporation = to;
        }
        for (_, left) in self.corporations.iter_mut().filter(|(other, _)| **other != to) {
            left.ceo.take_if(|ceo| *ceo == id);
        }
    }

    pub fn sell(&mut self, id: CharacterId) {
        if let Some(pilot) = self.pilots.get_mut(&id) {
            pilot.owner = random_text();
        }
        self.revoke(id);
    }

    pub fn delete(&mut self, id: CharacterId) {
        self.move_pilot(id, OrganisationId::DOOMHEIM);
        self.revoke(id);
    }

    pub fn revoke(&mut self, id: CharacterId) {
        self.grants.retain(|_, grant| grant.character != id);
    }

    /// Gives the refresh token of a new grant.
    pub fn grant(&mut self, character: CharacterId, scopes: Vec<String>) -> String {
        let token = random_text();
        self.grants.insert(token.clone(), Grant { character, scopes });
        token
    }

    pub fn refresh_tokens(&self) -> impl Iterator<Item = (&str, CharacterId)> {
        self.grants.iter().map(|(token, grant)| (token.as_str(), grant.character))
    }

    pub fn expire_caches(&mut self) {
        self.caches = Caches { codes: std::mem::take(&mut self.caches.codes), ..Caches::default() };
    }

    /// Those of notifications and contacts, which last minutes. The hour of the others runs on.
    pub fn expire_short_caches(&mut self) {
        let Caches { notifications, notification_tokens, contacts, .. } = &mut self.caches;
        (*notifications, *notification_tokens, *contacts) = Default::default();
    }

    pub(super) fn count_call(&mut self, route: String) {
        *self.calls.entry(route).or_default() += 1;
    }
}

pub(super) fn random_text() -> String {
    Secret::random().expose().to_owned()
}
