use std::collections::BTreeMap;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Output};

use aws_sdk_cloudformation::types::Parameter;
use muster::artefact::{Architecture, Artefact};
use muster::demo::emulator::wait_until;
use muster::deploy::Deployed;
use muster_shared::config::Module;
use muster_tests::prelude::*;
use tempfile::TempDir;

use crate::running::{Running, answering, muster, start_answering, stderr, stdout};

const ANSWERS: &str = "The \"Lantern\" Compact\nnot an address\nauth@example.org\n\n\nsecond\nyes\nan-application\nno\nyes\n";

/// The command in a folder, with the emulator for its AWS and a `credential_process` for its keys.
fn command(site: &Site, folder: &Path, arguments: &str) -> Command {
    let mut variables: BTreeMap<_, _> = site.stack.emulator.variables().collect();
    let keys = json!({
        "Version": 1,
        "AccessKeyId": variables.remove("AWS_ACCESS_KEY_ID"),
        "SecretAccessKey": variables.remove("AWS_SECRET_ACCESS_KEY"),
    });
    let profiles = folder.join("aws-config");
    std::fs::write(&profiles, format!("[default]\ncredential_process = echo '{keys}'")).unwrap();

    let mut command = muster();
    command.env_clear().envs(variables).env("AWS_CONFIG_FILE", profiles).env("HOME", folder);
    command.current_dir(folder).args(arguments.split(' '));
    if arguments.starts_with("deploy") {
        command.arg("--artefact").arg(folder.join("functions.zip"));
    }
    command
}

fn run(site: &Site, folder: &Path, arguments: &str, answers: &str) -> Output {
    answering(&mut command(site, folder, arguments), answers)
}

/// Ends a first `muster deploy` while AWS is still at work, and gives what the next one prints.
async fn interrupt_and_deploy_again(site: &Site, folder: &Path) -> String {
    site.faults(json!({ "stalled_creations": ["AWS::ApiGatewayV2::Route"] })).await;
    let first = Running(start_answering(&mut command(site, folder, "deploy"), "hush\nyes\n"));
    let started = || Deployed::find(site.stack.emulator.aws(), "second");
    assert!(wait_until("the deployment to start", started).await.unwrap().is_changing());
    drop(first);

    let mut second = start_answering(&mut command(site, folder, "deploy"), "");
    let mut steps = BufReader::new(second.stderr.take().unwrap()).lines();
    let first_step = steps.next().unwrap().unwrap();
    site.faults(json!({ "stalled_creations": [] })).await;
    assert!(first_step.contains("Waiting for the deployment that is under way"), "{first_step}");
    stdout(second.wait_with_output().unwrap())
}

#[track_caller]
fn assert_says(said: &str, parts: &[&str]) {
    for part in parts {
        assert!(said.contains(part), "{part} is not in\n{said}");
    }
}

async fn folder_with_artefact() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    let portal = muster_tests::portal_fixture();
    let artefact = Artefact::for_this_machine(None, Some(&portal), muster::Progress::Hidden);
    std::fs::write(folder.path().join("functions.zip"), artefact.await.unwrap().zip).unwrap();
    folder
}

