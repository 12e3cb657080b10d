use muster_shared::model::{Coming, OpAnswer, Person};
use muster_shared::prelude::*;
use muster_shared::store::Page;
use uuid::Uuid;

use crate::calendar::{CalendarQuery, between};
use crate::op::{Details, Op};

pub struct ListOps;

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "Op")]
pub struct OpView {
    id: Uuid,
    host: Person,
    audience: String,
    details: Details,
    cancelled: bool,
    version: u32,
    /// The caller's own answer.
    coming: Option<Coming>,
    /// False once it is cancelled or over. Then it can be neither answered nor changed.
    open: bool,
    may_change: bool,
}

impl OpView {
    pub async fn of(cx: &Context, op: Op, reader: &Account) -> Result<Self> {
        let answer = cx.store()?.get::<OpAnswer>(Key::new(op.id, reader.id)).await?;
        let open = op.require_open(cx.now()).is_ok();
        Ok(Self {
            open,
            may_change: open && reader.rights().may_declare_ops(op.audience),
            coming: answer.map(|answer| answer.coming),
            id: op.id,
            host: op.host,
            audience: op.audience_name,
            details: op.details,
            cancelled: op.cancelled,
            version: op.version,
        })
    }

    /// Reads the caller's answers to all of them in one call.
    pub async fn of_all(cx: &Context, ops: Vec<Op>, reader: &Account) -> Result<Vec<Self>> {
        let views = ops.into_iter().map(|op| Self::of(cx, op, reader));
        cx.store()?.sharing_reads(futures::future::try_join_all(views)).await
    }
}

impl Endpoint for ListOps {
    const NAME: &str = "list-ops";
    const SUMMARY: &str =
        "Search the ops that the caller may see in a span of time, earliest first";
    const ROUTE: Route = Route::get("/api/ops");
    const NEEDS: &[Need] = &[Need::Listings, Need::read::<OpAnswer>()];
    type Caller = AllianceMember;
    type Request = Params<CalendarQuery>;
    type Response = Json<Page<OpView>>;

    async fn handle(
        cx: &Context,
        caller: AllianceMember,
        Params(query): Self::Request,
    ) -> Result<Self::Response> {
        let search = between(Op::LISTING, query.from, query.until, query.cursor)?;
        let matches = |op: &Op| {
            let Details { title, staging, doctrine, .. } = &op.details;
            let texts = [title, &op.host.name, &op.audience_name]
                .into_iter()
                .chain(staging)
                .chain(doctrine);
            op.is_for(&caller.account)
                && cx.now() < op.expires_at()
                && query.search.are_in(texts.map(String::as_str))
        };
        let Page { items, next } = cx.store()?.search(search, matches).await?;
        Ok(Json(Page { items: OpView::of_all(cx, items, &caller.account).await?, next }))
    }
}
