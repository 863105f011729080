//! The symbols of a cell, as a figure shows them. They have no end, so each is looked up when it is drawn.

use crate::explain::words;
use pusch_grid_rules::check::CheckedCell;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::tdd::Direction;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::symbols::{Cause, Causes, Grid, SymbolState, neighbour_slot};
use pusch_grid_scenario::Slot;
use pusch_grid_scenario::settings::Scheme;
use std::borrow::Cow;
use std::rc::Rc;

/// A cell's symbols, and which of their causes matter to one grant.
#[derive(Clone, Debug)]
pub struct CellView {
    /// Symbols are drawn as if they did not have these causes.
    pub hidden: Causes,
    grid: Rc<Grid>,
    /// One for each period, in order.
    bundles: Vec<BundleCauses>,
    /// The causes that keep a slot from being counted.
    pub(crate) skipping: Causes,
    /// The names of the other serving cells.
    pub(crate) neighbours: Vec<String>,
}

/// The causes that matter to the bundle that starts at a symbol.
#[derive(Clone, Copy, Debug, PartialEq)]
struct BundleCauses {
    start: Symbol,
    /// They split, skip or omit.
    effective: Causes,
    /// They take symbols from a nominal repetition.
    taking: Causes,
}

/// What a symbol is drawn as.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Face {
    Plain(Direction),
    /// It has an uplink subband.
    Sbfd(Direction),
    Closed(Cause),
    /// It has a cause that does not stop this PUSCH.
    Harmless(Cause, Direction),
    /// Another cell's configured PDCCH, PDSCH or CSI-RS.
    Reception,
}

/// The letter that a symbol is drawn with.
pub fn letter(solved: &Solved, symbol: Symbol) -> Cow<'static, str> {
    let state = solved.grid().symbol(symbol);
    let effective = solved.effects().all(solved.plan(), solved.period_at(symbol));
    Face::of(state, state.causes.among(effective), state.causes).letter()
}

impl PartialEq for CellView {
    fn eq(&self, other: &Self) -> bool {
        self.hidden == other.hidden
            && self.bundles == other.bundles
            && self.skipping == other.skipping
            && self.configuration() == other.configuration()
    }
}

impl CellView {
    pub(super) fn of(solved: &Solved) -> Self {
        let (plan, effects) = (solved.plan(), solved.effects());
        let bundle = |period| BundleCauses {
            start: solved.bundle_start(period),
            effective: effects.all(plan, period),
            taking: match plan.scheme {
                Scheme::TypeB => effects.invalid(plan, period),
                Scheme::TypeA | Scheme::Tboms => effects.omitting(plan, period),
            },
        };
        let neighbours = 0..solved.checked().cell.neighbours.len();
        Self {
            hidden: Causes::NONE,
            grid: solved.grid().clone(),
            bundles: (0..plan.periods()).map(bundle).collect(),
            skipping: effects.skips,
            neighbours: neighbours.map(|index| words::other_cell(solved, index)).collect(),
        }
    }

    pub(crate) fn configuration(&self) -> &CheckedCell {
        &self.grid.cell
    }

    /// What a symbol is, less the causes that are hidden.
    pub(crate) fn state(&self, symbol: Symbol) -> SymbolState {
        let state = self.grid.symbol(symbol);
        SymbolState { causes: state.causes.without(self.hidden), ..state }
    }

    /// The causes that take symbols from the nominal repetitions of a period.
    pub(crate) fn taking(&self, period: i32) -> Causes {
        self.bundles.get(period as usize).map_or(Causes::NONE, |bundle| bundle.taking)
    }

    /// The causes that would stop the grant if a symbol had them.
    fn effective(&self, symbol: Symbol) -> Causes {
        let started = self.bundles.partition_point(|bundle| bundle.start <= symbol);
        self.bundles[started.saturating_sub(1)].effective
    }

    /// The symbols of another serving cell during one slot of this one.
    pub(crate) fn neighbour_faces(&self, neighbour: usize, slot: Slot) -> Vec<Face> {
        let cell = self.configuration();
        let states = neighbour_slot(&cell.neighbours[neighbour], cell.numerology, slot);
        let faces = states.into_iter().map(|state| {
            if state.has_ssb {
                Face::Closed(Cause::Ssb)
            } else if state.has_configured_reception {
                Face::Reception
            } else {
                Face::Plain(state.direction)
            }
        });
        faces.collect()
    }
}

/// The cells of one or more variants, which one lane draws together.
pub(crate) struct SharedCell<'a>(pub Vec<&'a CellView>);

impl SharedCell<'_> {
    /// The causes on a symbol that stop any of the variants.
    fn closing(&self, symbol: Symbol) -> Causes {
        let of_each = self.0.iter().map(|cell| cell.state(symbol).causes.among(cell.effective(symbol)));
        of_each.fold(Causes::NONE, Causes::with)
    }

    /// With `marks_harmless`, a cause that stops no variant still shows, in lower case.
    pub fn face(&self, symbol: Symbol, marks_harmless: bool) -> Face {
        let state = self.0[0].state(symbol);
        Face::of(state, self.closing(symbol), if marks_harmless { state.causes } else { Causes::NONE })
    }

    /// Whether the lane would show no variant a direction or a hindrance that is not its own.
    pub fn is_true_of_each(&self, symbol: Symbol) -> bool {
        let shown = self.0[0].state(symbol);
        let closing = self.closing(symbol);
        self.0.iter().all(|cell| {
            let own = cell.state(symbol);
            own.direction == shown.direction
                && own.is_sbfd == shown.is_sbfd
                && !closing.without(own.causes).meets(cell.effective(symbol))
        })
    }
}

impl Face {
    fn of(state: SymbolState, closing: Causes, harmless: Causes) -> Self {
        if let Some(cause) = closing.first() {
            let is_downlink = Causes::DOWNLINK.has(cause);
            return if is_downlink { Self::Plain(Direction::Downlink) } else { Self::Closed(cause) };
        }
        if state.is_sbfd {
            return Self::Sbfd(state.direction);
        }
        match harmless.first() {
            Some(cause) if !Causes::DOWNLINK.has(cause) => Self::Harmless(cause, state.direction),
            _ => Self::Plain(state.direction),
        }
    }

    pub fn letter(self) -> Cow<'static, str> {
        match self {
            Self::Plain(Direction::Downlink) => "D".into(),
            Self::Plain(Direction::Uplink) => "U".into(),
            Self::Plain(Direction::Flexible) => "F".into(),
            Self::Closed(cause) => words::cause(cause).letter.into(),
            Self::Harmless(cause, _) => words::cause(cause).letter.to_ascii_lowercase().into(),
            Self::Sbfd(_) => "B".into(),
            Self::Reception => "Rx".into(),
        }
    }

    pub fn is_sbfd(self) -> bool {
        matches!(self, Self::Sbfd(_))
    }
}
