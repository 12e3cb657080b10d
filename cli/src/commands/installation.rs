use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use muster::aws::Session;
use muster::configuration::{self, Configuration};
use muster::deploy::Deployed;
use muster_shared::Context;

#[derive(Args)]
#[group(multiple = false)]
pub struct Installation {
    /// The installation's configuration
    #[arg(long, value_name = "FILE", default_value = configuration::FILE)]
    config: PathBuf,
    /// Or its root stack, in your usual AWS region
    #[arg(long, value_name = "NAME")]
    stack: Option<String>,
    /// Or the data folder of a running demo
    #[arg(long, value_name = "DIR")]
    data: Option<PathBuf>,
}

impl Installation {
    pub async fn find(self) -> Result<Deployed> {
        let (stack, region) = match (self.data, self.stack) {
            (Some(data), _) => return muster::demo::find(&data).await,
            (None, Some(stack)) => (stack, None),
            (None, None) => {
                Configuration::load(&self.config).map(|it| (it.stack, Some(it.region)))?
            }
        };
        Deployed::open(&Session::open(region.as_deref()).await?.aws, &stack).await
    }

    pub async fn connect(self) -> Result<Context> {
        Ok(self.find().await?.context())
    }
}
