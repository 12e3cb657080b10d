//! One bad id can make ESI refuse a whole batch. This finds the answers for all the others.

use std::collections::VecDeque;

use super::{GameError, GameResult};

/// Asks for each batch, and for the halves of any that is refused. Gives the answers that came.
///
/// Each refusal spends error budget, and one bad id among 1,000 causes up to 11. So the search
/// stops after `most_refusals`. It fails only if ESI is in trouble before the first answer.
pub(super) async fn ask<'a, Id: 'a, Reply>(
    batches: impl IntoIterator<Item = &'a [Id]>,
    most_refusals: u32,
    call: impl AsyncFn(&'a [Id]) -> GameResult<Reply>,
) -> GameResult<Vec<Reply>> {
    let mut waiting: VecDeque<_> = batches.into_iter().filter(|ids| !ids.is_empty()).collect();
    let mut replies = Vec::new();
    let mut refusals = 0;
    while let Some(ids) = waiting.pop_front() {
        match call(ids).await {
            Ok(reply) => replies.push(reply),
            Err(GameError::Refused) => {
                refusals += 1;
                if refusals >= most_refusals {
                    break;
                }
                if ids.len() > 1 {
                    let (first_half, second_half) = ids.split_at(ids.len() / 2);
                    waiting.extend([first_half, second_half]);
                }
            }
            // What was answered still holds, and may be a departure.
            Err(GameError::Unavailable { .. }) if !replies.is_empty() => break,
            Err(error) => return Err(error),
        }
    }
    Ok(replies)
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;
    use std::collections::BTreeSet;

    use futures::FutureExt;
    use proptest::prelude::*;

    use super::*;
    use crate::model::examples::seeded;

    const MOST_REFUSALS: u32 = 40;

    /// The ids that got an answer, and how many calls failed.
    fn ask_for_1000(
        failure: impl Fn(&[i64]) -> Option<GameError>,
    ) -> (GameResult<BTreeSet<i64>>, u32) {
        let failures = Cell::new(0);
        let esi = async |ids: &[i64]| {
            let Some(error) = failure(ids) else { return Ok(ids.to_vec()) };
            failures.set(failures.get() + 1);
            Err(error)
        };
        let ids = Vec::from_iter(0..1000);
        let replies = ask([&ids[..]], MOST_REFUSALS, esi).now_or_never().unwrap();
        (replies.map(|replies| replies.into_iter().flatten().collect()), failures.get())
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 50, ..seeded() })]

        #[test]
        fn a_few_bad_ids_spoil_no_other(bad in prop::collection::btree_set(0..1000i64, 0..=3)) {
            let refusal = |ids: &[i64]| ids.iter().any(|id| bad.contains(id)).then_some(GameError::Refused);
            let (answered, refusals) = ask_for_1000(refusal);
            prop_assert_eq!(answered.unwrap(), (0..1000).filter(|id| !bad.contains(id)).collect());
            prop_assert!(refusals as usize <= 11 * bad.len());
        }
    }

    #[test]
    fn refusing_everything_has_a_bounded_cost() {
        let (answered, refusals) = ask_for_1000(|_| Some(GameError::Refused));
        assert!(answered.unwrap().is_empty());
        assert_eq!(refusals, MOST_REFUSALS);
    }

    #[test]
    fn an_outage_is_not_split_and_keeps_the_earlier_answers() {
        let (answered, failures) = ask_for_1000(|_| Some(GameError::unavailable("down")));
        assert!(matches!(answered, Err(GameError::Unavailable { .. })));
        assert_eq!(failures, 1);

        let (answered, _) = ask_for_1000(|ids| match ids {
            [0, .., 999] => Some(GameError::Refused),
            [0, ..] => None,
            _ => Some(GameError::unavailable("down")),
        });
        assert_eq!(answered.unwrap(), (0..500).collect());
    }
}
