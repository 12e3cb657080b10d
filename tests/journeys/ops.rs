use muster::demo::seed::give_phone;
use muster_tests::prelude::*;

/// Without the marks, which vary the case of words and hide characters in them.
fn plain(copy: &str) -> String {
    copy.chars().filter(char::is_ascii).collect::<String>().to_lowercase()
}

async fn headlines(site: &Site, member: &Browser) -> Vec<String> {
    site.idle().await;
    let headline =
        |copy: &String| plain(copy).lines().next().unwrap().trim_end_matches(['.', '!']).to_owned();
    member.inbox().await.iter().rev().map(headline).collect()
}

async fn choose(member: &Browser, choices: Value) {
    let mut all = json!({ "in_portal": true, "by_mail": false, "reminder_minutes": 30 });
    all.as_object_mut().unwrap().extend(choices.as_object().unwrap().clone());
    member.put("/api/me/op-choices", all).await.ok();
}

#[test]
fn each_notice_goes_once_by_the_chosen_ways_and_can_be_traced() {
    journey(async |site| {
        let fc = site.leader("Fay Commander", 0, "general-fc").await;
        let [everywhere, fan, picky] = [
            site.pilot("Ada Vane").await,
            site.pilot("Bea Holt").await,
            site.pilot("Cy Ames").await,
        ];
        give_phone(&site.stack, everywhere.id, &number(0)).await.unwrap();
        choose(&everywhere, json!({ "by_mail": true })).await;
        let webhook = |address| everywhere.put("/api/me/op-webhook", json!({ "webhook": address }));
        webhook("https://example.org/hook").await.blames("webhook");
        webhook("https://discord.com/api/webhooks/7/own-token").await.ok();
        let filter = |importances, hosts| json!({ "only": { "divisions": [], "importances": importances, "hosts": hosts } });
        choose(&fan, filter(json!([]), json!([fc.id]))).await;
        choose(&picky, filter(json!(["critical"]), json!([]))).await;
        site.faults(json!({ "repeated_share": 1 })).await;

        let (op, mut details) =
            (format!("/api/ops/{}", new_id()), op_details("Roam {a|b} @everyone", hours(5)));
        let declaration = json!({ "audience": "alliance", "details": details });
        assert_eq!(
            statuses(&join_all([(); 3].map(|()| fc.put(&op, declaration.clone()))).await),
            [204; 3]
        );
        site.idle().await;
        picky.put(&format!("{op}/answer"), json!({ "coming": "yes" })).await.ok();
        assert_eq!(fan.get(&op).await.ok()["yes"], json!({ "count": 1, "names": ["Cy Ames"] }));

        details["title"] = "Roam".into();
        let edit = async |staging| {
            let mut details = details.clone();
            details["staging"] = json!(staging);
            fc.put(&format!("{op}/details"), json!({ "version": 1, "details": details })).await
        };
        assert_eq!(statuses(&join_all(["Kessary", "Ostrava"].map(&edit)).await), [204, 409]);
        site.idle().await;
        fc.post(&format!("{op}/cancellation"), Value::Null).await.ok();
        fc.post(&format!("{op}/cancellation"), Value::Null).await.refused(409, "op_cancelled");
        fan.put(&format!("{op}/answer"), json!({ "coming": "yes" }))
            .await
            .refused(409, "op_cancelled");

        let all = ["new op: roam {a|b} @everyone", "op changed: roam", "op cancelled: roam"];
        assert_eq!(headlines(site, &everywhere).await, all);
        assert_eq!(headlines(site, &fan).await, all);
        assert_eq!(headlines(site, &picky).await, all[1..]);
        assert_eq!(
            Vec::from_iter(
                site.subjects(&everywhere.email).await.iter().map(|subject| plain(subject))
            ),
            all
        );
        assert_eq!(
            (site.mails(&fan.email).await.len(), site.texts(&number(0)).await.len()),
            (0, 0)
        );
        let posts = site.stack.discord.posts().clone();
        assert!(
            posts.len() == 3
                && posts.iter().all(|post| post.webhook == 7 && !post.mentions_allowed)
        );

        let mail = site.mails(&everywhere.email).await.remove(0);
        for (leak, source) in [
            (&mail.body, "Ada Vane"),
            (&posts[1].shown, "Ada Vane"),
            (&fan.inbox().await[0], "Bea Holt"),
        ] {
            let trace = fc.post("/api/traces", json!({ "text": leak })).await.ok();
            assert_eq!(
                (&trace["finding"], &trace["suspects"][0]["name"]),
                (&json!("named"), &json!(source))
            );
        }
        everywhere.post(&mail.unsubscribe.unwrap(), Value::Null).await.ok();
        assert_eq!(everywhere.get("/api/op-options").await.ok()["choices"]["by_mail"], false);

        let failed_at =
            async || everywhere.get("/api/op-options").await.ok()["webhook_failed_at"].clone();
        assert_eq!(failed_at().await, Value::Null);
        webhook("https://discord.com/api/webhooks/7/deleted").await.ok();
        fc.put(&format!("/api/ops/{}", new_id()), declaration).await.ok();
        site.idle().await;
        assert!(failed_at().await.is_string());
        webhook("https://discord.com/api/webhooks/8/new-token").await.ok();
        assert_eq!(failed_at().await, Value::Null);
    });
}

