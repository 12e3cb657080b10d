//! What a change set would do to the root stack's resources.

use std::collections::BTreeMap;
use std::fmt;

use aws_sdk_cloudformation::types::{ChangeAction, ChangeSource, Replacement, ResourceChange};

const HOLD_DATA: [&str; 4] =
    ["AWS::DynamoDB::Table", "AWS::Cognito::UserPool", "AWS::S3::Bucket", "AWS::KMS::Key"];

#[derive(Clone, Default)]
pub struct Changes(pub Vec<ResourceChange>);

impl Changes {
    /// CloudFormation lists every nested stack as modified, in case its template has changed behind
    /// the same URL. That cannot happen here, as the URL holds a hash of the templates.
    pub fn without_untouched_stacks(mut self) -> Self {
        self.0.retain(|change| {
            let mut sources = change.details().iter().map(|detail| detail.change_source());
            change.details().is_empty()
                || sources.any(|source| source != Some(&ChangeSource::Automatic))
        });
        self
    }

    pub fn without(mut self, resources: &[String]) -> Self {
        self.0.retain(|change| resources.iter().all(|resource| resource != name(change)));
        self
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The changes that may cost stored data, such as "delete Table".
    pub fn losses(&self) -> Vec<String> {
        let is_loss = |change: &&ResourceChange| {
            HOLD_DATA.contains(&change.resource_type().unwrap_or_default())
                && !["add", "update"].contains(&verb(change))
        };
        let describe = |change| format!("{} {}", verb(change), name(change));
        self.0.iter().filter(is_loss).map(describe).collect()
    }

    /// The resources that are certain to be replaced.
    pub fn replaced(&self) -> Vec<&str> {
        self.0.iter().filter(|change| verb(change) == "replace").map(name).collect()
    }
}

fn name(change: &ResourceChange) -> &str {
    change.logical_resource_id().unwrap_or_default()
}

fn verb(change: &ResourceChange) -> &'static str {
    match (change.action(), change.replacement()) {
        (Some(ChangeAction::Add), _) => "add",
        (Some(ChangeAction::Remove), _) => "delete",
        (_, Some(Replacement::True)) => "replace",
        (_, Some(Replacement::Conditional)) => "perhaps replace",
        _ => "update",
    }
}

/// A line for each action and type of resource.
impl fmt::Display for Changes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for change in &self.0 {
            let kind = change.resource_type().unwrap_or_default().trim_start_matches("AWS::");
            groups.entry((verb(change), kind)).or_default().push(name(change));
        }
        for ((verb, kind), names) in groups {
            match names.len() {
                count @ 7.. if ["add", "update"].contains(&verb) => {
                    writeln!(f, "  {verb:15} {kind:38} {count} of them")?
                }
                _ => writeln!(f, "  {verb:15} {kind:38} {}", names.join(", "))?,
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use aws_sdk_cloudformation::types::ResourceChangeDetail;

    use super::*;

    fn one(kind: &str, action: &str, replacement: &str) -> Changes {
        let change = ResourceChange::builder().logical_resource_id("It").resource_type(kind);
        Changes(vec![change.action(action.into()).replacement(replacement.into()).build()])
    }

    #[test]
    fn only_a_change_that_may_cost_data_is_a_loss() {
        for kind in HOLD_DATA {
            assert_eq!(one(kind, "Remove", "").losses(), ["delete It"]);
            assert_eq!(one(kind, "Modify", "True").losses(), ["replace It"]);
            assert_eq!(one(kind, "Modify", "Conditional").losses(), ["perhaps replace It"]);
            assert!(one(kind, "Modify", "False").losses().is_empty());
            assert!(one(kind, "Add", "").losses().is_empty());
        }
        assert!(one("AWS::CloudWatch::Alarm", "Modify", "True").losses().is_empty());
    }

    #[test]
    fn a_resource_that_was_never_created_does_not_count_as_replaced() {
        let changes = one("AWS::ApiGatewayV2::DomainName", "Modify", "True");
        assert_eq!(changes.clone().without(&["Other".into()]).replaced(), ["It"]);
        assert!(changes.without(&["It".into()]).replaced().is_empty());
    }

    #[test]
    fn a_nested_stack_is_untouched_only_if_all_its_changes_are_automatic() {
        let is_untouched = |sources: &[&str]| {
            let detail = |&source: &&str| {
                ResourceChangeDetail::builder().change_source(source.into()).build()
            };
            let mut changes = one("AWS::CloudFormation::Stack", "Modify", "False");
            changes.0[0].details = Some(sources.iter().map(detail).collect());
            changes.without_untouched_stacks().is_empty()
        };
        assert!(is_untouched(&["Automatic"]));
        assert!(!is_untouched(&["Automatic", "ParameterReference"]));
        assert!(!is_untouched(&[]));
    }
}
