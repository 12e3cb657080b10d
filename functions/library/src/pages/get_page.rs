use super::revision::RevisionView;
use super::{Revision, WikiPage};
use crate::prelude::*;

pub struct GetPage;

#[derive(Default, Serialize, JsonSchema)]
#[schemars(rename = "LibraryPage")]
pub struct PageView {
    published: Option<RevisionView>,
    /// For internal users only.
    draft: Option<RevisionView>,
    /// Send it with a save. An external user gets 0.
    version: u32,
}

impl Endpoint for GetPage {
    const NAME: &str = "get-page";
    const SUMMARY: &str = "Show a page. The home page has zeros for both ids, and can be empty";
    const ROUTE: Route = Route::get("/api/collections/{collection}/pages/{id}");
    const NEEDS: &[Need] = &[Shelves::READ, Need::read::<WikiPage>(), Need::read::<Revision>()];
    type Caller = Member;
    type Request = Params<ItemPath>;
    type Response = Json<PageView>;

    async fn handle(
        cx: &Context,
        caller: Member,
        Params(path): Self::Request,
    ) -> Result<Self::Response> {
        let visit = Visit::reading(cx, &caller, path.collection).await?;
        WikiPage::require_place(&visit, path.id)?;
        PageView::load(cx, &visit, path.id).await.map(Json)
    }
}

impl PageView {
    pub async fn load(cx: &Context, visit: &Visit<'_>, id: Uuid) -> Result<Self> {
        let Some(page) = Error::unless_refused(WikiPage::open(cx, visit, id).await)? else {
            return id.is_nil().then(Self::default).ok_or_else(WikiPage::missing);
        };
        let published = Revision::published(cx, &page).await?.map(Revision::view).transpose()?;
        if !visit.is_internal {
            return Ok(Self { published, ..Self::default() });
        }
        let draft = Revision::load(cx, &page, Revision::DRAFT)
            .await?
            .filter(|_| page.draft_title.is_some());
        Ok(Self { published, draft: draft.map(Revision::view).transpose()?, version: page.version })
    }
}
