//! The control page of the stand-in game.

use std::collections::BTreeSet;
use std::sync::Arc;

use anyhow::Context;
use axum::Form;
use axum::extract::{Query, State};
use axum::response::Redirect;
use jiff::Timestamp;
use maud::{Markup, html};
use muster_shared::game::{CharacterId, OrganisationId};
use serde::Deserialize;
use url::form_urlencoded;

use super::sso::{character_field, corporation_label};
use super::{Failure, layout};
use crate::demo::Stack;
use crate::demo::game::{Sample, Trouble, World};

const TROUBLES: [(Trouble, &str, &str); 7] = [
    (Trouble::None, "none", "All is well"),
    (Trouble::Outage, "outage", "Outage: every call gets 502"),
    (Trouble::RateLimited, "rate_limited", "Rate limit: ESI answers 420, the SSO 429"),
    (Trouble::PublicRateLimited, "public_rate_limited", "ESI answers 429 to calls without a token"),
    (Trouble::Garbled, "garbled", "Garbled replies"),
    (Trouble::TokensRejected, "tokens_rejected", "The SSO rejects every token"),
    (Trouble::ClientRejected, "client_rejected", "The SSO rejects Muster's own secret"),
];

#[derive(Deserialize)]
pub struct View {
    done: Option<String>,
    character: Option<CharacterId>,
}

#[derive(Deserialize)]
pub struct Order {
    action: Action,
    character: Option<CharacterId>,
    corporation: Option<OrganisationId>,
    trouble: Option<Trouble>,
    notification: Option<String>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Action {
    Move,
    Sell,
    Revoke,
    Delete,
    MakeCeo,
    MakeDirector,
    EndDirectorship,
    ToggleName,
    ToggleToken,
    Trouble,
    Check,
    Notify,
    Poll,
    SetBlue,
    ClearStanding,
    ReadContacts,
    DeadLetter,
}

pub async fn show(State(stack): State<Arc<Stack>>, Query(view): Query<View>) -> Markup {
    let world = stack.game.world();
    let content = html! {
        p {
            "This stands in for EVE Online. To log in as any character, choose "
            a href="/login" { "Log in with EVE Online" } " in the portal."
        }
        @if let Some(done) = view.done { p role="status" { (done) } }
        form method="post" {
            section {
                h2 { "Change a character" }
                .row { (character_field(&world, view.character)) }
                .row {
                    .field {
                        label for="corporation" { "Move to" }
                        select #corporation name="corporation" {
                            @for &id in world.corporations.keys().filter(|&&id| id != OrganisationId::DOOMHEIM) {
                                option value=(id) { (corporation_label(&world, id)) }
                            }
                        }
                    }
                    button name="action" value="move" { "Move" }
                }
                .row {
                    button name="action" value="make_ceo" { "Make it CEO" }
                    button name="action" value="make_director" { "Make it a Director" }
                    button name="action" value="end_directorship" { "End its directorship" }
                }
                .row {
                    button name="action" value="revoke" { "Revoke its token" }
                    button name="action" value="sell" onclick="return confirm('Sell it to a stranger?')" { "Sell it" }
                    button name="action" value="delete" onclick="return confirm('Delete it for good?')" { "Delete it" }
                }
                .row {
                    button name="action" value="toggle_name" { "Hide or show its name in ESI" }
                    button name="action" value="toggle_token" { "Stop or resume answers for its token" }
                }
            }
            section {
                h2 { "Notifications and standings" }
                p { "These act on the character above. A notification goes to its whole corporation." }
                .row {
                    .field {
                        label for="notification" { "Notification" }
                        select #notification name="notification" {
                            @for kind in BTreeSet::from_iter(Sample::all().into_iter().map(|sample| sample.kind)) {
                                option value=(kind) selected[kind == "StructureUnderAttack"] { (kind) }
                            }
                        }
                    }
                    button name="action" value="notify" { "Send it" }
                }
                .row {
                    button name="action" value="set_blue" { "Set it blue" }
                    button name="action" value="clear_standing" { "Clear its standing" }
                }
            }
            section {
                h2 { "Cause trouble" }
                .row {
                    .field {
                        label for="trouble" { "State of the game" }
                        select #trouble name="trouble" {
                            @for (trouble, value, label) in TROUBLES {
                                option value=(value) selected[trouble == world.trouble] { (label) }
                            }
                        }
                    }
                    button name="action" value="trouble" { "Apply" }
                }
                .row { button name="action" value="dead_letter" { "Leave a dead letter" } }
            }
            section {
                h2 { "Skip the wait" }
                p {
                    "Like the real game, this one keeps giving its old answer for up to an hour, and "
                    "Muster asks again when that has passed. These end the wait."
                }
                .row {
                    button.primary name="action" value="check" { "Run a check now" }
                    button name="action" value="poll" { "Poll notifications now" }
                    button name="action" value="read_contacts" { "Read contacts now" }
                }
            }
        }
    };
    layout("Game control", &stack.cx.config().modules(), content)
}

