use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

use crate::operation::Need;
use crate::store::{Bookkeeping, Item, Key};
use crate::values::Digest;
use crate::{Context, Error, Result};

/// How often something may be done, in any window of time.
#[derive(Clone, Copy)]
pub struct Allowance {
    pub name: &'static str,
    pub times: usize,
    pub per: SignedDuration,
}

#[derive(Serialize, Deserialize)]
struct Usage {
    id: Digest,
    /// When each use stops counting.
    uses: Vec<Timestamp>,
}

/// The uses in one fixed window. It shares the kind of [`Usage`].
#[derive(Serialize, Deserialize)]
struct Window {
    id: Digest,
    ends_at: Timestamp,
    count: i64,
}

impl Allowance {
    pub const SPEND: Need = Need::edit::<Usage>();

    /// Counts one use against `subject`, or refuses and says how long to wait.
    pub async fn spend(self, cx: &Context, subject: impl std::fmt::Display) -> Result<()> {
        let id = Digest::of(format!("{}/{subject}", self.name));
        let spend = |usage: Option<&Usage>| {
            let uses = self.admit(usage.map_or(&[], |usage| &usage.uses), cx.now())?;
            Ok(Usage { id: id.clone(), uses })
        };
        cx.store()?.revise(Key::of(&id), spend).await.map(drop)
    }

    /// Takes back the latest use that [`Allowance::spend`] counted, when the work could not start.
    pub async fn refund(self, cx: &Context, subject: impl std::fmt::Display) -> Result<()> {
        let id = Digest::of(format!("{}/{subject}", self.name));
        let refund = |usage: Option<&Usage>| {
            let mut uses = usage.map(|usage| usage.uses.clone()).unwrap_or_default();
            uses.pop();
            // An item without uses would never expire. A use that has ended counts for nothing.
            if uses.is_empty() {
                uses.push(cx.now() - self.per);
            }
            Ok(Usage { id: id.clone(), uses })
        };
        cx.store()?.revise(Key::of(&id), refund).await.map(drop)
    }

    /// Like [`Allowance::spend`], for a subject with many uses at once. Its windows are fixed.
    pub async fn count(self, cx: &Context, subject: impl std::fmt::Display) -> Result<()> {
        let (id, now) = (Digest::of(format!("{}/{subject}", self.name)), cx.now());
        let end = (now.as_second() / self.per.as_secs() + 1) * self.per.as_secs();
        let ends_at = Timestamp::UNIX_EPOCH + SignedDuration::from_secs(end);
        let uses = cx.store()?.add(&Window { id, ends_at, count: 0 }, 1).await?;
        if uses > self.times as i64 {
            Err(Error::too_often(now.duration_until(ends_at)))
        } else {
            Ok(())
        }
    }

    fn admit(self, uses: &[Timestamp], now: Timestamp) -> Result<Vec<Timestamp>> {
        let mut uses: Vec<_> = uses.iter().copied().filter(|&ends| now < ends).collect();
        match uses.first() {
            Some(&first) if uses.len() >= self.times => {
                Err(Error::too_often(now.duration_until(first)))
            }
            _ => {
                uses.push(now + self.per);
                Ok(uses)
            }
        }
    }
}

impl Item for Usage {
    const KIND: &'static str = "USAGE";

    fn key(&self) -> Key<Self> {
        Key::of(&self.id)
    }

    fn discard_at(&self) -> Option<Timestamp> {
        self.uses.last().copied()
    }
}

impl Item for Window {
    const KIND: &'static str = Usage::KIND;

    fn key(&self) -> Key<Self> {
        Key::new(&self.id, self.ends_at.as_second())
    }

    fn discard_at(&self) -> Option<Timestamp> {
        Some(self.ends_at)
    }
}

impl Bookkeeping for Usage {}
impl Bookkeeping for Window {}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::examples::{seeded, time};

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_use_is_admitted_exactly_when_its_window_has_room(
            gaps in prop::collection::vec(0..40i64, 0..50),
        ) {
            let allowance = Allowance { name: "test", times: 3, per: SignedDuration::from_mins(60) };
            let (mut minute, mut uses, mut admitted) = (0, Vec::new(), Vec::new());
            for gap in gaps {
                minute += gap;
                let in_window = admitted.iter().filter(|&&then| minute - then < 60).count();
                let outcome = allowance.admit(&uses, time(minute));
                prop_assert_eq!(outcome.is_ok(), in_window < 3);
                if let Ok(kept) = outcome {
                    uses = kept;
                    admitted.push(minute);
                }
            }
        }
    }
}
