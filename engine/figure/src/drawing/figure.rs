//! A figure that is laid out, and what lies where in it.

use super::axis::{Column, RowAxis};
use super::part::{Hook, Layer, Part, Target};
use super::shape::{Area, Px};
use pusch_grid_rules::spec::time::{Numerology, Symbol};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::{Slot, Span};
use std::rc::Rc;

/// Where one row of a figure lies.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct RowPlace {
    pub axis: RowAxis,
    pub bottom: Px,
    /// Where each of its lanes lies.
    pub lanes: Vec<Span<Px>>,
}

/// A figure that is laid out.
#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    /// In pixels.
    pub width: i32,
    /// In pixels.
    pub height: i32,
    /// From the back to the front.
    pub layers: Vec<Rc<Layer>>,
    /// The slots drawn, for a page to hold still during a drag.
    pub columns: Vec<Column>,
    pub(super) rows: Vec<RowPlace>,
}

/// What lies at a point of the figure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hit {
    /// The index of the nearest row.
    pub row: usize,
    /// The point is on a lane, not between or beside them.
    pub is_on_lane: bool,
    /// The nearest symbol, in the numerology that was asked for.
    pub symbol: Symbol,
    /// How far the point is to the right of that symbol's middle.
    pub off_centre: i32,
    /// The target of the topmost part there.
    pub target: Option<Target>,
    /// The hook of that part.
    pub hook: Hook,
}

impl Figure {
    /// From the back to the front.
    pub fn parts(&self) -> impl DoubleEndedIterator<Item = &Part> {
        self.layers.iter().flat_map(|layer| &layer.parts)
    }

    /// The slots of the axis, folded ones included.
    pub fn slots(&self) -> Span<Slot> {
        let ends = self.columns.first().zip(self.columns.last());
        ends.map_or(Span::one(Slot(0)), |(first, last)| Span::new(first.slots().start, last.slots().end))
    }

    /// What lies at a point, or nearest to it.
    pub fn hit(&self, x: Px, y: Px, numerology: Numerology) -> Option<Hit> {
        let row = self.rows.iter().position(|row| y < row.bottom).unwrap_or(self.rows.len().checked_sub(1)?);
        let RowPlace { axis, lanes, .. } = &self.rows[row];
        let part = self
            .parts()
            .rfind(|part| part.area.contains(x, y) && (part.target.is_some() || part.hook != Hook::None));
        let symbol = axis.symbol_at(x, numerology);
        Some(Hit {
            row,
            is_on_lane: lanes.iter().any(|lane| lane.contains(y)),
            symbol,
            off_centre: axis.place(Span::one(symbol), numerology).map_or(0, |cell| x - cell.middle()),
            target: part.and_then(|part| part.target),
            hook: part.map_or(Hook::None, |part| part.hook),
        })
    }

    /// The outlines of a target (true) and of its relatives (false); neighbouring symbols share one.
    pub fn highlights(&self, study: &Study, target: Target) -> Vec<(Area, bool)> {
        let Some(panel) = study.panels.get(target.panel) else { return Vec::new() };
        let mut areas: Vec<(Area, bool)> = Vec::new();
        for part in self.parts().filter(|part| part.hook != Hook::Grip) {
            let Some(other) = part.target.filter(|other| other.panel == target.panel) else { continue };
            let is_target = other == target;
            if !is_target && !target.subject.is_related(other.subject, &panel.solved) {
                continue;
            }
            match areas.last_mut() {
                Some((last, false)) if !is_target && last.y == part.area.y && last.right() == part.area.x => {
                    last.width += part.area.width;
                }
                _ => areas.push((part.area, is_target)),
            }
        }
        areas
    }
}
