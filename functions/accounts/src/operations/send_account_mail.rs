use muster_shared::aws::{Letter, Mailer};
use muster_shared::model::EmailClaim;
use muster_shared::prelude::*;

use crate::letters;
use crate::verification::Verification;

pub struct SendAccountMail;

impl Subscriber for SendAccountMail {
    const NAME: &str = "send-account-mail";
    const SUMMARY: &str = "Mail verification codes, and tell the old address of a change";
    const NEEDS: &[Need] = &[
        Mailer::NEEDS,
        Need::edit::<Verification>(),
        Need::read::<EmailClaim>(),
        Need::read::<Account>(),
    ];

    fn wants(fact: &Fact) -> bool {
        matches!(fact, Fact::VerificationRequested { .. } | Fact::EmailChanged { .. })
    }

    async fn handle(cx: &Context, event: Event) -> Result<()> {
        match (&event.fact, &event.subject) {
            (Fact::VerificationRequested { request }, Some(owner)) => {
                let found = cx.store()?.get::<Verification>(Key::of(owner.id)).await?;
                let Some(wanted) = found.filter(|found| found.request == *request) else {
                    return Ok(());
                };
                cx.mailer()?
                    .send_once(&event, &wanted.email, verification_letter(cx, &wanted))
                    .await
            }
            (Fact::EmailChanged { previous }, _) => {
                let Some(account) = event.account(cx).await? else { return Ok(()) };
                let letter = async { letters::address_changed(cx.config(), &account.email) };
                cx.mailer()?.send_once(&event, previous, letter).await
            }
            _ => Ok(()),
        }
    }
}

/// Only the reader of an address's mail learns whether it has an account.
async fn verification_letter(cx: &Context, wanted: &Verification) -> Result<Letter> {
    if EmailClaim::holder(cx, &wanted.email).await?.is_some() {
        return letters::already_registered(cx.config());
    }
    let mut issued = wanted.clone();
    let (code, token) = issued.issue();
    let keep_digests = |current: Option<&Verification>| match current {
        Some(current) if current.request == wanted.request => {
            Ok(Verification { tries: current.tries, ..issued.clone() })
        }
        _ => Err(Error::Conflict),
    };
    cx.store()?.revise(wanted.key(), keep_digests).await?;
    letters::verify_address(cx.config(), &wanted.owner.name, &code, &token)
}
