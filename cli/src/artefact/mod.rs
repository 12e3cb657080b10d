//! The zip that every function runs: the `bootstrap` executable, and the built portal beside it.

mod architecture;
mod executable;
mod portal;
mod stamp;

use std::fs::{self, File};
use std::io::Cursor;
use std::path::Path;

use anyhow::{Context, Result, ensure};
pub use architecture::Architecture;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use self::stamp::{Stamp, files_in};
use crate::{Progress, places};

/// The name that Lambda runs.
pub const EXECUTABLE: &str = "bootstrap";

pub struct Artefact {
    pub zip: Vec<u8>,
}

impl Artefact {
    /// For the demo. The paths are of parts that are built already.
    pub async fn for_this_machine(
        bootstrap: Option<&Path>,
        portal: Option<&Path>,
        progress: Progress,
    ) -> Result<Self> {
        if let (None, None, Some(released)) =
            (bootstrap, portal, Self::released(Architecture::HERE)?)
        {
            return Ok(released);
        }
        let (cache, _lock) = places::cache("artefact").await?;
        let bootstrap = match bootstrap {
            Some(built) => built.to_owned(),
            None => executable::for_this_machine(progress).await?,
        };
        let portal = match portal {
            Some(built) => built.to_owned(),
            None => portal::build(&cache, progress).await?,
        };
        Self::pack(&bootstrap, &portal, &cache.join("functions.zip"), 1, progress).await
    }

    /// For a test, which deploys a stack of its own. In place of the executable, the zip holds a
    /// script that starts it. That spares each test from hashing, uploading and unpacking it.
    pub async fn for_test(portal: &Path, progress: Progress) -> Result<Self> {
        let (cache, _lock) = places::cache("artefact").await?;
        let executable = executable::for_this_machine(progress).await?;
        let quoted = executable.to_string_lossy().replace('\'', r"'\''");
        let script = cache.join("start.sh");
        fs::write(&script, format!("#!/bin/sh\nexec '{quoted}'\n"))?;
        Self::pack(&script, portal, &cache.join("test.zip"), 1, progress).await
    }

    /// The released one, or else a build with cargo-lambda.
    pub async fn for_lambda(architecture: Architecture, progress: Progress) -> Result<Self> {
        if let Some(released) = Self::released(architecture)? {
            return Ok(released);
        }
        let bootstrap = executable::for_lambda(architecture, progress).await?;
        let (cache, _lock) = places::cache("artefact").await?;
        let portal = portal::build(&cache, progress).await?;
        Self::pack(&bootstrap, &portal, &cache.join(architecture.file_name()), 6, progress).await
    }

    pub fn read(file: &Path) -> Result<Self> {
        Ok(Self { zip: fs::read(file).with_context(|| format!("cannot read {}", file.display()))? })
    }

    /// What its executable runs on. Lambda would take the wrong one, and fail at each request.
    pub fn architecture(&self) -> Result<Architecture> {
        let mut zip = ZipArchive::new(Cursor::new(&self.zip)).context("the artefact is no zip")?;
        Architecture::of(zip.by_name(EXECUTABLE).context("the artefact holds no bootstrap")?)
    }

    /// A release archive has it beside the command.
    fn released(architecture: Architecture) -> Result<Option<Self>> {
        let file = places::executable_folder()?.join(architecture.file_name());
        file.exists().then(|| Self::read(&file)).transpose()
    }

    async fn pack(
        bootstrap: &Path,
        portal: &Path,
        zip: &Path,
        level: i64,
        progress: Progress,
    ) -> Result<Self> {
        ensure!(portal.join("index.html").exists(), "{} holds no built portal", portal.display());
        let stamp = Stamp::of(zip.with_extension("stamp"), &[bootstrap, portal])?;
        if !stamp.is_current() || !zip.exists() {
            progress
                .step("Packing the functions", async { write_zip(bootstrap, portal, zip, level) })
                .await?;
            stamp.save()?;
        }
        Self::read(zip)
    }
}

fn write_zip(bootstrap: &Path, portal: &Path, to: &Path, level: i64) -> Result<()> {
    let mut zip = ZipWriter::new(File::create(to)?);
    let mut add = |name: &Path, file: &Path, mode| -> Result<()> {
        let options =
            SimpleFileOptions::default().compression_level(Some(level)).unix_permissions(mode);
        zip.start_file_from_path(name, options)?;
        std::io::copy(&mut File::open(file)?, &mut zip)?;
        Ok(())
    };
    add(Path::new(EXECUTABLE), bootstrap, 0o755)?;
    for file in files_in(portal)? {
        add(&Path::new(muster_portal::FOLDER).join(file.strip_prefix(portal)?), &file, 0o644)?;
    }
    zip.finish()?;
    Ok(())
}
