//! Why a stack failed to change, and what its operator can do about that.

use std::collections::BTreeSet;
use std::fmt;

use anyhow::Result;
use aws_sdk_cloudformation::Client;
use aws_sdk_cloudformation::types::ResourceStatus;

use super::Deployed;

/// How Lambda, API Gateway and the others say that they get too many calls.
const THROTTLING: [&str; 5] =
    ["rate exceeded", "too many requests", "toomanyrequests", "throttl", "concurrent modification"];

#[derive(Debug)]
pub struct Failure {
    status: String,
    causes: Vec<Cause>,
}

#[derive(Debug)]
struct Cause {
    resource: String,
    kind: String,
    reason: String,
}

/// A cause for which Muster has advice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Obstacle {
    Throttling,
    ReplacementWithoutRollback,
    CloudFrontUnverified,
    CodeBuildLimit,
}

impl Failure {
    pub async fn of(client: &Client, deployed: &Deployed) -> Result<Self> {
        let mut causes = causes(client, deployed.name()).await?;
        if causes.is_empty() {
            causes.push(Cause {
                resource: deployed.name().to_owned(),
                kind: "AWS::CloudFormation::Stack".to_owned(),
                reason: deployed.status_reason().to_owned(),
            });
        }
        Ok(Self { status: deployed.status().to_owned(), causes })
    }

    /// Whether the same deployment can succeed if it is only tried again.
    pub fn is_only_throttling(&self) -> bool {
        self.causes.iter().all(|cause| cause.obstacle() == Some(Obstacle::Throttling))
    }
}

/// The resources that failed in the latest change. A nested stack says only that it has failed, so
/// this looks inside.
async fn causes(client: &Client, stack: &str) -> Result<Vec<Cause>> {
    let mut events =
        client.describe_stack_events().stack_name(stack).into_paginator().items().send();
    let mut found = Vec::new();
    while let Some(event) = events.try_next().await? {
        let is_own = event.logical_resource_id() == event.stack_name();
        let reason = event.resource_status_reason().unwrap_or_default();
        match event.resource_status().map_or("", ResourceStatus::as_str) {
            "CREATE_IN_PROGRESS" | "UPDATE_IN_PROGRESS" if is_own => break,
            status if is_own || !status.ends_with("FAILED") || reason.contains("cancelled") => {}
            _ => {
                let inner = match event.physical_resource_id().filter(|id| id.contains(":stack/")) {
                    Some(nested) => Box::pin(causes(client, nested)).await?,
                    None => Vec::new(),
                };
                if inner.is_empty() {
                    found.push(Cause {
                        resource: event.logical_resource_id().unwrap_or_default().to_owned(),
                        kind: event.resource_type().unwrap_or_default().to_owned(),
                        reason: reason.to_owned(),
                    });
                }
                found.extend(inner);
            }
        }
    }
    Ok(found)
}

impl Cause {
    fn obstacle(&self) -> Option<Obstacle> {
        let reason = self.reason.to_lowercase();
        let says = |words: &str| reason.contains(words);
        match self.kind.as_str() {
            _ if says("disable-rollback") => Some(Obstacle::ReplacementWithoutRollback),
            _ if THROTTLING.into_iter().any(says) => Some(Obstacle::Throttling),
            // CloudFormation has been seen to report a concurrent change of the API like this.
            "AWS::ApiGatewayV2::Route" if says("internal failure") => Some(Obstacle::Throttling),
            "AWS::CloudFront::Distribution" if says("account must be verified") => {
                Some(Obstacle::CloudFrontUnverified)
            }
            "AWS::CodeBuild::Project" if says("accountlimitexceeded") => {
                Some(Obstacle::CodeBuildLimit)
            }
            _ => None,
        }
    }
}

impl Obstacle {
    pub fn advice(self) -> &'static str {
        match self {
            Self::Throttling => {
                "AWS throttled the deployment. Wait until nothing else is being deployed in this \
                 account and region, and run `muster deploy` again."
            }
            Self::ReplacementWithoutRollback => {
                "CloudFormation cannot replace a resource until the first deployment is complete, \
                 because rollback is off until then.\n\
                 Put the earlier value back in the configuration, finish the deployment with \
                 `muster deploy`, and then make the change.\n\
                 If it cannot finish with that value, delete the stack in the CloudFormation \
                 console, and deploy again. The deleted stack leaves its table, user pool, keys \
                 and bucket behind, for you to delete."
            }
            Self::CloudFrontUnverified => {
                "AWS must verify this account before it can use CloudFront. Open an \"Account and \
                 billing\" case at AWS Support, quote the message above, and deploy again once \
                 they have answered.\n\
                 To go on without CloudFront, set `cloudfront = false` and deploy again. A domain \
                 then needs a certificate in the stack's own region."
            }
            Self::CodeBuildLimit => {
                "AWS does not let this account create the CodeBuild project that runs the \
                 library's container tests. Ask AWS Support to raise the account's CodeBuild \
                 limits, and deploy again once they have.\n\
                 To go on without container tests, set `TestRunner = \"none\"` under \
                 `[parameters]` and deploy again."
            }
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the deployment failed, and the stack is in {}:", self.status)?;
        for Cause { resource, reason, .. } in &self.causes {
            write!(f, "\n  {resource}: {reason}")?;
        }
        for obstacle in BTreeSet::from_iter(self.causes.iter().map(Cause::obstacle)) {
            let general = "Fix the cause, and run `muster deploy` again.";
            write!(f, "\n{}", obstacle.map_or(general, Obstacle::advice))?;
        }
        Ok(())
    }
}

impl std::error::Error for Failure {}

#[cfg(test)]
mod tests {
    use super::*;

    fn failure(causes: &[(&str, &str)]) -> Failure {
        let cause = |&(kind, reason): &(&str, &str)| Cause {
            resource: "It".into(),
            kind: format!("AWS::{kind}"),
            reason: reason.into(),
        };
        Failure { status: "CREATE_FAILED".into(), causes: causes.iter().map(cause).collect() }
    }

    #[test]
    fn a_failure_is_throttling_only_if_each_of_its_causes_is() {
        let throttled = [
            ("Lambda::Function", "Rate exceeded (Service: Lambda, Status Code: 429)"),
            ("ApiGatewayV2::Integration", "Too Many Requests (Service: ApiGatewayV2)"),
            ("ApiGatewayV2::Route", "Unable to complete operation due to concurrent modification."),
            ("ApiGatewayV2::Route", "Internal Failure"),
        ];
        assert!(failure(&throttled).is_only_throttling());
        for lasting in [("IAM::Role", "Cannot exceed quota"), ("KMS::Key", "Internal Failure")] {
            assert!(!failure(&[throttled[0], lasting]).is_only_throttling());
        }
    }

    #[test]
    fn advice_is_given_once_after_all_causes() {
        let refused = "Replacement type updates not supported on stack with disable-rollback.";
        let said = failure(&[("Budgets::Budget", refused), ("SNS::Topic", refused)]).to_string();
        let advice = Obstacle::ReplacementWithoutRollback.advice();
        assert!(
            said.ends_with(&format!(":\n  It: {refused}\n  It: {refused}\n{advice}")),
            "{said}"
        );
    }
}
