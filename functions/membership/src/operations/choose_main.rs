use muster_shared::game::CharacterId;
use muster_shared::prelude::*;

pub struct ChooseMain;

#[derive(Deserialize, JsonSchema)]
pub struct MainChoice {
    character_id: CharacterId,
}

impl Endpoint for ChooseMain {
    const NAME: &str = "choose-main";
    const SUMMARY: &str = "Make a valid character the main, from which name, tag and access follow";
    const ROUTE: Route = Route::put("/api/me/main");
    const NEEDS: &[Need] = &[Account::EDIT];
    type Caller = LoggedIn;
    type Request = Json<MainChoice>;
    type Response = ();

    async fn handle(cx: &Context, caller: LoggedIn, Json(choice): Self::Request) -> Result<()> {
        let choose = caller.edit_account(cx, |account, change| {
            if account.main != Some(choice.character_id) {
                account.choose_main(choice.character_id)?;
                let character = account.name().to_owned();
                change.record(account.person(), Fact::MainChosen { character });
            }
            Ok(())
        });
        choose.await.map(drop)
    }
}
