//! A send that fails shows on someone's page or becomes a dead letter, and nothing goes twice.

use muster::demo::emulator::wait_until;
use muster::demo::game::Sample;
use muster::demo::seed::give_phone;
use muster_tests::prelude::*;

const LETTERS: &str = "/api/admin/dead-letters";

/// The parts share one deployment, and each leaves no dead letter for the next.
#[test]
fn no_failed_send_is_silent() {
    journey(async |site| {
        site.expect_failures();
        // Ada comes first in every list, so her failure could hold back the others.
        let ada = site.pilot("Ada Vane").await;
        let fc = site.leader("Fay Commander", 0, "general-fc").await;
        aws_refuses_and_is_repaired(site, &ada, &fc).await;
        the_sms_sender_dies(site, &ada).await;
        an_alert_is_refused(site, &fc).await;
        a_call_to_a_service_fails_on_our_side(site, &ada).await;
        a_poll_fails_on_our_side(site, &fc).await;
    });
}

async fn aws_refuses_and_is_repaired(site: &Site, ada: &Pilot, fc: &Pilot) {
    const NEW_ADDRESS: &str = "new@example.org";
    for pilot in [ada, fc] {
        pilot.put("/api/me/notices", json!({ "batspam": false, "pings_by_mail": true })).await.ok();
    }
    // The code can go in the end only if the failed attempts have counted for nothing.
    site.set_sms(json!({ "daily_texts_per_person": 1, "daily_texts": 1 })).await.ok();
    site.faults(json!({ "sms_denied": true, "unverified": [ada.email, NEW_ADDRESS] })).await;
    ada.post("/api/me/phone", json!({ "number": number(0) })).await.ok();
    fc.ping(json!({ "audience": "alliance", "text": "Form up" })).await.ok();
    fc.post("/api/me/email", json!({ "email": NEW_ADDRESS, "password": PASSWORD })).await.ok();
    site.idle().await;
    assert!(code_trouble(ada).await.as_str().unwrap().contains("a fault on our side"));

    let workers = ["deliver-ping", "send-account-mail", "send-texts"];
    assert_eq!(dead_letters(site).await, workers);
    let mails = async || {
        let addresses = [ada.email.as_str(), fc.email.as_str(), NEW_ADDRESS];
        join_all(addresses.map(async |to| site.mails(to).await.len())).await
    };
    assert_eq!(mails().await, [0, 1, 0]);

    site.faults(json!({ "sms_denied": false, "unverified": [], "repeated_share": 1 })).await;
    let admin = site.admin().await;
    for worker in workers {
        admin.post(&format!("{LETTERS}/{worker}/retry"), Value::Null).await.ok();
    }
    assert_eq!(mails().await, [1, 1, 1]);
    assert_eq!(site.texts(&number(0)).await.len(), 1);
    assert_eq!(code_trouble(ada).await, Value::Null);
    ada.post("/api/me/phone/code", site.texted_code(&number(0)).await).await.ok();
    site.faults(json!({ "repeated_share": 0 })).await;
    site.set_sms(json!({ "daily_texts_per_person": 20, "daily_texts": 100 })).await.ok();
}

async fn the_sms_sender_dies(site: &Site, ada: &Pilot) {
    site.faults(json!({ "throttled_share": 1 })).await;
    ada.post("/api/me/phone", json!({ "number": number(1) })).await.ok();
    let is_sending = async || {
        Ok(site.items().await.iter().any(|item| item["sending_until"].is_string()).then_some(()))
    };
    wait_until("the sender to start", &is_sending).await.unwrap();
    site.kill("send-texts");
    site.faults(json!({ "throttled_share": 0 })).await;

    assert_eq!(dead_letters(site).await, [""; 0]);
    assert!(code_trouble(ada).await.as_str().unwrap().contains("may not have been sent"));
    assert!(site.texts(&number(1)).await.is_empty());
}

/// An alert has no sender whose page could show its failures.
async fn an_alert_is_refused(site: &Site, fc: &Pilot) {
    let admin = site.admin().await;
    give_phone(&site.stack, fc.id, &number(2)).await.unwrap();
    site.faults(json!({ "invalid": [number(2)] })).await;
    let sieges = admin.get("/api/admin/relay").await.ok()["rules"][0]["rule"]["id"].clone();
    let channels = format!("/api/admin/relay/rules/{}/channels", sieges.as_str().unwrap());
    let gone = json!({ "name": "#gone", "webhook": "https://discord.com/api/webhooks/1/deleted" });
    admin.post(&channels, gone).await.ok();
    fc.offer_main().await;
    site.poll().await;
    site.notify(0, Sample::of("TowerAlertMsg").unwrap(), 0);
    site.poll().await;

    let workers = ["post-ping", "send-texts"];
    assert_eq!(dead_letters(site).await, workers);
    for worker in workers {
        admin.delete(&format!("{LETTERS}/{worker}")).await.ok();
    }
}

async fn a_call_to_a_service_fails_on_our_side(site: &Site, owner: &Pilot) {
    let service = site.service(owner, "Wiki").await;
    service.publish(1).await;
    let is_service = |item: &Value| item["signing_secrets"].is_object();
    let mut stored = site.items().await.into_iter().find(is_service).unwrap();
    stored["signing_secrets"]["sandbox"] = "not a ciphertext".into();
    site.put_item(stored).await;
    let test_call = json!({ "environment": "sandbox", "topic": "user.changed" });
    owner.post(&service.path("/calls"), test_call).await.ok();
    site.idle().await;
    assert_eq!(
        column(&service.get("/calls?state=failed").await["items"], "trouble"),
        ["It was not sent because of a fault on our side."]
    );
}

async fn a_poll_fails_on_our_side(site: &Site, fc: &Pilot) {
    site.put_item(json!({ "pk": format!("SEEN#{}", fc.main), "sk": "-", "format": 99 })).await;
    site.poll().await;
    let coverage = site.admin().await.get("/api/relay-coverage").await.ok();
    assert_eq!(
        coverage["items"][0]["lookouts"][0]["trouble"],
        "The poll failed because of a fault on our side."
    );
}

async fn code_trouble(member: &Pilot) -> Value {
    member.get("/api/me/notices").await.ok()["code_trouble"].clone()
}

/// The workers that have given up on a job, once SQS has made all its attempts.
async fn dead_letters(site: &Site) -> Vec<String> {
    site.retry_failures().await;
    let mut workers = column(&site.admin().await.get(LETTERS).await.ok()["items"], "worker");
    workers.sort();
    workers
}
