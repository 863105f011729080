//! The slots that hold something to see, counted on one axis for all variants.

use crate::drawing::notes::marked::marked;
use pusch_grid_rules::check::Placed;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::{Numerology, Symbol};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::{Slot, Span};

/// The spacings of the variants that share a time axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Spacings {
    /// The axis counts in the coarsest, so that the end of a row cuts no variant's slot.
    pub axis: Numerology,
    /// By how much the µ of the finest exceeds that of the axis.
    pub finest_step: u32,
}

impl Spacings {
    pub fn of(study: &Study) -> Self {
        let all = || study.panels.iter().map(|panel| panel.solved.numerology());
        let axis = all().min_by_key(|own| own.mu).unwrap_or(study.base().numerology());
        Self { axis, finest_step: all().map(|own| own.mu - axis.mu).max().unwrap_or(0) }
    }

    /// The slots of the axis that some symbols of a variant touch.
    pub fn slots_of(self, symbols: Span<Symbol>, own: Numerology) -> Span<Slot> {
        let on_axis = |symbol: Symbol| Slot(own.slot_of(symbol).0 >> own.mu.saturating_sub(self.axis.mu));
        Span::between(on_axis(symbols.start), on_axis(symbols.last()))
    }

    /// The width of a slot of the axis, if the finest variant's symbols are `symbol_width` wide.
    pub fn slot_width(self, symbol_width: i32) -> i32 {
        (self.axis.symbols_per_slot() * symbol_width) << self.finest_step
    }
}

/// All the slots that hold something to see.
pub fn whole_grant(study: &Study) -> Span<Slot> {
    extent(&occupied_slots(study))
}

/// From the first of some slots, which are in order, to the last.
pub(crate) fn extent(slots: &[Slot]) -> Span<Slot> {
    Span::between(slots[0], slots[slots.len() - 1])
}

/// The slots of the axis that hold something to see, in order. There is at least one.
pub(crate) fn occupied_slots(study: &Study) -> Vec<Slot> {
    let spacings = Spacings::of(study);
    let mut slots = Vec::new();
    for solved in study.panels.iter().map(|panel| &panel.solved) {
        for symbols in occupied_symbols(solved) {
            slots.extend(spacings.slots_of(symbols, solved.numerology()).iter());
        }
    }
    slots.extend(noted_slots(study));
    slots.sort_unstable();
    slots.dedup();
    slots
}

/// The slots of the axis in which a note starts or ends.
pub(super) fn noted_slots(study: &Study) -> Vec<Slot> {
    let axis = Spacings::of(study).axis;
    let mut slots = Vec::new();
    for placing in marked(study).iter().flat_map(|note| &note.placings) {
        let symbols = axis.overlapping(placing.numerology.time_of(placing.symbols()));
        slots.extend(ends(symbols).map(|end| axis.slot_of(end.start)));
    }
    slots
}

fn occupied_symbols(solved: &Solved) -> Vec<Span<Symbol>> {
    let settings = solved.settings();
    let numerology = solved.numerology();
    let mut marks = vec![Span::one(solved.bundle_start(0))];
    marks.extend(settings.events.iter().map(|event| event.symbols(numerology)));
    marks.extend(solved.pucchs().iter().map(|pucch| pucch.symbols));
    marks.extend(solved.uci_deadlines());
    marks.extend(solved.scheduling_symbols());
    marks.extend(solved.arrival().map(|arrival| Span::one(arrival.at)));
    // A slot must not vanish into a fold because it has just been painted on.
    let is_skipped = |&slot: &Slot| solved.skipped().iter().any(|run| run.slots.contains(slot));
    let painted = settings.paint.slots().map(|(slot, _)| slot).filter(is_skipped);
    marks.extend(painted.map(|slot| numerology.slot_symbols(slot)));

    let mut occupied: Vec<_> = marks.into_iter().flat_map(ends).collect();
    occupied.extend(solved.nominals().iter().map(|nominal| nominal.symbols));
    occupied.extend(solved.occasions().iter().map(|occasion| occasion.symbols));
    occupied
}

/// The first and the last symbol of a mark: what lies between them may be folded.
fn ends(symbols: Span<Symbol>) -> impl Iterator<Item = Span<Symbol>> {
    [symbols.start, symbols.last()].into_iter().filter(|&end| end >= Symbol(0)).map(Span::one)
}
