use muster_shared::model::Directory;
use muster_shared::prelude::*;

use crate::views::PersonCard;

pub struct GetMyRoles;

impl Endpoint for GetMyRoles {
    const NAME: &str = "get-my-roles";
    const SUMMARY: &str =
        "Show the caller's roles, where each came from, and what any of them waits for";
    const ROUTE: Route = Route::get("/api/me/roles");
    const NEEDS: &[Need] = &[Directory::LOAD];
    type Caller = Member;
    type Request = ();
    type Response = Json<PersonCard>;

    async fn handle(cx: &Context, caller: Member, (): ()) -> Result<Json<PersonCard>> {
        Ok(Json(PersonCard::new(&caller.account, &Directory::load(cx).await?)))
    }
}
