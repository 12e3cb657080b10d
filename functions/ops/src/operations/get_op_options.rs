use std::collections::BTreeSet;

use muster_shared::model::{
    Directory, DivisionId, NamedAudience, OpChoices, Person, WebhookFailure,
};
use muster_shared::prelude::*;
use muster_shared::store::Search;

use crate::op::Op;

pub struct GetOpOptions;

#[derive(Serialize, JsonSchema)]
pub struct OpOptions {
    choices: OpChoices,
    /// The webhook itself is never shown again.
    has_webhook: bool,
    /// Nor is the feed's address.
    has_feed: bool,
    /// Set if the latest post to the webhook failed.
    webhook_failed_at: Option<Timestamp>,
    /// What `reminder_minutes` can be.
    lead_minutes: Vec<u16>,
    divisions: Vec<DivisionChoice>,
    /// Who can be followed: everyone who may declare ops.
    hosts: Vec<Person>,
    /// For whom the caller may declare ops, the widest first.
    audiences: Vec<NamedAudience>,
}

#[derive(Serialize, JsonSchema)]
struct DivisionChoice {
    id: DivisionId,
    name: String,
}

impl Endpoint for GetOpOptions {
    const NAME: &str = "get-op-options";
    const SUMMARY: &str = "Show how the caller hears of ops, and what they can choose from";
    const ROUTE: Route = Route::get("/api/op-options");
    const NEEDS: &[Need] = &[Directory::LOAD, Need::Listings, Need::read::<WebhookFailure>()];
    type Caller = AllianceMember;
    type Request = ();
    type Response = Json<OpOptions>;

    async fn handle(cx: &Context, caller: AllianceMember, (): ()) -> Result<Json<OpOptions>> {
        let (directory, hosts, failure) = futures::try_join!(
            Directory::load(cx),
            hosts(cx, &caller.account),
            cx.store()?.get::<WebhookFailure>(Key::of(caller.account.id)),
        )?;
        let (own, rights) = (&caller.account.notices.ops, caller.account.rights());
        let divisions = directory.structure.divisions.iter();
        Ok(Json(OpOptions {
            choices: own.choices.clone(),
            has_webhook: own.webhook.is_some(),
            has_feed: own.feed.is_some(),
            webhook_failed_at: failure.map(|failure| failure.at),
            lead_minutes: OpChoices::LEAD_MINUTES.into(),
            divisions: divisions
                .map(|one| DivisionChoice { id: one.id, name: one.name.clone() })
                .collect(),
            hosts,
            audiences: directory.named_audiences(|audience| rights.may_declare_ops(audience)),
        }))
    }
}

/// Those whom the reader follows, and the hosts of the latest ops that they may see.
async fn hosts(cx: &Context, reader: &Account) -> Result<Vec<Person>> {
    let latest = Search::listing(Op::LISTING, None).newest_first();
    let ops = cx.store()?.search(latest, |op: &Op| op.is_for(reader)).await?.items;
    let followed = reader.notices.ops.choices.only.iter().flat_map(|filter| filter.hosts.clone());
    let ids = BTreeSet::from_iter(ops.iter().map(|op| op.host.id).chain(followed));
    let accounts = for_each(ids, |id| Account::load(cx, id)).await?;
    let mut hosts = Vec::from_iter(accounts.iter().flatten().map(|host| host.person()));
    hosts.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(hosts)
}
