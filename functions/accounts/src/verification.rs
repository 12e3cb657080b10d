//! Proof that a person reads the mail of an address: by a code, or by a link.

use muster_shared::model::{Allowance, Person};
use muster_shared::prelude::*;
use muster_shared::store::Bookkeeping;
use muster_shared::values::{Digest, Email, Secret, Text};
use uuid::Uuid;

const LIFETIME: SignedDuration = SignedDuration::from_hours(1);
const TRIES: u8 = 5;

const HOUR: SignedDuration = SignedDuration::from_hours(1);
const RESEND_PAUSE: Allowance =
    Allowance { name: "verification again", times: 1, per: SignedDuration::from_mins(1) };
const MAILS_PER_PERSON: Allowance = Allowance { name: "verification by", times: 5, per: HOUR };
/// More than one person may send, so that one stranger cannot use it up for the address's owner.
const MAILS_PER_ADDRESS: Allowance = Allowance { name: "verification to", times: 15, per: HOUR };

/// A registration or an account has one at most: a new mail ends the one before.
#[derive(Clone, Serialize, Deserialize)]
pub struct Verification {
    pub owner: Person,
    pub purpose: Purpose,
    pub email: Email,
    pub request: Uuid,
    pub expires_at: Timestamp,
    pub tries: u8,
    /// Set by the worker that mails them, so that they are in the clear nowhere else.
    pub secrets: Option<Secrets>,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "VerificationPurpose")]
pub enum Purpose {
    Registration,
    EmailChange,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Secrets {
    code: Digest,
    link: Digest,
}

#[derive(Deserialize, JsonSchema)]
pub struct MailedCode {
    /// Spaces and dashes make no difference.
    pub code: Text<32>,
}

#[derive(Deserialize, JsonSchema)]
pub struct MailedLink {
    /// What follows the `#` in the link.
    pub token: Secret,
}

impl Verification {
    pub(crate) const REQUEST: Need =
        Need::All(&[Need::write::<Self>(), Allowance::SPEND, Need::Record]);

    /// Refuses if this person, or this address, has had too many mails.
    pub(crate) async fn spend_allowance(cx: &Context, by: AccountId, to: &Email) -> Result<()> {
        RESEND_PAUSE.spend(cx, format!("{by}/{to}")).await?;
        MAILS_PER_PERSON.spend(cx, by).await?;
        MAILS_PER_ADDRESS.spend(cx, to).await
    }

    pub(crate) fn request(change: &mut Change, owner: Person, purpose: Purpose, email: &Email) {
        let verification = Self::new(owner.clone(), purpose, email.clone(), change.at());
        change.overwrite(&verification);
        change.record(owner, Fact::VerificationRequested { request: verification.request });
    }

    /// Uses up one try before it compares, so that guesses that race get no more than five either.
    pub(crate) async fn by_code(
        cx: &Context,
        owner: AccountId,
        code: &str,
    ) -> Result<Stored<Self>> {
        let spend = |found: Option<&Self>| found.ok_or_else(code_expired)?.with_try(cx.now());
        let verification = cx.store()?.revise(Key::of(owner), spend).await?;
        verification.check_code(code)?;
        Ok(verification)
    }

    pub(crate) async fn by_link(cx: &Context, token: &Secret) -> Result<Stored<Self>> {
        let owner = AccountId::of_token(token).ok_or_else(link_expired)?;
        let found = cx.store()?.get::<Self>(Key::of(owner)).await?;
        found.filter(|found| found.has_link(token, cx.now())).ok_or_else(link_expired)
    }

    /// Makes a new code and a new link token, and keeps their digests.
    pub(crate) fn issue(&mut self) -> (String, Secret) {
        let code = format!("{:08}", rand::random_range(0..100_000_000));
        let link = self.owner.id.new_token();
        self.secrets = Some(Secrets { code: self.code_digest(&code), link: link.digest() });
        (code, link)
    }

    fn new(owner: Person, purpose: Purpose, email: Email, now: Timestamp) -> Self {
        let (request, expires_at) = (Uuid::now_v7(), now + LIFETIME);
        Self { owner, purpose, email, request, expires_at, tries: 0, secrets: None }
    }

    fn with_try(&self, now: Timestamp) -> Result<Self> {
        if self.expires_at <= now {
            return Err(code_expired());
        }
        if self.tries >= TRIES {
            let detail = "That was too many wrong codes. Use the link, or ask for a new mail.";
            return Err(Error::invalid("too_many_tries", detail).on("code"));
        }
        Ok(Self { tries: self.tries + 1, ..self.clone() })
    }

    fn check_code(&self, typed: &str) -> Result<()> {
        if self.secrets.as_ref().is_some_and(|secrets| secrets.code == self.code_digest(typed)) {
            return Ok(());
        }
        let detail = format!("That code is wrong. Tries left: {}.", TRIES - self.tries);
        Err(Error::invalid("wrong_code", detail).on("code"))
    }

    fn has_link(&self, token: &Secret, now: Timestamp) -> bool {
        now < self.expires_at && self.secrets.as_ref().is_some_and(|s| s.link == token.digest())
    }

    fn code_digest(&self, typed: &str) -> Digest {
        let digits: String = typed.chars().filter(|c| c.is_alphanumeric()).collect();
        Digest::of(format!("{}/{digits}", self.request))
    }
}

fn code_expired() -> Error {
    Error::invalid("code_expired", "That code has expired. Ask for a new mail.").on("code")
}

pub(crate) fn link_expired() -> Error {
    let detail = "This link has expired, has been used, or was replaced by a newer mail.";
    Error::invalid("link_expired", detail)
}

impl Item for Verification {
    const KIND: &'static str = "VERIFICATION";

    fn key(&self) -> Key<Self> {
        Key::of(self.owner.id)
    }

    fn discard_at(&self) -> Option<Timestamp> {
        Some(self.expires_at)
    }
}

impl Bookkeeping for Verification {}

#[cfg(test)]
mod tests {
    use muster_shared::model::examples::{pilot, time};

    use super::*;

    fn unissued() -> Verification {
        Verification::new(pilot().person(), Purpose::Registration, pilot().email, time(0))
    }

    fn code_of(outcome: Result<Verification>) -> &'static str {
        outcome.err().unwrap().into_problem().code
    }

    #[test]
    fn a_code_may_be_typed_with_spaces_or_dashes() {
        let mut verification = unissued();
        let (code, _) = verification.issue();
        assert!(verification.check_code(&format!("{} - {}", &code[..4], &code[4..])).is_ok());
        assert!(verification.check_code(&code[1..]).is_err());
    }

    #[test]
    fn nothing_matches_before_the_mail_is_sent() {
        assert!(unissued().check_code("").is_err());
        assert!(!unissued().has_link(&Secret::new(""), time(0)));
    }

    #[test]
    fn code_and_link_expire_after_an_hour() {
        let mut verification = unissued();
        let (_, link) = verification.issue();
        assert!(verification.has_link(&link, time(59)));
        assert!(!verification.has_link(&link, time(60)));
        assert_eq!(code_of(verification.with_try(time(60))), "code_expired");
    }

    #[test]
    fn five_tries_end_the_code_and_leave_the_link() {
        let mut verification = unissued();
        let (_, link) = verification.issue();
        let tried = (0..5).fold(verification, |v, _| v.with_try(time(1)).unwrap());
        assert_eq!(code_of(tried.with_try(time(1))), "too_many_tries");
        assert!(tried.has_link(&link, time(1)));
    }
}
