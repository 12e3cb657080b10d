//! Finds a message in leaked text, and reads which marks are left in it.

use crate::codeword::{INVISIBLE, INVISIBLE_LENGTH, TAG_ALPHABET};
use crate::source::{Piece, split_tail};
use crate::words::capitalise;
use crate::{Codeword, Plan};

/// The marks that a leaked text shows of one message. It depends on no key and no recipient,
/// which is what makes the chances exact.
pub struct Reading {
    /// The share of the message's words that the leak has.
    pub resemblance: f64,
    marks: Vec<Mark>,
    /// For each score, how unlikely a stranger's codeword is to reach it, in bits.
    surprise: Vec<f64>,
    shows_marking: bool,
}

struct Mark {
    place: usize,
    choice: u8,
    weight: usize,
}

/// How well one recipient's copy fits a leak.
#[derive(Clone, Copy, Debug)]
pub struct Fit {
    /// An innocent recipient fits this well once in 2 to the power of this.
    pub bits: f64,
    pub matching: usize,
    pub marks: usize,
    /// Every mark fits, and the leak is plainly a marked copy: not retyped, and not the original.
    pub complete: bool,
}

struct Token {
    text: String,
    /// What is left when case and punctuation are ignored.
    stem: String,
    spaces_after: usize,
}

impl Plan {
    /// `None` if the leak does not look like this message.
    pub fn read(&self, leak: &str) -> Option<Reading> {
        let tokens = tokenise(&leak.replace(INVISIBLE, ""));
        let aligned = align(&self.pieces, &tokens);
        let shorter = self.pieces.len().min(tokens.len());
        if aligned.len() * 2 < shorter || aligned.len() < self.pieces.len().min(3) {
            return None;
        }

        let keeps_spacing = tokens.iter().any(|token| token.spaces_after > 1);
        let mut seen = Vec::new();
        for &(at, first, last) in &aligned {
            let choices = choices(&self.pieces[at], &tokens[first..=last], keeps_spacing);
            seen.extend(
                (at * 3..).zip(choices).filter_map(|(place, choice)| Some((place, choice?))),
            );
        }
        // Retyping takes capitals away, and seldom puts one in the middle of a sentence.
        let shows_marking = seen.iter().any(|&(place, choice)| {
            let options = self.pieces[place / 3].places()[place % 3];
            options[choice] != options[0] && options[choice] == capitalise(&options[0])
        });
        let after = aligned.last().map_or(0, |&(.., last)| last + 1);
        let tag =
            tokens[after..].iter().find_map(|token| tag_choices(&token.text, self.tag_length));
        seen.extend((self.tag_start()..).zip(tag.unwrap_or_default()));
        seen.extend((self.tag_start() + self.tag_length..).zip(invisible_choices(leak)));

        let counts: Vec<_> = self.option_counts().collect();
        seen.retain(|&(place, _)| counts[place] > 1);
        let mark = |&(place, choice): &(usize, usize)| Mark {
            place,
            choice: choice as u8,
            weight: weight(counts[place]),
        };
        Some(Reading {
            resemblance: aligned.len() as f64 / self.pieces.len() as f64,
            marks: seen.iter().map(mark).collect(),
            surprise: surprise(seen.iter().map(|&(place, _)| counts[place])),
            shows_marking,
        })
    }
}

impl Reading {
    pub fn fit(&self, codeword: &Codeword) -> Fit {
        let (mut matching, mut score) = (0, 0);
        for mark in &self.marks {
            let fits = usize::from(codeword.0[mark.place] == mark.choice);
            (matching, score) = (matching + fits, score + fits * mark.weight);
        }
        let marks = self.marks.len();
        Fit {
            bits: self.surprise[score],
            matching,
            marks,
            complete: self.shows_marking && matching == marks,
        }
    }
}

/// A mark's bits, in quarters.
fn weight(options: usize) -> usize {
    (4.0 * (options as f64).log2()).round() as usize
}

