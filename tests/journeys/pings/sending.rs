use muster_tests::prelude::*;

const TEXT: &str = "{Form up|Assemble} in 4-HWWF at 19:00. Please be on comms before we undock.";

fn to(audience: &str) -> Value {
    json!({ "audience": audience, "text": TEXT })
}

#[test]
fn only_valid_opted_in_members_outside_their_quiet_hours_get_the_text() {
    journey(async |site| {
        let fc = site.leader("Fay Commander", 0, "general-fc").await;
        let mut pilots = Vec::new();
        for (index, name) in
            ["Ada Ready", "Bea Unwilling", "Cy Asleep", "Dee Leaver", "Eli Stop", "Flo Invalid"]
                .into_iter()
                .enumerate()
        {
            pilots.push(site.texter(name, index).await);
        }
        let minute = jiff::Timestamp::now()
            .in_tz(pilots[2].me().await["time_zone"].as_str().unwrap())
            .unwrap();
        let hour = i32::from(minute.hour());
        let asleep = json!({ "from_minute": hour * 60, "until_minute": (hour + 2) % 24 * 60, "let_sieges_through": true });
        pilots[1]
            .put("/api/me/notices", json!({ "batspam": false, "pings_by_mail": false }))
            .await
            .ok();
        pilots[2]
            .put(
                "/api/me/notices",
                json!({ "batspam": true, "pings_by_mail": false, "quiet_hours": asleep }),
            )
            .await
            .ok();
        site.world().move_pilot(pilots[3].main, NPC_CORPORATION);
        site.check().await;
        site.faults(json!({ "stopped": [number(4)], "invalid": [number(5)] })).await;

        let preview = fc.post("/api/pings/preview", to("alliance")).await.ok();
        assert_eq!(
            ["recipients", "texts", "segments", "cost_mills", "seconds"]
                .map(|field| preview[field].clone()),
            [7, 3, 1, 30, 1]
        );
        let progress = fc.ping_and_wait(site, to("alliance")).await;
        assert_eq!([&progress["accepted"], &progress["failed"], &progress["waiting"]], [1, 1, 0]);
        assert_eq!(
            column(&progress["skipped"], "reason"),
            ["not_opted_in", "quiet_hours", "replied_stop"]
        );
        assert_eq!(column(&progress["skipped"], "count"), ["3", "1", "1"]);
        assert_eq!(site.stack.emulator.texts().await.unwrap().len(), 1);

        let (text, shown) =
            (site.texts(&number(0)).await.remove(0), pilots[0].inbox().await.remove(0));
        assert!(text.contains("4-HWWF") && shown != text);
        assert_eq!(shown.replace(|c: char| !c.is_ascii(), ""), text);
        assert_eq!(
            column(&pilots[0].all("/api/me/pings?search=please+before+comms").await, "text"),
            [&*shown]
        );
        assert_ne!(pilots[1].inbox().await[0], shown);

        fc.ping_and_wait(site, json!({ "audience": "alliance", "text": TEXT, "siege": true }))
            .await;
        assert_eq!(site.texts(&number(2)).await.len(), 1);
    });
}

#[test]
fn a_sender_reaches_only_the_audiences_of_their_rights() {
    journey(async |site| {
        let (home, other) = (site.corporation(0), site.corporation(1));
        let (mate, stranger) = (site.pilot("Bea Holt").await, site.pilot_in("Cy Ames", 1).await);
        let director = site.leader("Ada Vane", 0, &format!("director_{home}")).await;
        for audience in ["alliance".into(), format!("corporation_{other}"), "role_diplomat".into()]
        {
            director.post("/api/pings/preview", to(&audience)).await.refused(403, "not_allowed");
            director.ping(to(&audience)).await.refused(403, "not_allowed");
        }
        site.admin().await.ping(to("alliance")).await.refused(403, "not_allowed");
        director.ping(to(&format!("role_ceo_{home}"))).await.refused(409, "empty_audience");
        for text in ["", "{form up", &"x".repeat(481)] {
            director
                .ping(json!({ "audience": format!("corporation_{home}"), "text": text }))
                .await
                .blames("text");
        }

        director.ping_and_wait(site, to(&format!("role_director_{home}"))).await;
        let sent = director.ping_and_wait(site, to(&format!("corporation_{home}"))).await;
        assert_eq!(
            [director.inbox().await.len(), mate.inbox().await.len(), stranger.inbox().await.len()],
            [2, 1, 0]
        );
        site.admin().await.grant(stranger.id, "general-fc").await.ok();
        stranger
            .get(&format!("/api/pings/{}", sent["ping"]["id"].as_str().unwrap()))
            .await
            .refused(404, "not_found");
    });
}

#[test]
fn a_double_click_sends_once_and_a_race_cannot_pass_the_budget() {
    journey(async |site| {
        let fc = site.leader("Fay Commander", 0, "general-fc").await;
        site.texter("Ada Vane", 0).await;
        site.set_sms(
            json!({ "monthly_budget_usd": 1, "countries": [{ "code": "US", "price_mills": 400 }] }),
        )
        .await
        .ok();

        let path = "/api/ping-requests/019b8b7e-0000-7000-8000-000000000001";
        let clicks = join_all((0..3).map(|_| fc.put(path, to("alliance")))).await;
        assert!(clicks.iter().all(|click| click.status == 200 && click.body == clicks[0].body));
        assert_eq!(site.texts(&number(0)).await.len(), 1);

        let raced = join_all((0..3).map(|_| fc.ping(to("alliance")))).await;
        assert_eq!(statuses(&raced), [200, 409, 409]);
        let refusal = fc.post("/api/pings/preview", to("alliance")).await.ok()["refusal"].clone();
        assert!(
            refusal
                .as_str()
                .unwrap()
                .starts_with("That would cost about $0.40, and $0.20 of this month's")
        );
        assert_eq!(site.texts(&number(0)).await.len(), 2);
        assert_eq!(fc.get("/api/pings").await.ok()["items"].as_array().unwrap().len(), 2);
    });
}
