//! This area's part of the home page.

use muster_shared::prelude::*;
use muster_shared::store::Search;

pub const NEEDS: Need = Need::Listings;

/// An identity provider has its own second factor.
pub fn has_two_factor(account: &Account) -> bool {
    account.security.sso.is_some() || account.security.second_factor.is_some()
}

/// Whether anyone has an account besides the first administrator.
pub async fn has_people(cx: &Context) -> Result<bool> {
    let accounts = cx.store()?.first::<Account>(Search::listing(Account::LISTING, None), 2);
    Ok(accounts.await?.len() > 1)
}
