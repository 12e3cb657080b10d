use muster_shared::game::OrganisationId;
use muster_shared::model::Directory;
use muster_shared::prelude::*;
use muster_shared::store::{Cursor, Page, Search};
use muster_shared::values::SearchWords;

use crate::log::{LogEntry, Logged};
use crate::reading::Topic;

pub struct ListNotifications;

#[derive(Deserialize, JsonSchema)]
pub struct NotificationQuery {
    /// Only administrators may leave it out, unless `first_corporation` is set.
    corporation: Option<OrganisationId>,
    /// Without `corporation`, gives others the first corporation of `GET /api/relay-coverage`.
    #[serde(default)]
    first_corporation: bool,
    topic: Option<Topic>,
    #[serde(default)]
    search: SearchWords,
    cursor: Option<Cursor>,
}

impl Endpoint for ListNotifications {
    const NAME: &str = "list-notifications";
    const SUMMARY: &str = "Search the game's notifications of the last 180 days, newest first";
    const ROUTE: Route = Route::get("/api/notifications");
    const NEEDS: &[Need] = &[Need::read::<LogEntry>(), Need::Listings, Directory::LOAD];
    type Caller = CorporationLeader;
    type Request = Params<NotificationQuery>;
    type Response = Json<Page<Logged>>;

    async fn handle(
        cx: &Context,
        caller: CorporationLeader,
        Params(query): Self::Request,
    ) -> Result<Self::Response> {
        let search = match query.corporation {
            Some(id) => {
                caller.require(
                    |rights| rights.may_read_notifications(id),
                    "You do not lead that corporation.",
                )?;
                Search::partition(Key::of(id), query.cursor)
            }
            None if caller.account.is_administrator() => {
                Search::listing(LogEntry::LISTING, query.cursor)
            }
            None if query.first_corporation => {
                let rights = caller.account.rights();
                let mut corporations = Directory::load(cx).await?.corporations.into_iter();
                let Some(first) = corporations.find(|one| rights.may_read_notifications(one.id))
                else {
                    return Ok(Json(Page { items: Vec::new(), next: None }));
                };
                Search::partition(Key::of(first.id), query.cursor)
            }
            None => return Err(Error::missing("corporation")),
        };
        let matches = |LogEntry { notification: one, expires_at, .. }: &LogEntry| {
            cx.now() < *expires_at
                && query.topic.is_none_or(|topic| topic == one.topic)
                && query.search.are_in([
                    &*one.summary,
                    &one.kind,
                    &one.text,
                    &one.corporation,
                    &one.seen_by,
                ])
        };
        let page = cx.store()?.search(search.newest_first(), matches).await?;
        Ok(Json(page.map(|entry| entry.notification)))
    }
}
