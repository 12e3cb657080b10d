//! Who may call an endpoint. A handler gets its caller only as proof that the rule was met.

use super::{Cookies, HttpRequest, Need, visitor};
use crate::model::{Account, Actor, Login, Rights, SecuritySettings};
use crate::store::{Change, Key, Stored};
use crate::{Context, Error, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "snake_case")]
pub enum Rule {
    Anyone,
    /// The browser that holds an unfinished registration.
    Registrant,
    /// Any account, also one that has lost its access.
    LoggedIn,
    /// An account with access.
    Member,
    /// A member with a character, or an administrator.
    AllianceMember,
    /// A member who may grant some role.
    Leader,
    /// A member who may ping some audience.
    Pinger,
    /// A member who may declare ops for some audience.
    OpHost,
    /// A CEO, a Director or an administrator.
    CorporationLeader,
    StandingsManager,
    /// An administrator or an operator.
    Staff,
    Administrator,
    /// A Service, by one of its keys.
    ServiceKey,
}

#[expect(async_fn_in_trait, reason = "functions run on one thread")]
pub trait Caller: Sized {
    const RULE: Rule;
    const NEEDS: &[Need];

    async fn admit(cx: &Context, request: &HttpRequest) -> Result<Self>;
}

pub struct Anyone {
    pub cookies: Cookies,
    /// What rate limits count by.
    pub network: String,
    pub device: Option<String>,
}

impl Caller for Anyone {
    const RULE: Rule = Rule::Anyone;
    const NEEDS: &[Need] = &[];

    async fn admit(cx: &Context, request: &HttpRequest) -> Result<Self> {
        Ok(Self {
            cookies: Cookies::of(request),
            network: visitor::network(request, cx.config()),
            device: visitor::device(request),
        })
    }
}

#[derive(Clone)]
#[non_exhaustive]
pub struct LoggedIn {
    pub account: Stored<Account>,
    pub login: Stored<Login>,
    pub cookies: Cookies,
}

impl LoggedIn {
    pub fn actor(&self) -> Actor {
        Actor::Person(self.account.person())
    }

    /// Refuses unless the policy gives the caller this right.
    pub fn require(&self, may: impl FnOnce(&Rights) -> bool, refusal: &str) -> Result<()> {
        if may(&self.account.rights()) {
            Ok(())
        } else {
            Err(Error::forbidden("not_allowed", refusal))
        }
    }

    /// [`Account::edit`] on the caller's own account.
    pub async fn edit_account(
        &self,
        cx: &Context,
        edit: impl Fn(&mut Account, &mut Change) -> Result<()>,
    ) -> Result<Account> {
        Account::edit(cx, self.account.id, self.actor(), edit).await?.ok_or_else(login_ended)
    }
}

impl Caller for LoggedIn {
    const RULE: Rule = Rule::LoggedIn;
    const NEEDS: &[Need] = HalfLoggedIn::NEEDS;

    async fn admit(cx: &Context, request: &HttpRequest) -> Result<Self> {
        let HalfLoggedIn(caller) = HalfLoggedIn::admit(cx, request).await?;
        caller.login.require_second_factor(&caller.account).map(|()| caller)
    }
}

/// A login that may still lack its second factor.
pub struct HalfLoggedIn(LoggedIn);

impl Caller for HalfLoggedIn {
    const RULE: Rule = Rule::LoggedIn;
    const NEEDS: &[Need] = &[Need::read::<Login>(), Need::read::<Account>()];

    async fn admit(cx: &Context, request: &HttpRequest) -> Result<Self> {
        let (store, cookies) = (cx.store()?, Cookies::of(request));
        let Some((id, digest)) = cookies.token(Login::COOKIE) else {
            return Err(Error::unauthenticated("not_logged_in", "Log in to continue."));
        };
        match store.get_both::<Login, Account>(Key::new(id, digest), Key::of(id)).await? {
            (Some(login), _) if login.expires_at <= cx.now() => Err(Error::unauthenticated(
                "login_expired",
                "Your login has expired: it lasts 24 hours. Log in again.",
            )),
            (Some(login), Some(account)) if login.is_live(&account, cx.now()) => {
                Ok(Self(LoggedIn { account, login, cookies }))
            }
            _ => Err(login_ended()),
        }
    }
}

