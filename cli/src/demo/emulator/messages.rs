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
    /// The address in a mail's headers for unsubscribing in one click.
    pub unsubscribe: Option<String>,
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
    message_id: String,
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
    timestamp: f64,
}

/// What the launcher makes go wrong.
#[derive(Deserialize)]
pub struct Faults {
    /// The numbers that have replied STOP.
    pub stopped: Vec<String>,
}

impl Emulator {
    /// Oldest first.
    pub async fn mails(&self) -> Result<Vec<Message>> {
        let mails = self.read::<Mails>("/_ministack/ses/messages").await?.messages;
        let mut one_click: HashMap<String, String> = self.read("/_unsubscribe").await?;
        let message = |mail: Mail| Message {
            unsubscribe: one_click.remove(&mail.message_id),
            to: mail.to.join(", "),
            subject: Some(mail.subject),
            body: mail.body_text.replace("\r\n", "\n"),
            sent_at: time(mail.timestamp),
        };
        Ok(mails.into_values().flatten().map(message).collect())
    }

    /// Changes some of what the launcher's `faults` holds, and gives all of it.
    pub async fn faults(&self, changes: serde_json::Value) -> Result<Faults> {
        let query = url::form_urlencoded::Serializer::new(String::new())
            .append_pair("set", &changes.to_string())
            .finish();
        self.read(&format!("/_faults?{query}")).await
    }

    pub async fn texts(&self) -> Result<Vec<Message>> {
        let texts = self.read::<Texts>("/_ministack/sns/sms-messages").await?.sms_messages;
        let message = |text: Text| Message {
            to: text.phone_number,
            subject: None,
            body: text.message,
            sent_at: time(text.timestamp),
            unsubscribe: None,
        };
        Ok(texts.into_values().flatten().map(message).collect())
    }
}

fn time(seconds: f64) -> Option<Timestamp> {
    Timestamp::from_millisecond((seconds * 1000.0) as i64).ok()
}
