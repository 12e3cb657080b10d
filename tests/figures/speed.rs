use std::ops::Range;
use std::time::Instant;

use muster_membership::checks::{Check, Part};
use muster_shared::game::{CharacterId, CorporationRecord};
use muster_shared::model::Slot;
use muster_shared::store::{Item, Key};
use muster_tests::prelude::*;

use crate::runtime_api::{Function, Lambda, get_event};
use crate::{median, rounded};

const CONTESTANTS: [&str; 2] = ["bootstrap", "floor"];
const STARTS: usize = 31;
const REQUESTS: usize = 1000;

/// The two take turns, so that whatever else the machine does meets both.
pub async fn requests(site: &Site) -> Value {
    let event = get_event(&site.pilot("Ada Vane").await.browser, "/api/me");
    site.idle().await;
    let lambda = Lambda::new(site).await;

    let (mut starts, mut functions) = ([Vec::new(), Vec::new()], Vec::new());
    for _ in 0..STARTS {
        functions.clear();
        for (times, executable) in starts.iter_mut().zip(CONTESTANTS) {
            let (mut function, started) =
                (lambda.function(executable, "get-me").await, Instant::now());
            function.request(&event).await;
            times.push(started.elapsed().as_secs_f64() * 1000.0);
            functions.push(function);
        }
    }
    let before = Vec::from_iter(functions.iter().map(Function::cpu_ms));
    for turn in 0..2 * REQUESTS {
        functions[turn / 50 % 2].request(&event).await;
    }
    let [me, floor] = [0, 1].map(|at| (functions[at].cpu_ms() - before[at]) / REQUESTS as f64);
    let [start, floor_start] = starts.map(median);
    json!({
        "me_cpu_ms": rounded(me), "floor_cpu_ms": rounded(floor), "me_cpu_ratio": rounded(me / floor),
        "cold_start_ms": rounded(start), "floor_start_ms": rounded(floor_start), "cold_start_ratio": rounded(start / floor_start),
    })
}

pub async fn revalidation(site: &Site) -> Value {
    let ada = site.pilot("Ada Vane").await;
    let original = site.items_of(&ada, &["ACCOUNT#", "ROSTER#", "RECIPIENT#"]).await;
    let lambda = Lambda::new(site).await;
    // The first part is the real member's.
    let (mut per_thousand, store) = (Vec::new(), site.stack.cx.store().unwrap());
    for (batches, passes) in [(1..2, 7), (2..7, 3), (7..57, 1)] {
        let known = store.partition::<CorporationRecord>(Key::only()).await.unwrap();
        store.forget_all(known.iter().map(|record| record.key())).await.unwrap();
        let characters = site
            .multitude(&original, batches.start * Slot::PER_BATCH..batches.end * Slot::PER_BATCH)
            .await;
        let (mut worker, mut samples) =
            (lambda.function("bootstrap", "run-check").await, Vec::new());
        pass(site, &mut worker, batches.clone(), &[]).await;
        for round in 0..passes {
            samples.push(
                pass(site, &mut worker, batches.clone(), &characters[round..]).await
                    / batches.len() as f64,
            );
        }
        per_thousand.push(median(samples));
    }
    site.unload_items().await;
    json!({
        "revalidate_1k_cpu_ms": rounded(per_thousand[0]),
        "revalidate_5k_cpu_ms_per_1k": rounded(per_thousand[1]),
        "revalidate_50k_cpu_ms_per_1k": rounded(per_thousand[2]),
        "revalidate_growth": rounded(per_thousand[2] / per_thousand[1]),
    })
}

/// Every hundredth of the characters has left, and every cache has run out. Gives the CPU time.
async fn pass(
    site: &Site,
    worker: &mut Function,
    batches: Range<u32>,
    characters: &[CharacterId],
) -> f64 {
    let leavers = Vec::from_iter(characters.iter().step_by(100));
    leavers.iter().for_each(|&&id| site.world().move_pilot(id, NPC_CORPORATION));
    site.stack.make_checks_due(&[]).await.unwrap();
    let job =
        |part: Part| json!({ "Records": [{ "messageId": "1", "body": json!(part).to_string() }] });
    worker.invoke(&json!({ "Records": [] })).await;

    let (before, now) = (worker.cpu_ms(), site.stack.cx.now());
    let work = async {
        for part in batches.map(|number| Part { kind: Kind::Affiliations, number }) {
            Check::update(&site.stack.cx, part, |check| {
                (check.due_at, check.queued_at) = (now, Some(now))
            })
            .await
            .unwrap();
            assert_eq!(worker.invoke(&job(part)).await["batchItemFailures"], json!([]));
            Check::update(&site.stack.cx, part, |check| assert_eq!(check.trouble, None))
                .await
                .unwrap();
        }
    };
    let mails = site
        .calls_during(work)
        .await
        .iter()
        .filter(|call| call.action == "ses:SendRawEmail")
        .count();
    assert_eq!(mails, leavers.len(), "each leaver is told");
    worker.cpu_ms() - before
}
