use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::{CheckPolicy, Suspension};
use crate::values::Email;

/// What an event tells. Facts are stored for good: add variants and optional fields, rename nothing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Fact {
    RegistrationStarted,
    RegistrationResumed,
    RegistrationExpired,
    VerificationRequested { request: Uuid },
    Registered,
    AdministratorMade,
    LoggedIn { method: LoginMethod },
    LoggedOut,
    ProfileChanged { fields: Vec<String> },
    EmailChangeCancelled,
    EmailChanged { previous: Email },
    AccountDeleted,
    AccessLost(Suspension),
    AccessRestored,

    CharacterAdded { character: String },
    CharacterRemoved { character: String },
    MainChosen { character: String },
    CharacterMoved { character: String, corporation: String, inside: bool },
    CharacterConfirmed { character: String, corporation: String, inside: bool },
    CharacterRenamed { character: String, previous: String },
    CharacterDeleted { character: String },
    CharacterSold { character: String },
    CharacterUnanswered { character: String },
    CharacterOverdue { character: String },
    GrantRenewed { character: String },
    GrantRejected { character: String },
    GrantAccepted { character: String },
    GraceStarted { character: String, until: Timestamp },
    GrantEnded { character: String },
    RecheckRequested,

    MembershipSettingsChanged { admitted: String, checks: CheckPolicy },
    RemovalsHeld { rejected: usize, checked: usize },
    RemovalsApproved,
    GrantChecksRequested,
    ChecksStalled { since: Timestamp },
    ChecksResumed,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum LoginMethod {
    Password,
    EveSso,
}

impl Fact {
    pub fn kind(&self) -> &'static str {
        self.into()
    }

    /// The line that the audit log shows.
    pub fn describe(&self) -> String {
        let side = |inside: &bool| if *inside { "in the alliance" } else { "outside the alliance" };
        match self {
            Self::RegistrationStarted => "Started to register".into(),
            Self::RegistrationResumed => "Resumed a registration".into(),
            Self::RegistrationExpired => "An unfinished registration was erased".into(),
            Self::VerificationRequested { .. } => "Asked for a mail to verify an address".into(),
            Self::Registered => "Registered".into(),
            Self::AdministratorMade => "Became an administrator".into(),
            Self::LoggedIn { method: LoginMethod::Password } => "Logged in by password".into(),
            Self::LoggedIn { method: LoginMethod::EveSso } => "Logged in by EVE SSO".into(),
            Self::LoggedOut => "Logged out".into(),
            Self::ProfileChanged { fields } => format!("Changed {}", fields.join(", ")),
            Self::EmailChangeCancelled => "Cancelled a change of email address".into(),
            Self::EmailChanged { .. } => "Changed email address".into(),
            Self::AccountDeleted => "The account was deleted".into(),
            Self::AccessLost(why) => format!("Lost access: {}", why.fault.explain(&why.character)),
            Self::AccessRestored => "Access was restored".into(),

            Self::CharacterAdded { character } => format!("Added {character}"),
            Self::CharacterRemoved { character } => format!("Removed {character}"),
            Self::MainChosen { character } => format!("Chose {character} as the main"),
            Self::CharacterMoved { character, corporation, inside } => {
                format!("{character} is now with {corporation}, {}", side(inside))
            }
            Self::CharacterConfirmed { character, corporation, inside } => {
                format!("{character} is with {corporation}, {}", side(inside))
            }
            Self::CharacterRenamed { character, previous } => {
                format!("{previous} is now called {character}")
            }
            Self::CharacterDeleted { character } => format!("{character} was deleted in the game"),
            Self::CharacterSold { character } => format!("{character} has a new owner"),
            Self::CharacterUnanswered { character } => {
                format!("The game gave no answer about {character}")
            }
            Self::CharacterOverdue { character } => {
                format!("{character} has gone unconfirmed for too long")
            }
            Self::GrantRenewed { character } => format!("Renewed the grant for {character}"),
            Self::GrantRejected { character } => format!("EVE rejected the grant for {character}"),
            Self::GrantAccepted { character } => format!("EVE accepted the grant for {character}"),
            Self::GraceStarted { character, until } => {
                format!("The grant for {character} counts until {}", game_time(*until))
            }
            Self::GrantEnded { character } => format!("The grant for {character} no longer counts"),
            Self::RecheckRequested => "Asked for a re-check".into(),

            Self::MembershipSettingsChanged { admitted, checks } => format!(
                "Set membership to {admitted}, with grants checked every {} min, {} h of grace, \
                 removals held above {}% and suspension after {} h unconfirmed",
                checks.grant_check_minutes,
                checks.grace_hours,
                checks.hold_percent,
                checks.max_unverified_hours,
            ),
            Self::RemovalsHeld { rejected, checked } => {
                format!("{rejected} of {checked} tokens failed at once, so their removals are held")
            }
            Self::RemovalsApproved => "Approved the held removals".into(),
            Self::GrantChecksRequested => "Asked for all grants to be checked again".into(),
            Self::ChecksStalled { since } => {
                format!("Checks have not succeeded since {}", game_time(*since))
            }
            Self::ChecksResumed => "Checks succeed again".into(),
        }
    }
}

pub fn game_time(time: Timestamp) -> impl std::fmt::Display {
    time.strftime("%Y-%m-%d %H:%M UTC")
}
