//! The catalogue of all operations, and what is made from it at run time.

mod dead_letters;
mod dispatch;
mod export_my_data;
mod get_openapi;
pub mod openapi;
mod pages;
mod route_events;
mod runtime;

use std::collections::HashMap;

pub use dispatch::dispatch;
use muster_shared::config::Module;
use muster_shared::prelude::*;
use muster_shared::store::ItemKind;
pub use runtime::serve;

/// Every area. A new one is listed here, and nowhere else.
///
/// Each is a `const`, so all handlers are compiled in this crate. As a `static`, each area would
/// compile its own copy of the code that reads and writes items, and the executable would grow.
const AREAS: &[Area] = &[
    CATALOGUE,
    muster_portal::AREA,
    muster_accounts::AREA,
    muster_accounts::SECURITY,
    muster_sso::AREA,
    muster_admin::AREA,
    muster_membership::AREA,
    muster_roles::AREA,
    muster_roles::DIVISIONS,
    muster_arrivals::AREA,
    muster_notices::AREA,
    muster_pings::AREA,
    muster_ops::AREA,
    muster_forums::AREA,
    muster_blues::AREA,
    muster_relay::AREA,
    muster_voice::AREA,
    muster_services::AREA,
    muster_library::AREA,
];

/// The operations that read the catalogue or several areas, and so can be in no area's crate.
const CATALOGUE: Area = Area {
    name: "catalogue",
    module: None,
    operations: &[
        Operation::endpoint::<get_openapi::GetOpenApi>(),
        Operation::endpoint::<export_my_data::ExportMyData>(),
        Operation::endpoint::<pages::GetHome>(),
        Operation::endpoint::<pages::GetAccountOverview>(),
        Operation::endpoint::<pages::GetHealthOverview>(),
        Operation::stream_consumer::<route_events::RouteEvents>(),
        Operation::scheduled::<dead_letters::WatchDeadLetters>(),
        Operation::endpoint::<dead_letters::ListDeadLetters>(),
        Operation::endpoint::<dead_letters::GetDeadLetters>(),
        Operation::endpoint::<dead_letters::RetryDeadLetters>(),
        Operation::endpoint::<dead_letters::DiscardDeadLetters>(),
    ],
};

/// The core's areas, and those of these modules.
pub fn areas(modules: &[Module]) -> Vec<&'static Area> {
    AREAS.iter().filter(|area| area.module.is_none_or(|module| modules.contains(&module))).collect()
}

pub fn operations(modules: &[Module]) -> impl Iterator<Item = &'static Operation> + use<> {
    areas(modules).into_iter().flat_map(|area| area.operations)
}

/// Every kind of item that some operation reads or writes, by name.
pub fn item_kinds() -> HashMap<&'static str, ItemKind> {
    let kind = |need| match need {
        Need::Read(kind) | Need::Write(kind) => Some((kind.name, kind)),
        _ => None,
    };
    operations(&Module::all()).flat_map(Operation::needs).filter_map(kind).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use muster_shared::operation::Trigger;

    use super::*;

    #[test]
    fn names_and_routes_are_unique() {
        let (mut names, mut routes) = (HashSet::new(), HashSet::new());
        for operation in operations(&Module::all()) {
            assert!(names.insert(operation.name), "two operations are named {}", operation.name);
            if let Trigger::Http { route, .. } = operation.trigger {
                assert!(routes.insert((route.method, route.path)), "{route:?} is taken");
            }
        }
    }
}
