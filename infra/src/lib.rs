//! Plain CloudFormation, built from the catalogue of operations.
//!
//! The root stack holds what the functions share. Each area is a nested stack with a function, a
//! role, a log group and a trigger for each of its operations.

mod alarms;
mod area;
mod budget;
mod identity;
mod library;
mod pacing;
mod policy;
mod queues;
mod root;
mod site;
mod template;
mod throttle;

use std::collections::BTreeMap;

pub use budget::BUDGET_REGIONS;
use muster_shared::config::{Module, Setting};
use muster_shared::operation::{Area, Operation};
use serde_json::Value;
use strum::IntoEnumIterator;
pub use throttle::Throttle;

/// The file of the root stack's template. It finds the others beside itself.
pub const ROOT_TEMPLATE: &str = "muster.json";

/// What one installation deploys.
pub struct Blueprint {
    pub modules: Vec<Module>,
    pub areas: Vec<&'static Area>,
}

impl Blueprint {
    /// Every template, by file name.
    pub fn templates(&self) -> BTreeMap<String, Value> {
        let nested =
            self.areas.iter().map(|area| (area::file_name(area), area::template(self, area)));
        let others =
            [(ROOT_TEMPLATE, root::template(self)), (budget::FILE_NAME, budget::template())];
        nested.chain(others.map(|(name, template)| (name.to_owned(), template))).collect()
    }

    fn includes(&self, module: Option<Module>) -> bool {
        module.is_none_or(|module| self.modules.contains(&module))
    }

    fn operations(&self) -> impl Iterator<Item = &'static Operation> {
        self.areas.iter().flat_map(|area| area.operations)
    }

    fn settings(&self) -> impl Iterator<Item = Setting> {
        Setting::iter().filter(|setting| self.includes(setting.module()))
    }
}
