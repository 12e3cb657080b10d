use muster_tests::prelude::*;

const ADA: &str = "ada@example.org";

#[test]
fn a_pilot_registers_and_nothing_works_before_the_code() {
    journey(async |site| {
        let (browser, ada) = (site.browser(), site.character("Ada Vane"));
        browser.apply(ADA).await.refused(409, "character_required");
        browser.eve("register", ada).await.ok();
        assert_eq!(browser.get("/api/registration").await.ok()["name"], "Ada Vane");
        assert_eq!(browser.apply(" Ada@Example.ORG ").await.ok()["email"], ADA);

        browser.log_in(ADA, PASSWORD).await.refused(401, "wrong_credentials");
        browser.eve("login", ada).await.refused(401, "unknown_character");
        browser.get("/api/me").await.refused(401, "not_logged_in");

        let (mail, stale) = (site.last_mail(ADA).await, browser.copy());
        browser.enter_code(&code_in(&mail)).await.ok();
        let me = browser.log_in("ADA@example.org ", PASSWORD).await.ok();
        assert_eq!(
            [&me["name"], &me["tag"], &me["time_zone"]],
            ["Ada Vane", "EMBR", "Europe/Oslo"]
        );

        stale.enter_code(&code_in(&mail)).await.refused(401, "no_registration");
        stale.post("/api/email-links/confirm", link_in(&mail)).await.refused(422, "link_expired");
        assert_eq!(site.mails(ADA).await.len(), 1);
    });
}

#[test]
fn fetching_the_link_uses_nothing_up() {
    journey(async |site| {
        site.applicant(site.character("Ada Vane"), ADA).await;
        let (mail, elsewhere) = (site.last_mail(ADA).await, site.browser());
        elsewhere.get(mail.lines().find(|line| line.starts_with("http")).unwrap()).await.ok();
        let link = elsewhere.post("/api/email-links/inspect", link_in(&mail)).await.ok();
        assert_eq!(link, json!({ "purpose": "registration", "email": ADA, "name": "Ada Vane" }));
        elsewhere.log_in(ADA, PASSWORD).await.refused(401, "wrong_credentials");

        let confirm = || elsewhere.post("/api/email-links/confirm", link_in(&mail));
        let replies = join_all([confirm(), confirm(), confirm()]).await;
        assert_eq!(replies.iter().filter(|reply| reply.status == 204).count(), 1);
        elsewhere.log_in(ADA, PASSWORD).await.ok();
    });
}

#[test]
fn a_refusal_says_why() {
    journey(async |site| {
        let (browser, member) = (site.browser(), site.pilot("Ada Vane").await);
        let outsider = site.world().add_pilot("Otto Rook", NPC_CORPORATION);
        let problem = browser.eve("register", outsider).await.refused(422, "not_in_alliance");
        let detail = problem["detail"].as_str().unwrap();
        assert!(detail.contains("Frontier Flight School") && detail.contains("Lantern Compact"));
        browser.eve("register", member.main).await.refused(409, "character_taken");

        let bea = site.character("Bea Holt");
        let callback = browser.visit_sso("register", bea).await;
        site.world().trouble = Trouble::Outage;
        browser
            .post("/api/registration/character", callback)
            .await
            .refused(503, "game_unavailable");
        site.world().trouble = Trouble::None;

        browser.eve("register", bea).await.ok();
        for (field, value) in [
            ("email", json!("bea@example.org\r\nBcc: x@example.org")),
            ("email", json!(7)),
            ("password", json!("short")),
            ("password", json!(" a leading space")),
            ("time_zone", json!("Mars/Olympus")),
            ("location", json!("x".repeat(81))),
        ] {
            let mut form =
                json!({ "email": "bea@example.org", "password": PASSWORD, "time_zone": "UTC" });
            form[field] = value;
            browser.post("/api/registration", form).await.blames(field);
        }
        browser.post("/api/registration", json!({})).await.blames("email");
        browser.apply("bea@example.org").await.ok();
    });
}

#[test]
fn codes_allow_few_tries_expire_and_are_sent_again_at_a_limited_rate() {
    journey(async |site| {
        let browser = site.applicant(site.character("Ada Vane"), ADA).await;
        let resend = || browser.post("/api/registration/mail", Value::Null);
        let first = site.last_mail(ADA).await;

        let guesses = join_all((0..8).map(|_| browser.enter_code("wrong"))).await;
        assert_eq!(guesses.iter().filter(|reply| reply.body["code"] == "wrong_code").count(), 5);
        browser.enter_code(&code_in(&first)).await.refused(422, "too_many_tries");
        assert!(resend().await.refused(429, "too_often")["retry_after"].as_i64() > Some(0));

        for _ in 0..4 {
            site.pass(minutes(2)).await;
            resend().await.ok();
        }
        site.pass(minutes(2)).await;
        resend().await.refused(429, "too_often");
        browser.enter_code(&code_in(&first)).await.refused(422, "wrong_code");
        browser
            .post("/api/email-links/confirm", link_in(&first))
            .await
            .refused(422, "link_expired");

        let last = site.last_mail(ADA).await;
        site.pass(hours(1)).await;
        browser.enter_code(&code_in(&last)).await.refused(422, "code_expired");
        browser.post("/api/email-links/confirm", link_in(&last)).await.refused(422, "link_expired");
        resend().await.ok();
        browser.enter_code(&code_in(&site.last_mail(ADA).await)).await.ok();
    });
}

