use muster_shared::prelude::*;

/// Refuses a name that differs from a taken one only in case or spacing.
pub fn require_new<'a>(name: &str, taken: impl IntoIterator<Item = &'a str>) -> Result<()> {
    let plain = |name: &str| name.split_whitespace().collect::<String>().to_lowercase();
    if taken.into_iter().any(|other| plain(other) == plain(name)) {
        return Err(Error::invalid("name_taken", "That name is taken.").on("name"));
    }
    Ok(())
}
