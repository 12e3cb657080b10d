//! The temporary account of `muster doctor --live`. This runs with the operator's own AWS
//! credentials: no route leads here.

use anyhow::anyhow;
use muster_shared::config::Setting;
use muster_shared::model::{EmailClaim, Login, PhoneCode, Profile, Role, SecondFactor};
use muster_shared::prelude::*;
use muster_shared::values::{Email, NewPassword, Secret};
use uuid::Uuid;

use crate::security::totp;
use crate::verification::Verification;

/// SES's mailbox simulator takes email also in the sandbox, and nobody can read it. So no member
/// has this address, and whichever account has it is a test account.
const ADDRESS: &str = "success+muster-doctor@simulator.amazonses.com";
const NAME: &str = "Muster doctor (temporary)";

pub struct TestAccount {
    pub id: AccountId,
    pub email: Email,
    pub password: Secret,
    /// The account has two-factor login, so it works whoever must have that.
    pub recovery_code: Secret,
}

impl TestAccount {
    /// Nothing is stored until [`TestAccount::create`].
    pub fn generate() -> Result<Self> {
        Ok(Self {
            id: AccountId::generate(),
            email: address()?,
            password: Secret::random(),
            recovery_code: Secret::typeable(),
        })
    }

    /// The test account that exists now, if there is one.
    pub async fn find(cx: &Context) -> Result<Option<AccountId>> {
        EmailClaim::holder(cx, &address()?).await
    }

    /// The account has no role, unless it is to upload files to `collection`.
    pub async fn create(&self, cx: &Context, collection: Option<Uuid>) -> Result<()> {
        let profile = Profile { name: NAME.into(), location: None, time_zone: "UTC".into() };
        let mut account = Account::new(self.id, self.email.clone(), profile, cx.now());
        let vault = cx.vault(Setting::SecretKey)?;
        account.security.second_factor = Some(SecondFactor {
            secret: vault.seal(&totp::new_secret(), &totp::sealed_for(self.id)).await?,
            last_step: 0,
            recovery_codes: vec![self.recovery_code.digest()],
        });
        let mut change = Change::by(Actor::Operator, cx.now());
        change.record(account.person(), Fact::Registered);
        if let Some(collection) = collection {
            change.appoint(&mut account, Role::Internal, Role::Internal.title());
            account.collections.push(collection);
        }
        change.save_account(None, &mut account);
        cx.store()?.commit(change).await?;

        // Cognito's user comes second, because only the account leads a later run to it.
        let password = NewPassword::try_from(self.password.expose().to_owned());
        cx.passwords()?.set(self.id, &password.map_err(|flaw| anyhow!(flaw))?).await
    }

    /// Deletes the account with its logins and codes. A worker then deletes its user in Cognito.
    pub async fn delete(cx: &Context, id: AccountId) -> Result<()> {
        retry_on_conflict(|| async {
            let Some(account) = Account::load(cx, id).await? else { return Ok(()) };
            let mut change = Change::by(Actor::Operator, cx.now());
            change.delete_account(&account);
            change.discard(Key::<Verification>::of(id));
            change.discard(Key::<PhoneCode>::of(id));
            for login in cx.store()?.partition::<Login>(Key::of(id)).await? {
                change.discard(login.key());
            }
            cx.store()?.commit(change).await
        })
        .await
    }
}

fn address() -> Result<Email> {
    Ok(ADDRESS.parse().map_err(anyhow::Error::msg)?)
}
