use std::collections::HashMap;
use std::ops::Range;

use muster_shared::game::{Esi, GameError, GameResult};
use muster_shared::model::{Admission, CheckPolicy, MembershipSettings, Slot, SlotCounter};
use muster_shared::prelude::*;
use muster_shared::store::Bookkeeping;

use super::Unanswered;

/// A check that was queued this long ago and has not finished is taken for lost, and queued again.
const QUEUE_LEASE: SignedDuration = SignedDuration::from_mins(15);
const RETRY_PAUSE: SignedDuration = SignedDuration::from_mins(5);
/// How late a check may be before administrators are told. The daily downtime stays well below it.
const PATIENCE: SignedDuration = SignedDuration::from_hours(2);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Affiliations,
    Grants,
}

/// One worker's share of the roster.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Part {
    pub kind: Kind,
    pub number: u32,
}

/// When a part was checked and is due again. It dates every character in it with one write.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Check {
    pub part: Part,
    pub created_at: Timestamp,
    pub due_at: Timestamp,
    pub queued_at: Option<Timestamp>,
    pub ran_at: Option<Timestamp>,
    pub succeeded_at: Option<Timestamp>,
    /// When the roles were last asked for, which the game caches longer than a grant check may wait.
    pub roles_asked_at: Option<Timestamp>,
    /// Why the last run failed.
    pub trouble: Option<String>,
    /// How many characters the last success covered.
    pub characters: usize,
    /// The oldest confirmation that any of them had after the last success.
    pub oldest: Option<Timestamp>,
    /// The settings by which they were last judged.
    pub admission: Option<Admission>,
    #[serde(default)]
    pub unanswered: Unanswered,
}

/// What a run that succeeded has to tell.
pub(crate) struct Success {
    pub at: Timestamp,
    pub due_at: Timestamp,
    pub characters: usize,
    pub oldest: Option<Timestamp>,
    pub asked_roles: bool,
}

impl Job for Part {
    const WORKER: &str = "run-check";
}

impl Kind {
    /// Affiliations take one call for a whole part, and grants take one for each character.
    fn slots(self) -> u32 {
        match self {
            Self::Affiliations => Slot::PER_BATCH,
            Self::Grants => 100,
        }
    }
}

impl Part {
    pub fn of(kind: Kind, slot: Slot) -> Self {
        Self { kind, number: slot.0 / kind.slots() }
    }

    /// The parts that cover so many slots, affiliations first.
    fn covering(slots: u32) -> impl Iterator<Item = Self> {
        [Kind::Affiliations, Kind::Grants].into_iter().flat_map(move |kind| {
            (0..slots.div_ceil(kind.slots())).map(move |number| Self { kind, number })
        })
    }

    pub fn slots(self) -> Range<u32> {
        self.number * self.kind.slots()..(self.number + 1) * self.kind.slots()
    }

    pub fn key(self) -> Key<Check> {
        let kind = match self.kind {
            Kind::Affiliations => "affiliations",
            Kind::Grants => "grants",
        };
        Key::among(format_args!("{kind}#{:06}", self.number))
    }
}

impl Check {
    pub(crate) const ENSURE: Need = Need::All(&[Need::edit::<Self>(), Need::read::<SlotCounter>()]);

    /// A check for every part of the roster. One that is new is stored, and due at once.
    pub async fn ensure_all(cx: &Context) -> Result<Vec<Stored<Self>>> {
        let store = cx.store()?;
        let stored = store.partition::<Self>(Key::only()).await?;
        let mut stored: HashMap<_, _> = stored.into_iter().map(|c| (c.part, c)).collect();
        let mut checks = Vec::new();
        for part in Part::covering(SlotCounter::taken(cx).await?) {
            let or_new =
                |found: Option<&Self>| Ok(found.cloned().unwrap_or(Self::new(part, cx.now())));
            checks.push(match stored.remove(&part) {
                Some(check) => check,
                None => store.revise(part.key(), or_new).await?,
            });
        }
        Ok(checks)
    }

    /// Makes the checks of one kind due, whenever they last ran.
    pub async fn make_due(cx: &Context, kind: Kind) -> Result<()> {
        let parts = Self::ensure_all(cx).await?.into_iter().map(|check| check.part);
        let now = cx.now();
        let make_due = |part| Self::update(cx, part, move |check| check.due_at = now);
        for_each(parts.filter(|part| part.kind == kind), make_due).await.map(drop)
    }

    pub async fn update(cx: &Context, part: Part, update: impl Fn(&mut Self)) -> Result<()> {
        let revise = |found: Option<&Self>| {
            let mut check = found.cloned().unwrap_or(Self::new(part, cx.now()));
            update(&mut check);
            Ok(check)
        };
        cx.store()?.revise(part.key(), revise).await.map(drop)
    }

