use muster_shared::game::Budget;
use muster_shared::model::{CheckPolicy, MembershipSettings, Rejection};
use muster_shared::prelude::*;
use muster_shared::store::{Cursor, Page, Search};

use crate::checks::{Check, Kind, UnansweredToken, Verdicts};

const MOST_TOKENS_SHOWN: usize = 50;

pub struct GetHealth;

#[derive(Default, Deserialize, JsonSchema)]
pub struct HealthQuery {
    /// Pages through the held removals.
    cursor: Option<Cursor>,
}

#[derive(Serialize, JsonSchema)]
pub struct Health {
    affiliations: CheckHealth,
    grants: CheckHealth,
    /// Set while calls wait because of the game's limits.
    paused_until: Option<Timestamp>,
    /// Null unless removals wait for an administrator.
    hold: Option<HeldRemovals>,
    unanswered_tokens: UnansweredTokens,
}

/// The tokens that the SSO has neither accepted nor refused in three or more checks in a row.
#[derive(Serialize, JsonSchema)]
struct UnansweredTokens {
    count: usize,
    /// The oldest first.
    #[schemars(length(max = MOST_TOKENS_SHOWN))]
    characters: Vec<UnansweredToken>,
}

#[derive(Serialize, JsonSchema)]
struct CheckHealth {
    /// How many characters the latest checks covered.
    characters: usize,
    last_run: Option<Timestamp>,
    oldest_check: Option<Timestamp>,
    next_run: Option<Timestamp>,
    running: bool,
    /// True when some part has not succeeded for too long.
    stalled: bool,
    /// Why some part's last run failed.
    trouble: Option<String>,
}

#[derive(Serialize, JsonSchema)]
pub struct HeldRemovals {
    /// The latest rejection in the hold. Send it back to approve exactly these.
    through: Timestamp,
    pub characters: Page<HeldCharacter>,
}

#[derive(Serialize, JsonSchema)]
pub struct HeldCharacter {
    name: String,
    account: AccountId,
    rejected_at: Timestamp,
}

impl Endpoint for GetHealth {
    const NAME: &str = "get-health";
    const SUMMARY: &str = "Show the last run, the oldest check and the held removals";
    const ROUTE: Route = Route::get("/api/admin/health");
    const NEEDS: &[Need] = &[
        Need::read::<Check>(),
        Need::read::<Budget>(),
        Need::read::<Verdicts>(),
        Need::read::<Rejection>(),
        Need::read::<MembershipSettings>(),
    ];
    type Caller = Administrator;
    type Request = Params<HealthQuery>;
    type Response = Json<Health>;

    async fn handle(
        cx: &Context,
        _: Administrator,
        Params(query): Self::Request,
    ) -> Result<Json<Health>> {
        let (store, now) = (cx.store()?, cx.now());
        let (checks, budgets, settings, hold) = futures::try_join!(
            store.partition::<Check>(Key::only()),
            store.partition::<Budget>(Key::only()),
            MembershipSettings::load(cx),
            held_removals(cx, query.cursor),
        )?;
        Ok(Json(Health {
            affiliations: summarise(&checks, Kind::Affiliations, &settings.checks, now),
            grants: summarise(&checks, Kind::Grants, &settings.checks, now),
            paused_until: budgets.iter().filter_map(|budget| budget.pause(now)).max(),
            hold,
            unanswered_tokens: unanswered_tokens(&checks),
        }))
    }
}

fn summarise(
    checks: &[Stored<Check>],
    kind: Kind,
    policy: &CheckPolicy,
    now: Timestamp,
) -> CheckHealth {
    let checks = || checks.iter().filter(|check| check.part.kind == kind);
    CheckHealth {
        characters: checks().map(|check| check.characters).sum(),
        last_run: checks().filter_map(|check| check.ran_at).max(),
        oldest_check: checks().filter_map(|check| check.oldest.or(check.succeeded_at)).min(),
        next_run: checks().map(|check| check.next_run(policy)).min(),
        running: checks().any(|check| check.is_running(now)),
        stalled: checks().any(|check| check.stalled_since(policy, now).is_some()),
        trouble: checks().find_map(|check| check.trouble.clone()),
    }
}

fn unanswered_tokens(checks: &[Stored<Check>]) -> UnansweredTokens {
    let mut tokens =
        Vec::from_iter(checks.iter().flat_map(|check| check.unanswered.for_several_rounds()));
    tokens.sort_by_key(|token| token.since);
    let characters = tokens.iter().copied().take(MOST_TOKENS_SHOWN).cloned().collect();
    UnansweredTokens { count: tokens.len(), characters }
}

pub async fn held_removals(cx: &Context, cursor: Option<Cursor>) -> Result<Option<HeldRemovals>> {
    let Some(verdicts) = cx.store()?.get::<Verdicts>(Key::only()).await? else { return Ok(None) };
    let Some(hold) = verdicts.hold else { return Ok(None) };
    let search = Search::<Rejection>::partition(Key::only(), cursor);
    let held = cx.store()?.search(search, |rejection| verdicts.holds(rejection)).await?;
    let characters = held.map(|Rejection { name, account, since, .. }| HeldCharacter {
        name,
        account,
        rejected_at: since,
    });
    Ok(Some(HeldRemovals { through: hold.through, characters }))
}