pub async fn act(
    State(stack): State<Arc<Stack>>,
    Form(order): Form<Order>,
) -> Result<Redirect, Failure> {
    let done = match order.action {
        Action::Check => {
            stack.check_fully().await?;
            "The check has run.".to_owned()
        }
        Action::Poll => {
            stack.poll_now().await?;
            "Every lookout has been polled.".to_owned()
        }
        Action::ReadContacts => {
            stack.read_contacts_now().await?;
            "The contact list has been read, if a Standings Manager has offered a character."
                .to_owned()
        }
        Action::DeadLetter => {
            stack.leave_dead_letter().await?;
            "A mail has failed for good. An administrator can retry it under Failed jobs."
                .to_owned()
        }
        _ => change(&mut stack.game.world(), &order).context("the form is incomplete")?,
    };
    let mut query = form_urlencoded::Serializer::new(String::new());
    query.append_pair("done", &done);
    query.extend_pairs(order.character.map(|id| ("character", id.to_string())));
    Ok(Redirect::to(&format!("/demo/game?{}", query.finish())))
}

fn change(world: &mut World, order: &Order) -> Option<String> {
    if let Action::Trouble = order.action {
        world.trouble = order.trouble?;
        let (_, _, label) = TROUBLES.iter().find(|(trouble, ..)| *trouble == world.trouble)?;
        return Some(format!("{label}."));
    }
    let id = order.character?;
    let name = world.pilots.get(&id)?.name.clone();
    let done = match order.action {
        Action::Move => {
            let to = order.corporation.filter(|to| world.corporations.contains_key(to))?;
            world.move_pilot(id, to);
            format!("is now in {}", corporation_label(world, to))
        }
        Action::Sell => {
            world.sell(id);
            "has a new owner".into()
        }
        Action::Revoke => {
            world.revoke(id);
            "has revoked the token".into()
        }
        Action::Delete => {
            world.delete(id);
            "is deleted".into()
        }
        Action::MakeCeo => {
            let appointed = world.appoint_ceo(id);
            if appointed { "is the CEO" } else { "is in an NPC corporation, and stays as it is" }
                .into()
        }
        Action::MakeDirector => {
            world.set_director(id, true);
            "is a Director".into()
        }
        Action::EndDirectorship => {
            world.set_director(id, false);
            "is no Director".into()
        }
        Action::ToggleName => match toggle(&mut world.too_new_to_name, id) {
            true => "is too new for ESI to name".into(),
            false => "can be named again".into(),
        },
        Action::ToggleToken => match toggle(&mut world.unanswered_tokens, id) {
            true => "has a token that the SSO fails on".into(),
            false => "has a token that the SSO answers for again".into(),
        },
        Action::Notify => {
            let sample = Sample::of(order.notification.as_ref()?)?.about(id).at(Timestamp::now());
            world.notify(world.pilots.get(&id)?.corporation, sample);
            return Some(format!(
                "The corporation of {name} has the notification. Muster learns of it at the next poll."
            ));
        }
        Action::SetBlue => {
            world.standings.insert(id, 5.0);
            "is blue".into()
        }
        Action::ClearStanding => {
            world.standings.remove(&id);
            "has no standing".into()
        }
        Action::Trouble
        | Action::Check
        | Action::Poll
        | Action::ReadContacts
        | Action::DeadLetter => return None,
    };
    Some(format!("{name} {done}. Muster learns of it at the next check."))
}

/// Gives whether the character is in the set now.
fn toggle(set: &mut BTreeSet<CharacterId>, id: CharacterId) -> bool {
    !set.remove(&id) && set.insert(id)
}
