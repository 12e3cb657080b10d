//! Asks where characters are, and writes only those for which that is news.

use std::collections::{BTreeSet, HashMap};

use muster_shared::game::{
    Affiliation, CharacterId, CorporationRecord, Esi, GameError, GameResult, OrganisationId,
    if_answered,
};
use muster_shared::model::{Admission, Character, Organisation, Presence, RosterEntry, Sighting};
use muster_shared::prelude::*;
use rand::seq::SliceRandom;

use super::ceos;
use super::check::Success;

pub const NEEDS: Need = Need::All(&[Esi::CORPORATIONS, Account::EDIT_CHARACTERS, ceos::NEEDS]);

/// What to do about characters that the game leaves out of its answer.
#[derive(Clone, Copy)]
pub enum Gaps {
    /// Mark them, as confirmed no later than their part's last success.
    Since(Option<Timestamp>),
    /// Leave that to the schedule, which knows when they were last confirmed.
    Ignore,
}

pub async fn check(
    cx: &Context,
    entries: &[RosterEntry],
    admission: &Admission,
    gaps: Gaps,
) -> GameResult<Success> {
    let (esi, at) = (cx.esi()?, cx.now());
    if entries.is_empty() {
        return Ok(Success {
            at,
            due_at: at + Esi::CACHE_TIME,
            characters: 0,
            oldest: None,
            asked_roles: false,
        });
    }
    let [usual, suspects] = groups(entries);
    let answer = esi.affiliations(&[&usual, &suspects]).await?;
    if answer.value.is_empty() {
        // Then no character is to blame.
        return Err(GameError::unavailable("ESI answered for none of the characters"));
    }
    let rows: HashMap<_, _> = answer.value.iter().map(|row| (row.character_id, row)).collect();
    let (corporations, ours) = name_corporations(&esi, entries, &answer.value, admission).await?;

    let observe = |character: &mut Character| {
        let row = match (rows.get(&character.id), gaps) {
            (Some(row), _) => row,
            (None, Gaps::Since(last_success)) => return character.miss(last_success),
            (None, Gaps::Ignore) => return None,
        };
        let corporation = corporations.get(&row.corporation_id).cloned();
        let corporation = corporation.unwrap_or(Organisation::unnamed(row.corporation_id));
        character.sight(&Sighting { corporation, alliance: row.alliance_id, at }, admission)
    };
    apply(cx, entries, observe).await?;
    ceos::follow(cx, &ours, entries).await?;

    let confirmed_at = |RosterEntry { character, .. }: &RosterEntry| match gaps {
        Gaps::Since(last) if !rows.contains_key(&character.id) => character.confirmed_at(last),
        _ => at,
    };
    let oldest = entries.iter().map(confirmed_at).min();
    Ok(Success {
        at,
        due_at: answer.expires_at,
        characters: entries.len(),
        oldest,
        asked_roles: false,
    })
}

/// Tries a rule on each entry's copy, and reads and writes an account only if the rule has news.
/// Gives the number of those.
pub async fn apply(
    cx: &Context,
    entries: &[RosterEntry],
    rule: impl Fn(&mut Character) -> Option<Fact>,
) -> Result<usize> {
    let changed = entries.iter().filter(|entry| rule(&mut entry.character.clone()).is_some());
    let edit =
        |entry: &RosterEntry| Account::edit_character(cx, entry.account, entry.character.id, &rule);
    Ok(for_each(changed, edit).await?.len())
}

/// Those that got no answer last time are asked for apart, so that they spoil no later call.
fn groups(entries: &[RosterEntry]) -> [Vec<CharacterId>; 2] {
    let ids = |unanswered| {
        let characters = entries.iter().map(|entry| &entry.character);
        characters.filter(|c| c.unanswered == unanswered).map(|c| c.id).collect::<Vec<_>>()
    };
    let mut suspects = ids(true);
    // The search is cut off at some point, so its order must not leave out the same ones each time.
    suspects.shuffle(&mut rand::rng());
    [ids(false), suspects]
}

/// Our corporations take a call each, for their tickers and CEOs. All others together take one, for their
/// names. A name that the game does not give delays nothing.
async fn name_corporations(
    esi: &Esi,
    entries: &[RosterEntry],
    rows: &[Affiliation],
    admission: &Admission,
) -> Result<(HashMap<OrganisationId, Organisation>, Vec<CorporationRecord>)> {
    let known = entries.iter().map(|entry| &entry.character.corporation);
    let mut named: HashMap<_, _> =
        known.filter(|known| known.name.is_some()).map(|known| (known.id, known.clone())).collect();
    let (mut ours, mut foreign) = (BTreeSet::new(), BTreeSet::new());
    for row in rows {
        if admission.judge(row.corporation_id, row.alliance_id) == Presence::Inside {
            ours.insert(row.corporation_id);
        } else if !named.contains_key(&row.corporation_id) {
            foreign.insert(row.corporation_id);
        }
    }

    let records = esi.corporations(&ours).await?;
    named.extend(records.iter().map(|record| (record.id, record.organisation())));
    let names = if_answered(esi.names::<Organisation>(&foreign).await)?;
    named.extend(names.into_iter().flatten().map(|found| (found.id, found)));
    Ok((named, records))
}