#[test]
fn reminders_come_at_each_members_lead_time_and_move_with_the_op() {
    journey(async |site| {
        let fc = site.leader("Fay Commander", 0, "general-fc").await;
        let [early, late, absent] = [
            site.pilot("Ada Vane").await,
            site.pilot("Bea Holt").await,
            site.pilot("Cy Ames").await,
        ];
        choose(&early, json!({ "reminder_minutes": 120 })).await;
        let odd = json!({ "in_portal": true, "by_mail": false, "reminder_minutes": 7 });
        early.put("/api/me/op-choices", odd).await.blames("reminder_minutes");
        let op = fc.declare("alliance", op_details("Roam", hours(3))).await;
        absent.put(&format!("{op}/answer"), json!({ "coming": "no" })).await.ok();
        let after = async |time| {
            site.pass(time).await;
            join_all([site.fire("remind-of-ops"), site.fire("remind-of-ops")]).await;
            let count = async |member| {
                headlines(site, member)
                    .await
                    .iter()
                    .filter(|line| line.contains("reminder"))
                    .count()
            };
            [count(&early).await, count(&late).await, count(&absent).await]
        };
        assert_eq!(after(minutes(50)).await, [0, 0, 0]);
        assert_eq!(after(minutes(11)).await, [1, 0, 0]);

        let later = json!({ "version": 1, "details": op_details("Roam", hours(4)) });
        fc.put(&format!("{op}/details"), later).await.ok();
        assert_eq!(after(minutes(91)).await, [1, 0, 0], "the old start has no reminder");
        assert_eq!(after(minutes(30)).await, [2, 0, 0]);
        assert_eq!(after(minutes(90)).await, [2, 1, 0]);
    });
}

#[test]
fn an_op_exists_only_for_its_audience_and_a_feed_only_with_access() {
    journey(async |site| {
        let admin = site.admin().await;
        let division =
            admin.post("/api/divisions", json!({ "name": "Capitals", "open": true })).await.ok();
        let division = division["id"].as_str().unwrap();
        let fc = site.leader("Dee Division", 0, &format!("division-fc_{division}")).await;
        let general = site.leader("Gil General", 0, "general-fc").await;
        let ada = site.pilot("Ada Vane").await;
        let declare = |audience: &str, ahead| json!({ "audience": audience, "details": op_details("No", ahead) });
        let (fresh, own) = (format!("/api/ops/{}", new_id()), format!("division_{division}"));
        fc.put(&fresh, declare("alliance", hours(1))).await.refused(403, "not_allowed");
        fc.put(&fresh, declare(&own, hours(-9))).await.blames("details.starts_at");
        let secret = fc.declare(&own, op_details("Move; quietly, now", hours(1))).await;
        let open = general.declare("alliance", op_details("Roam", hours(2))).await;
        fc.post(&format!("{open}/cancellation"), Value::Null).await.refused(403, "not_allowed");
        ada.put(&format!("{open}/answer"), json!({ "coming": "yes" })).await.ok();

        let renew = async || {
            ada.post("/api/me/calendar-feed", Value::Null).await.ok()["url"]
                .as_str()
                .unwrap()
                .to_owned()
        };
        let (old, feed, calendar_app) = (renew().await, renew().await, site.browser());
        calendar_app.get(&old).await.refused(404, "not_found");
        let seen = async || {
            let listed = ada.get(&format!("/api/ops?{}", this_week())).await.ok()["items"]
                .as_array()
                .unwrap()
                .len();
            let fed = calendar_app
                .get(&feed)
                .await
                .ok()
                .as_str()
                .unwrap()
                .contains(r"SUMMARY:Move\; quietly\, now");
            (listed, fed, ada.get(&secret).await.status)
        };
        assert_eq!(seen().await, (1, false, 404));
        ada.put(&format!("{secret}/answer"), json!({ "coming": "yes" }))
            .await
            .refused(404, "not_found");
        assert_eq!(headlines(site, &ada).await, ["new op: roam"]);
        ada.put(&format!("/api/divisions/{division}/members/{}", ada.id), Value::Null).await.ok();
        assert_eq!(seen().await, (2, true, 200));

        site.world().move_pilot(ada.main, NPC_CORPORATION);
        site.check().await;
        calendar_app.get(&feed).await.refused(404, "not_found");
        assert_eq!(general.get(&open).await.ok()["yes"]["count"], 0);
    });
}
