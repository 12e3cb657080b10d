//! What the areas contribute to the portal's home page.

use schemars::JsonSchema;
use serde::Serialize;

use crate::config::Module;
use crate::store::Page;

/// Something that the caller should deal with.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Task {
    pub tone: Urgency,
    pub title: String,
    pub advice: String,
    /// The page of the portal on which to deal with it.
    pub href: String,
}

/// The most urgent sorts first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Urgency {
    Danger,
    Warning,
    Info,
}

/// The steps that an administrator takes on a new installation, in order.
#[derive(Clone, Copy, Debug, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum SetupStep {
    Alliance,
    Character,
    TwoFactor,
    MemberList,
    People,
    Roles,
    Board,
    Voice,
    Texts,
    Collection,
    Terms,
}

impl SetupStep {
    /// The module without which there is no such step.
    pub fn module(self) -> Option<Module> {
        match self {
            Self::TwoFactor | Self::People | Self::Texts => None,
            Self::Alliance
            | Self::Character
            | Self::MemberList
            | Self::Roles
            | Self::Board
            | Self::Voice => Some(Module::Alliance),
            Self::Collection => Some(Module::Library),
            Self::Terms => Some(Module::Services),
        }
    }
}

/// Such as "1 pilot" or "3 pilots". The noun must form its plural with an s.
pub fn count_of(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Lists have no totals, so one that goes on is counted as "at least 50 pilots".
pub fn count_of_page<T>(page: &Page<T>, noun: &str) -> String {
    let at_least = if page.next.is_some() { "at least " } else { "" };
    format!("{at_least}{}", count_of(page.items.len(), noun))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_that_goes_on_is_counted_as_at_least() {
        let whole = Page { items: vec![()], next: None };
        assert_eq!(count_of_page(&whole, "pilot"), "1 pilot");
        let part = Page { items: vec![(); 50], next: serde_json::from_str("\"on\"").unwrap() };
        assert_eq!(count_of_page(&part, "pilot"), "at least 50 pilots");
    }
}
