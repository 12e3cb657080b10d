use std::path::Path;

use anyhow::{Context, Result, ensure};

pub fn run(file: &Path) -> Result<()> {
    ensure!(
        !file.exists(),
        "{} exists already. Edit it, or name another with --config",
        file.display()
    );
    let text = muster::configuration::interview()?;
    std::fs::write(file, text).with_context(|| format!("cannot write {}", file.display()))?;
    println!("\nWrote {}. It also has the options of a domain and CloudFront.", file.display());
    println!("Next, log in to AWS (`aws login` or `aws sso login`), and run `muster deploy`.");
    Ok(())
}
