//! The OpenAPI document, made from the catalogue.

use muster_shared::Problem;
use muster_shared::config::Module;
use muster_shared::model::{Login, Registration};
use muster_shared::operation::{Contract, Route, Rule, Trigger};
use schemars::generate::SchemaSettings;
use serde_json::{Value, json};

pub fn document(modules: &[Module]) -> Value {
    let settings =
        SchemaSettings::draft2020_12().with(|s| s.definitions_path = "/components/schemas".into());
    let mut generator = settings.into_generator();
    let problem = json!({
        "description": "A refusal or a failure",
        "content": { "application/problem+json": { "schema": generator.subschema_for::<Problem>() } },
    });
    let mut paths = json!({});
    for area in crate::areas(modules) {
        for operation in area.operations {
            if let Trigger::Http { route, rule, contract } = operation.trigger
                && route != Route::DEFAULT
            {
                let mut entry = describe(route, rule, contract(&mut generator));
                entry["operationId"] = operation.name.into();
                entry["summary"] = operation.summary.into();
                entry["tags"] = json!([area.name]);
                paths[route.path][route.method.to_lowercase()] = entry;
            }
        }
    }
    let cookie = |name| json!({ "type": "apiKey", "in": "cookie", "name": name });
    let mut document = json!({
        "openapi": "3.1.0",
        "info": { "title": "Muster", "version": env!("CARGO_PKG_VERSION") },
        "components": {
            "responses": { "Problem": problem },
            "securitySchemes": {
                "login": cookie(Login::COOKIE.name),
                "registration": cookie(Registration::COOKIE.name),
                "key": { "type": "http", "scheme": "bearer" },
            },
        },
    });
    // `json!` would copy these two, which take megabytes.
    document["paths"] = paths;
    document["components"]["schemas"] = generator.take_definitions(true).into();
    document
}

fn describe(route: Route, rule: Rule, contract: Contract) -> Value {
    let content = |schema| json!({ "application/json": { "schema": schema } });
    let mut entry = json!({
        "x-access": rule.to_string(),
        "security": match rule {
            Rule::Anyone => json!([]),
            Rule::ServiceKey => json!([{ "key": [] }]),
            Rule::Registrant => json!([{ "registration": [] }]),
            _ => json!([{ "login": [] }]),
        },
        "responses": { "default": { "$ref": "#/components/responses/Problem" } },
    });
    match contract.response {
        Some(schema) => {
            entry["responses"]["200"] = json!({ "description": "Done", "content": content(schema) })
        }
        None if contract.redirects => {
            entry["responses"]["303"] = json!({ "description": "Go on there" })
        }
        None if contract.gives_document => {
            let text = json!({ "*/*": {} });
            entry["responses"]["200"] = json!({ "description": "Done", "content": text })
        }
        None => entry["responses"]["204"] = json!({ "description": "Done" }),
    }
    if let Some(schema) = contract.refusal {
        for status in ["400", "401"] {
            entry["responses"][status] =
                json!({ "description": "Refused", "content": content(schema.clone()) });
        }
    }
    if let Some(schema) = contract.form {
        let form = json!({ "application/x-www-form-urlencoded": { "schema": schema } });
        entry["requestBody"] = json!({ "required": true, "content": form });
    }
    if let Some(schema) = contract.body {
        entry["requestBody"] = json!({ "required": true, "content": content(schema) });
    }
    if let Some(schema) = contract.parameters {
        entry["parameters"] = parameters(route, schema.to_value());
    }
    entry
}

fn parameters(route: Route, object: Value) -> Value {
    let required = object["required"].as_array().cloned().unwrap_or_default();
    let properties = object["properties"].as_object().into_iter().flatten();
    let parameter = |(name, schema): (&String, &Value)| {
        json!({
            "name": name,
            "in": if route.path.contains(&format!("{{{name}}}")) { "path" } else { "query" },
            "required": required.contains(&json!(name)),
            "schema": schema,
        })
    };
    properties.map(parameter).collect()
}
