use muster_shared::prelude::*;
use muster_shared::values::Email;

use crate::verification::{MailedLink, Purpose, Verification};

pub struct InspectEmailLink;

#[derive(Serialize, JsonSchema)]
pub struct EmailLink {
    purpose: Purpose,
    email: Email,
    /// Whose address it would become.
    name: String,
}

impl Endpoint for InspectEmailLink {
    const NAME: &str = "inspect-email-link";
    const SUMMARY: &str = "Tell what a mailed link would confirm, without using it up";
    const ROUTE: Route = Route::post("/api/email-links/inspect");
    const NEEDS: &[Need] = &[Need::read::<Verification>()];
    type Caller = Anyone;
    type Request = Json<MailedLink>;
    type Response = Json<EmailLink>;

    async fn handle(cx: &Context, _: Anyone, Json(link): Self::Request) -> Result<Self::Response> {
        let Verification { purpose, email, owner, .. } =
            Verification::by_link(cx, &link.token).await?.item;
        Ok(Json(EmailLink { purpose, email, name: owner.name }))
    }
}
