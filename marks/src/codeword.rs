//! One recipient's choices, and the copy that they make.

use aws_lc_rs::hmac;

use crate::Plan;
use crate::source::Piece;
use crate::words::is_common;

/// No vowels, so that it spells nothing, and nothing that looks like something else.
pub(crate) const TAG_ALPHABET: &[u8] = b"23456789bcdfghjkmnpqrstvwxz";
/// No joiners: those change emoji and some scripts.
pub(crate) const INVISIBLE: [char; 4] = ['\u{200b}', '\u{2060}', '\u{2062}', '\u{2063}'];
pub(crate) const INVISIBLE_LENGTH: usize = 24;

/// The secret under which one message is marked.
pub struct MarkKey(hmac::Key);

/// A choice for each place of the pieces, then for the tag, then for the invisible characters.
pub struct Codeword(pub(crate) Vec<u8>);

#[derive(Clone, Copy, PartialEq)]
pub enum Medium {
    /// Invisible characters would more than double its price.
    Sms,
    Unicode,
}

impl MarkKey {
    pub fn new(secret: &[u8]) -> Self {
        Self(hmac::Key::new(hmac::HMAC_SHA256, secret))
    }

    /// An endless run of numbers that only the key's holder can predict.
    fn numbers(&self, recipient: &str) -> impl Iterator<Item = usize> {
        (0u32..).flat_map(move |block| {
            let tag = hmac::sign(&self.0, format!("{block}/{recipient}").as_bytes());
            let pairs = tag.as_ref().chunks(2);
            pairs.map(|pair| usize::from(pair[0]) << 8 | usize::from(pair[1])).collect::<Vec<_>>()
        })
    }
}

impl Plan {
    pub fn codeword(&self, key: &MarkKey, recipient: &str) -> Codeword {
        let mut numbers = key.numbers(recipient);
        let choose = |options| if options == 1 { 0 } else { numbers.next().unwrap_or(0) % options };
        Codeword(self.option_counts().map(choose).map(|choice| choice as u8).collect())
    }

    pub fn render(&self, codeword: &Codeword, medium: Medium) -> String {
        let (of_pieces, rest) = codeword.0.split_at(self.tag_start());
        let (tag, invisible) = rest.split_at(self.tag_length);
        let invisible: String = match medium {
            Medium::Sms => String::new(),
            Medium::Unicode => {
                invisible.iter().map(|&choice| INVISIBLE[usize::from(choice)]).collect()
            }
        };
        // Hidden characters in a name or a link would spoil it for whoever copies it.
        let host = self.pieces.iter().position(|piece| {
            piece.words.len() > 1
                && is_common(&piece.words[0])
                && !piece.words.iter().any(|word| word.contains(' '))
        });

        let mut copy = String::new();
        for (at, (piece, choices)) in self.pieces.iter().zip(of_pieces.chunks(3)).enumerate() {
            let [word, tail, gap] =
                [0, 1, 2].map(|place| &piece.places()[place][usize::from(choices[place])]);
            copy.extend([word.as_str(), if host == Some(at) { &invisible } else { "" }, tail, gap]);
        }
        if !tag.is_empty() {
            copy.push_str(" #");
            copy.extend(tag.iter().map(|&choice| char::from(TAG_ALPHABET[usize::from(choice)])));
        }
        if host.is_none() && !invisible.is_empty() {
            copy.extend([" ", &invisible]);
        }
        copy
    }

    /// How many options each place of a codeword has.
    pub(crate) fn option_counts(&self) -> impl Iterator<Item = usize> {
        let pieces = self.pieces.iter().flat_map(Piece::places).map(Vec::len);
        let tag = std::iter::repeat_n(TAG_ALPHABET.len(), self.tag_length);
        pieces.chain(tag).chain([INVISIBLE.len(); INVISIBLE_LENGTH])
    }

    pub(crate) fn tag_start(&self) -> usize {
        self.pieces.len() * 3
    }
}
