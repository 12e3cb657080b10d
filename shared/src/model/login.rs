use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

use super::{Account, AccountId, Actor, Fact, LoginMethod};
use crate::operation::{Cookie, Need, SetCookie};
use crate::store::{Change, Item, Key};
use crate::values::Digest;
use crate::{Context, Result};

const LIFETIME: SignedDuration = SignedDuration::from_hours(24);

/// One browser's login.
#[derive(Serialize, Deserialize)]
pub struct Login {
    pub account: AccountId,
    pub cookie: Digest,
    pub method: LoginMethod,
    pub started_at: Timestamp,
    pub expires_at: Timestamp,
}

impl Login {
    pub const COOKIE: Cookie = Cookie { name: "muster_login", lifetime: LIFETIME };
    pub const START: Need = Need::All(&[Need::write::<Self>(), Need::Record]);

    pub async fn start(
        cx: &Context,
        account: &Account,
        method: LoginMethod,
    ) -> Result<(Self, SetCookie)> {
        let (now, token) = (cx.now(), account.id.new_token());
        let login = Self {
            account: account.id,
            cookie: token.digest(),
            method,
            started_at: now,
            expires_at: now + LIFETIME,
        };
        let mut change = Change::by(Actor::Person(account.person()), now);
        change.create(&login);
        change.record(account.person(), Fact::LoggedIn { method });
        cx.store()?.commit(change).await?;
        Ok((login, Self::COOKIE.set(token)))
    }
}

impl Item for Login {
    const KIND: &'static str = "LOGIN";

    fn key(&self) -> Key<Self> {
        Key::new(self.account, &self.cookie)
    }

    fn discard_at(&self) -> Option<Timestamp> {
        Some(self.expires_at)
    }
}
