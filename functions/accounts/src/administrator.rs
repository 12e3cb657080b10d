//! Behind `muster admin create`. These run with the operator's own AWS credentials: no route leads here.

use muster_shared::model::{EmailClaim, Profile};
use muster_shared::prelude::*;
use muster_shared::values::{Email, NewPassword};

/// Makes the account with this address an administrator. Gives `None` if there is none.
pub async fn promote_to_administrator(cx: &Context, email: &Email) -> Result<Option<Account>> {
    let Some(id) = EmailClaim::holder(cx, email).await? else { return Ok(None) };
    Account::edit(cx, id, &Actor::Operator, |account, change| {
        if !std::mem::replace(&mut account.administrator, true) {
            change.record(account.person(), Fact::AdministratorMade);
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
    let account = Account::new(AccountId::generate(), email, profile, cx.now());
    let account = Account { administrator: true, ..account };
    cx.passwords()?.set(account.id, password).await?;
    let mut change = Change::by(Actor::Operator, cx.now());
    change.save_account(None, &account);
    change.record(account.person(), Fact::AdministratorMade);
    cx.store()?.commit(change).await?;
    Ok(account)
}
