use muster_shared::model::Person;
use muster_shared::prelude::*;
use muster_shared::store::{Cursor, Page, Search};
use muster_shared::values::SearchWords;

pub struct ListEvents;

#[derive(Deserialize, JsonSchema)]
pub struct EventQuery {
    /// Words to find in names and descriptions.
    #[serde(default)]
    search: SearchWords,
    /// Only events about this account.
    account: Option<AccountId>,
    cursor: Option<Cursor>,
}

#[derive(Serialize, JsonSchema)]
pub struct AuditEntry {
    id: String,
    at: Timestamp,
    /// A stable name for what happened, such as `access_lost`.
    kind: &'static str,
    description: String,
    /// Who did it.
    actor: String,
    /// Whom it is about. Null if it concerns the whole installation.
    subject: Option<Person>,
}

impl Endpoint for ListEvents {
    const NAME: &str = "list-events";
    const SUMMARY: &str = "Search the audit log, newest first";
    const ROUTE: Route = Route::get("/api/admin/events");
    const NEEDS: &[Need] = &[Need::read::<Event>(), Need::Listings];
    type Caller = Administrator;
    type Request = Params<EventQuery>;
    type Response = Json<Page<AuditEntry>>;

    async fn handle(
        cx: &Context,
        _: Administrator,
        Params(query): Self::Request,
    ) -> Result<Self::Response> {
        let search = match query.account {
            Some(account) => Search::listing(Event::listing_about(account), query.cursor),
            None => Search::partition(Key::only(), query.cursor),
        };
        let matches = |event: &Event| {
            let subject = event.subject.as_ref().map_or("", |subject| &subject.name);
            query.search.are_in([event.actor.name(), subject, &event.fact.describe()])
        };
        let page = cx.store()?.search(search.newest_first(), matches).await?;
        Ok(Json(page.map(|event| AuditEntry {
            id: event.id.to_string(),
            at: event.at,
            kind: event.fact.kind(),
            description: event.fact.describe(),
            actor: event.actor.name().to_owned(),
            subject: event.subject,
        })))
    }
}
