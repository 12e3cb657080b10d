//! Carries out the verdicts on rejected grants.

use std::collections::HashSet;

use muster_shared::model::{CheckPolicy, Rejection};
use muster_shared::prelude::*;

use super::{Check, Kind, Part, Verdicts, grace};

/// Keeps a run within its time limit. The schedule takes the rest, a minute later.
const MOST_ENDED_PER_RUN: usize = 500;
/// How long new rejections wait for the rest of their round, so that all are judged together.
const LONGEST_WAIT: SignedDuration = SignedDuration::from_mins(15);

pub const NEEDS: Need = Need::All(&[
    Account::EDIT_CHARACTERS,
    Need::read::<Rejection>(),
    Need::read::<Check>(),
    Need::edit::<Verdicts>(),
    grace::NEEDS,
]);

pub async fn settle(cx: &Context, policy: &CheckPolicy) -> Result<()> {
    let (verdicts, rejections) = retry_on_conflict(|| judge(cx, policy)).await?;
    let ended = rejections.iter().filter(|rejection| verdicts.ends(rejection, policy, cx.now()));
    let end = |&Rejection { account, character, since, .. }| {
        Account::edit_character(cx, account, character, move |character| character.end_grant(since))
    };
    for_each(ended.take(MOST_ENDED_PER_RUN), end).await.map(drop)
}

pub async fn rejections(cx: &Context) -> Result<Vec<Rejection>> {
    let stored = cx.store()?.partition::<Rejection>(Key::only()).await?;
    Ok(stored.into_iter().map(|rejection| rejection.item).collect())
}

async fn judge(cx: &Context, policy: &CheckPolicy) -> Result<(Verdicts, Vec<Rejection>)> {
    let (store, now) = (cx.store()?, cx.now());
    // Checks are read first: once they are seen to be done, all their rejections are there too.
    let checks = store.partition::<Check>(Key::only()).await?;
    let stored = store.get::<Verdicts>(Key::only()).await?;
    let rejections = rejections(cx).await?;
    let before = stored.as_deref().cloned().unwrap_or_default();
    let new: Vec<_> = rejections.iter().filter(|rejection| before.is_new(rejection)).collect();

    let running = checks.iter().any(|c| c.part.kind == Kind::Grants && c.is_running(now));
    if running && new.iter().all(|rejection| now < rejection.since + LONGEST_WAIT) {
        return Ok((before, rejections));
    }
    let parts: HashSet<_> = new.iter().map(|new| Part::of(Kind::Grants, new.slot)).collect();
    let checked = checks.iter().filter(|c| parts.contains(&c.part)).map(|c| c.characters).sum();
    let verdicts = before.judge(&rejections, checked, policy);

    if new.iter().any(|rejection| verdicts.holds(rejection)) {
        let mut change = Change::by(Actor::System, now);
        change.write(stored.as_ref(), &verdicts);
        change
            .announce(Fact::RemovalsHeld { rejected: new.len(), checked: checked.max(new.len()) });
        store.commit(change).await?;
    } else if verdicts != before {
        // Members are told first: once the verdicts are stored, these rejections are no longer new.
        let in_grace = new.iter().filter(|rejection| !verdicts.ends(rejection, policy, now));
        for_each(in_grace, |rejection| grace::announce(cx, rejection, policy)).await?;
        store.note(stored.as_ref(), verdicts.clone()).await?;
    }
    Ok((verdicts, rejections))
}
