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
    for_each_limited(CONCURRENCY, items, work).await
}

/// Like [`for_each`], for a service that takes fewer calls at once.
pub async fn for_each_limited<T, R, F>(
    at_once: usize,
    items: impl IntoIterator<Item = T>,
    work: impl FnMut(T) -> F,
) -> Result<Vec<R>>
where
    F: Future<Output = Result<R>>,
{
    let outcomes = stream::iter(items).map(work).buffer_unordered(at_once);
    outcomes.collect::<Vec<_>>().await.into_iter().collect()
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::Error;

    #[tokio::test]
    async fn the_limit_holds_and_a_failure_stops_no_other_item() {
        let [running, most, done] = [0; 3].map(Cell::new);
        let work = async |item| {
            running.set(running.get() + 1);
            most.set(most.get().max(running.get()));
            tokio::task::yield_now().await;
            running.set(running.get() - 1);
            done.set(done.get() + 1);
            if item == 2 { Err(Error::Conflict) } else { Ok(()) }
        };
        assert!(for_each_limited(4, 0..20, &work).await.is_err());
        assert_eq!((most.get(), done.get()), (4, 20));
    }
}