/// The exact tail of the distribution of a random codeword's score.
fn surprise(option_counts: impl Iterator<Item = usize>) -> Vec<f64> {
    let mut chances = vec![1.0];
    for options in option_counts {
        let (hit, weight) = (1.0 / options as f64, weight(options));
        let mut next = vec![0.0; chances.len() + weight];
        for (score, chance) in chances.into_iter().enumerate() {
            next[score] += chance * (1.0 - hit);
            next[score + weight] += chance * hit;
        }
        chances = next;
    }
    let mut at_least = 0.0;
    for chance in chances.iter_mut().rev() {
        at_least += *chance;
        *chance = -f64::log2(at_least);
    }
    chances
}

fn tokenise(text: &str) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::new();
    for part in text.split(char::is_whitespace) {
        match tokens.last_mut() {
            Some(last) if part.is_empty() => last.spaces_after += 1,
            None if part.is_empty() => {}
            _ => tokens.push(Token { text: part.into(), stem: stem(part), spaces_after: 1 }),
        }
    }
    tokens
}

fn stem(word: &str) -> String {
    word.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The longest common subsequence, as each piece with its first and last token. Of equal ones it
/// takes the latest, because chat programs put their own words in front.
fn align(pieces: &[Piece], tokens: &[Token]) -> Vec<(usize, usize, usize)> {
    let stems = |word: &String| word.split(' ').map(stem).collect::<Vec<_>>();
    let wordings: Vec<Vec<_>> =
        pieces.iter().map(|piece| piece.words.iter().map(stems).collect()).collect();
    let lengths = |piece: usize, end: usize| {
        let ends_here = move |wording: &&Vec<String>| {
            wording.len() <= end
                && tokens[end - wording.len()..end].iter().map(|t| &t.stem).eq(*wording)
        };
        wordings[piece].iter().filter(ends_here).map(Vec::len)
    };

    let mut best = vec![vec![0; tokens.len() + 1]; pieces.len() + 1];
    for piece in 0..pieces.len() {
        for end in 1..=tokens.len() {
            let matched = lengths(piece, end).map(|length| best[piece][end - length] + length);
            best[piece + 1][end] =
                matched.fold(best[piece][end].max(best[piece + 1][end - 1]), usize::max);
        }
    }

    let (mut left, mut end, mut aligned) = (pieces.len(), tokens.len(), Vec::new());
    while left > 0 && end > 0 {
        let piece = left - 1;
        match lengths(piece, end)
            .find(|length| best[piece][end - length] + length == best[left][end])
        {
            Some(length) => {
                aligned.push((piece, end - length, end - 1));
                (left, end) = (piece, end - length);
            }
            None if best[piece][end] == best[left][end] => left = piece,
            None => end -= 1,
        }
    }
    aligned.reverse();
    aligned
}

/// The choice at each of a piece's three places, where the leak shows one of its options.
fn choices(piece: &Piece, tokens: &[Token], keeps_spacing: bool) -> [Option<usize>; 3] {
    let text = tokens.iter().map(|token| token.text.as_str()).collect::<Vec<_>>().join(" ");
    let (word, tail) = split_tail(&text);
    let gap = tokens.last().filter(|_| keeps_spacing).map(|last| " ".repeat(last.spaces_after));
    let among = |options: &[String], seen: &str| options.iter().position(|option| option == seen);
    [
        among(&piece.words, word),
        among(&piece.tails, tail),
        gap.and_then(|gap| among(&piece.gaps, &gap)),
    ]
}

/// A tag that was cut short still counts as far as it goes.
fn tag_choices(token: &str, length: usize) -> Option<Vec<usize>> {
    let letters =
        token.strip_prefix('#')?.bytes().take(length).map(|byte| byte.to_ascii_lowercase());
    Some(
        letters
            .map_while(|letter| TAG_ALPHABET.iter().position(|&known| known == letter))
            .collect(),
    )
}

/// A run that lost some of its characters cannot be lined up, and is ignored.
fn invisible_choices(leak: &str) -> Vec<usize> {
    let mut runs = leak.split(|c| !INVISIBLE.contains(&c));
    let run = runs.find(|run| run.chars().count() == INVISIBLE_LENGTH).unwrap_or_default();
    run.chars().filter_map(|c| INVISIBLE.iter().position(|&known| known == c)).collect()
}
