//! This area's part of the home page.

use muster_shared::model::Ping;
use muster_shared::prelude::*;
use muster_shared::store::Search;

use crate::inbox::InboxEntry;
pub use crate::inbox::ReceivedPing;

const MOST_PINGS: u8 = 2;

pub const NEEDS: Need = Need::read::<InboxEntry>();

pub async fn latest_pings(cx: &Context, account: &Account) -> Result<Vec<ReceivedPing>> {
    let inbox = Search::<InboxEntry>::partition(Key::of(account.id), None).newest_first();
    let pings = cx.store()?.first(inbox, MOST_PINGS).await?.into_iter().map(|entry| entry.ping);
    Ok(pings.filter(|ping| cx.now() < ping.sent_at + Ping::LIFETIME).collect())
}
