//! This area's part of the home page.

use crate::collections::CollectionCard;
use crate::pages::{PageView, Revision, WikiPage};
use crate::prelude::*;

pub const NEEDS: Need =
    Need::All(&[Shelves::READ, Need::read::<WikiPage>(), Need::read::<Revision>()]);

#[derive(Serialize, JsonSchema)]
pub struct HomeLibrary {
    /// The text that internal users write for the home page. It can be empty.
    page: PageView,
    collections: Vec<CollectionCard>,
}

pub async fn library(cx: &Context, caller: &Member) -> Result<HomeLibrary> {
    let home = Visit::home(caller);
    let (page, collections) = futures::try_join!(
        PageView::load(cx, &home, Uuid::nil()),
        CollectionCard::all_for(cx, caller),
    )?;
    Ok(HomeLibrary { page, collections })
}

pub async fn has_collections(cx: &Context) -> Result<bool> {
    Ok(!Shelves::load(cx).await?.collections.is_empty())
}