#[test]
fn replies_do_not_reveal_whether_an_address_is_registered() {
    journey(async |site| {
        let taken = site.pilot("Ada Vane").await.email;
        let mut seen = Vec::new();
        for email in [taken.as_str(), "free@example.org"] {
            let browser = site.browser();
            let login = browser.log_in(email, "not the password").await;
            browser.eve("register", site.character("Eve Marsh")).await.ok();
            let applied = browser.apply(email).await;
            site.idle().await;
            let guessed = browser.enter_code("00000000").await;
            let resume = json!({ "email": email, "password": PASSWORD });
            let resumed = browser.post("/api/registration/resume", resume).await;
            let replies = [login, applied, guessed, resumed];
            seen.push(
                replies.map(|reply| (reply.status, reply.body.to_string().replace(email, ""))),
            );
        }
        assert_eq!(seen[0], seen[1]);
        assert_eq!(site.subjects(&taken).await, ["You already have an account at Lantern Compact"]);
    });
}

#[test]
fn an_unfinished_registration_is_resumed_and_squats_on_nothing() {
    journey(async |site| {
        let squatter = site.applicant(site.character("Eve Marsh"), ADA).await;
        let squatters_mail = site.last_mail(ADA).await;
        let first = site.applicant(site.character("Ada Vane"), ADA).await;

        let second = site.browser();
        let resume = |password| {
            second.post("/api/registration/resume", json!({ "email": ADA, "password": password }))
        };
        resume("not the password").await.refused(404, "not_found");
        assert_eq!(resume(PASSWORD).await.ok()["name"], "Ada Vane");
        assert_eq!(first.get("/api/registration").await.ok()["name"], Value::Null);
        second.enter_code(&code_in(&site.last_mail(ADA).await)).await.ok();

        squatter.enter_code(&code_in(&squatters_mail)).await.refused(409, "email_taken");
        assert_eq!(site.logged_in(ADA).await.me().await["name"], "Ada Vane");
    });
}

#[test]
fn a_code_for_one_address_never_verifies_a_corrected_one() {
    journey(async |site| {
        let browser = site.applicant(site.character("Eve Marsh"), "eve@example.org").await;
        let own = site.last_mail("eve@example.org").await;
        browser.apply(ADA).await.ok();
        site.idle().await;
        browser.enter_code(&code_in(&own)).await.refused(422, "wrong_code");
        browser.post("/api/email-links/confirm", link_in(&own)).await.refused(422, "link_expired");
    });
}

#[test]
fn races_leave_one_account_for_an_address_and_one_for_a_character() {
    journey(async |site| {
        let shared = site.character("Shared Pilot");
        let one_address = (0..4).map(|n| (site.character(&format!("Pilot {n}")), ADA.to_owned()));
        let one_character = (0..4).map(|n| (shared, format!("pilot{n}@example.org")));
        for (rivals, code) in [
            (Vec::from_iter(one_address), "email_taken"),
            (Vec::from_iter(one_character), "character_taken"),
        ] {
            let mut ready = Vec::new();
            for (character, email) in rivals {
                let browser = site.applicant(character, &email).await;
                ready.push((browser, code_in(&site.last_mail(&email).await)));
            }
            let replies =
                join_all(ready.iter().map(|(browser, code)| browser.enter_code(code))).await;
            assert_eq!(statuses(&replies), [204, 409, 409, 409]);
            assert_eq!(replies.iter().filter(|reply| reply.body["code"] == code).count(), 3);
        }
    });
}

#[test]
fn a_pilot_who_leaves_before_verifying_is_refused() {
    journey(async |site| {
        let ada = site.character("Ada Vane");
        let browser = site.applicant(ada, ADA).await;
        site.world().move_pilot(ada, NPC_CORPORATION);
        site.world().expire_caches();
        site.pass(hours(30)).await;
        browser.post("/api/registration/mail", Value::Null).await.ok();
        browser
            .enter_code(&code_in(&site.last_mail(ADA).await))
            .await
            .refused(422, "not_in_alliance");
    });
}

#[test]
fn an_abandoned_registration_is_erased_with_its_password() {
    journey(async |site| {
        let browser = site.applicant(site.character("Ada Vane"), ADA).await;
        site.fire("sweep-registrations").await;
        assert_eq!(site.cognito_users().await, 2);
        site.pass(hours(7 * 24)).await;
        browser.enter_code("00000000").await.refused(401, "no_registration");
        site.fire("sweep-registrations").await;
        assert_eq!(site.cognito_users().await, 1);
    });
}

#[test]
fn without_the_alliance_a_person_gives_a_name() {
    journey_with(&[], async |site| {
        let browser = site.browser();
        browser.apply(ADA).await.blames("name");
        let form = json!({
            "email": ADA, "password": "a phrase with späces", "time_zone": "utc",
            "name": " Åda <b>Vane</b> ", "location": "Oslo",
        });
        browser.post("/api/registration", form).await.ok();
        let mail = site.last_mail(ADA).await;
        assert!(mail.contains("\"Åda <b>Vane</b>\""), "{mail}");
        browser.enter_code(&code_in(&mail)).await.ok();
        let me = browser.log_in(ADA, "a phrase with späces").await.ok();
        assert_eq!(
            [&me["name"], &me["location"], &me["time_zone"]],
            ["Åda <b>Vane</b>", "Oslo", "UTC"]
        );
        assert_eq!(browser.patch("/api/me", json!({ "name": "Ada" })).await.ok()["name"], "Ada");

        browser.get("/api/me/characters").await.refused(404, "not_found");
        assert_eq!(browser.get("/api/site").await.ok()["modules"], json!([]));
        assert!(!browser.get("/api/openapi.json").await.ok()["paths"].to_string().contains("EVE"));
    });
}
