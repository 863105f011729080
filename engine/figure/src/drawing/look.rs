//! How a symbol is drawn.

use super::palette::Ink;
use super::shape::{Area, Shape};
use crate::explain::words;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::tdd::Direction;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::symbols::{Cause, Causes};
use std::borrow::Cow;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Look {
    Plain(Direction),
    Closed(Cause),
    /// It has a cause that does not stop this PUSCH.
    Harmless(Cause, Direction),
    /// Another cell's configured PDCCH, PDSCH or CSI-RS.
    Reception,
}

/// The letter that a symbol is drawn with.
pub fn letter(solved: &Solved, symbol: Symbol) -> Cow<'static, str> {
    Look::of(solved, symbol, Causes::NONE).label()
}

impl Look {
    pub fn of(solved: &Solved, symbol: Symbol, veiled: Causes) -> Self {
        let state = solved.grid.symbol(symbol);
        let causes = state.causes.without(veiled);
        let closing = causes.among(solved.effects.all(&solved.plan, solved.period_at(symbol)));
        match (closing.first(), causes.first()) {
            (Some(Cause::Downlink | Cause::DedicatedDownlink), _) => Self::Plain(Direction::Downlink),
            (Some(cause), _) => Self::Closed(cause),
            (None, Some(cause)) => Self::Harmless(cause, state.direction),
            (None, None) => Self::Plain(state.direction),
        }
    }

    /// Its letter; a cause with no effect is in lower case.
    fn label(self) -> Cow<'static, str> {
        match self {
            Self::Plain(Direction::Downlink) => "D".into(),
            Self::Plain(Direction::Uplink) => "U".into(),
            Self::Plain(Direction::Flexible) => "F".into(),
            Self::Closed(cause) => words::cause(cause).letter.into(),
            Self::Harmless(cause, _) => words::cause(cause).letter.to_ascii_lowercase().into(),
            Self::Reception => "Rx".into(),
        }
    }

    fn fill(self) -> Ink {
        match self {
            Self::Plain(direction) | Self::Harmless(_, direction) => match direction {
                Direction::Downlink => Ink::Downlink,
                Direction::Uplink => Ink::Uplink,
                Direction::Flexible => Ink::Ground,
            },
            Self::Closed(cause) if Causes::OWN_SSBS.has(cause) || cause == Cause::Coreset0 => Ink::Ssb,
            Self::Closed(_) => Ink::Invalid,
            Self::Reception => Ink::Downlink,
        }
    }

    pub fn shapes(self, area: Area) -> Vec<Shape> {
        let mut shapes = vec![Shape::rect(area, self.fill(), Ink::Rule)];
        shapes.extend((self.fill() == Ink::Invalid).then(|| Shape::hatch(area)));
        shapes.extend(Shape::centred(area, self.label(), 12, matches!(self, Self::Closed(_)), Ink::Text));
        shapes
    }
}
