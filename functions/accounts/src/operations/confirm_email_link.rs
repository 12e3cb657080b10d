use muster_shared::prelude::*;

use crate::confirmation::{CHANGE_EMAIL, OPEN_ACCOUNT, confirm};
use crate::verification::{MailedLink, Verification};

pub struct ConfirmEmailLink;

impl Endpoint for ConfirmEmailLink {
    const NAME: &str = "confirm-email-link";
    const SUMMARY: &str = "Finish a registration or a change of address with the mailed link";
    const ROUTE: Route = Route::post("/api/email-links/confirm");
    const NEEDS: &[Need] = &[OPEN_ACCOUNT, CHANGE_EMAIL];
    type Caller = Anyone;
    type Request = Json<MailedLink>;
    type Response = ();

    async fn handle(cx: &Context, _: Anyone, Json(link): Self::Request) -> Result<()> {
        confirm(cx, &Verification::by_link(cx, &link.token).await?.item).await
    }
}
