//! The root stack: what the functions share, and the nested stacks.

use std::collections::BTreeMap;

use muster_shared::config::{Module, Setting};
use muster_shared::operation::{Area, Route, Trigger};
use muster_shared::store::attribute::{LISTING, LISTING_ORDER, PARTITION, SORT, TTL};
use serde_json::{Map, Value, json};

use crate::identity::add_user_pool;
use crate::policy::document;
use crate::template::{Template, attribute, logical_id, reference, sub};
use crate::{Blueprint, alarms, area, budget, library, queues, site};

/// What nested stacks can be given, by the name of their parameter.
pub type Shared = BTreeMap<&'static str, Value>;

pub fn template(blueprint: &Blueprint) -> Value {
    let mut template = Template::new("Muster: a membership and access portal");
    let modules: Vec<_> = blueprint.modules.iter().map(Module::to_string).collect();
    let mut shared = Shared::from([
        ("Root", reference("AWS::StackName")),
        // An output may not be empty.
        (Setting::Modules.name(), [vec!["core".into()], modules].concat().join(",").into()),
        (Setting::QueuePrefix.name(), queues::prefix()),
    ]);
    for add in [add_artefact, site::add, add_table, add_user_pool, add_keys, add_mail] {
        add(&mut template, &mut shared);
    }
    alarms::add(&mut template, blueprint);
    budget::add(&mut template);
    if blueprint.includes(Some(Module::Alliance)) {
        add_game(&mut template, &mut shared);
    }

    if blueprint.includes(Some(Module::Services)) {
        let url = json!({ "Default": "https://api.stripe.com" });
        pass_down(&mut template, &mut shared, Setting::StripeUrl.name(), url);
    }
    if blueprint.includes(Some(Module::Library)) {
        library::add(&mut template, &mut shared);
    }
    let queues = blueprint.operations().filter_map(|op| queues::add(&mut template, op)).collect();
    add_areas(&mut template, blueprint, &shared, queues);
    for name in blueprint.settings().map(Setting::name).chain(["Api"]) {
        template.output(name, shared[name].clone());
    }
    template.finish()
}

/// The areas are deployed one after another, as Lambda and API Gateway take few changes a second.
/// The portal is last, so that it never serves a page whose routes are still to come.
fn add_areas(template: &mut Template, blueprint: &Blueprint, shared: &Shared, queues: Vec<String>) {
    let mut areas = blueprint.areas.clone();
    areas.sort_by_key(|area| serves_portal(area));
    let mut earlier = queues;
    for area in areas {
        let names = area::parameters(blueprint, area).into_iter();
        let parameters: Map<_, _> = names.map(|name| (name.into(), shared[name].clone())).collect();
        let id = logical_id(area.name, "Area");
        let stack = add_nested_stack(template, &id, &area::file_name(area), parameters.into());
        stack["DependsOn"] = json!(earlier);
        earlier = vec![id];
    }
}

fn serves_portal(area: &Area) -> bool {
    let mut triggers = area.operations.iter().map(|operation| &operation.trigger);
    triggers
        .any(|trigger| matches!(trigger, Trigger::Http { route, .. } if *route == Route::DEFAULT))
}

/// Gives the resource, for attributes such as `DependsOn`.
pub fn add_nested_stack<'a>(
    template: &'a mut Template,
    id: &str,
    file_name: &str,
    parameters: Value,
) -> &'a mut Value {
    let folder = "https://s3.${AWS::Region}.${AWS::URLSuffix}/${ArtifactBucket}/${TemplatePrefix}";
    let stack =
        json!({ "TemplateURL": sub(format!("{folder}/{file_name}")), "Parameters": parameters });
    template.resource(id, "AWS::CloudFormation::Stack", stack)
}

pub fn pass_down(template: &mut Template, shared: &mut Shared, name: &'static str, details: Value) {
    shared.insert(name, template.parameter(name, details));
}

fn add_artefact(template: &mut Template, shared: &mut Shared) {
    let about = |text: &str| json!({ "Description": text });
    pass_down(
        template,
        shared,
        "ArtifactBucket",
        about("The bucket with the code and the templates"),
    );
    pass_down(template, shared, "CodeKey", about("The key of the zip with bootstrap and portal/"));
    template
        .parameter("TemplatePrefix", about("The folder of the templates, without a last slash"));
    let architectures = json!({ "Default": "x86_64", "AllowedValues": ["x86_64", "arm64"] });
    pass_down(template, shared, "Architecture", architectures);
}

fn add_table(template: &mut Template, shared: &mut Shared) {
    let key = |hash, range| json!([{ "AttributeName": hash, "KeyType": "HASH" }, { "AttributeName": range, "KeyType": "RANGE" }]);
    let definitions = [PARTITION, SORT, LISTING, LISTING_ORDER]
        .map(|name| json!({ "AttributeName": name, "AttributeType": "S" }));
    let table = json!({
        "BillingMode": "PAY_PER_REQUEST",
        "AttributeDefinitions": definitions,
        "KeySchema": key(PARTITION, SORT),
        "GlobalSecondaryIndexes": [{
            "IndexName": LISTING,
            "KeySchema": key(LISTING, LISTING_ORDER),
            "Projection": { "ProjectionType": "ALL" },
        }],
        "StreamSpecification": { "StreamViewType": "NEW_IMAGE" },
        "TimeToLiveSpecification": { "AttributeName": TTL, "Enabled": true },
        "DeletionProtectionEnabled": true,
        "PointInTimeRecoverySpecification": { "PointInTimeRecoveryEnabled": true },
    });
    template.retained("Table", "AWS::DynamoDB::Table", table);
    shared.insert(Setting::Table.name(), reference("Table"));
    shared.insert("TableStream", attribute("Table", "StreamArn"));
}

