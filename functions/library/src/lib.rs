//! Collections of files and pages, handed out by access right. Every request judges the reader by
//! their account as it is now, and answers 404 for all that they may not see.

mod collections;
mod container_tests;
mod files;
pub mod home;
mod pages;
mod search_library;
mod sheets;
mod storage;
mod test_collection;

use muster_shared::config::Module;
use muster_shared::prelude::*;
pub use test_collection::TestCollection;

pub const AREA: Area = Area {
    name: "library",
    module: Some(Module::Library),
    operations: &[
        Operation::endpoint::<collections::ListCollections>(),
        Operation::endpoint::<collections::GetLibrarySetup>(),
        Operation::endpoint::<collections::SaveCollection>(),
        Operation::endpoint::<collections::DeleteCollection>(),
        Operation::endpoint::<collections::ListRights>(),
        Operation::endpoint::<collections::SetRight>(),
        Operation::endpoint::<sheets::ImportPeople>(),
        Operation::endpoint::<sheets::ExportPeople>(),
        Operation::endpoint::<search_library::SearchLibrary>(),
        Operation::endpoint::<storage::StartUpload>(),
        Operation::endpoint::<storage::FinishUpload>(),
        Operation::scheduled::<storage::SweepUploads>(),
        Operation::subscriber::<storage::EraseItems>(),
        Operation::endpoint::<files::ListFiles>(),
        Operation::endpoint::<files::ListVersions>(),
        Operation::endpoint::<files::Download>(),
        Operation::endpoint::<files::UpdateFile>(),
        Operation::endpoint::<files::DeleteFile>(),
        Operation::endpoint::<pages::ListPages>(),
        Operation::endpoint::<pages::GetPage>(),
        Operation::endpoint::<pages::SavePage>(),
        Operation::endpoint::<pages::DeletePage>(),
        Operation::endpoint::<pages::ListRevisions>(),
        Operation::endpoint::<pages::GetRevision>(),
        Operation::endpoint::<pages::GetImage>(),
        Operation::endpoint::<container_tests::StartRun>(),
        Operation::endpoint::<container_tests::ListRuns>(),
        Operation::endpoint::<container_tests::GetRun>(),
    ],
};

/// The names that nearly every file of this area uses.
mod prelude {
    pub use muster_shared::model::LibraryFact;
    pub use muster_shared::prelude::*;
    pub use uuid::Uuid;

    pub use crate::collections::{
        CollectionPath, CollectionQuery, ItemPath, ItemQuery, Shelves, VersionPath, Visit,
    };
}
