use muster_membership::{GetHealth, Health};
use muster_relay::{GetCoverage, RelayCoverage};
use muster_shared::config::Module;
use muster_shared::prelude::*;
use muster_voice::{GetHealth as GetVoiceHealth, VoiceHealth};

use super::sections::Sections;
use crate::dead_letters::{ListDeadLetters, StuckWorkers};

pub struct GetHealthOverview;

/// Each field is the reply of the route for that section. It is null if its module is off, or it
/// failed. Ask the route itself for the reason.
#[derive(Serialize, JsonSchema)]
pub struct HealthOverview {
    health: Option<Health>,
    voice: Option<VoiceHealth>,
    relay_coverage: Option<RelayCoverage>,
    dead_letters: Option<StuckWorkers>,
}

impl Endpoint for GetHealthOverview {
    const NAME: &str = "get-health-overview";
    const SUMMARY: &str = "Show all sections of the health page";
    const ROUTE: Route = Route::get("/api/admin/overview");
    const NEEDS: &[Need] = &[
        Need::All(GetHealth::NEEDS),
        Need::All(GetVoiceHealth::NEEDS),
        Need::All(GetCoverage::NEEDS),
        Need::All(ListDeadLetters::NEEDS),
    ];
    type Caller = Administrator;
    type Request = ();
    type Response = Json<HealthOverview>;

    async fn handle(cx: &Context, caller: Administrator, (): ()) -> Result<Self::Response> {
        let alliance = cx.config().has(Module::Alliance);
        let leader = CorporationLeader::try_from(Member::from(caller.clone())).ok();
        let admin = Some(caller);
        let first_page = Params(Default::default());

        let sections = Sections::default();
        let all = futures::future::join4(
            sections.reply_of::<GetHealth, _>(cx, alliance, admin.clone(), first_page),
            sections.reply_of::<GetVoiceHealth, _>(cx, alliance, admin.clone(), ()),
            sections.reply_of::<GetCoverage, _>(cx, alliance, leader, ()),
            sections.reply_of::<ListDeadLetters, _>(cx, true, admin, ()),
        );
        let (health, voice, relay_coverage, dead_letters) = cx.store()?.sharing_reads(all).await;
        Ok(Json(HealthOverview { health, voice, relay_coverage, dead_letters }))
    }
}
