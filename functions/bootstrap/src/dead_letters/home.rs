//! The dead letters' part of the home page.

use muster_shared::home::{Task, Urgency, count_of};
use muster_shared::prelude::*;

use super::workers;

pub const NEEDS: Need = Need::CountDeadLetters;

pub async fn tasks(cx: &Context, account: &Account) -> Result<Vec<Task>> {
    if !account.rights().is_administrator() {
        return Ok(Vec::new());
    }
    let total: usize = workers::stuck(cx).await?.iter().map(|worker| worker.count as usize).sum();
    Ok(Vec::from_iter((total > 0).then(|| Task {
        tone: Urgency::Warning,
        title: "Failed jobs".into(),
        advice: format!(
            "Background work gave up on {}. See why, and retry.",
            count_of(total, "message")
        ),
        href: "/admin/dead-letters".into(),
    })))
}
