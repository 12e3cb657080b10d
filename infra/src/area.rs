//! An area's nested stack.

use muster_shared::model::Event;
use muster_shared::operation::{Area, Concurrency, Need, Operation, Route, Trigger};
use muster_shared::store::Key;
use serde_json::{Map, Value, json};

use crate::Blueprint;
use crate::pacing::Pacer;
use crate::policy::{self, allow, document};
use crate::queues::{dead_letters_arn, queue_arn};
use crate::template::{Template, arn, attribute, logical_id, reference, sub};

pub fn file_name(area: &Area) -> String {
    format!("{}.json", area.name)
}

/// What the root stack passes down. A template may not declare a parameter that it does not use.
pub fn parameters(blueprint: &Blueprint, area: &Area) -> Vec<&'static str> {
    let mut names = vec!["Root", "ArtifactBucket", "CodeKey", "Architecture"];
    names.extend(blueprint.settings().map(|setting| setting.name()));
    let has = |trigger| area.operations.iter().any(|operation| operation.trigger.name() == trigger);
    names.extend(has("http").then_some("Api"));
    names.extend(has("stream").then_some("TableStream"));
    names
}

pub fn timeout_seconds(operation: &Operation) -> i64 {
    match operation.trigger {
        // The gateway gives up at 30.
        Trigger::Http { .. } => 29,
        Trigger::Queue { time_limit, .. } => time_limit.as_secs(),
        Trigger::Stream => 60,
        Trigger::Schedule { .. } => 150,
    }
}

/// Lambda gives a function processor time in proportion to its memory, and people wait for requests.
fn memory_megabytes(operation: &Operation) -> u32 {
    if matches!(operation.trigger, Trigger::Http { .. }) { 1024 } else { 256 }
}

pub fn template(blueprint: &Blueprint, area: &Area) -> Value {
    let mut template = Template::new(&format!("Muster: the functions of the {} area", area.name));
    for name in parameters(blueprint, area) {
        template.parameter(name, json!({}));
    }
    let mut pacer = Pacer::default();
    for operation in area.operations {
        let mut resources = Resources { template: &mut template, pacer: &mut pacer, operation };
        resources.add_function(blueprint);
        match operation.trigger {
            Trigger::Http { route, .. } => resources.add_route(route),
            Trigger::Queue { concurrency, .. } => resources.add_queue_mapping(concurrency),
            Trigger::Stream => resources.add_stream_mapping(),
            Trigger::Schedule { every } => resources.add_schedule(every.as_mins()),
        }
    }
    template.finish()
}

/// The resources of one operation.
struct Resources<'a> {
    template: &'a mut Template,
    pacer: &'a mut Pacer,
    operation: &'a Operation,
}

