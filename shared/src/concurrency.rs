use futures::{StreamExt, stream};

use crate::Result;

/// How many calls a function has under way at once.
const CONCURRENCY: usize = 10;

/// Does all the work, also past a failure, so that one bad item holds back no other.
pub async fn for_each<T, R, F>(
    items: impl IntoIterator<Item = T>,
    work: impl FnMut(T) -> F,
) -> Result<Vec<R>>
where
    F: Future<Output = Result<R>>,
{
    let outcomes = stream::iter(items).map(work).buffer_unordered(CONCURRENCY);
    outcomes.collect::<Vec<_>>().await.into_iter().collect()
}
