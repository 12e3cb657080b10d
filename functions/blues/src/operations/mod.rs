mod check_standings;
mod decide_blue;
mod follow_owner;
mod list_blues;
mod list_my_blues;
mod request_blue;
mod send_blue_mail;
mod set_contact_reader;
mod set_full_grant;
mod withdraw_blue;

pub use list_my_blues::{ListMyBlues, OwnBlues};
use muster_shared::config::Module;
use muster_shared::prelude::*;

pub const AREA: Area = Area {
    name: "blues",
    module: Some(Module::Alliance),
    operations: &[
        Operation::endpoint::<list_my_blues::ListMyBlues>(),
        Operation::endpoint::<request_blue::RequestBlue>(),
        Operation::endpoint::<withdraw_blue::WithdrawBlue>(),
        Operation::endpoint::<list_blues::ListBlues>(),
        Operation::endpoint::<decide_blue::DecideBlue>(),
        Operation::endpoint::<set_contact_reader::SetContactReader>(),
        Operation::endpoint::<set_full_grant::SetFullGrant>(),
        Operation::subscriber::<follow_owner::FollowOwner>(),
        Operation::subscriber::<send_blue_mail::SendBlueMail>(),
        Operation::scheduled::<check_standings::CheckStandings>(),
    ],
};
