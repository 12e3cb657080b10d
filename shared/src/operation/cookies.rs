use jiff::SignedDuration;

use super::HttpRequest;
use crate::model::AccountId;
use crate::values::{Digest, Secret};

/// One of Muster's cookies. All are `HttpOnly` and `SameSite`.
#[derive(Clone, Copy)]
pub struct Cookie {
    pub name: &'static str,
    pub lifetime: SignedDuration,
}

pub struct SetCookie {
    cookie: Cookie,
    value: Secret,
}

/// The cookies that came with a request.
#[derive(Clone)]
pub struct Cookies(Vec<(String, Secret)>);

impl Cookie {
    pub fn set(self, value: Secret) -> SetCookie {
        SetCookie { cookie: self, value }
    }

    pub fn clear(self) -> SetCookie {
        Self { lifetime: SignedDuration::ZERO, ..self }.set(Secret::new(""))
    }
}

impl SetCookie {
    pub(super) fn header(&self, secure: bool) -> String {
        cookie::Cookie::build((self.cookie.name, self.value.expose()))
            .path("/")
            .http_only(true)
            // Lax, not Strict: members arrive by links in mails and texts, and from the game's SSO.
            .same_site(cookie::SameSite::Lax)
            .secure(secure)
            .max_age(cookie::time::Duration::seconds(self.cookie.lifetime.as_secs()))
            .to_string()
    }
}

impl Cookies {
    pub fn of(request: &HttpRequest) -> Self {
        let headers = request.headers().get_all(http::header::COOKIE).iter();
        let cookies = headers
            .flat_map(|header| {
                cookie::Cookie::split_parse(String::from_utf8_lossy(header.as_ref()))
            })
            .flatten()
            .map(|cookie| (cookie.name().to_owned(), Secret::new(cookie.value())));
        Self(cookies.collect())
    }

    pub fn get(&self, cookie: Cookie) -> Option<&Secret> {
        self.0.iter().find(|(name, _)| name == cookie.name).map(|(_, value)| value)
    }

    /// The owner and digest of a cookie that holds a token from [`AccountId::new_token`].
    pub fn token(&self, cookie: Cookie) -> Option<(AccountId, Digest)> {
        let token = self.get(cookie)?;
        Some((AccountId::of_token(token)?, token.digest()))
    }
}
