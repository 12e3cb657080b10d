use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::aws::Sealed;
use crate::config::Setting;
use crate::model::{AccountId, Audience};
use crate::operation::Need;
use crate::store::{Bookkeeping, InBackup, Item, Key};
use crate::values::Secret;
use crate::{Context, Error, Result};

const HOSTS: [&str; 4] = ["discord.com", "discordapp.com", "ptb.discord.com", "canary.discord.com"];

/// A Discord webhook, sealed: whoever has it can post there.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Webhook(Sealed);

impl Webhook {
    pub const SEAL: Need = Need::Seal(Setting::GameKey);
    pub const OPEN: Need = Need::Open(Setting::GameKey);

    /// `pasted` comes from a field named `webhook`, and `owner` is a channel or an account.
    pub async fn seal(cx: &Context, pasted: &Secret, owner: Uuid) -> Result<Self> {
        let path = id_and_token(pasted.expose()).ok_or_else(|| {
            let detail = "Paste the address from Discord's \"Copy Webhook URL\". It starts with \
                          https://discord.com/api/webhooks/.";
            Error::invalid("invalid_field", detail).on("webhook")
        })?;
        cx.vault(Setting::GameKey)?.seal(&path, &owner.to_string()).await.map(Self)
    }

    /// Gives the end of its address.
    pub async fn open(&self, cx: &Context, owner: Uuid) -> Result<Secret> {
        cx.vault(Setting::GameKey)?.open(&self.0, &owner.to_string()).await
    }
}

/// Only these are kept of an address, so Muster calls no host but Discord.
fn id_and_token(pasted: &str) -> Option<Secret> {
    let (host, path) = pasted.trim().strip_prefix("https://")?.split_once("/api/webhooks/")?;
    let (id, token) = path.trim_end_matches('/').split_once('/')?;
    let is_token = |c: char| c.is_ascii_alphanumeric() || c == '-' || c == '_';
    let sound = HOSTS.contains(&host)
        && id.parse::<u64>().is_ok()
        && (1..=200).contains(&token.len())
        && token.chars().all(is_token);
    sound.then(|| Secret::new(format!("{id}/{token}")))
}

/// Says that the latest post to a member's own webhook failed.
#[derive(Serialize, Deserialize)]
pub struct WebhookFailure {
    pub account: AccountId,
    pub at: Timestamp,
}

impl Item for WebhookFailure {
    const KIND: &'static str = "WEBHOOK_FAILURE";
    const IN_BACKUP: InBackup = InBackup::LeftOut;

    fn key(&self) -> Key<Self> {
        Key::of(self.account)
    }

    fn discard_at(&self) -> Option<Timestamp> {
        Some(self.at + SignedDuration::from_hours(30 * 24))
    }
}

impl Bookkeeping for WebhookFailure {}

/// A Discord channel that Muster posts to.
#[derive(Clone, Serialize, Deserialize)]
pub struct Channel {
    pub id: Uuid,
    pub name: String,
    #[serde(flatten)]
    pub follows: Follows,
    pub webhook: Webhook,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Follows {
    /// Its pings.
    Audience(Audience),
    /// The alerts of one of the relay's rules.
    Rule(Uuid),
}

/// All channels, in one item, so that their number is limited by a conditional write.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Channels {
    pub channels: Vec<Channel>,
}

impl Channel {
    pub async fn new(
        cx: &Context,
        name: String,
        follows: Follows,
        pasted: &Secret,
    ) -> Result<Self> {
        let id = Uuid::now_v7();
        Ok(Self { id, name, follows, webhook: Webhook::seal(cx, pasted, id).await? })
    }

    pub async fn all(cx: &Context) -> Result<Vec<Self>> {
        Ok(cx.store()?.only::<Channels>().await?.channels)
    }

    pub fn audience(&self) -> Option<Audience> {
        match self.follows {
            Follows::Audience(audience) => Some(audience),
            Follows::Rule(_) => None,
        }
    }
}

impl Channels {
    const MAX_SIBLINGS: usize = 5;
    const MAX_IN_ALL: usize = 300;

    pub fn add(&mut self, channel: &Channel) -> Result<()> {
        let siblings = || self.channels.iter().filter(|other| other.follows == channel.follows);
        if siblings().any(|other| other.name == channel.name) {
            let detail = "There is a channel of this name here already.";
            return Err(Error::invalid("name_taken", detail).on("name"));
        }
        if siblings().count() >= Self::MAX_SIBLINGS || self.channels.len() >= Self::MAX_IN_ALL {
            let detail = "There is no room for more channels. Remove one first.";
            return Err(Error::not_now("too_many_channels", detail));
        }
        self.channels.push(channel.clone());
        Ok(())
    }
}

impl Item for Channels {
    const KIND: &'static str = "CHANNELS";
    const IN_BACKUP: InBackup = InBackup::Sealed;

    fn key(&self) -> Key<Self> {
        Key::only()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_discord_webhook_is_taken() {
        let taken = id_and_token(" https://discord.com/api/webhooks/12/a-B_c/ ");
        assert_eq!(taken.unwrap().expose(), "12/a-B_c");
        for pasted in [
            "http://discord.com/api/webhooks/12/abc",
            "https://discord.com.example.org/api/webhooks/12/abc",
            "https://example.org/discord.com/api/webhooks/12/abc",
            "https://discord.com/api/webhooks/12/../../users",
            "https://discord.com/api/webhooks/12/abc?thread_id=1",
            "https://discord.com/api/webhooks/12/",
        ] {
            assert_eq!(id_and_token(pasted), None, "{pasted}");
        }
    }
}
