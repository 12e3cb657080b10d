//! One bad id can make the game refuse a whole call. This finds the answers for all the others.

use std::collections::VecDeque;

use muster_shared::game::{Affiliation, Answer, CharacterId, GameError, GameResult};

/// Each refusal spends error budget. One bad id among 1,000 takes up to 11.
const MOST_REFUSALS: usize = 40;

/// Asks for each group, and for the halves of any that is refused.
///
/// Fails if the game is in trouble or answers for nobody: then no character is to blame.
pub async fn ask<F>(
    groups: impl IntoIterator<Item = Vec<CharacterId>>,
    call: impl Fn(Vec<CharacterId>) -> F,
) -> GameResult<Answer<Vec<Affiliation>>>
where
    F: Future<Output = GameResult<Answer<Vec<Affiliation>>>>,
{
    let mut waiting: VecDeque<_> = groups.into_iter().filter(|ids| !ids.is_empty()).collect();
    let (mut rows, mut expires_at, mut refusals) = (Vec::new(), None, 0);
    while let Some(mut ids) = waiting.pop_front().filter(|_| refusals < MOST_REFUSALS) {
        match call(ids.clone()).await {
            Ok(answer) => {
                rows.extend(answer.value);
                expires_at = expires_at.max(Some(answer.expires_at));
            }
            Err(GameError::Refused) => {
                refusals += 1;
                if ids.len() > 1 {
                    let second_half = ids.split_off(ids.len() / 2);
                    waiting.extend([ids, second_half]);
                }
            }
            // What was answered still holds, and may be a departure.
            Err(GameError::Unavailable { .. }) if !rows.is_empty() => break,
            Err(error) => return Err(error),
        }
    }
    match expires_at {
        Some(expires_at) if !rows.is_empty() => Ok(Answer { value: rows, expires_at }),
        _ => Err(GameError::unavailable("ESI answered for none of the characters")),
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;
    use std::collections::BTreeSet;

    use futures::FutureExt;
    use muster_shared::model::examples::{character, seeded, time};
    use proptest::prelude::*;

    use super::*;

    /// The ids that got an answer, and how many calls were refused.
    fn ask_for_1000(is_bad: impl Fn(i64) -> bool) -> (GameResult<BTreeSet<i64>>, usize) {
        let refusals = Cell::new(0);
        let game = async |ids: Vec<CharacterId>| {
            if ids.iter().any(|id| is_bad(id.0)) {
                refusals.set(refusals.get() + 1);
                return Err(GameError::Refused);
            }
            let value = ids.iter().map(|id| character(id.0).affiliation()).collect();
            Ok(Answer { value, expires_at: time(60) })
        };
        let answer = ask([(0..1000).map(CharacterId).collect()], &game).now_or_never().unwrap();
        let ids = answer.map(|answer| answer.value.iter().map(|row| row.character_id.0).collect());
        (ids, refusals.get())
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 50, ..seeded() })]

        #[test]
        fn a_few_bad_ids_spoil_no_other(bad in prop::collection::btree_set(0..1000i64, 0..=3)) {
            let (answered, refusals) = ask_for_1000(|id| bad.contains(&id));
            prop_assert_eq!(answered.unwrap(), (0..1000).filter(|id| !bad.contains(id)).collect());
            prop_assert!(refusals <= 11 * bad.len());
        }
    }

    #[test]
    fn a_game_that_refuses_everything_is_an_outage_of_bounded_cost() {
        let (answered, refusals) = ask_for_1000(|_| true);
        assert!(matches!(answered, Err(GameError::Unavailable { .. })));
        assert_eq!(refusals, MOST_REFUSALS);
    }
}
