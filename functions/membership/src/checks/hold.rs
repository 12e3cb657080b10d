//! Decides whether rejected grants are the members' doing, or so many that a person should look.

use muster_shared::model::{CheckPolicy, Rejection};
use muster_shared::prelude::*;
use muster_shared::store::Bookkeeping;

/// Fewer rejections than this are never unusual, however small the alliance is.
const FEWEST_HELD: usize = 3;

/// The verdict on every rejection, by its time. So holding or approving 50,000 is one write.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Verdicts {
    judged_through: Timestamp,
    pub hold: Option<Hold>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Hold {
    pub from: Timestamp,
    pub through: Timestamp,
}

impl Verdicts {
    pub fn is_new(&self, rejection: &Rejection) -> bool {
        self.judged_through < rejection.since
    }

    pub fn holds(&self, rejection: &Rejection) -> bool {
        self.hold.is_some_and(|hold| (hold.from..=hold.through).contains(&rejection.since))
    }

    /// Whether the grant stops counting now.
    pub fn ends(&self, rejection: &Rejection, policy: &CheckPolicy, now: Timestamp) -> bool {
        !self.is_new(rejection) && !self.holds(rejection) && rejection.since + policy.grace() <= now
    }

    /// Judges the new rejections, which came from trying `checked` grants.
    pub fn judge(&self, rejections: &[Rejection], checked: usize, policy: &CheckPolicy) -> Self {
        let mut hold = self.hold.filter(|_| rejections.iter().any(|old| self.holds(old)));
        let new = || rejections.iter().filter(|r| self.is_new(r)).map(|rejection| rejection.since);
        let (Some(first), Some(last)) = (new().min(), new().max()) else {
            return Self { hold, ..self.clone() };
        };
        let count = new().count();
        if count >= FEWEST_HELD
            && count * 100 > checked.max(count) * usize::from(policy.hold_percent)
        {
            hold = Some(Hold { from: hold.map_or(first, |open| open.from), through: last });
        }
        Self { judged_through: last, hold }
    }
}

impl Item for Verdicts {
    const KIND: &'static str = "VERDICTS";

    fn key(&self) -> Key<Self> {
        Key::only()
    }
}

/// Only a hold that opens, or that is approved, is news.
impl Bookkeeping for Verdicts {}

#[cfg(test)]
mod tests {
    use muster_shared::game::CharacterId;
    use muster_shared::model::Slot;
    use muster_shared::model::examples::{seeded, time};
    use proptest::prelude::*;

    use super::*;

    fn rejections(count: usize, minute: i64) -> Vec<Rejection> {
        let rejection = Rejection {
            account: AccountId::generate(),
            character: CharacterId(1),
            name: "Ada".into(),
            slot: Slot(0),
            since: time(minute),
        };
        vec![rejection; count]
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn rejections_are_all_held_or_all_end(count in 1..100usize, accepted in 0..900usize) {
            let (policy, rejected) = (CheckPolicy::default(), rejections(count, 5));
            let verdicts = Verdicts::default().judge(&rejected, count + accepted, &policy);
            let unusual = count >= 3 && count as f64 / (count + accepted) as f64 > 0.1;
            prop_assert_eq!(verdicts.holds(&rejected[0]), unusual);
            prop_assert_eq!(verdicts.ends(&rejected[0], &policy, time(5)), !unusual);
        }
    }

    #[test]
    fn nothing_ends_before_it_is_judged() {
        let rejected = rejections(1, 5);
        assert!(!Verdicts::default().ends(&rejected[0], &CheckPolicy::default(), time(999)));
    }

    #[test]
    fn a_later_single_rejection_does_not_wait_behind_a_hold() {
        let (policy, mut rejected) = (CheckPolicy::default(), rejections(50, 5));
        let held = Verdicts::default().judge(&rejected, 100, &policy);
        rejected.extend(rejections(1, 65));
        let verdicts = held.judge(&rejected, 100, &policy);
        assert!(verdicts.holds(&rejected[0]));
        assert!(verdicts.ends(&rejected[50], &policy, time(65)));
    }

    #[test]
    fn a_hold_lifts_when_the_tokens_work_again() {
        let policy = CheckPolicy::default();
        let held = Verdicts::default().judge(&rejections(50, 5), 100, &policy);
        assert_eq!(held.judge(&[], 100, &policy).hold, None);
    }

    #[test]
    fn the_grace_period_counts_from_the_rejection() {
        let policy = CheckPolicy { grace_hours: 2, ..CheckPolicy::default() };
        let rejected = rejections(1, 5);
        let verdicts = Verdicts::default().judge(&rejected, 100, &policy);
        assert!(!verdicts.ends(&rejected[0], &policy, time(124)));
        assert!(verdicts.ends(&rejected[0], &policy, time(125)));
    }
}
