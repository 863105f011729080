//! One row, from the top down: the slots, what rivals share, and then a strip for each.

use crate::drawing::figure::RowPlace;
use crate::drawing::lanes::place::Place;
use crate::drawing::lanes::sketch::Sketch;
use crate::drawing::lanes::{actual, coverage, frequency, headings, names, nominal, shading, signals};
use crate::drawing::lanes::{slots, small_print, subband, symbols};
use crate::drawing::layout::fit::Zoom;
use crate::drawing::notes::{self, Notes};
use crate::drawing::palette::Ink;
use crate::drawing::scene::strip::Strip;
use crate::drawing::shape::{Area, Px, Shape};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Lane;

/// The function that draws a lane, and the entry of `figure.lanes` that it answers to.
type Entry = (Lane, fn(&Strip, Place) -> Sketch);

/// The lanes, in groups from the top down. Rivals may share a group, and notes may lie under it.
const SIGNALS: &[Entry] = &[(Lane::Signals, signals::draw)];
const NOMINAL: &[Entry] = &[(Lane::Nominal, nominal::periods), (Lane::Nominal, nominal::draw)];
const ACTUAL: &[Entry] = &[(Lane::Actual, actual::draw)];
const SMALL_PRINT: &[Entry] = &[
    (Lane::Actual, small_print::differences),
    (Lane::Actual, small_print::numbers),
    (Lane::Actual, small_print::srs_sets),
    (Lane::Actual, small_print::hops),
    (Lane::Actual, small_print::carried),
    (Lane::Actual, small_print::code_rates),
];
const COVERAGE: &[Entry] = &[(Lane::Actual, coverage::cover_code), (Lane::Windows, coverage::windows)];
const FREQUENCY: &[Entry] = &[(Lane::Frequency, frequency::draw)];
/// Stands for the cell, `ACTUAL` and `FREQUENCY` where it suits.
const SUBBAND: &[Entry] = &[(Lane::Actual, subband::draw), (Lane::OtherCells, slots::other_cells)];

/// A row that is drawn.
pub(super) struct Row {
    pub sketch: Sketch,
    pub place: RowPlace,
    /// The height that each step of its stack took.
    pub steps: Vec<i32>,
}

/// The row whose top is at a place. Each step takes at least its `least_steps`, so that cases line up.
pub(super) fn draw(place: Place, least_steps: &[i32]) -> Row {
    let (sheet, notes) = (place.sheet, Notes::new(place));
    let mut stack =
        Stack { sketch: headings::draw(place), notes, backdrop: Vec::new(), steps: Vec::new(), least_steps };
    let lanes_top = stack.sketch.bottom;
    let mut variants = 0..sheet.scene.strips.len();
    if sheet.has_rivals {
        stack.shared_lanes(place);
        variants.for_each(|variant| stack.rival(place.of_variant(variant)));
    } else if variants.all(|variant| subband::suits(&sheet.scene.strips[variant], place.of_variant(variant)))
    {
        stack.authors_rows(place);
        stack.lanes(place, &[SUBBAND, SMALL_PRINT, NOMINAL, SIGNALS, COVERAGE].concat());
    } else {
        stack.own_lanes(place);
    }
    let lowest = stack.sketch.lanes.last().map_or(stack.sketch.bottom, |lane| lane.area.bottom());
    stack.backdrop.extend(shading::slot_boundaries(place, lanes_top, lowest));
    stack.notes_under(place, None);
    stack.sketch.append(stack.notes.over(place, &stack.sketch));

    let mut sketch = Sketch::from_top(place.top);
    sketch.decorate(stack.backdrop);
    sketch.append(stack.sketch);
    sketch.append(headings::more_periods(place, Span::new(lanes_top, lowest)));
    let (y, lanes) = (Span::new(place.top, sketch.bottom), std::mem::take(&mut sketch.lanes));
    Row {
        sketch,
        place: RowPlace { axis: place.axis.clone(), zoom: place.zoom, y, lanes },
        steps: stack.steps,
    }
}

/// A row while its lanes are set under each other.
struct Stack<'a> {
    sketch: Sketch,
    notes: Notes,
    /// What lies behind all the lanes.
    backdrop: Vec<Shape>,
    steps: Vec<i32>,
    least_steps: &'a [i32],
}

