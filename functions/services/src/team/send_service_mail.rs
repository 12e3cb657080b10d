use muster_shared::aws::{Letter, Mailer};
use muster_shared::model::Team;
use muster_shared::values::Email;

use crate::prelude::*;
use crate::review::Submission;

pub struct SendServiceMail;

impl Subscriber for SendServiceMail {
    const NAME: &str = "send-service-mail";
    const SUMMARY: &str = "Mail invitations, and tell a team of a review, low credit or removal";
    const NEEDS: &[Need] =
        &[Mailer::NEEDS, Need::read::<Team>(), Need::read::<Account>(), Need::read::<Submission>()];

    fn wants(fact: &Fact) -> bool {
        use ServiceFact::*;
        matches!(
            fact,
            Fact::Service {
                fact: Invited { .. }
                    | Approved { .. }
                    | SentBack { .. }
                    | CreditLow { .. }
                    | CreditSpent
                    | Removed,
                ..
            }
        )
    }

    async fn handle(cx: &Context, event: Event) -> Result<()> {
        let Fact::Service { service, name, fact } = &event.fact else { return Ok(()) };
        let (subject, body) = compose(cx, event.actor.name(), *service, name, fact).await?;
        let recipients = match fact {
            ServiceFact::Invited { email, .. } => vec![email.clone()],
            ServiceFact::Removed => Vec::from_iter(event.account(cx).await?.map(|one| one.email)),
            _ => addresses_of_team(cx, *service).await?,
        };
        let tell = async |to: Email| {
            let letter = async { Ok(Letter::about_account(&subject, &body)) };
            cx.mailer()?.send_once(event.id, &to, letter).await
        };
        for_each_limited(1, recipients, &tell).await.map(drop)
    }
}

async fn addresses_of_team(cx: &Context, service: ServiceId) -> Result<Vec<Email>> {
    let team = cx.store()?.get::<Team>(Key::of(service)).await?;
    let members = team.iter().flat_map(|team| &team.members);
    let accounts = for_each(members, |&(id, _)| Account::load(cx, id)).await?.into_iter().flatten();
    Ok(accounts.filter(|one| one.has_access()).map(|one| one.item.email).collect())
}

async fn compose(
    cx: &Context,
    actor: &str,
    service: ServiceId,
    name: &str,
    fact: &ServiceFact,
) -> Result<(String, String)> {
    let page = |tab: &str| cx.config().link(&format!("/services/{service}/{tab}"));
    Ok(match fact {
        ServiceFact::Invited { role, .. } => (
            format!("You are invited to the team of {name}"),
            format!(
                "{actor} invites you to be an {role} of the Service \"{name}\". Answer within 14 \
                 days:\n\n{}\n\nIf you have no account yet, register there with this address first.",
                cx.config().link("/services")?
            ),
        ),
        ServiceFact::Approved { number } | ServiceFact::SentBack { number } => {
            let verdict = Submission::load(cx, service, *number).await?.item.verdict;
            let comments = verdict.and_then(|verdict| verdict.comments);
            let comments = comments.map(|text| format!("{text}\n\n")).unwrap_or_default();
            let (subject, what) = match fact {
                ServiceFact::Approved { .. } => ("is approved", "They now hold in production."),
                _ => ("needs changes", "Production is as it was."),
            };
            (
                format!("{name} {subject}"),
                format!(
                    "{actor} has reviewed the settings. {what}\n\n{comments}{}",
                    page("review")?
                ),
            )
        }
        ServiceFact::CreditLow { balance } => (
            format!("{name} is low on credit"),
            format!(
                "It has {balance} left. Without credit, production calls get 402.\n\n{}",
                page("billing")?
            ),
        ),
        ServiceFact::CreditSpent => (
            format!("{name} is out of credit"),
            format!("Its production calls get 402 until it has more.\n\n{}", page("billing")?),
        ),
        _ => (
            format!("{name} was removed"),
            format!("{actor} has removed it. Its keys no longer work."),
        ),
    })
}
