use muster_shared::model::{Directory, HeldRole, Role, RoleSource};
use muster_shared::prelude::*;

/// A person, as any leader may see them.
#[derive(Serialize, JsonSchema)]
pub struct PersonCard {
    id: AccountId,
    name: String,
    tag: Option<String>,
    corporation: Option<String>,
    suspended: bool,
    roles: Vec<HeldRoleView>,
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "HeldRole")]
pub struct HeldRoleView {
    role: Role,
    name: String,
    /// Who granted it. Null if the game did: then the checks restore it after a removal.
    granted_by: Option<String>,
    since: Timestamp,
    /// It gives no power yet: it lacks a CEO's grant, or a valid character in its corporation.
    waiting: bool,
    /// What a CEO has yet to grant.
    missing: Vec<&'static str>,
}

impl PersonCard {
    pub fn new(account: &Account, directory: &Directory) -> Self {
        let view = |held: &HeldRole| {
            Some(HeldRoleView {
                role: held.role,
                name: directory.role_name(held.role)?,
                granted_by: match &held.source {
                    RoleSource::Game { .. } => None,
                    RoleSource::Granted { by } => Some(by.clone()),
                },
                since: held.since,
                waiting: account.is_waiting(held),
                missing: account
                    .missing_scopes(held)
                    .into_iter()
                    .map(|(_, purpose)| purpose)
                    .collect(),
            })
        };
        Self {
            id: account.id,
            name: account.name().to_owned(),
            tag: account.tag().map(str::to_owned),
            corporation: account.main().map(|main| main.corporation.label()),
            suspended: !account.has_access(),
            roles: account.roles.iter().filter_map(view).collect(),
        }
    }
}
