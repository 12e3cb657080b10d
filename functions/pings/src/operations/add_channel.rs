use muster_shared::config::Setting;
use muster_shared::model::{Audience, Directory};
use muster_shared::prelude::*;
use muster_shared::values::{Secret, Text};
use uuid::Uuid;

use crate::channel::{Channel, Channels};
use crate::discord::parse_webhook;
use crate::draft::audience_name;

const MAX_PER_AUDIENCE: usize = 5;
const MAX_IN_ALL: usize = 300;

pub struct AddChannel;

#[derive(Deserialize, JsonSchema)]
pub struct ChannelForm {
    name: Text<40>,
    audience: Audience,
    /// The address that Discord gives under "Copy Webhook URL".
    webhook: Secret,
}

impl Endpoint for AddChannel {
    const NAME: &str = "add-channel";
    const SUMMARY: &str = "Have an audience's pings posted to a Discord channel";
    const ROUTE: Route = Route::post("/api/channels");
    const NEEDS: &[Need] =
        &[Directory::LOAD, Need::edit::<Channels>(), Need::Seal(Setting::GameKey), Need::Record];
    type Caller = Leader;
    type Request = Json<ChannelForm>;
    type Response = ();

    async fn handle(cx: &Context, caller: Leader, Json(form): Self::Request) -> Result<()> {
        let ChannelForm { name, audience, webhook } = form;
        caller.require(
            |rights| rights.may_set_channels(audience),
            "You may not set channels for that audience.",
        )?;
        let audience_name = audience_name(&Directory::load(cx).await?, audience)?;
        let webhook = parse_webhook(webhook.expose()).ok_or_else(|| {
            let detail = "Paste the address from Discord's \"Copy Webhook URL\". It starts with https://discord.com/api/webhooks/.";
            Error::invalid("invalid_field", detail).on("webhook")
        })?;
        let id = Uuid::now_v7();
        let webhook = cx.vault(Setting::GameKey)?.seal(&webhook, &id.to_string()).await?;
        let channel = Channel { id, name: name.into_string(), audience, webhook };

        cx.store()?
            .edit_only(caller.actor(), |Channels { channels }| {
                let siblings = || channels.iter().filter(|other| other.audience == audience);
                if siblings().any(|other| other.name == channel.name) {
                    return Err(Error::invalid(
                        "name_taken",
                        "That audience has a channel of this name.",
                    )
                    .on("name"));
                }
                if siblings().count() >= MAX_PER_AUDIENCE || channels.len() >= MAX_IN_ALL {
                    return Err(Error::not_now(
                        "too_many_channels",
                        "There is no room for more channels. Remove one first.",
                    ));
                }
                channels.push(channel.clone());
                Ok(Fact::ChannelAdded {
                    name: channel.name.clone(),
                    audience: audience_name.clone(),
                })
            })
            .await
    }
}
