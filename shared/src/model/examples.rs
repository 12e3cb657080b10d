//! Ready-made values for the unit tests of this crate and of the areas.
#![cfg(any(test, feature = "examples"))]
#![allow(clippy::unwrap_used)]

use jiff::{SignedDuration, Timestamp};
use proptest::test_runner::{Config, RngSeed};

use super::{Account, AccountId, Admission, Character, Organisation, Profile, Sighting, Slot};
use crate::game::{CharacterId, Identity, OrganisationId};

const ALLIANCE: OrganisationId = OrganisationId(99_000_001);

/// Makes a property test run the same cases every time.
pub fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// So many minutes into an arbitrary day.
pub fn time(minute: i64) -> Timestamp {
    "2026-01-05T00:00:00Z".parse::<Timestamp>().unwrap() + SignedDuration::from_mins(minute)
}

pub fn home() -> Organisation {
    let id = OrganisationId(98_000_001);
    Organisation { id, name: Some("Home Guard".into()), ticker: Some("HOME".into()) }
}

pub fn admission() -> Admission {
    Admission { alliance: Some(Organisation::unnamed(ALLIANCE)), corporations: Vec::new() }
}

/// A valid character in [`home`].
pub fn character(id: i64) -> Character {
    let identity = Identity {
        id: CharacterId(id),
        name: format!("Pilot {id}"),
        owner: "first owner".into(),
        scopes: vec!["a scope".into()],
    };
    let sighting = Sighting { corporation: home(), alliance: Some(ALLIANCE), at: time(0) };
    Character::new(identity, sighting, &admission(), Slot(id.try_into().unwrap()))
}

/// A member whose main is character 1.
pub fn pilot() -> Account {
    let profile = Profile { name: "Ada".into(), location: None, time_zone: "UTC".into() };
    let email = "ada@example.org".parse().unwrap();
    let mut account = Account::new(AccountId::generate(), email, profile, time(0));
    account.link(character(1)).unwrap();
    account
}
