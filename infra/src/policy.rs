//! Turns what an operation declares into the statements of its role.

use std::collections::{BTreeMap, BTreeSet};

use muster_shared::model::Event;
use muster_shared::operation::{Feed, Need, Operation, Trigger};
use muster_shared::store::{Item, attribute};
use serde_json::{Value, json};

use crate::Blueprint;
use crate::queues::{dead_letters_arn, queue_arn};
use crate::template::{arn, reference, sub};

const READ: &[&str] = &["dynamodb:GetItem", "dynamodb:BatchGetItem", "dynamodb:Query"];
/// A transaction has no action of its own: each of its items is checked as one of these.
const WRITE: &[&str] = &[
    "dynamodb:PutItem",
    "dynamodb:UpdateItem",
    "dynamodb:DeleteItem",
    "dynamodb:ConditionCheckItem",
    "dynamodb:BatchWriteItem",
];

pub fn statements(blueprint: &Blueprint, operation: &Operation) -> Vec<Value> {
    let mut kinds_by_action: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    let mut statements = trigger_statements(operation);
    for need in operation.needs().into_iter().filter(|need| blueprint.includes(need.module())) {
        match grant(blueprint, need) {
            Grant::Items(actions, kind) => {
                for action in actions {
                    kinds_by_action.entry(action).or_default().insert(kind);
                }
            }
            Grant::Statements(granted) => {
                for statement in granted {
                    if !statements.contains(&statement) {
                        statements.push(statement);
                    }
                }
            }
        }
    }
    statements.extend(item_statements(kinds_by_action));
    statements
}

pub fn document(statements: impl Into<Vec<Value>>) -> Value {
    json!({ "Version": "2012-10-17", "Statement": statements.into() })
}

pub fn allow(actions: &[&str], resource: Value) -> Value {
    json!({ "Effect": "Allow", "Action": actions, "Resource": resource })
}

enum Grant {
    Items(&'static [&'static str], &'static str),
    Statements(Vec<Value>),
}

fn grant(blueprint: &Blueprint, need: Need) -> Grant {
    let pool = arn("cognito-idp", "userpool/${UserPool}");
    let objects = |prefix| sub(format!("arn:${{AWS::Partition}}:s3:::${{FilesBucket}}/{prefix}*"));
    let tests = arn("codebuild", "project/${TestProject}");
    let statement = match need {
        Need::Read(kind) => return Grant::Items(READ, kind.name),
        Need::Write(kind) => return Grant::Items(WRITE, kind.name),
        Need::RelyOn(kind) => return Grant::Items(&["dynamodb:ConditionCheckItem"], kind.name),
        Need::Record => return Grant::Items(&["dynamodb:PutItem"], Event::KIND),
        Need::Listings => {
            let index = format!("table/${{Table}}/index/{}", attribute::LISTING);
            allow(&["dynamodb:Query"], arn("dynamodb", &index))
        }
        Need::SetPasswords => {
            allow(&["cognito-idp:AdminCreateUser", "cognito-idp:AdminSetUserPassword"], pool)
        }
        Need::CheckPasswords => allow(
            &["cognito-idp:AdminInitiateAuth", "cognito-idp:AdminRespondToAuthChallenge"],
            pool,
        ),
        Need::ErasePasswords => allow(&["cognito-idp:AdminDeleteUser"], pool),
        Need::ManageProviders => allow(
            &[
                "cognito-idp:CreateIdentityProvider",
                "cognito-idp:UpdateIdentityProvider",
                "cognito-idp:DeleteIdentityProvider",
                "cognito-idp:CreateUserPoolClient",
                "cognito-idp:DeleteUserPoolClient",
            ],
            pool,
        ),
        Need::ClearClaims => allow(&["cognito-idp:AdminUpdateUserAttributes"], pool),
        Need::ReadObjects(prefix) => allow(&["s3:GetObject"], objects(prefix)),
        Need::WriteObjects(prefix) => allow(&["s3:PutObject"], objects(prefix)),
        Need::EraseObjects(prefix) => allow(&["s3:DeleteObject"], objects(prefix)),
        Need::StartTests => allow(&["codebuild:StartBuild"], tests),
        Need::WatchTests => allow(&["codebuild:BatchGetBuilds"], tests),
        Need::SendMail => {
            // In its sandbox SES checks the recipient's identity too, so the sender is a condition.
            let resources =
                [arn("ses", "identity/*"), arn("ses", "configuration-set/${MailConfiguration}")];
            let mut statement = allow(&["ses:SendRawEmail"], json!(resources));
            statement["Condition"] =
                json!({ "StringEquals": { "ses:FromAddress": reference("MailFrom") } });
            statement
        }
        Need::Enqueue(worker) => allow(&["sqs:SendMessage"], queue_arn(worker)),
        Need::Publish => {
            let subscribes = |op: &&Operation| {
                matches!(op.trigger, Trigger::Queue { feed: Feed::Events(_), .. })
            };
            let queues = blueprint.operations().filter(subscribes).map(|op| queue_arn(op.name));
            allow(&["sqs:SendMessage"], queues.collect())
        }
        Need::Requeue => {
            let workers =
                blueprint.operations().filter(|op| matches!(op.trigger, Trigger::Queue { .. }));
            allow(&["sqs:SendMessage"], workers.map(|op| queue_arn(op.name)).collect())
        }
        Need::ReadDeadLetters => allow(&["sqs:ReceiveMessage"], dead_letters_arn("*")),
        Need::RemoveDeadLetters => allow(&["sqs:DeleteMessage"], dead_letters_arn("*")),
        Need::CountDeadLetters => allow(&["sqs:GetQueueAttributes"], dead_letters_arn("*")),
        Need::SendTexts => return Grant::Statements(sms_statements()),
        Need::Seal(key) => allow(&["kms:Encrypt"], reference(key.name())),
        Need::Open(key) => allow(&["kms:Decrypt"], reference(key.name())),
        Need::Mac(key) => allow(&["kms:GenerateMac"], reference(key.name())),
        Need::ReadGameSecret => allow(&["secretsmanager:GetSecretValue"], reference("GameSecret")),
        Need::All(_) => unreachable!("an operation's needs come flattened"),
    };
    Grant::Statements(vec![statement])
}

