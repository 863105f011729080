//! The cell at slot level: each slot with its make-up to scale, and its letter.

use super::key::Key;
use super::place::Place;
use super::sketch::{Shelf, Sketch};
use super::{faces, marks};
use crate::drawing::layout::axis::Column;
use crate::drawing::palette::Ink;
use crate::drawing::part::Hook;
use crate::drawing::scene::cell::Face;
use crate::drawing::scene::strip::Strip;
use crate::drawing::shape::{Area, Px, Shape};
use pusch_grid_rules::spec::tdd::Direction;
use pusch_grid_rules::symbols::Cause;
use pusch_grid_scenario::settings::Lane;
use pusch_grid_scenario::{Slot, Span};

/// The least widths of a slot, in pixels, at which it has a letter, an outline, and a make-up at all.
const LETTERED: i32 = 9;
const OUTLINED: i32 = 5;
const DRAWN: i32 = 1;

/// Where the parts of a lane of slots lie.
#[derive(Clone, Copy)]
pub(super) struct SlotFrame<'a> {
    pub y: Span<Px>,
    pub subband: Span<Px>,
    pub letters: Option<Span<Px>>,
    /// An author's boxes lie here, so slots have no letter.
    pub covered: &'a [Span<Px>],
}

impl<'a> SlotFrame<'a> {
    fn plain(y: Span<Px>, covered: &'a [Span<Px>]) -> Self {
        Self { y, subband: faces::subband_in(y), letters: Some(y), covered }
    }
}

/// A slot's symbols, and ever shorter names for it.
struct MakeUp {
    faces: Vec<Face>,
    letters: &'static [&'static str],
}

pub(crate) fn draw(strip: &Strip, place: Place, covered: &[Span<Px>]) -> Sketch {
    let mut sketch = Sketch::new(place);
    if place.is_of_rival() {
        sketch.bottom += place.heights.gap;
    }
    let height = place.heights.cell;
    let y = Span::sized(sketch.open_lane(place, Some(Lane::Symbols), &["Cell"], height), height);
    sketch.append(own_cell(strip, place, SlotFrame::plain(y, covered)));
    sketch.shelf = Some(Shelf { lane: Lane::Symbols, y, taken: Vec::new() });
    sketch
}

/// The PUSCH's cell, within a lane that is already open.
pub(super) fn own_cell(strip: &Strip, place: Place, frame: SlotFrame) -> Sketch {
    let cell = place.cell();
    slots(place, frame, |slot| {
        let symbols = strip.numerology().slot_symbols(slot).iter();
        let states = symbols.clone().map(|symbol| strip.cell.state(symbol));
        let faces: Vec<_> =
            symbols.map(|symbol| cell.face(symbol, place.sheet.options.marks_paint)).collect();
        let letters: &[&str] = if faces.iter().all(|&face| face == Face::Closed(Cause::MeasurementGap)) {
            &["Gap", "M"]
        } else if states.clone().all(|state| state.is_sbfd) {
            &["SBFD", "B"]
        } else {
            letter(states.map(|state| state.direction))
        };
        MakeUp { faces, letters }
    })
}

pub(crate) fn other_cells(strip: &Strip, place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    let height = place.heights.other_cell;
    for (cell, name) in strip.cell.neighbours.iter().enumerate() {
        sketch.bottom += 2;
        let top = sketch.open_lane(place, Some(Lane::OtherCells), &[name], height);
        sketch.append(slots(place, SlotFrame::plain(Span::sized(top, height), &[]), |slot| {
            let faces = strip.cell.neighbour_faces(cell, slot);
            let direction =
                |face: &Face| if let Face::Plain(own) = face { *own } else { Direction::Downlink };
            MakeUp { letters: letter(faces.iter().map(direction)), faces }
        }));
    }
    sketch
}

/// D, U or F for a slot of one direction, and S for a special one.
fn letter(mut directions: impl Iterator<Item = Direction>) -> &'static [&'static str] {
    let first = directions.next().unwrap_or_default();
    if directions.any(|other| other != first) {
        return &["S"];
    }
    match first {
        Direction::Downlink => &["D"],
        Direction::Uplink => &["U"],
        Direction::Flexible => &["F"],
    }
}

fn area(x: Span<Px>, y: Span<Px>) -> Area {
    Area::new(x, y.start, y.len())
}

fn slots(place: Place, frame: SlotFrame, make_up: impl Fn(Slot) -> MakeUp) -> Sketch {
    let mut sketch = Sketch::new(place);
    let numerology = place.strip().numerology();
    let width = place.axis.slot_width() >> (numerology.mu - place.axis.numerology.mu);
    let whole = area(place.axis.extent(), frame.y);
    if width < DRAWN {
        let mut shapes = vec![Shape::rect(whole, Ink::Band, Ink::Rule)];
        if frame.covered.is_empty() && frame.letters == Some(frame.y) {
            let words = ["too many slots to show their make-up"];
            shapes.extend(Shape::fitted(whole, &words, 10, false, Ink::Muted));
        }
        sketch.decorate(shapes);
        return sketch;
    }
    for slot in place.axis.drawn_slots(numerology) {
        let MakeUp { faces, letters } = make_up(slot);
        let symbols = numerology.slot_symbols(slot);
        let mut shapes = Vec::new();
        // Neighbouring symbols that look alike are one rectangle.
        let mut start = symbols.start;
        for run in faces.chunk_by(|a, b| a == b) {
            let face = run[0];
            let x = place.x_of(Span::sized(start, run.len() as i32)).unwrap_or_default();
            start += run.len() as i32;
            shapes.push(Shape::rect(area(x, frame.y), face.solid_fill(), Ink::None));
            if face.is_sbfd() {
                shapes.push(Shape::rect(area(x, frame.subband), Ink::Subband, Ink::None));
            }
            let is_told_by_letter = matches!(face, Face::Plain(_)) && width >= LETTERED;
            if !is_told_by_letter && !matches!(face, Face::Harmless(..)) && frame.letters.is_some() {
                sketch.needs(Key::MakeUp(face));
            }
        }
        let x = place.x_of(symbols).unwrap_or_default();
        if width >= OUTLINED {
            shapes.push(Shape::rect(area(x, frame.y), Ink::None, Ink::Rule));
        }
        if let Some(y) = frame.letters
            && width >= LETTERED
            && !frame.covered.iter().any(|covered| covered.overlaps(x))
        {
            let size = if y.len() < 17 { 10 } else { 11 };
            shapes.extend(Shape::fitted(area(x, y), letters, size, false, Ink::Text));
        }
        sketch.decorate(shapes);
    }
    sketch.decorate(vec![Shape::rect(whole, Ink::None, Ink::Rule)]);
    for &(column, x) in &place.axis.columns {
        if let Column::Fold(slots) = column {
            sketch.add(None, Hook::Fold(slots), area(x, frame.y), marks::fold(area(x, frame.y)));
            sketch.needs(Key::Fold);
        }
    }
    sketch
}
