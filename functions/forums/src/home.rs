//! This area's part of the home page.

use std::cmp::Reverse;

use futures::future::try_join_all;
use muster_shared::prelude::*;
use muster_shared::store::Search;
use uuid::Uuid;

use crate::boards::{Board, ThreadRow};
use crate::following::ReadMarks;

const MOST_BOARDS: usize = 3;

pub const NEEDS: Need = Need::All(&[Need::read::<Board>(), Need::read::<ReadMarks>()]);

#[derive(Serialize, JsonSchema)]
pub struct UnreadBoard {
    id: Uuid,
    name: String,
    /// The thread with the latest post. The unread posts may be in an earlier one.
    latest: ThreadRow,
}

/// The boards with the latest posts come first.
pub async fn unread_boards(cx: &Context, reader: &Account) -> Result<Vec<UnreadBoard>> {
    let mut boards = Board::readable(cx, reader).await?;
    boards.sort_by_key(|board| Reverse(board.recent.first().map(|thread| thread.last.at)));
    // Home sends single reads in one batch with those of other areas, where a query would be a call.
    let marks =
        try_join_all(boards.iter().map(|board| ReadMarks::of(cx, reader, board.id))).await?;
    let if_unread = |(board, marks): (Board, ReadMarks)| {
        let latest = ThreadRow::new(board.recent.first()?, &marks);
        let unread = UnreadBoard { id: board.id, name: board.name, latest };
        marks.has_unread(&board.recent).then_some(unread)
    };
    Ok(boards.into_iter().zip(marks).filter_map(if_unread).take(MOST_BOARDS).collect())
}

pub async fn has_boards(cx: &Context) -> Result<bool> {
    Ok(!cx.store()?.first::<Board>(Search::partition(Key::only(), None), 1).await?.is_empty())
}
