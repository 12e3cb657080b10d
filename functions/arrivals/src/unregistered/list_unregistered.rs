use muster_shared::game::{CharacterId, OrganisationId};
use muster_shared::model::CharacterClaim;
use muster_shared::prelude::*;
use muster_shared::store::{Cursor, Page};
use muster_shared::values::SearchWords;

use super::member_list::{Unregistered, require_leader};

pub struct ListUnregistered;

#[derive(Deserialize, JsonSchema)]
pub struct UnregisteredQuery {
    corporation: OrganisationId,
    #[serde(default)]
    search: SearchWords,
    cursor: Option<Cursor>,
}

#[derive(Serialize, JsonSchema)]
pub struct UnregisteredPilot {
    character_id: CharacterId,
    name: String,
}

impl Endpoint for ListUnregistered {
    const NAME: &str = "list-unregistered";
    const SUMMARY: &str = "Search the pilots of a corporation who have not registered";
    const ROUTE: Route = Route::get("/api/member-lists/{corporation}/unregistered");
    const NEEDS: &[Need] = &[Need::read::<Unregistered>(), Need::read::<CharacterClaim>()];
    type Caller = CorporationLeader;
    type Request = Params<UnregisteredQuery>;
    type Response = Json<Page<UnregisteredPilot>>;

    async fn handle(
        cx: &Context,
        caller: CorporationLeader,
        Params(query): Self::Request,
    ) -> Result<Self::Response> {
        require_leader(&caller, query.corporation)?;
        let page = Unregistered::search(cx, query.corporation, &query.search, query.cursor).await?;
        Ok(Json(
            page.map(|pilot| UnregisteredPilot { character_id: pilot.character, name: pilot.name }),
        ))
    }
}
