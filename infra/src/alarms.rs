//! The alarms. They are few, because CloudWatch bills each after the tenth.

use muster_shared::aws::Gauge;
use muster_shared::config::Module;
use serde_json::{Value, json};

use crate::Blueprint;
use crate::template::{Template, reference, sub};

pub fn add(template: &mut Template, blueprint: &Blueprint) {
    add_topic(template);
    let of_function = |name| json!([{ "Name": Gauge::DIMENSION, "Value": sub(format!("${{AWS::StackName}}-{name}")) }]);
    let dead_letters = json!({
        "AlarmDescription": "A worker has given up on a message. See Failed jobs in the portal",
        "Namespace": "AWS/Lambda", "MetricName": "Errors", "Dimensions": of_function("watch-dead-letters"),
        "Statistic": "Maximum", "Period": 1800, "Threshold": 1,
    });
    add_alarm(template, "DeadLettersAlarm", dead_letters);
    let requests = json!({
        "AlarmDescription": "Requests fail. Search the functions' logs for ERROR and WARN",
        "Namespace": "AWS/ApiGateway", "MetricName": "5xx", "Dimensions": [{ "Name": "ApiId", "Value": reference("Api") }],
        "Statistic": "Sum", "Period": 900, "Threshold": 5, "TreatMissingData": "notBreaching",
    });
    add_alarm(template, "RequestErrorsAlarm", requests);
    // The watcher of dead letters fails three times in that period, and has its own alarm.
    let functions = json!({
        "AlarmDescription": "Functions in this region fail or time out. Lambda's dashboard says which",
        "Namespace": "AWS/Lambda", "MetricName": "Errors",
        "Statistic": "Sum", "Period": 900, "Threshold": 7, "TreatMissingData": "notBreaching",
    });
    add_alarm(template, "FunctionErrorsAlarm", functions);

    let about = "This month's spending on texts, in US dollars, at which an alarm goes";
    let dollars = json!({ "Description": about, "Default": "40", "AllowedPattern": "[0-9]+" });
    let texts = json!({
        "AlarmDescription": "This month's texts have cost as much as the alarm allows",
        "Namespace": "AWS/SNS", "MetricName": "SMSMonthToDateSpentUSD",
        "Statistic": "Maximum", "Period": 300, "Threshold": template.parameter("SmsAlarmUsd", dollars),
        "TreatMissingData": "ignore",
    });
    add_alarm(template, "SmsSpendingAlarm", texts);

    if blueprint.includes(Some(Module::Alliance)) {
        let checks = json!({
            "AlarmDescription": "Membership checks have stopped, or their watcher has. See Health in the portal",
            "Namespace": Gauge::NAMESPACE, "MetricName": Gauge::ChecksStalled.name(), "Dimensions": of_function("watch-checks"),
            "Statistic": "Maximum", "Period": 900, "Threshold": 1, "InsufficientDataActions": [reference("Alarms")],
        });
        add_alarm(template, "StaleChecksAlarm", checks);
    }
}

fn add_topic(template: &mut Template) {
    template.resource("Alarms", "AWS::SNS::Topic", json!({ "DisplayName": "Muster alarms" }));
    template.output("AlarmTopic", reference("Alarms"));
    let operator = template
        .parameter("AlarmEmail", json!({ "Description": "Who gets alarms", "Default": "" }));
    template.condition_given("HasAlarmEmail", "AlarmEmail");
    let subscription =
        json!({ "TopicArn": reference("Alarms"), "Protocol": "email", "Endpoint": operator });
    template.resource("AlarmMail", "AWS::SNS::Subscription", subscription)["Condition"] =
        "HasAlarmEmail".into();
}

fn add_alarm(template: &mut Template, id: &str, mut alarm: Value) {
    alarm["EvaluationPeriods"] = 1.into();
    alarm["ComparisonOperator"] = "GreaterThanOrEqualToThreshold".into();
    alarm["AlarmActions"] = json!([reference("Alarms")]);
    template.resource(id, "AWS::CloudWatch::Alarm", alarm);
}
