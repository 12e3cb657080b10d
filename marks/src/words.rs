//! The only words that marks may touch. None is a number, a time, or part of a place's name in the
//! game, and a word that is not here is left alone.

const COMMON: &str = "a about after again against all already also and another any anyone are around \
    as asap ask at attack away back be because been before being bring but by call can can't come \
    coming comms defend defense do doctrine don't done down else enemy escort every everyone fit \
    fitted fleet fly for form forming from fuel get getting go going good got have hands help here \
    hostile hostiles how if in incoming into is it it's its join jump just keep know leave leaving \
    let's log logged make may meet more moving must need needed needs no not of off on only or other \
    our out over pilots please ready really reinforced repair roam ship ships should so some spare \
    stage staging stand standby stay still support take thanks that the their them then there these \
    they this those through to too under undock undocking until up us use very wait want was we we're \
    welcome were what when where who will with without won't would you you're your";

/// Spellings that a person in a hurry might use, and that nobody misreads.
const RESPELLINGS: &[(&str, &[&str])] = &[
    ("about", &["abt"]),
    ("already", &["allready"]),
    ("because", &["becuase", "cuz"]),
    ("before", &["befor"]),
    ("can't", &["cant"]),
    ("coming", &["comming"]),
    ("comms", &["coms"]),
    ("defense", &["defence"]),
    ("don't", &["dont"]),
    ("everyone", &["everybody", "evryone"]),
    ("anyone", &["anybody"]),
    ("getting", &["gettin"]),
    ("going", &["goin"]),
    ("incoming", &["incomming"]),
    ("it's", &["its"]),
    ("let's", &["lets"]),
    ("please", &["pls", "plz"]),
    ("really", &["realy"]),
    ("reinforced", &["reenforced"]),
    ("support", &["suport"]),
    ("thanks", &["thx"]),
    ("through", &["thru"]),
    ("until", &["till", "untill"]),
    ("welcome", &["wellcome"]),
    ("won't", &["wont"]),
    ("you", &["u"]),
    ("you're", &["youre"]),
    ("your", &["ur"]),
];

pub fn is_common(lower_case: &str) -> bool {
    COMMON.split_whitespace().any(|word| word == lower_case)
}

pub fn respellings(lower_case: &str) -> &'static [&'static str] {
    RESPELLINGS.iter().find(|(word, _)| *word == lower_case).map_or(&[], |(_, others)| others)
}

/// What may stand in place of the punctuation after a word.
pub fn other_tails(tail: &str, ends_text: bool) -> &'static [&'static str] {
    match tail {
        "" if ends_text => &[".", "!"],
        "." => &["!", ".."],
        "!" => &[".", "!!"],
        "," => &[";"],
        "?" => &["??"],
        _ => &[],
    }
}

pub fn capitalise(word: &str) -> String {
    let mut letters = word.chars();
    letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
}
