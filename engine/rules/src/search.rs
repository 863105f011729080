//! Looks for a telling case: the start, L and K at which two variants differ first, and at which each gains
//! most.
//!
//! A case is a change to the base scenario. A field that one of the two variants sets itself would not follow
//! it, so the search holds that field still for both.

use crate::check::{Checked, KSource};
use crate::difference::differing_symbols;
use crate::edit::set_allocation;
use crate::occasions::{Solved, solve_plan};
use crate::spec::time::{Numerology, Symbol, Tc};
use crate::study::{Study, sets, variant_document};
use crate::sweep::period_slots;
use pusch_grid_scenario::{Document, Path, Slot, Span, path};
use std::sync::Arc;

/// Of a longer period, only this many slots are searched, from the grant's own.
const MOST_SLOTS: i32 = 40;

/// A grant to try.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Case {
    /// Its first symbol, in the base scenario's spacing.
    pub start: Symbol,
    /// L.
    pub length: i32,
    /// K.
    pub k: i32,
}

/// What one variant has over the other. More symbols outrank an earlier end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Gain {
    /// How many more symbols it sends.
    pub symbols: i32,
    /// How much sooner it ends; nothing unless both send something.
    pub sooner: Tc,
}

/// A case that is worth showing.
#[derive(Clone, Debug, PartialEq)]
pub struct Found {
    /// The grant.
    pub case: Case,
    /// What each of the two variants has over the other there.
    pub gains: [Gain; 2],
    /// The whole scenario with that grant. It can be computed.
    pub document: Document,
}

/// Why there is no search.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Refusal {
    /// The two are not different variants of a comparison.
    NoPair,
    /// This variant is drawn by hand.
    Drawn(usize),
    /// This variant is a multi-PUSCH row, which has no one start, L and K.
    MultiPusch(usize),
}

/// A part of the grant that a search varies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dimension {
    /// `pusch.slot`.
    Slot,
    /// S.
    Start,
    /// L.
    Length,
    /// K.
    K,
}

impl Dimension {
    const ALL: [Self; 4] = [Self::Slot, Self::Start, Self::Length, Self::K];

    /// The fields that can set it.
    fn fields(self) -> &'static [&'static Path] {
        match self {
            Self::Slot => &[path!("pusch.slot")],
            Self::Start => &[path!("pusch.S"), path!("pusch.sliv"), path!("pusch.row")],
            Self::Length => &[path!("pusch.L"), path!("pusch.sliv"), path!("pusch.row")],
            Self::K => &[path!("pusch.K"), path!("pusch.aggregationFactor"), path!("grant.repK")],
        }
    }
}

/// A part of the grant that a search leaves as it is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Held {
    /// Which part.
    pub dimension: Dimension,
    /// The index of the variant that sets its own; none if the grant has no field for it.
    pub by: Option<usize>,
}

/// A search that is worked off a few cases at a time, the smallest first.
#[derive(Clone, Debug)]
pub struct Search {
    /// The two variants' indices.
    pub pair: [usize; 2],
    /// The slots in which starts are tried.
    pub slots: Span<Slot>,
    /// What is not varied.
    pub held: Vec<Held>,
    /// The values of K that are tried, each with every L.
    pub ks: Vec<i32>,
    /// The base scenario's; its slot's length is the longest L.
    pub numerology: Numerology,
    /// The case with the fewest symbols where something is sent and the two differ.
    pub smallest: Option<Found>,
    /// For each of the two, the case where it gains most.
    pub best: [Option<Found>; 2],
    /// How many of the cases so far both variants allow.
    pub computed: usize,
    base: Document,
    variants: [Solved; 2],
    k_field: Option<&'static Path>,
    starts: Vec<Symbol>,
    /// Every L with every K, by their product.
    sizes: Vec<(i32, i32)>,
    tried: usize,
}

impl Search {
    /// Sets up a search; nothing is tried yet.
    ///
    /// # Errors
    /// If either variant has no start, L and K to change.
    pub fn new(study: &Study, pair: [usize; 2]) -> Result<Self, Refusal> {
        if pair[0] == pair[1] || pair.iter().any(|&index| index >= study.panels.len()) {
            return Err(Refusal::NoPair);
        }
        for index in pair {
            let solved = &study.panels[index].solved;
            if solved.is_drawn() {
                return Err(Refusal::Drawn(index));
            }
            if !solved.plan.multi_pusch.is_empty() {
                return Err(Refusal::MultiPusch(index));
            }
        }
        let base = study.base();
        let numerology = base.numerology();
        let variants = pair.map(|index| study.panels[index].solved.clone());
        let held = held(study, pair);
        let is_held = |dimension| held.iter().any(|held| held.dimension == dimension);
        let k_field = if is_held(Dimension::K) { None } else { k_field(base.plan.k_source) };
        let ks = k_field.map_or(vec![base.plan.k], |field| allowed_ks(field, &variants));
        let first = base.plan.first;
        let lengths = if is_held(Dimension::Length) {
            first.length..=first.length
        } else {
            1..=numerology.symbols_per_slot()
        };
        let slots = if is_held(Dimension::Slot) { Span::one(first.slot) } else { slots(base, &variants) };
        let mut starts: Vec<_> = numerology.symbols_of(slots).iter().collect();
        if is_held(Dimension::Start) {
            starts.retain(|&start| numerology.index_of(start) == first.start);
        }
        let mut sizes: Vec<_> =
            ks.iter().flat_map(|&k| lengths.clone().map(move |length| (length, k))).collect();
        sizes.sort_by_cached_key(|&(length, k)| length * k);
        Ok(Self {
            pair,
            slots,
            held,
            starts,
            ks,
            numerology,
            smallest: None,
            best: [None, None],
            computed: 0,
            base: study.document().clone(),
            variants,
            k_field,
            sizes,
            tried: 0,
        })
    }

