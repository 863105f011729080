//! Which slots a figure draws, at which zoom, and in how many rows.

use super::axis::{Column, RowAxis};
use super::columns;
use super::fit::{Saving, Zoom};
use super::options::{Lens, Options, Overview, Scale, Window};
use super::periods::Abridgement;
use crate::drawing::scene::timeline::extent;
use crate::drawing::scene::whole::Scene;
use crate::drawing::shape::Px;
use pusch_grid_scenario::settings::{Arrangement, Detail};
use pusch_grid_scenario::{Slot, Span, limits};

/// Symbol by symbol, a grant of up to this many slots is drawn with no fold.
const UNFOLDED_GRANT: i32 = 10;
/// So is a range of up to this many, if it is asked for by number.
const UNFOLDED_RANGE: i32 = 32;

/// Widths of a symbol in pixels: with just room for a letter, at which rows wrap, and at the most.
pub(super) const LETTERED: i32 = 9;
const LEAST_ON_PAPER: i32 = 12;
pub(super) const LEAST_ON_SCREEN: i32 = 18;
pub(super) const ROOMY_ON_SCREEN: i32 = 26;
const WIDEST: i32 = 40;

/// The room at the right for a break and the count of the periods after it.
const ROOM_FOR_COUNT: i32 = 72;

/// The rows of a figure, before anything is drawn in them.
pub(crate) struct Rows {
    pub zoom: Zoom,
    /// From the top down.
    pub axes: Vec<RowAxis>,
    /// The axis of a lens's overview.
    pub overview: Option<RowAxis>,
    /// The slots that the limit on drawn slots has cost.
    pub left_out: Option<Span<Slot>>,
    /// The periods that are counted and not drawn.
    pub abridgement: Option<Abridgement>,
}

impl Rows {
    /// Rows that lie within `x`.
    pub fn new(scene: &Scene, options: &Options, x: Span<Px>, savings: &[Saving]) -> Self {
        let (first, last) = match &options.window {
            Window::Lens(lens) => return Self::of_lens(scene, lens, x),
            Window::Held(_) => (None, None),
            Window::Slots { first, last } => (*first, *last),
        };
        let grant = extent(&scene.occupied);
        let from = first.unwrap_or(last.map_or(grant.start, |last| last.min(grant.start)));
        let may_abridge = options.abridges_periods && from <= grant.start && last.is_none();
        let abridgement = if may_abridge { Abridgement::of(scene) } else { None };
        let roomy_slot = scene.spacings.axis.symbols_per_slot() * ROOMY_ON_SCREEN;
        let least_slots = if options.fills_width { (x.len() / roomy_slot).max(1) } else { 1 };
        let (end, x) = match (last, abridgement) {
            (Some(last), _) => (last + 1, x),
            (None, Some(abridgement)) => (abridgement.from, Span::new(x.start, x.end - ROOM_FOR_COUNT)),
            (None, None) => (grant.end.max(from + least_slots), x),
        };
        let range = Span::new(from, end);
        let held = if let Window::Held(columns) = &options.window { Some(columns.clone()) } else { None };

        // Symbols are drawn if they are asked for, or if they fit few rows with a letter in each.
        if options.detail != Detail::Slots && !savings.contains(&Saving::Symbols) {
            let unfolded = if first.is_some() && last.is_some() { UNFOLDED_RANGE } else { UNFOLDED_GRANT };
            let columns = held.clone().unwrap_or_else(|| symbol_columns(scene, range, unfolded));
            let wants_one_row =
                options.is_schematic() || options.arrangement == Arrangement::Cases || abridgement.is_some();
            let axes = wrapped(scene, options.scale, x, &columns, wants_one_row);
            let most_rows = if scene.is_comparison() { 1 } else { 2 };
            let has_letters = axes[0].slot_width() >= scene.spacings.slot_width(LETTERED);
            if options.detail == Detail::Symbols || (axes.len() <= most_rows && has_letters) {
                let drawn_to = columns[columns.len() - 1].slots().end;
                let left_out = (held.is_none() && drawn_to < end).then(|| Span::new(drawn_to, end));
                return Self { zoom: Zoom::Symbols, axes, overview: None, left_out, abridgement };
            }
        }
        let columns = held.unwrap_or_else(|| columns::to_scale(range, &scene.occupied, x.len()));
        let axis = RowAxis::spread(&columns, scene.spacings.axis, x, columns::half_slots);
        Self { zoom: Zoom::Slots, axes: vec![axis], overview: None, left_out: None, abridgement }
    }

    fn of_lens(scene: &Scene, lens: &Lens, x: Span<Px>) -> Self {
        let numerology = scene.spacings.axis;
        let symbols = numerology.symbols_of(lens.slots).len();
        // Every symbol is the same whole number of pixels wide.
        let x = Span::sized(x.start, (x.len() / symbols).max(1) * symbols);
        let columns: Vec<_> = lens.slots.iter().map(Column::Slot).collect();
        let overview = lens.overview.as_ref().map(|overview| {
            let columns = overview_columns(scene, lens, overview, x.len());
            RowAxis::spread(&columns, numerology, x, columns::half_slots)
        });
        let axes = vec![RowAxis::spread(&columns, numerology, x, |_| 1)];
        Self { zoom: Zoom::Symbols, axes, overview, left_out: None, abridgement: None }
    }
}

/// The columns of a range, up to the limit on drawn slots. One longer than `unfolded` has its gaps folded.
fn symbol_columns(scene: &Scene, range: Span<Slot>, unfolded: i32) -> Vec<Column> {
    let shortest_fold = if range.len() > unfolded { 2 } else { i32::MAX };
    let mut room = limits::DRAWN_SLOTS >> scene.spacings.finest_step;
    let mut columns = Vec::new();
    for column in columns::folded(range, &scene.occupied, shortest_fold) {
        if room == 0 {
            break;
        }
        room -= usize::from(!column.is_fold());
        columns.push(column);
    }
    columns
}

/// With `wants_one_row`, symbols are made as narrow as a letter if they then fit one row.
fn wrapped(
    scene: &Scene,
    scale: Scale,
    x: Span<Px>,
    columns: &[Column],
    wants_one_row: bool,
) -> Vec<RowAxis> {
    let finest = scene.spacings.finest_step;
    let wrap =
        |least: i32| columns::wrap(columns, scene.spacings.axis, x, least << finest..=WIDEST << finest);
    if scale == Scale::Screen {
        return wrap(LEAST_ON_SCREEN);
    }
    if wants_one_row && let [row] = &wrap(LETTERED)[..] {
        // It takes all the width, although its symbols then differ by a pixel; unless it is very short.
        let is_short = row.slot_width() >= scene.spacings.slot_width(WIDEST);
        return vec![if is_short { row.clone() } else { row.stretched(x) }];
    }
    wrap(LEAST_ON_PAPER)
}

/// The grant, and beyond it the window and the slots that have just changed.
fn overview_columns(scene: &Scene, lens: &Lens, overview: &Overview, width: i32) -> Vec<Column> {
    if let Some(held) = &overview.held {
        return held.clone();
    }
    let grant = extent(&scene.occupied);
    let others = overview.changes.iter().chain([&lens.slots]).flat_map(|slots| slots.iter());
    let mut occupied = scene.occupied.clone();
    occupied.extend(others.filter(|&slot| !grant.contains(slot)));
    occupied.sort_unstable();
    columns::to_scale(extent(&occupied), &occupied, width)
}
