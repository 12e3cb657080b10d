//! What releases have promised: operations, routes, fields, commands, flags and configuration keys.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::sync::LazyLock;

use serde_json::Value;

use crate::running::{failure, muster, printed, stdout};

/// Each subject, such as a route's response, with its parts, such as the fields.
///
/// A file has a line for each subject: its name, a colon, and its parts with spaces between them.
#[derive(Default)]
struct Contract(BTreeMap<String, BTreeSet<String>>);

/// What the command says about itself.
#[derive(Clone)]
struct Product {
    operations: Value,
    openapi: Value,
    /// By command, such as `muster admin create`.
    help: BTreeMap<String, String>,
    /// By table of the configuration.
    keys: BTreeMap<&'static str, Vec<String>>,
}

static TODAY: LazyLock<Product> = LazyLock::new(|| Product {
    operations: printed(&["operations", "--json"]),
    openapi: printed(&["openapi"]),
    help: help_pages("muster"),
    keys: ["", "[domain]", "[parameters]"].map(|table| (table, accepted_keys(table))).into(),
});

impl Contract {
    fn of(product: &Product) -> Self {
        let mut contract = Self::default();
        for operation in product.operations.as_array().unwrap() {
            let text = |key: &str| operation[key].as_str().unwrap_or_default();
            let parts = ["area", "trigger", "method", "path"]
                .into_iter()
                .filter(|key| !text(key).is_empty())
                .map(|key| format!("{key}={}", text(key)));
            contract.add(format!("operation {}", text("name")), parts);
        }
        contract.add_fields(&product.openapi);
        for (command, help) in &product.help {
            contract.add(command.clone(), flags(help));
        }
        for (table, keys) in &product.keys {
            contract.add(format!("muster.toml{table}"), keys.clone());
        }
        contract
    }

    fn add(&mut self, subject: String, parts: impl IntoIterator<Item = String>) {
        let mut parts = parts.into_iter().peekable();
        if parts.peek().is_some() {
            self.0.entry(subject).or_default().extend(parts);
        }
    }

    /// Fields are known by their path from the body, as the names of schemas are not promised.
    fn add_fields(&mut self, openapi: &Value) {
        let fields_of = |body: &Value| {
            let schemas = entries(&body["content"]).map(|(_, content)| &content["schema"]);
            Vec::from_iter(schemas.flat_map(|schema| fields(openapi, schema, "", &[])))
        };
        self.add("problem".into(), fields_of(&openapi["components"]["responses"]["Problem"]));
        for (path, methods) in entries(&openapi["paths"]) {
            for (method, endpoint) in entries(methods) {
                let route = format!("{} {path}", method.to_uppercase());
                let parameters = endpoint["parameters"].as_array().into_iter().flatten();
                let names = parameters.map(|one| one["name"].as_str().unwrap().to_owned());
                self.add(format!("{route} parameters"), names);
                self.add(format!("{route} request"), fields_of(&endpoint["requestBody"]));
                for (status, response) in entries(&endpoint["responses"]) {
                    self.add(format!("{route} {status}"), fields_of(response));
                }
            }
        }
    }

    /// All that any release has had.
    fn released() -> Self {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures/contracts");
        let mut contract = Self::default();
        for file in std::fs::read_dir(folder).unwrap() {
            for line in std::fs::read_to_string(file.unwrap().path()).unwrap().lines() {
                let (subject, parts) = line.split_once(": ").unwrap();
                contract.add(subject.to_owned(), parts.split(' ').map(str::to_owned));
            }
        }
        contract
    }

    fn to_text(&self) -> String {
        let line = |(subject, parts): (&String, &BTreeSet<String>)| {
            format!("{subject}: {}\n", Vec::from_iter(parts.iter().map(String::as_str)).join(" "))
        };
        self.0.iter().map(line).collect()
    }

    fn missing_from(&self, product: &Product) -> Vec<String> {
        let mut kept = Self::of(product).0;
        let mut missing = Vec::new();
        for (subject, parts) in &self.0 {
            let kept = kept.remove(subject).unwrap_or_default();
            missing.extend(parts.difference(&kept).map(|part| format!("{subject}: {part}")));
        }
        missing
    }
}

fn entries(object: &Value) -> impl Iterator<Item = (&String, &Value)> {
    object.as_object().into_iter().flatten()
}

/// Such as `items.main.name`. A schema that contains itself is followed only once.
fn fields(openapi: &Value, schema: &Value, prefix: &str, within: &[&str]) -> Vec<String> {
    let mut found = Vec::new();
    if let Some(link) = schema["$ref"].as_str().filter(|link| !within.contains(link)) {
        let linked = openapi.pointer(link.trim_start_matches('#')).unwrap();
        found.extend(fields(openapi, linked, prefix, &[within, &[link]].concat()));
    }
    for (name, field) in entries(&schema["properties"]) {
        found.push(format!("{prefix}{name}"));
        found.extend(fields(openapi, field, &format!("{prefix}{name}."), within));
    }
    let variants = ["oneOf", "anyOf", "allOf"].iter().filter_map(|key| schema[key].as_array());
    let elements = ["items", "additionalProperties"].iter().filter_map(|key| schema.get(key));
    for inner in variants.flatten().chain(elements) {
        found.extend(fields(openapi, inner, prefix, within));
    }
    found
}

