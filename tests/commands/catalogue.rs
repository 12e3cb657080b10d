use std::collections::{BTreeMap, BTreeSet};

use muster_tests::prelude::*;

use crate::running::{muster, printed, stdout};

fn templates(arguments: &[&str]) -> Vec<Value> {
    let out = tempfile::tempdir().unwrap();
    stdout(muster().args(["infra", "--out"]).arg(out.path()).args(arguments).output().unwrap());
    let read = |entry: std::fs::DirEntry| {
        serde_json::from_slice(&std::fs::read(entry.path()).unwrap()).unwrap()
    };
    std::fs::read_dir(out.path()).unwrap().flatten().map(read).collect()
}

/// The policy of each function's role, by the function's handler.
fn policies(templates: &[Value]) -> BTreeMap<String, String> {
    let mut policies = BTreeMap::new();
    for resources in templates.iter().map(|template| template["Resources"].as_object().unwrap()) {
        for (id, function) in resources.iter().filter(|(_, r)| r["Type"] == "AWS::Lambda::Function")
        {
            let (own, function) = (|kind| id.replace("Function", kind), &function["Properties"]);
            assert_eq!(function["Role"]["Fn::GetAtt"][0], own("Role"));
            assert_eq!(function["LoggingConfig"]["LogGroup"]["Ref"], own("Logs"));
            let policy = resources[&own("Role")]["Properties"]["Policies"].to_string();
            policies.insert(function["Handler"].as_str().unwrap().to_owned(), policy);
        }
    }
    policies
}

#[test]
fn each_listed_operation_has_a_function_a_role_and_a_log_group() {
    let operations = printed(&["operations", "--json"]);
    let log_in = json!({
        "name": "log-in", "area": "accounts", "trigger": "http", "method": "POST", "path": "/api/sessions", "public": true,
    });
    assert!(operations.as_array().unwrap().contains(&log_in));
    let mut names = column(&operations, "name");
    names.sort();
    assert_eq!(Vec::from_iter(policies(&templates(&[])).into_keys()), names);
}

#[test]
fn dangerous_rights_lie_with_few_roles() {
    let policies = policies(&templates(&[]));
    let holders = |right: &str| {
        let holding = policies.iter().filter(|(_, policy)| policy.contains(right));
        Vec::from_iter(holding.map(|(name, _)| name.as_str()))
    };
    let may_open =
        |key| format!(r#"["kms:Decrypt"],"Effect":"Allow","Resource":{{"Ref":"{key}"}}"#);
    let [phones, tokens, secrets] = ["PhoneKey", "GameKey", "SecretKey"].map(may_open);
    assert_eq!(holders(&phones), ["send-texts"]);
    assert_eq!(
        holders(&tokens),
        [
            "check-standings",
            "get-account-overview",
            "get-discord-setup",
            "get-my-voice",
            "link-discord",
            "mail-mumble-login",
            "poll-notifications",
            "post-ping",
            "read-member-list",
            "recheck-account",
            "run-check",
            "sync-discord",
            "sync-mumble",
            "test-mumble",
            "update-discord-settings"
        ]
    );
    assert_eq!(
        holders(&secrets),
        [
            "confirm-two-factor",
            "deliver-call",
            "end-two-factor",
            "get-signing-secret",
            "issue-tokens",
            "pass-second-factor",
            "receive-stripe-event",
            "start-checkout"
        ]
    );
    assert_eq!(
        holders("kms:Decrypt").len(),
        [phones, tokens, secrets].map(|key| holders(&key).len()).iter().sum::<usize>()
    );
    assert_eq!(holders("sns:Publish"), ["send-texts"]);
    assert_eq!(
        holders("AdminSetUserPassword"),
        ["change-password", "finish-password-reset", "mail-temporary-password", "register"]
    );
    assert_eq!(holders("\"*\""), ["route-events", "send-texts"]);
    assert_eq!(holders("dynamodb:Scan").len(), 0);
}

#[test]
fn data_outlives_the_stack_alarms_watch_real_functions_and_no_concurrency_is_reserved() {
    let templates = templates(&[]);
    let root =
        templates.iter().find(|template| template["Resources"]["Table"].is_object()).unwrap();
    let of_type = |kind: &'static str| {
        root["Resources"].as_object().unwrap().values().filter(move |one| one["Type"] == kind)
    };
    for kind in
        ["AWS::DynamoDB::Table", "AWS::Cognito::UserPool", "AWS::S3::Bucket", "AWS::KMS::Key"]
    {
        let policies = BTreeSet::from_iter(
            of_type(kind)
                .map(|one| format!("{} {}", one["DeletionPolicy"], one["UpdateReplacePolicy"])),
        );
        assert_eq!(Vec::from_iter(policies), [r#""RetainExceptOnCreate" "Retain""#]);
    }
    let [table, pool] = ["Table", "UserPool"].map(|id| &root["Resources"][id]["Properties"]);
    assert_eq!(table["PointInTimeRecoverySpecification"]["PointInTimeRecoveryEnabled"], true);
    assert_eq!(
        (&table["DeletionProtectionEnabled"], &pool["DeletionProtection"]),
        (&json!(true), &json!("ACTIVE"))
    );

    let watched = of_type("AWS::CloudWatch::Alarm")
        .filter_map(|alarm| alarm["Properties"]["Dimensions"][0]["Value"]["Fn::Sub"].as_str());
    let functions = policies(&templates);
    assert_eq!(
        watched
            .filter(|name| functions.contains_key(name.trim_start_matches("${AWS::StackName}-")))
            .count(),
        2
    );
    assert!(!json!(templates).to_string().contains("ReservedConcurrentExecutions"));
}

#[test]
fn without_the_alliance_nothing_of_the_game_is_deployed() {
    let deployed = json!(templates(&["--without", "alliance"])).to_string();
    for trace in ["Game", "eveonline", "EVE ", "membership.json", "run-check"] {
        assert!(!deployed.contains(trace), "{trace} is in the templates");
    }
}

#[test]
fn the_portals_copy_of_the_api_is_current() {
    let committed: Value = serde_json::from_str(include_str!("../../web/openapi.json")).unwrap();
    assert!(committed == printed(&["openapi"]), "run: cargo run -- openapi > web/openapi.json");
}
