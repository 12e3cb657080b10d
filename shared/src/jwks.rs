//! Verifies signed tokens against their issuer's published keys.

use std::time::{Duration, Instant};

use anyhow::{Context as _, Result, ensure};
use jsonwebtoken::jwk::JwkSet;
use jsonwebtoken::{Algorithm, DecodingKey, Validation};
use serde::de::DeserializeOwned;
use tokio::sync::Mutex;

/// An unknown key id fetches the keys again, but not more often than this.
const REFETCH_PAUSE: Duration = Duration::from_secs(60);

#[derive(Default)]
pub(crate) struct KeyCache(Mutex<Option<(JwkSet, Instant)>>);

pub(crate) struct Expected<'a> {
    pub keys_url: &'a str,
    pub issuers: &'a [&'a str],
    pub audience: &'a str,
}

impl KeyCache {
    pub async fn verify<C: DeserializeOwned>(
        &self,
        http: &reqwest::Client,
        token: &str,
        expected: Expected<'_>,
    ) -> Result<C> {
        let header = jsonwebtoken::decode_header(token)?;
        ensure!(
            matches!(header.alg, Algorithm::RS256 | Algorithm::ES256),
            "the token is signed with {:?}",
            header.alg
        );
        let key_id = header.kid.context("the token names no key")?;
        let key = self.key(http, expected.keys_url, &key_id).await?;

        let mut validation = Validation::new(header.alg);
        validation.set_issuer(expected.issuers);
        validation.set_audience(&[expected.audience]);
        validation.set_required_spec_claims(&["exp", "iss", "aud", "sub"]);
        Ok(jsonwebtoken::decode(token, &key, &validation)?.claims)
    }

    async fn key(&self, http: &reqwest::Client, url: &str, id: &str) -> Result<DecodingKey> {
        let mut cached = self.0.lock().await;
        let usable = cached.as_ref().is_some_and(|(keys, fetched)| {
            keys.find(id).is_some() || fetched.elapsed() < REFETCH_PAUSE
        });
        if !usable {
            let keys = http.get(url).send().await?.error_for_status()?.json().await?;
            *cached = Some((keys, Instant::now()));
        }
        let key = cached.as_ref().and_then(|(keys, _)| keys.find(id));
        Ok(DecodingKey::from_jwk(key.context("the token's key is not published")?)?)
    }
}
