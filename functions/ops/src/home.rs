//! This area's part of the home page.

use muster_shared::model::OpAnswer;
use muster_shared::prelude::*;

use crate::calendar::between;
use crate::op::Op;
pub use crate::operations::OpView;

const MOST_OPS: usize = 4;
/// A latecomer can still join an op that has begun.
const LOOK_BACK: SignedDuration = SignedDuration::from_hours(12);
const LOOK_AHEAD: SignedDuration = SignedDuration::from_hours(14 * 24);

pub const NEEDS: Need = Need::All(&[Need::Listings, Need::read::<OpAnswer>()]);

pub async fn next_ops(cx: &Context, account: &Account) -> Result<Vec<OpView>> {
    let now = cx.now();
    let search = between(Op::LISTING, now - LOOK_BACK, now + LOOK_AHEAD, None)?;
    let is_open = |op: &Op| op.is_for(account) && op.require_open(now).is_ok();
    let mut ops = cx.store()?.search(search, is_open).await?.items;
    ops.truncate(MOST_OPS);
    OpView::of_all(cx, ops, account).await
}
