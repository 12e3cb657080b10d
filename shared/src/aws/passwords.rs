use anyhow::{Context as _, anyhow};
use aws_config::SdkConfig;
use aws_sdk_cognitoidentityprovider::error::ProvideErrorMetadata;
use aws_sdk_cognitoidentityprovider::types::{
    AuthFlowType, AuthenticationResultType, ChallengeNameType, MessageActionType,
};
use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::config::{Config, Setting};
use crate::jwks::{Expected, KeyCache};
use crate::model::AccountId;
use crate::values::{NewPassword, Secret};
use crate::{Context, Error, Result};

/// The Cognito user pool. A user with a password is known there by the account's id alone.
pub struct Passwords {
    pub(super) client: aws_sdk_cognitoidentityprovider::Client,
    pub(super) pool: String,
    app_client: String,
    issuer: String,
    keys_url: String,
    keys: KeyCache,
}

#[derive(Deserialize)]
struct IdToken {
    token_use: String,
    #[serde(rename = "cognito:username")]
    username: AccountId,
}

impl Passwords {
    pub(crate) fn new(aws: &SdkConfig, config: &Config) -> Result<Self> {
        let pool = config.get(Setting::UserPool)?.to_owned();
        let region = aws.region().context("no AWS region is set")?;
        let host = format!("https://cognito-idp.{region}.amazonaws.com");
        // An emulator signs as the real issuer, but serves the keys itself.
        let keys_host = aws.endpoint_url().unwrap_or(&host);
        Ok(Self {
            client: aws_sdk_cognitoidentityprovider::Client::new(aws),
            app_client: config.get(Setting::UserPoolClient)?.to_owned(),
            issuer: format!("{host}/{pool}"),
            keys_url: format!("{keys_host}/{pool}/.well-known/jwks.json"),
            keys: KeyCache::default(),
            pool,
        })
    }

    /// Sets the password, and creates the user if there is none.
    pub async fn set(&self, account: AccountId, password: &NewPassword) -> Result<()> {
        self.put(account, password.expose(), true).await
    }

    /// It works for 7 days, and only for choosing another.
    pub async fn set_temporary(&self, account: AccountId, password: &Secret) -> Result<()> {
        self.put(account, password.expose(), false).await
    }

    async fn put(&self, account: AccountId, password: &str, permanent: bool) -> Result<()> {
        let create = self.client.admin_create_user().user_pool_id(&self.pool).username(account);
        if let Err(error) = create.message_action(MessageActionType::Suppress).send().await
            && error.code() != Some("UsernameExistsException")
        {
            return Err(anyhow::Error::new(error).context("creating a user").into());
        }
        let set = self.client.admin_set_user_password().user_pool_id(&self.pool).username(account);
        let reply = set.password(password).permanent(permanent).send().await;
        reply.map(drop).map_err(|error| refusal(error).on("password"))
    }

    /// Gives the account back if this is its password. With no account it asks Cognito all the
    /// same, so that the time taken does not tell whether an address is registered.
    pub async fn check(
        &self,
        cx: &Context,
        account: Option<AccountId>,
        password: &Secret,
    ) -> Result<Option<AccountId>> {
        self.check_or_replace(cx, account, password, None).await
    }

    /// Like [`Passwords::check`]. A temporary password counts only together with its replacement.
    pub async fn check_or_replace(
        &self,
        cx: &Context,
        account: Option<AccountId>,
        password: &Secret,
        replacement: Option<&NewPassword>,
    ) -> Result<Option<AccountId>> {
        let account = account.unwrap_or_else(AccountId::generate);
        let reply = self
            .client
            .admin_initiate_auth()
            .user_pool_id(&self.pool)
            .client_id(&self.app_client)
            .auth_flow(AuthFlowType::AdminUserPasswordAuth)
            .auth_parameters("USERNAME", account)
            .auth_parameters("PASSWORD", password.expose())
            .send()
            .await;
        let tokens = match reply {
            Ok(reply) if reply.challenge_name == Some(ChallengeNameType::NewPasswordRequired) => {
                let replacement = replacement.filter(|new| new.expose() != password.expose());
                self.replace_temporary(account, reply.session, replacement).await?
            }
            Ok(reply) => reply.authentication_result,
            Err(error) if is_about_the_password(error.code()) => return Ok(None),
            Err(error) => return Err(anyhow::Error::new(error).context("logging in").into()),
        };
        let token = tokens.and_then(|tokens| tokens.id_token).context("Cognito gave no token")?;
        let claims: IdToken = self.verify(cx, &token, &self.app_client).await?;
        if claims.token_use != "id" || claims.username != account {
            return Err(anyhow!("Cognito's token is not this user's ID token").into());
        }
        Ok(Some(account))
    }

    async fn replace_temporary(
        &self,
        account: AccountId,
        session: Option<String>,
        replacement: Option<&NewPassword>,
    ) -> Result<Option<AuthenticationResultType>> {
        let replacement = replacement.ok_or_else(|| {
            let detail = "That password is temporary. Choose one of your own.";
            Error::invalid("new_password_required", detail).on("new_password")
        })?;
        let reply = self
            .client
            .admin_respond_to_auth_challenge()
            .user_pool_id(&self.pool)
            .client_id(&self.app_client)
            .set_session(session)
            .challenge_name(ChallengeNameType::NewPasswordRequired)
            .challenge_responses("USERNAME", account)
            .challenge_responses("NEW_PASSWORD", replacement.expose());
        Ok(reply
            .send()
            .await
            .map_err(|error| refusal(error).on("new_password"))?
            .authentication_result)
    }

    pub(super) async fn verify<C: DeserializeOwned>(
        &self,
        cx: &Context,
        token: &str,
        audience: &str,
    ) -> Result<C> {
        let expected = Expected { keys_url: &self.keys_url, issuers: &[&self.issuer], audience };
        Ok(self.keys.verify(cx.http()?, token, expected).await?)
    }

    pub async fn has_user(&self, account: AccountId) -> Result<bool> {
        let get = self.client.admin_get_user().user_pool_id(&self.pool).username(account);
        match get.send().await {
            Ok(_) => Ok(true),
            Err(error) if error.code() == Some("UserNotFoundException") => Ok(false),
            Err(error) => Err(anyhow::Error::new(error).context("looking for a user").into()),
        }
    }

    pub async fn erase(&self, username: impl Into<String>) -> Result<()> {
        let delete = self.client.admin_delete_user().user_pool_id(&self.pool).username(username);
        match delete.send().await {
            Err(error) if error.code() != Some("UserNotFoundException") => {
                Err(anyhow::Error::new(error).context("deleting a user").into())
            }
            _ => Ok(()),
        }
    }
}

/// Why Cognito takes no new password.
fn refusal(error: impl ProvideErrorMetadata + std::error::Error + Send + Sync + 'static) -> Error {
    match error.code() {
        Some("PasswordHistoryPolicyViolationException") => {
            Error::invalid("password_reused", "You have used that password before. Choose another.")
        }
        code if is_about_the_password(code) => Error::invalid(
            "invalid_field",
            error.message().unwrap_or("That password cannot be used."),
        ),
        _ => anyhow::Error::new(error).context("setting a password").into(),
    }
}

fn is_about_the_password(code: Option<&str>) -> bool {
    matches!(
        code,
        Some(
            "NotAuthorizedException"
                | "UserNotFoundException"
                | "InvalidPasswordException"
                | "InvalidParameterException"
        )
    )
}
