//! The portal's own files, and what it must know before anyone logs in.

mod compression;
mod get_site;
mod serve_portal;

use muster_shared::prelude::*;
pub use serve_portal::FOLDER;

pub const AREA: Area = Area {
    name: "portal",
    module: None,
    operations: &[
        Operation::endpoint::<get_site::GetSite>(),
        Operation::endpoint::<serve_portal::ServePortal>(),
    ],
};
