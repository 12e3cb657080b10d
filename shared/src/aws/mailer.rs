use std::time::Duration;

use anyhow::{Context as _, anyhow};
use aws_config::SdkConfig;
use aws_sdk_ses::error::ProvideErrorMetadata;
use aws_sdk_ses::primitives::Blob;
use aws_sdk_ses::types::RawMessage;
use jiff::{SignedDuration, Timestamp};
use mail_builder::MessageBuilder;
use mail_builder::headers::raw::Raw;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::Result;
use crate::config::{Config, Setting};
use crate::model::MailBlock;
use crate::operation::Need;
use crate::store::{Bookkeeping, Item, Key, Store, Stored};
use crate::values::{Digest, Email, Secret};

/// Longer than sending takes, and shorter than a queue waits before it delivers again.
const SENDING_TIME: SignedDuration = SignedDuration::from_mins(1);
const LOOKS_AT_A_TWIN: usize = 40;
/// Outlasts the longest time that a queue keeps a message.
const RECEIPT_LIFETIME: SignedDuration = SignedDuration::from_hours(30 * 24);

/// A mail in plain text, so that nothing a person typed can become markup.
pub struct Letter {
    pub subject: String,
    pub body: String,
    /// Every mail that is not about the account itself has one.
    pub unsubscribe: Option<Secret>,
}

impl Letter {
    pub fn about_account(subject: impl Into<String>, body: impl Into<String>) -> Self {
        Self { subject: subject.into(), body: body.into(), unsubscribe: None }
    }
}

pub struct Mailer {
    client: aws_sdk_ses::Client,
    store: Store,
    config: Config,
}

/// Says that an event's mail to one address is being sent, or has been.
#[derive(Clone, Serialize, Deserialize)]
struct Receipt {
    event: Uuid,
    recipient: Digest,
    started_at: Timestamp,
    sent: bool,
}

impl Item for Receipt {
    const KIND: &'static str = "RECEIPT";

    fn key(&self) -> Key<Self> {
        Key::new(self.event, &self.recipient)
    }

    fn discard_at(&self) -> Option<Timestamp> {
        Some(self.started_at + RECEIPT_LIFETIME)
    }
}

impl Bookkeeping for Receipt {}

impl Mailer {
    pub const NEEDS: Need =
        Need::All(&[Need::SendMail, Need::edit::<Receipt>(), Need::read::<MailBlock>()]);

    pub(crate) fn new(aws: &SdkConfig, config: &Config, store: Store) -> Self {
        Self { client: aws_sdk_ses::Client::new(aws), store, config: config.clone() }
    }

    /// Composes and sends the mail of an event or a ping, unless this address has had it or is
    /// blocked. SES has no idempotency token, so a worker that dies between sending and noting it
    /// still sends twice.
    pub async fn send_once(
        &self,
        cause: Uuid,
        to: &Email,
        compose: impl Future<Output = Result<Letter>>,
    ) -> Result<()> {
        if self.store.get(MailBlock::key_for(to)).await?.is_some() {
            return Ok(());
        }
        let Some(claim) = self.claim(cause, to).await? else { return Ok(()) };
        if let Err(error) = async { self.send(to, compose.await?).await }.await {
            // The next attempt need not wait for this claim to run out.
            self.store.forget(claim.key()).await?;
            return Err(error);
        }
        self.store.note(Some(&claim), Receipt { sent: true, ..claim.item.clone() }).await.map(drop)
    }

    /// Whether SES has accepted the email that [`Mailer::send_once`] sends for this cause.
    pub async fn has_sent(&self, cause: Uuid, to: &Email) -> Result<bool> {
        let receipt = self.store.get::<Receipt>(Key::new(cause, Digest::of(to.as_str()))).await?;
        Ok(receipt.is_some_and(|receipt| receipt.sent))
    }

    /// `None` if the mail has gone. A twin of this job may be sending it, which takes moments.
    async fn claim(&self, event: Uuid, to: &Email) -> Result<Option<Stored<Receipt>>> {
        for _ in 0..LOOKS_AT_A_TWIN {
            let started_at = Timestamp::now();
            let receipt =
                Receipt { event, recipient: Digest::of(to.as_str()), started_at, sent: false };
            let earlier = self.store.get(receipt.key()).await?;
            match earlier.as_deref() {
                Some(Receipt { sent: true, .. }) => return Ok(None),
                Some(twin) if started_at < twin.started_at + SENDING_TIME => {}
                _ => {
                    if let Some(claim) = self.store.try_note(earlier.as_ref(), receipt).await? {
                        return Ok(Some(claim));
                    }
                }
            }
            tokio::time::sleep(Duration::from_millis(250)).await;
        }
        Err(anyhow!("another worker is sending this mail").into())
    }

    async fn send(&self, to: &Email, letter: Letter) -> Result<()> {
        let (site, from) =
            (self.config.get(Setting::SiteName)?, self.config.get(Setting::MailFrom)?);
        let mut text = format!(
            "{}

-- 
{site}
",
            letter.body
        );
        let mut message = MessageBuilder::new()
            .from((site, from))
            .to(to.as_str())
            .subject(letter.subject)
            .header("Auto-Submitted", Raw::new("auto-generated"));
        if let Some(token) = letter.unsubscribe.as_ref().map(Secret::expose) {
            let page = self.config.link(&format!("/unsubscribe#{token}"))?;
            text += &format!(
                "To stop these mails:
{page}
"
            );
            let one_click = self.config.link(&format!("/api/unsubscribe/{token}"))?;
            message = message
                .header("List-Unsubscribe", Raw::new(format!("<{one_click}>")))
                .header("List-Unsubscribe-Post", Raw::new("List-Unsubscribe=One-Click"));
        }
        let message = message.text_body(text).write_to_vec().context("writing a mail")?;
        let message = RawMessage::builder().data(Blob::new(message)).build().context("mail")?;
        let request = self.client.send_raw_email().source(from).destinations(to.as_str());
        let request = request.configuration_set_name(self.config.get(Setting::MailConfiguration)?);
        match request.raw_message(message).send().await {
            // SES's own message quotes the recipient. The job fails, and so ends as a dead letter.
            Err(error) if error.code() == Some("MessageRejected") => Err(anyhow!(
                "SES has rejected a mail. In its sandbox it takes only verified recipients"
            )
            .into()),
            reply => Ok(reply.map(drop).context("sending a mail")?),
        }
    }
}