fn login_ended() -> Error {
    Error::unauthenticated("login_ended", "Your login has ended. Log in again.")
}

/// A member who may still have to set two-factor login up.
pub struct Enrolling(LoggedIn);

impl Caller for Enrolling {
    const RULE: Rule = Rule::Member;
    const NEEDS: &[Need] = LoggedIn::NEEDS;

    async fn admit(cx: &Context, request: &HttpRequest) -> Result<Self> {
        Self::try_from(LoggedIn::admit(cx, request).await?)
    }
}

impl TryFrom<LoggedIn> for Enrolling {
    type Error = Error;

    fn try_from(caller: LoggedIn) -> Result<Self> {
        match caller.account.suspension() {
            Some(suspension) => Err(Error::forbidden("suspended", suspension.explain())),
            None => Ok(Self(caller)),
        }
    }
}

#[derive(Clone)]
pub struct Member(LoggedIn);

impl Caller for Member {
    const RULE: Rule = Rule::Member;
    const NEEDS: &[Need] = &[Need::All(LoggedIn::NEEDS), Need::read::<SecuritySettings>()];

    async fn admit(cx: &Context, request: &HttpRequest) -> Result<Self> {
        Self::from_login(cx, LoggedIn::admit(cx, request).await?).await
    }
}

impl Member {
    pub async fn from_login(cx: &Context, caller: LoggedIn) -> Result<Self> {
        let Enrolling(caller) = caller.try_into()?;
        let rights = caller.account.rights();
        if caller.account.security.second_factor.is_none()
            && !rights.roles().is_empty()
            && cx.store()?.only::<SecuritySettings>().await?.require_two_factor_of(&rights)
        {
            return Err(Error::forbidden(
                "two_factor_setup_required",
                "Your role needs two-factor login. Set it up first.",
            ));
        }
        Ok(Self(caller))
    }
}

macro_rules! is_logged_in {
    ($($name:ident),+) => {$(
        impl std::ops::Deref for $name {
            type Target = LoggedIn;

            fn deref(&self) -> &LoggedIn {
                &self.0
            }
        }
    )+};
}

is_logged_in!(HalfLoggedIn, Enrolling, Member);

/// Declares a caller who is a member with some right.
macro_rules! member_who {
    ($name:ident, $has_right:path, $refusal:literal) => {
        #[derive(Clone)]
        pub struct $name(Member);

        impl Caller for $name {
            const RULE: Rule = Rule::$name;
            const NEEDS: &[Need] = Member::NEEDS;

            async fn admit(cx: &Context, request: &HttpRequest) -> Result<Self> {
                Member::admit(cx, request).await?.try_into()
            }
        }

        impl From<$name> for Member {
            fn from(caller: $name) -> Self {
                caller.0
            }
        }

        impl TryFrom<Member> for $name {
            type Error = Error;

            fn try_from(caller: Member) -> Result<Self> {
                caller.require($has_right, $refusal)?;
                Ok(Self(caller))
            }
        }

        is_logged_in!($name);
    };
}

member_who!(
    AllianceMember,
    Rights::is_in_alliance,
    "Add a character of the alliance to your account first."
);
member_who!(Leader, Rights::is_leader, "Only those who may grant roles can do that.");
member_who!(Pinger, Rights::is_pinger, "Only those who may send pings can do that.");
member_who!(OpHost, Rights::is_op_host, "Only those who may declare ops can do that.");
member_who!(
    CorporationLeader,
    Rights::is_corporation_leader,
    "Only CEOs, Directors and administrators can do that."
);
member_who!(StandingsManager, Rights::is_standings_manager, "Only Standings Managers can do that.");
member_who!(Staff, Rights::is_staff, "Only staff can do that.");
member_who!(Administrator, Rights::is_administrator, "Only administrators can do that.");
