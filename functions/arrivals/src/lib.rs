//! Moving in: roles that wait for pilots, and who has yet to register.

pub mod home;
mod import;
mod reservations;
mod unregistered;

use muster_shared::config::Module;
use muster_shared::prelude::*;

pub const AREA: Area = Area {
    name: "arrivals",
    module: Some(Module::Alliance),
    operations: &[
        Operation::endpoint::<import::ImportPilots>(),
        Operation::endpoint::<reservations::ListReservations>(),
        Operation::endpoint::<reservations::WithdrawReservation>(),
        Operation::endpoint::<unregistered::ListMemberLists>(),
        Operation::endpoint::<unregistered::ReadMemberList>(),
        Operation::endpoint::<unregistered::ListUnregistered>(),
    ],
};
