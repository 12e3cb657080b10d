//! Mumble and Discord, kept in step with membership.
//!
//! Both work alike. An event has one member's place on the server compared with their account as it
//! is now, and put right. A schedule looks for members whose place is wrong, and does the same for
//! each. So no step depends on what an event says, or on the order of events.

pub mod discord;
mod get_my_voice;
pub mod home;
pub mod mumble;
mod upkeep;

pub use get_my_voice::{GetMyVoice, OwnVoice};
use muster_shared::config::Module;
use muster_shared::prelude::*;
pub use upkeep::{GetHealth, VoiceHealth};

pub const AREA: Area = Area {
    name: "voice",
    module: Some(Module::Alliance),
    operations: &[
        Operation::endpoint::<get_my_voice::GetMyVoice>(),
        Operation::endpoint::<mumble::IssuePassword>(),
        Operation::endpoint::<mumble::TurnOff>(),
        Operation::endpoint::<mumble::TestConnection>(),
        Operation::endpoint::<discord::StartLink>(),
        Operation::endpoint::<discord::FinishLink>(),
        Operation::endpoint::<discord::Unlink>(),
        Operation::endpoint::<discord::GetSetup>(),
        Operation::endpoint::<discord::SetBot>(),
        Operation::endpoint::<discord::UpdateSettings>(),
        Operation::endpoint::<upkeep::GetHealth>(),
        Operation::endpoint::<upkeep::RequestReconciliation>(),
        Operation::scheduled::<upkeep::ScheduleReconciliation>(),
        Operation::worker::<mumble::SyncMumble>(),
        Operation::worker::<discord::SyncDiscord>(),
        Operation::subscriber::<mumble::MailCredentials>(),
    ],
};

/// Such as "[EMBR] Ada Vane". `None` without access, and without a main: a name that a person has
/// typed could be anyone's.
fn voice_name(account: &Account) -> Option<String> {
    let main = account.main().filter(|_| account.has_access())?;
    Some(account.tag().map_or(main.name.clone(), |tag| format!("[{tag}] {}", main.name)))
}

fn require_name(account: &Account) -> Result<String> {
    voice_name(account)
        .ok_or_else(|| Error::not_now("no_main", "Add a character first. Voice uses its name."))
}
