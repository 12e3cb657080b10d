use schemars::JsonSchema;
use serde::Deserialize;

/// The name of an IANA time zone, such as `Europe/Oslo`.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(try_from = "String")]
#[schemars(inline, extend("maxLength" = 64))]
pub struct TimeZone(String);

impl TimeZone {
    pub fn into_string(self) -> String {
        self.0
    }
}

impl TryFrom<String> for TimeZone {
    type Error = &'static str;

    fn try_from(typed: String) -> Result<Self, Self::Error> {
        let zone = jiff::tz::TimeZone::get(typed.trim()).ok();
        let name = zone.as_ref().and_then(|zone| zone.iana_name());
        name.map(|name| Self(name.to_owned())).ok_or("Choose a time zone such as Europe/Oslo.")
    }
}
