use muster_shared::game::{CharacterId, Esi, GameError, GameResult, OrganisationId, if_answered};
use muster_shared::model::{
    Character, CharacterClaim, Departure, GameToken, Grant, READ_STRUCTURES, Timer,
};
use muster_shared::prelude::*;
use muster_shared::values::Digest;

use crate::alerts::{self, RelaySettings};
use crate::log::LogEntry;
use crate::lookouts::{Lookout, Poll, Seen};
use crate::reading::{Kind, Names, Reading};

/// By then the hourly check has had an answer that is newer than the notice.
const DEPARTURE_IS_NEWS_FOR: SignedDuration = SignedDuration::from_hours(2);

pub struct PollNotifications;

impl Worker for PollNotifications {
    const SUMMARY: &str = "Read one lookout's notifications, log the new ones, and act on them";
    const NEEDS: &[Need] = &[
        GameToken::BORROW,
        Names::NEEDS,
        alerts::NEEDS,
        Account::EDIT_CHARACTERS,
        Need::edit::<Lookout>(),
        Need::edit::<Seen>(),
        Need::edit::<Departure>(),
        Need::read::<CharacterClaim>(),
        Need::read::<RelaySettings>(),
        Need::write::<LogEntry>(),
        Need::write::<Timer>(),
    ];
    const CONCURRENCY: Concurrency = Concurrency::PACED;
    type Job = Poll;

    async fn handle(cx: &Context, Poll { character: id }: Poll) -> Result<()> {
        let Some(lookout) = take_turn(cx, id).await? else { return Ok(()) };
        let owner = Account::load(cx, lookout.account).await?;
        let character = owner
            .as_ref()
            .and_then(|owner| owner.character(id))
            .filter(|one| one.grant != Grant::Sold);
        let (Some(owner), Some(character)) = (&owner, character) else {
            return Lookout::dismiss(cx, id).await;
        };
        let outcome = poll(cx, owner, character).await;
        Lookout::update(cx, id, |lookout| {
            (lookout.name, lookout.corporation) =
                (character.name.clone(), character.corporation.id);
            lookout.trouble = outcome.as_ref().err().map(explain);
            if let Ok(expires_at) = outcome {
                (lookout.answered_at, lookout.ready_at) = (Some(cx.now()), expires_at);
            }
        })
        .await?;
        if_answered(outcome).map(drop)
    }
}

/// The turn is taken, so a retry of the job may do nothing. Our own faults are therefore shown too.
fn explain(trouble: &GameError) -> String {
    match trouble {
        GameError::Ours(_) => "The poll failed because of a fault on our side.".into(),
        GameError::Refused => "EVE no longer accepts the grant.".into(),
        GameError::Unavailable { cause, .. } => cause.clone(),
    }
}

/// Bars the next poll before this one asks, so that neither a repeated job nor a failure can evade
/// the game's cache or empty the character's small rate limit.
async fn take_turn(cx: &Context, id: CharacterId) -> Result<Option<Stored<Lookout>>> {
    retry_on_conflict(|| async {
        let Some(before) = Lookout::load(cx, id).await?.filter(|one| one.ready_at <= cx.now())
        else {
            return Ok(None);
        };
        let barred =
            Lookout { ready_at: cx.now() + Esi::NOTIFICATION_CACHE_TIME, ..before.item.clone() };
        cx.store()?.note(Some(&before), barred).await.map(Some)
    })
    .await
}

/// Gives the end of the game's cache.
async fn poll(cx: &Context, owner: &Account, character: &Character) -> GameResult<Timestamp> {
    if let Some(obstacle) = Lookout::obstacle(owner, character) {
        return Err(GameError::unavailable(obstacle));
    }
    let token = GameToken::borrow(cx, owner.id, character).await?;
    let answer = cx.esi()?.notifications(character.id, &token).await?;
    let seen = cx.store()?.get::<Seen>(Key::of(character.id)).await?;
    let mut ids: Vec<_> = answer.value.iter().map(|one| one.id).collect();
    let new = answer
        .value
        .into_iter()
        .filter(|one| seen.as_ref().is_none_or(|seen| !seen.ids.contains(&one.id)));
    let mut readings: Vec<_> = new.map(Reading::of).collect();
    if readings.is_empty() && seen.is_some() {
        return Ok(answer.expires_at);
    }
    readings.sort_by_key(|reading| (reading.notification.at, reading.notification.id));
    let names = Names::find(cx, &readings, &token, character.grants(READ_STRUCTURES)).await?;

    // One that fails stays unseen, and comes again with the next poll.
    let mut failed = None;
    if seen.is_some() {
        let settings = RelaySettings::load(cx).await?;
        for reading in &readings {
            let alerted =
                alerts::raise(cx, &settings, &character.corporation, reading, &names).await;
            if let Err(error) = alerted.and(follow_departure(cx, &settings, reading).await) {
                ids.retain(|&id| id != reading.notification.id);
                failed = Some(error);
            }
        }
    }
    for_each(&readings, |reading| record(cx, character, reading, &names)).await?;
    cx.store()?.try_note(seen.as_ref(), Seen { character: character.id, ids }).await?;
    failed.map_or(Ok(answer.expires_at), |error| Err(error.into()))
}

async fn record(cx: &Context, lookout: &Character, reading: &Reading, names: &Names) -> Result<()> {
    if let Some((title, at)) = reading.timer(names).filter(|(_, at)| cx.now() < *at) {
        let object = reading.details.as_ref().and_then(|details| details.object());
        let id = Digest::of(format!("{}/{at}", object.unwrap_or_default()));
        cx.store()?
            .try_note(None, Timer { id, title, at, corporation: lookout.corporation.id })
            .await?;
    }
    let entry = LogEntry::new(reading, names, &lookout.corporation, &lookout.name, cx.now());
    cx.store()?.try_note(None, entry).await.map(drop)
}

async fn follow_departure(cx: &Context, settings: &RelaySettings, reading: &Reading) -> Result<()> {
    let at = reading.notification.at;
    let counts = settings.suspend_on_departure
        && reading.kind.is_some_and(Kind::is_departure)
        && cx.now() < at + DEPARTURE_IS_NEWS_FOR;
    let named =
        reading.details.as_ref().and_then(|details| details.character.zip(details.corporation));
    let Some((character, corporation)) = named.filter(|_| counts) else { return Ok(()) };
    let departure = Departure {
        character: CharacterId(character),
        corporation: OrganisationId(corporation),
        at,
    };

    let latest = |known: Option<&Departure>| {
        Ok(known.filter(|known| at < known.at).unwrap_or(&departure).clone())
    };
    cx.store()?.revise(departure.key(), latest).await?;
    let Some(claim) = cx.store()?.get::<CharacterClaim>(Key::of(character)).await? else {
        return Ok(());
    };
    Account::edit_character(cx, claim.account, departure.character, |one| one.hear_of(&departure))
        .await
}
