//! The budget alert.
//!
//! It has a nested stack of its own, because CloudFormation refuses a whole template for a type of
//! resource that its region lacks.

use serde_json::{Value, json};

use crate::root::add_nested_stack;
use crate::template::{Template, reference};

pub const FILE_NAME: &str = "budget.json";

/// The commercial regions in which CloudFormation has `AWS::Budgets::Budget`, by cfn-lint's schemas.
pub const BUDGET_REGIONS: [&str; 16] = [
    "ap-northeast-1",
    "ap-northeast-2",
    "ap-south-1",
    "ap-southeast-1",
    "ap-southeast-2",
    "ca-central-1",
    "eu-central-1",
    "eu-west-1",
    "eu-west-2",
    "eu-west-3",
    "me-south-1",
    "sa-east-1",
    "us-east-1",
    "us-east-2",
    "us-west-1",
    "us-west-2",
];

/// Adds the nested stack to the root.
pub fn add(root: &mut Template) {
    let about = "The account's monthly cost in US dollars above which AlarmEmail gets an alert";
    let details =
        json!({ "Description": about, "Default": "", "AllowedPattern": "([1-9][0-9]*)?" });
    let dollars = root.parameter("BudgetAlertUsd", details);
    root.condition_given("HasBudgetAlert", "BudgetAlertUsd");
    let parameters = json!({ "Dollars": dollars, "Email": reference("AlarmEmail") });
    add_nested_stack(root, "BudgetAlert", FILE_NAME, parameters)["Condition"] =
        "HasBudgetAlert".into();
}

pub fn template() -> Value {
    let mut template = Template::new("Muster: an alert for the account's monthly cost");
    let dollars = template.parameter("Dollars", json!({ "Type": "Number" }));
    let email = template.parameter("Email", json!({}));
    let alert = |cost: &str| {
        json!({
            "Notification": {
                "NotificationType": cost,
                "ComparisonOperator": "GREATER_THAN",
                "Threshold": 100,
                "ThresholdType": "PERCENTAGE",
            },
            "Subscribers": [{ "SubscriptionType": "EMAIL", "Address": email }],
        })
    };
    // It has no name, because another email address replaces it, and a name could not be reused.
    let budget = json!({
        "Budget": {
            "BudgetType": "COST",
            "TimeUnit": "MONTHLY",
            "BudgetLimit": { "Amount": dollars, "Unit": "USD" },
            // A new account's credits would hide the cost until they had run out.
            "CostTypes": { "IncludeCredit": false },
        },
        "NotificationsWithSubscribers": [alert("ACTUAL"), alert("FORECASTED")],
    });
    template.resource("Budget", "AWS::Budgets::Budget", budget);
    template.finish()
}
