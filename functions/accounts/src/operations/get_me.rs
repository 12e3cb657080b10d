use muster_shared::prelude::*;

use crate::views::Me;

pub struct GetMe;

impl Endpoint for GetMe {
    const NAME: &str = "get-me";
    const SUMMARY: &str = "Show the caller's account";
    const ROUTE: Route = Route::get("/api/me");
    const NEEDS: &[Need] = &[Me::LOAD];
    type Caller = LoggedIn;
    type Request = ();
    type Response = Json<Me>;

    async fn handle(cx: &Context, caller: LoggedIn, (): ()) -> Result<Json<Me>> {
        Me::load(cx, caller.account.item, &caller.login).await.map(Json)
    }
}
