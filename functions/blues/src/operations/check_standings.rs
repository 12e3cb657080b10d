use std::collections::HashMap;

use muster_shared::game::{Answer, CharacterId, Esi, GameError, GameResult};
use muster_shared::model::{GameToken, MembershipSettings};
use muster_shared::prelude::*;

use crate::ContactReader;
use crate::blue::{Blue, State, Step};

/// A cached list may be older than a standing that was never seen, so its removal waits this long.
const CACHE_TIME: SignedDuration = SignedDuration::from_mins(5);

pub struct CheckStandings;

impl Scheduled for CheckStandings {
    const NAME: &str = "check-standings";
    const SUMMARY: &str = "Compare the requests with the alliance's contact list";
    const EVERY: SignedDuration = SignedDuration::from_mins(10);
    const NEEDS: &[Need] = &[
        Blue::EDIT,
        Esi::NEEDS,
        GameToken::BORROW,
        Need::edit::<ContactReader>(),
        Need::read::<MembershipSettings>(),
    ];

    async fn handle(cx: &Context) -> Result<()> {
        let Some(stored) =
            ContactReader::load(cx).await?.filter(|reader| reader.ready_at <= cx.now())
        else {
            return Ok(());
        };
        let mut reader = stored.item.clone();
        match read(cx, &reader).await {
            Ok(Answer { value, expires_at }) => {
                compare(cx, &value).await?;
                (reader.read_at, reader.ready_at, reader.trouble) =
                    (Some(cx.now()), expires_at, None);
            }
            Err(GameError::Ours(error)) => return Err(error),
            Err(GameError::Refused) => {
                reader.trouble = Some("EVE no longer accepts the grant.".into())
            }
            Err(trouble) => reader.trouble = Some(trouble.to_string()),
        }
        cx.store()?.try_note(Some(&stored), reader).await.map(drop)
    }
}

async fn read(
    cx: &Context,
    reader: &ContactReader,
) -> GameResult<Answer<HashMap<CharacterId, f32>>> {
    let account = Account::load(cx, reader.account).await?;
    let account =
        account.ok_or_else(|| GameError::unavailable("That character's account is gone."))?;
    let character =
        ContactReader::fit(&account, reader.character).map_err(GameError::unavailable)?;
    let ours = MembershipSettings::load(cx).await?.admission.alliance.map(|alliance| alliance.id);
    let alliance = ours.filter(|&ours| character.alliance == Some(ours));
    let alliance =
        alliance.ok_or_else(|| GameError::unavailable("That character is in another alliance."))?;
    let token = GameToken::borrow(cx, account.id, character).await?;
    cx.esi()?.standings(alliance, &token).await
}

async fn compare(cx: &Context, standings: &HashMap<CharacterId, f32>) -> Result<()> {
    let rule = |blue: &Blue| {
        let is_blue = standings.get(&blue.character).is_some_and(|&standing| standing > 0.0);
        let too_soon = matches!(blue.state, State::RemovalDue { .. })
            && !blue.was_blue
            && cx.now() < blue.since + CACHE_TIME;
        blue.compare(is_blue, false).filter(|_| !too_soon)
    };
    let blues = cx.store()?.partition::<Blue>(Key::only()).await?;
    let steps = Vec::from_iter(blues.iter().filter_map(|blue| Some((blue.character, rule(blue)?))));

    // One mail for all, as a list that was wiped would otherwise cause hundreds. It comes first,
    // because a later run would not see a request drift again.
    let has_drifted = |(_, Step(state, _)): &&(_, Step)| *state == Some(State::Drifted);
    let characters = steps.iter().filter(has_drifted).count();
    let mut change = Change::by(Actor::System, cx.now());
    if characters > 0 {
        change.announce(Fact::StandingsDrifted { characters });
    }
    cx.store()?.commit(change).await?;

    let advance =
        |(character, _)| Blue::advance(cx, character, Actor::System, |blue, _| Ok(rule(blue)));
    for_each(steps, advance).await.map(drop)
}
