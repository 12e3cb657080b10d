//! Mail about activity, which can have many recipients.

use std::time::Duration;

use uuid::Uuid;

use super::{Letter, Mailer};
use crate::model::{Account, AccountToken};
use crate::operation::Need;
use crate::{Context, Result, for_each_limited};

/// With two workers at once, this stays below the 14 mails a second that SES commonly starts with.
const PAUSE: Duration = Duration::from_millis(200);

pub struct Mailing {
    /// Nobody gets two mails for the same one.
    pub cause: Uuid,
    pub subject: String,
}

impl Mailing {
    pub const NEEDS: Need = Need::All(&[Mailer::NEEDS, AccountToken::NEEDS]);

    /// Sends each recipient their body, one after the other. If an email fails, this sends the rest
    /// and then fails, so that a retry of the job sends only what is missing.
    pub async fn send(
        &self,
        cx: &Context,
        copies: impl IntoIterator<Item = (Account, String)>,
    ) -> Result<()> {
        for_each_limited(1, copies, |(to, body)| self.send_one(cx, to, body)).await.map(drop)
    }

    async fn send_one(&self, cx: &Context, to: Account, body: String) -> Result<()> {
        let letter = async {
            let unsubscribe = Some(AccountToken::UNSUBSCRIBE.of(cx, to.id).await?);
            Ok(Letter { subject: self.subject.clone(), body, unsubscribe })
        };
        let sent = cx.mailer()?.send_once(self.cause, &to.email, letter).await;
        tokio::time::sleep(PAUSE).await;
        sent
    }
}
