use muster_shared::game::CharacterId;
use muster_shared::prelude::*;

pub struct RemoveCharacter;

#[derive(Deserialize, JsonSchema)]
pub struct CharacterPath {
    character_id: CharacterId,
}

impl Endpoint for RemoveCharacter {
    const NAME: &str = "remove-character";
    const SUMMARY: &str = "Remove a character other than the main, and erase its token";
    const ROUTE: Route = Route::delete("/api/me/characters/{character_id}");
    const NEEDS: &[Need] = &[Account::EDIT_CHARACTERS];
    type Caller = LoggedIn;
    type Request = Params<CharacterPath>;
    type Response = ();

    async fn handle(cx: &Context, caller: LoggedIn, Params(path): Self::Request) -> Result<()> {
        let remove = caller.edit_account(cx, |account, change| {
            let character = account.unlink(path.character_id)?.name;
            change.record(account.person(), Fact::CharacterRemoved { character });
            Ok(())
        });
        remove.await.map(drop)
    }
}
