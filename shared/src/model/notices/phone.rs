use jiff::{SignedDuration, Timestamp};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::SmsSettings;
use crate::aws::Sealed;
use crate::config::Setting;
use crate::model::{Account, AccountId, Allowance, Fact};
use crate::operation::Need;
use crate::store::{Bookkeeping, Change, InBackup, Item, Key};
use crate::values::{Code, Digest, OptionalText, PhoneNumber, Secret, Text};
use crate::{Context, Result};

const DAY: SignedDuration = SignedDuration::from_hours(24);
const RESEND_PAUSE: Allowance =
    Allowance { name: "phone code again", times: 1, per: SignedDuration::from_mins(1) };
const CODES_PER_ACCOUNT: Allowance = Allowance { name: "phone code by", times: 4, per: DAY };
/// More than one account may ask for, so that one stranger cannot use it up for the number's owner.
const CODES_PER_NUMBER: Allowance = Allowance { name: "phone code to", times: 6, per: DAY };

/// A number that only the SMS sender can read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Phone {
    sealed: Sealed,
    /// Keyed: there are too few numbers for a plain hash to hide them.
    pub hash: Digest,
    pub masked: String,
    pub country: String,
}

/// A phone number, as a person types it.
#[derive(Deserialize, JsonSchema)]
pub struct PhoneEntry {
    /// With `+` or `00` in front, or in the national form of `country`.
    pub number: Text<40>,
    /// A two-letter code, such as `NO`.
    #[serde(default)]
    pub country: OptionalText<2>,
}

impl Phone {
    pub const SEAL: Need = Need::All(&[
        Need::Seal(Setting::PhoneKey),
        Need::Mac(Setting::PhoneHashKey),
        Need::read::<SmsSettings>(),
    ]);

    /// `field` is where the entry stands in the request.
    pub async fn seal(
        cx: &Context,
        owner: AccountId,
        entry: PhoneEntry,
        field: &str,
    ) -> Result<Self> {
        let number =
            PhoneNumber::parse(entry.number.as_str(), entry.country.into_option().as_deref());
        let number = number.map_err(|error| error.on(field))?;
        SmsSettings::load(cx)
            .await?
            .require_country(&number.country)
            .map_err(|error| error.on(field))?;
        Ok(Self {
            sealed: cx.vault(Setting::PhoneKey)?.seal(&number.e164, &owner.to_string()).await?,
            hash: Digest::of(cx.vault(Setting::PhoneHashKey)?.mac(number.e164.expose()).await?),
            masked: number.masked,
            country: number.country,
        })
    }

    pub async fn open(&self, cx: &Context, owner: AccountId) -> Result<Secret> {
        cx.vault(Setting::PhoneKey)?.open(&self.sealed, &owner.to_string()).await
    }
}

/// Made only once a number is verified, so that nobody can squat on another's.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct PhoneClaim {
    pub hash: Digest,
    pub account: AccountId,
}

impl PhoneClaim {
    pub(crate) fn of(account: &Account) -> Vec<Self> {
        let claim = |phone: &Phone| Self { hash: phone.hash.clone(), account: account.id };
        account.notices.phone.iter().map(claim).collect()
    }
}

impl Item for PhoneClaim {
    const KIND: &'static str = "PHONE";

    fn key(&self) -> Key<Self> {
        Key::of(&self.hash)
    }
}

/// The code that verifies an account's pending number.
#[derive(Clone, Serialize, Deserialize)]
pub struct PhoneCode {
    pub account: AccountId,
    pub number: Digest,
    pub code: Code,
    /// Why it was not sent.
    pub trouble: Option<String>,
    /// Whether the SMS sender has dealt with it.
    pub taken: bool,
    /// Set while an SMS sender is at work on it, and left behind by one that dies.
    #[serde(default)]
    pub sending_until: Option<Timestamp>,
}

impl PhoneCode {
    pub const REQUEST: Need = Need::All(&[Need::write::<Self>(), Need::Record]);

    /// Refuses if this account, or this number, has had too many codes.
    pub async fn spend_allowance(cx: &Context, account: AccountId, phone: &Phone) -> Result<()> {
        RESEND_PAUSE.spend(cx, format!("{account}/{}", phone.hash)).await?;
        CODES_PER_ACCOUNT.spend(cx, account).await?;
        CODES_PER_NUMBER.spend(cx, &phone.hash).await
    }

    /// Has the SMS sender text a new code, if the account has a pending number.
    pub fn request(change: &mut Change, account: &Account) {
        let Some(phone) = &account.notices.pending_phone else { return };
        let code = Code::new(change.at());
        change.record(account.person(), Fact::PhoneCodeRequested { request: code.request });
        let number = phone.hash.clone();
        change.overwrite(&Self {
            account: account.id,
            number,
            code,
            trouble: None,
            taken: false,
            sending_until: None,
        });
    }
}

impl Item for PhoneCode {
    const KIND: &'static str = "PHONE_CODE";
    const IN_BACKUP: InBackup = InBackup::LeftOut;

    fn key(&self) -> Key<Self> {
        Key::of(self.account)
    }

    fn discard_at(&self) -> Option<Timestamp> {
        Some(self.code.expires_at)
    }
}

impl Bookkeeping for PhoneCode {}
