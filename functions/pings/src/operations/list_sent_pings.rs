use muster_shared::model::Ping;
use muster_shared::prelude::*;
use muster_shared::store::{Page, Search, SearchQuery};
use uuid::Uuid;

pub struct ListSentPings;

#[derive(Serialize, JsonSchema)]
pub struct SentPing {
    id: Uuid,
    audience: String,
    /// As it was typed.
    text: String,
    siege: bool,
    sent_at: Timestamp,
    recipients: usize,
}

impl From<Ping> for SentPing {
    fn from(Ping { id, audience_name, text, siege, sent_at, recipients, .. }: Ping) -> Self {
        Self { id, audience: audience_name, text, siege, sent_at, recipients }
    }
}

impl Endpoint for ListSentPings {
    const NAME: &str = "list-sent-pings";
    const SUMMARY: &str = "Search the pings that the caller sent in the last 90 days, newest first";
    const ROUTE: Route = Route::get("/api/pings");
    const NEEDS: &[Need] = &[Need::Listings];
    type Caller = Pinger;
    type Request = Params<SearchQuery>;
    type Response = Json<Page<SentPing>>;

    async fn handle(
        cx: &Context,
        caller: Pinger,
        Params(query): Self::Request,
    ) -> Result<Self::Response> {
        let search =
            Search::listing(Ping::listing_by(caller.account.id), query.cursor).newest_first();
        let matches = |ping: &Ping| {
            cx.now() < ping.expires_at() && query.search.are_in([&*ping.text, &ping.audience_name])
        };
        Ok(Json(cx.store()?.search(search, matches).await?.map(SentPing::from)))
    }
}
