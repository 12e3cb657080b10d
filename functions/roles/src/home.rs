//! This area's part of the home page.

use std::collections::BTreeMap;

use muster_shared::home::{Task, Urgency, count_of};
use muster_shared::model::{
    Directory, Division, DivisionId, HeldRole, Role, RoleClaim, RoleSource, Structure,
};
use muster_shared::prelude::*;
use muster_shared::store::Search;

/// A request to join is stored in its account. Each search reads up to 500 of those.
const MOST_SEARCHES: usize = 10;
/// The first roles go to some of the first people.
const FIRST_PEOPLE: u8 = 50;

pub const NEEDS: Need = Need::All(&[Directory::LOAD, Need::read::<RoleClaim>(), Need::Listings]);

/// The CEO roles that give no power until their character has granted more scopes.
pub async fn ceo_tasks(cx: &Context, account: &Account) -> Result<Vec<Task>> {
    let lacks_scopes = |held: &&HeldRole| !account.missing_scopes(held).is_empty();
    let waiting = Vec::from_iter(account.roles.iter().filter(lacks_scopes).map(|held| held.role));
    if waiting.is_empty() {
        return Ok(Vec::new());
    }
    let named = Directory::load(cx).await?.named(waiting).into_iter();
    let tasks = named.map(|role| Task {
        tone: Urgency::Warning,
        title: "Authorise your CEO character".into(),
        advice: format!("The role “{}” needs wider EVE access from that character.", role.name),
        href: "/account".into(),
    });
    Ok(tasks.collect())
}

/// The requests to join the divisions that the caller runs.
pub async fn division_tasks(cx: &Context, account: &Account) -> Result<Vec<Task>> {
    let rights = account.rights();
    if !rights.is_leader() {
        return Ok(Vec::new());
    }
    let mut divisions = Structure::load(cx).await?.divisions;
    divisions.retain(|division| !division.open && rights.may_run_division(division.id));
    if divisions.is_empty() {
        return Ok(Vec::new());
    }
    let requests = count_requests(cx, &divisions).await?;
    let task = |Division { id, name, .. }| {
        Some(Task {
            tone: Urgency::Info,
            title: format!("Requests to join {name}"),
            advice: format!("Approve or refuse {}.", count_of(*requests.get(&id)?, "pilot")),
            href: format!("/divisions/{id}"),
        })
    };
    Ok(divisions.into_iter().filter_map(task).collect())
}

/// Whether a role has been given out, apart from the administrators' own.
pub async fn has_granted_roles(cx: &Context) -> Result<bool> {
    let store = cx.store()?;
    if !store.first::<RoleClaim>(Search::partition(Key::only(), None), 1).await?.is_empty() {
        return Ok(true);
    }
    let people = store.first::<Account>(Search::listing(Account::LISTING, None), FIRST_PEOPLE);
    let is_granted = |held: &HeldRole| {
        matches!(held.source, RoleSource::Granted { .. }) && held.role != Role::Administrator
    };
    Ok(people.await?.iter().flat_map(|person| &person.roles).any(is_granted))
}

async fn count_requests(
    cx: &Context,
    divisions: &[Division],
) -> Result<BTreeMap<DivisionId, usize>> {
    let asked_for = |account: &Account| {
        let ids = divisions.iter().map(|division| division.id);
        Vec::from_iter(ids.filter(|&id| account.seat_in(id) == Some(false)))
    };
    let mut counts = BTreeMap::new();
    let mut cursor = None;
    for _ in 0..MOST_SEARCHES {
        let search = Search::listing(Account::LISTING, cursor);
        let page = cx.store()?.search(search, |account| !asked_for(account).is_empty()).await?;
        for division in page.items.iter().flat_map(asked_for) {
            *counts.entry(division).or_default() += 1;
        }
        cursor = page.next;
        if cursor.is_none() {
            break;
        }
    }
    Ok(counts)
}
