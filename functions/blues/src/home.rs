//! This area's part of the home page.

use futures::future::try_join_all;
use muster_shared::home::{Task, Urgency, count_of_page};
use muster_shared::prelude::*;
use muster_shared::store::Search;

use crate::blue::{Blue, Cause, State};

pub const NEEDS: Need = Need::read::<Blue>();

pub async fn tasks(cx: &Context, account: &Account) -> Result<Vec<Task>> {
    let (mut tasks, queue) = futures::try_join!(own_alts(cx, account), queue(cx, account))?;
    tasks.extend(queue);
    Ok(tasks)
}

/// The alts whose owner can still prevent their removal.
async fn own_alts(cx: &Context, account: &Account) -> Result<Vec<Task>> {
    let store = cx.store()?;
    let reads = account.characters.iter().map(|alt| store.get::<Blue>(Key::among(alt.id)));
    let lacks_access = |blue: &Stored<Blue>| {
        blue.owner.id == account.id
            && matches!(
                blue.state,
                State::RemovalDue { cause: Cause::GrantEnded | Cause::GrantNarrowed }
            )
    };
    let task = |blue: Stored<Blue>| Task {
        tone: Urgency::Warning,
        title: format!("{} is about to lose its blue standing", blue.name),
        advice: "Give it full read-only ESI access again to keep the standing.".into(),
        href: "/account#blues".into(),
    };
    Ok(try_join_all(reads).await?.into_iter().flatten().filter(lacks_access).map(task).collect())
}

async fn queue(cx: &Context, account: &Account) -> Result<Option<Task>> {
    if !account.rights().is_standings_manager() {
        return Ok(None);
    }
    let needs_work = |blue: &Blue| !matches!(blue.state, State::Blue | State::Refused { .. });
    let page = cx.store()?.search(Search::partition(Key::only(), None), needs_work).await?;
    let has_removals = page.items.iter().any(|blue| matches!(blue.state, State::RemovalDue { .. }));
    Ok((!page.items.is_empty()).then(|| Task {
        tone: if has_removals { Urgency::Warning } else { Urgency::Info },
        title: "Blue requests".into(),
        advice: format!("Decide, set or remove the standing of {}.", count_of_page(&page, "alt")),
        href: "/blues".into(),
    }))
}
