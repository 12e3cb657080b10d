//! The main journeys, with the fault proxy between the functions and AWS.

use std::collections::BTreeSet;

use muster::demo::discord::guild::OWNER;
use muster::demo::emulator::{Backlog, wait_until};
use muster_shared::config::Module;
use muster_tests::library::{import_form, page_form};
use muster_tests::prelude::*;
use muster_tests::services::new_public_key;

const SHARE: f64 = 0.15;

fn successes(replies: &[Reply]) -> usize {
    replies.iter().filter(|reply| reply.status < 300).count()
}

#[test]
fn what_was_acknowledged_stays_and_what_is_unique_exists_once() {
    journey(async |site| {
        let (admin, fc) = (site.admin().await, site.leader("Fay Commander", 0, "general-fc").await);
        let pilots = join_all(["Ada", "Bea", "Cy", "Dov"].map(|name| site.pilot(name))).await;
        let (board, scale) =
            (site.board("Hangar", "alliance").await, site.collection("Scale", json!({})).await);
        site.turn_hostile(SHARE).await;

        let (character, mut rivals) = (site.character("Eli Stone"), Vec::new());
        for email in ["eli@example.org", "other@example.org"] {
            let browser = site.applicant(character, email).await;
            site.retry_failures().await;
            rivals.push((browser, code_in(&site.last_mail(email).await)));
        }
        assert_eq!(
            successes(
                &join_all(rivals.iter().map(|(browser, code)| browser.enter_code(code))).await
            ),
            1
        );
        assert_eq!(
            successes(&join_all(pilots.iter().map(|pilot| admin.grant(pilot.id, "head-fc"))).await),
            1
        );
        let service = |pilot| {
            Browser::post(
                pilot,
                "/api/services",
                json!({ "name": "Wiki", "public_key": new_public_key() }),
            )
        };
        assert_eq!(successes(&join_all(pilots.iter().map(|pilot| service(pilot))).await), 1);

        let (thread, page) = (
            fc.start_thread(&board, "Roll call", "Who is here").await,
            format!("{scale}/pages/{}", new_id()),
        );
        for round in 0..5 {
            let text = format!("Present in round{round}");
            assert_eq!(
                successes(&join_all(pilots.iter().map(|pilot| pilot.reply(&thread, &text))).await),
                4
            );
            assert_eq!(
                successes(
                    &join_all(
                        [(); 2].map(|()| admin.put(&page, page_form(round, &text, json!({}))))
                    )
                    .await
                ),
                1
            );
            fc.ping(json!({ "audience": "alliance", "text": "Form up now, please." })).await.ok();
            admin.all("/api/admin/members?search=").await;
        }
        let file = String::from_iter(
            (0..10).map(|number| format!("\nperson{number}@example.org,Person,yes")),
        );
        let import = async || {
            admin
                .confirmed(
                    "POST",
                    "/api/admin/people-imports",
                    import_form(format!("Email,Name,Scale{file}")),
                )
                .await
        };
        while import().await.body["unchanged"] != 10 {}

        let caused = site.turn_kind().await;
        let expected = [
            "closed connection",
            "conflict",
            "empty page",
            "lost reply",
            "reordered",
            "short page",
            "throttled",
        ];
        assert!(expected.iter().all(|kind| caused.contains_key(*kind)), "{caused:?}");
        assert_eq!(fc.get(&thread).await.ok()["posts"].as_array().unwrap().len(), 21);
        assert_eq!(fc.all("/api/forum/search?search=present").await.as_array().unwrap().len(), 20);
        assert_eq!(admin.all(&format!("{page}/revisions?")).await.as_array().unwrap().len(), 5);
        for pilot in &pilots {
            assert_eq!(pilot.inbox().await.len(), 5);
        }
        let members = admin.all("/api/admin/members?search=").await;
        assert_eq!(BTreeSet::from_iter(column(&members, "email")).len(), 17);
        assert_eq!(members.to_string().matches("\"head-fc\"").count(), 1);
        for number in 0..10 {
            site.first_login(&format!("person{number}@example.org")).await;
        }
    });
}