#[test]
fn a_volunteer_gets_from_nothing_to_a_portal_on_a_new_account_and_upgrades_it() {
    journey_with(&[], async |site| {
        let folder = folder_with_artefact().await;
        let (file, aws) = (folder.path().join("muster.toml"), site.stack.emulator.aws());
        let run = |arguments, answers| run(site, folder.path(), arguments, answers);
        let edit = |old, new| {
            std::fs::write(&file, std::fs::read_to_string(&file).unwrap().replace(old, new))
                .unwrap()
        };
        site.stack.emulator.read::<()>("/_new_account").await.unwrap();

        assert!(stderr(run("deploy", "")).contains("`muster init` writes one"));
        stdout(run("init", ANSWERS));
        assert!(stderr(run("init", ANSWERS)).contains("exists already"));
        let [here, other] = if Architecture::HERE == Architecture::Arm64 {
            ["arm64", "x86_64"]
        } else {
            ["x86_64", "arm64"]
        };
        edit("x86_64", other);
        assert!(stderr(run("deploy", "hush\n")).contains(&format!("the artefact is for {here}")));
        edit(other, here);

        assert!(stdout(run("deploy", "hush\nno\n")).contains("DynamoDB::Table"));
        assert!(Deployed::find(aws, "second").await.unwrap().is_none());
        let said = interrupt_and_deploy_again(site, folder.path()).await;
        let always =
            ["Muster is at http", "/eve/callback", "esi-mail.read_mail.v1", "muster doctor"];
        assert_says(&said, &always);
        assert_says(&said, &["muster admin create", "muster doctor --live"]);
        let deployed = Deployed::open(aws, "second").await.unwrap();
        assert!(deployed.is_protected());
        let api = deployed.output("Api").unwrap();
        let limits = async || {
            let limits: Value = site.stack.emulator.read("/_spending_limits").await.unwrap();
            (limits["throttles"][api].clone(), limits["budgets"].clone())
        };
        let throttle = |rate: u32| {
            json!({
                "ThrottlingRateLimit": rate.to_string(), "ThrottlingBurstLimit": (5 * rate).to_string(),
            })
        };
        assert_eq!(limits().await, (throttle(200), json!([])));
        let visitor = Browser::new(site.stack.emulator.endpoint(), Default::default());
        let host = format!("{api}.execute-api.localhost");
        let site_name = async || {
            visitor.send(visitor.request("GET", "/api/site").header("host", &host)).await.ok()["name"].clone()
        };
        let log_in = async || {
            let form = json!({ "email": "boss@example.org", "password": PASSWORD });
            visitor
                .send(visitor.request("POST", "/api/sessions").header("host", &host).json(&form))
                .await
                .ok()
        };
        assert_eq!(site_name().await, "The \"Lantern\" Compact");
        stdout(run("admin create --email boss@example.org", PASSWORD));
        assert_eq!(log_in().await["administrator"], true);
        let said = stdout(run("deploy", ""));
        assert_says(&said, &always);
        assert!(said.contains("Nothing has changed") && !said.contains("admin create"), "{said}");

        edit(", \"library\"", "");
        assert!(
            stderr(run("deploy --yes", ""))
                .contains("would delete FilesBucket, and so lose stored data")
        );
        edit("[\"alliance\"", "[\"alliance\", \"library\", \"services\"");
        edit("Compact", "Accord");
        edit("api_requests_per_second = 200", "api_requests_per_second = 30");
        edit("budget_alert_usd = 0", "budget_alert_usd = 25");
        assert_says(&stdout(run("deploy --yes", "")), &["ServicesArea", "BudgetAlert"]);
        let (throttled, budgets) = limits().await;
        assert_eq!(throttled, throttle(30));
        assert_eq!(budgets[0]["Budget"]["BudgetLimit"]["Amount"], "25");
        let alert = &budgets[0]["NotificationsWithSubscribers"][0];
        assert_eq!(alert["Subscribers"][0]["Address"], "auth@example.org");
        assert_eq!(site_name().await, "The \"Lantern\" Accord");
        assert_eq!(log_in().await["administrator"], true);

        let functions = aws_sdk_lambda::Client::new(aws)
            .get_function_configuration()
            .function_name("second-run-check");
        let environment =
            format!("{:?}", functions.send().await.unwrap().environment.unwrap().variables);
        assert!(environment.contains("an-application") && !environment.contains("hush"));
        assert!(!std::fs::read_to_string(&file).unwrap().contains("hush"));
    });
}

