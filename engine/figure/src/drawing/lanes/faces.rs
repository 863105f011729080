//! The colours and shapes of a symbol.

use crate::drawing::palette::Ink;
use crate::drawing::scene::cell::Face;
use crate::drawing::shape::{Area, Px, Shape};
use pusch_grid_rules::spec::tdd::Direction;
use pusch_grid_rules::symbols::{Cause, Causes};
use pusch_grid_scenario::Span;

/// Where a lane with no frequency axis shows the uplink subband.
pub(super) fn subband_in(y: Span<Px>) -> Span<Px> {
    Span::new(y.start + y.len() * 3 / 10, y.end - y.len() * 3 / 10)
}

impl Face {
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

    /// The letter is sized for `least_width`, so that all in a row are alike.
    pub fn shapes(self, area: Area, least_width: i32) -> Vec<Shape> {
        let size = (least_width - 2).clamp(9, 12);
        let inner = Area { width: least_width, ..area };
        let mut shapes = self.unlettered(area);
        shapes.extend(Shape::centred(inner, self.letter(), size, matches!(self, Self::Closed(_)), Ink::Text));
        shapes
    }

    pub fn unlettered(self, area: Area) -> Vec<Shape> {
        let mut shapes = vec![Shape::rect(area, self.fill(), Ink::Rule)];
        if self.is_sbfd() {
            let y = subband_in(Span::sized(area.y, area.height));
            let subband = Area { x: area.x + 1, y: y.start, width: area.width - 1, height: y.len() };
            shapes.push(Shape::rect(subband, Ink::Subband, Ink::None));
        }
        if self.fill() == Ink::Invalid {
            shapes.push(Shape::hatch(area));
        }
        shapes
    }
}
