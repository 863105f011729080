//! The cell at slot level: each slot with its make-up to scale, and its letter.

use super::axis::Column;
use super::callouts;
use super::key::Key;
use super::look::{self, Cell, Look};
use super::marks;
use super::palette::Ink;
use super::part::Hook;
use super::row::Row;
use super::shape::{Area, Px, Shape};
use crate::explain::words;
use pusch_grid_rules::spec::tdd::Direction;
use pusch_grid_scenario::settings::Lane;
use pusch_grid_scenario::{Slot, Span};

/// The least widths of a slot, in pixels, at which it has a letter, an outline, and a make-up at all.
const LETTERED: i32 = 9;
const OUTLINED: i32 = 5;
const DRAWN: i32 = 1;

/// Where the parts of a lane of slots lie, from top to bottom.
#[derive(Clone, Copy)]
pub(super) struct Frame {
    pub y: Span<Px>,
    pub subband: Span<Px>,
    pub letters: Option<Span<Px>>,
}

impl Frame {
    fn plain(y: Span<Px>) -> Self {
        Self { y, subband: look::subband_in(y), letters: Some(y) }
    }
}

pub(super) fn draw(row: &mut Row) {
    if row.shows(Lane::Symbols) {
        if row.canvas.variant.is_some() {
            row.canvas.y += row.heights.gap;
        }
        let height = row.heights.cell;
        let top = row.lane(Some(Lane::Symbols), &["Cell"], height);
        let boxes = callouts::take_inside(row, Lane::Symbols, &[]);
        let covered: Vec<_> = boxes.iter().map(|callout| callout.x).collect();
        own_cell(row, Frame::plain(Span::sized(top, height)), &covered);
        callouts::draw_inside(row, boxes, top, height);
    }
    other_cells(row);
}

/// The letters of slots that are `covered` are left out.
pub(super) fn own_cell(row: &mut Row, frame: Frame, covered: &[Span<Px>]) {
    let solved = row.solved();
    let cell = Cell::of(row.plan.study, row.canvas.variant, row.plan.options);
    slots(row, frame, covered, |slot| {
        let states = solved.grid.slot(slot);
        let is_sbfd = states.states().iter().all(|state| state.is_sbfd);
        let letters = if is_sbfd {
            &["SBFD", "B"]
        } else {
            letter(states.states().iter().map(|state| state.direction))
        };
        (solved.numerology().slot_symbols(slot).iter().map(|symbol| cell.look(symbol)).collect(), letters)
    });
}

pub(super) fn other_cells(row: &mut Row) {
    let solved = row.solved();
    if !row.shows(Lane::OtherCells) {
        return;
    }
    for cell in 0..solved.checked.cell.neighbours.len() {
        row.canvas.y += 2;
        let height = row.heights.other_cell;
        let top = row.lane(Some(Lane::OtherCells), &[&words::other_cell(solved, cell)], height);
        slots(row, Frame::plain(Span::sized(top, height)), &[], |slot| {
            let looks = look::of_other_cell(solved, cell, slot);
            let directions =
                looks.iter().map(|look| if let Look::Plain(own) = look { *own } else { Direction::Downlink });
            let letter = letter(directions);
            (looks, letter)
        });
    }
}

/// Ever shorter names for a slot.
type Letters = &'static [&'static str];

/// D, U or F for a slot of one direction, and S for a special one.
fn letter(mut directions: impl Iterator<Item = Direction>) -> Letters {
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

/// `make_up` gives a slot's symbols and its letters.
fn slots(row: &mut Row, frame: Frame, covered: &[Span<Px>], make_up: impl Fn(Slot) -> (Vec<Look>, Letters)) {
    let numerology = row.solved().numerology();
    let width = row.axis.slot_width() >> (numerology.mu - row.axis.numerology.mu);
    let area = |x: Span<Px>, y: Span<Px>| Area::new(x, y.start, y.len());
    let whole = area(row.axis.extent(), frame.y);
    if width < DRAWN {
        let words = Shape::fitted(whole, &["too many slots to show their make-up"], 10, false, Ink::Muted);
        let words = words.filter(|_| covered.is_empty() && frame.letters == Some(frame.y));
        row.canvas.decorate([Shape::rect(whole, Ink::Band, Ink::Rule)].into_iter().chain(words).collect());
        return row.canvas.end_layer();
    }
    for slot in row.axis.drawn_slots(numerology) {
        let (looks, letters) = make_up(slot);
        let symbols = numerology.slot_symbols(slot);
        let x = row.place(symbols).unwrap_or_default();
        let mut shapes = Vec::new();
        let mut start = symbols.start;
        for run in looks.chunk_by(|a, b| a == b) {
            let place = row.place(Span::sized(start, run.len() as i32)).unwrap_or_default();
            shapes.push(Shape::rect(area(place, frame.y), run[0].solid_fill(), Ink::None));
            shapes.extend(
                run[0].is_sbfd().then(|| Shape::rect(area(place, frame.subband), Ink::Subband, Ink::None)),
            );
            start += run.len() as i32;
            let is_told_by_letter = matches!(run[0], Look::Plain(_)) && width >= LETTERED;
            if !is_told_by_letter && !matches!(run[0], Look::Harmless(..)) && frame.letters.is_some() {
                row.needs(Key::MakeUp(run[0]));
            }
        }
        shapes.extend((width >= OUTLINED).then(|| Shape::rect(area(x, frame.y), Ink::None, Ink::Rule)));
        if let Some(y) =
            frame.letters.filter(|_| width >= LETTERED && !covered.iter().any(|covered| covered.overlaps(x)))
        {
            shapes.extend(Shape::fitted(
                area(x, y),
                letters,
                if y.len() < 17 { 10 } else { 11 },
                false,
                Ink::Text,
            ));
        }
        row.canvas.decorate(shapes);
    }
    row.canvas.decorate(vec![Shape::rect(whole, Ink::None, Ink::Rule)]);
    for &(column, x) in &row.axis.columns {
        if let Column::Fold(slots) = column {
            row.canvas.part(None, Hook::Fold(slots), area(x, frame.y), marks::fold(area(x, frame.y)));
            row.needs(Key::Fold);
        }
    }
    row.canvas.end_layer();
}
