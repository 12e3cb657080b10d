//! Tries each refresh token. A refusal is only noted here: the settlement decides what follows.

use std::cell::{Cell, RefCell};

use muster_shared::game::{
    Authorization, Esi, GameError, GameResult, Sso, if_answered, require_time_left,
};
use muster_shared::model::{CheckPolicy, GameToken, Grant, RosterEntry, TokenLoan};
use muster_shared::prelude::*;

use super::affiliations::apply;
use super::check::Success;
use super::{Recheck, Unanswered};

/// After this many calls without an answer the SSO is taken to be down, and the rest are left.
const MOST_FAILURES: usize = 10;
/// The SSO publishes no rate limit, but it has one.
const REFRESHES_AT_ONCE: usize = 4;

pub const NEEDS: Need = Need::All(&[
    Sso::TOKENS,
    Account::EDIT_CHARACTERS,
    GameToken::USE,
    Need::read::<Recheck>(),
    Need::read::<TokenLoan>(),
    Esi::NEEDS,
]);

#[derive(Clone, Copy, PartialEq)]
pub enum Occasion {
    Schedule { roles_are_due: bool },
    Recheck,
}

impl Occasion {
    fn asks_roles(self) -> bool {
        self != Self::Schedule { roles_are_due: false }
    }
}

pub async fn check(
    cx: &Context,
    entries: &[RosterEntry],
    policy: &CheckPolicy,
    occasion: Occasion,
    unanswered: &mut Unanswered,
) -> GameResult<Success> {
    let at = cx.now();
    let (answers, failures) = (Cell::new(0), RefCell::new(Vec::new()));
    let with_token = Vec::from_iter(entries.iter().filter(|entry| entry.character.has_token()));
    unanswered.keep_only(&with_token);
    let unanswered = RefCell::new(unanswered);
    for_each_limited(REFRESHES_AT_ONCE, with_token, async |entry| {
        if failures.borrow().len() < MOST_FAILURES {
            let checked = async {
                require_time_left(at)?;
                let outcome = check_one(cx, entry, occasion).await;
                match &outcome {
                    Ok(()) => unanswered.borrow_mut().note_answer(entry.character.id),
                    Err(GameError::Unavailable { cause, until: None }) => {
                        unanswered.borrow_mut().note_failure(entry, cause, at);
                    }
                    // A pause, or a fault on our side, says nothing about this token.
                    Err(_) => {}
                }
                outcome
            };
            match checked.await {
                Ok(()) => answers.set(answers.get() + 1),
                Err(GameError::Ours(error)) => return Err(error),
                Err(failure) => failures.borrow_mut().push(failure),
            }
        }
        Ok(())
    })
    .await?;

    // A few tokens without an answer wait for the next round, and do not make the rest run again.
    let mut failures = failures.into_inner();
    let down = failures.len() >= MOST_FAILURES || answers.get() == 0;
    match failures.pop() {
        Some(failure) if down => Err(failure),
        _ => {
            let due_at = at + policy.grant_interval();
            Ok(Success {
                at,
                due_at,
                characters: answers.get(),
                oldest: None,
                asked_roles: occasion.asks_roles(),
            })
        }
    }
}

async fn check_one(cx: &Context, entry: &RosterEntry, occasion: Occasion) -> GameResult<()> {
    let (account, id) = (entry.account, entry.character.id);
    let Some(token) = cx.store()?.get(GameToken::key_for(account, id)).await? else {
        return Ok(());
    };
    let sent = token.open(cx).await?;
    let Authorization { identity, access_token, refresh_token } =
        match cx.sso()?.refresh(&sent).await {
            Err(GameError::Refused) => return Ok(reject(cx, entry, &token, occasion).await?),
            outcome => outcome?,
        };
    if identity.id != id {
        return Err(GameError::unavailable("SSO answered for another character"));
    }
    let returned = refresh_token.as_ref().unwrap_or(&sent);
    if !GameToken::keep(cx, &token, &sent, returned).await? {
        return Ok(());
    }
    if *returned != sent {
        // A check that raced this one may have been refused the old token, and noted a rejection.
        Account::edit_character(cx, account, id, |character| character.accept_grant(&identity))
            .await?;
    }
    let entries = std::slice::from_ref(entry);
    apply(cx, entries, |character| character.accept_grant(&identity)).await?;
    if occasion.asks_roles()
        && entry.character.is_inside()
        && let Some(director) = if_answered(cx.esi()?.is_director(id, &access_token).await)?
    {
        apply(cx, entries, |character| character.see_roles(director, cx.now())).await?;
    }
    Ok(())
}

/// Counts only if the refused token is still the stored one: a repair or a swap may have raced it.
async fn reject(
    cx: &Context,
    entry: &RosterEntry,
    refused: &Stored<GameToken>,
    occasion: Occasion,
) -> Result<()> {
    if entry.character.grant != Grant::Good {
        return Ok(());
    }
    // Whoever else uses the token may have just swapped it, and not stored the new one yet.
    if TokenLoan::is_out(cx, entry.character.id).await?
        || (occasion != Occasion::Recheck && Recheck::is_running(cx, entry.account).await?)
    {
        return Ok(());
    }
    retry_on_conflict(|| async {
        let store = cx.store()?;
        let token = store.get(refused.key()).await?.filter(|token| token.item == refused.item);
        let before = Account::load(cx, entry.account).await?;
        let (Some(token), Some(before)) = (token, before) else { return Ok(()) };
        let mut account = before.item.clone();
        let character = account.character_mut(entry.character.id);
        let Some(fact) = character.and_then(|character| character.reject_grant(cx.now())) else {
            return Ok(());
        };
        let mut change = Change::by(Actor::System, cx.now());
        change.rely_on(&token);
        change.record(account.person(), fact);
        change.save_account(Some(&before), &mut account);
        store.commit(change).await
    })
    .await
}
