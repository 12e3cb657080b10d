use muster_tests::prelude::*;

async fn give(pilot: &Browser, number: &str) -> Reply {
    pilot.post("/api/me/phone", json!({ "number": number, "country": "US" })).await
}

async fn notices(pilot: &Browser) -> Value {
    pilot.get("/api/me/notices").await.ok()
}

#[test]
fn a_number_given_at_registration_gets_its_code_once_the_address_is_verified() {
    journey(async |site| {
        let browser = site.browser();
        browser.eve("register", site.character("Ada Vane")).await.ok();
        let mut form = json!({ "email": "ada@example.org", "password": PASSWORD, "time_zone": "UTC", "batspam": true });
        browser.post("/api/registration", form.clone()).await.blames("phone.number");
        form["phone"] = json!({ "number": "(202) 555-0100", "country": "US" });
        browser.post("/api/registration", form).await.ok();
        assert!(site.texts(&number(0)).await.is_empty());

        browser.enter_code(&code_in(&site.last_mail("ada@example.org").await)).await.ok();
        let ada = site.logged_in("ada@example.org").await;
        ada.post("/api/me/phone/code", json!({ "code": "wrong" })).await.refused(422, "wrong_code");
        ada.post("/api/me/phone/code", site.texted_code(&number(0)).await).await.ok();
        ada.post("/api/me/phone/code", site.texted_code(&number(0)).await)
            .await
            .refused(422, "code_expired");
        assert_eq!(notices(&ada).await["phone"], "+1 •••••• 00");

        let admin = site.admin().await;
        assert_eq!(admin.all("/api/admin/members?search=ada").await[0]["phone"], "+1 •••••• 00");
        assert_eq!(
            column(&admin.all("/api/admin/events?search=agreed").await, "actor"),
            ["Ada Vane"]
        );
    });
}

#[test]
fn a_number_has_one_account_however_it_is_typed_also_in_a_race() {
    journey(async |site| {
        let pilots = [site.pilot("Ada Vane").await, site.pilot("Bea Holt").await];
        assert_eq!(notices(&pilots[0]).await["batspam_consent"], Value::Null);
        let mut codes = Vec::new();
        for (pilot, typed) in pilots.iter().zip(["001-202-555-0107", "202 555 0107"]) {
            give(pilot, typed).await.ok();
            codes.push(site.texted_code(&number(7)).await);
        }
        let confirm = |at: usize| pilots[at].post("/api/me/phone/code", codes[at].clone());
        let replies = join_all([confirm(0), confirm(1)]).await;
        assert_eq!(statuses(&replies), [204, 409]);

        let winner = usize::from(replies[1].status == 204);
        pilots[winner].delete("/api/me/phone").await.ok();
        confirm(1 - winner).await.ok();
    });
}

#[test]
fn pumping_meets_the_allow_list_and_the_caps() {
    journey(async |site| {
        let (ada, bea) = (site.pilot("Ada Vane").await, site.pilot("Bea Holt").await);
        give(&ada, "+1 876 210 1234").await.refused(422, "country_not_allowed");
        give(&ada, "12").await.blames("number");
        for index in 0..4 {
            give(&ada, &number(index)).await.ok();
        }
        give(&ada, &number(4)).await.refused(429, "too_often");

        site.idle().await;
        site.set_sms(json!({ "daily_texts_per_person": 1 })).await.ok();
        give(&bea, &number(3)).await.ok();
        assert_eq!(site.texts(&number(3)).await.len(), 1);
        assert_eq!(
            notices(&bea).await["code_trouble"],
            "This number has had all its texts for today."
        );

        site.set_sms(json!({ "daily_texts_per_person": 20, "daily_texts": 1 })).await.ok();
        give(&bea, &number(9)).await.ok();
        assert!(site.texts(&number(9)).await.is_empty());
        assert!(notices(&bea).await["code_trouble"].as_str().unwrap().contains("today's cap"));
        site.set_sms(json!({ "countries": [{ "code": "ZZ", "price_mills": 1 }] }))
            .await
            .blames("countries[0].code");
    });
}

#[test]
fn a_mailed_ping_has_one_click_unsubscribe_and_account_mail_has_none() {
    journey(async |site| {
        let fc = site.leader("Ada Vane", 0, "general-fc").await;
        fc.put("/api/me/notices", json!({ "batspam": false, "pings_by_mail": true })).await.ok();
        let ping = || {
            fc.ping_and_wait(site, json!({ "audience": "alliance", "text": "Form up <b>now</b>" }))
        };
        ping().await;
        let mail = site.mails(&fc.email).await.remove(0);
        assert!(mail.body.starts_with(&fc.inbox().await[0]) && mail.body.contains("/unsubscribe#"));

        let (provider, url) = (site.browser(), mail.unsubscribe.unwrap());
        assert!(
            provider.get(&url).await.headers["location"]
                .to_str()
                .unwrap()
                .starts_with("/unsubscribe#")
        );
        assert_eq!(notices(&fc).await["pings_by_mail"], true);
        provider.post(&format!("{url}x"), Value::Null).await.refused(404, "not_found");
        provider
            .send(provider.request("POST", &url).form(&[("List-Unsubscribe", "One-Click")]))
            .await
            .ok();
        ping().await;

        site.world().revoke(fc.main);
        site.check().await;
        let mails = site.mails(&fc.email).await;
        assert_eq!(
            Vec::from_iter(mails.iter().map(|mail| mail.unsubscribe.is_some())),
            [true, false]
        );
    });
}

#[test]
fn a_bounce_or_a_complaint_stops_further_mail() {
    journey(async |site| {
        let fc = site.leader("Ada Vane", 0, "general-fc").await;
        fc.put("/api/me/notices", json!({ "batspam": false, "pings_by_mail": true })).await.ok();
        for cause in ["bounce", "complaint"] {
            let email = format!("{cause}@simulator.amazonses.com");
            fc.post("/api/me/email", json!({ "email": email, "password": PASSWORD })).await.ok();
            fc.post(
                "/api/me/email/code",
                json!({ "code": code_in(&site.last_mail(&email).await) }),
            )
            .await
            .ok();
            assert_eq!(notices(&fc).await["mail_blocked"], cause);
            assert!(fc.tasks().await[0].starts_with("We have stopped emailing you"));

            let ping =
                || fc.ping_and_wait(site, json!({ "audience": "alliance", "text": "Form up" }));
            ping().await;
            assert_eq!(site.mails(&email).await.len(), 1);
            fc.delete("/api/me/mail-block").await.ok();
            ping().await;
            assert_eq!(site.mails(&email).await.len(), 2);
        }
    });
}
