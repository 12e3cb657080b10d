use muster_ice::{Field, Group, Server};
use muster_tests::prelude::*;

async fn account_names(site: &Site) -> Vec<String> {
    site.idle().await;
    site.ice().await.accounts().await.unwrap().into_values().skip(1).collect()
}

#[test]
fn a_live_client_loses_its_channel_with_its_role_and_its_connection_with_its_access() {
    journey(async |site| {
        let fc = site.leader("Ada O'Vane", 0, "general-fc").await;
        fc.post("/api/me/mumble/password", Value::Null).await.refused(409, "no_mumble");
        let _server = site.mumble().await;
        let admin = site.admin().await;
        admin.post("/api/me/mumble/password", Value::Null).await.refused(409, "no_main");

        let login = site.mumble_login(&fc).await;
        let shown = fc.get("/api/me/voice").await.ok()["mumble"].clone();
        assert_eq!(login.username, "[EMBR] Ada O'Vane");
        assert_eq!(
            (&shown["ready"], &shown["login"]["password"]),
            (&json!(true), &json!(login.password))
        );
        assert!(!json!(site.items().await).to_string().contains(&login.password));

        let mut client = login.connect().unwrap();
        assert!(client.join("Fleet command"));
        admin.revoke(fc.id, "general-fc").await.ok();
        client.wait_until(|state| state.channel.as_deref() == Some("Root")).await;
        assert!(!client.join("Fleet command"));
        assert!(client.join("Fleet"));

        site.world().move_pilot(fc.main, NPC_CORPORATION);
        site.check().await;
        assert!(client.end().await.starts_with("Your access is suspended."));
        assert!(login.connect().is_none());
        assert!(login.as_stranger("A stranger").connect().is_none());
        assert_eq!(account_names(site).await, [""; 0]);

        let new_home = site.corporation(1);
        site.world().move_pilot(fc.main, new_home);
        site.check().await;
        let login = site.mailed_mumble_login(&fc).await;
        assert_eq!(login.username, "[9MER] Ada O'Vane");
        assert!(login.connect().is_some());
    });
}

#[test]
fn a_reset_locks_old_devices_out_and_the_name_follows_the_main() {
    journey(async |site| {
        let (_server, ada) = (site.mumble().await, site.pilot("Ada Vane").await);
        let old = site.mumble_login(&ada).await;
        let client = old.connect().unwrap();
        let new = site.mumble_login(&ada).await;
        assert!(client.end().await.contains("password was reset"));
        assert!(old.connect().is_none(), "the old device's certificate still works");

        let (mut client, alt) = (new.connect().unwrap(), site.character("Ada Alt"));
        ada.eve("link", alt).await.ok();
        ada.put("/api/me/main", json!({ "character_id": alt })).await.ok();
        client.wait_until(|state| state.name.as_deref() == Some("[EMBR] Ada Alt")).await;
        assert_eq!(site.mailed_mumble_login(&ada).await.username, "[EMBR] Ada Alt");

        // Passwords that race, in messages that come twice, leave the one that the portal shows.
        site.faults(json!({ "repeated_share": 1 })).await;
        join_all((0..3).map(|_| ada.post("/api/me/mumble/password", Value::Null))).await;
        let last = site.mailed_mumble_login(&ada).await;
        assert_eq!(
            ada.get("/api/me/voice").await.ok()["mumble"]["login"]["password"],
            last.password
        );
        let client = last.connect().unwrap();
        ada.delete("/api/me").await.ok();
        assert!(client.end().await.contains("closed"));
        assert_eq!(account_names(site).await, [""; 0]);
    });
}

