use muster_shared::model::{Directory, Role};
use muster_shared::prelude::*;

pub const NEEDS: Need = Need::All(&[Account::EDIT_ROLES, Directory::LOAD]);

#[derive(Deserialize, JsonSchema)]
pub struct RolePath {
    pub account: AccountId,
    pub role: Role,
}

/// A leader and the person whose role they change, both as they are now.
pub struct Parties {
    pub leader: Stored<Account>,
    pub person: Stored<Account>,
    pub role_name: String,
}

impl Parties {
    pub async fn load(cx: &Context, leader: AccountId, path: &RolePath) -> Result<Self> {
        let refusal = || Error::forbidden("not_allowed", "You may not grant or remove that role.");
        let leader =
            Account::load(cx, leader).await?.filter(|own| own.rights().may_grant(path.role));
        let leader = leader.ok_or_else(refusal)?;
        let directory = Directory::load(cx).await?;
        let role_name = directory
            .role_name(path.role)
            .ok_or_else(|| Error::not_found("There is no such role."))?;
        let person = match Account::load(cx, path.account).await? {
            _ if path.account == leader.id => Some(leader.clone()),
            found => found.filter(|person| leader.rights().may_look_up(&person.homes())),
        };
        let person = person.ok_or_else(|| Error::not_found("There is no such person."))?;
        Ok(Self { leader, person, role_name })
    }

    /// A change that fails if the leader loses their rights meanwhile. `also` is written by it too.
    pub fn change(&self, cx: &Context, also: Option<AccountId>) -> Change {
        let mut change = Change::by(Actor::Person(self.leader.person()), cx.now());
        if ![Some(self.person.id), also].contains(&Some(self.leader.id)) {
            change.rely_on(&self.leader);
        }
        change
    }
}
