//! Forums. Every request judges the reader by their account as it is now, and answers 404 for all
//! that lies in a board which they may not read.

mod boards;
mod following;
pub mod home;
mod markdown;
mod personal_data;
mod search;
mod threads;

use muster_shared::config::Module;
use muster_shared::prelude::*;
pub use personal_data::{PERSONAL_DATA, personal_data};

pub const AREA: Area = Area {
    name: "forums",
    module: Some(Module::Alliance),
    operations: &[
        Operation::endpoint::<boards::GetForum>(),
        Operation::endpoint::<boards::GetBoard>(),
        Operation::endpoint::<boards::GetForumSetup>(),
        Operation::endpoint::<boards::SaveCategory>(),
        Operation::endpoint::<boards::DeleteCategory>(),
        Operation::endpoint::<boards::SaveBoard>(),
        Operation::endpoint::<boards::DeleteBoard>(),
        Operation::endpoint::<threads::GetThread>(),
        Operation::endpoint::<threads::PreviewPost>(),
        Operation::endpoint::<threads::StartThread>(),
        Operation::endpoint::<threads::Reply>(),
        Operation::endpoint::<threads::EditPost>(),
        Operation::endpoint::<threads::DeletePost>(),
        Operation::endpoint::<threads::UpdateThread>(),
        Operation::endpoint::<threads::MoveThread>(),
        Operation::endpoint::<threads::DeleteThread>(),
        Operation::endpoint::<following::MarkRead>(),
        Operation::endpoint::<following::Subscribe>(),
        Operation::endpoint::<following::ListSubscriptions>(),
        Operation::endpoint::<search::SearchForum>(),
        Operation::worker::<search::IndexPosts>(),
        Operation::worker::<following::MailSubscribers>(),
        Operation::subscriber::<following::ForgetReader>(),
    ],
};
