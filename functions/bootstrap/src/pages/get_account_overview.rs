use muster_blues::{ListMyBlues, OwnBlues};
use muster_membership::{Characters, ListCharacters};
use muster_notices::{GetNotices, ListPhoneCountries, NoticesView, PhoneCountries};
use muster_relay::{ListMyLookouts, OwnLookouts};
use muster_roles::{GetMyRoles, PersonCard};
use muster_services::{ListMyConnections, OwnConnections};
use muster_shared::config::Module;
use muster_shared::operation::Caller;
use muster_shared::prelude::*;
use muster_voice::{GetMyVoice, OwnVoice};

use super::sections::Sections;

pub struct GetAccountOverview;

/// Each field is the reply of the route for that section. It is null if that route would refuse the
/// caller, its module is off, or it failed. Ask the route itself for the reason.
#[derive(Serialize, JsonSchema)]
pub struct AccountOverview {
    characters: Option<Characters>,
    roles: Option<PersonCard>,
    notices: Option<NoticesView>,
    phone_countries: Option<PhoneCountries>,
    blues: Option<OwnBlues>,
    voice: Option<OwnVoice>,
    lookouts: Option<OwnLookouts>,
    connections: Option<OwnConnections>,
}

impl Endpoint for GetAccountOverview {
    const NAME: &str = "get-account-overview";
    const SUMMARY: &str = "Show all sections of the caller's Account Manager";
    const ROUTE: Route = Route::get("/api/me/overview");
    const NEEDS: &[Need] = &[
        Need::All(Member::NEEDS),
        Need::All(ListCharacters::NEEDS),
        Need::All(GetMyRoles::NEEDS),
        Need::All(GetNotices::NEEDS),
        Need::All(ListPhoneCountries::NEEDS),
        Need::All(ListMyBlues::NEEDS),
        Need::All(GetMyVoice::NEEDS),
        Need::All(ListMyLookouts::NEEDS),
        Need::All(ListMyConnections::NEEDS),
    ];
    type Caller = LoggedIn;
    type Request = ();
    type Response = Json<AccountOverview>;

    async fn handle(cx: &Context, caller: LoggedIn, (): ()) -> Result<Self::Response> {
        let alliance = cx.config().has(Module::Alliance);
        let services = cx.config().has(Module::Services);
        let member = Error::unless_refused(Member::from_login(cx, caller.clone()).await)?;
        let pilot = member.clone().and_then(|member| AllianceMember::try_from(member).ok());

        let sections = Sections::default();
        let all = async {
            futures::join!(
                sections.reply_of::<ListCharacters, _>(cx, alliance, Some(caller), ()),
                sections.reply_of::<GetMyRoles, _>(cx, true, member.clone(), ()),
                sections.reply_of::<GetNotices, _>(cx, true, member.clone(), ()),
                sections.load(ListPhoneCountries::NAME, true, PhoneCountries::load(cx)),
                sections.reply_of::<ListMyBlues, _>(cx, alliance, pilot.clone(), ()),
                sections.reply_of::<GetMyVoice, _>(cx, alliance, pilot.clone(), ()),
                sections.reply_of::<ListMyLookouts, _>(cx, alliance, pilot.clone(), ()),
                sections.reply_of::<ListMyConnections, _>(cx, services, member.clone(), ()),
            )
        };
        let (characters, roles, notices, phone_countries, blues, voice, lookouts, connections) =
            cx.store()?.sharing_reads(all).await;
        Ok(Json(AccountOverview {
            characters,
            roles,
            notices,
            phone_countries,
            blues,
            voice,
            lookouts,
            connections,
        }))
    }
}
