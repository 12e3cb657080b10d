//! The one error budget that all functions share, so that together they stay within the game's limits.

use http::{HeaderMap, StatusCode};
use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

use crate::store::{Bookkeeping, Item, Key};

/// ESI allows 100 errors a minute. The rest is a margin for calls that are already under way.
const ERRORS_PER_WINDOW: u32 = 60;
/// Looking for names stops here, so that it never causes a pause.
const SPARE_ERRORS: u32 = ERRORS_PER_WINDOW / 2;
const RESERVE: i64 = 20;
const WINDOW: SignedDuration = SignedDuration::from_mins(1);
/// A garbled header must not stop checks for days.
const LONGEST_PAUSE: SignedDuration = SignedDuration::from_hours(1);

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, strum::Display)]
#[serde(rename_all = "UPPERCASE")]
#[strum(serialize_all = "UPPERCASE")]
pub(super) enum Service {
    Sso,
    Esi,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Budget {
    service: Service,
    window_ends: Timestamp,
    errors: u32,
    paused_until: Timestamp,
}

/// Whose rate limit a request counts against, on a route that has one.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Bucket {
    /// The request has a character's token.
    OneCharacter,
    /// ESI counts requests without a token by their IP address.
    Shared,
}

/// What one reply takes from the budget.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Cost {
    error: bool,
    pub pause: Option<SignedDuration>,
}

impl Cost {
    /// `None` for a reply that costs nothing.
    pub fn of(
        service: Service,
        bucket: Bucket,
        status: StatusCode,
        headers: &HeaderMap,
    ) -> Option<Self> {
        let number = |name| headers.get(name)?.to_str().ok()?.trim().parse::<i64>().ok();
        let seconds = |name| number(name).map(SignedDuration::from_secs);
        let nearly_spent = number("x-esi-error-limit-remain").is_some_and(|left| left <= RESERVE);
        let is_rate_limited = status == StatusCode::TOO_MANY_REQUESTS;
        let in_group = headers.contains_key("x-ratelimit-group");
        let pause = if status.as_u16() == 420 || nearly_spent {
            Some(seconds("x-esi-error-limit-reset").unwrap_or(WINDOW))
        } else if in_group && bucket == Bucket::OneCharacter {
            // That holds back nobody else, and whoever asks such a route waits after a failure.
            return None;
        } else if is_rate_limited {
            Some(seconds("retry-after").unwrap_or(WINDOW))
        } else {
            seconds("retry-after").filter(|_| status.is_server_error())
        };
        let pause = pause.map(|pause| pause.clamp(SignedDuration::ZERO, LONGEST_PAUSE));
        // The SSO has no error limit, and a dead token is an ordinary answer there. On ESI, a route
        // with a rate limit has no error limit either.
        let error = service == Service::Esi && !in_group && status.as_u16() >= 400;
        (error || pause.is_some()).then_some(Self { error, pause })
    }
}

impl Budget {
    pub(super) fn unspent(service: Service) -> Self {
        let never = Timestamp::UNIX_EPOCH;
        Self { service, window_ends: never, errors: 0, paused_until: never }
    }

    pub(super) fn after(mut self, cost: Cost, now: Timestamp) -> Self {
        if self.window_ends <= now {
            (self.window_ends, self.errors) = (now + WINDOW, 0);
        }
        self.errors += u32::from(cost.error);
        if let Some(pause) = cost.pause {
            self.paused_until = self.paused_until.max(now + pause);
        }
        if self.errors >= ERRORS_PER_WINDOW {
            self.paused_until = self.paused_until.max(self.window_ends);
        }
        self
    }

    /// How many errors can be spent now on answers that Muster can do without.
    pub(super) fn spare_errors(&self, now: Timestamp) -> u32 {
        SPARE_ERRORS.saturating_sub(if now < self.window_ends { self.errors } else { 0 })
    }

    pub fn pause(&self, now: Timestamp) -> Option<Timestamp> {
        (now < self.paused_until).then_some(self.paused_until)
    }
}

impl Item for Budget {
    const KIND: &'static str = "GAME_BUDGET";

    fn key(&self) -> Key<Self> {
        Key::among(self.service)
    }
}

impl Bookkeeping for Budget {}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::examples::time;

    fn cost(service: Service, status: u16, headers: &[(&'static str, &str)]) -> Option<Cost> {
        let headers = headers.iter().map(|(k, v)| (k.parse().unwrap(), v.parse().unwrap()));
        Cost::of(service, Bucket::Shared, status.try_into().unwrap(), &headers.collect())
    }

    fn pause(status: u16, headers: &[(&'static str, &str)]) -> Option<i64> {
        Some(cost(Service::Esi, status, headers)?.pause?.as_secs())
    }

    #[test]
    fn the_limit_headers_are_obeyed() {
        let limit = |left| [("x-esi-error-limit-remain", left), ("x-esi-error-limit-reset", "17")];
        assert_eq!(pause(200, &limit("21")), None);
        assert_eq!(pause(200, &limit("20")), Some(17));
        assert_eq!(pause(420, &limit("0")), Some(17));
        assert_eq!(pause(429, &[("retry-after", "300")]), Some(300));
        assert_eq!(pause(429, &[]), Some(60));
        assert_eq!(pause(429, &[("retry-after", "9999999999999")]), Some(3600));
    }

    #[test]
    fn an_empty_bucket_pauses_everyone_unless_it_is_one_characters() {
        let headers = [("x-ratelimit-group", "status"), ("retry-after", "90")];
        assert_eq!(pause(429, &headers), Some(90));
        assert_eq!(cost(Service::Esi, 404, &headers[..1]), None);

        let headers = headers.iter().map(|(k, v)| (k.parse().unwrap(), v.parse().unwrap()));
        let status = StatusCode::TOO_MANY_REQUESTS;
        assert_eq!(Cost::of(Service::Esi, Bucket::OneCharacter, status, &headers.collect()), None);
    }

    #[test]
    fn names_may_spend_half_of_a_minutes_errors() {
        let error = cost(Service::Esi, 404, &[]).unwrap();
        let after = |errors| {
            (0..errors).fold(Budget::unspent(Service::Esi), |b, _| b.after(error, time(0)))
        };
        assert_eq!([0, 29, 45].map(|errors| after(errors).spare_errors(time(0))), [30, 1, 0]);
        assert_eq!(after(45).spare_errors(time(1)), 30);
    }

    #[test]
    fn a_dead_token_costs_nothing() {
        assert_eq!(cost(Service::Sso, 400, &[]), None);
    }

    #[test]
    fn errors_of_all_workers_add_up_within_a_minute() {
        let error = cost(Service::Esi, 404, &[]).unwrap();
        let spent = (0..59).fold(Budget::unspent(Service::Esi), |b, _| b.after(error, time(0)));
        assert_eq!(spent.pause(time(0)), None);
        assert_eq!(spent.clone().after(error, time(0)).pause(time(0)), Some(time(1)));
        assert_eq!(spent.after(error, time(1)).pause(time(1)), None);
    }
}
