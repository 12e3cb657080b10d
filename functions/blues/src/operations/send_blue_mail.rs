use muster_shared::aws::{Letter, Mailing};
use muster_shared::model::{Audience, Recipient, Role};
use muster_shared::prelude::*;

pub struct SendBlueMail;

impl Subscriber for SendBlueMail {
    const NAME: &str = "send-blue-mail";
    const SUMMARY: &str =
        "Tell Standings Managers of new work, and members what became of a request";
    const NEEDS: &[Need] = &[Mailing::NEEDS, Need::read::<Account>(), Need::read::<Recipient>()];

    fn wants(fact: &Fact) -> bool {
        for_managers(fact).or_else(|| for_owner(fact)).is_some()
    }

    async fn handle(cx: &Context, event: Event) -> Result<()> {
        let news = event.fact.describe().trim_end_matches('.').to_owned();
        if let Some(subject) = for_owner(&event.fact) {
            let Some(owner) = event.account(cx).await? else { return Ok(()) };
            let letter = Letter::about_account(
                subject,
                format!("{news}.\n\n{}", cx.config().link("/account")?),
            );
            return cx.mailer()?.send_once(event.id, &owner.email, async { Ok(letter) }).await;
        }
        let Some(subject) = for_managers(&event.fact) else { return Ok(()) };
        let owner =
            event.subject.map(|owner| format!("\nOwner: {}", owner.name)).unwrap_or_default();
        let body = format!("{news}.{owner}\n\n{}", cx.config().link("/blues")?);
        let managers = Recipient::all_in(cx, &[Audience::Role(Role::StandingsManager)]).await?;
        let managers = for_each(managers, |manager| Account::load(cx, manager.account)).await?;
        let listening = managers.into_iter().flatten().filter(|one| !one.notices.mutes_activity);
        let copies = listening.map(|manager| (manager.item, body.clone()));
        Mailing { cause: event.id, subject }.send(cx, copies).await
    }
}

/// The subject, if they are to be told.
fn for_managers(fact: &Fact) -> Option<String> {
    Some(match fact {
        Fact::BlueRequested { character } => format!("Blue request: {character}"),
        Fact::BlueRemovalRequested { character, .. } => {
            format!("Remove the standing of {character}")
        }
        Fact::BlueRemovalDropped { character } => format!("Keep the standing of {character}"),
        Fact::StandingsDrifted { .. } => "Standings are missing in the game".into(),
        _ => return None,
    })
}

fn for_owner(fact: &Fact) -> Option<String> {
    Some(match fact {
        Fact::BlueRefused { character, .. } => format!("{character} will not be set blue"),
        Fact::BlueConfirmed { character, .. } => format!("{character} is blue"),
        Fact::BlueRemoved { character, .. } => format!("{character} is no longer blue"),
        _ => return None,
    })
}
