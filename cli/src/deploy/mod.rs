//! Creates or upgrades an installation's stack, through a change set.

mod change_set;
mod changes;
mod deployed;
mod failure;
mod parameters;
mod upload;
mod watching;

use std::collections::BTreeMap;

use anyhow::Result;
use aws_config::SdkConfig;
pub use change_set::ChangeSet;
use change_set::Target;
pub use deployed::Deployed;
use muster_infra::Blueprint;
use muster_shared::config::Module;
pub use parameters::parameters;
pub use watching::at_rest;

use crate::Progress;
use crate::artefact::Artefact;

/// By name. `None` keeps the value that the stack has.
pub type Parameters<'a> = BTreeMap<&'a str, Option<String>>;

pub fn blueprint(modules: &[Module]) -> Blueprint {
    Blueprint { modules: modules.to_vec(), areas: muster_functions::areas(modules) }
}

pub struct Deployment<'a> {
    pub stack: &'a str,
    /// For the code and the templates. It is made if it is missing.
    pub bucket: &'a str,
    pub modules: &'a [Module],
    pub artefact: Artefact,
    pub parameters: Parameters<'a>,
}

impl Deployment<'_> {
    /// Changes nothing in the stack. Gives `None` if there is nothing to change, and refuses what
    /// would cost stored data.
    pub async fn prepare(
        mut self,
        aws: &SdkConfig,
        progress: Progress,
    ) -> Result<Option<ChangeSet>> {
        let uploading = upload::upload(aws, self.bucket, blueprint(self.modules), self.artefact);
        let uploaded =
            progress.step("Uploading the functions and the templates", uploading).await?;
        self.parameters.extend([
            ("ArtifactBucket", Some(self.bucket.to_owned())),
            ("CodeKey", Some(uploaded.code_key)),
            ("TemplatePrefix", Some(uploaded.template_prefix)),
        ]);
        let target = Target::new(aws, self.stack, uploaded.template_url, self.parameters);
        progress.step("Working out the changes", ChangeSet::create(target)).await
    }
}
