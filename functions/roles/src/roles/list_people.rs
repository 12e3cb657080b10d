use muster_shared::model::{Directory, Role};
use muster_shared::prelude::*;
use muster_shared::store::{Cursor, Page, Search};
use muster_shared::values::SearchWords;

use crate::views::PersonCard;

pub struct ListPeople;

#[derive(Deserialize, JsonSchema)]
pub struct PeopleQuery {
    #[serde(default)]
    search: SearchWords,
    /// Only those who hold this role.
    role: Option<Role>,
    cursor: Option<Cursor>,
}

#[derive(Serialize, JsonSchema)]
pub struct PersonToManage {
    #[serde(flatten)]
    person: PersonCard,
    /// The roles that the caller may give this person.
    grantable: Vec<Role>,
}

impl Endpoint for ListPeople {
    const NAME: &str = "list-people";
    const SUMMARY: &str = "Search the people whose roles the caller may change";
    const ROUTE: Route = Route::get("/api/people");
    const NEEDS: &[Need] = &[Need::Listings, Directory::LOAD];
    type Caller = Leader;
    type Request = Params<PeopleQuery>;
    type Response = Json<Page<PersonToManage>>;

    async fn handle(
        cx: &Context,
        caller: Leader,
        Params(query): Self::Request,
    ) -> Result<Self::Response> {
        let (rights, directory) = (caller.account.rights(), Directory::load(cx).await?);
        let matches = |account: &Account| {
            // Only administrators may learn whose alt a character is.
            let names: Vec<_> = match account.main().filter(|_| !rights.is_administrator()) {
                Some(main) => main.names().collect(),
                None => account.all_names().collect(),
            };
            rights.may_look_up(&account.homes())
                && query.role.is_none_or(|role| account.holding(role).is_some())
                && query.search.are_in(names)
        };
        let page =
            cx.store()?.search(Search::listing(Account::LISTING, query.cursor), matches).await?;

        let mut roles = directory.roles();
        roles.retain(|&role| rights.may_grant(role));
        Ok(Json(page.map(|account| {
            let open = account.id != caller.account.id || rights.may_raise_own_rights();
            let grantable =
                roles.iter().copied().filter(|&role| open && account.can_take(role)).collect();
            PersonToManage { person: PersonCard::new(&account, &directory), grantable }
        })))
    }
}
