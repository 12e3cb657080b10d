//! Every call to the game passes here, and through the shared budget.

use anyhow::Context as _;
use http::header::AUTHORIZATION;
use http::{HeaderMap, StatusCode};
use jiff::{SignedDuration, Timestamp};
use serde::de::DeserializeOwned;

use super::budget::{Bucket, Budget, Cost, Service};
use super::{GameError, GameResult};
use crate::store::{Key, Store};
use crate::{Context, Error, Result};

#[derive(Clone)]
pub(super) struct Gateway {
    pub http: reqwest::Client,
    pub store: Store,
    service: Service,
}

pub(super) struct Reply {
    pub status: StatusCode,
    pub headers: HeaderMap,
    body: Vec<u8>,
    service: Service,
}

impl Gateway {
    pub fn new(cx: &Context, service: Service) -> Result<Self> {
        Ok(Self { http: cx.http()?.clone(), store: cx.store()?.clone(), service })
    }

    pub async fn budget(&self) -> Result<Budget> {
        let stored = self.store.get::<Budget>(Key::among(self.service)).await?;
        Ok(stored.map_or(Budget::unspent(self.service), |stored| stored.item))
    }

    pub async fn send(&self, request: reqwest::RequestBuilder) -> GameResult<Reply> {
        let service = self.service;
        let limited = |until| GameError::Unavailable {
            cause: format!("{service} has asked for a pause"),
            until: Some(until),
        };
        if let Some(until) = self.budget().await?.pause(Timestamp::now()) {
            return Err(limited(until));
        }

        let request = request.build().context("building a request").map_err(Error::from)?;
        let has_token = request.headers().contains_key(AUTHORIZATION);
        let bucket = if has_token { Bucket::OneCharacter } else { Bucket::Shared };
        let silent = |_| GameError::unavailable(format!("{service} did not answer"));
        let response = self.http.execute(request).await.map_err(silent)?;
        let (status, headers) = (response.status(), response.headers().clone());
        if let Some(cost) = Cost::of(service, bucket, status, &headers) {
            let now = Timestamp::now();
            let charge = |budget: Option<&Budget>| {
                Ok(budget.cloned().unwrap_or(Budget::unspent(service)).after(cost, now))
            };
            self.store.revise(Key::among(service), charge).await?;
            if let (Some(pause), 420 | 429) = (cost.pause, status.as_u16()) {
                return Err(limited(now + pause));
            }
        }
        let body = response.bytes().await.map_err(silent)?.into();
        Ok(Reply { status, headers, body, service })
    }
}

impl Reply {
    /// The body of a 200.
    pub fn success<T: DeserializeOwned>(&self) -> GameResult<T> {
        if self.status != StatusCode::OK {
            let cause = format!("{} answered {}", self.service, self.status.as_u16());
            return Err(GameError::unavailable(cause));
        }
        self.json().ok_or_else(|| GameError::unavailable(format!("{} sent nonsense", self.service)))
    }

    pub fn json<T: DeserializeOwned>(&self) -> Option<T> {
        serde_json::from_slice(&self.body).ok()
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name)?.to_str().ok()
    }

    /// When it may be asked for again: by `max-age`, else `Expires`, else the route's `usual` time.
    pub fn expires_at(&self, usual: SignedDuration, now: Timestamp) -> Timestamp {
        let max_age = || {
            let mut directives = self.header("cache-control")?.split(',');
            let seconds = directives.find_map(|part| part.trim().strip_prefix("max-age="))?;
            Some(SignedDuration::from_secs(seconds.parse().ok()?))
        };
        let expires = || {
            let time = httpdate::parse_http_date(self.header("expires")?).ok()?;
            Some(now.duration_until(time.try_into().ok()?))
        };
        // The bounds keep a wrong header from causing a flood of calls, or a day without any.
        let lifetime = max_age().or_else(expires).unwrap_or(usual);
        now + lifetime.clamp(SignedDuration::from_mins(1), usual * 2)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::examples::time;

    fn expiry(headers: &[(&'static str, &str)]) -> Timestamp {
        let headers = headers.iter().map(|(k, v)| (k.parse().unwrap(), v.parse().unwrap()));
        let (status, service) = (StatusCode::OK, Service::Esi);
        let reply = Reply { status, headers: headers.collect(), body: Vec::new(), service };
        reply.expires_at(SignedDuration::from_hours(1), time(0))
    }

    #[test]
    fn max_age_comes_before_expires_and_that_before_the_usual_time() {
        let expires = ("expires", "Mon, 05 Jan 2026 00:20:00 GMT");
        assert_eq!(expiry(&[("cache-control", "public, max-age=600"), expires]), time(10));
        assert_eq!(expiry(&[("cache-control", "public"), expires]), time(20));
        assert_eq!(expiry(&[]), time(60));
        assert_eq!(expiry(&[("cache-control", "max-age=0")]), time(1));
    }
}
