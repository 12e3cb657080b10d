use muster_tests::prelude::*;

#[test]
fn a_member_adds_an_alt_makes_it_the_main_and_removes_the_other() {
    journey(async |site| {
        let (ada, second) = (site.pilot("Ada Vane").await, site.corporation(1));
        let alt = site.world().add_pilot("Ada Scout", second);
        let hauler = site.world().add_pilot("Ada Hauler", NPC_CORPORATION);
        for character in [alt, hauler] {
            ada.eve("link", character).await.ok();
        }
        let characters = ada.characters().await;
        assert_eq!(column(&characters, "fault"), ["null", "null", "not_in_alliance"]);
        assert_eq!(characters[1]["corporation"]["name"], "Ninth Meridian");
        assert_eq!(characters[1]["scopes"], json!(["esi-characters.read_corporation_roles.v1"]));

        let choose = |id| ada.put("/api/me/main", json!({ "character_id": id }));
        choose(hauler).await.refused(409, "character_invalid");
        choose(alt).await.ok();
        let me = ada.me().await;
        assert_eq!([&me["name"], &me["tag"]], ["Ada Scout", "9MER"]);

        ada.delete(&format!("/api/me/characters/{alt}")).await.refused(409, "is_main");
        ada.delete("/api/me/characters/seven").await.blames("character_id");
        ada.delete(&format!("/api/me/characters/{}", ada.main)).await.ok();
        site.browser().eve("login", ada.main).await.refused(401, "unknown_character");

        let phone = site.browser();
        phone.eve("login", hauler).await.ok();
        assert_eq!(phone.me().await["id"], json!(ada.id));
    });
}

#[test]
fn a_character_belongs_to_one_account() {
    journey(async |site| {
        let (ada, bea) = (site.pilot("Ada Vane").await, site.pilot("Bea Holt").await);
        bea.eve("link", ada.main).await.refused(409, "character_taken");
        bea.delete(&format!("/api/me/characters/{}", ada.main)).await.refused(404, "not_found");
        bea.put("/api/me/main", json!({ "character_id": ada.main }))
            .await
            .refused(404, "not_found");

        let prize = site.character("Wanted Alt");
        let callbacks = [
            (&ada, ada.visit_sso("link", prize).await),
            (&bea, bea.visit_sso("link", prize).await),
        ];
        let replies =
            join_all(callbacks.map(|(pilot, callback)| pilot.post("/api/me/characters", callback)))
                .await;
        assert_eq!(statuses(&replies), [204, 409]);
        assert!(replies.iter().any(|reply| reply.body["code"] == "character_taken"));
    });
}

#[test]
fn the_answer_of_the_sso_works_once_in_one_browser_for_one_purpose() {
    journey(async |site| {
        let (ada, eve) = (site.pilot("Ada Vane").await, site.pilot("Eve Marsh").await);
        let planted = eve.visit_sso("link", site.character("Eve Spy")).await;
        ada.post("/api/me/characters", planted.clone()).await.refused(422, "eve_login_expired");
        eve.post("/api/sessions/eve", planted.clone()).await.refused(422, "eve_login_expired");
        eve.post("/api/me/characters", planted.clone()).await.ok();
        eve.post("/api/me/characters", planted).await.refused(422, "eve_login_expired");

        let started = eve.post("/api/eve/logins", json!({ "purpose": "link" })).await.ok();
        let narrowed = started["url"]
            .as_str()
            .unwrap()
            .replace("esi-characters.read_corporation_roles.v1", "publicData");
        let callback = eve.authorize(&narrowed, site.character("Eve Shy")).await;
        eve.post("/api/me/characters", callback).await.refused(422, "scopes_missing");
    });
}

#[test]
fn a_buyer_never_reaches_the_sellers_account() {
    journey(async |site| {
        let (seller, buyer) = (site.pilot("Ada Vane").await, site.browser());
        let spare = site.character("Ada Spare");
        site.world().sell(seller.main);

        buyer.eve("login", seller.main).await.refused(401, "unknown_character");
        assert_eq!(seller.suspension().await, "sold");
        assert!(site.last_mail(&seller.email).await.contains("Ada Vane has a new owner"));

        let buyer = site.applicant(seller.main, "buyer@example.org").await;
        buyer.enter_code(&code_in(&site.last_mail("buyer@example.org").await)).await.ok();
        seller.eve("link", spare).await.ok();
        seller.put("/api/me/main", json!({ "character_id": spare })).await.ok();
        seller.delete(&format!("/api/me/characters/{}", seller.main)).await.ok();
        site.check().await;

        buyer.eve("login", seller.main).await.ok();
        assert_eq!(buyer.me().await["email"], "buyer@example.org");
        assert_eq!(site.suspended().await, [""; 0]);
    });
}

#[test]
fn a_member_asks_for_a_recheck() {
    journey(async |site| {
        let ada = site.pilot("Ada Vane").await;
        let recheck = async || {
            ada.post("/api/me/recheck", Value::Null).await.ok();
            site.idle().await;
            ada.get("/api/me/characters").await.ok()
        };
        let before = ada.characters().await[0]["checked_at"].clone();
        site.world().trouble = Trouble::Outage;
        let failed = recheck().await;
        assert_eq!(failed["recheck"]["trouble"], "ESI answered 502");
        assert_eq!(failed["items"][0]["checked_at"], before);

        site.world().trouble = Trouble::None;
        site.world().revoke(ada.main);
        let done = recheck().await;
        assert_eq!(done["items"][0]["fault"], "grant_revoked");
        assert_ne!(done["items"][0]["checked_at"], before);
        ada.post("/api/me/recheck", Value::Null).await.refused(429, "too_often");
    });
}
