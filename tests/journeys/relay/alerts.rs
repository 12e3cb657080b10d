use muster::demo::emulator::wait_until;
use muster::demo::game::Sample;
use muster::demo::seed::give_phone;
use muster_shared::for_each;
use muster_shared::model::RosterEntry;
use muster_tests::prelude::*;

use super::{alerts_to, log, sample};

/// For each sample, oldest first: who is alerted, and the words.
const EXPECTED: [(&str, &str); 26] = [
    (
        "",
        "The Astrahus \"The Anvil\" in Kessary has been transferred from Second Anvil to Ember Wake Salvage by Orsa Tel-Varin.",
    ),
    (
        "",
        "The Astrahus \"The Anvil\" in Kessary will be abandoned in about 2 days. The assets in it are at risk.",
    ),
    ("", "The Astrahus \"The Anvil\" in Kessary is being unanchored. That takes another 7 days."),
    (
        "",
        "The sovereignty bill for Kessary is about to expire. It is due on Sat 28 Nov at 11:20 EVE time.",
    ),
    (
        "war",
        "The war of Short Fuse Freight against Lantern Compact has been retracted. It is over on Sat 28 Nov at 10:02 EVE time.",
    ),
    (
        "siege",
        "The Mercenary Den at Kessary IV is under attack by Vex Harrow of Ninth Lantern Salvage (Velvet Ruin Compact). Shield 91%, armor 100%, hull 100%.",
    ),
    ("", "Ilven Marr has applied to join Ember Wake Salvage."),
    ("", "Corporation goal created."),
    ("", "Dov Karsen has left Ember Wake Salvage."),
    (
        "war",
        "Velvet Ruin Compact has declared war on Lantern Compact. Fighting can start on Thu 3 Dec at 18:31 EVE time. Their war HQ is Ostrava Minor - Lantern House.",
    ),
    (
        "war",
        "Second Anvil has left Lantern Compact, and is now in a war of its own with Velvet Ruin Compact.",
    ),
    ("fuel", "The Astrahus \"The Anvil\" in Kessary is low on fuel. 212 x Helium Fuel Block left."),
    (
        "fuel",
        "The Caldari Control Tower at Kessary IV - Moon 1 is low on fuel. 360 x Nitrogen Fuel Block left.",
    ),
    (
        "siege",
        "The Astrahus \"The Anvil\" in Kessary is under attack by Blood Raiders (NPCs). Shield 94%, armor 100%, hull 100%.",
    ),
    (
        "siege",
        "The Caldari Control Tower at Kessary IV - Moon 1 is under attack by Pim Cinder of Short Fuse Freight. Shield 87%, armor 100%, hull 100%.",
    ),
    (
        "siege",
        "The Customs Office at Kessary IV is under attack by Pim Cinder of Short Fuse Freight. Shield 64%.",
    ),
    (
        "siege",
        "The Customs Office at Kessary IV has been reinforced by Vex Harrow of Ninth Lantern Salvage (Velvet Ruin Compact). The reinforcement timer is on Sat 5 Dec at 21:12 EVE time.",
    ),
    (
        "siege",
        "The Orbital Skyhook at Kessary VII is under attack by Vex Harrow of Ninth Lantern Salvage (Velvet Ruin Compact). Shield 93%, armor 100%, hull 100%.",
    ),
    (
        "siege",
        "The Orbital Skyhook at Kessary VII has lost its shields. The reinforcement timer is on Mon 7 Dec at 20:03 EVE time.",
    ),
    ("siege", "Someone is using an entosis link on the Sovereignty Hub in Kessary."),
    (
        "siege",
        "The Sovereignty Hub in Kessary has been reinforced. The reinforcement timer is on Tue 8 Dec at 19:26 EVE time.",
    ),
    (
        "siege",
        "The Astrahus \"The Anvil\" in Kessary is under attack by Vex Harrow of Ninth Lantern Salvage (Velvet Ruin Compact). Shield 0%, armor 99%, hull 100%.",
    ),
    (
        "siege",
        "The Astrahus \"The Anvil\" in Kessary has lost its shields. The armor timer is on Wed 9 Dec at 20:17 EVE time.",
    ),
    (
        "siege",
        "The Astrahus \"The Anvil\" in Kessary has lost its armor. The hull timer is on Sat 12 Dec at 19:38 EVE time.",
    ),
    ("siege", "The Astrahus \"The Anvil\" in Kessary has been destroyed."),
    ("", "Unknown notification type (299)."),
];

