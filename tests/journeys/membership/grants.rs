use muster_tests::prelude::*;

use super::settings::set_checks;

const NOBODY: [&str; 0] = [];

#[test]
fn a_dead_token_takes_access_and_a_new_grant_restores_the_same_account() {
    journey(async |site| {
        let ada = site.pilot("Ada Vane").await;
        site.world().revoke(ada.main);
        site.check().await;
        ada.patch("/api/me", json!({})).await.refused(403, "suspended");
        assert!(
            site.last_mail(&ada.email).await.contains("no longer accepts the grant for Ada Vane")
        );

        let phone = site.browser();
        phone.eve("login", ada.main).await.ok();
        assert_eq!(phone.suspension().await, "grant_revoked");
        phone.eve("link", ada.main).await.ok();
        site.check().await;
        assert_eq!(ada.patch("/api/me", json!({})).await.ok()["id"], json!(ada.id));
    });
}

#[test]
fn a_swapped_token_is_kept_also_when_a_recheck_runs_beside_the_schedule() {
    journey(async |site| {
        let ada = site.pilot("Ada Vane").await;
        site.world().swaps_tokens = true;
        for _ in 0..2 {
            let (recheck, ()) =
                futures::join!(ada.post("/api/me/recheck", Value::Null), site.check());
            recheck.ok();
        }
        site.check().await;
        assert_eq!(ada.characters().await[0]["grant_works"], true);
    });
}

#[test]
fn the_grace_period_is_for_dead_tokens_alone() {
    journey(async |site| {
        let [revoked, left, sold] = [
            site.pilot("Ada Vane").await,
            site.pilot("Bea Holt").await,
            site.pilot("Cy Ames").await,
        ];
        set_checks(site, json!({ "grace_hours": 6 })).await.ok();
        site.world().revoke(revoked.main);
        site.world().move_pilot(left.main, NPC_CORPORATION);
        site.world().pilots.get_mut(&sold.main).unwrap().owner = "a buyer".into();
        site.check().await;
        assert_eq!(site.suspended().await, ["Bea Holt", "Cy Ames"]);
        assert_eq!(revoked.characters().await[0]["grant_works"], false);
        assert!(revoked.tasks().await[0].starts_with("Renew EVE access for Ada Vane"));

        site.pass(hours(5)).await;
        site.tick().await;
        assert_eq!(site.subjects(&revoked.email).await, ["Renew the grant for Ada Vane"]);
        site.pass(hours(1)).await;
        site.tick().await;
        assert_eq!(revoked.suspension().await, "grant_revoked");
    });
}

#[test]
fn mass_failure_waits_for_an_administrator_and_a_departure_does_not() {
    journey(async |site| {
        let (admin, crowd) = (site.admin().await, site.crowd(10, &[site.corporation(0)]).await);
        crowd[..4].iter().for_each(|&id| site.world().revoke(id));
        site.world().move_pilot(crowd[0], NPC_CORPORATION);
        site.check().await;
        site.check().await;
        assert_eq!(site.suspended().await, ["Crowd 0000"]);
        assert_eq!(
            site.subjects("admin@example.org").await,
            ["Lantern Compact: Removals wait for your decision"]
        );
        assert!(admin.tasks().await[0].ends_with("Decide on 4 characters."));
        let hold = admin.get("/api/admin/health").await.ok()["hold"].clone();
        assert_eq!(
            column(&hold["characters"]["items"], "name"),
            ["Crowd 0000", "Crowd 0001", "Crowd 0002", "Crowd 0003"]
        );

        site.logged_in("crowd.0003@example.org").await.eve("link", crowd[3]).await.ok();
        let approve =
            |through| admin.post("/api/admin/health/approval", json!({ "through": through }));
        approve(json!("2020-01-01T00:00:00Z")).await.refused(409, "hold_changed");
        approve(hold["through"].clone()).await.ok();
        site.tick().await;
        assert_eq!(site.suspended().await, ["Crowd 0000", "Crowd 0001", "Crowd 0002"]);
    });
}

#[test]
fn a_hold_over_several_workers_lifts_when_the_tokens_work_again() {
    journey(async |site| {
        let admin = site.admin().await;
        site.crowd(102, &[site.corporation(0)]).await;
        site.world().trouble = Trouble::TokensRejected;
        site.check().await;
        assert_eq!(site.suspended().await, NOBODY);
        assert!(site.last_mail("admin@example.org").await.starts_with("102 of 102 tokens failed"));

        site.world().trouble = Trouble::None;
        admin.post("/api/admin/health/retry", Value::Null).await.ok();
        site.tick().await;
        assert_eq!(admin.get("/api/admin/health").await.ok()["hold"], Value::Null);
        assert_eq!(site.suspended().await, NOBODY);
    });
}