impl Stack<'_> {
    /// Sets a sketch under those so far.
    fn step(&mut self, sketch: Sketch) {
        let top = self.sketch.bottom;
        let height = (sketch.bottom - top).max(self.least_steps.get(self.steps.len()).copied().unwrap_or(0));
        self.sketch.append(sketch);
        self.sketch.bottom = top + height;
        self.steps.push(height);
    }

    fn shared_lanes(&mut self, place: Place) {
        let shares = place.sheet.shares;
        if shares.cell {
            self.cell(place);
        }
        self.authors_rows(place);
        self.lanes(place, if shares.signals { SIGNALS } else { &[] });
        self.notes_under(place, Some(Lane::Signals));
        self.lanes(place, if shares.nominal { NOMINAL } else { &[] });
        self.notes_under(place, Some(Lane::Nominal));
    }

    /// The lanes of one strip, but for those that it shares with its rivals.
    fn own_lanes(&mut self, place: Place) {
        let shares = place.sheet.shares;
        if !shares.cell {
            self.cell(place);
        }
        let under_cell = self.sketch.bottom;
        self.authors_rows(place);
        self.lanes(place, if shares.signals { &[] } else { SIGNALS });
        self.notes_under(place, Some(Lane::Signals));
        self.lanes(place, if shares.nominal { &[] } else { NOMINAL });
        self.notes_under(place, Some(Lane::Nominal));
        self.lanes(place, ACTUAL);
        let down_to_blocks = Span::new(under_cell, self.sketch.bottom);
        self.backdrop.extend(shading::lost_symbols(place.strip(), place, down_to_blocks));
        self.backdrop.extend(shading::deadlines(place.strip(), place, down_to_blocks));
        self.lanes(place, SMALL_PRINT);
        self.notes_under(place, Some(Lane::Actual));
        self.lanes(place, COVERAGE);
        self.lanes(place, FREQUENCY);
    }

    /// A rule, then a rival's name, lanes and words.
    fn rival(&mut self, place: Place) {
        if self.can_leave_out(place) {
            return;
        }
        self.sketch.bottom += place.heights.gap;
        let top = self.sketch.bottom;
        let x = Span::new(place.room.start, place.axis.extent().end);
        self.backdrop.push(Shape::line(&[(x.start, top), (x.end, top)], Ink::Hairline));
        let behind = self.backdrop.len();
        self.sketch.append(names::over_strip(place.strip(), place.at(top)));
        self.own_lanes(place);
        self.sketch.append(names::mark_under_strip(place.strip(), place.at(self.sketch.bottom)));
        self.notes_under(place, None);
        if place.sheet.options.picked == place.variant {
            let area = Area::new(x, top + 1, self.sketch.bottom - top - 1 + place.heights.gap);
            self.backdrop.insert(behind, Shape::rect(area, Ink::Picked, Ink::None));
        }
    }

    /// Where symbols wrap into several rows, a rival is drawn only in those where it has something.
    fn can_leave_out(&self, place: Place) -> bool {
        let strip = place.strip();
        let has_something = actual::has_something(strip, place)
            || nominal::has_something(strip, place)
            || self.notes.has_any_of(place.panel);
        place.zoom == Zoom::Symbols
            && !place.keeps_empty_lanes()
            && place.sheet.shares.cell
            && !strip.blocks.is_empty()
            && !has_something
    }

    /// The serving cells. An author's boxes are taken first, since the symbols under them lose their letters.
    fn cell(&mut self, place: Place) {
        let place = place.at(self.sketch.bottom);
        if place.sheet.shows(Lane::Symbols) && !place.sheet.has_no_need_of(Lane::Symbols) {
            let boxes = self.notes.take_inside(place, Lane::Symbols, &[]);
            let covered: Vec<Span<Px>> = boxes.iter().map(|each| each.x).collect();
            let mut lane = match place.zoom {
                Zoom::Symbols => symbols::draw(place.strip(), place, &covered),
                Zoom::Slots => slots::draw(place.strip(), place, &covered),
            };
            if let Some(shelf) = lane.shelf.take() {
                lane.append(notes::inside(place, &boxes, shelf.y));
            }
            self.step(lane);
        }
        match place.zoom {
            Zoom::Symbols => self.lanes(place, &[(Lane::OtherCells, symbols::other_cells)]),
            Zoom::Slots => self.lanes(place, &[(Lane::OtherCells, slots::other_cells)]),
        }
        self.notes_under(place, Some(Lane::Symbols));
    }

    /// Each of some lanes that the options ask for, with the author's boxes that lie in it.
    fn lanes(&mut self, place: Place, lanes: &[Entry]) {
        for (_, draw) in lanes.iter().filter(|&&(lane, _)| place.sheet.shows(lane)) {
            let place = place.at(self.sketch.bottom);
            let mut lane = draw(place.strip(), place);
            for (x, name) in lane.overflow.drain(..) {
                self.notes.add_name(place, x, name);
            }
            if let Some(shelf) = lane.shelf.take() {
                let boxes = self.notes.take_inside(place, shelf.lane, &shelf.taken);
                lane.append(notes::inside(place, &boxes, shelf.y));
            }
            self.step(lane);
        }
    }

    fn authors_rows(&mut self, place: Place) {
        for index in 0..place.sheet.scene.rows.len() {
            let row = self.notes.row(place.at(self.sketch.bottom), index);
            self.step(row);
            let under = self.notes.below_row(place.at(self.sketch.bottom), index);
            self.step(under);
        }
    }

    /// The notes that belong under a lane; with no lane, all that the strip has left.
    fn notes_under(&mut self, place: Place, lane: Option<Lane>) {
        let notes = self.notes.below(place.at(self.sketch.bottom), lane);
        self.step(notes);
    }
}
