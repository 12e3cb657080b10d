use futures::{StreamExt, stream};
use jiff::Timestamp;
use muster::demo::stripe::{SECRET_KEY, WEBHOOK_SECRET, send_event, send_signed};
use muster_tests::prelude::*;

/// The emulator starts a process for each call that is under way, so this many are at once.
const AT_ONCE: usize = 32;

#[test]
fn of_2000_concurrent_calls_against_credit_for_1500_exactly_1500_succeed() {
    journey(async |site| {
        let ada = site.pilot("Ada Vane").await;
        site.set_terms(json!({ "price_per_call": 3 })).await.ok();
        let service = site.service(&ada, "Wiki").await;
        let client = service.publish(4502).await;
        let (user, _) = client.log_in(&ada, &[]).await;
        client.ask(&new_id()).await.refused(404, "not_found");

        let (server, path) = (site.browser(), client.user_path(&user));
        let calls = stream::iter(0..2000).map(|_| server.get_as(&path, &client.key));
        let replies: Vec<_> = calls.buffer_unordered(AT_ONCE).collect().await;
        assert_eq!(statuses(&replies), [vec![200; 1500], vec![402; 500]].concat());

        let statement = service.get("/statement").await;
        let sum = |rows, field| {
            column(&statement[rows], field).iter().map(|n| n.parse::<i64>().unwrap()).sum::<i64>()
        };
        assert_eq!(statement["balance"], 2);
        assert!(ada.tasks().await[0].starts_with("The credit of Wiki is running low"));
        assert_eq!(statement["opening_balance"].as_i64().unwrap() + sum("lines", "amount"), 2);
        assert_eq!((sum("production", "calls"), sum("production", "spent")), (1500, 4500));
        let mut warnings = site.subjects(&ada.email).await.split_off(1);
        warnings.sort();
        assert_eq!(warnings, ["Wiki is low on credit", "Wiki is out of credit"]);
    });
}

#[test]
fn a_payment_is_booked_once_and_only_when_stripe_has_signed_for_it() {
    journey(async |site| {
        let ada = site.pilot("Ada Vane").await;
        let service = site.service(&ada, "Wiki").await;
        let buy = async |amount: u32| {
            ada.post(&service.path("/checkouts"), json!({ "amount": amount })).await
        };
        buy(500).await.refused(409, "no_stripe");
        let wrong = json!({ "stripe": { "secret_key": "sk_test_wrong", "webhook_secret": WEBHOOK_SECRET } });
        site.set_terms(wrong).await.blames("stripe.secret_key");
        site.set_up_stripe().await;
        buy(99).await.blames("amount");

        let page = buy(500).await.ok()["url"].as_str().unwrap().to_owned();
        site.set_terms(json!({ "currency": "EUR" })).await.refused(409, "currency_fixed");
        let event = |kind, status| {
            site.stack.stripe.event(page.rsplit('/').next().unwrap(), kind, status).unwrap()
        };
        let send = async |event: &Value, secret, age| {
            send_event(&site.stack, event, secret, Timestamp::now() - minutes(age)).await.unwrap()
        };
        let paid = event("checkout.session.async_payment_succeeded", "paid");
        let mut cheaper = paid.clone();
        cheaper["data"]["object"]["amount_total"] = 5.into();
        assert_eq!(send(&paid, "whsec_another", 0).await, 400);
        assert_eq!(send(&paid, WEBHOOK_SECRET, 6).await, 400);
        assert_eq!(send(&cheaper, WEBHOOK_SECRET, 0).await, 409);
        for (body, status) in [
            (r#"{"type": "checkout.session.comp"#, 400),
            (r#"{"id": "evt_1"}"#, 400),
            (r#"{"type": "checkout.session.completed", "data": {"object": {"id": "cs_1"}}}"#, 400),
            (r#"{"type": "invoice.paid", "data": {"object": {}}}"#, 204),
        ] {
            let sent = send_signed(&site.stack, body.into(), WEBHOOK_SECRET, Timestamp::now());
            assert_eq!(sent.await.unwrap(), status, "{body}");
        }
        assert_eq!(
            send(&event("checkout.session.completed", "unpaid"), WEBHOOK_SECRET, 0).await,
            204
        );
        assert_eq!(service.get("/statement").await["balance"], 0);
        assert_eq!(join_all([(); 4].map(|()| send(&paid, WEBHOOK_SECRET, 0))).await, [204; 4]);
        service.client("production").await;

        let (admin, booking) =
            (site.admin().await, service.path(&format!("/credits/{}", new_id())));
        let book = |amount| {
            admin.put(
                &booking,
                json!({ "source": "in_game", "amount": amount, "reference": "1b ISK" }),
            )
        };
        assert_eq!(statuses(&join_all([book(70), book(70)]).await), [204, 204]);
        book(700).await.refused(409, "booked_otherwise");
        service.credit("correction", -571).await.refused(409, "overdrawn");
        service.credit("invoice", -1).await.blames("amount");
        assert_eq!(service.get("/statement").await["balance"], 570);
        assert!(!json!(site.items().await).to_string().contains(SECRET_KEY));

        let client = service.publish(30).await;
        let (user, _) = client.log_in(&ada, &[]).await;
        for _ in 0..2 {
            client.ask(&user).await.ok();
            site.pass(hours(24)).await;
        }
        assert_eq!(site.admin().await.get(&service.path("/statement")).await.ok()["balance"], 598);
    });
}
