use muster_accounts::promote_to_administrator;
use muster_tests::prelude::*;

const PATH: &str = "/api/admin/membership";

/// Changes some of the settings for checks, and nothing else.
pub async fn set_checks(site: &Site, changes: Value) -> Reply {
    let admin = site.admin().await;
    let mut checks = admin.get(PATH).await.ok()["checks"].clone();
    checks.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    admin.put(PATH, json!({ "alliance": "Lantern Compact", "checks": checks })).await
}

async fn admit(admin: &Browser, alliance: &str, corporations: &[&str]) -> Reply {
    let checks = admin.get(PATH).await.ok()["checks"].clone();
    admin
        .put(PATH, json!({ "alliance": alliance, "corporations": corporations, "checks": checks }))
        .await
}

#[test]
fn an_extra_corporation_belongs_until_it_is_taken_off() {
    journey(async |site| {
        let (admin, freight) = (site.admin().await, site.corporation(6));
        let settings =
            admit(&admin, " lantern COMPACT", &["quiet freight", "Quiet Freight"]).await.ok();
        assert_eq!(column(&settings["admission"]["corporations"], "name"), ["Quiet Freight"]);
        let hauler = site.world().add_pilot("Hal Dray", freight);
        let hauler = site.pilot_with("Hal Dray", hauler).await;
        site.check().await;
        assert_eq!(hauler.me().await["tag"], "QFRT");

        site.world().calls.clear();
        admit(&admin, "Lantern Compact", &[]).await.ok();
        site.tick().await;
        assert_eq!(hauler.suspension().await, "not_in_alliance");
        assert!(site.world().calls.is_empty());
    });
}

#[test]
fn bad_settings_are_refused_beside_their_field() {
    journey(async |site| {
        let ada = site.pilot("Ada Vane").await;
        promote_to_administrator(&site.stack.cx, &ada.email.parse().unwrap()).await.unwrap();
        admit(&ada, "LAMP", &[]).await.blames("alliance");
        admit(&ada, "", &[]).await.blames("alliance");
        admit(&ada, "Grey Tide", &[]).await.refused(422, "would_lock_out");
        admit(&ada, "Lantern Compact", &["Grey Tide"]).await.blames("corporations");
        admit(&ada, "Lantern Compact", &["Frontier Flight School"])
            .await
            .refused(422, "npc_corporation");
        set_checks(site, json!({ "grant_check_minutes": 1 }))
            .await
            .blames("checks.grant_check_minutes");

        site.world().trouble = Trouble::Outage;
        admit(&ada, "Lantern Compact", &["Quiet Freight"]).await.refused(503, "game_unavailable");
        set_checks(site, json!({ "max_unverified_hours": 96 })).await.ok();
    });
}

#[test]
fn a_new_interval_holds_from_the_last_check() {
    journey(async |site| {
        site.pilot("Ada Vane").await;
        set_checks(site, json!({ "grant_check_minutes": 1440 })).await.ok();
        site.check().await;
        site.world().calls.clear();
        site.pass(minutes(30)).await;
        site.tick().await;
        assert_eq!(site.world().calls.get("sso /token"), None);
        set_checks(site, json!({ "grant_check_minutes": 20 })).await.ok();
        site.tick().await;
        assert_eq!(site.world().calls["sso /token"], 1);
    });
}