    /// Whether the search varies a part of the grant.
    pub fn varies(&self, dimension: Dimension) -> bool {
        self.held.iter().all(|held| held.dimension != dimension)
    }

    /// How many cases there are.
    pub fn total(&self) -> usize {
        self.sizes.len() * self.starts.len()
    }

    /// How many cases have been tried.
    pub fn tried(&self) -> usize {
        self.tried
    }

    /// Whether every case has been tried.
    pub fn is_done(&self) -> bool {
        self.tried == self.total()
    }

    /// Tries some more cases.
    pub fn advance(&mut self, cases: usize) {
        let starts = self.starts.len();
        for index in (self.tried..self.total()).take(cases) {
            let (length, k) = self.sizes[index / starts];
            self.try_case(Case { start: self.starts[index % starts], length, k });
            self.tried += 1;
        }
    }

    fn try_case(&mut self, case: Case) {
        let document = self.document_of(case);
        let Some(first) = self.solve(&document, 0) else { return };
        let Some(second) = self.solve(&document, 1) else { return };
        self.computed += 1;
        let gains = [gain(&first, &second), gain(&second, &first)];
        let sends = first.sent().chain(second.sent()).next().is_some();
        let is_smallest = self.smallest.is_none() && sends && !differing_symbols(&first, &second).is_empty();
        let is_best = [0, 1].map(|side| {
            gains[side] > self.best[side].as_ref().map_or(Gain::default(), |best| best.gains[side])
        });
        let is_telling = is_smallest || is_best.contains(&true);
        // The base and any other variant must allow the case too, or it could not be opened.
        if !is_telling || Study::from_document(document.clone()).is_err() {
            return;
        }
        let found = Found { case, gains, document };
        for side in [0, 1].into_iter().filter(|&side| is_best[side]) {
            self.best[side] = Some(found.clone());
        }
        if is_smallest {
            self.smallest = Some(found);
        }
    }

    fn document_of(&self, Case { start, length, k }: Case) -> Document {
        let mut document = self.base.clone();
        if self.varies(Dimension::Slot) {
            document.set(path!("pusch.slot"), self.numerology.slot_of(start));
        }
        if self.varies(Dimension::Start) || self.varies(Dimension::Length) {
            set_allocation(&mut document, self.numerology.index_of(start), length);
        }
        if let Some(field) = self.k_field {
            document.set(field, k);
        }
        document
    }

    /// None if that variant does not allow the case. Its symbols are the same in every case.
    fn solve(&self, document: &Document, side: usize) -> Option<Solved> {
        let checked = Checked::new(variant_document(document, self.pair[side]).ok()?).ok()?;
        let plan = checked.plan.clone();
        solve_plan(Arc::new(checked), self.variants[side].grid.clone(), plan).ok()
    }
}

fn held(study: &Study, pair: [usize; 2]) -> Vec<Held> {
    let base = study.base();
    let mut held = Vec::new();
    for dimension in Dimension::ALL {
        let sets_own = |&variant: &usize| {
            let overrides = study.document().get(&path!("variants[].set").at(variant));
            dimension.fields().iter().any(|field| sets(overrides, field))
        };
        let by = pair.into_iter().find(sets_own);
        // With a K that no field gives, such as a codepoint's, the case would not say what is sent.
        let results = [base, &study.panels[pair[0]].solved, &study.panels[pair[1]].solved];
        let field = k_field(base.plan.k_source);
        let has_one_k_field =
            field.is_some() && results.iter().all(|each| k_field(each.plan.k_source) == field);
        if by.is_some() || (dimension == Dimension::K && !has_one_k_field) {
            held.push(Held { dimension, by });
        }
    }
    held
}

/// The field that sets K, if K can be set at will.
fn k_field(source: KSource) -> Option<&'static Path> {
    match source {
        KSource::NumberOfRepetitions | KSource::Default => Some(path!("pusch.K")),
        KSource::AggregationFactor => Some(path!("pusch.aggregationFactor")),
        KSource::RepK => Some(path!("grant.repK")),
        KSource::McsCodepoint | KSource::CsiOnly | KSource::MultiPusch => None,
    }
}

fn allowed_ks(field: &Path, variants: &[Solved; 2]) -> Vec<i32> {
    let allows = |solved: &Solved, k: &i32| solved.other_ks().contains(k);
    field.numbers().all().into_iter().filter(|k| variants.iter().all(|solved| allows(solved, k))).collect()
}

/// The longer of the two variants' periods, where the base grant lies.
fn slots(base: &Solved, variants: &[Solved; 2]) -> Span<Slot> {
    let period = variants.iter().map(period_slots).fold(1, i32::max);
    let slot = base.plan.first.slot;
    if period > MOST_SLOTS {
        Span::sized(slot, MOST_SLOTS)
    } else {
        Span::sized(Slot(slot.0 / period * period), period)
    }
}

fn gain(ours: &Solved, theirs: &Solved) -> Gain {
    let ours = ours.totals();
    let theirs = theirs.totals();
    let sooner = theirs.finish.zip(ours.finish).map_or(Tc(0), |(theirs, ours)| theirs - ours);
    Gain { symbols: ours.used_symbols - theirs.used_symbols, sooner }
}
