use muster::demo::emulator::wait_until;
use muster::demo::game::Quirk;
use muster_accounts::promote_to_administrator;
use muster_tests::prelude::*;

const NOBODY: [&str; 0] = [];

fn esi_calls(site: &Site) -> usize {
    let calls = std::mem::take(&mut site.world().calls);
    calls.iter().filter(|(route, _)| route.starts_with("esi")).map(|(_, count)| count).sum()
}

#[test]
fn the_eventbridge_schedule_takes_a_leavers_access_and_a_return_restores_it() {
    journey(async |site| {
        let (ada, home) = (site.pilot("Ada Vane").await, site.corporation(0));
        promote_to_administrator(&site.stack.cx, &ada.email.parse().unwrap()).await.unwrap();
        site.world().move_pilot(ada.main, NPC_CORPORATION);
        let lost = async || Ok(Some(ada.suspension().await).filter(Value::is_string));
        assert_eq!(wait_until("the schedule", &lost).await.unwrap(), "not_in_alliance");

        ada.get("/api/admin/members").await.refused(403, "suspended");
        assert!(site.last_mail(&ada.email).await.contains("Ada Vane is not in the alliance"));

        site.world().move_pilot(ada.main, home);
        site.check().await;
        ada.get("/api/admin/members").await.ok();
        let subjects = site.subjects(&ada.email).await;
        assert_eq!(
            subjects,
            ["suspended", "back"].map(|now| format!("Your access to Lantern Compact is {now}"))
        );
    });
}

#[test]
fn of_1000_characters_exactly_the_10_leavers_lose_access_within_14_calls() {
    journey(async |site| {
        let mut corporations: Vec<_> = (0..5).map(|number| site.corporation(number)).collect();
        let alliance = site.world().corporations[&corporations[0]].alliance;
        corporations.extend(
            (5..10).map(|n| site.world().add_corporation(&format!("Corp {n}"), "CORP", alliance)),
        );
        let crowd = site.crowd(1000, &corporations).await;
        site.check().await;
        let health = site.admin().await.get("/api/admin/health").await.ok();
        assert_eq!(
            [&health["affiliations"]["characters"], &health["grants"]["characters"]],
            [1000, 1000]
        );

        let leavers: Vec<_> = (0..10).map(|n| n * 111).collect();
        for &number in &leavers {
            let elsewhere =
                site.world().add_corporation(&format!("Elsewhere {number}"), "ELSE", None);
            site.world().move_pilot(crowd[number], elsewhere);
        }
        esi_calls(site);
        let calls = site.calls_during(site.check_only(&[Kind::Affiliations])).await;

        assert_eq!(esi_calls(site), 12);
        let expected: Vec<_> = leavers.iter().map(|number| format!("Crowd {number:04}")).collect();
        assert_eq!(site.suspended().await, expected);
        let account_writes =
            calls.iter().filter(|c| c.is_write() && c.kinds().any(|kind| kind == "ACCOUNT"));
        assert_eq!(account_writes.count(), 10);
    });
}

#[test]
fn an_unchanged_character_costs_no_write_and_no_call_before_its_time() {
    journey(async |site| {
        site.crowd(5, &[site.corporation(0)]).await;
        site.check().await;
        let calls = site.calls_during(site.check()).await;
        let mut written: Vec<_> =
            calls.iter().filter(|c| c.is_write()).flat_map(|c| c.kinds()).collect();
        written.sort();
        written.dedup();
        assert_eq!(written, ["CHECK", "CORPORATION"]);

        esi_calls(site);
        site.pass(minutes(58)).await;
        site.tick().await;
        assert!(site.world().calls.is_empty());
        site.pass(minutes(2)).await;
        site.tick().await;
        assert_eq!(site.world().calls["esi /characters/affiliation"], 1);
        assert_eq!(site.world().calls["sso /token"], 5);
    });
}

#[test]
fn characters_past_the_first_thousand_slots_are_visited() {
    journey(async |site| {
        let first = site.pilot("Ada Vane").await;
        let store = site.stack.cx.store().unwrap();
        let skip = |_: Option<&_>| Ok(muster_shared::model::SlotCounter { count: 2999 });
        store.revise(muster_shared::store::Key::only(), skip).await.unwrap();
        let crowd = site.crowd(2, &[site.corporation(0)]).await;
        site.world().move_pilot(first.main, NPC_CORPORATION);
        site.world().move_pilot(crowd[0], NPC_CORPORATION);
        site.world().revoke(crowd[1]);
        site.check().await;
        assert_eq!(site.suspended().await, ["Ada Vane", "Crowd 0000", "Crowd 0001"]);
    });
}

#[test]
fn names_and_tags_follow_the_game_and_an_alt_never_costs_access() {
    journey(async |site| {
        let (ada, bea) = (site.pilot("Ada Vane").await, site.pilot("Bea Holt").await);
        let (second, alts) =
            (site.corporation(1), ["One", "Two", "Three"].map(|name| site.character(name)));
        for alt in alts {
            ada.eve("link", alt).await.ok();
        }
        {
            let mut world = site.world();
            world.move_pilot(ada.main, second);
            world.pilots.get_mut(&ada.main).unwrap().name = "Ada Renamed".into();
            world.move_pilot(alts[0], NPC_CORPORATION);
            world.revoke(alts[1]);
            world.move_pilot(alts[2], muster_shared::game::OrganisationId::DOOMHEIM);
            world.delete(bea.main);
        }
        site.check().await;
        let me = ada.me().await;
        assert_eq!([&me["name"], &me["tag"]], ["Ada Renamed", "9MER"]);
        assert_eq!(
            column(&ada.characters().await, "fault"),
            ["null", "not_in_alliance", "grant_revoked", "deleted"]
        );
        assert_eq!(site.subjects(&ada.email).await, NOBODY);
        assert_eq!(bea.suspension().await, "deleted");
        assert_eq!(site.subjects(&bea.email).await.len(), 1);
    });
}