#[test]
fn no_removal_is_dropped_and_no_balance_is_wrong() {
    journey(async |site| {
        let (_server, dev) = (site.mumble().await, site.pilot("Dev Loper").await);
        site.set_up_discord("remove").await;
        let service = site.service(&dev, "Wiki").await;
        let (client, mut leavers) = (service.publish(30).await, Vec::new());
        for (user, name) in (OWNER + 1..).zip(["Ada", "Bea", "Cy"]) {
            let pilot = site.pilot(name).await;
            pilot.link_discord(user).await.ok();
            let id = client.log_in(&pilot, &["profile"]).await.0;
            leavers.push((site.mumble_login(&pilot).await, user, id, pilot));
        }
        let connected = leavers[0].0.connect().unwrap();
        site.endpoint_calls().await;
        site.turn_hostile(SHARE).await;

        let (credit, form) = (
            service.path(&format!("/credits/{}", new_id())),
            json!({ "source": "invoice", "amount": 10, "reference": "Twice" }),
        );
        let admin = site.admin().await;
        join_all([(); 2].map(|()| admin.put(&credit, form.clone()))).await;
        let mut served = 0;
        for _ in 0..10 {
            served += successes(&join_all([(); 6].map(|()| client.ask(&leavers[0].2))).await);
        }
        for (.., pilot) in &leavers {
            site.world().move_pilot(pilot.main, NPC_CORPORATION);
        }
        site.queue_checks().await;
        site.turn_kind().await;

        assert_eq!((served, &service.get("/statement").await["balance"]), (40, &json!(0)));
        site.pass(minutes(6)).await;
        for schedule in ["retry-calls", "schedule-voice"] {
            site.fire(schedule).await;
        }
        connected.end().await;
        let calls = site.endpoint_calls().await.to_string();
        for (login, user, id, pilot) in &leavers {
            assert_eq!(pilot.suspension().await, "not_in_alliance");
            assert!(
                login.connect().is_none()
                    && site.on_discord(*user).await.is_null()
                    && calls.contains(id)
            );
            assert!(
                site.subjects(&pilot.email)
                    .await
                    .iter()
                    .any(|subject| subject.contains("suspended"))
            );
        }
    });
}

/// The health page makes four reads at once. That leaves more connections in its function's pool
/// than the SDK makes attempts.
#[test]
fn a_function_survives_a_pool_of_connections_that_were_closed_while_it_was_frozen() {
    journey_with(&[Module::Alliance], async |site| {
        let admin = site.admin().await;
        // On a slow machine the pool can expire before the second request, so this may repeat.
        let meet_closed_connection = || async {
            admin.get("/api/admin/health").await.ok();
            site.idle().await;
            site.close_connections().await;
            admin.get("/api/admin/health").await.ok();
            Ok((site.fault_counts().await.requests_on_closed_connections > 0).then_some(()))
        };
        wait_until("a request on a closed connection", meet_closed_connection).await.unwrap();
    });
}

#[test]
fn a_poison_message_or_event_blocks_nothing_and_raises_the_alarm() {
    journey(async |site| {
        let (ada, sqs) =
            (site.pilot("Ada Vane").await, aws_sdk_sqs::Client::new(site.stack.emulator.aws()));
        site.expect_failures();
        site.fire("watch-dead-letters").await;
        site.limit_concurrency(Some(0)).await;
        let queues =
            site.stack.cx.config().get(muster_shared::config::Setting::QueuePrefix).unwrap();
        for worker in ["run-check", "send-membership-mail"] {
            sqs.send_message()
                .queue_url(format!("{queues}{worker}"))
                .message_body("poison")
                .send()
                .await
                .unwrap();
        }
        site.put_item(
            json!({ "pk": "EVENT#", "sk": "poison", "fact": { "kind": "of_a_later_release" } }),
        )
        .await;

        // Throttling only delays the three: none has failed, and none is lost.
        let is_retried =
            || async { Ok((site.fault_counts().await.throttled_invocations > 10).then_some(())) };
        wait_until("Lambda to retry", is_retried).await.unwrap();
        let backlog: Backlog = site.stack.emulator.read("/_backlog").await.unwrap();
        assert!(backlog.waiting >= 3 && backlog.failed == 0);
        site.limit_concurrency(None).await;

        site.world().move_pilot(ada.main, NPC_CORPORATION);
        site.check().await;
        assert!(site.last_mail(&ada.email).await.contains("not in the alliance"));
        assert_eq!(site.retry_failures().await, 3);
        let alarm = site.stack.fire("watch-dead-letters").await.unwrap_err().to_string();
        assert!(
            ["route-events (1)", "run-check (1)"].iter().all(|part| alarm.contains(part)),
            "{alarm}"
        );
    });
}
