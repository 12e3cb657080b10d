//! `muster doctor --live`. The test of the plain `muster doctor` is beside those of deploying.

use std::collections::BTreeSet;
use std::process::{Command, Stdio};

use muster::demo::emulator::wait_until;
use muster_tests::BOOKKEEPING;
use muster_tests::prelude::*;
use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;

use crate::running::{failure, muster, stderr, stdout};

/// The bookkeeping that belongs to a run's own account and file.
const OWN_BOOKKEEPING: [&str; 3] = ["PHONE_CODE", "UPLOAD", "VERIFICATION"];
const SIMULATOR: &str = "success+muster-doctor@simulator.amazonses.com";

fn live(site: &Site, arguments: &[&str]) -> Command {
    let mut command = muster();
    command.env_clear().envs(site.stack.emulator.variables());
    command.args(["doctor", "--live", "--stack", "muster"]).args(arguments);
    command
}

/// Gives the report of a run that must fail in so many steps.
#[track_caller]
fn failing(mut command: Command, steps: usize) -> String {
    let output = command.output().unwrap();
    let report = String::from_utf8(output.stdout.clone()).unwrap();
    assert!(stderr(output).starts_with(&format!("error: {steps} of")), "{report}");
    report
}

#[track_caller]
fn assert_says(report: &str, parts: &[&str]) {
    for part in parts {
        assert!(report.contains(part), "{part} is not in\n{report}");
    }
}

/// All that a run must leave as it was: the items, the files, and the number of Cognito's users.
/// Audit events and counters may stay, and schedules write bookkeeping at any time.
async fn contents(site: &Site) -> BTreeSet<String> {
    let mut contents = BTreeSet::from_iter(site.objects().await);
    contents.insert(format!("{} users", site.cognito_users().await));
    for mut item in site.items().await {
        // The list of collections is written twice, and ends as it was.
        item["revision"].take();
        let kind = item["pk"].as_str().unwrap().split('#').next().unwrap();
        if OWN_BOOKKEEPING.contains(&kind) || kind != "EVENT" && !BOOKKEEPING.contains(&kind) {
            contents.insert(item.to_string());
        }
    }
    contents
}

/// Signals a run while it waits for its SMS, which SNS throttles until then. Gives its report.
async fn interrupted(site: &Site, phone: &str, signal: Signal) -> String {
    site.faults(json!({ "throttled_share": 1 })).await;
    let mut command = live(site, &["--phone", phone]);
    let child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let is_sending =
        async || Ok(site.items().await.into_iter().find(|item| item["sending_until"].is_string()));
    wait_until("the SMS worker to start", &is_sending).await.unwrap();
    kill(Pid::from_raw(child.id() as i32), signal).unwrap();
    let output = child.wait_with_output().unwrap();
    site.faults(json!({ "throttled_share": 0 })).await;
    site.idle().await;
    assert!(!output.status.success());
    String::from_utf8(output.stdout).unwrap()
}

/// Adds a policy to the role of an operation's function.
async fn deny(site: &Site, operation: &str, action: &str) {
    let emulator = &site.stack.emulator;
    let function = aws_sdk_lambda::Client::new(emulator.aws()).get_function_configuration();
    let function = function.function_name(format!("muster-{operation}")).send().await.unwrap();
    let statement = json!({ "Effect": "Deny", "Action": action, "Resource": "*" });
    let form = [
        ("Action", "PutRolePolicy"),
        ("RoleName", function.role().unwrap().rsplit('/').next().unwrap()),
        ("PolicyName", "broken"),
        (
            "PolicyDocument",
            &json!({ "Version": "2012-10-17", "Statement": [statement] }).to_string(),
        ),
    ];
    // The emulator takes the user and the service from this header, and checks no signature.
    let root = "AWS4-HMAC-SHA256 Credential=test/20260101/us-east-1/iam/aws4_request";
    let request = emulator.http().post(emulator.endpoint()).header("authorization", root);
    request.form(&form).send().await.unwrap().error_for_status().unwrap();
}

