use muster_shared::aws::Sealed;
use muster_shared::model::Audience;
use muster_shared::prelude::*;
use muster_shared::store::Bookkeeping;
use uuid::Uuid;

/// A Discord channel that gets the pings of one audience.
#[derive(Clone, Serialize, Deserialize)]
pub struct Channel {
    pub id: Uuid,
    pub name: String,
    pub audience: Audience,
    /// Whoever has it can post there.
    pub webhook: Sealed,
}

/// All channels, in one item, so that their number is limited by a conditional write.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Channels {
    pub channels: Vec<Channel>,
}

impl Channel {
    pub async fn all(cx: &Context) -> Result<Vec<Self>> {
        Ok(cx.store()?.only::<Channels>().await?.channels)
    }
}

impl Item for Channels {
    const KIND: &'static str = "CHANNELS";

    fn key(&self) -> Key<Self> {
        Key::only()
    }
}

/// What became of one ping in one channel.
#[derive(Clone, Serialize, Deserialize)]
pub struct Post {
    pub ping: Uuid,
    pub channel: Uuid,
    pub state: PostState,
    pub leased_until: Timestamp,
    pub expires_at: Timestamp,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum PostState {
    Waiting,
    Posted,
    Failed,
}

impl Item for Post {
    const KIND: &'static str = "POST";

    fn key(&self) -> Key<Self> {
        Key::new(self.ping, self.channel)
    }

    fn discard_at(&self) -> Option<Timestamp> {
        Some(self.expires_at)
    }
}

impl Bookkeeping for Post {}
