//! A figure that is laid out, and what lies where in it.

use super::axis::{Column, RowAxis};
use super::fit::Zoom;
use super::part::{Hook, Layer, Part, Target};
use super::shape::{Area, Px};
use pusch_grid_rules::spec::time::{Numerology, Symbol};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::Lane;
use pusch_grid_scenario::{Slot, Span};
use std::rc::Rc;

/// Where one row of a figure lies.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct RowPlace {
    pub axis: RowAxis,
    pub zoom: Zoom,
    pub y: Span<Px>,
    pub lanes: Vec<LanePlace>,
}

/// Where one lane of a row lies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct LanePlace {
    pub y: Span<Px>,
    /// None for a line of small print or of brackets.
    pub lane: Option<Lane>,
    pub variant: Option<usize>,
}

/// One end of a box.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum End {
    /// Where it starts.
    Left,
    /// Where it ends.
    Right,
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
    /// The nearest lane.
    pub lane: Option<Lane>,
    /// The variant whose strip that is in; none for what variants share.
    pub variant: Option<usize>,
    /// The row is a page's overview.
    pub is_on_overview: bool,
    /// The end of the topmost part, if the point is near one.
    pub end: Option<End>,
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

    /// Where a lane lies in each row and variant, from the top down.
    pub fn lane_areas(&self, lane: Lane) -> Vec<Area> {
        let places = self.rows.iter().flat_map(|row| row.lanes.iter().map(move |place| (row, place)));
        let own = places.filter(|(_, place)| place.lane == Some(lane));
        own.map(|(row, place)| Area::new(row.axis.extent(), place.y.start, place.y.len())).collect()
    }

    /// The columns of a page's overview, to hold still while the window is dragged along them.
    pub fn overview_columns(&self) -> Option<Vec<Column>> {
        let overview = self.rows.iter().find(|row| row.zoom == Zoom::Overview)?;
        Some(overview.axis.columns.iter().map(|&(column, _)| column).collect())
    }

    /// The slot of the axis at `x` in a row.
    pub fn slot_at(&self, row: usize, x: Px) -> Option<Slot> {
        let axis = &self.rows.get(row)?.axis;
        Some(axis.numerology.slot_of(axis.symbol_at(x, axis.numerology)))
    }

    /// The width of a slot that is drawn symbol by symbol.
    pub fn slot_width(&self) -> Option<i32> {
        Some(self.rows.iter().find(|row| row.zoom == Zoom::Symbols)?.axis.slot_width())
    }

    /// Whether a part lies in a page's overview.
    pub fn is_in_overview(&self, part: &Part) -> bool {
        self.rows.iter().any(|row| row.zoom == Zoom::Overview && row.y.contains(part.area.y))
    }

    /// What lies at a point, or nearest to it.
    pub fn hit(&self, x: Px, y: Px, numerology: Numerology) -> Option<Hit> {
        self.hit_in_row(self.row_at(y)?, x, y, numerology)
    }

    /// As [`Self::hit`], but in a page's window even where the overview is nearer.
    pub fn hit_in_window(&self, x: Px, y: Px, numerology: Numerology) -> Option<Hit> {
        self.hit_in_row(self.rows.iter().position(|row| row.zoom != Zoom::Overview)?, x, y, numerology)
    }

    /// The index of the row at a height, or nearest to it.
    pub fn row_at(&self, y: Px) -> Option<usize> {
        self.rows.iter().position(|row| y < row.y.end + 4).or(self.rows.len().checked_sub(1))
    }

    fn hit_in_row(&self, row: usize, x: Px, y: Px, numerology: Numerology) -> Option<Hit> {
        let RowPlace { axis, lanes, zoom, .. } = &self.rows[row];
        let part = self
            .parts()
            .rfind(|part| part.area.contains(x, y) && (part.target.is_some() || part.hook != Hook::None));
        let symbol = axis.symbol_at(x, numerology);
        let distance = |lane: &&LanePlace| (lane.y.start - y).max(y - lane.y.last()).max(0);
        let lane = lanes.iter().filter(|lane| lane.lane.is_some()).min_by_key(distance);
        Some(Hit {
            row,
            is_on_lane: lanes.iter().any(|lane| lane.y.contains(y)),
            lane: lane.and_then(|lane| lane.lane),
            variant: part.map_or(lane.and_then(|lane| lane.variant), |part| part.variant),
            is_on_overview: *zoom == Zoom::Overview,
            end: part.and_then(|part| end_near(part.area, x)),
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
            // A lane that variants share belongs to each.
            let is_its_own = part.variant.is_none_or(|variant| variant == target.panel);
            let Some(other) = part.target.filter(|_| is_its_own) else { continue };
            let is_target = other.subject == target.subject;
            let is_relative =
                || !self.is_in_overview(part) && target.subject.is_related(other.subject, &panel.solved);
            if !is_target && !is_relative() {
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

fn end_near(area: Area, x: Px) -> Option<End> {
    let reach = (area.width / 4).min(9);
    if x < area.x + reach { Some(End::Left) } else { (x >= area.right() - reach).then_some(End::Right) }
}
