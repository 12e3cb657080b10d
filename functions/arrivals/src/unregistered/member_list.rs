use std::collections::HashSet;

use muster_shared::game::{CharacterId, OrganisationId};
use muster_shared::model::CharacterClaim;
use muster_shared::prelude::*;
use muster_shared::store::{Bookkeeping, Cursor, Page, Search};
use muster_shared::values::SearchWords;

/// When a corporation's members were last read from the game.
#[derive(Clone, Serialize, Deserialize)]
pub struct MemberList {
    pub corporation: OrganisationId,
    pub read_at: Timestamp,
    /// Until then the game would give the same.
    pub ready_at: Timestamp,
    pub pilots: usize,
}

/// A pilot who had no account when the game or an import named them.
#[derive(Serialize, Deserialize)]
pub struct Unregistered {
    pub corporation: OrganisationId,
    pub character: CharacterId,
    pub name: String,
}

#[derive(Deserialize, JsonSchema)]
pub struct CorporationPath {
    pub corporation: OrganisationId,
}

pub fn require_leader(caller: &CorporationLeader, corporation: OrganisationId) -> Result<()> {
    caller.require(|rights| rights.leads(corporation), "You do not lead that corporation.")
}

/// Those of them that an account has.
pub async fn registered(
    cx: &Context,
    characters: impl Iterator<Item = CharacterId>,
) -> Result<HashSet<CharacterId>> {
    let claims = cx.store()?.get_all::<CharacterClaim>(characters.map(Key::of)).await?;
    Ok(claims.into_iter().map(|claim| claim.character).collect())
}

impl Item for MemberList {
    const KIND: &'static str = "MEMBER_LIST";

    fn key(&self) -> Key<Self> {
        Key::among(self.corporation)
    }
}

impl Bookkeeping for MemberList {}

impl Unregistered {
    /// ESI may not name a new character for about an hour. The id stands for the name until then.
    pub fn new(corporation: OrganisationId, character: CharacterId, name: Option<String>) -> Self {
        Self { corporation, character, name: name.unwrap_or_else(|| placeholder(character)) }
    }

    pub fn is_named(&self) -> bool {
        self.name != placeholder(self.character)
    }

    pub fn all_of(corporation: OrganisationId) -> Key<Self> {
        Key::new(corporation, "")
    }

    /// Leaves out the pilots who have registered since the list was made.
    pub async fn search(
        cx: &Context,
        corporation: OrganisationId,
        words: &SearchWords,
        cursor: Option<Cursor>,
    ) -> Result<Page<Self>> {
        let search = Search::partition(Self::all_of(corporation), cursor);
        let mut page = cx.store()?.search(search, |pilot| words.are_in([&*pilot.name])).await?;
        let registered = registered(cx, page.items.iter().map(|pilot| pilot.character)).await?;
        page.items.retain(|pilot| !registered.contains(&pilot.character));
        Ok(page)
    }
}

/// No real name has a `#`.
fn placeholder(character: CharacterId) -> String {
    format!("Character #{character}")
}

impl Item for Unregistered {
    const KIND: &'static str = "UNREGISTERED";

    fn key(&self) -> Key<Self> {
        Key::new(self.corporation, format_args!("{}/{}", self.name.to_lowercase(), self.character))
    }
}

impl Bookkeeping for Unregistered {}
