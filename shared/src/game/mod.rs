//! Clients for EVE Online's SSO and ESI. A call that fails says nothing about any character.

mod bisect;
mod budget;
mod contacts;
mod esi;
mod gateway;
mod members;
mod names;
mod notifications;
mod organisations;
mod places;
mod sso;

pub use budget::Budget;
pub use esi::{Affiliation, Answer, Esi};
use jiff::Timestamp;
pub use names::{NameMatches, NamedCharacter};
pub use notifications::Notification;
pub use organisations::CorporationRecord;
pub use places::Place;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
pub use sso::{Authorization, Identity, Sso};

use crate::Error;

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[schemars(inline)]
pub struct CharacterId(pub i64);

/// The id of a corporation or an alliance.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[schemars(inline)]
pub struct OrganisationId(pub i64);

impl OrganisationId {
    /// The corporation in which the game keeps deleted characters.
    pub const DOOMHEIM: Self = Self(1_000_001);

    /// Whether it is one of the game's own corporations, which anyone can end up in.
    pub fn is_npc(self) -> bool {
        (1_000_000..2_000_000).contains(&self.0)
    }
}

impl std::fmt::Display for CharacterId {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(f)
    }
}

impl std::fmt::Display for OrganisationId {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(f)
    }
}

#[derive(Debug, thiserror::Error)]
pub enum GameError {
    /// A definite no to this very request: a dead grant, a used code, an id that is nobody's.
    #[error("the game refused the request")]
    Refused,
    /// An outage, a limit or a garbled reply.
    #[error("{cause}")]
    Unavailable { cause: String, until: Option<Timestamp> },
    #[error(transparent)]
    Ours(#[from] Error),
}

pub type GameResult<T> = Result<T, GameError>;

impl GameError {
    pub fn unavailable(cause: impl Into<String>) -> Self {
        Self::Unavailable { cause: cause.into(), until: None }
    }
}

/// Ends a series of calls while its worker, which has 150 seconds, can still store what it has learnt.
pub fn require_time_left(started_at: Timestamp) -> GameResult<()> {
    let has_time = started_at.duration_until(Timestamp::now()).as_secs() < 100;
    has_time.then_some(()).ok_or_else(|| GameError::unavailable("the game answers too slowly"))
}

/// For calls whose answer is welcome but not needed. Only a fault on our side stays an error.
pub fn if_answered<T>(outcome: GameResult<T>) -> crate::Result<Option<T>> {
    match outcome {
        Err(GameError::Ours(error)) => Err(error),
        outcome => Ok(outcome.ok()),
    }
}

impl From<GameError> for Error {
    fn from(error: GameError) -> Self {
        match error {
            GameError::Ours(error) => error,
            trouble => Self::unavailable(
                "game_unavailable",
                format!(
                    "EVE Online cannot be asked right now: {trouble}. Try again in a few minutes."
                ),
            ),
        }
    }
}
