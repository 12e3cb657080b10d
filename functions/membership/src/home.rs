//! This area's part of the home page.

use muster_shared::home::{Task, Urgency, count_of_page};
use muster_shared::model::{Character, Fault, Grant, MembershipSettings, Rejection};
use muster_shared::prelude::*;

use crate::checks::{Check, Kind, Verdicts};
use crate::operations::held_removals;

const HEALTH_PAGE: &str = "/admin/health";

pub const NEEDS: Need = Need::All(&[
    Need::read::<Check>(),
    Need::read::<Verdicts>(),
    Need::read::<Rejection>(),
    Need::read::<MembershipSettings>(),
]);

pub async fn tasks(cx: &Context, account: &Account) -> Result<Vec<Task>> {
    let mut tasks = Vec::from_iter(account.characters.iter().filter_map(|it| renewal(account, it)));
    if account.rights().is_administrator() {
        let (held, stalled) = futures::try_join!(held(cx), stalled_checks(cx))?;
        tasks.extend(held.into_iter().chain(stalled));
    }
    Ok(tasks)
}

pub async fn is_alliance_set(cx: &Context) -> Result<bool> {
    Ok(!MembershipSettings::load(cx).await?.admission.is_empty())
}

/// A character that was sold or deleted cannot be renewed.
fn renewal(account: &Account, character: &Character) -> Option<Task> {
    let is_gone = matches!(character.fault(), Some(Fault::Sold | Fault::Deleted));
    let (tone, consequence) = if account.main == Some(character.id) {
        (Urgency::Danger, " Without a new one you lose your access.")
    } else {
        (Urgency::Warning, "")
    };
    (character.grant != Grant::Good && !is_gone).then(|| Task {
        tone,
        title: format!("Renew EVE access for {}", character.name),
        advice: format!("EVE Online no longer accepts its token.{consequence}"),
        href: "/account".into(),
    })
}

async fn held(cx: &Context) -> Result<Option<Task>> {
    Ok(held_removals(cx, None).await?.map(|held| Task {
        tone: Urgency::Danger,
        title: "Removals are held".into(),
        advice: format!(
            "Many EVE tokens failed at once. Decide on {}.",
            count_of_page(&held.characters, "character")
        ),
        href: HEALTH_PAGE.into(),
    }))
}

async fn stalled_checks(cx: &Context) -> Result<Vec<Task>> {
    let (checks, settings) = futures::try_join!(
        cx.store()?.partition::<Check>(Key::only()),
        MembershipSettings::load(cx),
    )?;
    let has_stalled = |kind| {
        let mut of_kind = checks.iter().filter(|check| check.part.kind == kind);
        of_kind.any(|check| check.stalled_since(&settings.checks, cx.now()).is_some())
    };
    let task = |(_, subject)| Task {
        tone: Urgency::Danger,
        title: format!("The check of {subject} has stalled"),
        advice: "Leavers keep their access until it runs again.".into(),
        href: HEALTH_PAGE.into(),
    };
    let kinds = [(Kind::Affiliations, "affiliations"), (Kind::Grants, "EVE tokens")];
    Ok(kinds.into_iter().filter(|(kind, _)| has_stalled(*kind)).map(task).collect())
}
