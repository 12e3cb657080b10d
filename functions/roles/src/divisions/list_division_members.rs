use muster_shared::model::{Directory, DivisionId};
use muster_shared::prelude::*;
use muster_shared::store::{Cursor, Page, Search};
use muster_shared::values::SearchWords;

use super::Seat;
use crate::views::PersonCard;

pub struct ListDivisionMembers;

#[derive(Deserialize, JsonSchema)]
pub struct SeatQuery {
    division: DivisionId,
    seat: Seat,
    #[serde(default)]
    search: SearchWords,
    cursor: Option<Cursor>,
}

impl Endpoint for ListDivisionMembers {
    const NAME: &str = "list-division-members";
    const SUMMARY: &str = "Search a division's members, or those who ask to join it";
    const ROUTE: Route = Route::get("/api/divisions/{division}/members");
    const NEEDS: &[Need] = &[Need::Listings, Directory::LOAD];
    type Caller = Leader;
    type Request = Params<SeatQuery>;
    type Response = Json<Page<PersonCard>>;

    async fn handle(
        cx: &Context,
        caller: Leader,
        Params(query): Self::Request,
    ) -> Result<Self::Response> {
        caller.require(
            |rights| rights.may_run_division(query.division),
            "You do not run that division.",
        )?;
        let directory = Directory::load(cx).await?;
        directory.structure.division(query.division)?;
        let matches = |account: &Account| {
            Seat::of(account, query.division) == Some(query.seat)
                && query.search.are_in([account.name()])
        };
        let page =
            cx.store()?.search(Search::listing(Account::LISTING, query.cursor), matches).await?;
        Ok(Json(page.map(|account| PersonCard::new(&account, &directory))))
    }
}
