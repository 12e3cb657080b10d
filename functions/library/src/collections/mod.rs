//! Collections, and who has a right to them.

mod collection;
mod delete_collection;
mod get_library_setup;
mod list_collections;
mod list_rights;
mod save_collection;
mod set_right;
mod visit;

pub use collection::{Collection, Shelves};
pub use delete_collection::DeleteCollection;
pub use get_library_setup::GetLibrarySetup;
pub use list_collections::{CollectionCard, ListCollections};
pub use list_rights::ListRights;
pub use save_collection::SaveCollection;
pub use set_right::SetRight;
pub use visit::{CollectionPath, CollectionQuery, ItemPath, ItemQuery, VersionPath, Visit};
