//! This area's part of the home page.

use muster_shared::home::{Task, Urgency, count_of};
use muster_shared::prelude::*;

use crate::upkeep::{ServerHealth, Servers, Service};

pub const NEEDS: Need = Servers::LOAD;

pub async fn tasks(cx: &Context, account: &Account) -> Result<Vec<Task>> {
    if !account.rights().is_administrator() {
        return Ok(Vec::new());
    }
    let Servers { mumble, discord } = Servers::load(cx).await?;
    let servers = [(Service::Mumble, mumble), (Service::Discord, discord)];
    Ok(servers.into_iter().filter_map(|(service, health)| trouble(service, health?)).collect())
}

pub async fn is_connected(cx: &Context) -> Result<bool> {
    let (mumble, discord) = Servers::names(cx).await?;
    Ok(mumble.is_some() || discord.is_some())
}

fn trouble(service: Service, health: ServerHealth) -> Option<Task> {
    let href = "/admin/health".into();
    match health.unconfirmed_removals() {
        0 => Some(Task {
            tone: Urgency::Warning,
            title: format!("Changes to {service} are waiting"),
            advice: health.report.trouble?,
            href,
        }),
        removals => Some(Task {
            tone: Urgency::Danger,
            title: format!("{service} has not confirmed {}", count_of(removals, "removal")),
            advice: "A leaver may still be listening.".into(),
            href,
        }),
    }
}
