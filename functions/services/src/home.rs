//! This area's part of the home page.

use futures::future::try_join_all;
use muster_shared::home::{Task, Urgency, count_of_page};
use muster_shared::store::Search;

use crate::billing::{Meter, Terms};
use crate::prelude::*;
use crate::review::Submission;
use crate::team::Invitation;

pub const NEEDS: Need = Need::All(&[
    Service::READ,
    Need::read::<Invitation>(),
    Need::read::<Meter>(),
    Need::read::<Terms>(),
    Need::Listings,
]);

pub async fn tasks(cx: &Context, account: &Account) -> Result<Vec<Task>> {
    let credits = try_join_all(account.teams.iter().map(|seat| low_credit(cx, seat.service)));
    let (invitations, credits, reviews) =
        futures::try_join!(Invitation::to(cx, &account.email), credits, reviews(cx, account))?;
    let invitations = invitations.into_iter().map(|invitation| Task {
        tone: Urgency::Info,
        title: format!("Invitation to the team of {}", invitation.name),
        advice: format!("{} invites you. Accept or decline.", invitation.invited_by),
        href: "/services".into(),
    });
    Ok(invitations.chain(credits.into_iter().flatten()).chain(reviews).collect())
}

/// The terms have defaults, so only Stripe or some credit shows that they are in use.
pub async fn are_terms_in_use(cx: &Context) -> Result<bool> {
    let terms = Terms::load(cx).await?;
    Ok(terms.stripe.is_some() || terms.currency_fixed)
}

async fn low_credit(cx: &Context, id: ServiceId) -> Result<Option<Task>> {
    let service = Service::load(cx, id).await?;
    // Only production calls cost anything.
    let is_published =
        |service: &Stored<Service>| service.settings(Environment::Production).is_some();
    let Some(service) = service.filter(is_published) else { return Ok(None) };
    let balance = service.balance(cx).await?;
    let (tone, state) =
        if balance > 0 { (Urgency::Warning, "running low") } else { (Urgency::Danger, "spent") };
    Ok(service.credit.is_low(balance).then(|| Task {
        tone,
        title: format!("The credit of {} is {state}", service.name),
        advice: "Without credit, its production calls are refused.".into(),
        href: format!("/services/{id}/billing"),
    }))
}

async fn reviews(cx: &Context, account: &Account) -> Result<Option<Task>> {
    if !account.rights().is_staff() {
        return Ok(None);
    }
    let queue = Search::<Submission>::listing(Submission::QUEUE, None);
    let page = cx.store()?.search(queue, |_| true).await?;
    Ok((!page.items.is_empty()).then(|| Task {
        tone: Urgency::Info,
        title: "Services to review".into(),
        advice: format!("Give a verdict on {}.", count_of_page(&page, "submission")),
        href: "/staff/reviews".into(),
    }))
}
