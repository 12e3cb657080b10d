use futures::future::{LocalBoxFuture, join_all, ok};
use muster_forums::home::UnreadBoard;
use muster_library::home::HomeLibrary;
use muster_ops::home::OpView;
use muster_pings::home::ReceivedPing;
use muster_shared::config::Module;
use muster_shared::home::{SetupStep, Task};
use muster_shared::prelude::*;

use super::sections::Sections;
use crate::dead_letters;

pub struct GetHome;

#[derive(Deserialize, JsonSchema)]
pub struct HomeQuery {
    /// Also check the steps of setting the site up. Only an administrator gets them.
    #[serde(default)]
    setup: bool,
}

/// A section is null if it is not for the caller, its module is off, or it could not be loaded.
#[derive(Serialize, JsonSchema)]
pub struct Home {
    /// The most urgent comes first.
    tasks: Vec<Task>,
    /// A step that could not be checked is left out.
    setup: Option<Vec<SetupProgress>>,
    next_ops: Option<Vec<OpView>>,
    latest_pings: Option<Vec<ReceivedPing>>,
    unread_boards: Option<Vec<UnreadBoard>>,
    library: Option<HomeLibrary>,
    /// What could not be loaded, in words. The rest of the reply is complete.
    unavailable: Vec<&'static str>,
}

#[derive(Serialize, JsonSchema)]
struct SetupProgress {
    step: SetupStep,
    done: bool,
}

impl Endpoint for GetHome {
    const NAME: &str = "get-home";
    const SUMMARY: &str = "Show all that the caller's home page holds";
    const ROUTE: Route = Route::get("/api/home");
    const NEEDS: &[Need] = &[
        dead_letters::home::NEEDS,
        muster_accounts::home::NEEDS,
        muster_arrivals::home::NEEDS,
        muster_blues::home::NEEDS,
        muster_forums::home::NEEDS,
        muster_library::home::NEEDS,
        muster_membership::home::NEEDS,
        muster_notices::home::NEEDS,
        muster_ops::home::NEEDS,
        muster_pings::home::NEEDS,
        muster_roles::home::NEEDS,
        muster_services::home::NEEDS,
        muster_voice::home::NEEDS,
    ];
    type Caller = Member;
    type Request = Params<HomeQuery>;
    type Response = Json<Home>;

    async fn handle(
        cx: &Context,
        caller: Member,
        Params(query): Self::Request,
    ) -> Result<Json<Home>> {
        let account = &caller.account;
        let is_pilot = cx.config().has(Module::Alliance) && account.rights().is_in_alliance();
        let has_library = cx.config().has(Module::Library);
        let wants_setup = query.setup && account.rights().is_administrator();

        let sections = Sections::default();
        let all = async {
            futures::join!(
                tasks(cx, account, &sections),
                async {
                    if wants_setup { Some(setup(cx, account, &sections).await) } else { None }
                },
                sections.load("the next ops", is_pilot, muster_ops::home::next_ops(cx, account)),
                sections.load(
                    "your pings",
                    is_pilot,
                    muster_pings::home::latest_pings(cx, account)
                ),
                sections.load(
                    "the forum",
                    is_pilot,
                    muster_forums::home::unread_boards(cx, account)
                ),
                sections.load(
                    "the library",
                    has_library,
                    muster_library::home::library(cx, &caller)
                ),
            )
        };
        let (tasks, setup, next_ops, latest_pings, unread_boards, library) =
            cx.store()?.sharing_reads(all).await;
        let unavailable = sections.into_failed();
        Ok(Json(Home { tasks, setup, next_ops, latest_pings, unread_boards, library, unavailable }))
    }
}

/// Each area decides which of its tasks are for this account.
async fn tasks(cx: &Context, account: &Account, sections: &Sections) -> Vec<Task> {
    let alliance = cx.config().has(Module::Alliance);
    let services = cx.config().has(Module::Services);
    let found = join_all([
        sections.load("membership checks", alliance, muster_membership::home::tasks(cx, account)),
        sections.load("your roles", alliance, muster_roles::home::ceo_tasks(cx, account)),
        sections.load("your email status", true, muster_notices::home::tasks(cx, account)),
        sections.load("blue requests", alliance, muster_blues::home::tasks(cx, account)),
        sections.load("Services", services, muster_services::home::tasks(cx, account)),
        sections.load("the voice servers", alliance, muster_voice::home::tasks(cx, account)),
        sections.load("failed jobs", true, dead_letters::home::tasks(cx, account)),
        sections.load("divisions", alliance, muster_roles::home::division_tasks(cx, account)),
        sections.load("unregistered pilots", alliance, muster_arrivals::home::tasks(cx, account)),
    ]);
    let mut tasks = Vec::from_iter(found.await.into_iter().flatten().flatten());
    tasks.sort_by_key(|task| task.tone);
    tasks
}

async fn setup(cx: &Context, account: &Account, sections: &Sections) -> Vec<SetupProgress> {
    let steps: [(_, LocalBoxFuture<'_, Result<bool>>); _] = [
        (SetupStep::Alliance, Box::pin(muster_membership::home::is_alliance_set(cx))),
        (SetupStep::Character, Box::pin(ok(!account.characters.is_empty()))),
        (SetupStep::TwoFactor, Box::pin(ok(muster_accounts::home::has_two_factor(account)))),
        (SetupStep::MemberList, Box::pin(muster_arrivals::home::has_imported_members(cx))),
        (SetupStep::People, Box::pin(muster_accounts::home::has_people(cx))),
        (SetupStep::Roles, Box::pin(muster_roles::home::has_granted_roles(cx))),
        (SetupStep::Board, Box::pin(muster_forums::home::has_boards(cx))),
        (SetupStep::Voice, Box::pin(muster_voice::home::is_connected(cx))),
        (SetupStep::Texts, Box::pin(muster_notices::home::has_sent_texts(cx))),
        (SetupStep::Collection, Box::pin(muster_library::home::has_collections(cx))),
        (SetupStep::Terms, Box::pin(muster_services::home::are_terms_in_use(cx))),
    ];
    let checked = steps.map(|(step, is_done)| async move {
        let applies = step.module().is_none_or(|module| cx.config().has(module));
        let done = sections.load("some set-up steps", applies, is_done).await?;
        Some(SetupProgress { step, done })
    });
    join_all(checked).await.into_iter().flatten().collect()
}
