use crate::prelude::*;

pub struct ListCollections;

#[derive(Serialize, JsonSchema)]
pub struct OwnCollections {
    items: Vec<CollectionCard>,
}

#[derive(Serialize, JsonSchema)]
pub struct CollectionCard {
    id: Uuid,
    name: String,
    description: String,
    has_test: bool,
}

impl Endpoint for ListCollections {
    const NAME: &str = "list-collections";
    const SUMMARY: &str = "List the collections that the caller has a right to, in order of name";
    const ROUTE: Route = Route::get("/api/collections");
    const NEEDS: &[Need] = &[Shelves::READ];
    type Caller = Member;
    type Request = ();
    type Response = Json<OwnCollections>;

    async fn handle(cx: &Context, caller: Member, (): ()) -> Result<Json<OwnCollections>> {
        Ok(Json(OwnCollections { items: CollectionCard::all_for(cx, &caller).await? }))
    }
}

impl CollectionCard {
    pub async fn all_for(cx: &Context, caller: &Member) -> Result<Vec<Self>> {
        let card = |Visit { collection: it, .. }| Self {
            id: it.id,
            name: it.name,
            description: it.description,
            has_test: it.test.is_some(),
        };
        Ok(Visit::all(cx, caller).await?.into_iter().skip(1).map(card).collect())
    }
}
