use muster_shared::prelude::*;
use serde_json::Value;

pub struct GetOpenApi;

impl Endpoint for GetOpenApi {
    const NAME: &str = "get-openapi";
    const SUMMARY: &str = "Describe this installation's API";
    const ROUTE: Route = Route::get("/api/openapi.json");
    const NEEDS: &[Need] = &[];
    type Caller = Anyone;
    type Request = ();
    type Response = Json<Value>;

    async fn handle(cx: &Context, _: Anyone, (): ()) -> Result<Json<Value>> {
        Ok(Json(crate::openapi::document(&cx.config().modules())))
    }
}
