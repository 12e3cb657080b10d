//! Invented names for the demo's pilots.

const FIRST: [&str; 31] = [
    "Ilsa", "Torvik", "Maren", "Ozren", "Kaiya", "Dov", "Selka", "Brannic", "Yuna", "Pell", "Rhea",
    "Caspar", "Nuala", "Jorun", "Tamsin", "Ekko", "Vesna", "Halden", "Mirei", "Quill", "Sabeth",
    "Lucan", "Oriel", "Fenn", "Zora", "Anselm", "Wren", "Idris", "Petra", "Corvin", "Liss",
];
const LAST: [&str; 37] = [
    "Varrow",
    "Ashkel",
    "Ostrand",
    "Kithara",
    "Dunmere",
    "Solvane",
    "Tarkis",
    "O'Hallow",
    "Renquist",
    "Ibarren",
    "Maddox-Vey",
    "Corrant",
    "Eskola",
    "Thane",
    "Ulvane",
    "Pryce",
    "Noctane",
    "Jessarine",
    "Harrowgate",
    "Aldmoor",
    "Bexley",
    "Cindrel",
    "Drusk",
    "Emberlyn",
    "Falkner",
    "Grimsal",
    "Hoshiro",
    "Isenko",
    "Kelvarn",
    "Lorrimer",
    "Mournhold",
    "Nakavi",
    "Orlesk",
    "Quarrow",
    "Sarkany",
    "Tessaly",
    "Wyrick",
];

/// Both lists have a prime length, so the first 1,147 names all differ.
pub fn pilot(number: usize) -> String {
    format!("{} {}", FIRST[number % FIRST.len()], LAST[number % LAST.len()])
}
