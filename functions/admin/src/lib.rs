//! What administrators see of everyone: the member list and the audit log.

mod list_events;
mod list_members;

use muster_shared::prelude::*;

pub const AREA: Area = Area {
    name: "admin",
    module: None,
    operations: &[
        Operation::endpoint::<list_members::ListMembers>(),
        Operation::endpoint::<list_events::ListEvents>(),
    ],
};