#[test]
fn reconciling_mends_drift_and_leaves_alone_what_is_not_ours() {
    journey(async |site| {
        let _server = site.mumble().await;
        let (ada, bea) = (site.pilot("Ada Vane").await, site.pilot("Bea Holt").await);
        let (_, login) = (site.mumble_login(&ada).await, site.mumble_login(&bea).await);

        // The radio gets the id that Bea had.
        let mut ice = site.ice().await;
        ice.update(1, &[(Field::Name, "Renamed")]).await.unwrap();
        ice.unregister(2).await.unwrap();
        assert_eq!(ice.register("Radio", "its password").await.unwrap(), Some(2));
        let mut acl = ice.acl(Server::ROOT_CHANNEL).await.unwrap();
        acl.groups.iter_mut().find(|group| group.name == "muster-head-fc").unwrap().add.push(2);
        acl.groups.push(Group { add: vec![1, 2], ..Group::named("band") });
        ice.set_acl(Server::ROOT_CHANNEL, &acl).await.unwrap();

        site.reconcile_voice().await;
        assert_eq!(account_names(site).await, ["[EMBR] Ada Vane", "Radio", "[EMBR] Bea Holt"]);
        assert!(login.connect().is_some());
        let groups = ice.acl(Server::ROOT_CHANNEL).await.unwrap().groups.into_iter();
        let radios: Vec<_> = groups.filter(|g| g.add.contains(&2)).map(|g| g.name).collect();
        assert_eq!(radios, ["band"]);
        let drift = site.voice_health().await["mumble"]["report"]["drift"].to_string();
        for line in ["had another name", "was missing", "Radio is no account"] {
            assert!(drift.contains(line), "{drift}");
        }

        ice.register("[embr] cy ames", "not ours").await.unwrap();
        let cy = site.pilot("Cy Ames").await;
        cy.post("/api/me/mumble/password", Value::Null).await.ok();
        let waiting = site.voice_health().await["mumble"]["outstanding"].clone();
        assert!(column(&waiting, "trouble")[0].contains("Another account"), "{waiting}");
        for pilot in [cy, bea] {
            pilot.delete("/api/me/mumble").await.ok();
        }
        assert_eq!(account_names(site).await, ["[EMBR] Ada Vane", "Radio", "[embr] cy ames"]);
    });
}

#[test]
fn a_removal_waits_in_plain_sight_while_the_server_is_down() {
    journey(async |site| {
        let (server, ada) = (site.mumble().await, site.pilot("Ada Vane").await);
        let (login, admin) = (site.mumble_login(&ada).await, site.admin().await);
        let test = async || admin.post("/api/admin/voice/mumble-test", Value::Null).await.ok();
        let sound = test().await;
        assert_eq!((&sound["failure"], &sound["warnings"]), (&Value::Null, &json!([])));

        server.stop().await.unwrap();
        site.world().move_pilot(ada.main, NPC_CORPORATION);
        site.check().await;
        site.fire("schedule-voice").await;
        let health = site.voice_health().await["mumble"].clone();
        assert_eq!(column(&health["outstanding"], "name"), ["[EMBR] Ada Vane"]);
        assert!(health["outstanding"][0]["removal_due_at"].is_string());
        assert!(admin.tasks().await[0].starts_with("Mumble has not confirmed 1 removal"));
        assert!(test().await["failure"].as_str().unwrap().starts_with("Nothing answers"));

        let server = site.start_mumble().await;
        site.fire("schedule-voice").await;
        let health = site.voice_health().await["mumble"].clone();
        assert_eq!(
            (&health["outstanding"], &health["report"]["trouble"]),
            (&json!([]), &Value::Null)
        );
        assert!(login.connect().is_none());

        server.stop().await.unwrap();
        site.edit_mumble_settings("serverpassword=", ";");
        site.edit_mumble_settings("icesecretread=", ";");
        let server = site.start_mumble().await;
        let warnings = test().await["warnings"].to_string();
        assert!(warnings.contains("Guests can get in") && warnings.contains("without a secret"));

        server.stop().await.unwrap();
        site.edit_mumble_settings("CAs=ice-client", "CAs=ice-server");
        let _server = site.start_mumble().await;
        assert!(test().await["failure"].as_str().unwrap().starts_with("TLS failed"));
    });
}
