//! Whether a character is a Director of the corporation that Muster has it in.
//!
//! The game's list of roles names no corporation, and it and the affiliation are each cached for an
//! hour. Someone who left and founded a corporation would for that hour look like a Director of
//! ours. So a directorship counts only once both answers have been renewed without a move.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::Character;
use crate::game::Esi;
use crate::model::Fact;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(tag = "state", rename_all = "snake_case")]
pub enum Directorship {
    #[default]
    None,
    /// The roles named it at this time.
    Seen { at: Timestamp },
    /// An affiliation from after that time has the character in the same corporation.
    Placed,
    /// And so do the roles after that.
    Confirmed,
}

impl Character {
    pub fn is_director(&self) -> bool {
        self.directorship == Directorship::Confirmed && self.is_inside() && self.has_token()
    }

    /// Takes in whether the game lists it as a Director. A loss holds at once.
    pub fn see_roles(&mut self, director: bool, now: Timestamp) -> Option<Fact> {
        self.step(match (director && self.is_inside(), self.directorship) {
            (false, _) => Directorship::None,
            (true, Directorship::None) => Directorship::Seen { at: now },
            (true, Directorship::Placed) => Directorship::Confirmed,
            (true, unchanged) => unchanged,
        })
    }

    /// An affiliation, asked for at this time, has shown no move.
    pub(super) fn stay(&mut self, asked_at: Timestamp) -> Option<Fact> {
        match self.directorship {
            Directorship::Seen { at } if at + Esi::CACHE_TIME <= asked_at => {
                self.step(Directorship::Placed)
            }
            _ => None,
        }
    }

    fn step(&mut self, to: Directorship) -> Option<Fact> {
        (std::mem::replace(&mut self.directorship, to) != to)
            .then(|| Fact::DirectorshipChecked { character: self.name.clone(), directorship: to })
    }
}

#[cfg(test)]
mod tests {
    use crate::game::OrganisationId;
    use crate::model::examples::{admission, character, home, time};
    use crate::model::{Character, Organisation, Sighting};

    fn sight(pilot: &mut Character, corporation: Organisation, minute: i64) {
        pilot.sight(
            &Sighting { corporation, alliance: pilot.alliance, at: time(minute) },
            &admission(),
        );
    }

    #[test]
    fn it_takes_an_affiliation_an_hour_later_and_the_roles_once_more() {
        let mut pilot = character(1);
        pilot.see_roles(true, time(0));
        sight(&mut pilot, home(), 59);
        pilot.see_roles(true, time(60));
        assert!(!pilot.is_director());
        sight(&mut pilot, home(), 60);
        pilot.see_roles(true, time(61));
        assert!(pilot.is_director());
        pilot.see_roles(false, time(121));
        assert!(!pilot.is_director());
    }

    #[test]
    fn a_directorship_elsewhere_never_counts_here() {
        let mut pilot = character(1);
        pilot.see_roles(true, time(0));
        sight(&mut pilot, Organisation::unnamed(OrganisationId(98_000_002)), 60);
        pilot.see_roles(true, time(61));
        assert!(!pilot.is_director());
    }
}
