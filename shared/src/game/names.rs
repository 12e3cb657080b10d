//! Turns ids into names, and names into ids.

use std::collections::BTreeSet;

use jiff::{SignedDuration, Timestamp};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::{CharacterId, Esi, GameError, GameResult, bisect};
use crate::model::Organisation;

const IDS_PER_CALL: usize = 1000;
const NAMES_PER_CALL: usize = 500;
/// A person or an alert is waiting, so no further call starts after this long.
const LONGEST_SEARCH: SignedDuration = SignedDuration::from_secs(10);

/// Those who have one of the names asked for.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct NameMatches {
    pub alliances: Vec<Organisation>,
    pub corporations: Vec<Organisation>,
    pub characters: Vec<NamedCharacter>,
}

#[derive(Deserialize)]
pub struct NamedCharacter {
    pub id: CharacterId,
    pub name: String,
}

impl Esi {
    /// For ids of nearly anything. Rows can be missing: ESI may refuse even a valid character for
    /// about an hour after its creation.
    pub async fn names<Named: DeserializeOwned>(
        &self,
        ids: &BTreeSet<impl Serialize>,
    ) -> GameResult<Vec<Named>> {
        // In ascending order the newest characters stand together, so few splits set them apart.
        let ids = Vec::from_iter(ids);
        let replies = self.look_up::<_, Vec<Named>>("/universe/names", &ids, IDS_PER_CALL).await?;
        Ok(replies.into_iter().flatten().collect())
    }

    /// For distinct names. Only whole names match, in any letter case.
    pub async fn find(&self, names: &[&str]) -> GameResult<NameMatches> {
        let mut all = NameMatches::default();
        for reply in self.look_up::<_, NameMatches>("/universe/ids", names, NAMES_PER_CALL).await? {
            all.alliances.extend(reply.alliances);
            all.corporations.extend(reply.corporations);
            all.characters.extend(reply.characters);
        }
        Ok(all)
    }

    /// Splits refused batches only while the error budget has room, because the checks need it more.
    async fn look_up<Wanted: Serialize, Reply: DeserializeOwned>(
        &self,
        path: &str,
        wanted: &[Wanted],
        per_call: usize,
    ) -> GameResult<Vec<Reply>> {
        if wanted.is_empty() {
            return Ok(Vec::new());
        }
        let deadline = Timestamp::now() + LONGEST_SEARCH;
        let most_refusals = self.gateway.budget().await?.spare_errors(Timestamp::now());
        let call = async |batch: &[Wanted]| {
            if deadline < Timestamp::now() {
                return Err(GameError::unavailable("ESI answers too slowly"));
            }
            self.post(path, batch).await?.success()
        };
        bisect::ask(wanted.chunks(per_call), most_refusals, call).await
    }
}
