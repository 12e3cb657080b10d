use jiff::SignedDuration;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Organisation, Presence, Sighting};
use crate::game::OrganisationId;
use crate::store::{Item, Key};
use crate::values::require_within;
use crate::{Context, Error, Result};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct MembershipSettings {
    pub admission: Admission,
    pub checks: CheckPolicy,
}

/// Whose pilots belong.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Admission {
    pub alliance: Option<Organisation>,
    /// Corporations that belong although they are outside the alliance.
    pub corporations: Vec<Organisation>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct CheckPolicy {
    /// How often each grant is tried.
    #[schemars(range(min = 20, max = 1440))]
    pub grant_check_minutes: u16,
    /// How long a dead token still counts.
    #[schemars(range(max = 168))]
    pub grace_hours: u16,
    /// Removals wait for an administrator when more than this share of tokens fails at once.
    #[schemars(range(min = 1, max = 100))]
    pub hold_percent: u16,
    /// Members are suspended when no check has confirmed them for this long.
    #[schemars(range(min = 6, max = 720))]
    pub max_unverified_hours: u16,
}

impl MembershipSettings {
    pub async fn load(cx: &Context) -> Result<Self> {
        cx.store()?.only().await
    }
}

impl Item for MembershipSettings {
    const KIND: &'static str = "MEMBERSHIP_SETTINGS";

    fn key(&self) -> Key<Self> {
        Key::only()
    }
}

impl Admission {
    /// True until an administrator says whose pilots belong.
    pub fn is_empty(&self) -> bool {
        self.alliance.is_none() && self.corporations.is_empty()
    }

    pub fn judge(&self, corporation: OrganisationId, alliance: Option<OrganisationId>) -> Presence {
        let ours = self.alliance.as_ref().is_some_and(|ours| Some(ours.id) == alliance)
            || self.corporations.iter().any(|extra| extra.id == corporation);
        match (corporation, ours) {
            (OrganisationId::DOOMHEIM, _) => Presence::Deleted,
            (_, true) => Presence::Inside,
            (_, false) => Presence::Outside,
        }
    }

    /// Refuses a character that does not belong, and says why.
    pub fn require(&self, character: &str, sighting: &Sighting) -> Result<()> {
        if self.judge(sighting.corporation.id, sighting.alliance) == Presence::Inside {
            return Ok(());
        }
        if *self == Self::default() {
            let detail = "Registration is not open yet: an administrator must set the alliance.";
            return Err(Error::not_now("no_alliance_set", detail));
        }
        let detail = format!(
            "{character} is with {}, and this portal is for {}. If you have just joined, the game \
             can take an hour to say so.",
            sighting.corporation.label(),
            self.label(),
        );
        Err(Error::invalid("not_in_alliance", detail))
    }

    /// The names of all who belong, such as "Lantern Compact, Quiet Freight".
    pub fn label(&self) -> String {
        let names = self.alliance.iter().chain(&self.corporations).map(Organisation::label);
        names.collect::<Vec<_>>().join(", ")
    }
}

impl Default for CheckPolicy {
    fn default() -> Self {
        Self { grant_check_minutes: 60, grace_hours: 0, hold_percent: 10, max_unverified_hours: 48 }
    }
}

impl CheckPolicy {
    pub fn validate(&self) -> Result<()> {
        require_within("checks.grant_check_minutes", self.grant_check_minutes, 20..=1440)?;
        require_within("checks.grace_hours", self.grace_hours, 0..=168)?;
        require_within("checks.hold_percent", self.hold_percent, 1..=100)?;
        require_within("checks.max_unverified_hours", self.max_unverified_hours, 6..=720)
    }

    pub fn grant_interval(&self) -> SignedDuration {
        SignedDuration::from_mins(self.grant_check_minutes.into())
    }

    pub fn grace(&self) -> SignedDuration {
        SignedDuration::from_hours(self.grace_hours.into())
    }

    pub fn max_unverified(&self) -> SignedDuration {
        SignedDuration::from_hours(self.max_unverified_hours.into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::examples::home;

    #[test]
    fn with_no_alliance_set_a_pilot_without_one_does_not_belong() {
        assert_eq!(Admission::default().judge(home().id, None), Presence::Outside);
    }

    #[test]
    fn an_extra_corporation_belongs_whatever_its_alliance() {
        let admission = Admission { alliance: None, corporations: vec![home()] };
        assert_eq!(admission.judge(home().id, Some(OrganisationId(5))), Presence::Inside);
    }
}
