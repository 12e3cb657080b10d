use muster_shared::operation::Redirect;
use muster_shared::prelude::*;

use super::unsubscribe::TokenPath;

pub struct OpenUnsubscribeLink;

impl Endpoint for OpenUnsubscribeLink {
    const NAME: &str = "open-unsubscribe-link";
    const SUMMARY: &str =
        "Lead a mail program that opens the one-click address to the page that asks";
    const ROUTE: Route = Route::get("/api/unsubscribe/{token}");
    const NEEDS: &[Need] = &[];
    type Caller = Anyone;
    type Request = Params<TokenPath>;
    type Response = Redirect;

    async fn handle(_: &Context, _: Anyone, Params(path): Self::Request) -> Result<Redirect> {
        let token = path.token.expose().replace(|c: char| !c.is_ascii_graphic(), "");
        Ok(Redirect(format!("/unsubscribe#{token}")))
    }
}
