//! Pages that internal users write, with their drafts, history and images.

mod body;
mod delete_page;
mod get_image;
mod get_page;
mod get_revision;
mod list_pages;
mod list_revisions;
mod page;
mod page_text;
mod revision;
mod save_page;

pub use delete_page::DeletePage;
pub use get_image::{GetImage, Image};
pub use get_page::{GetPage, PageView};
pub use get_revision::GetRevision;
pub use list_pages::ListPages;
pub use list_revisions::ListRevisions;
pub use page::{WikiPage, place};
pub use page_text::{PageHit, PageText};
pub use revision::Revision;
pub use save_page::SavePage;
