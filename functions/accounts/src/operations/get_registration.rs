use muster_shared::model::Registration;
use muster_shared::prelude::*;

use crate::views::RegistrationProgress;

pub struct GetRegistration;

impl Endpoint for GetRegistration {
    const NAME: &str = "get-registration";
    const SUMMARY: &str = "Tell how far this browser's registration has come";
    const ROUTE: Route = Route::get("/api/registration");
    const NEEDS: &[Need] = &[Need::read::<Registration>()];
    type Caller = Anyone;
    type Request = ();
    type Response = Json<RegistrationProgress>;

    async fn handle(cx: &Context, caller: Anyone, (): ()) -> Result<Self::Response> {
        let registration = Registration::held_by(cx, &caller.cookies).await?;
        Ok(Json(registration.as_deref().map(Into::into).unwrap_or_default()))
    }
}
