use muster_shared::model::{SmsSettings, Spending};
use muster_shared::prelude::*;

pub struct GetSmsSettings;

#[derive(Serialize, JsonSchema)]
pub struct SmsOverview {
    settings: SmsSettings,
    /// This month's estimate, in thousandths of a US dollar.
    spent_mills: u64,
    texts_today: u64,
}

impl Endpoint for GetSmsSettings {
    const NAME: &str = "get-sms-settings";
    const SUMMARY: &str = "Show the limits on texts, and how much of them is used";
    const ROUTE: Route = Route::get("/api/admin/sms");
    const NEEDS: &[Need] = &[Need::read::<SmsSettings>(), Need::read::<Spending>()];
    type Caller = Administrator;
    type Request = ();
    type Response = Json<SmsOverview>;

    async fn handle(cx: &Context, _: Administrator, (): ()) -> Result<Json<SmsOverview>> {
        let spending = Spending::as_of(Some(&cx.store()?.only().await?), cx.now());
        let settings = SmsSettings::load(cx).await?;
        Ok(Json(SmsOverview {
            settings,
            spent_mills: spending.month_mills,
            texts_today: spending.texts_today,
        }))
    }
}
