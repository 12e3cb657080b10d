//! Bytes go between the browser and S3, by links that are signed here.

mod bucket;
mod erase_items;
mod finish_upload;
mod start_upload;
mod sweep_uploads;
mod upload;

pub use bucket::{Bucket, FILES, Shown, TESTS};
pub use erase_items::{EraseItems, erase_contents};
pub use finish_upload::FinishUpload;
pub use start_upload::{BUILDS, StartUpload};
pub use sweep_uploads::SweepUploads;
pub use upload::{Blob, Purpose, Upload};