/// Of a command and of all commands under it.
fn help_pages(command: &str) -> BTreeMap<String, String> {
    let help = stdout(muster().args(command.split(' ').skip(1)).arg("-h").output().unwrap());
    let names = section(&help, "Commands:").filter_map(|line| line.split_whitespace().next());
    let mut pages: BTreeMap<_, _> = names
        .filter(|name| *name != "help")
        .flat_map(|name| help_pages(&format!("{command} {name}")))
        .collect();
    pages.insert(command.to_owned(), help);
    pages
}

fn section<'a>(help: &'a str, heading: &'a str) -> impl Iterator<Item = &'a str> {
    help.lines().skip_while(move |line| *line != heading).skip(1).take_while(|it| !it.is_empty())
}

fn flags(help: &str) -> impl Iterator<Item = String> {
    section(help, "Options:")
        .flat_map(|line| line.split_whitespace().take_while(|word| word.starts_with('-')))
        .map(|flag| flag.trim_end_matches(',').to_owned())
}

/// The command lists them when it refuses a key that it does not know.
fn accepted_keys(table: &str) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    let text = format!(
        "stack = 'muster'\nregion = 'eu-west-1'\nsite_name = 'Acme'\nmail_from = 'a@example.org'\n\
         modules = ['alliance', 'services', 'library']\ngame_client_id = 'id'\n{table}\nunknown = ''"
    );
    std::fs::write(folder.path().join("muster.toml"), text).unwrap();
    let said = failure(muster().env_clear().current_dir(folder.path()).arg("deploy"));
    let keys = match said.split_once(" takes ") {
        Some((_, list)) => {
            Vec::from_iter(list.split(", ").take_while(|it| !it.starts_with("and ")))
        }
        None => said.split_once("expected").unwrap().1.split('`').skip(1).step_by(2).collect(),
    };
    keys.into_iter().map(str::to_owned).collect()
}

#[test]
fn nothing_that_was_released_is_gone() {
    // A release copies this file to `fixtures/contracts`.
    let next = Path::new(env!("CARGO_TARGET_TMPDIR")).join("contract.txt");
    std::fs::write(next, Contract::of(&TODAY).to_text()).unwrap();

    let missing = Contract::released().missing_from(&TODAY);
    assert!(missing.is_empty(), "these were released, and are gone:\n{}", missing.join("\n"));
}

#[test]
fn each_kind_of_removal_is_noticed() {
    let released = Contract::released();
    let notices = |expected: &str, change: &dyn Fn(&mut Product)| {
        let mut product = TODAY.clone();
        change(&mut product);
        let missing = released.missing_from(&product);
        assert!(missing.iter().any(|it| it == expected), "{expected} is not in {missing:?}");
    };
    let edit_operation = |product: &mut Product, name: &str, key: &str, value: &str| {
        let mut operations = product.operations.as_array_mut().unwrap().iter_mut();
        operations.find(|operation| operation["name"] == name).unwrap()[key] = value.into();
    };
    let remove_field = |product: &mut Product, schema: &str, field: &str| {
        let fields = &mut product.openapi["components"]["schemas"][schema]["properties"];
        fields.as_object_mut().unwrap().remove(field).unwrap();
    };

    notices("operation log-in: area=accounts", &|it| edit_operation(it, "log-in", "name", "enter"));
    notices("operation log-in: area=accounts", &|it| edit_operation(it, "log-in", "area", "sso"));
    notices("operation withdraw-reservation: path=/api/admin/reservations/{character}", &|it| {
        edit_operation(it, "withdraw-reservation", "path", "/api/admin/reservations/{id}")
    });
    notices("GET /api/admin/rights parameters: search", &|it| {
        it.openapi["paths"]["/api/admin/rights"]["get"]["parameters"] = Value::Null
    });
    notices("POST /api/sessions request: password", &|it| {
        remove_field(it, "LoginForm", "password")
    });
    notices("GET /api/me 200: email", &|it| remove_field(it, "Me", "email"));
    notices("GET /api/admin/rights 200: items.email", &|it| remove_field(it, "RightsRow", "email"));
    notices("muster deploy: --dry-run", &|it| {
        let help = it.help.get_mut("muster deploy").unwrap();
        *help = help.replace("--dry-run", "--preview");
    });
    notices("muster admin create: --email", &|it| drop(it.help.remove("muster admin create")));
    notices("muster.toml: cloudfront", &|it| {
        it.keys.get_mut("").unwrap().retain(|key| key != "cloudfront")
    });
}