#[test]
fn a_first_deployment_that_fails_goes_on_and_an_upgrade_that_fails_is_undone() {
    journey_with(&[], async |site| {
        let folder = folder_with_artefact().await;
        let run = |arguments, answers| run(site, folder.path(), arguments, answers);
        let stack = async || Deployed::open(site.stack.emulator.aws(), "second").await.unwrap();
        let throttle = async |kind: &str, times: u32| {
            site.faults(json!({ "throttled_creations": { kind: times } })).await
        };
        let configure = |alarms: &str, rest: &str| {
            let text = format!(
                "stack = 'second'\nregion = 'us-east-1'\nsite_name = 'Acme'\narchitecture = '{}'\n\
                 mail_from = 'auth@example.org'\nalarm_email = '{alarms}@example.org'\n{rest}",
                Architecture::HERE
            );
            std::fs::write(folder.path().join("muster.toml"), text).unwrap();
        };
        let failed_deployment = || stderr(run("deploy --yes", ""));

        site.faults(json!({ "unverified_account": true })).await;
        configure("auth", "modules = []\ncloudfront = true");
        let said = failed_deployment();
        assert_says(&said, &["CREATE_FAILED", "must be verified", "Account and billing"]);
        assert!(said.contains("`cloudfront = false`") && !said.contains("Resuming"), "{said}");

        configure("other", "modules = []");
        assert_says(
            &failed_deployment(),
            &["would replace AlarmMail", "Put the earlier value back"],
        );
        assert_eq!(stack().await.parameter("AlarmEmail"), Some("auth@example.org"));

        configure("auth", "modules = []");
        throttle("AWS::ApiGatewayV2::Route", 6).await;
        let said = failed_deployment();
        assert_says(
            &said,
            &["(5 of 5)", "Route: Too Many Requests", "AWS throttled the deployment"],
        );

        throttle("AWS::Lambda::Function", 1).await;
        site.faults(json!({ "exhausted": ["AWS::Lambda::EventSourceMapping"] })).await;
        let said = failed_deployment();
        assert_says(&said, &["(1 of 5)", "Limit exceeded", "Fix the cause"]);
        assert!(!said.contains("(2 of 5)") && !said.contains("Rate exceeded"), "{said}");

        site.faults(json!({ "exhausted": [] })).await;
        throttle("AWS::Lambda::Function", 2).await;
        assert_says(&stdout(run("deploy --yes", "")), &["muster admin create"]);
        stdout(run("admin create --email boss@example.org", PASSWORD));

        configure("auth", "modules = ['library']");
        let advice = ["ROLLBACK_COMPLETE", "CodeBuild limits", "`TestRunner = \"none\"`"];
        assert_says(&failed_deployment(), &advice);

        configure("other", "modules = ['library']\n[parameters]\nTestRunner = 'none'");
        throttle("AWS::ApiGatewayV2::Route", 1).await;
        let said = failed_deployment();
        assert!(said.contains("ROLLBACK_COMPLETE") && !said.contains("Resuming"), "{said}");
        assert_eq!(stack().await.context().config().modules(), []);
        stdout(run("deploy --yes", ""));
        assert_eq!(stack().await.context().config().modules(), [Module::Library]);
        assert!(stdout(run("admin create --email boss@example.org", "")).contains("unchanged"));

        assert_emulator_treats_nested_stacks_as_aws_does(site).await;
        assert_emulator_refuses_what_aws_would(site).await;
    });
}

/// It has gone on with each one that failed, and lists them all in a change set that changes nothing.
async fn assert_emulator_treats_nested_stacks_as_aws_does(site: &Site) {
    let client = aws_sdk_cloudformation::Client::new(site.stack.emulator.aws());
    let stacks = client.describe_stacks().send().await.unwrap().stacks.unwrap();
    let named = |prefix: &'static str| {
        stacks.iter().filter(move |stack| stack.stack_name().unwrap().starts_with(prefix))
    };
    let areas = muster_functions::areas(&[Module::Library]).len();
    assert_eq!(named("second-").count(), areas);

    let root = named("second").find(|stack| stack.stack_name() == Some("second")).unwrap();
    let keep = |parameter: &Parameter| {
        let name = parameter.parameter_key.clone();
        Parameter::builder().set_parameter_key(name).use_previous_value(true).build()
    };
    let same = client.create_change_set().stack_name("second").change_set_name("same");
    let same = same.use_previous_template(true).capabilities("CAPABILITY_IAM".into());
    let same = same.set_parameters(Some(root.parameters().iter().map(keep).collect()));
    let id = same.send().await.unwrap().id;
    let described = client.describe_change_set().set_change_set_name(id).send().await.unwrap();
    assert_eq!(described.changes().len(), areas);
}

