//! The token in a mail's unsubscribe link. It is good for nothing else, so it never expires.

use super::AccountId;
use crate::config::Setting;
use crate::operation::Need;
use crate::values::{Digest, Secret};
use crate::{Context, Result};

pub struct UnsubscribeToken;

impl UnsubscribeToken {
    pub const NEEDS: Need = Need::Mac(Setting::MarkKey);

    pub async fn of(cx: &Context, account: AccountId) -> Result<Secret> {
        let mac = cx.vault(Setting::MarkKey)?.mac(&format!("unsubscribe/{account}")).await?;
        Ok(Secret::new(format!("{account}.{}", Digest::of(mac))))
    }

    /// Whose token this is, if it is a true one.
    pub async fn owner(cx: &Context, token: &Secret) -> Result<Option<AccountId>> {
        let Some(account) = AccountId::of_token(token) else { return Ok(None) };
        Ok((Self::of(cx, account).await?.digest() == token.digest()).then_some(account))
    }
}
