use super::{Blob, Bucket, FILES};
use crate::files::{File, Version};
use crate::pages::{Image, PageText, Revision, WikiPage, place};
use crate::prelude::*;

/// A transaction holds 100 writes.
const AT_ONCE: usize = 90;

pub struct EraseItems;

impl Subscriber for EraseItems {
    const NAME: &str = "erase-library-items";
    const SUMMARY: &str = "Erase the versions, history and objects of what was deleted";
    const NEEDS: &[Need] = &[
        Shelves::READ,
        Need::edit::<File>(),
        Need::edit::<Version>(),
        Need::edit::<WikiPage>(),
        Need::edit::<PageText>(),
        Need::edit::<Revision>(),
        Need::edit::<Image>(),
        Need::EraseObjects(FILES),
        Need::Record,
    ];

    fn wants(fact: &Fact) -> bool {
        use LibraryFact::{CollectionDeleted, FileDeleted, PageDeleted};
        matches!(
            fact,
            Fact::Library { fact: CollectionDeleted | FileDeleted { .. } | PageDeleted { .. }, .. }
        )
    }

    /// Parts go before what they belong to, so that a run which is cut short can go on. Whatever has
    /// been made anew under the same id is left alone.
    async fn handle(cx: &Context, event: Event) -> Result<()> {
        let Fact::Library { collection, name, fact } = event.fact else { return Ok(()) };
        let (eraser, store) =
            (Eraser { cx, bucket: Bucket::new(cx)?, collection, name }, cx.store()?);
        match fact {
            LibraryFact::FileDeleted { id, .. } => eraser.versions(id).await,
            LibraryFact::PageDeleted { id, .. }
                if store.get::<WikiPage>(Key::new(collection, id)).await?.is_none() =>
            {
                eraser.history(id).await
            }
            LibraryFact::CollectionDeleted
                if Shelves::load(cx).await?.find(collection).is_err() =>
            {
                eraser.contents().await
            }
            _ => Ok(()),
        }
    }
}

/// Erases all files and pages of a collection.
pub async fn erase_contents(cx: &Context, collection: Uuid, name: String) -> Result<()> {
    Eraser { cx, bucket: Bucket::new(cx)?, collection, name }.contents().await
}

struct Eraser<'a> {
    cx: &'a Context,
    bucket: Bucket,
    collection: Uuid,
    name: String,
}

impl Eraser<'_> {
    async fn contents(&self) -> Result<()> {
        let (store, collection) = (self.cx.store()?, self.collection);
        for_each(store.partition::<File>(Key::of(collection)).await?, |file| {
            self.versions(file.id)
        })
        .await?;
        for_each(store.partition::<WikiPage>(Key::of(collection)).await?, |page| {
            self.history(page.id)
        })
        .await?;
        self.all::<File>(collection, |_| None).await?;
        self.all::<PageText>(collection, |_| None).await?;
        self.all::<WikiPage>(collection, |_| None).await
    }

    async fn versions(&self, file: Uuid) -> Result<()> {
        self.all(file, |version: &Version| Some(&version.blob)).await
    }

    async fn history(&self, page: Uuid) -> Result<()> {
        self.all::<Revision>(place(self.collection, page), |_| None).await?;
        self.all(place(self.collection, page), |image: &Image| Some(&image.blob)).await
    }

    async fn all<T: Item>(
        &self,
        partition: impl std::fmt::Display,
        blob: fn(&T) -> Option<&Blob>,
    ) -> Result<()> {
        for items in self.cx.store()?.partition::<T>(Key::of(partition)).await?.chunks(AT_ONCE) {
            for_each(items.iter().filter_map(|item| blob(item)), |blob| {
                self.bucket.erase(&blob.object)
            })
            .await?;
            let mut change = Change::by(Actor::System, self.cx.now());
            items.iter().for_each(|item| change.discard(item.key()));
            change.announce(Fact::Library {
                collection: self.collection,
                name: self.name.clone(),
                fact: LibraryFact::Erased { items: items.len() },
            });
            self.cx.store()?.commit(change).await?;
        }
        Ok(())
    }
}
