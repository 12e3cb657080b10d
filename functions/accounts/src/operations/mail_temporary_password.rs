use muster_shared::aws::Mailer;
use muster_shared::prelude::*;
use muster_shared::values::Secret;

use crate::letters;

pub struct MailTemporaryPassword;

impl Subscriber for MailTemporaryPassword {
    const NAME: &str = "mail-temporary-password";
    const SUMMARY: &str = "Give an account that staff have made a temporary password, and mail it";
    const NEEDS: &[Need] = &[Mailer::NEEDS, Need::read::<Account>(), Need::SetPasswords];
    const CONCURRENCY: Concurrency = Concurrency::PACED;

    fn wants(fact: &Fact) -> bool {
        matches!(fact, Fact::AccountCreated)
    }

    async fn handle(cx: &Context, event: Event) -> Result<()> {
        let Some(account) = event.account(cx).await? else { return Ok(()) };
        let letter = async {
            let password = Secret::typeable();
            cx.passwords()?.set_temporary(account.id, &password).await?;
            letters::temporary_password(cx.config(), event.actor.name(), &password)
        };
        cx.mailer()?.send_once(event.id, &account.email, letter).await
    }
}
