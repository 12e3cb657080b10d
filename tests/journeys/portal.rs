use muster_tests::portal_fixture;
use muster_tests::prelude::*;

#[test]
fn one_origin_serves_the_portal_and_the_api() {
    journey(async |site| {
        let browser = site.browser();
        let page = browser.get("/admin/members").await;
        assert!(
            page.headers["content-security-policy"]
                .to_str()
                .unwrap()
                .starts_with("default-src 'self'")
        );
        let settings = browser.get("/api/site").await.ok();
        let page = page.ok();
        let element = page.as_str().unwrap().split_once(r#"id="site">"#).unwrap().1;
        let in_page: Value = serde_json::from_str(element.split_once('<').unwrap().0).unwrap();
        assert_eq!(in_page, settings);
        let asset = browser.get("/assets/page.css").await;
        assert_eq!(asset.headers["content-type"], "text/css");
        assert!(asset.headers["cache-control"].to_str().unwrap().contains("immutable"));

        for (accepted, coding, file) in [
            ("gzip, deflate, br", Some("br"), "page.css.br"),
            ("br;q=0, gzip", Some("gzip"), "page.css.gz"),
            ("deflate", None, "page.css"),
        ] {
            let request = browser.request("GET", "/assets/page.css");
            let reply = request.header("accept-encoding", accepted).send().await.unwrap();
            let header = reply.headers().get("content-encoding");
            assert_eq!(header.map(|value| value.to_str().unwrap()), coding);
            let built = std::fs::read(portal_fixture().join("assets").join(file)).unwrap();
            assert_eq!(reply.bytes().await.unwrap(), built);
        }
        browser.get("/assets/gone.js").await.refused(404, "not_found");
        browser.get("/api/nothing").await.refused(404, "not_found");
        browser.put("/api/site", json!({})).await.refused(404, "not_found");
    });
}

#[test]
fn a_body_that_is_no_sound_json_is_refused() {
    journey(async |site| {
        let browser = site.browser();
        let send = |body: String| browser.send(browser.request("POST", "/api/sessions").body(body));
        for body in ["", "[]", "{\"email\":", &format!("{{\"a\":{}", "[".repeat(5000))] {
            send(body.into()).await.refused(400, "malformed_json");
        }
        send(" ".repeat(70_000)).await.refused(413, "too_large");
    });
}
