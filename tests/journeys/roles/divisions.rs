use muster_tests::prelude::*;

async fn create(by: &Browser, name: &str, open: bool) -> String {
    by.post("/api/divisions", json!({ "name": name, "open": open })).await.ok()["id"]
        .as_str()
        .unwrap()
        .into()
}

async fn seats(pilot: &Pilot) -> Vec<String> {
    column(&pilot.get("/api/divisions").await.ok()["items"], "seat")
}

#[test]
fn a_division_is_open_or_joined_by_approval_of_who_runs_it() {
    journey(async |site| {
        let head_fc = site.leader("Ada Vane", 0, "head-fc").await;
        let (head, pilot) = (site.pilot("Bea Holt").await, site.pilot("Cy Ames").await);
        let (capitals, mining) =
            (create(&head_fc, "Capitals", false).await, create(&head_fc, "Mining", true).await);
        head_fc
            .post("/api/divisions", json!({ "name": "capitals", "open": true }))
            .await
            .blames("name");
        head_fc.grant(head.id, &format!("division-head_{capitals}")).await.ok();
        head.post("/api/divisions", json!({ "name": "Mine", "open": true }))
            .await
            .refused(403, "not_allowed");

        let seat =
            |division: &str, who: &Pilot| format!("/api/divisions/{division}/members/{}", who.id);
        head.put(&seat(&capitals, &pilot), Value::Null).await.refused(404, "not_found");
        for division in [&capitals, &capitals, &mining] {
            pilot.put(&seat(division, &pilot), Value::Null).await.ok();
        }
        assert_eq!(seats(&pilot).await, ["requested", "member"]);
        head_fc.put(&seat(&capitals, &head_fc), Value::Null).await.ok();
        assert_eq!(seats(&head_fc).await[0], "requested");

        let requests = head.all(&format!("/api/divisions/{capitals}/members?seat=requested")).await;
        assert_eq!(column(&requests, "name"), ["Ada Vane", "Cy Ames"]);
        head.put(&seat(&capitals, &pilot), Value::Null).await.ok();
        head.delete(&seat(&mining, &pilot)).await.refused(403, "not_allowed");
        pilot.delete(&seat(&capitals, &head)).await.refused(403, "not_allowed");

        head.grant(pilot.id, &format!("division-fc_{capitals}")).await.ok();
        let options = pilot.get("/api/ping-options").await.ok();
        assert_eq!(
            column(&options["audiences"], "name"),
            ["Capitals", "Division Head FC, Capitals", "Division FC, Capitals"]
        );
        pilot.delete(&seat(&capitals, &pilot)).await.ok();
        assert_eq!(pilot.me().await["pinger"], false);
    });
}

#[test]
fn the_roles_of_a_deleted_division_give_no_power() {
    journey(async |site| {
        let (admin, head) = (site.admin().await, site.pilot("Bea Holt").await);
        let capitals = create(&admin, "Capitals", false).await;
        admin.grant(head.id, &format!("division-head_{capitals}")).await.ok();
        admin.delete(&format!("/api/divisions/{capitals}")).await.ok();
        site.idle().await;
        head.ping(json!({ "audience": format!("division_{capitals}"), "text": "Hello" }))
            .await
            .refused(403, "not_allowed");
        head.get("/api/people").await.refused(403, "not_allowed");
    });
}
