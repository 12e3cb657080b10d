//! The API stage's throttle, which bounds what a flood of requests can cost.

use std::ops::RangeInclusive;

use serde::Deserialize;
use serde_json::{Value, json};

use crate::template::Template;

/// A stage may not allow more than its account, which in some regions has 2,500 requests a second
/// and a burst of 1,250.
const RATES: RangeInclusive<u32> = 10..=2_500;
const MAX_BURST: u32 = 1_250;
/// A ping makes many members open the portal in the same few seconds.
const BURST_SECONDS: u32 = 5;

/// How many requests a second API Gateway lets through to each route.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(try_from = "u32")]
pub struct Throttle(u32);

impl Default for Throttle {
    fn default() -> Self {
        Self(200)
    }
}

impl TryFrom<u32> for Throttle {
    type Error = String;

    fn try_from(rate: u32) -> Result<Self, String> {
        let refusal =
            || format!("the requests a second must be from {} to {}", RATES.start(), RATES.end());
        RATES.contains(&rate).then_some(Self(rate)).ok_or_else(refusal)
    }
}

impl Throttle {
    /// The root template's parameters, by name.
    pub fn parameters(self) -> [(&'static str, u32); 2] {
        [("ApiRateLimit", self.0), ("ApiBurstLimit", (self.0 * BURST_SECONDS).min(MAX_BURST))]
    }
}

/// Adds the parameters, and gives the stage's `DefaultRouteSettings`.
pub fn route_settings(template: &mut Template) -> Value {
    let mut add = |(name, default), about: &str, max: u32| {
        let details = json!({
            "Type": "Number", "Description": about, "Default": default, "MinValue": RATES.start(), "MaxValue": max,
        });
        template.parameter(name, details)
    };
    let [rate, burst] = Throttle::default().parameters();
    json!({
        "ThrottlingRateLimit": add(rate, "The requests a second that each route takes", *RATES.end()),
        "ThrottlingBurstLimit": add(burst, "The requests that each route takes at once", MAX_BURST),
    })
}
