//! Requests to have an alt set blue. The game lets no program write an alliance's contacts, so
//! Standings Managers do that there, and Muster keeps their queue and checks the result.

mod blue;
pub mod home;
mod operations;
mod reader;
mod rules;

pub use operations::{AREA, ListMyBlues, OwnBlues};
pub use reader::ContactReader;
