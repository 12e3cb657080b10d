use muster_shared::model::Person;
use muster_shared::operation::Feed;
use muster_shared::prelude::*;

use super::reconcile::reconcile;
use super::{GroupNames, MumbleServer, Placement, VoiceAccount, member_sync};
use crate::upkeep::{Lock, Service, Status, Work};

pub struct SyncMumble;

#[derive(Serialize, Deserialize)]
pub struct MumbleJob(pub Work);

impl Job for MumbleJob {
    const WORKER: &str = "sync-mumble";
}

impl Worker for SyncMumble {
    const SUMMARY: &str = "Put one member's Mumble account right, or reconcile the whole server";
    const NEEDS: &[Need] = &[
        MumbleServer::CONNECT,
        GroupNames::UPDATE,
        Status::EDIT,
        Need::read::<Account>(),
        Need::edit::<VoiceAccount>(),
        Need::edit::<Placement>(),
        Need::edit::<Lock>(),
    ];
    const FEED: Feed = Feed::Events(|fact| {
        fact.may_change_standing()
            || matches!(
                fact,
                Fact::MumblePasswordIssued
                    | Fact::MumbleTurnedOff
                    | Fact::MumbleServerSet { .. }
                    | Fact::VoiceReconciliationRequested
            )
    });
    const CONCURRENCY: Concurrency = Concurrency::PACED;
    type Job = MumbleJob;

    async fn handle(cx: &Context, MumbleJob(work): MumbleJob) -> Result<()> {
        let Some(server) = MumbleServer::load(cx).await? else { return Ok(()) };
        if let Some(id) = work.member()
            && !prepare(cx, id).await?
        {
            return Ok(());
        }
        Status::track(cx, Service::Mumble, async {
            let mut server = server.connect(cx).await??;
            match work.member() {
                Some(id) => member_sync::sync(cx, &mut server, id).await.map(|_| None),
                None => reconcile(cx, &mut server).await.map(Some),
            }
        })
        .await
    }
}

/// Does what needs no server, which may be down. Gives whether there is anything to do there.
async fn prepare(cx: &Context, id: AccountId) -> Result<bool> {
    let (wish, placed) = futures::try_join!(VoiceAccount::load(cx, id), Placement::load(cx, id))?;
    if wish.is_none() && placed.is_none() {
        return Ok(false);
    }
    let account = Account::load(cx, id).await?;
    if let (None, Some(wish)) = (&account, &wish) {
        let owner = placed
            .as_ref()
            .map_or(Person { id, name: "A deleted account".into() }, |placed| placed.owner.clone());
        let mut change = Change::by(Actor::System, cx.now());
        change.discard(wish.key());
        change.record(owner, Fact::MumbleTurnedOff);
        cx.store()?.commit(change).await?;
    }
    let is_wanted = wish.is_some() && account.as_deref().and_then(crate::voice_name).is_some();
    let Some(before) = placed else { return Ok(is_wanted) };
    let mut placed = before.item.clone();
    if placed.outstanding.set_removal(!is_wanted, cx.now()) {
        cx.store()?.try_note(Some(&before), placed).await?;
    }
    Ok(true)
}
