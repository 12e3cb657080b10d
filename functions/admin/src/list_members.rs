use muster_shared::prelude::*;
use muster_shared::store::{Cursor, Page, Search};
use muster_shared::values::{Email, SearchWords};

pub struct ListMembers;

#[derive(Deserialize, JsonSchema)]
pub struct MemberQuery {
    /// Words to find in names, addresses, locations and affiliations.
    #[serde(default)]
    search: SearchWords,
    status: Option<Status>,
    cursor: Option<Cursor>,
}

#[derive(Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(inline)]
enum Status {
    Active,
    Suspended,
    Administrator,
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "Member")]
pub struct MemberView {
    id: AccountId,
    name: String,
    tag: Option<String>,
    corporation: Option<String>,
    /// The names of the account's other characters.
    alts: Vec<String>,
    email: Email,
    /// Masked: nobody can read a whole number.
    phone: Option<String>,
    location: Option<String>,
    administrator: bool,
    /// Why the account has no access. Null while it has.
    suspension: Option<String>,
    created_at: Timestamp,
}

impl Endpoint for ListMembers {
    const NAME: &str = "list-members";
    const SUMMARY: &str = "Search all accounts, in order of name";
    const ROUTE: Route = Route::get("/api/admin/members");
    const NEEDS: &[Need] = &[Need::Listings];
    type Caller = Administrator;
    type Request = Params<MemberQuery>;
    type Response = Json<Page<MemberView>>;

    async fn handle(
        cx: &Context,
        _: Administrator,
        Params(query): Self::Request,
    ) -> Result<Self::Response> {
        let matches = |account: &Account| {
            let has_status = match query.status {
                None => true,
                Some(Status::Active) => account.has_access(),
                Some(Status::Suspended) => !account.has_access(),
                Some(Status::Administrator) => account.is_administrator(),
            };
            let own = [Some(account.email.as_str()), account.profile.location.as_deref()];
            has_status && query.search.are_in(account.all_names().chain(own.into_iter().flatten()))
        };
        let page =
            cx.store()?.search(Search::listing(Account::LISTING, query.cursor), matches).await?;
        Ok(Json(page.map(MemberView::from)))
    }
}

impl From<Account> for MemberView {
    fn from(account: Account) -> Self {
        let alts = account.characters.iter().filter(|character| Some(character.id) != account.main);
        Self {
            id: account.id,
            administrator: account.is_administrator(),
            phone: account.notices.phone.as_ref().map(|phone| phone.masked.clone()),
            name: account.name().to_owned(),
            tag: account.tag().map(str::to_owned),
            corporation: account.main().map(|main| main.corporation.label()),
            alts: alts.map(|alt| alt.name.clone()).collect(),
            suspension: account.suspension().map(|why| why.fault.explain(&why.character)),
            email: account.email,
            location: account.profile.location,
            created_at: account.created_at,
        }
    }
}
