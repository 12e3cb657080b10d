use muster_shared::game::GameError;
use muster_shared::model::{MembershipSettings, RosterEntry};
use muster_shared::prelude::*;

use crate::checks::affiliations::{self, Gaps};
use crate::checks::grants::{self, Occasion};
use crate::checks::{Check, Kind, Part, settlement};

pub struct RunCheck;

impl Worker for RunCheck {
    const SUMMARY: &str = "Check the affiliations of 1,000 characters, or the grants of 100";
    const NEEDS: &[Need] = &[
        affiliations::NEEDS,
        grants::NEEDS,
        settlement::NEEDS,
        Need::edit::<Check>(),
        Need::read::<RosterEntry>(),
        Need::read::<MembershipSettings>(),
    ];
    const CONCURRENCY: Concurrency = Concurrency::PACED;
    type Job = Part;

    async fn handle(cx: &Context, part: Part) -> Result<()> {
        let check = cx.store()?.get(part.key()).await?;
        let Some(check) = check.filter(|check| check.queued_at.is_some()) else { return Ok(()) };
        let MembershipSettings { admission, checks: policy } = MembershipSettings::load(cx).await?;
        let entries = RosterEntry::load(cx, part.slots()).await?;

        let mut unanswered = check.unanswered.clone();
        let outcome = match part.kind {
            _ if cx.now() < check.next_run(&policy) => None,
            Kind::Affiliations => {
                let gaps = Gaps::Since(check.succeeded_at);
                Some(affiliations::check(cx, &entries, &admission, gaps).await)
            }
            Kind::Grants => {
                let occasion = Occasion::Schedule { roles_are_due: check.roles_are_due(cx.now()) };
                Some(grants::check(cx, &entries, &policy, occasion, &mut unanswered).await)
            }
        };
        if let Some(Err(GameError::Ours(error))) = outcome {
            return Err(error);
        }
        if check.needs_rejudging(&admission) {
            affiliations::apply(cx, &entries, |character| character.rejudge(&admission)).await?;
        }
        Check::update(cx, part, |check| {
            check.queued_at = None;
            check.unanswered = unanswered.clone();
            check.admission = (part.kind == Kind::Affiliations).then(|| admission.clone());
            if let Some(outcome) = &outcome {
                check.record(outcome, cx.now());
            }
        })
        .await?;
        match part.kind {
            Kind::Affiliations => Ok(()),
            Kind::Grants => settlement::settle(cx, &policy).await,
        }
    }
}
