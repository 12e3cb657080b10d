//! CloudFormation's grammar.

use serde_json::{Value, json};

pub struct Template(Value);

impl Template {
    pub fn new(description: &str) -> Self {
        Self(json!({ "AWSTemplateFormatVersion": "2010-09-09", "Description": description }))
    }

    /// A parameter, which is a string unless the details name a type. Gives a reference to it.
    pub fn parameter(&mut self, name: &str, mut details: Value) -> Value {
        if details["Type"].is_null() {
            details["Type"] = "String".into();
        }
        self.0["Parameters"][name] = details;
        reference(name)
    }

    /// A condition that holds when a parameter is not empty.
    pub fn condition_given(&mut self, name: &str, parameter: &str) {
        self.condition(name, json!({ "Fn::Not": [{ "Fn::Equals": [reference(parameter), ""] }] }));
    }

    /// Gives the resource, for attributes such as `DependsOn`.
    pub fn resource(&mut self, id: &str, kind: &str, properties: Value) -> &mut Value {
        let resource = &mut self.0["Resources"][id];
        assert!(resource.is_null(), "two resources are named {id}");
        *resource = json!({ "Type": kind, "Properties": properties });
        resource
    }

    /// A resource that holds data, and so outlives its stack.
    pub fn retained(&mut self, id: &str, kind: &str, properties: Value) {
        let resource = self.resource(id, kind, properties);
        resource["DeletionPolicy"] = "RetainExceptOnCreate".into();
        resource["UpdateReplacePolicy"] = "Retain".into();
    }

    pub fn condition(&mut self, name: &str, test: Value) {
        self.0["Conditions"][name] = test;
    }

    pub fn output(&mut self, name: &str, value: Value) {
        self.0["Outputs"][name] = json!({ "Value": value });
    }

    pub fn finish(self) -> Value {
        self.0
    }
}

pub fn reference(id: &str) -> Value {
    json!({ "Ref": id })
}

pub fn attribute(id: &str, name: &str) -> Value {
    json!({ "Fn::GetAtt": [id, name] })
}

pub fn either(condition: &str, then: Value, otherwise: Value) -> Value {
    json!({ "Fn::If": [condition, then, otherwise] })
}

pub fn sub(text: impl AsRef<str>) -> Value {
    json!({ "Fn::Sub": text.as_ref() })
}

/// The ARN of a resource in the stack's own region and account.
pub fn arn(service: &str, resource: &str) -> Value {
    sub(format!(
        "arn:${{AWS::Partition}}:{service}:${{AWS::Region}}:${{AWS::AccountId}}:{resource}"
    ))
}

/// `get-me` and `Role` give `GetMeRole`.
pub fn logical_id(name: &str, suffix: &str) -> String {
    let capitalise = |word: &str| {
        let mut letters = word.chars();
        letters
            .next()
            .map(|first| first.to_ascii_uppercase())
            .into_iter()
            .chain(letters)
            .collect::<String>()
    };
    name.split('-').chain([suffix]).map(capitalise).collect()
}
