//! Looks for a telling case: the start, L and K at which two variants differ first, and at which each gains most.
//!
//! A case is a change to the base scenario, so a variant that sets its own start, L or K keeps that.

use crate::check::{Checked, KSource};
use crate::occasions::{Solved, solve_plan};
use crate::spec::allocation::suits_mapping_a;
use crate::spec::time::{Numerology, Symbol, Tc};
use crate::study::{Study, variant_document};
use crate::sweep::period_slots;
use pusch_grid_scenario::settings::MappingType;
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

/// Whether two results are not the same.
pub type Differ = fn(&Solved, &Solved) -> bool;

/// A search that is worked off a few cases at a time, the smallest first.
#[derive(Clone, Debug)]
pub struct Search {
    /// The two variants' indices.
    pub pair: [usize; 2],
    /// The starts that are tried.
    pub starts: Span<Symbol>,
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
    /// Every L with every K, by their product.
    sizes: Vec<(i32, i32)>,
    tried: usize,
    differ: Differ,
}

impl Search {
    /// Sets up a search; nothing is tried yet.
    ///
    /// # Errors
    /// If either variant has no start, L and K to change.
    pub fn new(study: &Study, pair: [usize; 2], differ: Differ) -> Result<Self, Refusal> {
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
        let k_field = k_field(base.plan.k_source);
        let ks = k_field.map_or(vec![base.plan.k], |field| allowed_ks(field, &variants));
        let lengths = 1..=numerology.symbols_per_slot();
        let mut sizes: Vec<_> =
            ks.iter().flat_map(|&k| lengths.clone().map(move |length| (length, k))).collect();
        sizes.sort_by_key(|&(length, k)| length * k);
        Ok(Self {
            pair,
            starts: numerology.symbols_of(slots(base, &variants)),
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
            differ,
        })
    }

    /// How many cases there are.
    pub fn total(&self) -> usize {
        self.sizes.len() * self.starts.len() as usize
    }

    /// How many of them have been tried.
    pub fn tried(&self) -> usize {
        self.tried
    }

    /// Whether all have.
    pub fn is_done(&self) -> bool {
        self.tried == self.total()
    }

    /// Tries some more cases.
    pub fn advance(&mut self, cases: usize) {
        let starts = self.starts.len() as usize;
        for index in (self.tried..self.total()).take(cases) {
            let (length, k) = self.sizes[index / starts];
            self.try_case(Case { start: self.starts.start + (index % starts) as i32, length, k });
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
        let is_smallest = self.smallest.is_none() && sends && (self.differ)(&first, &second);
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
        let index = self.numerology.index_of(start);
        document.set(path!("pusch.slot"), self.numerology.slot_of(start));
        document.set(path!("pusch.S"), index);
        document.set(path!("pusch.L"), length);
        document.remove(path!("pusch.sliv"));
        document.remove(path!("pusch.row"));
        let mapping = path!("pusch.mappingType");
        if MappingType::named(document.get(mapping)) == Some(MappingType::A)
            && !suits_mapping_a(index, length)
        {
            document.remove(mapping);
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
