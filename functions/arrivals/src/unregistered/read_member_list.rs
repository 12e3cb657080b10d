use std::collections::{BTreeSet, HashMap};

use muster_shared::game::{Answer, CharacterId, Esi, GameError, NamedCharacter, OrganisationId};
use muster_shared::model::{CharacterClaim, GameToken, READ_MEMBERS};
use muster_shared::prelude::*;

use super::member_list::{CorporationPath, MemberList, Unregistered, registered, require_leader};

pub struct ReadMemberList;

impl Endpoint for ReadMemberList {
    const NAME: &str = "read-member-list";
    const SUMMARY: &str =
        "Ask the game for a corporation's members, through a character of the caller's";
    const ROUTE: Route = Route::post("/api/member-lists/{corporation}");
    const NEEDS: &[Need] = &[
        Esi::NEEDS,
        GameToken::BORROW,
        Need::read::<CharacterClaim>(),
        Need::edit::<MemberList>(),
        Need::edit::<Unregistered>(),
    ];
    type Caller = CorporationLeader;
    type Request = Params<CorporationPath>;
    type Response = ();

    async fn handle(
        cx: &Context,
        caller: CorporationLeader,
        Params(CorporationPath { corporation }): Self::Request,
    ) -> Result<()> {
        require_leader(&caller, corporation)?;
        let earlier = cx.store()?.get::<MemberList>(Key::among(corporation)).await?;
        if let Some(cached) = earlier.as_ref().filter(|list| cx.now() < list.ready_at) {
            return Err(Error::too_often(cx.now().duration_until(cached.ready_at)));
        }
        let Answer { value: members, expires_at } = ask(cx, &caller.account, corporation).await?;
        let registered = registered(cx, members.iter().copied()).await?;
        keep(
            cx,
            corporation,
            members.iter().copied().filter(|id| !registered.contains(id)).collect(),
        )
        .await?;
        let list = MemberList {
            corporation,
            read_at: cx.now(),
            ready_at: expires_at,
            pilots: members.len(),
        };
        cx.store()?.try_note(earlier.as_ref(), list).await.map(drop)
    }
}

async fn ask(
    cx: &Context,
    account: &Account,
    corporation: OrganisationId,
) -> Result<Answer<Vec<CharacterId>>> {
    let lacking = || {
        let detail = "That takes a character of yours in the corporation, whose grant covers its member list.";
        Error::not_now("grant_needed", detail)
    };
    let mut there = account.characters.iter().filter(|own| own.corporation.id == corporation);
    let reader =
        there.find(|own| own.fault().is_none() && own.grants(READ_MEMBERS)).ok_or_else(lacking)?;
    match GameToken::borrow(cx, account.id, reader).await {
        Err(GameError::Refused) => Err(lacking()),
        token => Ok(cx.esi()?.members(corporation, &token?).await?),
    }
}

/// Writes only the difference, so a run that is cut short leaves less for the next.
async fn keep(
    cx: &Context,
    corporation: OrganisationId,
    mut pilots: BTreeSet<CharacterId>,
) -> Result<()> {
    let store = cx.store()?;
    let known = store.partition(Unregistered::all_of(corporation)).await?;
    // An entry without a name is made anew, because the name is part of its key.
    let outdated = known.iter().filter(|one| !one.is_named() || !pilots.remove(&one.character));
    let outdated = Vec::from_iter(outdated.map(|one| one.key()));
    let named = cx.esi()?.names::<NamedCharacter>(&pilots).await?;
    let mut names = HashMap::<_, _>::from_iter(named.into_iter().map(|one| (one.id, one.name)));
    let entry = |character| Unregistered::new(corporation, character, names.remove(&character));
    let new = Vec::from_iter(pilots.into_iter().map(entry));
    store.forget_all(outdated).await?;
    store.note_all(&new).await
}