#[test]
fn trouble_in_the_game_removes_nobody() {
    journey(async |site| {
        let admin = site.admin().await;
        let crowd = site.crowd(3, &[site.corporation(0)]).await;
        site.world().unanswered_tokens.insert(crowd[1]);
        let unanswered_after_a_round = async || {
            site.check_only(&[Kind::Grants]).await;
            let health = admin.get("/api/admin/health").await.ok();
            column(&health["unanswered_tokens"]["characters"], "name")
        };
        for expected in [&[][..], &[], &["Crowd 0001"]] {
            assert_eq!(unanswered_after_a_round().await, expected);
        }
        site.world().unanswered_tokens.clear();
        assert_eq!(unanswered_after_a_round().await, NOBODY);

        for (trouble, said) in [
            (Trouble::Outage, "SSO answered 502"),
            (Trouble::Garbled, "SSO sent nonsense"),
            (Trouble::RateLimited, "SSO has asked for a pause"),
            (Trouble::ClientRejected, "SSO refuses this portal's client id or secret"),
        ] {
            site.world().trouble = trouble;
            site.check().await;
            let health = admin.get("/api/admin/health").await.ok();
            assert_eq!(health["grants"]["trouble"], said);
            assert_eq!(
                health["affiliations"]["trouble"].is_null(),
                trouble == Trouble::ClientRejected
            );
            assert_eq!(site.suspended().await, NOBODY);
        }
    });
}

#[test]
fn a_limit_that_one_function_meets_pauses_the_others() {
    journey(async |site| {
        let (ada, admin) = (site.pilot("Ada Vane").await, site.admin().await);
        site.world().trouble = Trouble::RateLimited;
        site.check_only(&[Kind::Grants]).await;
        site.world().trouble = Trouble::None;
        site.world().calls.clear();

        assert!(admin.get("/api/admin/health").await.ok()["paused_until"].is_string());
        ada.post("/api/eve/logins", json!({ "purpose": "link" }))
            .await
            .refused(503, "game_unavailable");
        site.tick().await;
        assert_eq!(site.world().calls.get("sso /token"), None);

        site.pass(minutes(1)).await;
        site.tick().await;
        assert_eq!(admin.get("/api/admin/health").await.ok()["grants"]["trouble"], Value::Null);

        site.world().trouble = Trouble::PublicRateLimited;
        site.check_only(&[Kind::Affiliations]).await;
        let health = admin.get("/api/admin/health").await.ok();
        assert_eq!(health["affiliations"]["trouble"], "ESI has asked for a pause");
        assert!(health["paused_until"].is_string());
    });
}

#[test]
fn a_bad_id_or_a_missing_row_spoils_no_batch() {
    journey(async |site| {
        let crowd = site.crowd(20, &[site.corporation(0)]).await;
        for (number, quirk) in
            [(2, Quirk::RowMissing), (9, Quirk::CallFails400), (17, Quirk::CallFails404)]
        {
            site.world().pilots.get_mut(&crowd[number]).unwrap().quirk = Some(quirk);
        }
        site.world().move_pilot(crowd[8], NPC_CORPORATION);
        site.check().await;
        assert_eq!(site.suspended().await, ["Crowd 0008"]);

        site.world().calls.clear();
        site.check().await;
        let asked = site.world().calls["esi /characters/affiliation"];
        assert!(asked <= 6, "the known bad ids are asked for apart, yet it took {asked} calls");

        site.pass(hours(49)).await;
        site.check().await;
        site.fire("watch-checks").await;
        assert_eq!(
            site.suspended().await,
            ["Crowd 0002", "Crowd 0008", "Crowd 0009", "Crowd 0017"]
        );
    });
}

#[test]
fn when_checks_stop_administrators_are_told_and_then_members_are_suspended() {
    journey(async |site| {
        let (ada, boss) = (site.pilot("Ada Vane").await, site.pilot("Bea Boss").await);
        promote_to_administrator(&site.stack.cx, &boss.email.parse().unwrap()).await.unwrap();
        site.check().await;
        site.world().trouble = Trouble::Outage;

        for hours_passed in [2, 2, 43] {
            site.pass(hours(hours_passed)).await;
            site.fire("watch-checks").await;
        }
        assert_eq!(
            site.subjects(&boss.email).await,
            ["Lantern Compact: Membership checks have stopped"]
        );
        assert_eq!(site.suspended().await, NOBODY);

        site.pass(hours(1)).await;
        site.fire("watch-checks").await;
        assert_eq!(site.logged_in(&ada.email).await.suspension().await, "overdue");
        let health = site.logged_in(&boss.email).await.get("/api/admin/health").await.ok();
        assert_eq!(health["affiliations"]["stalled"], true);
        assert!(site.admin().await.tasks().await[0].starts_with("The check of affiliations has"));

        site.world().trouble = Trouble::None;
        site.check().await;
        site.fire("watch-checks").await;
        assert_eq!(site.suspended().await, NOBODY);
        assert_eq!(
            site.subjects("admin@example.org").await[1],
            "Lantern Compact: Membership checks work again"
        );
    });
}
