//! Whether two results differ, where, and in what.

use crate::occasions::{Hops, Occasion, Rv, Solved};
use crate::spec::time::{Symbol, Tc, runs_of};
use pusch_grid_scenario::Span;
use std::cmp::Ordering;

/// Everything about an occasion that a reader of the result can see. Times compare across numerologies.
#[derive(PartialEq)]
struct Visible {
    time: Span<Tc>,
    sent: Span<Tc>,
    rv: Rv,
    may_start: Option<bool>,
    srs_set: Option<i32>,
    /// Without PRBs, the hop that a drawing gives it.
    frequency: (Option<Hops>, Option<i32>),
    /// Its cover code group and sign.
    cover: Option<(i32, i32)>,
    /// For each actual window that it is sent in, whether it opens that window.
    opens_windows: Vec<bool>,
    carries_csi: bool,
    carries_uci: bool,
    q_prime: Option<i64>,
    code_rate: Option<i64>,
}

fn visible(solved: &Solved) -> Vec<Visible> {
    let of_occasion = |(index, occasion): (usize, &Occasion)| Visible {
        time: solved.numerology().time_of(occasion.symbols),
        sent: solved.numerology().time_of(occasion.sent_symbols()),
        rv: occasion.rv,
        may_start: occasion.start_right.map(|right| right.may_start),
        srs_set: occasion.srs_set,
        frequency: (occasion.hops, if occasion.hops.is_none() { occasion.hop } else { None }),
        cover: occasion.cover.map(|cover| (cover.group, cover.sign)),
        opens_windows: solved
            .windows_of(occasion)
            .map(|window| solved.windows.actual[window].symbols.start >= occasion.symbols.start)
            .collect(),
        carries_csi: occasion.carries_csi,
        carries_uci: solved.uci_on(index).is_some(),
        q_prime: solved.uci_on(index).and_then(|uci| Some(uci.q_prime?.symbols)),
        code_rate: occasion.payload.as_ref().and_then(|payload| payload.code_rate()),
    };
    solved.occasions.iter().enumerate().map(of_occasion).collect()
}

/// Whether some occasions, in time order, have one just like `wanted`.
fn has_like(occasions: &[Visible], wanted: &Visible) -> bool {
    let from = occasions.partition_point(|other| other.time.start < wanted.time.start);
    let mut same_start = occasions[from..].iter().take_while(|other| other.time.start == wanted.time.start);
    same_start.any(|other| other == wanted)
}

/// The runs of the variant's symbols where it has an occasion that the reference lacks, or the other way
/// round.
pub fn differing_symbols(reference: &Solved, variant: &Solved) -> Vec<Span<Symbol>> {
    let ours = visible(variant);
    let theirs = visible(reference);
    let only_ours = ours.iter().filter(|occasion| !has_like(&theirs, occasion));
    let only_theirs = theirs.iter().filter(|occasion| !has_like(&ours, occasion));
    runs_of(only_ours.chain(only_theirs).map(|each| variant.numerology().overlapping(each.time)).collect())
}

/// Whether two results in one cell are the same, down to why occasions are omitted and windows end.
pub(crate) fn is_same_result(one: &Solved, other: &Solved) -> bool {
    let omissions = |solved: &Solved| solved.occasions.iter().map(|each| each.omitted).collect::<Vec<_>>();
    visible(one) == visible(other)
        && omissions(one) == omissions(other)
        && one.nominals == other.nominals
        && one.windows == other.windows
        && one.ucis == other.ucis
        && one.arrival == other.arrival
}

/// What a variant does otherwise than a reference.
#[derive(Clone, Debug, PartialEq)]
pub struct Difference {
    /// Their occasions are alike in everything.
    pub is_none: bool,
    /// How many more symbols the variant sends.
    pub more_symbols: i32,
    /// How many more occasions it sends.
    pub more_occasions: i32,
    /// How much later it ends; none unless both send something.
    pub ends_later: Option<Tc>,
    /// How far it is behind once both have sent as many symbols as the one with fewer does.
    pub lag: Option<Lag>,
    /// In what the occasions differ that lie in the same places.
    pub respects: Vec<Respect>,
    /// What it does otherwise with UCI.
    pub uci: Option<UciChange>,
}

/// How much later a variant has sent some number of symbols than the reference has.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lag {
    /// That number.
    pub symbols: i32,
    /// Below zero if it is sooner.
    pub later: Tc,
}

