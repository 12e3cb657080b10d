use muster_accounts::promote_to_administrator;
use muster_tests::prelude::*;

const NEW: &str = "new@example.org";

async fn change_email(pilot: &Browser, email: &str) -> Reply {
    pilot.post("/api/me/email", json!({ "email": email, "password": PASSWORD })).await
}

#[test]
fn edits_that_race_both_hold() {
    journey(async |site| {
        let ada = site.pilot("Ada Vane").await;
        let edits = [json!({ "location": "Oslo" }), json!({ "time_zone": "Asia/Tokyo" })];
        assert_eq!(
            statuses(&join_all(edits.map(|edit| ada.patch("/api/me", edit))).await),
            [200, 200]
        );
        let me = ada.me().await;
        assert_eq!([&me["location"], &me["time_zone"]], ["Oslo", "Asia/Tokyo"]);

        assert_eq!(
            ada.patch("/api/me", json!({ "location": " " })).await.ok()["location"],
            Value::Null
        );
        ada.patch("/api/me", json!({ "name": "Someone Else" })).await.blames("name");
        assert_eq!(
            ada.patch("/api/me", json!({ "administrator": true })).await.ok()["administrator"],
            false
        );
    });
}

#[test]
fn a_new_address_holds_only_once_it_is_verified() {
    journey(async |site| {
        let ada = site.pilot("Ada Vane").await;
        ada.post("/api/me/email", json!({ "email": NEW, "password": "a wrong one" }))
            .await
            .blames("password");
        change_email(&ada, &ada.email).await.blames("email");
        let me = change_email(&ada, NEW).await.ok();
        assert_eq!([&me["email"], &me["pending_email"]], [&ada.email, NEW]);
        site.browser().log_in(NEW, PASSWORD).await.refused(401, "wrong_credentials");

        let code = json!({ "code": code_in(&site.last_mail(NEW).await) });
        ada.post("/api/me/email/code", code.clone()).await.ok();
        ada.post("/api/me/email/code", code).await.refused(422, "code_expired");
        assert_eq!(site.logged_in(NEW).await.me().await["id"], json!(ada.id));
        site.browser().log_in(&ada.email, PASSWORD).await.refused(401, "wrong_credentials");
        assert!(site.last_mail(&ada.email).await.contains("now uses new@example.org"));
    });
}

#[test]
fn a_change_of_address_can_be_cancelled_and_cannot_take_a_used_one() {
    journey(async |site| {
        let (ada, bea) = (site.pilot("Ada Vane").await, site.pilot("Bea Holt").await);
        change_email(&ada, NEW).await.ok();
        let cancelled = link_in(&site.last_mail(NEW).await);
        ada.delete("/api/me/email").await.ok();
        ada.post("/api/email-links/confirm", cancelled).await.refused(422, "link_expired");
        ada.post("/api/me/email/mail", Value::Null).await.refused(409, "nothing_to_verify");

        change_email(&ada, &bea.email).await.ok();
        assert!(!site.last_mail(&bea.email).await.contains("/verify#"));

        let mut links = Vec::new();
        for pilot in [&ada, &bea] {
            change_email(pilot, "both@example.org").await.ok();
            links.push(link_in(&site.last_mail("both@example.org").await));
        }
        let replies =
            join_all(links.into_iter().map(|link| ada.post("/api/email-links/confirm", link)))
                .await;
        assert_eq!(statuses(&replies), [204, 409]);
    });
}

#[test]
fn deleting_an_account_frees_its_address_and_characters() {
    journey(async |site| {
        let ada = site.pilot("Ada Vane").await;
        let phone = site.logged_in(&ada.email).await;
        ada.delete("/api/me").await.ok();
        phone.get("/api/me").await.refused(401, "login_ended");
        site.idle().await;
        assert_eq!(site.cognito_users().await, 1);
        let left = serde_json::to_string(&site.items().await).unwrap();
        assert!(!left.contains(&ada.email) && !left.contains(&ada.main.to_string()));

        let browser = site.applicant(ada.main, &ada.email).await;
        browser.enter_code(&code_in(&site.last_mail(&ada.email).await)).await.ok();
    });
}

#[test]
fn the_last_administrator_stays_even_when_two_leave_at_once() {
    journey(async |site| {
        let (admin, ada) = (site.admin().await, site.pilot("Ada Vane").await);
        admin.delete("/api/me").await.refused(409, "last_administrator");
        promote_to_administrator(&site.stack.cx, &ada.email.parse().unwrap()).await.unwrap();
        assert_eq!(
            statuses(&join_all([admin.delete("/api/me"), ada.delete("/api/me")]).await),
            [204, 409]
        );
    });
}
