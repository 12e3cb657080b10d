use jiff::Timestamp;
use muster_tests::prelude::*;

const LETTERS: &str = "/api/admin/dead-letters";

#[test]
fn an_administrator_sees_retries_and_discards_dead_letters() {
    journey(async |site| {
        let (admin, ada, cx) = (site.admin().await, site.pilot("Ada Vane").await, &site.stack.cx);
        site.world().move_pilot(ada.main, NPC_CORPORATION);
        site.check().await;
        // Without its receipt, the mail counts as never sent.
        let forget_mails = async || {
            site.idle().await;
            let mut receipts = cx.store().unwrap().scan().await.unwrap();
            receipts.retain(|item| item.kind() == "RECEIPT");
            cx.store().unwrap().delete_raw(&receipts).await.unwrap();
        };
        forget_mails().await;
        site.stack.leave_dead_letter().await.unwrap();
        assert_eq!(
            column(&admin.get(LETTERS).await.ok()["items"], "worker"),
            ["send-membership-mail"]
        );
        assert!(admin.tasks().await[0].starts_with("Failed jobs: Background work gave up on 1 "));
        let mails = format!("{LETTERS}/send-membership-mail");
        assert_eq!(column(&admin.get(&mails).await.ok()["items"], "subject"), ["Ada Vane"]);

        let retry = format!("{mails}/retry");
        let twice = join_all([(); 2].map(|()| admin.post(&retry, Value::Null))).await;
        assert_eq!(
            twice.into_iter().map(|reply| reply.ok()["done"].as_u64().unwrap()).sum::<u64>(),
            1
        );
        assert_eq!(site.mails(&ada.email).await.len(), 2);

        forget_mails().await;
        let (stream, now) = (cx.queues().unwrap().dead_letters("route-events"), Timestamp::now());
        let batch = json!({ "approximateArrivalOfFirstRecord": now, "approximateArrivalOfLastRecord": now });
        stream.add(&json!({ "DDBStreamBatchInfo": batch })).await.unwrap();
        assert_eq!(
            admin.post(&format!("{LETTERS}/route-events/retry"), Value::Null).await.ok()["done"],
            1
        );
        assert_eq!(site.mails(&ada.email).await.len(), 3);

        stream.add(&"poison").await.unwrap();
        assert_eq!(admin.delete(&format!("{LETTERS}/route-events")).await.ok()["done"], 1);
        assert_eq!(admin.get(LETTERS).await.ok()["items"], json!([]));
        admin.get(&format!("{LETTERS}/get-me")).await.refused(404, "not_found");
        assert_eq!(admin.all("/api/admin/events?search=dead").await.as_array().unwrap().len(), 3);
    });
}

#[test]
fn a_failure_is_found_in_the_log_by_the_id_that_its_reply_has() {
    journey(async |site| {
        let admin = site.admin().await;
        site.expect_failures();
        site.put_item(json!({ "pk": "SMS_SETTINGS#", "sk": "-", "format": 99 })).await;
        let reply = admin.get("/api/admin/sms").await;
        let id = reply.headers["x-request-id"].to_str().unwrap().to_owned();
        assert!(!reply.refused(500, "internal").to_string().contains("SMS_SETTINGS"));

        let logs =
            Vec::from_iter(site.calls().await.into_iter().filter_map(|call| call.text)).join("\n");
        let line: Value =
            serde_json::from_str(logs.lines().find(|line| line.contains(&id)).unwrap()).unwrap();
        assert_eq!(line["span"]["operation"], "get-sms-settings");
        assert_eq!(line["fields"]["cause"], "SMS_SETTINGS has format 99, from a later release");
    });
}
