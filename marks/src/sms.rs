//! How long a text is as an SMS.

const GSM_BASIC: &str = "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?\
                         ¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";
/// These take two units each.
const GSM_EXTENDED: &str = "\u{c}^{}\\[~]|€";

pub fn is_gsm(character: char) -> bool {
    GSM_BASIC.contains(character) || GSM_EXTENDED.contains(character)
}

/// The number of segments that a text is billed as.
pub fn segments(text: &str) -> usize {
    let encoding = Encoding::of(text);
    encoding.segments(encoding.units(text))
}

#[derive(Clone, Copy)]
pub(crate) struct Encoding {
    gsm: bool,
    /// A character of two units cannot be split, so a segment may end one unit short.
    has_pairs: bool,
}

impl Encoding {
    pub fn of(text: &str) -> Self {
        let plain = Self { gsm: text.chars().all(is_gsm), has_pairs: false };
        Self { has_pairs: plain.units(text) > text.chars().count(), ..plain }
    }

    pub fn units(self, text: &str) -> usize {
        let units = |c: char| {
            if self.gsm { 1 + usize::from(GSM_EXTENDED.contains(c)) } else { c.len_utf16() }
        };
        text.chars().map(units).sum()
    }

    pub fn capacity(self, segments: usize) -> usize {
        let (alone, joined) = if self.gsm { (160, 153) } else { (70, 67) };
        if segments == 1 { alone } else { segments * (joined - usize::from(self.has_pairs)) }
    }

    pub fn segments(self, units: usize) -> usize {
        (1..).find(|&segments| units <= self.capacity(segments)).unwrap_or(1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn segments_follow_the_encoding() {
        let counts =
            |letter: &str, lengths: [usize; 4]| lengths.map(|n| segments(&letter.repeat(n)));
        assert_eq!(counts("é", [160, 161, 306, 307]), [1, 2, 2, 3]);
        assert_eq!(counts("€", [80, 81, 152, 153]), [1, 2, 2, 3]);
        assert_eq!(counts("ж", [70, 71, 134, 135]), [1, 2, 2, 3]);
        assert_eq!(counts("🚀", [35, 36, 66, 67]), [1, 2, 2, 3]);
    }
}
