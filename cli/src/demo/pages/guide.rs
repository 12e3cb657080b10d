use maud::{Markup, html};

use super::layout;
use crate::demo::Login;
use crate::demo::seed::PASSWORD;

pub fn render(logins: &[Login], has_game: bool) -> Markup {
    let content = html! {
        p { "Everyone here is invented, and nothing leaves this machine." }
        section {
            h2 { "Logins" }
            dl { @for login in logins { dt { (login.role) } dd { code { (login.email) } } } }
            p { "Every seeded account has the password " code { (PASSWORD) } "." }
        }
        section {
            h2 { "Try this" }
            ol {
                li {
                    a href="/register" { "Register" }
                    @if has_game { " as a pilot of the alliance who has no account yet" } "."
                }
                li { "Take the code from the " a href="/demo/inbox" { "inbox" } ", and log in." }
                @if has_game {
                    li {
                        "On the " a href="/demo/game" { "game page" }
                        ", move that pilot out of the alliance and run a check."
                    }
                    li { "Go back to the portal: the access is gone, and a mail says why." }
                }
            }
        }
    };
    layout("Logins", has_game, content)
}
