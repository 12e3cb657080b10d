mod add_channel;
mod delete_template;
mod deliver_ping;
mod erase_templates;
mod fan_out_ping;
mod get_ping_options;
mod get_sent_ping;
mod list_channels;
mod list_my_pings;
mod list_sent_pings;
mod post_ping;
mod preview_ping;
mod remove_channel;
mod save_template;
mod send_ping;
mod trace_leak;

use muster_shared::config::Module;
use muster_shared::prelude::*;

pub const AREA: Area = Area {
    name: "pings",
    module: Some(Module::Alliance),
    operations: &[
        Operation::endpoint::<list_my_pings::ListMyPings>(),
        Operation::endpoint::<get_ping_options::GetPingOptions>(),
        Operation::endpoint::<preview_ping::PreviewPing>(),
        Operation::endpoint::<send_ping::SendPing>(),
        Operation::endpoint::<list_sent_pings::ListSentPings>(),
        Operation::endpoint::<get_sent_ping::GetSentPing>(),
        Operation::endpoint::<save_template::SaveTemplate>(),
        Operation::endpoint::<delete_template::DeleteTemplate>(),
        Operation::endpoint::<list_channels::ListChannels>(),
        Operation::endpoint::<add_channel::AddChannel>(),
        Operation::endpoint::<remove_channel::RemoveChannel>(),
        Operation::endpoint::<trace_leak::TraceLeak>(),
        Operation::subscriber::<fan_out_ping::FanOutPing>(),
        Operation::subscriber::<erase_templates::EraseTemplates>(),
        Operation::worker::<deliver_ping::DeliverPing>(),
        Operation::worker::<post_ping::PostPing>(),
    ],
};
