mod add_character;
mod approve_removals;
mod choose_main;
mod get_health;
mod get_membership_settings;
mod list_characters;
mod log_in_with_eve;
mod recheck_account;
mod register_character;
mod remove_character;
mod request_recheck;
mod retry_grants;
mod run_check;
mod schedule_checks;
mod send_membership_mail;
mod start_eve_login;
mod update_membership_settings;
mod watch_checks;

pub use get_health::{GetHealth, Health, held_removals};
pub use list_characters::{Characters, ListCharacters};
use muster_shared::config::Module;
use muster_shared::prelude::*;

pub const AREA: Area = Area {
    name: "membership",
    module: Some(Module::Alliance),
    operations: &[
        Operation::endpoint::<start_eve_login::StartEveLogin>(),
        Operation::endpoint::<register_character::RegisterCharacter>(),
        Operation::endpoint::<log_in_with_eve::LogInWithEve>(),
        Operation::endpoint::<list_characters::ListCharacters>(),
        Operation::endpoint::<add_character::AddCharacter>(),
        Operation::endpoint::<remove_character::RemoveCharacter>(),
        Operation::endpoint::<choose_main::ChooseMain>(),
        Operation::endpoint::<request_recheck::RequestRecheck>(),
        Operation::endpoint::<get_membership_settings::GetMembershipSettings>(),
        Operation::endpoint::<update_membership_settings::UpdateMembershipSettings>(),
        Operation::endpoint::<get_health::GetHealth>(),
        Operation::endpoint::<approve_removals::ApproveRemovals>(),
        Operation::endpoint::<retry_grants::RetryGrants>(),
        Operation::scheduled::<schedule_checks::ScheduleChecks>(),
        Operation::scheduled::<watch_checks::WatchChecks>(),
        Operation::worker::<run_check::RunCheck>(),
        Operation::subscriber::<recheck_account::RecheckAccount>(),
        Operation::subscriber::<send_membership_mail::SendMembershipMail>(),
    ],
};
