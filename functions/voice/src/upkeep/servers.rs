//! How well each voice server keeps up with membership.

use muster_shared::model::Person;
use muster_shared::prelude::*;
use muster_shared::store::Search;

use super::status::Report;
use super::{Outstanding, Service, Status};
use crate::discord::{DiscordSettings, Link};
use crate::mumble::{MumbleServer, Placement};

/// Each is `None` until that server is connected.
pub struct Servers {
    pub mumble: Option<ServerHealth>,
    pub discord: Option<ServerHealth>,
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "VoiceServerHealth")]
pub struct ServerHealth {
    name: String,
    pub report: Report,
    /// Unconfirmed removals first. 50 at most.
    outstanding: Vec<OutstandingView>,
    more_outstanding: bool,
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "VoiceOutstanding")]
struct OutstandingView {
    member: Person,
    /// Their name on the server.
    name: String,
    /// Since when their removal has waited for the server to confirm it.
    removal_due_at: Option<Timestamp>,
    trouble: Option<String>,
}

impl Servers {
    pub const LOAD: Need = Need::All(&[
        Need::Listings,
        Need::read::<Status>(),
        Need::read::<MumbleServer>(),
        Need::read::<DiscordSettings>(),
    ]);

    pub async fn load(cx: &Context) -> Result<Self> {
        let (address, guild) = Self::names(cx).await?;
        let of_placement = |one: Placement| (one.owner, one.name, one.outstanding);
        let of_link = |one: Link| (one.owner, one.username, one.outstanding);
        let (mumble, discord) = futures::try_join!(
            health(cx, Service::Mumble, address, of_placement),
            health(cx, Service::Discord, guild, of_link),
        )?;
        Ok(Self { mumble, discord })
    }

    /// The address of the Mumble server, and the name of the Discord server.
    pub async fn names(cx: &Context) -> Result<(Option<String>, Option<String>)> {
        let (server, settings) =
            futures::try_join!(MumbleServer::load(cx), DiscordSettings::load(cx))?;
        let address = server.map(|server| format!("{}:{}", server.host, server.port));
        let guild = settings.and_then(|settings| settings.item.guild).map(|guild| guild.name);
        Ok((address, guild))
    }
}

impl ServerHealth {
    pub fn unconfirmed_removals(&self) -> usize {
        self.outstanding.iter().filter(|member| member.removal_due_at.is_some()).count()
    }
}

async fn health<T: Item>(
    cx: &Context,
    service: Service,
    name: Option<String>,
    parts: fn(T) -> (Person, String, Outstanding),
) -> Result<Option<ServerHealth>> {
    let Some(name) = name else { return Ok(None) };
    let page = cx
        .store()?
        .search(Search::listing(Outstanding::listing_of(service), None), |_| true)
        .await?;
    let view = |(member, name, Outstanding { removal_due_at, trouble })| OutstandingView {
        member,
        name,
        removal_due_at,
        trouble,
    };
    Ok(Some(ServerHealth {
        name,
        report: Status::load(cx, service).await?.report,
        more_outstanding: page.next.is_some(),
        outstanding: page.items.into_iter().map(parts).map(view).collect(),
    }))
}