/// A way in which occasions in the same places differ.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Respect {
    /// Their RVs.
    Rvs,
    /// Where a block may start; the variant has fewer, as many or more such places.
    Starts(Ordering),
    /// Their resource blocks.
    Frequency,
    /// Their SRS resource sets.
    SrsSets,
    /// Their cover code.
    CoverCode,
    /// Their windows of DM-RS bundling.
    Windows,
    /// Their code rates, with nothing else to account for that.
    CodeRates,
}

/// What a variant does otherwise with UCI.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum UciChange {
    /// Only the variant carries any.
    Gained,
    /// Only the reference does.
    Lost,
    /// It rides on other occasions.
    Moved,
    /// It rides on the same occasions, and takes another share of one.
    QPrime {
        /// In the reference.
        before: i64,
        /// In the variant.
        after: i64,
    },
}

impl Difference {
    /// Compares a variant with a reference.
    pub fn between(reference: &Solved, variant: &Solved) -> Self {
        let theirs = visible(reference);
        let ours = visible(variant);
        let before = reference.totals();
        let after = variant.totals();
        let uci = uci_change(&theirs, &ours);
        let mut respects = respects(&theirs, &ours);
        let has_other_rate = |(a, b): (&Visible, &Visible)| {
            a.sent == b.sent && a.code_rate.zip(b.code_rate).is_some_and(|(a, b)| a != b)
        };
        if respects.is_empty() && uci.is_none() && theirs.iter().zip(&ours).any(has_other_rate) {
            respects.push(Respect::CodeRates);
        }
        Self {
            is_none: theirs == ours,
            more_symbols: after.used_symbols - before.used_symbols,
            more_occasions: after.sent - before.sent,
            ends_later: before.finish.zip(after.finish).map(|(before, after)| after - before),
            lag: lag(reference, variant, before.used_symbols.min(after.used_symbols)),
            respects,
            uci,
        }
    }
}

/// Symbols of different lengths do not compare.
fn lag(reference: &Solved, variant: &Solved, symbols: i32) -> Option<Lag> {
    let later = variant.time_to_send(symbols)? - reference.time_to_send(symbols)?;
    (reference.numerology() == variant.numerology()).then_some(Lag { symbols, later })
}

fn respects(theirs: &[Visible], ours: &[Visible]) -> Vec<Respect> {
    if theirs.len() != ours.len() {
        return Vec::new();
    }
    let differ = |in_this: fn(&Visible, &Visible) -> bool| {
        theirs.iter().zip(ours).any(|(a, b)| a.time == b.time && in_this(a, b))
    };
    let starts = |all: &[Visible]| all.iter().filter(|each| each.may_start == Some(true)).count();
    let each = [
        (Respect::Rvs, differ(|a, b| a.rv != b.rv)),
        (
            Respect::Starts(starts(ours).cmp(&starts(theirs))),
            differ(|a, b| a.may_start.zip(b.may_start).is_some_and(|(a, b)| a != b)),
        ),
        (Respect::Frequency, differ(|a, b| a.frequency != b.frequency)),
        (Respect::SrsSets, differ(|a, b| a.srs_set != b.srs_set)),
        (Respect::CoverCode, differ(|a, b| a.cover != b.cover)),
        (Respect::Windows, differ(|a, b| a.opens_windows != b.opens_windows)),
    ];
    each.into_iter().filter(|&(_, differs)| differs).map(|(respect, _)| respect).collect()
}

fn uci_change(theirs: &[Visible], ours: &[Visible]) -> Option<UciChange> {
    // UCI on an omitted occasion is lost with it.
    let carries = |each: &&Visible| each.carries_uci && !each.sent.is_empty();
    let before: Vec<_> = theirs.iter().filter(carries).collect();
    let after: Vec<_> = ours.iter().filter(carries).collect();
    if before.iter().map(|each| each.time).eq(after.iter().map(|each| each.time)) {
        let mut q_primes = before.iter().zip(&after).filter_map(|(a, b)| a.q_prime.zip(b.q_prime));
        let (before, after) = q_primes.find(|(before, after)| before != after)?;
        Some(UciChange::QPrime { before, after })
    } else if after.is_empty() {
        Some(UciChange::Lost)
    } else if before.is_empty() {
        Some(UciChange::Gained)
    } else {
        Some(UciChange::Moved)
    }
}
