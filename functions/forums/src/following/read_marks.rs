use muster_shared::prelude::*;
use muster_shared::store::Bookkeeping;
use uuid::Uuid;

use crate::threads::Thread;

/// Beyond this, all that is older than the oldest mark counts as read.
const MOST_MARKS: usize = 100;

/// How far one member has read in one board. One item, so that a list of threads takes one read.
#[derive(Clone, Serialize, Deserialize)]
pub struct ReadMarks {
    account: AccountId,
    board: Uuid,
    all_read_at: Timestamp,
    marks: Vec<Mark>,
}

#[derive(Clone, Serialize, Deserialize)]
struct Mark {
    thread: Uuid,
    through: u32,
    /// Of the thread's last post, when the mark was set.
    last_at: Timestamp,
}

impl ReadMarks {
    /// What was posted before they joined is not news.
    pub fn none(reader: &Account, board: Uuid) -> Self {
        Self { account: reader.id, board, all_read_at: reader.created_at, marks: Vec::new() }
    }

    pub async fn of(cx: &Context, reader: &Account, board: Uuid) -> Result<Self> {
        let none = Self::none(reader, board);
        Ok(cx.store()?.get(none.key()).await?.map_or(none, |stored| stored.item))
    }

    /// Gives a way to look them up by board.
    pub async fn of_all_boards(cx: &Context, reader: &Account) -> Result<impl Fn(Uuid) -> Self> {
        let all = cx.store()?.partition::<Self>(Key::of(reader.id)).await?;
        Ok(move |board| {
            let stored = all.iter().find(|marks| marks.board == board);
            stored.map_or_else(|| Self::none(reader, board), |stored| stored.item.clone())
        })
    }

    pub fn first_unread(&self, thread: &Thread) -> Option<u32> {
        let through = self.through(thread);
        (self.all_read_at < thread.last.at && through < thread.last.number).then_some(through + 1)
    }

    pub fn has_unread(&self, threads: &[Thread]) -> bool {
        threads.iter().any(|thread| self.first_unread(thread).is_some())
    }

    pub fn read(&mut self, thread: &Thread, through: u32) {
        let through = through.min(thread.last.number).max(self.through(thread));
        self.marks.retain(|mark| mark.thread != thread.id);
        self.marks.push(Mark { thread: thread.id, through, last_at: thread.last.at });
        self.marks.sort_by_key(|mark| mark.last_at);
        if self.marks.len() > MOST_MARKS {
            self.all_read_at = self.all_read_at.max(self.marks.remove(0).last_at);
        }
    }

    /// The latest threads get a mark too, so that a reply leads to itself and not to the first post.
    pub fn read_all(&mut self, latest: &[Thread], now: Timestamp) {
        latest.iter().for_each(|thread| self.read(thread, thread.last.number));
        self.all_read_at = now;
    }

    fn through(&self, thread: &Thread) -> u32 {
        self.marks.iter().find(|mark| mark.thread == thread.id).map_or(0, |mark| mark.through)
    }
}

impl Item for ReadMarks {
    const KIND: &'static str = "READ_MARKS";

    fn key(&self) -> Key<Self> {
        Key::new(self.account, self.board)
    }
}

impl Bookkeeping for ReadMarks {}

#[cfg(test)]
mod tests {
    use muster_shared::model::examples::{pilot, time};

    use super::*;
    use crate::threads::example;

    #[test]
    fn reading_an_earlier_page_takes_nothing_back() {
        let (mut marks, mut thread) =
            (ReadMarks::none(&pilot(), Uuid::nil()), example(30, time(1)));
        assert_eq!(marks.first_unread(&thread), Some(1));
        marks.read(&thread, 25);
        assert_eq!(marks.first_unread(&thread), Some(26));
        marks.read(&thread, 999);
        marks.read(&thread, 25);
        assert_eq!(marks.first_unread(&thread), None);
        thread.last.number += 1;
        assert_eq!(marks.first_unread(&thread), Some(31));
    }

    #[test]
    fn a_thread_whose_mark_is_dropped_stays_read() {
        let mut marks = ReadMarks::none(&pilot(), Uuid::nil());
        let threads: Vec<_> = (1..300).map(|minute| example(1, time(minute * 7 % 300))).collect();
        threads.iter().for_each(|thread| marks.read(thread, 1));
        assert_eq!(marks.marks.len(), MOST_MARKS);
        assert!(threads.iter().all(|thread| marks.first_unread(thread).is_none()));
    }
}
