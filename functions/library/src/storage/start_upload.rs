use std::collections::BTreeMap;
use std::time::Duration;

use muster_shared::model::Allowance;
use muster_shared::values::Text;

use super::{Blob, Bucket, FILES, Purpose, TESTS, Upload};
use crate::container_tests::{TestSpec, require_runner};
use crate::files::{File, FileForm};
use crate::pages::WikiPage;
use crate::prelude::*;

/// The most that S3 takes in one request.
const FILE_BYTES: i64 = 5 << 30;
const BUILD_BYTES: i64 = 1 << 30;
const IMAGE_BYTES: i64 = 5 << 20;
/// SVG is none of them, as it can hold scripts.
const IMAGE_TYPES: [&str; 4] = ["image/png", "image/jpeg", "image/gif", "image/webp"];
const TIME_TO_START: Duration = Duration::from_mins(15);
const DAY: SignedDuration = SignedDuration::from_hours(24);
/// How many builds one person may upload.
pub const BUILDS: Allowance = Allowance { name: "build", times: 20, per: DAY };

pub struct StartUpload;

#[derive(Deserialize, JsonSchema)]
pub struct UploadForm {
    /// The name that a download is saved as.
    file_name: Text<200>,
    /// In bytes.
    #[schemars(range(min = 1, max = FILE_BYTES))]
    size: i64,
    /// In hexadecimal.
    sha256: Text<64>,
    target: UploadTarget,
}

#[derive(Deserialize, JsonSchema)]
#[serde(tag = "kind", rename_all = "snake_case")]
enum UploadTarget {
    NewFile {
        details: FileForm,
    },
    NewVersion {
        file: Uuid,
    },
    /// The page need not be saved yet.
    Image {
        page: Uuid,
        media_type: Text<20>,
    },
    /// For the collection's test.
    Build,
}

#[derive(Serialize, JsonSchema)]
pub struct StartedUpload {
    id: Uuid,
    /// PUT the bytes here with these headers, starting within 15 minutes.
    url: String,
    headers: BTreeMap<String, String>,
}

impl Endpoint for StartUpload {
    const NAME: &str = "start-upload";
    const SUMMARY: &str = "Give a link that takes exactly this file straight to S3";
    const ROUTE: Route = Route::post("/api/collections/{collection}/uploads");
    const NEEDS: &[Need] = &[
        Shelves::READ,
        Need::read::<File>(),
        Need::write::<Upload>(),
        Need::WriteObjects(FILES),
        Need::WriteObjects(TESTS),
        Allowance::SPEND,
    ];
    type Caller = Member;
    type Request = (Params<CollectionPath>, Json<UploadForm>);
    type Response = Json<StartedUpload>;

    async fn handle(
        cx: &Context,
        caller: Member,
        (Params(path), Json(form)): Self::Request,
    ) -> Result<Self::Response> {
        let visit = Visit::reading(cx, &caller, path.collection).await?;
        let (purpose, folder, most) = judge(cx, &visit, form.target).await?;
        if !(1..=most).contains(&form.size) {
            let limit = if most < 1 << 30 {
                format!("{} MB", most >> 20)
            } else {
                format!("{} GB", most >> 30)
            };
            return Err(Error::invalid(
                "invalid_field",
                format!("Choose a file of at most {limit} that is not empty."),
            )
            .on("size"));
        }
        let sha256 = hex::decode(form.sha256.as_str())
            .ok()
            .filter(|bytes| bytes.len() == 32)
            .map(hex::encode);
        let sha256 = sha256.ok_or_else(|| {
            Error::invalid("invalid_field", "That is no SHA-256 in hexadecimal.").on("sha256")
        })?;
        let id = Uuid::now_v7();
        let blob = Blob {
            object: format!("{folder}{id}"),
            name: form.file_name.as_str().replace(['/', '\\'], "_"),
            size: form.size,
            sha256,
        };
        let (url, headers) = Bucket::new(cx)?.upload_link(&blob, TIME_TO_START).await?;
        let upload = Upload {
            id,
            by: caller.account.id,
            collection: path.collection,
            purpose,
            blob,
            expires_at: cx.now() + DAY,
        };
        cx.store()?.note(None, upload).await?;
        Ok(Json(StartedUpload { id, url, headers }))
    }
}

/// Gives what it is for, where it goes, and its greatest size.
async fn judge(
    cx: &Context,
    visit: &Visit<'_>,
    target: UploadTarget,
) -> Result<(Purpose, &'static str, i64)> {
    if !matches!(target, UploadTarget::Build) {
        visit.require_editor()?;
    }
    Ok(match target {
        UploadTarget::NewFile { .. } if visit.collection.id.is_nil() => {
            return Err(Error::not_found("The home page has no files."));
        }
        UploadTarget::NewFile { details } => (Purpose::NewFile(details.into()), FILES, FILE_BYTES),
        UploadTarget::NewVersion { file } => {
            (Purpose::NewVersion { file: File::open(cx, visit, file).await?.id }, FILES, FILE_BYTES)
        }
        UploadTarget::Image { page, media_type } => {
            WikiPage::require_place(visit, page)?;
            if !IMAGE_TYPES.contains(&media_type.as_str()) {
                return Err(Error::invalid("invalid_field", "Use a PNG, JPEG, GIF or WebP image.")
                    .on("target"));
            }
            (Purpose::Image { page, media_type: media_type.into_string() }, FILES, IMAGE_BYTES)
        }
        UploadTarget::Build => {
            TestSpec::of(visit).and(require_runner(cx))?;
            BUILDS.spend(cx, visit.caller.account.id).await?;
            (Purpose::Build, TESTS, BUILD_BYTES)
        }
    })
}
