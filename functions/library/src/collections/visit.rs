use muster_shared::store::Cursor;
use muster_shared::values::SearchWords;

use super::Collection;
use crate::prelude::*;

/// Proof that the caller has a right to a collection.
pub struct Visit<'a> {
    pub collection: Collection,
    pub caller: &'a Member,
    pub is_internal: bool,
}

#[derive(Deserialize, JsonSchema)]
pub struct CollectionPath {
    pub collection: Uuid,
}

#[derive(Deserialize, JsonSchema)]
pub struct CollectionQuery {
    pub collection: Uuid,
    #[serde(default)]
    pub search: SearchWords,
    pub cursor: Option<Cursor>,
}

#[derive(Deserialize, JsonSchema)]
pub struct ItemPath {
    pub collection: Uuid,
    pub id: Uuid,
}

#[derive(Deserialize, JsonSchema)]
pub struct ItemQuery {
    pub collection: Uuid,
    pub id: Uuid,
    pub cursor: Option<Cursor>,
}

#[derive(Deserialize, JsonSchema)]
pub struct VersionPath {
    pub collection: Uuid,
    pub id: Uuid,
    pub number: u32,
}

impl<'a> Visit<'a> {
    /// The home first.
    pub async fn all(cx: &Context, caller: &'a Member) -> Result<Vec<Self>> {
        let collections = Shelves::load(cx).await?.collections.into_iter();
        let open =
            collections.filter(|collection| collection.is_open_to(&caller.account, cx.config()));
        let all = [Collection::home()].into_iter().chain(open);
        Ok(all.map(|collection| Self::new(collection, caller)).collect())
    }

    /// Every member has a right to the collection that holds the home page.
    pub fn home(caller: &'a Member) -> Self {
        Self::new(Collection::home(), caller)
    }

    fn new(collection: Collection, caller: &'a Member) -> Self {
        Self { collection, caller, is_internal: caller.account.rights().is_internal() }
    }

    pub async fn reading(cx: &Context, caller: &'a Member, id: Uuid) -> Result<Self> {
        let visits = Self::all(cx, caller).await?;
        visits.into_iter().find(|visit| visit.collection.id == id).ok_or_else(Collection::missing)
    }

    pub async fn editing(cx: &Context, caller: &'a Member, id: Uuid) -> Result<Self> {
        let visit = Self::reading(cx, caller, id).await?;
        visit.require_editor().map(|()| visit)
    }

    pub fn require_editor(&self) -> Result<()> {
        self.caller
            .require(|rights| rights.is_internal(), "Only internal users can change the library.")
    }

    pub fn sees(&self, internal_only: bool) -> bool {
        self.is_internal || !internal_only
    }

    /// A change that has this recorded about the caller.
    pub fn change(&self, cx: &Context, fact: LibraryFact) -> Change {
        let mut change = Change::by(self.caller.actor(), cx.now());
        change.record(self.caller.account.person(), self.collection.fact(fact));
        change
    }
}
