//! The temporary collection of `muster doctor --live`. This runs with the operator's own AWS
//! credentials: no route leads here.

use crate::collections::Collection;
use crate::prelude::*;
use crate::storage::{Bucket, Upload, erase_contents};

const NAME: &str = "Muster doctor (temporary)";

/// It is open to no audience, so only administrators and the test account see it.
pub struct TestCollection;

impl TestCollection {
    /// It is always the same, so that a later run finds what a killed run left.
    pub const ID: Uuid = Uuid::from_u128(0x6d757374_6572_8000_8000_646f63746f72);

    pub async fn create(cx: &Context) -> Result<()> {
        let add = |Shelves { collections }: &mut Shelves| {
            let collection =
                Collection { id: Self::ID, name: NAME.into(), ..Collection::default() };
            let fact = collection.fact(LibraryFact::CollectionSaved { audiences: Vec::new() });
            collections.retain(|other| other.id != Self::ID);
            collections.push(collection);
            Ok(fact)
        };
        cx.store()?.edit_only(Actor::Operator, add).await
    }

    /// Erases its files and unfinished uploads too, and needs no working function for that.
    pub async fn erase(cx: &Context) -> Result<()> {
        let store = cx.store()?;
        let uploads = store.partition::<Upload>(Key::only()).await?;
        for upload in uploads.iter().filter(|upload| upload.collection == Self::ID) {
            Bucket::new(cx)?.erase(&upload.blob.object).await?;
            store.forget(upload.key()).await?;
        }
        erase_contents(cx, Self::ID, NAME.into()).await?;
        let remove = |shelves: &mut Shelves| {
            let fact = shelves.find(Self::ID)?.fact(LibraryFact::CollectionDeleted);
            shelves.collections.retain(|other| other.id != Self::ID);
            Ok(fact)
        };
        Error::unless_refused(store.edit_only(Actor::Operator, remove).await).map(drop)
    }
}
