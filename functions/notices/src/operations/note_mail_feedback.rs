use muster_shared::model::{EmailClaim, MailBlock, MailTrouble};
use muster_shared::operation::Feed;
use muster_shared::prelude::*;
use muster_shared::values::{Digest, Email};

pub struct NoteMailFeedback;

/// What SES publishes for a configuration set.
#[derive(Serialize, Deserialize)]
pub struct Feedback {
    bounce: Option<Report>,
    complaint: Option<Report>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Report {
    bounce_type: Option<String>,
    complaint_feedback_type: Option<String>,
    #[serde(alias = "bouncedRecipients", alias = "complainedRecipients")]
    recipients: Vec<Recipient>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Recipient {
    email_address: String,
}

impl Job for Feedback {
    const WORKER: &str = "note-mail-feedback";
}

impl Worker for NoteMailFeedback {
    const SUMMARY: &str = "Stop mail to an address that bounces for good, or complains";
    const NEEDS: &[Need] = &[
        Need::edit::<MailBlock>(),
        Need::read::<EmailClaim>(),
        Need::read::<Account>(),
        Need::Record,
    ];
    const FEED: Feed = Feed::MailFeedback;
    type Job = Feedback;

    async fn handle(cx: &Context, feedback: Feedback) -> Result<()> {
        let bounce =
            feedback.bounce.filter(|report| report.bounce_type.as_deref() == Some("Permanent"));
        let complaint = feedback
            .complaint
            .filter(|report| report.complaint_feedback_type.as_deref() != Some("not-spam"));
        for (report, cause) in [(bounce, MailTrouble::Bounce), (complaint, MailTrouble::Complaint)]
        {
            let recipients = report.into_iter().flat_map(|report| report.recipients);
            for email in recipients.filter_map(|recipient| recipient.email_address.parse().ok()) {
                retry_on_conflict(|| block(cx, &email, cause)).await?;
            }
        }
        Ok(())
    }
}

async fn block(cx: &Context, email: &Email, cause: MailTrouble) -> Result<()> {
    if cx.store()?.get(MailBlock::key_for(email)).await?.is_some() {
        return Ok(());
    }
    let owner = match EmailClaim::holder(cx, email).await? {
        Some(id) => Account::load(cx, id).await?,
        None => None,
    };
    let mut change = Change::by(Actor::System, cx.now());
    change.create(&MailBlock { address: Digest::of(email.as_str()), cause, since: cx.now() });
    match owner {
        Some(account) => change.record(account.person(), Fact::MailBlocked { cause }),
        None => change.announce(Fact::MailBlocked { cause }),
    }
    cx.store()?.commit(change).await
}
