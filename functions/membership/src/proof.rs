//! The round trip through the game's SSO, by which a person proves to own a character.

use muster_shared::config::Setting;
use muster_shared::game::{Authorization, Esi, GameError, Identity, Sso};
use muster_shared::model::{CharacterClaim, GameToken, ProvenCharacter};
use muster_shared::operation::{Cookie, Cookies};
use muster_shared::prelude::*;
use muster_shared::values::Secret;

/// What a grant covers. The SSO promises a refresh token only when some scope is asked for.
pub const SCOPES: &[&str] = &["esi-characters.read_corporation_roles.v1"];

/// Ties the SSO's answer to the browser that asked, so that nobody can be handed another's.
pub const STATE_COOKIE: Cookie =
    Cookie { name: "muster_eve_state", lifetime: SignedDuration::from_mins(30) };

pub const PROVE: Need =
    Need::All(&[Sso::TOKENS, Account::EDIT_CHARACTERS, Need::read::<CharacterClaim>()]);
pub const KEEP: Need = Need::All(&[Esi::NEEDS, Need::Seal(Setting::GameKey)]);

#[derive(Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "EvePurpose")]
pub enum Purpose {
    Register,
    Login,
    Link,
}

/// What the SSO put in the address of the callback page.
#[derive(Deserialize, JsonSchema)]
pub struct EveCallback {
    code: Secret,
    state: Secret,
}

pub struct Proof {
    authorization: Authorization,
    /// The account that has this character from this same owner.
    pub holder: Option<AccountId>,
}

impl Purpose {
    pub fn new_state(self) -> Secret {
        Secret::new(format!("{}{}", self.prefix(), Secret::random().expose()))
    }

    fn prefix(self) -> &'static str {
        match self {
            Self::Register => "register.",
            Self::Login => "login.",
            Self::Link => "link.",
        }
    }
}

impl EveCallback {
    /// If the character turns out to have a new owner, this takes it from the seller's account.
    pub async fn prove(self, cx: &Context, cookies: &Cookies, purpose: Purpose) -> Result<Proof> {
        let stale = || {
            let detail = "That EVE login has expired, or began in another browser. Try again.";
            Error::invalid("eve_login_expired", detail)
        };
        let ours =
            cookies.get(STATE_COOKIE).is_some_and(|sent| sent.digest() == self.state.digest());
        if !ours || !self.state.expose().starts_with(purpose.prefix()) {
            return Err(stale());
        }
        let authorization = match cx.sso()?.redeem(&self.code).await {
            Err(GameError::Refused) => return Err(stale()),
            outcome => outcome?,
        };
        let holder = holder_of(cx, &authorization.identity).await?;
        Ok(Proof { authorization, holder })
    }
}

impl Proof {
    pub fn identity(&self) -> &Identity {
        &self.authorization.identity
    }

    /// Seals the grant for an account, and asks where the character is.
    pub async fn keep_for(self, cx: &Context, account: AccountId) -> Result<ProvenCharacter> {
        let Authorization { identity, refresh_token, .. } = self.authorization;
        let complete = SCOPES.iter().all(|scope| identity.scopes.iter().any(|has| has == scope));
        let token = refresh_token.filter(|_| complete).ok_or_else(|| {
            let detail = format!("The grant must cover {}. Try again.", SCOPES.join(", "));
            Error::invalid("scopes_missing", detail)
        })?;
        Ok(ProvenCharacter {
            affiliation: cx.esi()?.affiliation(identity.id).await?,
            seen_at: cx.now(),
            token: GameToken::seal(cx, account, identity.id, &token).await?,
            identity,
        })
    }
}

async fn holder_of(cx: &Context, identity: &Identity) -> Result<Option<AccountId>> {
    let Some(claim) = cx.store()?.get::<CharacterClaim>(Key::of(identity.id)).await? else {
        return Ok(None);
    };
    if claim.owner == identity.owner {
        return Ok(Some(claim.account));
    }
    Account::edit_character(cx, claim.account, identity.id, |character| {
        character.meet_owner(&identity.owner)
    })
    .await?;
    Ok(None)
}