#[test]
fn a_live_run_proves_an_installation_leaves_it_clean_and_names_a_broken_role() {
    journey(async |site| {
        let ada = site.texter("Ada Vane", 0).await;
        let collection = site.collection("Manuals", json!({})).await;
        let admin = site.admin().await;
        admin.upload(&collection, muster_tests::library::new_file("Guide", false), "text").await;
        let everyone = ["administrators", "staff", "internal", "leaders", "pingers"];
        let security =
            json!({ "two_factor_for": everyone, "captcha_for_every_registration": true });
        admin.put("/api/admin/security", security).await.ok();
        // Otherwise the first scheduled check could change an account during a run.
        site.check().await;
        let before = contents(site).await;
        let changes = async || &contents(site).await ^ &before;

        proves_it_to_a_member(site, &ada).await;
        assert_eq!(changes().await, BTreeSet::new());

        let report = interrupted(site, &number(1), Signal::SIGINT).await;
        assert_says(&report, &["- SMS: interrupted", "✓ Clean-up"]);
        assert_eq!(changes().await, BTreeSet::new());
        interrupted(site, &number(2), Signal::SIGKILL).await;
        assert_ne!(changes().await, BTreeSet::new());

        works_in_the_sandboxes(site).await;
        assert_eq!(changes().await, BTreeSet::new());

        names_broken_roles(site).await;
        assert_eq!(changes().await, BTreeSet::new());
        assert_eq!(site.retry_failures().await, 0, "a run has left a dead letter");
    });
}

/// The operator's email address and phone number belong to their real account.
async fn proves_it_to_a_member(site: &Site, operator: &Pilot) {
    let emulator = &site.stack.emulator;
    let earlier_mails = emulator.mails().await.unwrap().len();
    let mut command = live(site, &["--email", &operator.email, "--phone", &number(0)]);
    assert_says(
        &stdout(command.output().unwrap()),
        &[
            "✓ Login",
            "✓ Audited write",
            "✓ File",
            "✓ SMS: SNS accepted an SMS to +1 •••••• 00",
            "look at the phone",
            "Look for \"You already have an account\"",
            "✓ Event",
            "Every step passed",
        ],
    );
    let subject = site.subjects(&operator.email).await.pop().unwrap();
    assert!(subject.starts_with("You already have an account"), "{subject}");
    let mails = emulator.mails().await.unwrap().split_off(earlier_mails);
    assert!(
        mails.iter().all(|mail| [&operator.email, SIMULATOR].contains(&&*mail.to)),
        "{mails:?}"
    );
    let texts = emulator.texts().await.unwrap();
    assert_eq!(Vec::from_iter(texts.into_iter().map(|text| text.to)), [number(0)]);
}

async fn works_in_the_sandboxes(site: &Site) {
    site.stack.emulator.read::<()>("/_new_account").await.unwrap();
    site.faults(json!({ "sandbox_numbers": [number(3)] })).await;
    let mut verified = live(site, &["--email", "muster@example.org", "--phone", &number(3)]);
    assert_says(
        &stdout(verified.output().unwrap()),
        &["an earlier run left behind", "\"Confirm your email address\"", "Every step passed"],
    );
    let unverified = live(site, &["--email", "bea@example.net", "--phone", &number(4)]);
    assert_says(
        &failing(unverified, 2),
        &["✗ SMS: SNS is in its SMS sandbox", "✗ Email: SES is in its sandbox"],
    );
}

async fn names_broken_roles(site: &Site) {
    site.expect_failures();
    let broken = [
        ("Audited write", "update-profile", "dynamodb:PutItem"),
        ("File", "finish-upload", "dynamodb:PutItem"),
        ("SMS", "send-texts", "sns:CheckIfPhoneNumberIsOptedOut"),
        ("Email", "send-security-mail", "ses:SendRawEmail"),
    ];
    for (_, operation, action) in broken {
        deny(site, operation, action).await;
    }
    let report = failing(live(site, &["--phone", &number(3)]), broken.len());
    for (step, operation, action) in broken {
        let named =
            format!("✗ {step}: the function muster-{operation} failed.\n    AWS denied {action}.");
        assert_says(&report, &[&named]);
    }

    deny(site, "log-in", "cognito-idp:AdminInitiateAuth").await;
    assert_says(
        &failing(live(site, &[]), 1),
        &[
            "muster-log-in failed.\n    AWS denied cognito-idp:AdminInitiateAuth.",
            "- File: not tried, because the login failed",
            "✓ Event",
        ],
    );
    let problem =
        site.browser().log_in("admin@example.org", PASSWORD).await.refused(500, "internal");
    assert!(!problem.to_string().contains("cognito"), "{problem}");
}

#[test]
fn bad_arguments_are_refused_before_aws_is_asked() {
    let refusal = |arguments: &[&str]| failure(muster().env_clear().arg("doctor").args(arguments));
    assert_says(&refusal(&["--phone", &number(0)]), &["--live"]);
    assert_says(&refusal(&["--live", "--phone", "2025550143"]), &["--phone", "country code"]);
    assert_says(&refusal(&["--live", "--email", "ada"]), &["--email", "name@example.org"]);
}
