use muster::demo::game::Quirk;
use muster_tests::library::{id_of, import_form};
use muster_tests::prelude::*;

const IMPORTS: &str = "/api/admin/pilot-imports";

async fn role_names(browser: &Browser) -> Vec<String> {
    let mut names = column(&browser.roles().await, "name");
    names.sort();
    names
}

#[test]
fn imported_roles_wait_for_a_pilot_and_reach_a_registered_one_at_once() {
    journey(async |site| {
        let (admin, bea) = (site.admin().await, site.pilot("Bea Holt").await);
        let [ada, alt, late, withdrawn] =
            ["Ada Vane", "Bea Alt", "Cy Late", "Dov Gone"].map(|name| site.character(name));
        site.world().add_pilot("Out Sider", NPC_CORPORATION);
        let newborn = site.character("New Born");
        site.world().pilots.get_mut(&newborn).unwrap().quirk = Some(Quirk::CallFails404);
        let division =
            admin.post("/api/divisions", json!({ "name": "Capitals", "open": false })).await.ok();
        let mut form = import_form(
            "character_name\tgroup_name\nada vane\tFCs\nAda Vane\tcapitals\nAda Vane\tAdministrator\nBea Holt\tDiplomat\n\
             Bea Alt\tLogistician\nCy Late\tFCs\nDov Gone\tFCs\nOut Sider\tFCs\nNo Body\tNULL\nNew Born\tFCs\n",
        );
        form["meanings"] = json!([{ "group": "FCs", "audience": "role_administrator" }]);
        admin.post(IMPORTS, form.clone()).await.blames("meanings");
        admin.post(IMPORTS, import_form("Ada Vane,FC")).await.blames("file");

        form["meanings"] = json!([{ "group": "FCs", "audience": "role_general-fc" }]);
        let dry_run = admin.post(IMPORTS, form.clone()).await.ok();
        let capitals = format!("division_{}", id_of(&division));
        assert_eq!(
            column(&dry_run["groups"], "audience"),
            ["null", "role_diplomat", "role_general-fc", "role_logistician", &capitals]
        );
        assert_eq!((&dry_run["waiting"], &dry_run["gaining"]), (&json!(4), &json!(["Bea Holt"])));
        assert_eq!(
            column(&dry_run["skipped"], "message"),
            [
                "Out Sider is not in the alliance.",
                "The game knows no character named No Body.",
                "EVE cannot say yet which corporation New Born is in. Import the file again later."
            ]
        );
        assert!(role_names(&bea).await.is_empty());

        form["confirmation"] = dry_run["confirmation"].clone();
        let mut other = form.clone();
        other["meanings"] = json!([]);
        admin.post(IMPORTS, other).await.refused(409, "confirmation_stale");
        let twice = join_all([(); 2].map(|()| admin.post(IMPORTS, form.clone()))).await;
        assert!(matches!(statuses(&twice)[..], [200, 200 | 409]));
        assert_eq!(role_names(&bea).await, ["Diplomat"]);
        let again = admin
            .confirmed(
                "POST",
                IMPORTS,
                json!({ "file": form["file"], "meanings": form["meanings"] }),
            )
            .await
            .ok();
        assert_eq!((&again["unchanged"], &again["gaining"]), (&json!(1), &json!([])));

        let withdraw = format!("/api/admin/reservations/{withdrawn}");
        admin.delete(&withdraw).await.ok();
        admin.delete(&withdraw).await.refused(404, "not_found");
        let register = async |character, email: &str| {
            let browser = site.applicant(character, email).await;
            browser.enter_code(&code_in(&site.last_mail(email).await)).await.ok();
            site.logged_in(email).await
        };
        assert_eq!(role_names(&register(ada, "ada@example.org").await).await, ["General FC"]);
        let members = admin
            .get(&format!("/api/divisions/{}/members?seat=member", id_of(&division)))
            .await
            .ok();
        assert_eq!(column(&members["items"], "name"), ["Ada Vane"]);
        bea.eve("link", alt).await.ok();
        assert_eq!(role_names(&bea).await, ["Diplomat", "Logistician"]);
        assert!(role_names(&register(withdrawn, "dov@example.org").await).await.is_empty());
        assert_eq!(
            column(&admin.all("/api/admin/reservations?search=general").await, "name"),
            ["Cy Late"]
        );

        site.pass(hours(91 * 24)).await;
        assert!(role_names(&register(late, "cy@example.org").await).await.is_empty());
        assert_eq!(site.admin().await.all("/api/admin/reservations?").await, json!([]));
    });
}

#[test]
fn leaders_see_who_in_their_own_corporation_has_not_registered() {
    journey(async |site| {
        let (home, other) = (site.corporation(0), site.corporation(1));
        let director = site.leader("Di Rector", 0, &format!("director_{home}")).await;
        let [ada, _, leaver] = ["Ada Vane", "Bea Holt", "Cy Ames"].map(|name| site.character(name));
        let list = format!("/api/member-lists/{home}");
        let absent = async || column(&director.all(&format!("{list}/unregistered?")).await, "name");
        site.admin()
            .await
            .confirmed("POST", IMPORTS, import_form("Name\nCy Ames\nDi Rector"))
            .await
            .ok();
        assert_eq!(absent().await, ["Cy Ames"]);
        assert!(director.tasks().await[0].ends_with("not reach 1 pilot. Ask them to register."));

        director.post(&list, Value::Null).await.refused(409, "grant_needed");
        director.grant_extras(director.main, &["members"]).await;
        site.world().move_pilot(leaver, other);
        site.world().trouble = Trouble::Outage;
        director.post(&list, Value::Null).await.refused(503, "game_unavailable");
        assert_eq!(absent().await, ["Cy Ames"]);
        site.world().trouble = Trouble::None;
        site.world().too_new_to_name.insert(ada);
        site.pass(minutes(20)).await;
        director.post(&list, Value::Null).await.ok();
        assert_eq!(absent().await, ["Bea Holt".to_owned(), format!("Character #{ada}")]);

        site.world().too_new_to_name.clear();
        site.pass(hours(1)).await;
        director.post(&list, Value::Null).await.ok();
        director.post(&list, Value::Null).await.refused(429, "too_often");
        assert_eq!(absent().await, ["Ada Vane", "Bea Holt"]);
        assert_eq!(column(&director.get("/api/member-lists").await.ok()["items"], "pilots"), ["3"]);

        site.pilot_with("Ada Vane", ada).await;
        assert_eq!(absent().await, ["Bea Holt"]);
        director
            .get(&format!("/api/member-lists/{other}/unregistered"))
            .await
            .refused(403, "not_allowed");
    });
}
