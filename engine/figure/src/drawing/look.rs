//! How a symbol is drawn.

use super::options::Options;
use super::palette::Ink;
use super::shape::{Area, Px, Shape};
use crate::explain::words;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::tdd::Direction;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::Study;
use pusch_grid_rules::symbols::{Cause, Causes, SymbolState, neighbour_slot};
use pusch_grid_scenario::{Slot, Span};
use std::borrow::Cow;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Look {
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
    let state = solved.grid.symbol(symbol);
    Look::of(state, state.causes.among(effective(solved, symbol)), state.causes).label()
}

fn effective(solved: &Solved, symbol: Symbol) -> Causes {
    solved.effects.all(&solved.plan, solved.period_at(symbol))
}

/// The cell as one lane draws it, for one result or for several.
pub(super) struct Cell<'a> {
    results: Vec<&'a Solved>,
    veiled: Causes,
    /// A page marks causes that have no effect, since they can be painted and asked about.
    marks_harmless: bool,
}

impl<'a> Cell<'a> {
    pub fn of_all(study: &'a Study, options: &Options) -> Self {
        Self::of(study, None, options)
    }

    /// For one variant, or with none for them all.
    pub fn of(study: &'a Study, variant: Option<usize>, options: &Options) -> Self {
        let panels = variant.map_or(&study.panels[..], |index| &study.panels[index..=index]);
        Self {
            results: panels.iter().map(|panel| &panel.solved).collect(),
            veiled: options.veil.causes,
            marks_harmless: options.is_large,
        }
    }

    /// The causes on a symbol that stop any of the results.
    fn closing(&self, symbol: Symbol) -> Causes {
        let of_each = self
            .results
            .iter()
            .map(|solved| solved.grid.symbol(symbol).causes.among(effective(solved, symbol)));
        of_each.fold(Causes::NONE, Causes::with).without(self.veiled)
    }

    pub fn look(&self, symbol: Symbol) -> Look {
        let state = self.results[0].grid.symbol(symbol);
        let harmless = if self.marks_harmless { state.causes.without(self.veiled) } else { Causes::NONE };
        Look::of(state, self.closing(symbol), harmless)
    }

    /// Whether the lane would show no result a direction or a hindrance that is not its own.
    pub fn is_true_of_each(&self, slot: Slot) -> bool {
        let first = self.results[0];
        first.numerology().slot_symbols(slot).iter().all(|symbol| {
            let closing = self.closing(symbol);
            self.results.iter().all(|solved| {
                let state = solved.grid.symbol(symbol);
                let shown = first.grid.symbol(symbol);
                state.direction == shown.direction
                    && state.is_sbfd == shown.is_sbfd
                    && !closing.without(state.causes).meets(effective(solved, symbol))
            })
        })
    }
}

/// The symbols of another serving cell during one slot of the PUSCH's.
pub(super) fn of_other_cell(solved: &Solved, cell: usize, slot: Slot) -> Vec<Look> {
    let states = neighbour_slot(&solved.checked.cell.neighbours[cell], solved.numerology(), slot);
    let looks = states.into_iter().map(|state| {
        if state.has_ssb {
            Look::Closed(Cause::Ssb)
        } else if state.has_configured_reception {
            Look::Reception
        } else {
            Look::Plain(state.direction)
        }
    });
    looks.collect()
}

/// Where a lane with no frequency axis shows the uplink subband.
pub(super) fn subband_in(y: Span<Px>) -> Span<Px> {
    Span::new(y.start + y.len() * 3 / 10, y.end - y.len() * 3 / 10)
}

impl Look {
    fn of(state: SymbolState, closing: Causes, harmless: Causes) -> Self {
        match (closing.first(), harmless.first()) {
            (Some(Cause::Downlink | Cause::DedicatedDownlink), _) => Self::Plain(Direction::Downlink),
            (Some(cause), _) => Self::Closed(cause),
            (None, _) if state.is_sbfd => Self::Sbfd(state.direction),
            (None, Some(cause)) if !Causes::DOWNLINK.has(cause) => Self::Harmless(cause, state.direction),
            (None, _) => Self::Plain(state.direction),
        }
    }

    /// Its letter; a cause with no effect is in lower case.
    pub fn label(self) -> Cow<'static, str> {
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

    pub fn fill(self) -> Ink {
        match self {
            Self::Plain(direction) | Self::Sbfd(direction) | Self::Harmless(_, direction) => {
                match direction {
                    Direction::Downlink => Ink::Downlink,
                    Direction::Uplink => Ink::Uplink,
                    Direction::Flexible => Ink::Flexible,
                }
            }
            Self::Closed(cause) if Causes::OWN_SSBS.has(cause) || cause == Cause::Coreset0 => Ink::Ssb,
            Self::Closed(_) => Ink::Invalid,
            Self::Reception => Ink::Downlink,
        }
    }

    /// Its fill at slot level, where there is no room for a letter or for hatching.
    pub fn solid_fill(self) -> Ink {
        match self.fill() {
            Ink::Invalid => Ink::SolidInvalid,
            Ink::Ssb => Ink::SolidSsb,
            fill => fill,
        }
    }

    pub fn shapes(self, area: Area) -> Vec<Shape> {
        let mut shapes = self.unlettered(area);
        shapes.extend(Shape::centred(
            area,
            self.label(),
            (area.width - 2).clamp(9, 12),
            matches!(self, Self::Closed(_)),
            Ink::Text,
        ));
        shapes
    }

    pub fn unlettered(self, area: Area) -> Vec<Shape> {
        let mut shapes = vec![Shape::rect(area, self.fill(), Ink::Rule)];
        if self.is_sbfd() {
            let subband = subband_in(Span::sized(area.y, area.height));
            shapes.push(Shape::rect(
                Area { x: area.x + 1, y: subband.start, width: area.width - 1, height: subband.len() },
                Ink::Subband,
                Ink::None,
            ));
        }
        shapes.extend((self.fill() == Ink::Invalid).then(|| Shape::hatch(area)));
        shapes
    }
}
