use std::cell::RefCell;
use std::collections::BTreeSet;

use futures::FutureExt;
use futures::future::LocalBoxFuture;
use muster_shared::prelude::*;

/// Loads the sections of a page, so that one that fails does not take the others with it.
#[derive(Default)]
pub struct Sections {
    failed: RefCell<BTreeSet<&'static str>>,
}

impl Sections {
    /// Gives `None` for a section that is not shown, or that fails.
    ///
    /// `subject` completes the sentence "Could not load …".
    pub fn load<'a, T>(
        &'a self,
        subject: &'static str,
        is_shown: bool,
        section: impl Future<Output = Result<T>> + 'a,
    ) -> LocalBoxFuture<'a, Option<T>> {
        let report = move |error| {
            let cause = format!("{:#}", anyhow::Error::new(error));
            tracing::error!(subject, cause, "a section of the page failed");
            self.failed.borrow_mut().insert(subject);
        };
        async move { if is_shown { section.await.map_err(report).ok() } else { None } }
            .boxed_local()
    }

    /// A section that is the reply of another endpoint. Only a caller who meets that endpoint's
    /// access rule can be of its caller's type.
    pub async fn reply_of<E, Reply>(
        &self,
        cx: &Context,
        is_module_on: bool,
        caller: Option<E::Caller>,
        request: E::Request,
    ) -> Option<Reply>
    where
        E: Endpoint<Response = Json<Reply>>,
    {
        let Json(reply) = self.load(E::NAME, is_module_on, E::handle(cx, caller?, request)).await?;
        Some(reply)
    }

    /// The subjects of the sections that have failed.
    pub fn into_failed(self) -> Vec<&'static str> {
        self.failed.into_inner().into_iter().collect()
    }
}
