use http::{Method, StatusCode};
use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

use super::budget::{Budget, Service};
use super::gateway::{Gateway, Reply};
use super::{CharacterId, GameError, GameResult, OrganisationId, bisect, require_time_left};
use crate::config::Setting;
use crate::operation::Need;
use crate::values::Secret;
use crate::{Context, Result};

const COMPATIBILITY_DATE: &str = "2026-08-18";
const AFFILIATIONS_PER_CALL: usize = 1000;
/// Enough to find three bad ids among 1,000.
const MOST_REFUSED_AFFILIATIONS: u32 = 40;

pub struct Esi {
    pub(super) gateway: Gateway,
    base: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Affiliation {
    pub character_id: CharacterId,
    pub corporation_id: OrganisationId,
    pub alliance_id: Option<OrganisationId>,
}

/// What the game said, and when it may be asked again.
pub struct Answer<T> {
    pub value: T,
    pub expires_at: Timestamp,
}

impl Esi {
    pub const NEEDS: Need = Need::edit::<Budget>();
    /// How long the game caches affiliations and corporations.
    pub const CACHE_TIME: SignedDuration = SignedDuration::from_hours(1);

    pub(crate) fn new(cx: &Context) -> Result<Self> {
        let base = cx.config().get(Setting::GameEsiUrl)?.to_owned();
        Ok(Self { gateway: Gateway::new(cx, Service::Esi)?, base })
    }

    /// Asks for each group of distinct ids apart. Rows can be missing, even all of them.
    pub async fn affiliations(
        &self,
        groups: &[&[CharacterId]],
    ) -> GameResult<Answer<Vec<Affiliation>>> {
        let started_at = Timestamp::now();
        let call = async |ids: &[CharacterId]| {
            require_time_left(started_at)?;
            let reply = self.post("/characters/affiliation", ids).await?;
            let rows: Vec<Affiliation> = reply.success()?;
            Ok(Answer {
                value: rows,
                expires_at: reply.expires_at(Self::CACHE_TIME, Timestamp::now()),
            })
        };
        let batches = groups.iter().flat_map(|ids| ids.chunks(AFFILIATIONS_PER_CALL));
        let answers = bisect::ask(batches, MOST_REFUSED_AFFILIATIONS, call).await?;
        let expires_at = answers.iter().map(|answer| answer.expires_at).max().unwrap_or(started_at);
        let rows = answers.into_iter().flat_map(|answer| answer.value);
        Ok(Answer { value: rows.filter(|row| row.corporation_id.0 > 0).collect(), expires_at })
    }

    pub async fn affiliation(&self, id: CharacterId) -> GameResult<Affiliation> {
        let rows = self.affiliations(&[&[id]]).await?.value;
        let row = rows.into_iter().find(|row| row.character_id == id);
        row.ok_or_else(|| GameError::unavailable("ESI does not know this character yet"))
    }

    /// The reply names no corporation.
    pub async fn is_director(&self, id: CharacterId, access_token: &Secret) -> GameResult<bool> {
        #[derive(Deserialize)]
        struct Roles {
            #[serde(default)]
            roles: Vec<String>,
        }
        let request = self.request(Method::GET, &format!("/characters/{id}/roles"));
        let reply = self.gateway.send(request.bearer_auth(access_token.expose())).await?;
        Ok(reply.success::<Roles>()?.roles.iter().any(|role| role == "Director"))
    }

    pub(super) fn request(&self, method: Method, path: &str) -> reqwest::RequestBuilder {
        let request = self.gateway.http.request(method, format!("{}{path}", self.base));
        request.header("X-Compatibility-Date", COMPATIBILITY_DATE)
    }

    pub(super) async fn post(&self, path: &str, body: &[impl Serialize]) -> GameResult<Reply> {
        let reply = self.gateway.send(self.request(Method::POST, path).json(body)).await?;
        match reply.status {
            StatusCode::BAD_REQUEST | StatusCode::NOT_FOUND => Err(GameError::Refused),
            _ => Ok(reply),
        }
    }
}
