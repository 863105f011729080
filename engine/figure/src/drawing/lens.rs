//! The page's view: a window onto the symbols of a few slots, and an overview that shows where it lies.

use super::axis::{self, Column, RowAxis};
use super::canvas::Canvas;
use super::columns;
use super::figure::RowPlace;
use super::fit::{Margins, Zoom};
use super::layout::Rows;
use super::options::Options;
use super::palette::Ink;
use super::part::{Hook, Target};
use super::shape::{Area, Shape};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::{Slot, Span};

/// Symbol widths in pixels: the roomiest that a view opens with, the least that it opens with, and the least of all.
const ROOMY: i32 = 26;
const COMFORTABLE: i32 = 18;
const LEAST: i32 = 7;
/// The room between the overview and the window, which two lines cross.
const FUNNEL: i32 = 16;

/// A window onto the symbols of some slots.
#[derive(Clone, Debug, PartialEq)]
pub struct Lens {
    /// In the coarsest numerology of any variant.
    pub slots: Span<Slot>,
    /// None while there is nothing to see outside the window.
    pub overview: Option<Overview>,
}

/// The whole grant in one row.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Overview {
    /// It lies under the window, where its coming moves nothing that is being dragged.
    pub is_below: bool,
    /// Runs of slots to mark as just changed, in order.
    pub changes: Vec<Span<Slot>>,
    /// The columns to keep while the window is dragged along them.
    pub held: Option<Vec<Column>>,
}

/// All the slots that hold something to see.
pub fn whole_grant(study: &Study) -> Span<Slot> {
    let occupied = columns::occupied(study);
    Span::between(occupied[0], occupied[occupied.len() - 1])
}

fn slots_that_fit(study: &Study, options: &Options, symbol_width: i32) -> i32 {
    let slot_width = (axis::numerology(study).symbols_per_slot() * symbol_width) << axis::finest_step(study);
    (Margins::of(study, options).lanes.len() / slot_width).max(1)
}

impl Lens {
    /// The slots that a view opens on: all there is to see if that fits, or else the grant's first.
    pub fn opening(study: &Study, options: &Options) -> Span<Slot> {
        let whole = whole_grant(study);
        let count = whole
            .len()
            .clamp(slots_that_fit(study, options, ROOMY), slots_that_fit(study, options, COMFORTABLE));
        let starts = study.panels.iter().filter_map(|panel| {
            let solved = &panel.solved;
            let first = solved.occasions.first().map_or(solved.bundle_start(0), |first| first.symbols.start);
            let start = Span::one(first.min(solved.nominals.first()?.symbols.start));
            Some(axis::slots_of(start, solved.numerology(), axis::numerology(study)).start)
        });
        let first = starts.min().unwrap_or(whole.start).min(whole.end - count);
        Span::sized(first.max(whole.start), count)
    }

    /// How many slots a view can be zoomed out to.
    pub fn most_slots(study: &Study, options: &Options) -> i32 {
        slots_that_fit(study, options, LEAST)
    }

    /// The slots that a target lies in.
    pub fn slots_of(study: &Study, target: Target) -> Option<Span<Slot>> {
        let solved = &study.panels.get(target.panel)?.solved;
        Some(axis::slots_of(target.subject.symbols(solved)?, solved.numerology(), axis::numerology(study)))
    }

    pub(super) fn rows(&self, study: &Study, margins: Margins) -> Rows {
        let numerology = axis::numerology(study);
        let columns: Vec<_> = self.slots.iter().map(Column::Slot).collect();
        let symbols = numerology.symbols_of(self.slots).len();
        let whole_pixels = Span::sized(margins.lanes.start, (margins.lanes.len() / symbols).max(1) * symbols);
        let mut axes = vec![(RowAxis::spread(&columns, numerology, whole_pixels, |_| 1), Zoom::Symbols)];
        if let Some(overview) = &self.overview {
            let columns = overview
                .held
                .clone()
                .unwrap_or_else(|| self.overview_columns(study, overview, whole_pixels.len()));
            let axis = RowAxis::spread(&columns, numerology, whole_pixels, columns::half_slots);
            axes.insert(usize::from(overview.is_below), (axis, Zoom::Overview));
        }
        Rows { axes, left_out: None }
    }

    /// The room to leave under one of its rows.
    pub(super) fn room_under(&self, zoom: Zoom) -> i32 {
        let upper = self
            .overview
            .as_ref()
            .map(|overview| if overview.is_below { Zoom::Symbols } else { Zoom::Overview });
        if upper == Some(zoom) { FUNNEL } else { 6 }
    }

    fn overview_columns(&self, study: &Study, overview: &Overview, width: i32) -> Vec<Column> {
        let mut occupied = columns::occupied(study);
        let grant = Span::between(occupied[0], occupied[occupied.len() - 1]);
        let others = overview.changes.iter().chain([&self.slots]).flat_map(|slots| slots.iter());
        occupied.extend(others.filter(|&slot| !grant.contains(slot)));
        occupied.sort_unstable();
        columns::to_scale(Span::between(occupied[0], occupied[occupied.len() - 1]), &occupied, width)
    }

    /// The window's outline in the overview, the lines from there to the window, and the marks of changes.
    pub(super) fn outline(&self, canvas: &mut Canvas, rows: &[RowPlace]) {
        let row = |zoom: Zoom| rows.iter().find(|row| row.zoom == zoom);
        let (Some(overview), Some(whole), Some(window)) =
            (&self.overview, row(Zoom::Overview), row(Zoom::Symbols))
        else {
            return;
        };
        canvas.end_layer();
        for x in overview.changes.iter().filter_map(|&slots| whole.axis.place_slots(slots)) {
            let area = Area { width: x.len().max(4), ..Area::new(x, whole.y.end + 1, 3) };
            canvas.part(None, Hook::Change, area, vec![Shape::rect(area, Ink::Changed, Ink::None)]);
        }
        let Some(x) = whole.axis.place_slots(self.slots) else { return };
        let area = Area::new(Span::new(x.start - 1, x.end + 1), whole.y.start - 1, whole.y.len() + 1);
        let wide = window.axis.extent();
        let (near, far) =
            if overview.is_below { (area.y, window.y.end + 2) } else { (area.bottom(), window.y.start - 2) };
        let inner = Area { x: area.x + 1, y: area.y + 1, width: area.width - 2, height: area.height - 2 };
        canvas.decorate(vec![
            Shape::line(&[(area.x, near), (wide.start, far)], Ink::Rule),
            Shape::line(&[(area.right(), near), (wide.end, far)], Ink::Rule),
        ]);
        let frame = [area, inner].map(|area| Shape::pill(area, Ink::None, Ink::Text));
        // With no area, it leaves the repetitions inside it to be pointed at.
        canvas.part(None, Hook::Window(self.slots), Area::default(), frame.to_vec());
    }
}
