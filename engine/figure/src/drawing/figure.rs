//! A figure that is laid out, and what lies where in it.

use super::layout::axis::{Column, RowAxis};
use super::layout::fit::Zoom;
use super::part::{Hook, Layer, Part, Target};
use super::scene::whole::Scene;
use super::shape::{Area, Px};
use pusch_grid_rules::spec::time::{Numerology, Symbol};
use pusch_grid_scenario::settings::Lane;
use pusch_grid_scenario::{Slot, Span};
use std::rc::Rc;

/// Where one row of a figure lies.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct RowPlace {
    pub axis: RowAxis,
    pub zoom: Zoom,
    pub y: Span<Px>,
    pub lanes: Vec<LanePlace>,
}

/// Where one lane of a row lies.
#[derive(Clone, Debug, PartialEq)]
pub struct LanePlace {
    /// The room that it has along the axis.
    pub area: Area,
    /// What it is called; empty if it has no name.
    pub name: String,
    /// None for a line of small print or of brackets, and for an author's row.
    pub lane: Option<Lane>,
    /// Its index in `figure.rows`, if it is an author's row.
    pub authors_row: Option<usize>,
    /// The variant that it belongs to; none if all share it.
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
    /// The index of the row that is a page's overview.
    pub(super) overview_row: Option<usize>,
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

    /// Every lane of every row, from the top down.
    pub fn lane_places(&self) -> impl Iterator<Item = &LanePlace> {
        self.rows.iter().flat_map(|row| &row.lanes)
    }

    /// Where a lane lies in each row and variant, from the top down.
    pub fn lane_areas(&self, lane: Lane) -> Vec<Area> {
        self.lane_places().filter(|place| place.lane == Some(lane)).map(|place| place.area).collect()
    }

    /// The lane or author's row at a point, or nearest to it.
    pub fn lane_at(&self, x: Px, y: Px) -> Option<&LanePlace> {
        self.rows[self.row_near(x, y)?].nearest_lane(y)
    }

    /// Where some symbols lie in a row; none if they are not in it.
    pub fn place(&self, row: usize, symbols: Span<Symbol>, numerology: Numerology) -> Option<Span<Px>> {
        self.rows.get(row)?.axis.place(symbols, numerology)
    }

    fn overview(&self) -> Option<&RowPlace> {
        self.rows.get(self.overview_row?)
    }

    /// The columns of a page's overview, to hold still while the window is dragged along them.
    pub fn overview_columns(&self) -> Option<Vec<Column>> {
        Some(self.overview()?.axis.columns.iter().map(|&(column, _)| column).collect())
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
        self.overview().is_some_and(|row| row.y.contains(part.area.y))
    }

    /// What lies at a point, or nearest to it.
    pub fn hit(&self, x: Px, y: Px, numerology: Numerology) -> Option<Hit> {
        Some(self.hit_in_row(self.row_near(x, y)?, x, y, numerology))
    }

    /// As [`Self::hit`], but in a page's window even where the overview is nearer.
    pub fn hit_in_window(&self, x: Px, y: Px, numerology: Numerology) -> Option<Hit> {
        let window = (0..self.rows.len()).find(|&row| Some(row) != self.overview_row)?;
        Some(self.hit_in_row(window, x, y, numerology))
    }

    /// The index of the first row at a height, or nearest to it.
    pub fn row_at(&self, y: Px) -> Option<usize> {
        self.row_near(Px(0), y)
    }

    /// The index of the row at a point, or nearest to it. Cases side by side are rows at one height.
    fn row_near(&self, x: Px, y: Px) -> Option<usize> {
        let level = self.rows.iter().find(|row| y < row.y.end + 4).or(self.rows.last())?.y.start;
        let at_level = (0..self.rows.len()).filter(|&row| self.rows[row].y.start == level);
        at_level.min_by_key(|&row| distance(self.rows[row].axis.extent(), x))
    }

    fn hit_in_row(&self, row: usize, x: Px, y: Px, numerology: Numerology) -> Hit {
        let RowPlace { axis, lanes, .. } = &self.rows[row];
        let stands_for_something = |part: &Part| part.target.is_some() || part.hook != Hook::None;
        let part = self.parts().rfind(|part| part.area.contains(x, y) && stands_for_something(part));
        let symbol = axis.symbol_at(x, numerology);
        let lane = self.rows[row].nearest_lane(y);
        Hit {
            row,
            is_on_lane: lanes.iter().any(|lane| lane.y().contains(y)),
            lane: lane.and_then(|lane| lane.lane),
            variant: part.map_or(lane.and_then(|lane| lane.variant), |part| part.variant),
            is_on_overview: self.overview_row == Some(row),
            end: part.and_then(|part| end_near(part.area, x)),
            symbol,
            off_centre: axis.place(Span::one(symbol), numerology).map_or(0, |cell| x - cell.middle()),
            target: part.and_then(|part| part.target),
            hook: part.map_or(Hook::None, |part| part.hook),
        }
    }

    /// The outlines of a target (true) and of its relatives (false); neighbouring symbols share one.
    pub fn outlines(&self, scene: &Scene, target: Target) -> Vec<(Area, bool)> {
        let Some(strip) = scene.strips.get(target.panel) else { return Vec::new() };
        let is_relative = |other| strip.relates(target.subject, other);
        let mut areas: Vec<(Area, bool)> = Vec::new();
        // A lane that variants share belongs to each.
        let own = self.parts().filter(|part| part.variant.is_none_or(|variant| variant == target.panel));
        for part in own.filter(|part| part.hook != Hook::Grip) {
            let Some(Target { subject, .. }) = part.target else { continue };
            if subject == target.subject {
                areas.push((part.area, true));
            } else if !self.is_in_overview(part) && is_relative(subject) {
                match areas.last_mut() {
                    Some((last, false)) if last.y == part.area.y && last.right() == part.area.x => {
                        last.width += part.area.width;
                    }
                    _ => areas.push((part.area, false)),
                }
            }
        }
        areas
    }
}

impl RowPlace {
    fn nearest_lane(&self, y: Px) -> Option<&LanePlace> {
        let named = self.lanes.iter().filter(|lane| lane.lane.is_some() || lane.authors_row.is_some());
        named.min_by_key(|lane| distance(lane.y(), y))
    }
}

impl LanePlace {
    fn y(&self) -> Span<Px> {
        Span::sized(self.area.y, self.area.height)
    }
}

/// How far a coordinate lies outside a span.
fn distance(span: Span<Px>, at: Px) -> i32 {
    (span.start - at).max(at - span.last()).max(0)
}

fn end_near(area: Area, x: Px) -> Option<End> {
    let reach = (area.width / 4).min(9);
    if x < area.x + reach { Some(End::Left) } else { (x >= area.right() - reach).then_some(End::Right) }
}
