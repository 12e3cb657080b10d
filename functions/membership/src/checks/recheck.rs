use muster_shared::prelude::*;
use muster_shared::store::Bookkeeping;

/// A member's latest request to have their characters checked.
#[derive(Clone, Serialize, Deserialize)]
pub struct Recheck {
    pub account: AccountId,
    pub requested_at: Timestamp,
    pub finished_at: Option<Timestamp>,
    /// Why the game could not be asked.
    pub trouble: Option<String>,
}

impl Recheck {
    pub async fn is_running(cx: &Context, account: AccountId) -> Result<bool> {
        let latest = cx.store()?.get::<Self>(Key::of(account)).await?;
        let is_recent =
            |recheck: &Self| cx.now() < recheck.requested_at + SignedDuration::from_mins(2);
        Ok(latest.is_some_and(|recheck| recheck.finished_at.is_none() && is_recent(&recheck)))
    }
}

impl Item for Recheck {
    const KIND: &'static str = "RECHECK";

    fn key(&self) -> Key<Self> {
        Key::of(self.account)
    }

    fn discard_at(&self) -> Option<Timestamp> {
        Some(self.requested_at + SignedDuration::from_hours(24))
    }
}

impl Bookkeeping for Recheck {}
