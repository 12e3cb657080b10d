use muster_shared::operation::Feed;
use muster_shared::prelude::*;

use super::member_sync::Keeper;
use super::{DiscordSettings, Link};
use crate::upkeep::{Lock, Service, Status, Work};

pub struct SyncDiscord;

#[derive(Serialize, Deserialize)]
pub struct DiscordJob(pub Work);

impl Job for DiscordJob {
    const WORKER: &str = "sync-discord";
}

impl Worker for SyncDiscord {
    const SUMMARY: &str = "Put one member's place on Discord right, or reconcile the whole server";
    const NEEDS: &[Need] = &[
        DiscordSettings::USE,
        Link::EDIT,
        Status::EDIT,
        Need::read::<Account>(),
        Need::edit::<Lock>(),
    ];
    const FEED: Feed = Feed::Events(|fact| {
        fact.may_change_standing()
            || matches!(
                fact,
                Fact::DiscordJoined { .. }
                    | Fact::DiscordUnlinked { .. }
                    | Fact::DiscordBotSet { .. }
                    | Fact::DiscordSettingsChanged { .. }
                    | Fact::VoiceReconciliationRequested
            )
    });
    const CONCURRENCY: Concurrency = Concurrency::PACED;
    type Job = DiscordJob;

    async fn handle(cx: &Context, DiscordJob(work): DiscordJob) -> Result<()> {
        let Some((settings, guild)) = DiscordSettings::in_force(cx).await? else { return Ok(()) };
        if let Some(id) = work.member()
            && !prepare(cx, id).await?
        {
            return Ok(());
        }
        Status::track(cx, Service::Discord, async {
            let mut api = settings.bot.api(cx).await?;
            let guild = api.guild(guild, settings.bot.user).await?;
            let mut keeper = Keeper { cx, api, guild, rules: &settings.rules };
            match work.member() {
                Some(id) => keeper.sync(id).await.map(|_| None),
                None => keeper.reconcile().await.map(Some),
            }
        })
        .await
    }
}

/// Notes a removal before Discord is asked, which may be down. Gives whether they have a link.
async fn prepare(cx: &Context, id: AccountId) -> Result<bool> {
    let Some(before) = Link::of(cx, id).await? else { return Ok(false) };
    let (owner, mut link) = (Account::load(cx, id).await?, before.item.clone());
    let is_due = link.entitled(owner.as_deref()).is_none() && !link.cleared;
    if link.outstanding.set_removal(is_due, cx.now()) {
        cx.store()?.try_note(Some(&before), link).await?;
    }
    Ok(true)
}
