//! Behind `muster admin create`. These run with the operator's own AWS credentials: no route leads here.

use muster_shared::model::{EmailClaim, Profile, Role, RoleSource};
use muster_shared::prelude::*;
use muster_shared::values::{Email, NewPassword};

/// Makes the account with this address an administrator. Gives `None` if there is none.
pub async fn promote_to_administrator(cx: &Context, email: &Email) -> Result<Option<Account>> {
    let Some(id) = EmailClaim::holder(cx, email).await? else { return Ok(None) };
    Account::edit(cx, id, Actor::Operator, |account, change| {
        if !account.is_administrator() {
            appoint(account, change);
        }
        Ok(())
    })
    .await
}

pub async fn create_administrator(
    cx: &Context,
    email: Email,
    profile: Profile,
    password: &NewPassword,
) -> Result<Account> {
    let mut account = Account::new(AccountId::generate(), email, profile, cx.now());
    cx.passwords()?.set(account.id, password).await?;
    let mut change = Change::by(Actor::Operator, cx.now());
    appoint(&mut account, &mut change);
    change.save_account(None, &mut account);
    cx.store()?.commit(change).await?;
    Ok(account)
}

fn appoint(account: &mut Account, change: &mut Change) {
    let role = Role::Administrator;
    account.grant(role, RoleSource::Granted { by: Actor::Operator.name().into() }, change.at());
    change.record(account.person(), Fact::RoleGranted { role, name: role.title().into() });
}
