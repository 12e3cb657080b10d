//! This area's part of the home page.

use muster_shared::home::{Task, Urgency, count_of_page};
use muster_shared::model::{CharacterClaim, Directory, Organisation, Reservation};
use muster_shared::prelude::*;
use muster_shared::store::Search;
use muster_shared::values::SearchWords;

use crate::unregistered::Unregistered;

/// Each list takes two reads, so someone who leads more corporations is told only of their own.
const MOST_CORPORATIONS: usize = 3;

pub const NEEDS: Need = Need::All(&[
    Directory::LOAD,
    Need::read::<Unregistered>(),
    Need::read::<CharacterClaim>(),
    Need::Listings,
]);

pub async fn tasks(cx: &Context, account: &Account) -> Result<Vec<Task>> {
    let rights = account.rights();
    if !rights.is_corporation_leader() {
        return Ok(Vec::new());
    }
    let mut led = Directory::load(cx).await?.corporations;
    led.retain(|corporation| rights.leads(corporation.id));
    if led.len() > MOST_CORPORATIONS {
        let own = account.main().map(|main| main.corporation.id);
        led.retain(|corporation| Some(corporation.id) == own);
    }
    let mut tasks = Vec::new();
    for corporation in led {
        tasks.extend(unregistered_pilots(cx, corporation).await?);
    }
    Ok(tasks)
}

/// Whether some imported roles wait for their pilots.
pub async fn has_imported_members(cx: &Context) -> Result<bool> {
    let search = Search::<Reservation>::listing(Reservation::LISTING, None);
    Ok(!cx.store()?.first(search, 1).await?.is_empty())
}

async fn unregistered_pilots(cx: &Context, corporation: Organisation) -> Result<Option<Task>> {
    let pilots = Unregistered::search(cx, corporation.id, &SearchWords::default(), None).await?;
    let name = corporation.name.as_deref().unwrap_or("your corporation");
    Ok((!pilots.items.is_empty()).then(|| Task {
        tone: Urgency::Info,
        title: format!("Unregistered pilots in {name}"),
        advice: format!(
            "Pings do not reach {}. Ask them to register.",
            count_of_page(&pilots, "pilot")
        ),
        href: format!("/unregistered?corporation={}", corporation.id),
    }))
}
