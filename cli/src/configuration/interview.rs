use anyhow::{Context, Result, anyhow};
use muster_infra::BUDGET_REGIONS;
use muster_shared::values::{Email, Text};
use toml::Value;

use super::{Configuration, check_budget, check_region, check_stack};
use crate::prompt::{ask, ask_yes};

/// Asks what has no good default, and gives the commented file.
pub fn interview() -> Result<String> {
    let address = |typed: &str| typed.parse::<Email>().map(drop).map_err(|why| anyhow!(why));
    let line =
        |typed: &str| Text::<60>::try_from(typed.to_owned()).map(drop).map_err(|why| anyhow!(why));
    let site_name = ask("The name of your alliance or organisation", None, line)?;
    let mail_from = ask("The address that mail comes from", None, address)?;
    let alarm_email = ask("The address that gets alarms", Some(&mail_from), address)?;
    let usual_region = std::env::var("AWS_REGION").unwrap_or("eu-west-1".into());
    let region = ask("The AWS region", Some(&usual_region), check_region)?;
    let stack = ask("A name for the stack", Some("muster"), check_stack)?;

    let alliance = ask_yes("Is it for an EVE Online alliance?", true)?;
    let game_client_id = if alliance {
        eprintln!(
            "Register an application at EVE's developer site. Its callback can be anything for now."
        );
        format!("game_client_id = {}", Value::from(ask("Its client id", None, line)?))
    } else {
        "# game_client_id = \"\"".into()
    };
    let services = ask_yes("May developers build Services on its accounts?", false)?;
    let library = ask_yes("Does it hand out files and pages?", true)?;
    let modules = [("alliance", alliance), ("services", services), ("library", library)];
    let budget_alert_usd = ask_budget(&region);

    let text = format!(
        include_str!("template.toml"),
        stack = Value::from(stack),
        region = Value::from(region),
        site_name = Value::from(site_name),
        mail_from = Value::from(mail_from),
        alarm_email = Value::from(alarm_email),
        modules = Value::from(Vec::from_iter(
            modules.into_iter().filter_map(|(name, on)| on.then_some(name))
        )),
        game_client_id = game_client_id,
        budget_alert_usd = budget_alert_usd,
    );
    Configuration::parse(&text).map(|_| text)
}

/// Gives 0 for no alert. This question is last, and a script that pipes in answers may leave it out.
fn ask_budget(region: &str) -> u32 {
    if !BUDGET_REGIONS.contains(&region) {
        eprintln!("Muster cannot set up a budget alert in {region}. AWS's Billing console can.");
        return 0;
    }
    let question = "Email an alert if AWS costs more than how many US dollars a month? 0 for never";
    let check = |typed: &str| check_budget(typed.parse().ok().context("use a whole number")?);
    ask(question, Some("60"), check).ok().and_then(|typed| typed.parse().ok()).unwrap_or(0)
}
