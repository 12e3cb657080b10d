use muster_shared::prelude::*;
use muster_shared::values::{OptionalText, Text, TimeZone};

use crate::views::Me;

pub struct UpdateProfile;

/// What is left out stays as it is.
#[derive(Deserialize, JsonSchema)]
pub struct ProfileChanges {
    name: Option<Text<80>>,
    /// An empty text removes the location.
    location: Option<OptionalText<80>>,
    time_zone: Option<TimeZone>,
}

impl Endpoint for UpdateProfile {
    const NAME: &str = "update-profile";
    const SUMMARY: &str = "Change the caller's name, location or time zone";
    const ROUTE: Route = Route::patch("/api/me");
    const NEEDS: &[Need] = &[Me::LOAD, Account::EDIT];
    type Caller = Member;
    type Request = Json<ProfileChanges>;
    type Response = Json<Me>;

    async fn handle(cx: &Context, caller: Member, Json(form): Self::Request) -> Result<Json<Me>> {
        let name = form.name.map(Text::into_string);
        let location = form.location.map(OptionalText::into_option);
        let time_zone = form.time_zone.map(TimeZone::into_string);
        let account = caller.edit_account(cx, |account, change| {
            let name = name.clone().filter(|name| name != account.name());
            if name.is_some() && account.main.is_some() {
                let detail = "Your name is that of your main character.";
                return Err(Error::invalid("invalid_field", detail).on("name"));
            }
            if name.is_some() && !account.names_itself() {
                return Err(Error::invalid(
                    "invalid_field",
                    "Your name comes from your organisation.",
                )
                .on("name"));
            }
            let profile = &mut account.profile;
            let changed = [
                set(&mut profile.name, &name).then_some("name"),
                set(&mut profile.location, &location).then_some("location"),
                set(&mut profile.time_zone, &time_zone).then_some("time zone"),
            ];
            let fields: Vec<String> = changed.into_iter().flatten().map(Into::into).collect();
            if !fields.is_empty() {
                change.record(account.person(), Fact::ProfileChanged { fields });
            }
            Ok(())
        });
        Me::load(cx, account.await?, &caller.login).await.map(Json)
    }
}

/// Whether that changed the field.
fn set<T: Clone + PartialEq>(field: &mut T, value: &Option<T>) -> bool {
    value.as_ref().is_some_and(|value| std::mem::replace(field, value.clone()) != *value)
}
