//! Revalidation. A schedule queues each [`Check`] when it is due, and a worker runs it.

pub(crate) mod affiliations;
mod bisect;
mod check;
pub(crate) mod grants;
mod hold;
mod recheck;
pub(crate) mod settlement;

pub use check::{Check, Kind, Part};
use futures::{StreamExt, stream};
pub(crate) use hold::Verdicts;
use muster_shared::Result;
pub(crate) use recheck::Recheck;

/// How many calls a function has under way at once.
const CONCURRENCY: usize = 10;

/// Does all the work, also past a failure, so that one bad account holds back no other.
pub(crate) async fn for_each<T, R, F>(
    items: impl IntoIterator<Item = T>,
    work: impl FnMut(T) -> F,
) -> Result<Vec<R>>
where
    F: Future<Output = Result<R>>,
{
    let outcomes = stream::iter(items).map(work).buffer_unordered(CONCURRENCY);
    outcomes.collect::<Vec<_>>().await.into_iter().collect()
}
