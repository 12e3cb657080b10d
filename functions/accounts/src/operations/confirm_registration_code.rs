use muster_shared::model::Registration;
use muster_shared::prelude::*;
use muster_shared::values::TypedCode;

use crate::confirmation::{OPEN_ACCOUNT, confirm};
use crate::registrant::Registrant;
use crate::verification::Verification;

pub struct ConfirmRegistrationCode;

impl Endpoint for ConfirmRegistrationCode {
    const NAME: &str = "confirm-registration-code";
    const SUMMARY: &str = "Finish a registration with the mailed code";
    const ROUTE: Route = Route::post("/api/registration/code");
    const NEEDS: &[Need] = &[OPEN_ACCOUNT];
    type Caller = Registrant;
    type Request = Json<TypedCode>;
    type Response = WithCookie<()>;

    async fn handle(
        cx: &Context,
        caller: Registrant,
        Json(mailed): Self::Request,
    ) -> Result<Self::Response> {
        let verified =
            Verification::by_code(cx, caller.registration.id, mailed.code.as_str()).await?;
        confirm(cx, &verified).await?;
        Ok(WithCookie(Registration::COOKIE.clear(), ()))
    }
}
