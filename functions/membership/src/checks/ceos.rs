//! Gives the CEO role to whom the game names, and takes it from whom the game no longer does.

use muster_shared::game::{CharacterId, CorporationRecord};
use muster_shared::model::{Role, RoleClaim, RoleSource, RosterEntry};
use muster_shared::prelude::*;

pub const NEEDS: Need = Need::edit::<RoleClaim>();

pub async fn follow(
    cx: &Context,
    corporations: &[CorporationRecord],
    entries: &[RosterEntry],
) -> Result<()> {
    let claims = cx.store()?.partition::<RoleClaim>(Key::only()).await?;
    for record in corporations {
        let Some(ceo) = record.corporation.ceo_id else { continue };
        let role = Role::Ceo(record.id);
        let successor =
            entries.iter().find(|entry| entry.character.id == ceo).map(|entry| entry.account);
        let claim = claims.iter().find(|claim| claim.role == role);
        if is_news(claim.map(|claim| &claim.item), ceo, successor) {
            retry_on_conflict(|| replace(cx, record, ceo, successor)).await?;
        }
    }
    Ok(())
}

/// A CEO whom a person has appointed stays for as long as the game's own has no account.
fn is_news(claim: Option<&RoleClaim>, ceo: CharacterId, successor: Option<AccountId>) -> bool {
    match claim.map(|claim| &claim.source) {
        Some(RoleSource::Game { character }) => *character != ceo,
        _ => successor.is_some(),
    }
}

async fn replace(
    cx: &Context,
    record: &CorporationRecord,
    ceo: CharacterId,
    successor: Option<AccountId>,
) -> Result<()> {
    let role = Role::Ceo(record.id);
    let successor = match successor {
        Some(id) => Account::load(cx, id).await?,
        None => None,
    };
    let is_there = |account: &Stored<Account>| {
        account.character(ceo).is_some_and(|c| c.fault().is_none() && c.corporation.id == record.id)
    };
    let successor = successor.filter(is_there);
    let claim = cx.store()?.get::<RoleClaim>(Key::among(role)).await?;
    if !is_news(claim.as_deref(), ceo, successor.as_ref().map(|account| account.id)) {
        return Ok(());
    }
    let holder = match claim {
        Some(claim) => Account::load(cx, claim.holder.id).await?,
        None => None,
    };
    let mut change = Change::by(Actor::System, cx.now());
    let name = format!("{}, {}", role.title(), record.corporation.name);
    let successor =
        successor.as_ref().map(|account| (account, RoleSource::Game { character: ceo }));
    change.move_role(role, &name, holder.as_ref(), successor);
    cx.store()?.commit(change).await
}
