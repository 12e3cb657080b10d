use crate::Fit;

/// Someone is named when chance would point at any innocent as clearly less than once in a million.
pub(crate) const BITS_TO_NAME: f64 = 20.0;
/// Once in a hundred.
const BITS_TO_SUSPECT: f64 = 6.64;
/// A copy that fits in every mark is worth a look from this many bits, if few others fit too.
const BITS_OF_A_COMPLETE_FIT: f64 = 8.0;
const LONGEST_SHORTLIST: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Finding {
    Named,
    Shortlist,
    NotEnoughEvidence,
}

#[derive(Debug)]
pub struct Suspect<T> {
    pub copy: T,
    pub fit: Fit,
    /// At most this likely would one of all the copies compared fit so well by chance.
    pub chance: f64,
}

#[derive(Debug)]
pub struct Verdict<T> {
    pub finding: Finding,
    /// The best fit first.
    pub suspects: Vec<Suspect<T>>,
}

impl<T> Verdict<T> {
    /// Takes every copy of every message that the leak resembles.
    pub fn of(fits: impl IntoIterator<Item = (T, Fit)>) -> Self {
        let mut compared = 0usize;
        let notable = fits
            .into_iter()
            .inspect(|_| compared += 1)
            .filter(|(_, fit)| fit.bits >= BITS_TO_SUSPECT);
        let mut fits: Vec<_> = notable.collect();
        fits.sort_by(|(_, a), (_, b)| b.bits.total_cmp(&a.bits));

        // A hair is allowed for rounding, so that a plan with just enough bits does name.
        let evidence = |fit: &Fit| fit.bits - (compared as f64).log2() + 1e-9;
        let proves = |fit: &Fit| evidence(fit) >= BITS_TO_NAME;
        let suggests = |fit: &Fit| {
            evidence(fit) >= BITS_TO_SUSPECT || (fit.complete && fit.bits >= BITS_OF_A_COMPLETE_FIT)
        };
        let proved = fits.iter().filter(|(_, fit)| proves(fit)).count();
        fits.retain(|(_, fit)| if proved == 1 { proves(fit) } else { suggests(fit) });
        let finding = match (proved, fits.len()) {
            (1, _) => Finding::Named,
            (_, 1..=LONGEST_SHORTLIST) => Finding::Shortlist,
            _ => return Self { finding: Finding::NotEnoughEvidence, suspects: Vec::new() },
        };
        let suspect =
            |(copy, fit)| Suspect { copy, fit, chance: (-evidence(&fit)).exp2().min(1.0) };
        Self { finding, suspects: fits.into_iter().map(suspect).collect() }
    }
}
