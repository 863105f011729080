//! What can be pointed at in a result.

use pusch_grid_rules::check::Placed;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;

/// Something in a result that can be pointed at. All but symbols go by their index in the result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    /// A symbol of the PUSCH's cell.
    Symbol(Symbol),
    /// Another cell's index, and its symbol.
    OtherSymbol(usize, Symbol),
    /// A nominal repetition.
    Nominal(usize),
    /// An occasion.
    Occasion(usize),
    /// A run of skipped slots.
    Skipped(usize),
    /// An event.
    Event(usize),
    /// A PUCCH transmission.
    Pucch(usize),
    /// A nominal window of DM-RS bundling.
    NominalWindow(usize),
    /// An actual window.
    ActualWindow(usize),
    /// The DCI or RAR.
    Scheduling,
    /// The data's arrival.
    Arrival,
}

impl Subject {
    /// The symbols that it covers; none if the result has no such thing.
    pub fn symbols(self, solved: &Solved) -> Option<Span<Symbol>> {
        let numerology = solved.numerology();
        Some(match self {
            Self::Symbol(symbol) => Span::one(symbol),
            Self::OtherSymbol(cell, symbol) => {
                solved.checked().cell.neighbours.get(cell).map(|_| Span::one(symbol))?
            }
            Self::Nominal(index) => solved.nominals().get(index)?.symbols,
            Self::Occasion(index) => solved.occasions().get(index)?.symbols,
            Self::Skipped(index) => numerology.symbols_of(solved.skipped().get(index)?.slots),
            Self::Event(index) => solved.settings().events.get(index)?.symbols(numerology),
            Self::Pucch(index) => solved.pucchs().get(index)?.symbols,
            Self::NominalWindow(index) => numerology.symbols_of(solved.windows().nominal.get(index)?.slots),
            Self::ActualWindow(index) => solved.windows().actual.get(index)?.symbols,
            Self::Scheduling => solved.scheduling_symbols()?,
            Self::Arrival => Span::one(solved.arrival()?.at),
        })
    }

    /// Whether `other` lights up while this is pointed at.
    pub fn is_related(self, other: Self, solved: &Solved) -> bool {
        let overlaps = self.symbols(solved).zip(other.symbols(solved)).is_some_and(|(a, b)| a.overlaps(b));
        // Bundles longer than their period overlap, and have nothing to do with each other.
        overlaps && self.period(solved).zip(other.period(solved)).is_none_or(|(a, b)| a == b)
    }

    fn period(self, solved: &Solved) -> Option<i32> {
        match self {
            Self::Nominal(index) => Some(solved.nominals().get(index)?.period),
            Self::Occasion(index) => Some(solved.occasions().get(index)?.period),
            _ => None,
        }
    }
}
