//! Calls every operation once, with success.

mod library;
mod life;
mod services;

use crate::prelude::*;

pub async fn tour(site: &Site) {
    tour_accounts(site).await;
    tour_roles(site).await;
    tour_notices_and_pings(site).await;
    life::tour(site).await;
    services::tour(site).await;
    library::tour(site).await;
    tour_membership(site).await;
    let admin = site.admin().await;
    for path in ["/", "/api/site", "/api/openapi.json", "/api/admin/members", "/api/admin/events"] {
        admin.get(path).await.ok();
    }
    for page in ["/api/home?setup=true", "/api/me/overview", "/api/admin/overview"] {
        admin.get(page).await.ok();
    }
    for (method, rest) in
        [("GET", ""), ("GET", "/run-check"), ("POST", "/run-check/retry"), ("DELETE", "/run-check")]
    {
        admin.call(method, &format!("/api/admin/dead-letters{rest}"), Value::Null).await.ok();
    }
    site.fire("watch-dead-letters").await;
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

async fn tour_roles(site: &Site) {
    let (admin, cy) = (site.admin().await, site.pilot("Cy Ames").await);
    let role = admin.post("/api/roles", json!({ "name": "Scout" })).await.ok()["role"].clone();
    let role = role.as_str().unwrap();
    admin.grant(cy.id, role).await.ok();
    assert_eq!(column(&cy.roles().await, "name"), ["Scout"]);
    admin.revoke(cy.id, role).await.ok();
    admin.delete(&format!("/api/roles/{role}")).await.ok();

    let division =
        admin.post("/api/divisions", json!({ "name": "Mining", "open": true })).await.ok();
    let division = format!("/api/divisions/{}", division["id"].as_str().unwrap());
    cy.put(&format!("{division}/members/{}", cy.id), Value::Null).await.ok();
    for path in
        ["/api/roles", "/api/people", "/api/divisions", &format!("{division}/members?seat=member")]
    {
        admin.get(path).await.ok();
    }
    cy.delete(&format!("{division}/members/{}", cy.id)).await.ok();
    admin.delete(&division).await.ok();
}

async fn tour_notices_and_pings(site: &Site) {
    let fc = site.leader("Fay Commander", 0, "head-fc").await;
    site.set_sms(json!({ "monthly_budget_usd": 5 })).await.ok();
    fc.post("/api/me/phone", json!({ "number": number(0) })).await.ok();
    site.pass(minutes(1)).await;
    fc.post("/api/me/phone/text", Value::Null).await.ok();
    fc.post("/api/me/phone/code", site.texted_code(&number(0)).await).await.ok();
    fc.put("/api/me/notices", json!({ "batspam": true, "pings_by_mail": true })).await.ok();
    let webhook = "https://discord.com/api/webhooks/1/token";
    fc.post(
        "/api/channels",
        json!({ "name": "#pings", "audience": "alliance", "webhook": webhook }),
    )
    .await
    .ok();

    fc.post("/api/ping-templates", json!({ "name": "Mine", "text": "Form up" })).await.ok();
    let template = fc.get("/api/ping-options").await.ok()["templates"][0].clone();
    fc.delete(&format!("/api/ping-templates/{}", template["id"].as_str().unwrap())).await.ok();
    let draft = json!({ "audience": "alliance", "text": template["text"], "discord": true });
    fc.post("/api/pings/preview", draft.clone()).await.ok();
    assert_eq!(fc.ping_and_wait(site, draft).await["accepted"], 1);
    fc.post("/api/traces", json!({ "text": fc.inbox().await[0] })).await.ok();

    let unsubscribe = site.mails(&fc.email).await.remove(0).unsubscribe.unwrap();
    assert_eq!(fc.get(&unsubscribe).await.status, 303);
    fc.post(&unsubscribe, Value::Null).await.ok();
    fc.post(
        "/api/me/email",
        json!({ "email": "bounce@simulator.amazonses.com", "password": PASSWORD }),
    )
    .await
    .ok();
    for path in ["/api/pings", "/api/me/notices", "/api/phone-countries"] {
        fc.get(path).await.ok();
    }
    let channel = fc.get("/api/channels").await.ok()["items"][0]["id"].clone();
    for path in [
        &format!("/api/channels/{}", channel.as_str().unwrap()),
        "/api/me/phone",
        "/api/me/mail-block",
    ] {
        fc.delete(path).await.ok();
    }
    fc.delete("/api/me").await.ok();
    site.idle().await;
    assert!(!json!(site.items().await).to_string().contains("TEMPLATES#"));
}
