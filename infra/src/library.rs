//! The library's bucket, and the project that runs container tests.

use muster_shared::config::Setting;
use serde_json::{Value, json};

use crate::policy::document;
use crate::root::Shared;
use crate::template::{Template, attribute, either, reference};

/// The upload runs in a container without a network, so it sees neither the links nor any credentials.
const TEST_STEPS: [&str; 7] = [
    r#"curl --fail --silent --show-error --output build "$BUILD_URL" && chmod 755 build"#,
    r#"container=$(docker create --network none --cap-drop ALL --security-opt no-new-privileges --memory 2g --pids-limit 1024 --log-opt max-size=10m --entrypoint sh "$TEST_IMAGE" -c "$(printf %s "$TEST_COMMAND" | base64 -d)")"#,
    r#"docker cp build "$container:/build" && docker start "$container""#,
    r#"timeout "$TEST_SECONDS" docker wait "$container" > status || echo timeout > status"#,
    r#"docker logs "$container" 2>&1 | tail -c 200000 > output"#,
    r#"docker rm --force "$container""#,
    r#"cat status output > result && curl --fail --silent --show-error --upload-file result "$RESULT_URL""#,
];

pub fn add(template: &mut Template, shared: &mut Shared) {
    add_bucket(template, shared);
    add_tests(template, shared);
}

/// It is another origin than the portal, so nothing in it can run as a page of that.
fn add_bucket(template: &mut Template, shared: &mut Shared) {
    let bucket = json!({
        "PublicAccessBlockConfiguration": {
            "BlockPublicAcls": true, "BlockPublicPolicy": true, "IgnorePublicAcls": true, "RestrictPublicBuckets": true,
        },
        "CorsConfiguration": { "CorsRules": [{
            "AllowedOrigins": [shared[Setting::SiteUrl.name()]], "AllowedMethods": ["PUT"], "AllowedHeaders": ["*"],
        }] },
        "LifecycleConfiguration": { "Rules": [
            { "Prefix": "tests/", "ExpirationInDays": 30, "Status": "Enabled" },
            { "AbortIncompleteMultipartUpload": { "DaysAfterInitiation": 2 }, "Status": "Enabled" },
        ] },
    });
    template.retained("FilesBucket", "AWS::S3::Bucket", bucket);
    shared.insert(Setting::FilesBucket.name(), reference("FilesBucket"));
}

fn add_tests(template: &mut Template, shared: &mut Shared) {
    let runner = json!({ "Description": "What runs container tests", "Default": "codebuild", "AllowedValues": ["codebuild", "none"] });
    let runner = template.parameter(Setting::TestRunner.name(), runner);
    // An account that CodeBuild refuses can then deploy the rest.
    template.condition("UsesCodeBuild", json!({ "Fn::Equals": [runner, "codebuild"] }));
    shared.insert(Setting::TestRunner.name(), runner);

    // It has no policy at all.
    let trust = json!({ "Effect": "Allow", "Principal": { "Service": "codebuild.amazonaws.com" }, "Action": "sts:AssumeRole" });
    template.resource(
        "TestRole",
        "AWS::IAM::Role",
        json!({ "AssumeRolePolicyDocument": document([trust]) }),
    );
    let steps: Value = json!({ "version": 0.2, "phases": { "build": { "commands": TEST_STEPS } } });
    let project = json!({
        "ServiceRole": attribute("TestRole", "Arn"),
        "Source": { "Type": "NO_SOURCE", "BuildSpec": steps.to_string() },
        "Artifacts": { "Type": "NO_ARTIFACTS" },
        "Environment": {
            "Type": "LINUX_CONTAINER", "ComputeType": "BUILD_GENERAL1_SMALL", "Image": "aws/codebuild/standard:7.0", "PrivilegedMode": true,
        },
        "LogsConfig": { "CloudWatchLogs": { "Status": "DISABLED" } },
        "TimeoutInMinutes": 40,
        "QueuedTimeoutInMinutes": 10,
    });
    template.resource("TestProject", "AWS::CodeBuild::Project", project)["Condition"] =
        "UsesCodeBuild".into();
    let name = either("UsesCodeBuild", reference("TestProject"), "none".into());
    shared.insert(Setting::TestProject.name(), name);
}
