use std::collections::BTreeMap;

use muster::demo::emulator::wait_until;
use muster::demo::seed::give_phone;
use muster_shared::for_each;
use muster_shared::model::RosterEntry;
use muster_tests::prelude::*;

/// A commander, and so many members who take texts.
async fn fleet(site: &Site, count: usize, segments_per_second: u32) -> Pilot {
    site.crowd(count, &[site.corporation(0)]).await;
    let roster = RosterEntry::load(&site.stack.cx, 0..1000).await.unwrap();
    let numbers: Vec<_> = (0..count).map(number).collect();
    for_each(roster.iter().zip(&numbers), |(entry, number)| {
        give_phone(&site.stack, entry.account, number)
    })
    .await
    .unwrap();
    site.set_sms(json!({ "segments_per_second": segments_per_second })).await.ok();
    site.leader("Fay Commander", 0, "general-fc").await
}

async fn texts_by_number(site: &Site) -> BTreeMap<String, usize> {
    let mut counts = BTreeMap::new();
    for text in site.stack.emulator.texts().await.unwrap() {
        *counts.entry(text.to).or_default() += 1;
    }
    counts
}

async fn first_texts(site: &Site, count: usize) {
    wait_until("texts", || async {
        Ok((texts_by_number(site).await.len() >= count).then_some(()))
    })
    .await
    .unwrap();
}

fn draft() -> Value {
    json!({ "audience": "alliance", "text": "Form up now, please." })
}

#[test]
fn a_ping_to_1000_under_throttling_and_redelivery_reaches_each_exactly_once() {
    journey(async |site| {
        let fc = fleet(site, 1000, 1000).await;
        site.faults(json!({ "throttled_share": 0.2, "repeated_share": 0.5 })).await;
        let id = fc.ping(draft()).await.ok()["id"].clone();
        // In steps, so that only a standstill exhausts the patience of a wait.
        let progress = async || fc.get(&format!("/api/pings/{}", id.as_str().unwrap())).await.ok();
        for step in (100..=1000).step_by(100) {
            let reached =
                async || Ok((progress().await["accepted"].as_u64() >= Some(step)).then_some(()));
            wait_until("more texts", &reached).await.unwrap();
        }
        site.idle().await;
        assert_eq!(progress().await["done"], true);
        assert_eq!(
            texts_by_number(site).await,
            (0..1000).map(|index| (number(index), 1)).collect()
        );
    });
}

#[test]
fn a_sender_that_dies_loses_nobody_and_repeats_one_text_at_most() {
    journey(async |site| {
        let fc = fleet(site, 12, 2).await;
        let id = fc.ping(draft()).await.ok()["id"].clone();
        first_texts(site, 3).await;
        site.kill("send-texts");
        assert!(texts_by_number(site).await.len() < 12);

        let path = format!("/api/pings/{}", id.as_str().unwrap());
        let done = async || {
            site.redeliver().await;
            Ok(Some(fc.get(&path).await.ok()).filter(|progress| progress["done"] == true))
        };
        assert_eq!(wait_until("the rest", &done).await.unwrap()["accepted"], 12);
        let counts = texts_by_number(site).await;
        assert!(counts.len() == 12 && counts.values().sum::<usize>() <= 13, "{counts:?}");
    });
}

#[test]
fn each_text_waits_for_its_turn_and_its_recipient_is_judged_then() {
    journey(async |site| {
        let fc = fleet(site, 8, 1).await;
        let last = site.logged_in("crowd.0007@example.org").await;
        let id = fc.ping(draft()).await.ok()["id"].clone();
        first_texts(site, 1).await;
        last.delete("/api/me").await.ok();
        site.idle().await;

        let progress = fc.get(&format!("/api/pings/{}", id.as_str().unwrap())).await.ok();
        assert_eq!(progress["accepted"], 7);
        assert!(column(&progress["skipped"], "reason").contains(&"no_longer_in_audience".into()));
        let sent =
            site.stack.emulator.texts().await.unwrap().into_iter().filter_map(|text| text.sent_at);
        let seconds: Vec<_> = sent.map(|time| time.as_second()).collect();
        assert!(seconds.iter().max().unwrap() - seconds.iter().min().unwrap() >= 4, "{seconds:?}");
    });
}