    fn new(part: Part, now: Timestamp) -> Self {
        Self {
            part,
            created_at: now,
            due_at: now,
            queued_at: None,
            ran_at: None,
            succeeded_at: None,
            roles_asked_at: None,
            trouble: None,
            characters: 0,
            oldest: None,
            admission: None,
            unanswered: Unanswered::default(),
        }
    }

    pub fn is_running(&self, now: Timestamp) -> bool {
        self.queued_at.is_some_and(|queued| now < queued + QUEUE_LEASE)
    }

    pub(crate) fn roles_are_due(&self, now: Timestamp) -> bool {
        self.roles_asked_at.is_none_or(|asked| asked + Esi::CACHE_TIME <= now)
    }

    pub(crate) fn needs_rejudging(&self, admission: &Admission) -> bool {
        self.part.kind == Kind::Affiliations && self.admission.as_ref() != Some(admission)
    }

    /// A shorter interval holds from the last success, without waiting out the longer one.
    pub(crate) fn next_run(&self, policy: &CheckPolicy) -> Timestamp {
        match (self.part.kind, self.succeeded_at, &self.trouble) {
            (Kind::Grants, Some(last), None) => self.due_at.min(last + policy.grant_interval()),
            _ => self.due_at,
        }
    }

    pub(crate) fn should_be_queued(&self, settings: &MembershipSettings, now: Timestamp) -> bool {
        let due = self.next_run(&settings.checks) <= now;
        !self.is_running(now) && (due || self.needs_rejudging(&settings.admission))
    }

    pub(crate) fn record(&mut self, outcome: &GameResult<Success>, now: Timestamp) {
        self.ran_at = Some(now);
        self.trouble = outcome.as_ref().err().map(ToString::to_string);
        match outcome {
            Ok(success) => {
                if success.asked_roles {
                    self.roles_asked_at = Some(success.at);
                }
                self.succeeded_at = Some(success.at);
                self.due_at = success.due_at;
                self.characters = success.characters;
                self.oldest = success.oldest;
            }
            Err(GameError::Unavailable { until: Some(until), .. }) => self.due_at = *until,
            Err(_) => self.due_at = now + RETRY_PAUSE,
        }
    }

    /// Since when it has not succeeded, if that is too long.
    pub(crate) fn stalled_since(&self, policy: &CheckPolicy, now: Timestamp) -> Option<Timestamp> {
        let interval = match self.part.kind {
            Kind::Affiliations => Esi::CACHE_TIME,
            Kind::Grants => policy.grant_interval(),
        };
        Some(self.succeeded_at.unwrap_or(self.created_at))
            .filter(|&last| last + interval + PATIENCE < now)
    }
}

impl Item for Check {
    const KIND: &'static str = "CHECK";

    fn key(&self) -> Key<Self> {
        self.part.key()
    }
}

impl Bookkeeping for Check {}

#[cfg(test)]
mod tests {
    use muster_shared::model::examples::{admission, seeded, time};
    use proptest::prelude::*;

    use super::*;

    fn settings() -> MembershipSettings {
        MembershipSettings { admission: admission(), checks: CheckPolicy::default() }
    }

    fn checked_at_midnight() -> Check {
        let mut check = Check::new(Part::of(Kind::Affiliations, Slot(0)), time(0));
        let success = Success {
            at: time(0),
            due_at: time(60),
            characters: 1,
            oldest: None,
            asked_roles: false,
        };
        check.record(&Ok(success), time(0));
        Check { admission: Some(admission()), ..check }
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn every_slot_is_in_exactly_one_part_of_each_kind(slots in 1..=50_000u32, pick: prop::sample::Index) {
            let slot = Slot(pick.index(slots as usize) as u32);
            let holding: Vec<_> =
                Part::covering(slots).filter(|part| part.slots().contains(&slot.0)).collect();
            prop_assert_eq!(holding, [Part::of(Kind::Affiliations, slot), Part::of(Kind::Grants, slot)]);
        }
    }

    #[test]
    fn it_is_queued_when_the_cache_has_run_out_or_the_settings_changed() {
        let check = checked_at_midnight();
        assert!(!check.should_be_queued(&settings(), time(59)));
        assert!(check.should_be_queued(&settings(), time(60)));
        assert!(check.should_be_queued(&MembershipSettings::default(), time(1)));
    }

    #[test]
    fn a_lost_job_is_queued_again() {
        let check = Check { queued_at: Some(time(60)), ..checked_at_midnight() };
        assert!(!check.should_be_queued(&settings(), time(74)));
        assert!(check.should_be_queued(&settings(), time(75)));
    }

    #[test]
    fn a_failure_is_retried_and_confirms_nobody() {
        let mut check = checked_at_midnight();
        check.record(&Err(GameError::unavailable("down")), time(60));
        assert_eq!((check.due_at, check.succeeded_at), (time(65), Some(time(0))));
        assert_eq!(check.stalled_since(&CheckPolicy::default(), time(180)), None);
        assert_eq!(check.stalled_since(&CheckPolicy::default(), time(181)), Some(time(0)));
    }
}
