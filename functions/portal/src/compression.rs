//! The gateway compresses nothing, so the portal's build writes compressed copies of its files.

use std::path::Path;

/// Each content coding with the extension of its copy, the smallest first.
const CODINGS: [(&str, &str); 2] = [("br", "br"), ("gzip", "gz")];

/// The smallest copy of a file that the browser accepts, and its content coding.
pub fn read_compressed(file: &Path, accept_encoding: &str) -> Option<(Vec<u8>, &'static str)> {
    let accepted = CODINGS.into_iter().filter(|(coding, _)| accepts(accept_encoding, coding));
    accepted
        .map(|(coding, extension)| (file.with_added_extension(extension), coding))
        .find_map(|(copy, coding)| Some((std::fs::read(copy).ok()?, coding)))
}

/// A weight of zero, as in `gzip;q=0`, refuses a coding.
fn accepts(accept_encoding: &str, coding: &str) -> bool {
    accept_encoding.split(',').any(|entry| {
        let (name, parameter) = entry.split_once(';').unwrap_or((entry, ""));
        let weight = parameter.trim().strip_prefix("q=").and_then(|weight| weight.parse().ok());
        name.trim().eq_ignore_ascii_case(coding) && weight != Some(0.0_f32)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_coding_is_accepted_if_it_is_named_with_any_weight_but_zero() {
        for header in ["gzip", "br, gzip", "deflate,GZIP;q=0.5", "gzip ; q=1"] {
            assert!(accepts(header, "gzip"), "{header}");
        }
        for header in ["", "br", "gzip;q=0", "br, gzip; q=0.000", "x-gzip2"] {
            assert!(!accepts(header, "gzip"), "{header}");
        }
    }
}