impl Resources<'_> {
    fn id(&self, suffix: &str) -> String {
        logical_id(self.operation.name, suffix)
    }

    fn add(&mut self, suffix: &str, kind: &str, properties: Value) {
        let id = self.id(suffix);
        let resource = self.template.resource(&id, kind, properties);
        if let Some(earlier) = self.pacer.enqueue(self.operation.name, kind, &id) {
            resource["DependsOn"] = earlier.into();
        }
    }

    fn function_arn(&self) -> Value {
        attribute(&self.id("Function"), "Arn")
    }

    fn add_function(&mut self, blueprint: &Blueprint) {
        let name = format!("${{Root}}-{}", self.operation.name);
        let logs =
            json!({ "LogGroupName": sub(format!("/aws/lambda/{name}")), "RetentionInDays": 30 });
        self.add("Logs", "AWS::Logs::LogGroup", logs);

        let mut statements = policy::statements(blueprint, self.operation);
        let write_logs = ["logs:CreateLogStream", "logs:PutLogEvents"];
        statements.push(allow(&write_logs, attribute(&self.id("Logs"), "Arn")));
        let trust = json!({
            "Effect": "Allow",
            "Principal": { "Service": "lambda.amazonaws.com" },
            "Action": "sts:AssumeRole",
        });
        let role = json!({
            "AssumeRolePolicyDocument": document([trust]),
            "Policies": [{ "PolicyName": "declared", "PolicyDocument": document(statements) }],
        });
        self.add("Role", "AWS::IAM::Role", role);

        let variables: Map<_, _> = blueprint
            .settings()
            .map(|setting| (setting.variable(), reference(setting.name())))
            .collect();
        let mut function = json!({
            "FunctionName": sub(name),
            "Description": self.operation.summary,
            "Handler": self.operation.name,
            "Runtime": "provided.al2023",
            "Architectures": [reference("Architecture")],
            "Code": { "S3Bucket": reference("ArtifactBucket"), "S3Key": reference("CodeKey") },
            "Role": attribute(&self.id("Role"), "Arn"),
            "MemorySize": memory_megabytes(self.operation),
            "Timeout": timeout_seconds(self.operation),
            "Environment": { "Variables": variables },
            "LoggingConfig": { "LogGroup": reference(&self.id("Logs")) },
        });
        // Lambda would cut off a job that puts itself back, after 16 times. Each has its own bound.
        if self.operation.needs().contains(&Need::Enqueue(self.operation.name)) {
            function["RecursiveLoop"] = "Allow".into();
        }
        self.add("Function", "AWS::Lambda::Function", function);
    }

    fn add_route(&mut self, route: Route) {
        let integration = json!({
            "ApiId": reference("Api"),
            "IntegrationType": "AWS_PROXY",
            "IntegrationUri": self.function_arn(),
            "PayloadFormatVersion": "2.0",
        });
        self.add("Integration", "AWS::ApiGatewayV2::Integration", integration);
        let key = match route {
            Route::DEFAULT => route.path.to_owned(),
            Route { method, path } => format!("{method} {path}"),
        };
        let target = sub(format!("integrations/${{{}}}", self.id("Integration")));
        let route = json!({ "ApiId": reference("Api"), "RouteKey": key, "Target": target });
        self.add("Route", "AWS::ApiGatewayV2::Route", route);
        self.permit("apigateway.amazonaws.com", arn("execute-api", "${Api}/*"));
    }

    fn add_queue_mapping(&mut self, concurrency: Concurrency) {
        let mut mapping = json!({
            "FunctionName": reference(&self.id("Function")),
            "EventSourceArn": queue_arn(self.operation.name),
            // The time limit is set for one message.
            "BatchSize": 1,
            "FunctionResponseTypes": ["ReportBatchItemFailures"],
        });
        if let Concurrency::AtMost(limit) = concurrency {
            mapping["ScalingConfig"] = json!({ "MaximumConcurrency": limit });
        }
        self.add("Mapping", "AWS::Lambda::EventSourceMapping", mapping);
    }

    fn add_stream_mapping(&mut self) {
        let partition = Key::<Event>::only().partition().to_owned();
        let new_events = json!({ "eventName": ["INSERT"], "dynamodb": { "Keys": { "pk": { "S": [partition] } } } });
        let mapping = json!({
            "FunctionName": reference(&self.id("Function")),
            "EventSourceArn": reference("TableStream"),
            "StartingPosition": "TRIM_HORIZON",
            "BatchSize": 100,
            "FilterCriteria": { "Filters": [{ "Pattern": new_events.to_string() }] },
            "FunctionResponseTypes": ["ReportBatchItemFailures"],
            "BisectBatchOnFunctionError": true,
            "MaximumRetryAttempts": 50,
            "DestinationConfig": { "OnFailure": { "Destination": dead_letters_arn(self.operation.name) } },
        });
        self.add("Mapping", "AWS::Lambda::EventSourceMapping", mapping);
    }

    fn add_schedule(&mut self, minutes: i64) {
        let unit = if minutes == 1 { "minute" } else { "minutes" };
        let rule = json!({
            "Name": sub(format!("${{Root}}-{}", self.operation.name)),
            "ScheduleExpression": format!("rate({minutes} {unit})"),
            "State": "ENABLED",
            "Targets": [{ "Id": "function", "Arn": self.function_arn() }],
        });
        self.add("Schedule", "AWS::Events::Rule", rule);
        self.permit("events.amazonaws.com", attribute(&self.id("Schedule"), "Arn"));
    }

    fn permit(&mut self, principal: &str, source: Value) {
        let permission = json!({
            "FunctionName": reference(&self.id("Function")),
            "Action": "lambda:InvokeFunction",
            "Principal": principal,
            "SourceArn": source,
        });
        self.add("Permission", "AWS::Lambda::Permission", permission);
    }
}
