//! The mails and texts that the emulator has been asked to send.

use std::collections::HashMap;

use anyhow::Result;
use jiff::Timestamp;
use serde::Deserialize;

use super::Emulator;

#[derive(Clone, Debug)]
pub struct Message {
    pub to: String,
    /// `None` for a text.
    pub subject: Option<String>,
    pub body: String,
    pub sent_at: Option<Timestamp>,
}

#[derive(Deserialize)]
struct Mails {
    messages: HashMap<String, Vec<Mail>>,
}

#[derive(Deserialize)]
#[serde(rename_all = "PascalCase")]
struct Mail {
    to: Vec<String>,
    subject: String,
    body_text: String,
    timestamp: f64,
}

#[derive(Deserialize)]
struct Texts {
    sms_messages: HashMap<String, Vec<Text>>,
}

#[derive(Deserialize)]
#[serde(rename_all = "PascalCase")]
struct Text {
    phone_number: String,
    message: String,
}

impl Emulator {
    /// Oldest first.
    pub async fn mails(&self) -> Result<Vec<Message>> {
        let mails = self.read::<Mails>("/_ministack/ses/messages").await?.messages;
        let message = |mail: Mail| Message {
            to: mail.to.join(", "),
            subject: Some(mail.subject),
            body: mail.body_text.replace("\r\n", "\n"),
            sent_at: Timestamp::from_second(mail.timestamp as i64).ok(),
        };
        Ok(mails.into_values().flatten().map(message).collect())
    }

    pub async fn texts(&self) -> Result<Vec<Message>> {
        let texts = self.read::<Texts>("/_ministack/sns/sms-messages").await?.sms_messages;
        let message = |text: Text| Message {
            to: text.phone_number,
            subject: None,
            body: text.message,
            sent_at: None,
        };
        Ok(texts.into_values().flatten().map(message).collect())
    }
}
