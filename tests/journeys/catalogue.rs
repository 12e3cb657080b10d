//! Tests that are generated from the catalogue, and so cover an operation from the day it is listed.

use std::collections::BTreeSet;

use muster_functions::operations;
use muster_shared::config::Module;
use muster_shared::operation::{Route, Rule, Trigger};
use muster_tests::prelude::*;

fn endpoints() -> impl Iterator<Item = (&'static str, Route, Rule)> {
    operations(&Module::all()).filter_map(|operation| match operation.trigger {
        Trigger::Http { route, rule, .. } => Some((operation.name, route, rule)),
        _ => None,
    })
}

#[test]
fn no_operation_answers_a_caller_that_its_rule_excludes() {
    journey(async |site| {
        let (member, leaver) = (site.pilot("Ada Vane").await, site.pilot("Bea Holt").await);
        muster_accounts::promote_to_administrator(&site.stack.cx, &leaver.email.parse().unwrap())
            .await
            .unwrap();
        site.world().move_pilot(leaver.main, NPC_CORPORATION);
        site.check().await;
        let registrant = site.applicant(site.character("Cy Ames"), "cy@example.org").await;
        let logged_out = site.logged_in(&member.email).await;
        logged_out.copy().delete("/api/sessions/current").await.ok();

        let callers: [(&str, &Browser, &[Rule]); 5] = [
            ("a visitor", &site.browser(), &[]),
            ("an ended login", &logged_out, &[]),
            ("a registrant", &registrant, &[Rule::Registrant]),
            ("a suspended administrator", &leaver, &[Rule::LoggedIn]),
            ("a member", &member, &[Rule::LoggedIn, Rule::Member]),
        ];
        let attempts = async {
            for (name, route, rule) in endpoints().filter(|(.., rule)| *rule != Rule::Anyone) {
                for (who, browser, meets) in
                    callers.iter().filter(|(.., meets)| !meets.contains(&rule))
                {
                    let has_login = meets.contains(&Rule::LoggedIn) && rule != Rule::Registrant;
                    let reply = browser
                        .call(route.method, &route.path.replace(['{', '}'], ""), json!({}))
                        .await;
                    assert_eq!(reply.status, if has_login { 403 } else { 401 }, "{name} for {who}");
                }
            }
        };
        assert!(site.calls_during(attempts).await.iter().all(|call| !call.is_write()));
    });
}

/// A reviewed list: an operation that is open to all, or to the suspended, must be meant to be.
#[test]
fn only_these_operations_are_open_to_people_without_access() {
    let with = |wanted| {
        endpoints()
            .filter(move |(.., rule)| *rule == wanted)
            .map(|(name, ..)| name)
            .collect::<Vec<_>>()
    };
    let public = [
        "get-openapi",
        "get-site",
        "serve-portal",
        "get-registration",
        "register",
        "resume-registration",
        "inspect-email-link",
        "confirm-email-link",
        "log-in",
        "start-eve-login",
        "register-character",
        "log-in-with-eve",
    ];
    assert_eq!(with(Rule::Anyone), public);
    let repair = [
        "log-out",
        "get-me",
        "delete-account",
        "list-characters",
        "add-character",
        "remove-character",
        "choose-main",
        "request-recheck",
    ];
    assert_eq!(with(Rule::LoggedIn), repair);
}

#[test]
fn a_role_reaches_only_the_kinds_of_item_that_its_operation_declares() {
    journey(async |site| {
        site.admin().await.me().await;
        let table = |partition| site.read_as("get-me", partition);
        assert_eq!(table("ACCOUNT#anyone").await, None);
        assert_eq!(table("TOKEN#anyone").await.as_deref(), Some("AccessDeniedException"));
    });
}

/// Every operation succeeds once, in its own role. A new one fails this until the tour calls it.
#[test]
fn every_operation_runs_through_the_deployed_stack() {
    journey(async |site| {
        tour_accounts(site).await;
        tour_membership(site).await;
        let admin = site.admin().await;
        for path in
            ["/", "/api/site", "/api/openapi.json", "/api/admin/members", "/api/admin/events"]
        {
            admin.get(path).await.ok();
        }

        let calls = site.calls().await;
        let ran: BTreeSet<_> = calls.iter().map(|call| call.operation()).collect();
        let missed: Vec<_> = operations(&Module::all())
            .map(|op| op.name)
            .filter(|name| !ran.contains(name))
            .collect();
        assert!(missed.is_empty(), "add these to the tour: {missed:?}");
    });
}

async fn tour_accounts(site: &Site) {
    let (old, new) = ("ada@example.org", "new@example.org");
    let ada = site.applicant(site.character("Ada Vane"), old).await;
    ada.post("/api/registration/resume", json!({ "email": old, "password": PASSWORD })).await.ok();
    ada.get("/api/registration").await.ok();
    site.pass(minutes(1)).await;
    ada.post("/api/registration/mail", Value::Null).await.ok();
    ada.enter_code(&code_in(&site.last_mail(old).await)).await.ok();
    ada.log_in(old, PASSWORD).await.ok();
    ada.patch("/api/me", json!({ "location": "Oslo" })).await.ok();

    let change = |email| ada.post("/api/me/email", json!({ "email": email, "password": PASSWORD }));
    change(new).await.ok();
    site.pass(minutes(1)).await;
    ada.post("/api/me/email/mail", Value::Null).await.ok();
    ada.post("/api/me/email/code", json!({ "code": code_in(&site.last_mail(new).await) }))
        .await
        .ok();
    site.pass(hours(1)).await;
    change(old).await.ok();
    let link = link_in(&site.last_mail(old).await);
    ada.post("/api/email-links/inspect", link.clone()).await.ok();
    ada.post("/api/email-links/confirm", link).await.ok();
    change(new).await.ok();
    ada.delete("/api/me/email").await.ok();
    assert_eq!(ada.me().await["email"], old);

    site.logged_in(old).await.delete("/api/sessions/current").await.ok();
    ada.delete("/api/me").await.ok();
    site.fire("sweep-registrations").await;
}

async fn tour_membership(site: &Site) {
    let (admin, bea, alt) =
        (site.admin().await, site.pilot("Bea Holt").await, site.character("Bea Alt"));
    bea.eve("link", alt).await.ok();
    bea.eve("login", alt).await.ok();
    bea.put("/api/me/main", json!({ "character_id": alt })).await.ok();
    bea.delete(&format!("/api/me/characters/{}", bea.main)).await.ok();
    bea.post("/api/me/recheck", Value::Null).await.ok();
    assert_eq!(column(&bea.characters().await, "name"), ["Bea Alt"]);

    let checks = admin.get("/api/admin/membership").await.ok()["checks"].clone();
    let settings = json!({ "alliance": "Lantern Compact", "corporations": ["Quiet Freight"], "checks": checks });
    admin.put("/api/admin/membership", settings).await.ok();
    for id in site.crowd(3, &[site.corporation(0)]).await {
        site.world().revoke(id);
    }
    site.check().await;
    let through = admin.get("/api/admin/health").await.ok()["hold"]["through"].clone();
    admin.post("/api/admin/health/retry", Value::Null).await.ok();
    admin.post("/api/admin/health/approval", json!({ "through": through })).await.ok();
    site.fire("watch-checks").await;
}