#[test]
fn every_sample_is_logged_and_alerts_the_right_roles_once() {
    journey(async |site| {
        let home = site.corporation(0);
        let director = site.leader("Dee Director", 0, &format!("director_{home}")).await;
        let neighbour =
            site.leader("Ned Neighbour", 1, &format!("director_{}", site.corporation(1))).await;
        let fc = site.leader("Cap Commander", 1, "capital-fc").await;
        let diplomat = site.leader("Dip Lomat", 2, "diplomat").await;
        let logistician = site.leader("Lou Gistics", 2, "logistician").await;
        let (member, ceo) = (site.pilot("Ada Vane").await, site.pilot("Cleo Chief").await);
        site.admin().await.grant(director.id, "general-fc").await.ok();
        site.world().appoint_ceo(ceo.main);
        ceo.grant_extras(ceo.main, &["ceo", "relay"]).await;
        site.check().await;
        director.offer_main().await;
        member.offer_main().await;
        give_phone(&site.stack, director.id, &number(0)).await.unwrap();
        site.poll().await;

        site.faults(json!({ "repeated_share": 0.5 })).await;
        for (at, mut sample) in Sample::all().into_iter().enumerate() {
            // Only the outer time is moved, so that the timers read as in the samples.
            sample.timestamp = jiff::Timestamp::now() - minutes(40 - at as i64);
            site.world().notify(home, sample);
        }
        site.poll().await;
        site.poll().await;

        assert_eq!(log(site).await, EXPECTED.map(|(_, words)| words));
        for (who, topic) in [
            (&ceo, "siege"),
            (&director, "siege"),
            (&fc, "siege"),
            (&diplomat, "war"),
            (&logistician, "fuel"),
            (&neighbour, "nothing"),
            (&member, "nothing"),
        ] {
            let mut expected =
                Vec::from_iter(EXPECTED.iter().filter(|row| row.0 == topic).map(|row| row.1));
            let mut got = alerts_to(site, who).await;
            expected.sort();
            got.sort();
            assert_eq!(got, expected, "{}", who.email);
        }
        assert_eq!(site.texts(&number(0)).await.len(), 13);

        let own = format!("/api/notifications?corporation={home}");
        assert_eq!(
            column(&ceo.all(&format!("{own}&search=anvil+helium")).await, "kind"),
            ["StructureFuelAlert"]
        );
        assert_eq!(director.all(&format!("{own}&topic=war")).await.as_array().unwrap().len(), 3);
        neighbour.get(&own).await.refused(403, "not_allowed");
        neighbour.get("/api/notifications").await.blames("corporation");
        let first = "/api/notifications?first_corporation=true";
        assert_eq!(director.all(first).await, director.all(&own).await);
        assert_eq!(neighbour.all(first).await, json!([]));
        ceo.set_offered(false).await.refused(409, "is_ceo");
    });
}

#[test]
fn rules_decide_who_hears_and_a_spent_budget_stops_only_the_texts() {
    journey(async |site| {
        let (admin, recruiter) =
            (site.admin().await, site.leader("Rae Recruiter", 0, "diplomat").await);
        give_phone(&site.stack, recruiter.id, &number(0)).await.unwrap();
        recruiter.offer_main().await;
        site.poll().await;
        let rules = admin.get("/api/admin/relay").await.ok()["rules"].clone();
        let path = |id: &str| format!("/api/admin/relay/rules/{id}");
        let [siege, war] = [0, 2].map(|at| path(rules[at]["rule"]["id"].as_str().unwrap()));
        let form = |audiences| json!({ "name": "Mine", "kinds": ["CorpAppNewMsg", "CorporationGoalCreated"], "audiences": audiences });
        let mine = path(&new_id());
        admin.put(&siege, form(json!(["alliance"]))).await.refused(409, "rule_is_fixed");
        admin.put(&mine, form(json!([]))).await.blames("audiences");
        admin.put(&mine, form(json!(["role_diplomat"]))).await.ok();
        admin.delete(&war).await.ok();
        for (rule, webhook) in [(&siege, 1), (&mine, 2)] {
            let webhook = format!("https://discord.com/api/webhooks/{webhook}/token");
            admin
                .post(&format!("{rule}/channels"), json!({ "name": "#alerts", "webhook": webhook }))
                .await
                .ok();
        }
        for kind in ["WarDeclared", "CorpAppNewMsg", "TowerAlertMsg"] {
            site.notify(0, sample(kind), 1);
        }
        site.poll().await;
        site.set_sms(json!({ "monthly_budget_usd": 0 })).await.ok();
        site.notify(0, sample("CorporationGoalCreated"), 0);
        site.poll().await;

        assert_eq!(alerts_to(site, &recruiter).await, [EXPECTED[6].1, EXPECTED[7].1]);
        assert_eq!(site.texts(&number(0)).await.len(), 1);
        let mut posted: Vec<_> =
            site.stack.discord.posts().iter().map(|post| post.webhook).collect();
        posted.sort();
        assert_eq!(posted, [1, 2, 2]);
        assert_eq!(
            admin.all("/api/admin/events?search=without+texts").await.as_array().unwrap().len(),
            1
        );
    });
}

#[test]
fn a_siege_passes_a_ping_that_is_under_way() {
    journey(async |site| {
        const CROWD: usize = 150;
        site.crowd(CROWD, &[site.corporation(1)]).await;
        let roster = RosterEntry::load(&site.stack.cx, 0..1000).await.unwrap();
        let phone = async |(index, entry): (usize, &RosterEntry)| {
            give_phone(&site.stack, entry.account, &number(index)).await
        };
        for_each(roster.iter().enumerate(), phone).await.unwrap();
        let fc = site.leader("Fay Commander", 0, "general-fc").await;
        give_phone(&site.stack, fc.id, &number(CROWD)).await.unwrap();
        fc.offer_main().await;
        site.poll().await;

        // Every sender is then busy with the ping, and none can finish its batch.
        site.faults(json!({ "throttled_share": 1 })).await;
        fc.ping(json!({ "audience": format!("corporation_{}", site.corporation(1)), "text": "Form up" })).await.ok();
        site.notify(0, sample("TowerAlertMsg"), 0);
        site.stack.queue_polls().await.unwrap();
        let has_right_of_way = async || {
            Ok(json!(site.items().await).to_string().contains("RIGHT_OF_WAY#").then_some(()))
        };
        wait_until("the alert", &has_right_of_way).await.unwrap();
        site.faults(json!({ "throttled_share": 0 })).await;

        site.idle().await;
        let mut texts = site.stack.emulator.texts().await.unwrap();
        texts.sort_by_key(|text| text.sent_at);
        let place = texts.iter().position(|text| text.to == number(CROWD)).unwrap();
        assert!(place <= 4, "beyond the one text in each sender's hand, {place} went first");
        assert_eq!(texts.len(), CROWD + 1);
    });
}
