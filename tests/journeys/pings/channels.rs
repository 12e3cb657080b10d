use muster_tests::prelude::*;

async fn add(by: &Browser, name: &str, audience: &str, webhook: &str) -> Reply {
    let webhook = format!("https://discord.com/api/webhooks/{webhook}");
    by.post("/api/channels", json!({ "name": name, "audience": audience, "webhook": webhook }))
        .await
}

#[test]
fn a_channel_gets_one_marked_copy_with_its_mentions_disarmed() {
    journey(async |site| {
        let fc = site.leader("Ada Vane", 0, "head-fc").await;
        add(&fc, "#pings", "alliance", "11/a-secret-token").await.ok();
        add(&fc, "#gone", "alliance", "12/deleted").await.ok();
        add(&fc, "#fcs", "role_general-fc", "13/token").await.ok();
        add(&fc, "#bad", "alliance", "11/../x").await.blames("webhook");
        add(&fc, "#spy", &format!("corporation_{}", site.corporation(0)), "14/token")
            .await
            .refused(403, "not_allowed");

        site.faults(json!({ "repeated_share": 1 })).await;
        let draft =
            json!({ "audience": "alliance", "text": "@everyone **form up**", "discord": true });
        let progress = fc.ping_and_wait(site, draft).await;
        assert_eq!(column(&progress["channels"], "state"), ["posted", "failed"]);
        let posts = site.stack.discord.posts().clone();
        assert!(
            posts.len() == 1
                && !posts[0].mentions_allowed
                && posts[0].shown.contains("@everyone **form up**")
        );

        let trace = fc.post("/api/traces", json!({ "text": posts[0].shown })).await.ok();
        assert_eq!(
            (&trace["suspects"][0]["name"], &trace["suspects"][0]["channel"]),
            (&json!("#pings"), &json!(true))
        );
        assert!(
            !json!([site.items().await, fc.get("/api/channels").await.ok()])
                .to_string()
                .contains("a-secret-token")
        );
    });
}

#[test]
fn discords_rate_limit_loses_no_post() {
    journey(async |site| {
        let fc = site.leader("Ada Vane", 0, "head-fc").await;
        add(&fc, "#pings", "alliance", "11/token").await.ok();
        let burst = muster::demo::discord::Post {
            webhook: 11,
            shown: "Someone else's".into(),
            mentions_allowed: false,
            at: jiff::Timestamp::now() + SignedDuration::from_secs(3),
        };
        site.stack.discord.posts().extend(vec![burst; 5]);
        let progress = fc
            .ping_and_wait(
                site,
                json!({ "audience": "alliance", "text": "Form up", "discord": true }),
            )
            .await;
        assert_eq!(
            (column(&progress["channels"], "state"), site.stack.discord.posts().len()),
            (vec!["posted".into()], 6)
        );
    });
}
