//! `muster.toml`: all that a deployment needs to know, and nothing secret.

mod interview;

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail, ensure};
pub use interview::interview;
use muster_infra::{BUDGET_REGIONS, Throttle};
use muster_shared::config::{Module, Setting};
use muster_shared::values::{Email, Text};
use serde::Deserialize;

use crate::artefact::Architecture;

pub const FILE: &str = "muster.toml";
/// Each function is named after the stack, in at most 64 characters.
const MAX_STACK_LENGTH: usize = 30;
const MAX_BUDGET_USD: u32 = 1_000_000;
/// Those that `[parameters]` may set. The others are secret, or have a key of their own.
const OTHER_PARAMETERS: [Setting; 8] = [
    Setting::Stage,
    Setting::SiteUrl,
    Setting::SsoUrl,
    Setting::TestRunner,
    Setting::StripeUrl,
    Setting::DiscordUrl,
    Setting::GameSsoUrl,
    Setting::GameEsiUrl,
];

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Configuration {
    pub stack: String,
    pub region: String,
    site_name: Text<60>,
    pub mail_from: Email,
    pub alarm_email: Option<Email>,
    sms_alarm_usd: Option<u32>,
    /// With 0 there is no alert.
    #[serde(default)]
    budget_alert_usd: u32,
    #[serde(default)]
    api_requests_per_second: Throttle,
    pub modules: Vec<Module>,
    game_client_id: Option<String>,
    #[serde(default)]
    pub architecture: Architecture,
    #[serde(default)]
    pub cloudfront: bool,
    pub domain: Option<Domain>,
    #[serde(default)]
    parameters: BTreeMap<String, String>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Domain {
    pub name: String,
    certificate: String,
}

impl Configuration {
    pub fn load(file: &Path) -> Result<Self> {
        let text = std::fs::read_to_string(file)
            .with_context(|| format!("cannot read {}. `muster init` writes one", file.display()))?;
        Self::parse(&text).with_context(|| format!("in {}", file.display()))
    }

    fn parse(text: &str) -> Result<Self> {
        let text = text.trim_start_matches('\u{feff}');
        // The library's own message would quote the line, which may hold a secret.
        let configuration: Self = toml::from_str(text).map_err(|error| {
            let before = error.span().and_then(|span| text.get(..span.start)).unwrap_or_default();
            anyhow!("line {}: {}", before.matches('\n').count() + 1, error.message())
        })?;
        configuration.check().map(|()| configuration)
    }

    fn check(&self) -> Result<()> {
        check_stack(&self.stack).context("stack")?;
        check_region(&self.region).context("region")?;
        self.check_budget_alert().context("budget_alert_usd")?;
        ensure!(
            !self.has_alliance() || self.game_client_id.as_ref().is_some_and(|id| !id.is_empty()),
            "the alliance module needs game_client_id"
        );
        if let Some(Domain { name, certificate }) = &self.domain {
            let is_name = name.contains('.') && name.chars().all(|c| is_plain(c) || c == '.');
            ensure!(is_name, "domain.name must be like auth.example.org, in lower case");
            let region = if self.cloudfront { "us-east-1" } else { &self.region };
            let is_there = certificate.contains(&format!(":acm:{region}:"));
            ensure!(is_there, "domain.certificate must be the ARN of a certificate in {region}");
        }
        let allowed = || {
            OTHER_PARAMETERS
                .into_iter()
                .filter(|one| one.module().is_none_or(|of| self.modules.contains(&of)))
        };
        if let Some(name) =
            self.parameters.keys().find(|name| allowed().all(|one| one.name() != *name))
        {
            bail!(
                "[parameters] takes {}, and not {name}",
                Vec::from_iter(allowed().map(Setting::name)).join(", ")
            );
        }
        Ok(())
    }

    fn check_budget_alert(&self) -> Result<()> {
        if self.budget_alert_usd == 0 {
            return Ok(());
        }
        check_budget(self.budget_alert_usd)?;
        ensure!(self.alarm_email.is_some(), "set alarm_email, which gets the alert");
        ensure!(
            BUDGET_REGIONS.contains(&self.region.as_str()),
            "CloudFormation cannot create a budget in {}. Set this to 0, and create one in the Billing console",
            self.region
        );
        Ok(())
    }

    pub fn has_alliance(&self) -> bool {
        self.modules.contains(&Module::Alliance)
    }

    /// The template's parameters, as far as they stand here.
    pub fn parameters(&self) -> BTreeMap<&str, String> {
        let throttle = self
            .api_requests_per_second
            .parameters()
            .map(|(name, limit)| (name, Some(limit.to_string())));
        let others =
            self.parameters.iter().map(|(name, value)| (name.as_str(), Some(value.clone())));
        let own = [
            (Setting::SiteName.name(), Some(self.site_name.as_str().into())),
            (Setting::MailFrom.name(), Some(self.mail_from.to_string())),
            (
                Setting::GameClientId.name(),
                self.game_client_id.clone().filter(|_| self.has_alliance()),
            ),
            ("AlarmEmail", self.alarm_email.as_ref().map(Email::to_string)),
            ("SmsAlarmUsd", self.sms_alarm_usd.map(|dollars| dollars.to_string())),
            (
                "BudgetAlertUsd",
                (self.budget_alert_usd > 0).then(|| self.budget_alert_usd.to_string()),
            ),
            ("DomainName", self.domain.as_ref().map(|domain| domain.name.clone())),
            ("Certificate", self.domain.as_ref().map(|domain| domain.certificate.clone())),
        ];
        let all = others.chain(own).chain(throttle);
        all.filter_map(|(name, value)| Some((name, value?))).collect()
    }
}

fn is_plain(letter: char) -> bool {
    letter.is_ascii_lowercase() || letter.is_ascii_digit() || letter == '-'
}

fn check_stack(name: &str) -> Result<()> {
    let is_sound = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.len() <= MAX_STACK_LENGTH
        && name.to_ascii_lowercase().chars().all(is_plain);
    ensure!(
        is_sound,
        "use at most {MAX_STACK_LENGTH} letters, digits and hyphens, and start with a letter"
    );
    Ok(())
}

fn check_budget(dollars: u32) -> Result<()> {
    ensure!(dollars <= MAX_BUDGET_USD, "use a number from 0 to {MAX_BUDGET_USD}");
    Ok(())
}

fn check_region(name: &str) -> Result<()> {
    let is_sound = name.chars().all(is_plain)
        && name.split('-').count() >= 3
        && name.ends_with(|c: char| c.is_ascii_digit());
    ensure!(is_sound, "name a region of AWS, such as eu-west-1");
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    const SOUND: &str = "stack = 'muster'\nregion = 'eu-west-1'\nsite_name = 'Ours'\nmail_from = 'a@example.org'\nmodules = []\n";

    fn refusal(text: &str) -> String {
        format!("{:#}", Configuration::parse(text).unwrap_err())
    }

    #[test]
    fn a_secret_is_refused_and_not_repeated() {
        for line in ["game_client_secret = 'hush'", "[parameters]\nGameClientSecret = 'hush'"] {
            let said = refusal(&format!("{SOUND}{line}"));
            assert!(said.to_lowercase().contains("secret") && !said.contains("hush"), "{said}");
        }
    }

    #[test]
    fn a_fault_is_named() {
        assert!(refusal(&SOUND.replace("a@", "a ")).starts_with("line 4: "));
        assert!(refusal(&SOUND.replace("'muster'", "'my stack'")).starts_with("stack: "));
        assert!(refusal(&SOUND.replace("[]", "['alliance']")).contains("game_client_id"));
    }

    fn parameter(text: &str, name: &str) -> Option<String> {
        Configuration::parse(text).unwrap().parameters().remove(name)
    }

    #[test]
    fn the_throttle_has_a_default_and_stays_within_what_any_account_allows() {
        let limits =
            |text: &str| ["ApiRateLimit", "ApiBurstLimit"].map(|it| parameter(text, it).unwrap());
        let with_rate = |rate: u32| format!("{SOUND}api_requests_per_second = {rate}");
        assert_eq!(limits(SOUND), ["200", "1000"]);
        assert_eq!(limits(&with_rate(10)), ["10", "50"]);
        assert_eq!(limits(&with_rate(2500)), ["2500", "1250"]);
        for rate in [0, 9, 2501] {
            let said = refusal(&with_rate(rate));
            assert_eq!(said, "line 6: the requests a second must be from 10 to 2500");
        }
    }

    #[test]
    fn a_budget_alert_is_optional_and_needs_a_recipient_and_a_region_that_has_budgets() {
        let with_budget = |dollars: u32| {
            format!("{SOUND}alarm_email = 'a@example.org'\nbudget_alert_usd = {dollars}")
        };
        assert_eq!(parameter(SOUND, "BudgetAlertUsd"), None);
        assert_eq!(parameter(&with_budget(0), "BudgetAlertUsd"), None);
        assert_eq!(parameter(&with_budget(60), "BudgetAlertUsd").unwrap(), "60");
        assert!(refusal(&with_budget(1_000_001)).ends_with("from 0 to 1000000"));
        assert!(refusal(&format!("{SOUND}budget_alert_usd = 60")).contains("set alarm_email"));
        let in_stockholm = with_budget(60).replace("eu-west-1", "eu-north-1");
        assert!(refusal(&in_stockholm).contains("Billing console"));
    }

    #[test]
    fn a_certificate_must_be_where_it_is_used() {
        let domain = "[domain]\nname = 'auth.example.org'\ncertificate = 'arn:aws:acm:eu-west-1:1:certificate/a'";
        assert!(Configuration::parse(&format!("{SOUND}{domain}")).is_ok());
        assert!(refusal(&format!("{SOUND}cloudfront = true\n{domain}")).ends_with("in us-east-1"));
    }
}
