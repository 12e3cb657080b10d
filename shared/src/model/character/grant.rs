//! What a check of the grant decides. Each rule gives the fact that it changed, if any.

use jiff::Timestamp;

use super::{Character, Grant};
use crate::game::Identity;
use crate::model::Fact;

impl Character {
    /// The SSO has named the character's owner. Another one means a sale, which nothing delays.
    pub fn meet_owner(&mut self, owner: &str) -> Option<Fact> {
        (self.owner != owner && self.grant != Grant::Sold).then(|| {
            self.grant = Grant::Sold;
            Fact::CharacterSold { character: self.name.clone() }
        })
    }

    /// The SSO has refreshed the token.
    pub fn accept_grant(&mut self, identity: &Identity) -> Option<Fact> {
        if self.owner != identity.owner || !self.has_token() {
            return self.meet_owner(&identity.owner);
        }
        let was_rejected = std::mem::replace(&mut self.grant, Grant::Good) != Grant::Good;
        let previous = std::mem::replace(&mut self.name, identity.name.clone());
        let character = self.name.clone();
        if previous != character {
            return Some(Fact::CharacterRenamed { character, previous });
        }
        was_rejected.then_some(Fact::GrantAccepted { character })
    }

    /// The SSO has refused the token.
    pub fn reject_grant(&mut self, now: Timestamp) -> Option<Fact> {
        (self.grant == Grant::Good).then(|| {
            self.grant = Grant::Rejected { since: now };
            Fact::GrantRejected { character: self.name.clone() }
        })
    }

    /// The rejection of this time takes effect, unless the grant was repaired meanwhile.
    pub fn end_grant(&mut self, since: Timestamp) -> Option<Fact> {
        (self.grant == Grant::Rejected { since }).then(|| {
            self.grant = Grant::Dead;
            Fact::GrantEnded { character: self.name.clone() }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Fault;
    use crate::model::examples::{character, time};

    fn refreshed(pilot: &Character) -> Identity {
        let Character { id, name, owner, scopes, .. } = pilot.clone();
        Identity { id, name, owner, scopes }
    }

    #[test]
    fn a_working_token_changes_nothing() {
        let mut pilot = character(1);
        assert_eq!(pilot.accept_grant(&refreshed(&pilot)), None);
        assert_eq!(pilot, character(1));
    }

    #[test]
    fn a_token_that_names_a_new_owner_is_a_sale() {
        let mut pilot = character(1);
        pilot.accept_grant(&Identity { owner: "buyer".into(), ..refreshed(&pilot) });
        assert_eq!(pilot.fault(), Some(Fault::Sold));
    }

    #[test]
    fn a_rejection_counts_only_once_it_is_ended() {
        let mut pilot = character(1);
        pilot.reject_grant(time(1));
        assert_eq!((pilot.reject_grant(time(2)), pilot.fault()), (None, None));
        pilot.end_grant(time(1));
        assert_eq!(pilot.fault(), Some(Fault::GrantRevoked));
    }

    #[test]
    fn a_verdict_does_not_reach_a_grant_that_recovered() {
        let mut pilot = character(1);
        pilot.reject_grant(time(1));
        pilot.accept_grant(&refreshed(&pilot));
        assert_eq!((pilot.end_grant(time(1)), pilot.fault()), (None, None));
    }
}
