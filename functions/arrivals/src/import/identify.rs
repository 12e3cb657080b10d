//! Asks the game who the listed pilots are.

use std::collections::HashMap;

use muster_shared::game::{CharacterId, Esi, OrganisationId};
use muster_shared::model::{MembershipSettings, Presence};
use muster_shared::prelude::*;

use super::pilot_list::{ListedPilot, Skipped};

pub const NEEDS: Need = Need::All(&[Esi::NEEDS, Need::read::<MembershipSettings>()]);

pub struct Pilot<'a> {
    pub id: CharacterId,
    /// As the game spells it.
    pub name: String,
    pub corporation: OrganisationId,
    pub listed: &'a ListedPilot,
}

/// Gives those who are in the alliance, and adds the others to `skipped`.
pub async fn identify<'a>(
    cx: &Context,
    listed: &'a [ListedPilot],
    skipped: &mut Vec<Skipped>,
) -> Result<Vec<Pilot<'a>>> {
    let (esi, admission) = (cx.esi()?, MembershipSettings::load(cx).await?.admission);
    let names = Vec::from_iter(listed.iter().map(|pilot| pilot.name.as_str()));
    let found = for_each(names.chunks(500), async |names| Ok(esi.find(names).await?.characters));
    let found = found.await?.into_iter().flatten();
    let found = HashMap::<_, _>::from_iter(found.map(|one| (one.name.to_lowercase(), one)));

    let ids = Vec::from_iter(found.values().map(|one| one.id));
    let rows = for_each(ids.chunks(1000), async |ids| Ok(esi.affiliations(&[ids]).await?.value));
    let rows = rows.await?.into_iter().flatten();
    let homes = HashMap::<_, _>::from_iter(rows.map(|row| (row.character_id, row)));

    let mut pilots = Vec::new();
    for listed in listed {
        let known = found.get(&listed.name.to_lowercase());
        let message = match known.map(|known| (known, homes.get(&known.id))) {
            Some((known, Some(home)))
                if admission.judge(home.corporation_id, home.alliance_id) == Presence::Inside =>
            {
                let (id, name, corporation) = (known.id, known.name.clone(), home.corporation_id);
                pilots.push(Pilot { id, name, corporation, listed });
                continue;
            }
            Some((_, None)) => format!(
                "EVE cannot say yet which corporation {} is in. Import the file again later.",
                listed.name
            ),
            Some(_) => format!("{} is not in the alliance.", listed.name),
            None => format!("The game knows no character named {}.", listed.name),
        };
        skipped.push(Skipped { row: listed.row, message });
    }
    Ok(pilots)
}
