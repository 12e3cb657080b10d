use muster_tests::prelude::*;

#[test]
fn the_game_names_the_ceo_whose_powers_wait_for_the_grant() {
    journey(async |site| {
        let (ada, bea) = (site.pilot("Ada Vane").await, site.pilot("Bea Holt").await);
        site.world().appoint_ceo(ada.main);
        site.stack.check_fully().await.unwrap();
        let roles = ada.roles().await;
        assert_eq!(
            column(&roles, "name"),
            ["CEO, Ember Wake Salvage", "Director, Ember Wake Salvage"]
        );
        assert_eq!(
            (&roles[0]["granted_by"], roles[0]["missing"].as_array().unwrap().len()),
            (&Value::Null, 8)
        );
        ada.get("/api/ping-options").await.refused(403, "not_allowed");

        let started =
            ada.post("/api/eve/logins", json!({ "purpose": "link", "ceo": true })).await.ok();
        ada.post(
            "/api/me/characters",
            ada.authorize(started["url"].as_str().unwrap(), ada.main).await,
        )
        .await
        .ok();
        assert_eq!(column(&ada.roles().await, "waiting"), ["false", "false"]);
        ada.get("/api/ping-options").await.ok();

        let quiet = site.calls_during(site.check()).await;
        assert!(
            !quiet.iter().any(|call| call.is_write() && call.kinds().any(|kind| kind == "ACCOUNT"))
        );

        site.world().appoint_ceo(bea.main);
        site.check().await;
        assert_eq!(ada.roles().await, json!([]));
        assert_eq!(bea.roles().await[0]["name"], "CEO, Ember Wake Salvage");
    });
}

#[test]
fn an_appointed_ceo_stays_only_while_the_games_own_has_no_account() {
    journey(async |site| {
        let (role, holding) =
            (format!("ceo_{}", site.corporation(0)), site.character("Holding Alt"));
        site.world().appoint_ceo(holding);
        let ada = site.leader("Ada Vane", 0, &role).await;
        site.check().await;
        assert_eq!(ada.roles().await[0]["granted_by"], "Demo Administrator");
        site.pilot_with("Holding Alt", holding).await;
        site.check().await;
        assert_eq!(ada.roles().await, json!([]));
    });
}

#[test]
fn a_director_is_confirmed_by_a_later_check_and_an_outage_takes_nothing() {
    journey(async |site| {
        let ada = site.pilot("Ada Vane").await;
        site.world().set_director(ada.main, true);
        site.check().await;
        assert_eq!(ada.roles().await, json!([]));
        site.pass(hours(1)).await;
        site.check_only(&[Kind::Affiliations]).await;
        site.check().await;
        assert_eq!(ada.me().await["leader"], true);

        site.world().trouble = Trouble::Outage;
        site.check().await;
        assert_eq!(ada.me().await["leader"], true);
        site.world().trouble = Trouble::None;
        site.world().set_director(ada.main, false);
        site.check().await;
        assert_eq!(ada.roles().await, json!([]));
    });
}

#[test]
fn a_corporations_roles_do_not_survive_leaving_it_and_the_alliances_do() {
    journey(async |site| {
        let (home, other) = (site.corporation(0), site.corporation(1));
        let ada = site.leader("Ada Vane", 0, &format!("director_{home}")).await;
        site.admin().await.grant(ada.id, "diplomat").await.ok();
        for corporation in [other, home] {
            site.world().move_pilot(ada.main, corporation);
            site.check().await;
            assert_eq!(column(&ada.roles().await, "name"), ["Diplomat"]);
        }
    });
}
