//! The operations that give a whole page: Home, the Account Manager and the health page.

use muster_shared::model::MembershipSettings;
use muster_shared::store::Item;
use muster_tests::library::{HOME_PAGE, id_of, page_form};
use muster_tests::prelude::*;

const ACCOUNT_SECTIONS: [(&str, &str); 8] = [
    ("characters", "/api/me/characters"),
    ("roles", "/api/me/roles"),
    ("notices", "/api/me/notices"),
    ("phone_countries", "/api/phone-countries"),
    ("blues", "/api/me/blues"),
    ("voice", "/api/me/voice"),
    ("lookouts", "/api/me/lookouts"),
    ("connections", "/api/me/connections"),
];
const HEALTH_SECTIONS: [(&str, &str); 4] = [
    ("health", "/api/admin/health"),
    ("voice", "/api/admin/voice"),
    ("relay_coverage", "/api/relay-coverage"),
    ("dead_letters", "/api/admin/dead-letters"),
];

async fn steps_done(admin: &Browser) -> Vec<String> {
    let mut steps = admin.get("/api/home?setup=true").await.ok()["setup"].take();
    steps.as_array_mut().unwrap().retain(|step| step["done"] == true);
    column(&steps, "step")
}

/// Each section must be what its own route gives, or null where that route refuses.
async fn assert_same_as_routes(caller: &Browser, overview: &str, sections: &[(&str, &str)]) {
    let overview = caller.get(overview).await.ok();
    for (field, route) in sections {
        let reply = caller.get(route).await;
        let expected = if reply.status == 200 { reply.body } else { Value::Null };
        assert_eq!(overview[field], expected, "{field}");
    }
}

#[test]
fn home_gives_each_person_their_own_news_and_tasks_in_one_request() {
    journey(async |site| {
        let admin = site.admin().await;
        // The first administrator's own role is not a role that has been granted.
        assert_eq!(steps_done(&admin).await, ["alliance"]);

        let ada = site.pilot("Ada Vane").await;
        let fc = site.leader("Fay Commander", 1, "head-fc").await;
        let other_corporation = format!("corporation_{}", site.corporation(1));
        for (title, ahead) in [("E", 5), ("B", 2), ("D", 4), ("C", 3), ("Too far", 15 * 24)] {
            fc.declare("alliance", op_details(title, hours(ahead))).await;
        }
        let first = fc.declare("alliance", op_details("A", hours(1))).await;
        ada.put(&format!("{first}/answer"), json!({ "coming": "maybe" })).await.ok();
        let cancelled = fc.declare("alliance", op_details("Cancelled", minutes(30))).await;
        fc.post(&format!("{cancelled}/cancellation"), Value::Null).await.ok();
        fc.declare(&other_corporation, op_details("Not hers", minutes(30))).await;
        site.idle().await;
        for text in ["Oldest", "Older", "Newest"] {
            fc.ping_and_wait(site, json!({ "audience": "alliance", "text": text })).await;
        }
        for (board, readers) in [("Hangar", "alliance"), ("Theirs", &other_corporation)] {
            fc.start_thread(&site.board(board, readers).await, "Hello", "Hello").await;
        }
        site.collection("Fits", json!({ "audiences": ["alliance"] })).await;
        site.collection("Secrets", json!({})).await;
        admin.put(HOME_PAGE, page_form(0, "Welcome", json!({}))).await.ok();
        admin.put(HOME_PAGE, page_form(1, "Unfinished", json!({ "publish": false }))).await.ok();

        let mut home = Value::Null;
        let load = async { home = ada.get("/api/home?setup=true").await.ok() };
        let calls = site.calls_during(load).await;
        let is_read = |call: &&muster_tests::Call| {
            call.operation() == "get-home" && call.action.starts_with("dynamodb:")
        };
        assert_eq!(calls.iter().filter(is_read).count(), 7, "{calls:#?}");
        let ops = home["next_ops"].as_array().unwrap();
        assert_eq!(
            Vec::from_iter(ops.iter().map(|op| &op["details"]["title"])),
            ["A", "B", "C", "D"]
        );
        assert_eq!(column(&home["next_ops"], "coming"), ["maybe", "null", "null", "null"]);
        assert_eq!(column(&home["latest_pings"], "text"), ada.inbox().await[..2]);
        assert_eq!(column(&home["unread_boards"], "name"), ["Hangar"]);
        assert_eq!(column(&home["library"]["collections"], "name"), ["Fits"]);
        assert_eq!(home["library"]["page"], ada.get(HOME_PAGE).await.ok());
        assert!(home.to_string().contains("Welcome") && !home.to_string().contains("Unfinished"));
        assert_eq!(home["setup"], Value::Null);
        assert_eq!(
            steps_done(&admin).await,
            ["alliance", "people", "roles", "board", "collection"]
        );

        let division = json!({ "name": "Capitals", "open": false });
        let division = fc.post("/api/divisions", division).await.ok();
        let seat = format!("/api/divisions/{}/members/{}", id_of(&division), ada.id);
        ada.put(&seat, Value::Null).await.ok();
        let service = site.service(&fc, "Killboard").await;
        service.invite(&ada.email, "service_operator").await.ok();
        service.submit().await.ok();
        assert_eq!(column(&service.get("").await["own_services"], "name"), ["Killboard"]);
        let all_services =
            async |who: &Browser| who.get("/api/me/services").await.ok()["all"].take();
        assert_eq!(column(&all_services(&admin).await["items"], "name"), ["Killboard"]);
        assert_eq!(all_services(&fc).await, Value::Null);
        site.blue_request(&ada, "Ada Hauler").await;
        admin.grant(ada.id, &format!("ceo_{}", site.corporation(0))).await.ok();
        let titles =
            async |who: &Browser| column(&who.get("/api/home").await.ok()["tasks"], "title");
        let hers = ["Authorise your CEO character", "Invitation to the team of Killboard"];
        assert_eq!(titles(&ada).await, hers);
        assert_eq!(fc.tasks().await, ["Requests to join Capitals: Approve or refuse 1 pilot."]);
        let queues = ["Services to review", "Requests to join Capitals"];
        assert_eq!(titles(&admin).await, queues);

        site.idle().await;
        assert_same_as_routes(&ada, "/api/me/overview", &ACCOUNT_SECTIONS).await;
        assert_same_as_routes(&admin, "/api/admin/overview", &HEALTH_SECTIONS).await;

        site.expect_failures();
        site.put_item(json!({ "pk": "BOARD#", "sk": "unreadable", "format": 99 })).await;
        let spoilt = ada.get("/api/home").await.ok();
        assert_eq!(spoilt["unavailable"], json!(["the forum"]));
        assert_eq!(spoilt["unread_boards"], Value::Null);
        assert_eq!(spoilt["next_ops"], home["next_ops"]);

        site.world().move_pilot(ada.main, NPC_CORPORATION);
        site.check().await;
        ada.get("/api/home").await.refused(403, "suspended");
        assert_same_as_routes(&ada, "/api/me/overview", &ACCOUNT_SECTIONS).await;

        assert_eq!(admin.me().await["needs_alliance"], false);
        let store = site.stack.cx.store().unwrap();
        let mut settings = store.scan().await.unwrap();
        settings.retain(|item| item.kind() == MembershipSettings::KIND);
        store.delete_raw(&settings).await.unwrap();
        assert_eq!(admin.me().await["needs_alliance"], true);
        assert_eq!(fc.me().await["needs_alliance"], false);
    });
}
