use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{DivisionId, Role};
use crate::game::OrganisationId;

/// Whom a message is for, as the id that the API gives for it.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(into = "String", try_from = "String")]
#[schemars(inline, extend("maxLength" = 90))]
pub enum Audience {
    Alliance,
    Corporation(OrganisationId),
    Division(DivisionId),
    Role(Role),
}

impl Audience {
    /// The corporation or division that it lies within, or else the whole alliance.
    pub fn scope(self) -> Self {
        let Self::Role(role) = self else { return self };
        let within =
            role.corporation().map(Self::Corporation).or(role.division().map(Self::Division));
        within.unwrap_or(Self::Alliance)
    }
}

impl From<Audience> for String {
    fn from(audience: Audience) -> Self {
        match audience {
            Audience::Alliance => "alliance".into(),
            Audience::Corporation(id) => format!("corporation_{id}"),
            Audience::Division(id) => format!("division_{id}"),
            Audience::Role(role) => format!("role_{role}"),
        }
    }
}

impl TryFrom<String> for Audience {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let audience = match text.split_once('_') {
            Some(("corporation", id)) => id.parse().ok().map(OrganisationId).map(Self::Corporation),
            Some(("division", id)) => id.parse().ok().map(Self::Division),
            Some(("role", role)) => role.parse().ok().map(Self::Role),
            _ => (text == "alliance").then_some(Self::Alliance),
        };
        audience.ok_or("That is not the id of an audience.")
    }
}
