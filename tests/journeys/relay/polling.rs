use muster_shared::game::CharacterId;
use muster_tests::prelude::*;

use super::{alerts_to, log, sample};

/// The pilot in the sample of an attack on a starbase.
const ATTACKER: CharacterId = CharacterId(2_129_900_777);

#[test]
fn a_backlog_alerts_nobody_and_an_attack_alerts_once_until_it_pauses() {
    journey(async |site| {
        let fc = site.leader("Fay Commander", 0, "general-fc").await;
        let (ada, bea) = (site.pilot("Ada Vane").await, site.pilot_in("Bea Holt", 1).await);
        ada.set_offered(true).await.refused(409, "cannot_be_polled");
        site.notify(0, sample("StructureLostShields"), 1);
        fc.offer_main().await;
        bea.offer_main().await;
        let alerts = async || {
            site.poll().await;
            alerts_to(site, &fc).await.len()
        };
        assert_eq!((alerts().await, log(site).await.len()), (0, 1));
        let timers = async |reader: &Browser| {
            column(
                &reader.get(&format!("/api/timers?{}", this_week())).await.ok()["items"],
                "title",
            )
        };
        assert_eq!(timers(&fc).await, ["Armor timer: the Astrahus \"The Anvil\" in Kessary"]);
        assert_eq!(timers(&ada).await, [""; 0]);

        // What is backlog to a new lookout is still news to the other.
        site.notify(0, sample("StructureUnderAttack"), 90);
        ada.offer_main().await;
        assert_eq!(alerts().await, 1);
        for minutes_ago in [80, 65, 50] {
            site.notify(0, sample("StructureUnderAttack"), minutes_ago);
        }
        assert_eq!(alerts().await, 1);
        site.notify(0, sample("StructureUnderAttack"), 2);
        assert_eq!(alerts().await, 2);

        let entosis = sample("EntosisCaptureStarted");
        [0, 1].into_iter().for_each(|corporation| site.notify(corporation, entosis.clone(), 1));
        site.notify(0, sample("TowerAlertMsg"), 7 * 60);
        assert_eq!((alerts().await, log(site).await.len()), (3, 9));
    });
}

#[test]
fn lookouts_take_turns_and_no_failure_stops_the_rest() {
    journey(async |site| {
        let fc = site.leader("Fay Commander", 1, "general-fc").await;
        let mut lookouts = Vec::new();
        for number in 0..10 {
            lookouts.push(site.pilot(&format!("Lookout {number}")).await);
            lookouts[number].offer_main().await;
        }
        site.world().swaps_tokens = true;
        let polls =
            || site.world().calls.get("esi /characters/notifications").copied().unwrap_or(0);
        // The emulator's own clock may add a tick, which takes the turn of the next.
        for minute in 1..=5 {
            site.fire("schedule-polls").await;
            assert!(
                (minute..=minute + 2).contains(&polls()),
                "{} polls in {minute} minutes",
                polls()
            );
            site.pass(minutes(1)).await;
        }

        site.poll().await;
        site.world().revoke(lookouts[0].main);
        let (home, mut garbled) = (site.corporation(0), sample("StructureLostArmor"));
        garbled.text = "structureID: [unclosed".into();
        site.world()
            .notifications
            .push((home, json!({ "type": 7, "timestamp": garbled.timestamp })));
        site.notify(0, garbled, 2);
        site.notify(0, sample("TowerAlertMsg"), 1);
        site.world().too_new_to_name.insert(ATTACKER);
        site.poll().await;
        let alerts = alerts_to(site, &fc).await;
        assert_eq!(alerts.len(), 2);
        let named =
            "Caldari Control Tower at Kessary IV - Moon 1 is under attack by Short Fuse Freight.";
        assert!(alerts.iter().any(|alert| alert.contains(named)), "{alerts:?}");
        assert!(alerts.contains(
            &"Structure lost armor. Its details could not be read, so look in the game.".into()
        ));
        assert_eq!(log(site).await.iter().filter(|line| *line == "Unreadable.").count(), 1);

        let coverage = site.admin().await.get("/api/relay-coverage").await.ok()["items"].clone();
        assert_eq!(column(&coverage, "delay_seconds"), ["66", "null"]);
        assert_eq!(coverage[0]["lookouts"][0]["trouble"], "EVE no longer accepts the grant.");
        site.check().await;
        assert_eq!(
            site.suspended().await,
            ["Lookout 0"],
            "the tokens that polls swapped still work"
        );
    });
}
