use muster_shared::config::{Config, Module, Setting, Stage};
use muster_shared::prelude::*;

pub struct GetSite;

#[derive(Serialize, JsonSchema)]
pub struct Site {
    name: String,
    stage: Stage,
    modules: Vec<Module>,
}

impl Site {
    pub fn of(config: &Config) -> Result<Self> {
        let name = config.get(Setting::SiteName)?.to_owned();
        Ok(Self { name, stage: config.stage()?, modules: config.modules() })
    }
}

impl Endpoint for GetSite {
    const NAME: &str = "get-site";
    const SUMMARY: &str = "Show this installation's name, stage and modules";
    const ROUTE: Route = Route::get("/api/site");
    const NEEDS: &[Need] = &[];
    type Caller = Anyone;
    type Request = ();
    type Response = Json<Site>;

    async fn handle(cx: &Context, _: Anyone, (): ()) -> Result<Json<Site>> {
        Site::of(cx.config()).map(Json)
    }
}
