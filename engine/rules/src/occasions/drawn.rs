//! Repetitions that are drawn by hand, in place of those that the rules give.
//!
//! A drawing says where its repetitions lie and whether they are sent. All that an entry leaves unsaid is
//! decided by the passes that decide it for the rule, so a drawing that copies the rule gives the rule's
//! result.

use super::reasons::{Omission, RvReason};
use super::solved::Solved;
use super::types::{Bundle, Occasion, Rv};
use super::{configured, occ, rv};
use crate::check::Placed;
use crate::spec::allocation::suits_mapping_a;
use crate::symbols::Causes;
use pusch_grid_scenario::settings::{Drawn, MappingType, Status};

impl Solved {
    /// Whether its occasions are drawn by hand.
    pub fn is_drawn(&self) -> bool {
        self.settings().drawn.is_some()
    }

    /// The entry of `drawn` that an occasion comes from.
    pub fn entry_of(&self, occasion: &Occasion) -> Option<&Drawn> {
        self.settings().drawn.as_ref()?.get(occasion.drawn?)
    }

    /// The name that a drawn occasion is given.
    pub fn label_of(&self, occasion: &Occasion) -> Option<&str> {
        self.entry_of(occasion)?.label.as_deref()
    }

    /// The causes under an occasion that close its symbols to this PUSCH.
    pub fn closing_causes(&self, occasion: &Occasion) -> Causes {
        self.grid.causes(occasion.symbols).among(self.effects.all(&self.plan, occasion.period))
    }
}

/// The rule's occasions must be in time order. Its nominal repetitions stay, to measure the drawing against.
pub(super) fn replace_occasions(solved: &mut Solved) {
    let checked = solved.checked.clone();
    let Some(entries) = &checked.settings.drawn else { return };
    let mut ruled = std::mem::take(&mut solved.occasions);
    let mut drawn = Vec::new();
    for (index, entry) in entries.iter().enumerate() {
        let occasion = take_same(&mut ruled, solved, entry).unwrap_or_else(|| new_occasion(solved, entry));
        drawn.push(Occasion { drawn: Some(index), ..occasion });
    }
    drawn.sort_by_cached_key(|occasion| (occasion.period, occasion.symbols.start));
    let bundles = drawn.chunk_by(|a, b| a.period == b.period);
    let mut occasions: Vec<_> = bundles.flat_map(|bundle| completed(solved, bundle.to_vec())).collect();
    occasions.sort_by_cached_key(|occasion| occasion.symbols.start);

    let numerology = solved.numerology();
    solved.skipped.retain(|run| {
        let mut of_bundle = occasions.iter().filter(|occasion| occasion.period == run.period);
        !of_bundle.any(|occasion| occasion.symbols.overlaps(numerology.symbols_of(run.slots)))
    });
    solved.occasions = occasions;
}

/// The rule's own occasion, with its reasons, if the entry has the same symbols and the same status.
fn take_same(ruled: &mut Vec<Occasion>, solved: &Solved, entry: &Drawn) -> Option<Occasion> {
    let symbols = entry.symbols(solved.numerology());
    let is_sent = entry.status == Status::Sent;
    let index =
        ruled.iter().position(|occasion| occasion.symbols == symbols && occasion.is_sent() == is_sent)?;
    Some(ruled.remove(index))
}

/// An entry belongs to the last nominal repetition that starts no later than it does, or else to the first.
fn new_occasion(solved: &Solved, entry: &Drawn) -> Occasion {
    let symbols = entry.symbols(solved.numerology());
    let period = solved.period_at(symbols.start);
    let bundle = || solved.nominals.iter().filter(|nominal| nominal.period == period);
    let nominal =
        bundle().rfind(|nominal| nominal.symbols.start <= symbols.start).or_else(|| bundle().next());
    let nominal = nominal.unwrap_or(&solved.nominals[0]);
    let allocation = solved.plan.multi_pusch.get(nominal.number as usize).unwrap_or(&solved.plan.first);
    let mapping =
        if suits_mapping_a(entry.start, entry.length) { allocation.mapping } else { MappingType::B };
    Occasion {
        omitted: (entry.status == Status::Omitted).then_some(Omission::ByHand),
        ..Occasion::new(nominal, symbols, mapping)
    }
}

/// One bundle's occasions, which come in time order, with their numbers, cover code, RVs and starts.
fn completed(solved: &Solved, mut occasions: Vec<Occasion>) -> Vec<Occasion> {
    for (number, occasion) in (0..).zip(&mut occasions) {
        occasion.number = number;
    }
    if let Some(code) = &solved.plan.occ {
        occ::assign(code, &mut occasions);
    }
    let period = occasions[0].period;
    let nominals = solved.nominals.iter().filter(|nominal| nominal.period == period).cloned().collect();
    let mut bundle = Bundle { period, nominals, occasions: with_rvs(solved, occasions) };
    configured::mark_starts(solved, &mut bundle);
    bundle.occasions
}

/// The RVs are counted in the order of the list. Among candidates they count from where the block starts.
fn with_rvs(solved: &Solved, mut occasions: Vec<Occasion>) -> Vec<Occasion> {
    let has_candidates = solved.plan.candidates().is_some();
    occasions.sort_by_cached_key(|occasion| occasion.drawn);
    let (mut counted, mut unused): (Vec<_>, Vec<_>) =
        occasions.into_iter().partition(|occasion| !has_candidates || occasion.has_data());
    let first_nominal = match counted.iter().map(|occasion| occasion.nominal).min() {
        Some(nominal) if has_candidates => nominal,
        _ => 0,
    };
    rv::count(solved, &mut counted, first_nominal);
    for occasion in &mut unused {
        let Some(entry) = solved.entry_of(occasion) else { continue };
        occasion.srs_set = entry.srs_set.or(occasion.srs_set);
        if let Some(rv) = entry.rv {
            (occasion.rv, occasion.rv_reason) = (Rv::Is(rv), RvReason::ByHand);
        }
    }
    counted.append(&mut unused);
    counted.sort_by_cached_key(|occasion| occasion.number);
    counted
}