fn sms_statements() -> Vec<Value> {
    // SNS checks an SMS against its phone number, which is not an ARN. A policy cannot name it, so
    // this excludes every topic instead.
    let publish = json!({
        "Effect": "Allow",
        "Action": ["sns:Publish"],
        "NotResource": sub("arn:${AWS::Partition}:sns:*:*:*"),
    });
    // The first takes no resource. SNS calls the other two with the caller's rights, on a sender
    // and an opt-out list that it chooses itself.
    let others = [
        "sns:CheckIfPhoneNumberIsOptedOut",
        "sms-voice:SendTextMessage",
        "sms-voice:DescribeOptedOutNumbers",
    ];
    vec![publish, allow(&others, "*".into())]
}

/// Each action gets one statement with all of its kinds, because AWS does not document whether it
/// judges a transaction's keys one by one or together. Actions with the same kinds share a
/// statement, which keeps the policy within IAM's size limit.
fn item_statements(kinds_by_action: BTreeMap<&str, BTreeSet<&str>>) -> Vec<Value> {
    let mut actions_by_kinds: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for (action, kinds) in kinds_by_action {
        actions_by_kinds.entry(kinds).or_default().push(action);
    }
    actions_by_kinds.iter().map(|(kinds, actions)| on_items(actions, kinds)).collect()
}

/// `ForAllValues` passes when the key is absent, so `Null` guards it.
fn on_items(actions: &[&str], kinds: &BTreeSet<&str>) -> Value {
    let prefixes: Vec<_> = kinds.iter().map(|kind| format!("{kind}#*")).collect();
    let mut statement = allow(actions, arn("dynamodb", "table/${Table}"));
    statement["Condition"] = json!({
        "ForAllValues:StringLike": { "dynamodb:LeadingKeys": prefixes },
        "Null": { "dynamodb:LeadingKeys": "false" },
    });
    statement
}

fn trigger_statements(operation: &Operation) -> Vec<Value> {
    match operation.trigger {
        Trigger::Http { .. } | Trigger::Schedule { .. } => Vec::new(),
        Trigger::Queue { .. } => {
            let actions = ["sqs:ReceiveMessage", "sqs:DeleteMessage", "sqs:GetQueueAttributes"];
            vec![allow(&actions, queue_arn(operation.name))]
        }
        Trigger::Stream => {
            let actions =
                ["dynamodb:DescribeStream", "dynamodb:GetRecords", "dynamodb:GetShardIterator"];
            vec![
                allow(&actions, reference("TableStream")),
                // This action takes no resource.
                allow(&["dynamodb:ListStreams"], "*".into()),
                allow(&["sqs:SendMessage"], dead_letters_arn(operation.name)),
            ]
        }
    }
}
