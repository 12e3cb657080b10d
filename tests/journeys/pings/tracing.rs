use muster_tests::prelude::*;

const TEXT: &str =
    "Form up in 4-HWWF at 19:00. We need logi and boosts, so please be on comms before we undock.";

async fn trace(by: &Browser, text: &str) -> (Value, Vec<String>) {
    let trace = by.post("/api/traces", json!({ "text": text })).await.ok();
    (trace["finding"].clone(), column(&trace["suspects"], "name"))
}

#[test]
fn a_leak_is_traced_without_knowing_its_ping_and_only_within_ones_audiences() {
    journey(async |site| {
        let (spy, other) = (site.texter("Sly Spy", 0).await, site.texter("Ada Vane", 1).await);
        let director =
            site.leader("Dee Director", 0, &format!("director_{}", site.corporation(0))).await;
        let fc = site.leader("Fay Commander", 0, "general-fc").await;
        for text in [TEXT, "Stand down, they left.", TEXT] {
            fc.ping_and_wait(site, json!({ "audience": "alliance", "text": text })).await;
        }
        let (leaked, nothing) =
            (site.texts(&number(0)).await.remove(0), (json!("not_enough_evidence"), vec![]));

        assert_eq!(
            trace(&fc, &format!("[19:02] Someone > {leaked}")).await,
            (json!("named"), vec!["Sly Spy".into()])
        );
        let from_portal = other.inbox().await.remove(1);
        assert_eq!(trace(&fc, from_portal.rsplit_once(" #").unwrap().0).await.1, ["Ada Vane"]);
        // For up to one key in a hundred, the unmarked text is close enough to a copy for a shortlist.
        assert_ne!(trace(&fc, TEXT).await.0, "named");
        assert_eq!(trace(&fc, "Something that nobody ever sent").await, nothing);
        assert_eq!(trace(&director, &leaked).await, nothing);

        spy.delete("/api/me").await.ok();
        assert_eq!(trace(&fc, &leaked).await.1, ["Sly Spy (account deleted)"]);
        let audited = site.admin().await.all("/api/admin/events?search=traced").await;
        assert_eq!(
            (audited.as_array().unwrap().len(), &audited[5]["description"]),
            (6, &json!("Traced a leak to Sly Spy"))
        );
    });
}
