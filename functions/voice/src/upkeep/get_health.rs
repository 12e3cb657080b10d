use muster_shared::model::Directory;
use muster_shared::prelude::*;

use super::{ServerHealth, Servers};
use crate::mumble::GroupNames;

pub struct GetHealth;

#[derive(Serialize, JsonSchema)]
pub struct VoiceHealth {
    /// Null until `muster voice setup` has run.
    mumble: Option<ServerHealth>,
    /// Null until a server is chosen.
    discord: Option<ServerHealth>,
    /// For use in the rules of Mumble's channels.
    mumble_groups: Vec<GroupView>,
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "MumbleGroup")]
struct GroupView {
    name: String,
    audience: String,
}

impl Endpoint for GetHealth {
    const NAME: &str = "get-voice-health";
    const SUMMARY: &str =
        "Show how each voice server keeps up, and which removals are not confirmed";
    const ROUTE: Route = Route::get("/api/admin/voice");
    const NEEDS: &[Need] = &[Servers::LOAD, Directory::LOAD, Need::read::<GroupNames>()];
    type Caller = Administrator;
    type Request = ();
    type Response = Json<VoiceHealth>;

    async fn handle(cx: &Context, _: Administrator, (): ()) -> Result<Json<VoiceHealth>> {
        let (Servers { mumble, discord }, groups, directory) = futures::try_join!(
            Servers::load(cx),
            cx.store()?.only::<GroupNames>(),
            Directory::load(cx),
        )?;
        let group = |(audience, name)| {
            Some(GroupView { name, audience: directory.audience_name(audience)? })
        };
        Ok(Json(VoiceHealth {
            mumble,
            discord,
            mumble_groups: groups.names.into_iter().filter_map(group).collect(),
        }))
    }
}
