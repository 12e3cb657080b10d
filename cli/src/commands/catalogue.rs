//! The commands that print what the catalogue yields.

use std::io::{Write, stdout};
use std::path::Path;

use anyhow::{Context, Result};
use muster_shared::config::Module;
use muster_shared::operation::{Operation, Rule, Trigger};
use serde::Serialize;

#[derive(Serialize)]
struct Row {
    name: &'static str,
    area: &'static str,
    trigger: &'static str,
    method: Option<&'static str>,
    path: Option<&'static str>,
    public: bool,
}

impl Row {
    fn new(area: &'static str, operation: &Operation) -> Self {
        let (route, public) = match operation.trigger {
            Trigger::Http { route, rule, .. } => (Some(route), rule == Rule::Anyone),
            _ => (None, false),
        };
        let (method, path) = route.map(|route| (route.method, route.path)).unzip();
        Self { name: operation.name, area, trigger: operation.trigger.name(), method, path, public }
    }
}

pub fn print_operations(modules: &[Module], json: bool) -> Result<()> {
    let areas = muster_functions::areas(modules).into_iter();
    let rows: Vec<_> =
        areas.flat_map(|area| area.operations.iter().map(|op| Row::new(area.name, op))).collect();
    if json {
        return Ok(writeln!(stdout(), "{}", serde_json::to_string_pretty(&rows)?)?);
    }
    for Row { name, area, trigger, method, path, .. } in rows {
        let (how, path) = (method.unwrap_or(trigger), path.unwrap_or_default());
        writeln!(stdout(), "{area:12} {name:30} {how:8} {path}")?;
    }
    Ok(())
}

pub fn write_templates(modules: &[Module], folder: &Path) -> Result<()> {
    std::fs::create_dir_all(folder)
        .with_context(|| format!("cannot create {}", folder.display()))?;
    for (name, template) in muster::deploy::blueprint(modules).templates() {
        let file = folder.join(name);
        let written = std::fs::write(&file, format!("{template:#}\n"));
        written.with_context(|| format!("cannot write {}", file.display()))?;
    }
    Ok(())
}

pub fn print_openapi(modules: &[Module]) -> Result<()> {
    Ok(writeln!(stdout(), "{:#}", muster_functions::openapi::document(modules))?)
}
