mod define_role;
mod delete_role;
mod get_my_roles;
mod grant_role;
mod list_people;
mod list_roles;
mod parties;
mod remove_role;
mod retire_roles;

pub use get_my_roles::GetMyRoles;
use muster_shared::prelude::*;

pub const AREA: Area = Area {
    name: "roles",
    module: None,
    operations: &[
        Operation::endpoint::<get_my_roles::GetMyRoles>(),
        Operation::endpoint::<list_roles::ListRoles>(),
        Operation::endpoint::<list_people::ListPeople>(),
        Operation::endpoint::<grant_role::GrantRole>(),
        Operation::endpoint::<remove_role::RemoveRole>(),
        Operation::endpoint::<define_role::DefineRole>(),
        Operation::endpoint::<delete_role::DeleteRole>(),
        Operation::subscriber::<retire_roles::RetireRoles>(),
    ],
};
