use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::{CheckPolicy, Directorship, MailTrouble, Role, Suspension};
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

    DirectorshipChecked { character: String, directorship: Directorship },
    RoleGranted { role: Role, name: String },
    RoleRemoved { role: Role, name: String },
    RoleDefined { name: String },
    RoleDeleted { role: Role, name: String },
    DivisionSaved { name: String, open: bool },
    DivisionDeleted { division: Uuid, name: String },
    DivisionRequested { name: String },
    DivisionJoined { name: String },
    DivisionLeft { name: String },

    PhoneCodeRequested { request: Uuid },
    PhoneVerified { masked: String },
    PhoneRemoved { masked: String },
    BatspamConsent { given: bool },
    NoticesChanged,
    Unsubscribed,
    MailBlocked { cause: MailTrouble },
    MailUnblocked,
    SmsSettingsChanged { countries: usize, monthly_budget_usd: u32 },

    PingSent { ping: Uuid, audience: String, recipients: usize },
    PingTemplateSaved { name: String },
    PingTemplateDeleted { name: String },
    PingTemplatesErased,
    ChannelAdded { name: String, audience: String },
    ChannelRemoved { name: String },
    LeakTraced { named: bool, suspects: Vec<String> },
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

            Self::DirectorshipChecked { character, directorship } => match directorship {
                Directorship::None => format!("The game no longer lists {character} as a Director"),
                Directorship::Seen { .. } => format!("The game lists {character} as a Director"),
                Directorship::Placed => format!("{character}, listed as a Director, has not moved"),
                Directorship::Confirmed => format!("{character} is confirmed as a Director"),
            },
            Self::RoleGranted { name, .. } => format!("Got the role {name}"),
            Self::RoleRemoved { name, .. } => format!("No longer holds {name}"),
            Self::RoleDefined { name } => format!("Defined the role {name}"),
            Self::RoleDeleted { name, .. } => format!("Deleted the role {name}"),
            Self::DivisionSaved { name, open: true } => format!("Set up {name}, open to all"),
            Self::DivisionSaved { name, open: false } => {
                format!("Set up {name}, joined by approval")
            }
            Self::DivisionDeleted { name, .. } => format!("Deleted the division {name}"),
            Self::DivisionRequested { name } => format!("Asked to join {name}"),
            Self::DivisionJoined { name } => format!("Joined {name}"),
            Self::DivisionLeft { name } => format!("Is out of {name}"),

            Self::PhoneCodeRequested { .. } => "Asked for a text to verify a number".into(),
            Self::PhoneVerified { masked } => format!("Verified the number {masked}"),
            Self::PhoneRemoved { masked } => format!("Removed the number {masked}"),
            Self::BatspamConsent { given: true } => "Agreed to get pings by text".into(),
            Self::BatspamConsent { given: false } => "Withdrew consent to pings by text".into(),
            Self::NoticesChanged => "Changed what they are sent, and when".into(),
            Self::Unsubscribed => "Unsubscribed from mail".into(),
            Self::MailBlocked { cause: MailTrouble::Bounce } => {
                "Mail stopped after a bounce".into()
            }
            Self::MailBlocked { cause: MailTrouble::Complaint } => {
                "Mail stopped after a complaint".into()
            }
            Self::MailUnblocked => "Asked for mail to start again".into(),
            Self::SmsSettingsChanged { countries, monthly_budget_usd } => {
                format!("Set texts to {countries} countries, within ${monthly_budget_usd} a month")
            }

            Self::PingSent { audience, recipients, .. } => {
                format!("Pinged {audience} ({recipients} recipients)")
            }
            Self::PingTemplateSaved { name } => format!("Saved the ping template {name}"),
            Self::PingTemplateDeleted { name } => format!("Deleted the ping template {name}"),
            Self::PingTemplatesErased => "Their ping templates were erased".into(),
            Self::ChannelAdded { name, audience } => {
                format!("Added the channel {name} for {audience}")
            }
            Self::ChannelRemoved { name } => format!("Removed the channel {name}"),
            Self::LeakTraced { named, suspects } => match (named, suspects.join(", ")) {
                (true, source) => format!("Traced a leak to {source}"),
                (false, nobody) if nobody.is_empty() => {
                    "Traced a leak, without enough evidence".into()
                }
                (false, shortlist) => format!("Traced a leak to a shortlist: {shortlist}"),
            },
        }
    }
}

pub fn game_time(time: Timestamp) -> impl std::fmt::Display {
    time.strftime("%Y-%m-%d %H:%M UTC")
}
