use muster_shared::aws::Mailer;
use muster_shared::model::{AdministratorEntry, Fault, Suspension};
use muster_shared::prelude::*;

use crate::letters;

pub struct SendMembershipMail;

impl Subscriber for SendMembershipMail {
    const NAME: &str = "send-membership-mail";
    const SUMMARY: &str = "Tell members of their access, and administrators of trouble with checks";
    const NEEDS: &[Need] =
        &[Mailer::NEEDS, Need::read::<Account>(), Need::read::<AdministratorEntry>()];
    const CONCURRENCY: Concurrency = Concurrency::PACED;

    fn wants(fact: &Fact) -> bool {
        matches!(
            fact,
            Fact::AccessLost(_)
                | Fact::AccessRestored
                | Fact::GraceStarted { .. }
                | Fact::RemovalsHeld { .. }
                | Fact::ChecksStalled { .. }
                | Fact::ChecksResumed
        )
    }

    async fn handle(cx: &Context, event: Event) -> Result<()> {
        let config = cx.config();
        let letter = || async {
            match &event.fact {
                Fact::AccessLost(suspension) => letters::access_lost(config, suspension),
                Fact::AccessRestored => letters::access_restored(config),
                Fact::GraceStarted { character, until } => {
                    letters::grace_started(config, character, *until)
                }
                alert => letters::health_alert(config, alert),
            }
        };
        let tell = async |id| {
            if let Some(account) = Account::load(cx, id).await?
                && still_holds(&event, &account)
            {
                cx.mailer()?.send_once(event.id, &account.email, letter()).await?;
            }
            Ok(())
        };
        for_each_limited(1, recipients(cx, &event).await?, &tell).await.map(drop)
    }
}

async fn recipients(cx: &Context, event: &Event) -> Result<Vec<AccountId>> {
    if let Some(member) = &event.subject {
        return Ok(vec![member.id]);
    }
    let administrators = cx.store()?.partition::<AdministratorEntry>(Key::only()).await?;
    Ok(administrators.iter().map(|entry| entry.account).collect())
}

/// Queues keep no order, so a mail must not say what a later event has undone.
fn still_holds(event: &Event, recipient: &Account) -> bool {
    match event.fact {
        // The security area tells of what an administrator has done.
        Fact::AccessLost(Suspension { fault: Fault::Barred | Fault::Removed, .. }) => false,
        Fact::AccessLost(_) => !recipient.has_access(),
        Fact::GraceStarted { .. } => true,
        _ => recipient.has_access(),
    }
}
