//! The limits that keep texts affordable, also under attack. Money is in thousandths of a US dollar.

use jiff::Timestamp;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::model::Recipient;
use crate::store::{Bookkeeping, Item, Key};
use crate::values::{PhoneNumber, require_within};
use crate::{Context, Error, Result};

const DEFAULT_COUNTRIES: [(&str, u32); 3] =
    [("US", 10), ("CA", 15), ("AT AU BE CH DE DK ES FI FR GB IE IT NL NO NZ PL SE", 120)];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct SmsSettings {
    /// Texts go to these countries and to no other.
    #[schemars(length(max = 250))]
    pub countries: Vec<Country>,
    /// For each calendar month in UTC, by estimated prices.
    #[schemars(range(max = 100_000))]
    pub monthly_budget_usd: u32,
    /// What the AWS account, and its origination number, may send.
    #[schemars(range(min = 1, max = 1000))]
    pub segments_per_second: u32,
    /// For each account, and for each number.
    #[schemars(range(min = 1, max = 500))]
    pub daily_texts_per_person: u32,
    #[schemars(range(min = 1, max = 1_000_000))]
    pub daily_texts: u32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Country {
    /// Two capital letters, such as `NO`.
    #[schemars(length(min = 2, max = 2))]
    pub code: String,
    /// The estimated price of a segment, in thousandths of a US dollar.
    #[schemars(range(min = 1, max = 5000))]
    pub price_mills: u32,
}

/// What has been committed to, by estimate.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Spending {
    /// The UTC date of the last entry.
    day: String,
    pub month_mills: u64,
    pub texts_today: u64,
}

impl Default for SmsSettings {
    fn default() -> Self {
        let countries = DEFAULT_COUNTRIES.into_iter().flat_map(|(codes, price_mills)| {
            codes.split(' ').map(move |code| Country { code: code.into(), price_mills })
        });
        Self {
            countries: countries.collect(),
            monthly_budget_usd: 50,
            segments_per_second: 20,
            daily_texts_per_person: 20,
            daily_texts: 10_000,
        }
    }
}

impl SmsSettings {
    pub async fn load(cx: &Context) -> Result<Self> {
        cx.store()?.only().await
    }

    pub fn country(&self, code: &str) -> Option<&Country> {
        self.countries.iter().find(|country| country.code == code)
    }

    pub fn require_country(&self, code: &str) -> Result<&Country> {
        self.country(code).ok_or_else(|| {
            let detail = format!("This portal sends no texts to that country ({code}). An administrator can allow it.");
            Error::invalid("country_not_allowed", detail)
        })
    }

    /// How many of these people would get a text now, and what a segment to each of them costs in all.
    pub fn quote(&self, recipients: &[Recipient], siege: bool, now: Timestamp) -> (u64, u64) {
        let routes = recipients.iter().filter_map(|one| one.text_route(self, siege, now).ok());
        routes.fold((0, 0), |(texts, mills), to| (texts + 1, mills + u64::from(to.price_mills)))
    }

    pub fn budget_mills(&self) -> u64 {
        u64::from(self.monthly_budget_usd) * 1000
    }

    pub fn validate(&self) -> Result<()> {
        require_within("monthly_budget_usd", self.monthly_budget_usd, 0..=100_000)?;
        require_within("segments_per_second", self.segments_per_second, 1..=1000)?;
        require_within("daily_texts_per_person", self.daily_texts_per_person, 1..=500)?;
        require_within("daily_texts", self.daily_texts, 1..=1_000_000)?;
        for (at, Country { code, price_mills }) in self.countries.iter().enumerate() {
            require_within(&format!("countries[{at}].price_mills"), *price_mills, 1..=5000)?;
            if !PhoneNumber::is_country(code)
                || self.countries[..at].iter().any(|other| other.code == *code)
            {
                let detail = "Name each country once, by its two capital letters.";
                return Err(
                    Error::invalid("invalid_field", detail).on(format!("countries[{at}].code"))
                );
            }
        }
        Ok(())
    }
}

impl Item for SmsSettings {
    const KIND: &'static str = "SMS_SETTINGS";

    fn key(&self) -> Key<Self> {
        Key::only()
    }
}

impl Spending {
    /// With whatever belongs to an earlier day or month left out.
    pub fn as_of(stored: Option<&Self>, now: Timestamp) -> Self {
        let day = now.strftime("%F").to_string();
        let same =
            |letters| stored.filter(|stored| stored.day.get(..letters) == day.get(..letters));
        Self {
            month_mills: same("2026-01".len()).map_or(0, |stored| stored.month_mills),
            texts_today: same(day.len()).map_or(0, |stored| stored.texts_today),
            day,
        }
    }

    /// Adds texts, or refuses them all and says which limit they would pass.
    pub fn with(self, texts: u64, mills: u64, settings: &SmsSettings) -> Result<Self> {
        let dollars = |mills: u64| format!("${:.2}", mills as f64 / 1000.0);
        let left = settings.budget_mills().saturating_sub(self.month_mills);
        if mills > left {
            let detail = format!(
                "That would cost about {}, and {} of this month's SMS budget is left. An administrator can raise it.",
                dollars(mills),
                dollars(left),
            );
            return Err(Error::not_now("over_budget", detail));
        }
        let left = u64::from(settings.daily_texts).saturating_sub(self.texts_today);
        if texts > left {
            let detail = format!(
                "That takes {texts} texts, and today's cap leaves {left}. An administrator can raise it."
            );
            return Err(Error::not_now("over_daily_cap", detail));
        }
        Ok(Self {
            month_mills: self.month_mills + mills,
            texts_today: self.texts_today + texts,
            ..self
        })
    }

    /// Takes back texts that were not sent after all.
    pub fn without(self, texts: u64, mills: u64) -> Self {
        Self {
            month_mills: self.month_mills.saturating_sub(mills),
            texts_today: self.texts_today.saturating_sub(texts),
            ..self
        }
    }
}

impl Item for Spending {
    const KIND: &'static str = "SPENDING";

    fn key(&self) -> Key<Self> {
        Key::only()
    }
}

impl Bookkeeping for Spending {}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(stored: Option<&Spending>, time: &str) -> Spending {
        Spending::as_of(stored, time.parse().unwrap())
    }

    #[test]
    fn the_budget_is_spent_to_the_last_mill_and_starts_anew_each_month() {
        let settings = SmsSettings { monthly_budget_usd: 1, ..SmsSettings::default() };
        let spent = at(None, "2026-01-30T12:00Z").with(5, 1000, &settings).unwrap();
        let next_day = at(Some(&spent), "2026-01-31T00:00Z");
        assert_eq!((next_day.month_mills, next_day.texts_today), (1000, 0));
        assert!(next_day.clone().with(0, 0, &settings).is_ok());
        assert_eq!(next_day.with(1, 1, &settings).unwrap_err().into_problem().code, "over_budget");
        assert!(at(Some(&spent), "2026-02-01T00:00Z").with(1, 1000, &settings).is_ok());
    }
}
