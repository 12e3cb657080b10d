use muster_shared::game::{GameError, GameResult};
use muster_shared::model::{MembershipSettings, RosterEntry};
use muster_shared::prelude::*;

use crate::checks::affiliations::{self, Gaps};
use crate::checks::grants::{self, Occasion};
use crate::checks::{Recheck, Unanswered, settlement};

pub struct RecheckAccount;

impl Subscriber for RecheckAccount {
    const NAME: &str = "recheck-account";
    const SUMMARY: &str = "Check one account's characters, at its owner's request";
    const NEEDS: &[Need] = &[
        affiliations::NEEDS,
        grants::NEEDS,
        settlement::NEEDS,
        Need::read::<MembershipSettings>(),
        Need::edit::<Recheck>(),
    ];

    fn wants(fact: &Fact) -> bool {
        *fact == Fact::RecheckRequested
    }

    async fn handle(cx: &Context, event: Event) -> Result<()> {
        let Some(account) = event.account(cx).await? else { return Ok(()) };
        let request = cx.store()?.get::<Recheck>(Key::of(account.id)).await?;
        let Some(request) = request.filter(|request| request.finished_at.is_none()) else {
            return Ok(());
        };
        let MembershipSettings { admission, checks } = MembershipSettings::load(cx).await?;
        let entries = RosterEntry::of(&account);
        let placed = affiliations::check(cx, &entries, &admission, Gaps::Ignore).await;
        // Only scheduled rounds count for the health page.
        let mut unanswered = Unanswered::default();
        let granted =
            grants::check(cx, &entries, &checks, Occasion::Recheck, &mut unanswered).await;
        settlement::settle(cx, &checks).await?;

        let trouble = trouble(placed)?.or(trouble(granted)?);
        let finished = Recheck { finished_at: Some(cx.now()), trouble, ..request.item.clone() };
        // A newer request may have taken its place. That has an event of its own.
        cx.store()?.try_note(Some(&request), finished).await.map(drop)
    }
}

fn trouble<T>(outcome: GameResult<T>) -> Result<Option<String>> {
    match outcome {
        Err(GameError::Ours(error)) => Err(error),
        outcome => Ok(outcome.err().map(|trouble| trouble.to_string())),
    }
}
