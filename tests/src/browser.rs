use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use muster_shared::game::CharacterId;
use reqwest::header::{COOKIE, HeaderMap, LOCATION, ORIGIN, SET_COOKIE};
use reqwest::{Client, Method, RequestBuilder};
use serde_json::{Value, json};
use url::Url;

/// A client that keeps cookies and names its origin, as a browser does.
pub struct Browser {
    url: String,
    http: Client,
    jar: Mutex<BTreeMap<String, String>>,
    seen: Arc<Mutex<Seen>>,
}

/// All that the browsers of one test were sent.
#[derive(Default)]
pub struct Seen {
    pub cookies: Vec<String>,
    pub replies: String,
    /// The test makes functions fail on purpose.
    pub expects_failures: bool,
}

#[derive(Debug)]
pub struct Reply {
    pub status: u16,
    pub headers: HeaderMap,
    /// A string if the body is not JSON.
    pub body: Value,
}

impl Browser {
    pub fn new(url: &str, seen: Arc<Mutex<Seen>>) -> Self {
        // The demo speaks plain HTTP. Loading the root certificates would be most of a browser's cost.
        let http = Client::builder().tls_certs_only([]);
        let http = http.no_proxy().redirect(reqwest::redirect::Policy::none());
        Self { url: url.into(), http: http.build().unwrap(), jar: Mutex::default(), seen }
    }

    /// Another browser that holds the same cookies.
    pub fn copy(&self) -> Self {
        let jar = Mutex::new(self.jar.lock().unwrap().clone());
        Self { jar, ..Self::new(&self.url, self.seen.clone()) }
    }

    pub fn cookies(&self) -> Vec<String> {
        self.jar.lock().unwrap().iter().map(|(name, value)| format!("{name}={value}")).collect()
    }

    pub fn keep_cookie(&self, header: &str) {
        let (name, value) = header.split(';').next().unwrap().split_once('=').unwrap();
        self.jar.lock().unwrap().insert(name.into(), value.into());
        self.seen.lock().unwrap().cookies.extend((!value.is_empty()).then(|| value.into()));
    }

    /// A request with this browser's cookies, and no `Origin` yet.
    pub fn request(&self, method: &str, path: &str) -> RequestBuilder {
        let url = Url::parse(&self.url).unwrap().join(path).unwrap();
        let request = self.http.request(Method::from_bytes(method.as_bytes()).unwrap(), url);
        request.header(COOKIE, self.cookies().join("; "))
    }

    pub async fn send(&self, request: RequestBuilder) -> Reply {
        for _ in 0..10 {
            let reply = self.send_once(request.try_clone().unwrap()).await;
            let says_try_again = reply.status >= 500 || reply.body["code"] == "conflict";
            if !(says_try_again && self.seen.lock().unwrap().expects_failures) {
                return reply;
            }
        }
        self.send_once(request).await
    }

    async fn send_once(&self, request: RequestBuilder) -> Reply {
        let response = request.send().await.unwrap();
        let (status, headers) = (response.status().as_u16(), response.headers().clone());
        for cookie in headers.get_all(SET_COOKIE) {
            self.keep_cookie(cookie.to_str().unwrap());
        }
        let text = response.text().await.unwrap();
        self.seen.lock().unwrap().replies += &text;
        Reply { status, headers, body: serde_json::from_str(&text).unwrap_or(Value::String(text)) }
    }

    pub async fn call(&self, method: &str, path: &str, body: Value) -> Reply {
        let request = self.request(method, path).header(ORIGIN, &self.url);
        self.send(if body.is_null() { request } else { request.json(&body) }).await
    }

    pub async fn get(&self, path: &str) -> Reply {
        self.call("GET", path, Value::Null).await
    }

    pub async fn post(&self, path: &str, body: Value) -> Reply {
        self.call("POST", path, body).await
    }

    pub async fn put(&self, path: &str, body: Value) -> Reply {
        self.call("PUT", path, body).await
    }

    pub async fn patch(&self, path: &str, body: Value) -> Reply {
        self.call("PATCH", path, body).await
    }

    pub async fn delete(&self, path: &str) -> Reply {
        self.call("DELETE", path, Value::Null).await
    }

    pub async fn log_in(&self, email: &str, password: &str) -> Reply {
        self.post("/api/sessions", json!({ "email": email, "password": password })).await
    }

    pub async fn me(&self) -> Value {
        self.get("/api/me").await.ok()
    }

    /// Goes to the SSO and picks a character. Gives what the callback page would post.
    pub async fn visit_sso(&self, purpose: &str, character: CharacterId) -> Value {
        let started = self.post("/api/eve/logins", json!({ "purpose": purpose })).await.ok();
        self.authorize(started["url"].as_str().unwrap(), character).await
    }

    pub async fn authorize(&self, url: &str, character: CharacterId) -> Value {
        self.submit(url, &[("character", character)]).await
    }

    /// Posts a stand-in's form. Gives the query of the address that it sends the browser on to.
    pub async fn submit(&self, url: &str, form: &impl serde::Serialize) -> Value {
        let reply = self.send(self.request("POST", url).form(form)).await;
        let callback = Url::parse(reply.headers[LOCATION].to_str().unwrap()).unwrap();
        json!(callback.query_pairs().collect::<BTreeMap<_, _>>())
    }

    /// The whole round trip through the SSO.
    pub async fn eve(&self, purpose: &str, character: CharacterId) -> Reply {
        let path = match purpose {
            "register" => "/api/registration/character",
            "login" => "/api/sessions/eve",
            _ => "/api/me/characters",
        };
        let round_trip = async || self.post(path, self.visit_sso(purpose, character).await).await;
        let mut reply = round_trip().await;
        // A request that failed midway has used its code up, so a person starts over.
        while reply.body["code"] == "eve_login_expired"
            && self.seen.lock().unwrap().expects_failures
        {
            reply = round_trip().await;
        }
        reply
    }
}

impl Reply {
    #[track_caller]
    pub fn ok(self) -> Value {
        assert!(
            matches!(self.status, 200 | 204),
            "expected success, got {} {}",
            self.status,
            self.body
        );
        self.body
    }

    /// Gives the problem document.
    #[track_caller]
    pub fn refused(self, status: u16, code: &str) -> Value {
        assert_eq!(
            (self.status, self.body["code"].as_str()),
            (status, Some(code)),
            "{}",
            self.body
        );
        assert_eq!(self.headers["content-type"], "application/problem+json");
        self.body
    }

    #[track_caller]
    pub fn blames(self, field: &str) -> Value {
        assert_eq!((self.status, self.body["field"].as_str()), (422, Some(field)), "{}", self.body);
        self.body
    }
}
