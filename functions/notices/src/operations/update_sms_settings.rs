use muster_shared::model::SmsSettings;
use muster_shared::prelude::*;

pub struct UpdateSmsSettings;

impl Endpoint for UpdateSmsSettings {
    const NAME: &str = "update-sms-settings";
    const SUMMARY: &str = "Set the countries, prices, budget, pace and caps of texts";
    const ROUTE: Route = Route::put("/api/admin/sms");
    const NEEDS: &[Need] = &[Need::write::<SmsSettings>(), Need::Record];
    type Caller = Administrator;
    type Request = Json<SmsSettings>;
    type Response = ();

    async fn handle(
        cx: &Context,
        caller: Administrator,
        Json(settings): Self::Request,
    ) -> Result<()> {
        settings.validate()?;
        let mut change = Change::by(caller.actor(), cx.now());
        change.overwrite(&settings);
        let (countries, monthly_budget_usd) =
            (settings.countries.len(), settings.monthly_budget_usd);
        change.announce(Fact::SmsSettingsChanged { countries, monthly_budget_usd });
        cx.store()?.commit(change).await
    }
}