fn add_mail(template: &mut Template, shared: &mut Shared) {
    let from = json!({ "Description": "The sender of all mail, and the contact given to outside services" });
    pass_down(template, shared, Setting::MailFrom.name(), from);
    let identity = json!({ "EmailIdentity": reference(Setting::MailFrom.name()) });
    let known = json!({ "Description": "Say yes if SES knows MailFrom or its domain already", "Default": "", "AllowedValues": ["", "yes"] });
    let known = template.parameter("MailFromIsVerified", known);
    template.condition("VerifiesMailFrom", json!({ "Fn::Equals": [known, ""] }));
    template.resource("MailIdentity", "AWS::SES::EmailIdentity", identity)["Condition"] =
        "VerifiesMailFrom".into();
    // Muster blocks an address itself. SES's own list would go on after a member has lifted that.
    let own_blocks = json!({ "SuppressionOptions": { "SuppressedReasons": [] } });

    template.resource("MailConfiguration", "AWS::SES::ConfigurationSet", own_blocks);
    shared.insert(Setting::MailConfiguration.name(), reference("MailConfiguration"));
    template.resource("MailFeedback", "AWS::SNS::Topic", json!({}));
    let policy = json!({ "Topics": [reference("MailFeedback")], "PolicyDocument": document([json!({
        "Effect": "Allow",
        "Principal": { "Service": "ses.amazonaws.com" },
        "Action": "sns:Publish",
        "Resource": reference("MailFeedback"),
        "Condition": { "StringEquals": { "AWS:SourceAccount": reference("AWS::AccountId") } },
    })]) });
    template.resource("MailFeedbackPolicy", "AWS::SNS::TopicPolicy", policy);
    let events = json!({ "ConfigurationSetName": reference("MailConfiguration"), "EventDestination": {
        "Enabled": true,
        "MatchingEventTypes": ["bounce", "complaint"],
        "SnsDestination": { "TopicARN": reference("MailFeedback") },
    } });
    template.resource("MailEvents", "AWS::SES::ConfigurationSetEventDestination", events)["DependsOn"] =
        "MailFeedbackPolicy".into();
}

fn add_game(template: &mut Template, shared: &mut Shared) {
    for (setting, details) in [
        (Setting::GameClientId, json!({ "Description": "The client id of your EVE application" })),
        (Setting::GameSsoUrl, json!({ "Default": "https://login.eveonline.com" })),
        (Setting::DiscordUrl, json!({ "Default": "https://discord.com" })),
        (Setting::GameEsiUrl, json!({ "Default": "https://esi.evetech.net" })),
    ] {
        pass_down(template, shared, setting.name(), details);
    }
    let secret = template.parameter("GameClientSecret", json!({ "NoEcho": true }));
    let secret =
        json!({ "Description": "The secret of the EVE application", "SecretString": secret });
    template.resource("GameSecret", "AWS::SecretsManager::Secret", secret);
    shared.insert(Setting::GameSecret.name(), attribute("GameSecret", "Id"));

    add_key(
        template,
        shared,
        Setting::GameKey,
        sealing("Seals the game's refresh tokens, and the secrets of Discord and Mumble"),
    );
}

fn add_keys(template: &mut Template, shared: &mut Shared) {
    let hashing = |purpose| json!({ "Description": purpose, "KeySpec": "HMAC_256", "KeyUsage": "GENERATE_VERIFY_MAC" });
    add_key(template, shared, Setting::SecretKey, sealing("Seals signing keys and other secrets"));
    add_key(template, shared, Setting::PhoneKey, sealing("Seals phone numbers"));
    add_key(
        template,
        shared,
        Setting::PhoneHashKey,
        hashing("Hashes phone numbers, to keep each unique"),
    );
    add_key(
        template,
        shared,
        Setting::MarkKey,
        hashing("Marks messages, and signs unsubscribe links"),
    );
}

fn sealing(purpose: &str) -> Value {
    json!({ "Description": purpose, "EnableKeyRotation": true })
}

/// The key's own policy leaves every decision to the roles.
fn add_key(template: &mut Template, shared: &mut Shared, setting: Setting, mut key: Value) {
    key["KeyPolicy"] = document([json!({
        "Effect": "Allow",
        "Principal": { "AWS": sub("arn:${AWS::Partition}:iam::${AWS::AccountId}:root") },
        "Action": "kms:*",
        "Resource": "*",
    })]);
    template.retained(setting.name(), "AWS::KMS::Key", key);
    shared.insert(setting.name(), attribute(setting.name(), "Arn"));
}
