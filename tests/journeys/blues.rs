use muster_shared::game::CharacterId;
use muster_tests::prelude::*;

/// Each alt that needs work, with its stage or the cause of its removal.
async fn queue(site: &Site, manager: &Browser) -> Vec<String> {
    site.idle().await;
    let blues = manager.get("/api/blues").await.ok()["blues"]["items"].clone();
    let line = |blue: &Value| {
        let state = blue["state"]["cause"].as_str().or(blue["state"]["stage"].as_str());
        format!("{}: {}", blue["name"].as_str().unwrap(), state.unwrap())
    };
    blues.as_array().unwrap().iter().map(line).collect()
}

#[test]
fn a_request_needs_the_full_grant_and_the_contact_list_confirms_it() {
    journey(async |site| {
        let manager = site.leader("Sam Standing", 0, "standings-manager").await;
        let (ada, bea) = (site.pilot("Ada Vane").await, site.pilot("Bea Holt").await);
        let alt = site.world().add_pilot("Ada Hauler", NPC_CORPORATION);
        let own = format!("/api/me/blues/{alt}");
        ada.grant_extras(alt, &["relay"]).await;
        let refusal =
            ada.put(&own, Value::Null).await.refused(422, "scopes_missing")["detail"].to_string();
        assert_eq!((refusal.matches("esi-").count(), refusal.contains("read_mail")), (24, true));
        let set_grant = async |scopes| {
            site.admin().await.put("/api/admin/full-grant", json!({ "scopes": scopes })).await
        };
        set_grant(json!(["esi-characters.read_opportunities.v1"])).await.blames("scopes");
        set_grant(json!(["esi-mail.read_mail.v1"])).await.ok();
        assert_eq!(
            ada.get("/api/me/blues").await.ok()["items"][0]["missing_scopes"],
            json!(["esi-mail.read_mail.v1"])
        );
        ada.grant_extras(alt, &["full"]).await;
        ada.put(&format!("/api/me/blues/{}", ada.main), Value::Null)
            .await
            .refused(409, "in_alliance");
        bea.put(&own, Value::Null).await.refused(404, "not_found");
        assert_eq!(
            statuses(&join_all([(); 2].map(|()| ada.put(&own, Value::Null))).await),
            [204; 2]
        );
        bea.delete(&own).await.refused(404, "not_found");
        assert_eq!(site.subjects(&manager.email).await, ["Blue request: Ada Hauler"]);

        manager.decide(alt, "refuse").await.blames("reason");
        let refuse = json!({ "action": "refuse", "reason": "It flies with <b>pirates</b>" });
        manager.post(&format!("/api/blues/{alt}/decisions"), refuse).await.ok();
        assert!(site.last_mail(&ada.email).await.contains("It flies with <b>pirates</b>"));
        ada.put(&own, Value::Null).await.ok();
        assert_eq!(
            statuses(&join_all([(); 2].map(|()| manager.decide(alt, "approve"))).await),
            [204, 409]
        );

        let connect =
            || manager.put("/api/contact-reader", json!({ "character_id": manager.main }));
        connect().await.blames("character_id");
        manager.grant_extras(manager.main, &["contacts"]).await;
        connect().await.ok();
        manager.decide(alt, "confirm_set").await.refused(409, "contacts_are_read");
        site.world().standings.extend((1..=300).map(|stranger| (CharacterId(stranger), 5.0)));
        let with_standing = async |standing| {
            site.world().standings.insert(alt, standing);
            site.stack.read_contacts_now().await.unwrap();
            queue(site, &manager).await
        };
        assert_eq!(with_standing(0.0).await, ["Ada Hauler: approved"]);
        assert_eq!(with_standing(5.0).await, [""; 0]);
        assert_eq!(site.subjects(&ada.email).await.pop().unwrap(), "Ada Hauler is blue");
        site.world().trouble = Trouble::Outage;
        assert_eq!(with_standing(-5.0).await, [""; 0], "an outage says nothing of any standing");
        assert!(manager.get("/api/blues").await.ok()["reader"]["trouble"].is_string());
        site.world().trouble = Trouble::None;
        assert_eq!(with_standing(-5.0).await, ["Ada Hauler: drifted"]);
        assert_eq!(
            site.subjects(&manager.email).await.pop().unwrap(),
            "Standings are missing in the game"
        );

        with_standing(10.0).await;
        ada.delete(&own).await.ok();
        assert_eq!(with_standing(10.0).await, ["Ada Hauler: asked"]);
        assert_eq!(with_standing(0.0).await, [""; 0]);
        assert_eq!(ada.get("/api/me/blues").await.ok()["items"][0]["state"], Value::Null);
    });
}

#[test]
fn a_removal_is_asked_for_whenever_the_owner_or_the_alt_stops_qualifying() {
    journey(async |site| {
        let manager = site.leader("Sam Standing", 0, "standings-manager").await;
        let (mut owners, mut alts) = (Vec::new(), Vec::new());
        for name in ["Leaver", "Quitter", "Revoker", "Seller", "Remover"] {
            let owner = site.pilot(name).await;
            let alt = site.blue_request(&owner, &format!("{name} Alt")).await;
            manager.decide(alt, "approve").await.ok();
            manager.decide(alt, "confirm_set").await.ok();
            owners.push(owner);
            alts.push(alt);
        }
        site.blue_request(&owners[0], "Never Approved").await;
        let buyer = site.pilot("Buyer").await;

        site.world().move_pilot(owners[0].main, NPC_CORPORATION);
        owners[1].delete("/api/me").await.ok();
        site.world().revoke(alts[2]);
        site.world().sell(alts[3]);
        buyer.grant_extras(alts[3], &["full"]).await;
        owners[4].delete(&format!("/api/me/characters/{}", alts[4])).await.ok();
        site.check().await;
        let all = [
            "Leaver Alt: left",
            "Quitter Alt: account_deleted",
            "Revoker Alt: grant_ended",
            "Seller Alt: alt_sold",
            "Remover Alt: alt_removed",
        ];
        assert_eq!(queue(site, &manager).await, all);
        assert_eq!(
            manager.tasks().await,
            ["Blue requests: Decide, set or remove the standing of 5 alts."]
        );
        assert!(owners[2].tasks().await[1].starts_with("Revoker Alt is about to lose its blue"));
        let subjects = site.subjects(&manager.email).await;
        assert_eq!(subjects.iter().filter(|subject| subject.starts_with("Remove the")).count(), 5);

        let buyers_own = format!("/api/me/blues/{}", alts[3]);
        buyer.put(&buyers_own, Value::Null).await.refused(409, "removal_due");
        manager.decide(alts[3], "confirm_removed").await.ok();
        buyer.put(&buyers_own, Value::Null).await.ok();
        owners[2].grant_extras(alts[2], &["full"]).await;
        assert_eq!(
            queue(site, &manager).await[2..4],
            ["Revoker Alt: approved", "Seller Alt: pending"]
        );
    });
}
