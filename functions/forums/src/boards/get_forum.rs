use muster_shared::prelude::*;
use uuid::Uuid;

use super::layout::{CategoryView, Layout};
use super::{Board, ThreadRow};
use crate::following::ReadMarks;

pub struct GetForum;

#[derive(Serialize, JsonSchema)]
pub struct Forum {
    /// Only those in which the caller may read a board.
    categories: Vec<CategoryView<BoardRow>>,
}

#[derive(Serialize, JsonSchema)]
pub struct BoardRow {
    id: Uuid,
    name: String,
    description: Option<String>,
    threads: u32,
    posts: u32,
    unread: bool,
    latest: Option<ThreadRow>,
    may_post: bool,
}

impl Endpoint for GetForum {
    const NAME: &str = "get-forum";
    const SUMMARY: &str = "List the boards that the caller may read";
    const ROUTE: Route = Route::get("/api/forum");
    const NEEDS: &[Need] =
        &[Need::read::<Layout>(), Need::read::<Board>(), Need::read::<ReadMarks>()];
    type Caller = AllianceMember;
    type Request = ();
    type Response = Json<Forum>;

    async fn handle(cx: &Context, caller: AllianceMember, (): ()) -> Result<Json<Forum>> {
        let reader = &caller.account;
        let (layout, boards, marks) = futures::try_join!(
            cx.store()?.only::<Layout>(),
            Board::readable(cx, reader),
            ReadMarks::of_all_boards(cx, reader),
        )?;
        let mut categories = layout.arrange(&boards, |board| {
            let marks = marks(board.id);
            BoardRow {
                id: board.id,
                name: board.name.clone(),
                description: board.description.clone(),
                threads: board.threads,
                posts: board.posts,
                unread: marks.has_unread(&board.recent),
                latest: board.recent.first().map(|thread| ThreadRow::new(thread, &marks)),
                may_post: board.access.of(reader).is_some_and(|powers| powers.post),
            }
        });
        categories.retain(|category| !category.boards.is_empty());
        Ok(Json(Forum { categories }))
    }
}