/// Muster's own templates and command stay clear of these two, so this deploys small templates.
async fn assert_emulator_refuses_what_aws_would(site: &Site) {
    let aws = site.stack.emulator.aws();
    let client = aws_sdk_cloudformation::Client::new(aws);
    let template = |kind: &str, count: usize, properties: Value| {
        let resource = json!({ "Type": kind, "Properties": properties });
        let resources = (0..count).map(|number| (format!("It{number}"), &resource));
        json!({ "Resources": BTreeMap::from_iter(resources) }).to_string()
    };
    let create = |name: &str, body: String| {
        client.create_stack().stack_name(name).template_body(body).disable_rollback(true).send()
    };
    let outcome = async |name: &str| {
        muster::deploy::at_rest(aws, name, muster::Progress::Hidden).await.unwrap();
        format!("{:?}", client.describe_stacks().stack_name(name).send().await.unwrap().stacks())
    };

    let api = json!({ "Name": "hasty", "ProtocolType": "HTTP" });
    create("hasty", template("AWS::ApiGatewayV2::Api", 11, api)).await.unwrap();
    assert_says(&outcome("hasty").await, &["Too Many Requests"]);

    let topic = |name: &str| template("AWS::SNS::Topic", 1, json!({ "TopicName": name }));
    create("renamed", topic("old")).await.unwrap();
    assert_says(&outcome("renamed").await, &["CreateComplete"]);
    let update = client.update_stack().stack_name("renamed").template_body(topic("new"));
    update.disable_rollback(true).send().await.unwrap();
    assert_says(&outcome("renamed").await, &["not supported on stack with disable-rollback"]);
}

#[test]
fn init_offers_a_budget_alert_where_cloudformation_can_create_one() {
    let written = |region: &str, answers: &str| {
        let folder = tempfile::tempdir().unwrap();
        let mut init = muster();
        init.env_clear().env("AWS_REGION", region).current_dir(folder.path()).arg("init");
        stdout(answering(&mut init, &format!("{ANSWERS}{answers}")));
        std::fs::read_to_string(folder.path().join("muster.toml")).unwrap()
    };
    assert_says(&written("eu-west-1", "\n"), &["budget_alert_usd = 60\n"]);
    assert_says(&written("eu-west-1", "lots\n1000001\n25\n"), &["budget_alert_usd = 25\n"]);
    assert_says(&written("eu-north-1", "25\n"), &["budget_alert_usd = 0\n"]);
}

#[test]
fn the_doctor_names_each_obstacle_and_its_remedy() {
    journey(async |site| {
        let doctor = || {
            let mut command = muster();
            command
                .env_clear()
                .envs(site.stack.emulator.variables())
                .args(["doctor", "--stack", "muster"]);
            command.output().unwrap()
        };
        let said = stdout(doctor());
        assert!(
            said.contains("✓ EVE starts a login") && said.contains("! No Mumble server"),
            "{said}"
        );

        assert!(said.contains("✓ SES signs email from muster@example.org with DKIM"), "{said}");

        let scopes =
            json!({ "scopes": ["esi-skills.read_skills.v1", "esi-fittings.read_fittings.v1"] });
        site.admin().await.put("/api/admin/full-grant", scopes).await.ok();
        site.stack.emulator.read::<()>("/_new_account").await.unwrap();
        site.world().trouble = Trouble::ClientRejected;
        let nowhere = std::net::TcpListener::bind("127.0.0.1:0")
            .unwrap()
            .local_addr()
            .unwrap()
            .port()
            .to_string();
        let (out, mut voice) = (tempfile::tempdir().unwrap(), muster());
        voice.env_clear().envs(site.stack.emulator.variables()).args([
            "voice",
            "setup",
            "--stack",
            "muster",
            "--host",
            "127.0.0.1",
        ]);
        stdout(voice.args(["--ice-port", &nowhere, "--out"]).arg(out.path()).output().unwrap());

        let output = doctor();
        let said = String::from_utf8(output.stdout.clone()).unwrap();
        for finding in [
            "✗ Email from muster@example.org has no DKIM signature",
            "add the domain example.org with Easy DKIM",
            "✗ SES is in its sandbox",
            "Request production access",
            "✗ SNS is in its SMS sandbox",
            "✗ SNS drops texts once they have cost $1 ",
            "✗ There is no active origination number",
            "! Lambda runs 10 functions",
            "--new-game-secret",
            "application:\n    esi-fittings.read_fittings.v1\n✗ Mumble on 127.0.0.1 fails",
        ] {
            assert!(said.contains(finding), "{finding} is not in\n{said}");
        }
        assert!(stderr(output).contains("8 of 13 checks failed"));
        site.set_sms(json!({ "monthly_budget_usd": 0 })).await.ok();
        assert!(stderr(doctor()).contains("5 of 13"));
    });
}
