//! Ways to get pilots and accounts into a test.

use futures::{StreamExt, stream};
use muster::demo::seed::enrol;
use muster_shared::game::{CharacterId, OrganisationId};
use muster_shared::model::AccountId;
use serde_json::{Value, json};

use crate::{Browser, PASSWORD, Reply, Site};

/// A member, logged in.
pub struct Pilot {
    pub id: AccountId,
    pub main: CharacterId,
    pub email: String,
    pub browser: Browser,
}

impl std::ops::Deref for Pilot {
    type Target = Browser;

    fn deref(&self) -> &Browser {
        &self.browser
    }
}

impl Site {
    /// One of the alliance's five corporations, by number.
    pub fn corporation(&self, number: usize) -> OrganisationId {
        let world = self.world();
        *world.corporations.keys().filter(|id| !id.is_npc()).nth(number).unwrap()
    }

    /// A character in the alliance's first corporation, with no account.
    pub fn character(&self, name: &str) -> CharacterId {
        let corporation = self.corporation(0);
        self.world().add_pilot(name, corporation)
    }

    pub async fn pilot(&self, name: &str) -> Pilot {
        self.pilot_with(name, self.character(name)).await
    }

    pub async fn pilot_with(&self, name: &str, main: CharacterId) -> Pilot {
        let account = enrol(&self.stack, name, &[main]).await.unwrap();
        let email = account.email.to_string();
        Pilot { id: account.id, main, browser: self.logged_in(&email).await, email }
    }

    /// Members who are not logged in, spread over these corporations.
    pub async fn crowd(&self, count: usize, corporations: &[OrganisationId]) -> Vec<CharacterId> {
        let member = async |number: usize| {
            let name = format!("Crowd {number:04}");
            let id = self.world().add_pilot(&name, corporations[number % corporations.len()]);
            enrol(&self.stack, &name, &[id]).await.unwrap();
            id
        };
        stream::iter(0..count).map(&member).buffered(4).collect().await
    }

    /// A browser whose registration waits for the mailed code.
    pub async fn applicant(&self, character: CharacterId, email: &str) -> Browser {
        let browser = self.browser();
        browser.eve("register", character).await.ok();
        browser.apply(email).await.ok();
        browser
    }

    /// Logs in with the mailed temporary password, and chooses the usual one.
    pub async fn first_login(&self, email: &str) -> Browser {
        let (mail, browser) = (self.last_mail(email).await, self.browser());
        let temporary = mail.lines().find(|line| line.len() == 20 && !line.contains(' ')).unwrap();
        browser.log_in(email, temporary).await.refused(422, "new_password_required");
        let form = json!({ "email": email, "password": temporary, "new_password": PASSWORD });
        browser.post("/api/sessions", form).await.ok();
        self.browser().log_in(email, temporary).await.refused(401, "wrong_credentials");
        browser
    }

    /// The names of all accounts without access.
    pub async fn suspended(&self) -> Vec<String> {
        let members = self.admin().await.all("/api/admin/members?status=suspended").await;
        crate::prelude::column(&members, "name")
    }
}

impl Browser {
    pub async fn apply(&self, email: &str) -> Reply {
        let form = json!({ "email": email, "password": PASSWORD, "time_zone": "Europe/Oslo" });
        self.post("/api/registration", form).await
    }

    pub async fn enter_code(&self, code: &str) -> Reply {
        self.post("/api/registration/code", json!({ "code": code })).await
    }

    /// Why the account has no access, or null.
    pub async fn suspension(&self) -> Value {
        self.me().await["suspension"]["reason"].clone()
    }

    /// The to-do list of the home page, each task as "title: advice".
    pub async fn tasks(&self) -> Vec<String> {
        let home = self.get("/api/home").await.ok();
        assert_eq!(home["unavailable"], json!([]));
        let [titles, advice] =
            ["title", "advice"].map(|field| crate::prelude::column(&home["tasks"], field));
        titles.iter().zip(advice).map(|(title, advice)| format!("{title}: {advice}")).collect()
    }

    pub async fn characters(&self) -> Value {
        self.get("/api/me/characters").await.ok()["items"].clone()
    }

    /// The items of every page of a list, whose path has a query.
    pub async fn all(&self, path: &str) -> Value {
        let (mut items, mut cursor) = (Vec::new(), String::new());
        loop {
            let page = self.get(&format!("{path}{cursor}")).await.ok();
            items.extend(page["items"].as_array().unwrap().clone());
            match page["next"].as_str() {
                Some(next) => cursor = format!("&cursor={next}"),
                None => return items.into(),
            }
        }
    }
}

pub fn code_in(mail: &str) -> String {
    let is_code = |line: &&str| line.len() == 8 && line.bytes().all(|byte| byte.is_ascii_digit());
    mail.lines().find(is_code).unwrap_or_else(|| panic!("no code in {mail}")).to_owned()
}

/// What the page behind the mail's link would post.
pub fn link_in(mail: &str) -> Value {
    let token = mail.lines().find_map(|line| line.split_once("/verify#"));
    json!({ "token": token.unwrap_or_else(|| panic!("no link in {mail}")).1 })
}
