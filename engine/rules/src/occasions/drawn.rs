//! Repetitions that are drawn by hand, in place of those that the rules give.

use super::occ;
use super::solved::Solved;
use super::types::{Arrival, Occasion, Omission, Rv};
use crate::check::Placed;
use crate::spec::allocation::suits_mapping_a;
use crate::symbols::Causes;
use pusch_grid_scenario::settings::{Drawn, MappingType, Status};

impl Solved {
    /// Whether its occasions are drawn by hand.
    pub fn is_drawn(&self) -> bool {
        self.settings().drawn.is_some()
    }

    /// The name that a drawn occasion is given.
    pub fn label_of(&self, occasion: &Occasion) -> Option<&str> {
        self.settings().drawn.as_ref()?[occasion.drawn?].label.as_deref()
    }

    /// The causes under an occasion that close its symbols to this PUSCH.
    pub fn closing_causes(&self, occasion: &Occasion) -> Causes {
        self.grid.causes(occasion.symbols).among(self.effects.all(&self.plan, occasion.period))
    }
}

/// The nominal repetitions stay, to measure the drawing against.
pub(super) fn replace_occasions(solved: &mut Solved) {
    let Some(entries) = &solved.checked.settings.drawn else { return };
    let order = solved.rv_order();
    let mut occasions: Vec<_> =
        (0..entries.len()).map(|index| occasion(solved, entries, index, &order)).collect();
    occasions.sort_by_key(|occasion| occasion.symbols.start);
    for bundle in occasions.chunk_by_mut(|a, b| a.period == b.period) {
        (0..).zip(bundle.iter_mut()).for_each(|(number, occasion)| occasion.number = number);
        if let Some(code) = &solved.plan.occ {
            occ::assign(code, bundle);
        }
    }
    let numerology = solved.numerology();
    solved.skipped.retain(|run| {
        occasions.iter().all(|occasion| !occasion.symbols.overlaps(numerology.symbols_of(run.slots)))
    });
    solved.occasions = occasions;
    solved.arrival = solved.arrival.map(|Arrival { at, .. }| {
        let sent_from = solved.sent().map(|occasion| occasion.symbols.start).find(|&start| start >= at);
        Arrival { at, sent_from }
    });
}

/// An entry belongs to the last nominal repetition that starts no later than it does, or else to the first.
fn occasion(solved: &Solved, entries: &[Drawn], index: usize, order: &[i32]) -> Occasion {
    let entry = &entries[index];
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
        rv: Rv::Is(entry.rv.unwrap_or(order[index % order.len()])),
        rv_step: index as i32,
        srs_set: solved.srs_set(nominal.number),
        drawn: Some(index),
        ..Occasion::new(nominal, symbols, mapping)
    }
}
