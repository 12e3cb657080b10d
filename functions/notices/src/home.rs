//! This area's part of the home page.

use muster_shared::home::{Task, Urgency};
use muster_shared::model::{MailBlock, Spending};
use muster_shared::prelude::*;

pub const NEEDS: Need = Need::All(&[Need::read::<MailBlock>(), Need::read::<Spending>()]);

pub async fn tasks(cx: &Context, account: &Account) -> Result<Vec<Task>> {
    let block = cx.store()?.get(MailBlock::key_for(&account.email)).await?;
    Ok(Vec::from_iter(block.map(|_| Task {
        tone: Urgency::Warning,
        title: "We have stopped emailing you".into(),
        advice: "Resume emails, or change your email address.".into(),
        href: "/account".into(),
    })))
}

/// The limits have defaults, so only spending shows that someone has tried SMS.
pub async fn has_sent_texts(cx: &Context) -> Result<bool> {
    Ok(Spending::as_of(Some(&cx.store()?.only().await?), cx.now()).month_mills > 0)
}
