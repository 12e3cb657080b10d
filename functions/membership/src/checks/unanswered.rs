//! The tokens to which the SSO says neither yes nor no. They cost nobody access, so without this
//! list a revoked one could go unnoticed for ever.

use muster_shared::game::CharacterId;
use muster_shared::model::RosterEntry;
use muster_shared::prelude::*;

/// One or two rounds without an answer are ordinary.
const ROUNDS_UNTIL_SHOWN: u32 = 3;

/// Those of one batch.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Unanswered(Vec<UnansweredToken>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct UnansweredToken {
    character_id: CharacterId,
    name: String,
    account: AccountId,
    pub since: Timestamp,
    /// How many checks in a row got no answer.
    rounds: u32,
    /// What happened in the latest.
    cause: String,
}

impl Unanswered {
    pub fn note_answer(&mut self, id: CharacterId) {
        self.0.retain(|token| token.character_id != id);
    }

    pub fn note_failure(&mut self, entry: &RosterEntry, cause: &str, now: Timestamp) {
        let id = entry.character.id;
        match self.0.iter_mut().find(|token| token.character_id == id) {
            Some(known) => {
                known.rounds += 1;
                known.cause = cause.into();
            }
            None => self.0.push(UnansweredToken {
                character_id: id,
                name: entry.character.name.clone(),
                account: entry.account,
                since: now,
                rounds: 1,
                cause: cause.into(),
            }),
        }
    }

    /// Forgets the characters that are no longer checked.
    pub fn keep_only(&mut self, checked: &[&RosterEntry]) {
        self.0.retain(|token| checked.iter().any(|entry| entry.character.id == token.character_id));
    }

    pub fn for_several_rounds(&self) -> impl Iterator<Item = &UnansweredToken> {
        self.0.iter().filter(|token| token.rounds >= ROUNDS_UNTIL_SHOWN)
    }
}

#[cfg(test)]
mod tests {
    use muster_shared::model::examples::{character, time};

    use super::*;

    #[test]
    fn a_token_shows_from_its_third_round_until_it_is_answered_or_gone() {
        let entries = [1, 2]
            .map(|id| RosterEntry { account: AccountId::generate(), character: character(id) });
        let mut unanswered = Unanswered::default();
        for round in 0..3 {
            assert_eq!(unanswered.for_several_rounds().count(), 0);
            entries.iter().for_each(|entry| unanswered.note_failure(entry, "silent", time(round)));
        }
        assert_eq!(
            Vec::from_iter(unanswered.for_several_rounds().map(|it| it.since)),
            [time(0); 2]
        );

        unanswered.note_answer(entries[0].character.id);
        unanswered.keep_only(&[&entries[0]]);
        assert_eq!(unanswered, Unanswered::default());
    }
}
