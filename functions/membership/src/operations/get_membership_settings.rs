use muster_shared::model::MembershipSettings;
use muster_shared::prelude::*;

pub struct GetMembershipSettings;

impl Endpoint for GetMembershipSettings {
    const NAME: &str = "get-membership-settings";
    const SUMMARY: &str = "Show whose pilots belong, and how they are checked";
    const ROUTE: Route = Route::get("/api/admin/membership");
    const NEEDS: &[Need] = &[Need::read::<MembershipSettings>()];
    type Caller = Administrator;
    type Request = ();
    type Response = Json<MembershipSettings>;

    async fn handle(cx: &Context, _: Administrator, (): ()) -> Result<Self::Response> {
        MembershipSettings::load(cx).await.map(Json)
    }
}
