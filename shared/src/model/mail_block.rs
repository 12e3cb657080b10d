use jiff::Timestamp;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::store::{Item, Key};
use crate::values::{Digest, Email};

/// Stops all mail to an address. Too many bounces or complaints would get all of Muster's paused.
#[derive(Serialize, Deserialize)]
pub struct MailBlock {
    pub address: Digest,
    pub cause: MailTrouble,
    pub since: Timestamp,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum MailTrouble {
    Bounce,
    Complaint,
}

impl MailBlock {
    pub fn key_for(email: &Email) -> Key<Self> {
        Key::of(Digest::of(email.as_str()))
    }
}

impl Item for MailBlock {
    const KIND: &'static str = "MAIL_BLOCK";

    fn key(&self) -> Key<Self> {
        Key::of(&self.address)
    }
}
