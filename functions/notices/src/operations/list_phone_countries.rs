use muster_shared::model::SmsSettings;
use muster_shared::prelude::*;

pub struct ListPhoneCountries;

#[derive(Serialize, JsonSchema)]
pub struct PhoneCountries {
    /// Two-letter codes.
    items: Vec<String>,
}

impl Endpoint for ListPhoneCountries {
    const NAME: &str = "list-phone-countries";
    const SUMMARY: &str = "List the countries that texts can go to";
    const ROUTE: Route = Route::get("/api/phone-countries");
    const NEEDS: &[Need] = &[Need::read::<SmsSettings>()];
    type Caller = Anyone;
    type Request = ();
    type Response = Json<PhoneCountries>;

    async fn handle(cx: &Context, _: Anyone, (): ()) -> Result<Json<PhoneCountries>> {
        PhoneCountries::load(cx).await.map(Json)
    }
}

impl PhoneCountries {
    pub async fn load(cx: &Context) -> Result<Self> {
        let countries = SmsSettings::load(cx).await?.countries;
        Ok(Self { items: countries.into_iter().map(|country| country.code).collect() })
    }
}
