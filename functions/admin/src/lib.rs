//! What administrators see of everyone and do to them: accounts, and the audit log.

mod list_events;
mod list_members;
mod people;

use muster_shared::prelude::*;

pub const AREA: Area = Area {
    name: "admin",
    module: None,
    operations: &[
        Operation::endpoint::<list_members::ListMembers>(),
        Operation::endpoint::<people::ListAccountRoles>(),
        Operation::endpoint::<people::CreatePerson>(),
        Operation::endpoint::<people::GetPerson>(),
        Operation::endpoint::<people::UpdatePerson>(),
        Operation::endpoint::<people::DeletePerson>(),
        Operation::endpoint::<people::RestorePerson>(),
        Operation::scheduled::<people::EraseAccounts>(),
        Operation::endpoint::<list_events::ListEvents>(),
    ],
};
