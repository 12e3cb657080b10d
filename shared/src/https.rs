//! What all HTTP clients of a function have in common.

use std::sync::{Arc, OnceLock};
use std::time::Duration;

use rustls::crypto::aws_lc_rs;
use rustls::{ClientConfig, RootCertStore};

/// Lambda freezes a function between requests, so it does not notice when a server closes an idle
/// connection. Some servers do that after five seconds.
const LONGEST_IDLE: Duration = Duration::from_secs(4);

/// The start of every HTTP client. It follows no redirect.
pub fn client_builder() -> reqwest::ClientBuilder {
    reqwest::Client::builder()
        .tls_backend_preconfigured(tls().clone())
        .pool_idle_timeout(LONGEST_IDLE)
        .redirect(reqwest::redirect::Policy::none())
}

/// Parsing the system's root certificates takes over a millisecond, so a process does it once.
fn tls() -> &'static ClientConfig {
    static TLS: OnceLock<ClientConfig> = OnceLock::new();
    TLS.get_or_init(|| {
        let found = rustls_native_certs::load_native_certs();
        for error in &found.errors {
            tracing::warn!(%error, "some root certificates could not be loaded");
        }
        let mut roots = RootCertStore::empty();
        roots.add_parsable_certificates(found.certs);
        ClientConfig::builder_with_provider(Arc::new(aws_lc_rs::default_provider()))
            .with_safe_default_protocol_versions()
            .expect("the default provider supports the default versions")
            .with_root_certificates(roots)
            .with_no_client_auth()
    })
}
