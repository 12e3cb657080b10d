use std::sync::OnceLock;
use std::time::Duration;

use anyhow::Context as _;
use aws_config::timeout::TimeoutConfig;
use aws_config::{BehaviorVersion, ConfigLoader, SdkConfig};
use jiff::Timestamp;
use tokio::sync::OnceCell;

use crate::aws::{Mailer, Passwords, Queues, Texts, Vault};
use crate::config::{Config, Setting};
use crate::game::{Esi, Sso};
use crate::model::TokenKey;
use crate::store::Store;
use crate::{Result, https};

/// Well below the shortest time limit of a function, so that a slow service gives a clean error.
const CALL_TIMEOUT: Duration = Duration::from_secs(8);

/// An operation's way to the outside. It builds each client at its first use.
pub struct Context {
    config: Config,
    aws: SdkConfig,
    http: OnceLock<reqwest::Client>,
    store: OnceLock<Store>,
    passwords: OnceLock<Passwords>,
    mailer: OnceLock<Mailer>,
    queues: OnceLock<Queues>,
    kms: OnceLock<aws_sdk_kms::Client>,
    texts: OnceLock<Texts>,
    sso: OnceLock<Sso>,
    token_key: OnceCell<TokenKey>,
}

impl Context {
    pub fn new(config: Config, aws: SdkConfig) -> Self {
        Self {
            config,
            aws,
            http: OnceLock::new(),
            store: OnceLock::new(),
            passwords: OnceLock::new(),
            mailer: OnceLock::new(),
            queues: OnceLock::new(),
            kms: OnceLock::new(),
            texts: OnceLock::new(),
            sso: OnceLock::new(),
            token_key: OnceCell::new(),
        }
    }

    /// The SDK's usual sources of region and credentials, with a time limit on every call.
    pub fn aws_defaults() -> ConfigLoader {
        let timeouts = TimeoutConfig::builder().operation_timeout(CALL_TIMEOUT).build();
        aws_config::defaults(BehaviorVersion::latest()).timeout_config(timeouts)
    }

    pub fn config(&self) -> &Config {
        &self.config
    }

    pub fn now(&self) -> Timestamp {
        Timestamp::now()
    }

    pub fn store(&self) -> Result<&Store> {
        once(&self.store, || Ok(Store::new(&self.aws, self.config.get(Setting::Table)?)))
    }

    pub fn passwords(&self) -> Result<&Passwords> {
        once(&self.passwords, || Passwords::new(&self.aws, &self.config))
    }

    pub fn mailer(&self) -> Result<&Mailer> {
        once(&self.mailer, || Ok(Mailer::new(&self.aws, &self.config, self.store()?.clone())))
    }

    pub fn queues(&self) -> Result<&Queues> {
        once(&self.queues, || Ok(Queues::new(&self.aws, self.config.get(Setting::QueuePrefix)?)))
    }

    /// The KMS key that this setting names.
    pub fn vault(&self, key: Setting) -> Result<Vault> {
        let client = self.kms.get_or_init(|| aws_sdk_kms::Client::new(&self.aws));
        Ok(Vault::new(client.clone(), self.config.get(key)?))
    }

    pub fn texts(&self) -> &Texts {
        self.texts.get_or_init(|| Texts::new(&self.aws))
    }

    pub fn sso(&self) -> Result<&Sso> {
        once(&self.sso, || Sso::new(self))
    }

    pub(crate) async fn token_key(&self) -> Result<&TokenKey> {
        self.token_key.get_or_try_init(|| TokenKey::load(self)).await
    }

    pub fn esi(&self) -> Result<Esi> {
        Esi::new(self)
    }

    /// Where a browser reaches the library's bucket, if there is one.
    pub fn files_origin(&self) -> Option<String> {
        let bucket = self.config.get(Setting::FilesBucket).ok()?;
        let own = format!("https://{bucket}.s3.{}.amazonaws.com", self.aws.region()?);
        Some(self.aws.endpoint_url().map_or(own, Into::into))
    }

    pub fn aws(&self) -> &SdkConfig {
        &self.aws
    }

    /// For outside services. It follows no redirect.
    pub fn http(&self) -> Result<&reqwest::Client> {
        once(&self.http, || {
            // The game asks every client for a contact address.
            let contact = self.config.get(Setting::MailFrom)?;
            let client = https::client_builder()
                .user_agent(format!("Muster/{} ({contact})", env!("CARGO_PKG_VERSION")))
                .timeout(CALL_TIMEOUT);
            Ok(client.build().context("building the HTTP client")?)
        })
    }
}

fn once<T>(cell: &OnceLock<T>, build: impl FnOnce() -> Result<T>) -> Result<&T> {
    if let Some(built) = cell.get() {
        return Ok(built);
    }
    let built = build()?;
    Ok(cell.get_or_init(|| built))
}
