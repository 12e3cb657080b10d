mod add_rule_channel;
mod delete_rule;
mod get_coverage;
mod get_relay_settings;
mod list_my_lookouts;
mod list_notifications;
mod poll_notifications;
mod save_rule;
mod schedule_polls;
mod set_departure_suspension;
mod set_lookout;

pub use get_coverage::{GetCoverage, RelayCoverage};
pub use list_my_lookouts::{ListMyLookouts, OwnLookouts};
use muster_shared::config::Module;
use muster_shared::prelude::*;

pub const AREA: Area = Area {
    name: "relay",
    module: Some(Module::Alliance),
    operations: &[
        Operation::endpoint::<list_my_lookouts::ListMyLookouts>(),
        Operation::endpoint::<set_lookout::SetLookout>(),
        Operation::endpoint::<list_notifications::ListNotifications>(),
        Operation::endpoint::<get_coverage::GetCoverage>(),
        Operation::endpoint::<get_relay_settings::GetRelaySettings>(),
        Operation::endpoint::<save_rule::SaveRule>(),
        Operation::endpoint::<delete_rule::DeleteRule>(),
        Operation::endpoint::<add_rule_channel::AddRuleChannel>(),
        Operation::endpoint::<set_departure_suspension::SetDepartureSuspension>(),
        Operation::scheduled::<schedule_polls::SchedulePolls>(),
        Operation::worker::<poll_notifications::PollNotifications>(),
    ],
};
