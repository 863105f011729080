//! The lane of symbols, and those of the other serving cells.

use super::key::Key;
use super::marks;
use super::place::Place;
use super::sketch::{Shelf, Sketch};
use crate::drawing::layout::axis::Column;
use crate::drawing::palette::Ink;
use crate::drawing::part::Hook;
use crate::drawing::scene::cell::Face;
use crate::drawing::scene::strip::Strip;
use crate::drawing::shape::{Area, Px, Shape};
use crate::explain::Subject;
use pusch_grid_scenario::settings::Lane;
use pusch_grid_scenario::{Slot, Span};

/// In a schematic, symbols narrower than this share one letter for each run that is alike.
const CROWDED: i32 = 12;

/// Symbols that an author's box will lie on are `covered`, and get no letter.
pub(crate) fn draw(strip: &Strip, place: Place, covered: &[Span<Px>]) -> Sketch {
    let mut sketch = Sketch::new(place);
    let (numerology, height) = (strip.numerology(), place.heights.cell);
    let marks_paint = place.sheet.options.marks_paint;
    if place.is_of_rival() {
        sketch.bottom += place.heights.gap;
    }
    let top = sketch.open_lane(place, Some(Lane::Symbols), &["Symbols", "Cell"], height);
    let cell = place.cell();
    let width = symbol_width(strip, place);
    let is_crowded = place.sheet.options.is_schematic() && width < CROWDED;
    for &(column, x) in &place.axis.columns {
        sketch.start_layer();
        if let Column::Fold(slots) = column {
            let area = Area::new(x, top, height);
            sketch.add(None, Hook::Fold(slots), area, marks::fold(area));
            continue;
        }
        let symbols = place.axis.symbols_in(column, numerology);
        let faces: Vec<_> = symbols.iter().map(|symbol| cell.face(symbol, marks_paint)).collect();
        for (index, (symbol, &face)) in symbols.iter().zip(&faces).enumerate() {
            let x = place.x_of(Span::one(symbol)).unwrap_or_default();
            let area = Area::new(x, top, height);
            let is_covered = covered.iter().any(|covered| covered.overlaps(x));
            let has_letter = !is_covered && (!is_crowded || is_middle_of_run(&faces, index));
            let mut shapes = if has_letter { face.shapes(area, width) } else { face.unlettered(area) };
            if marks_paint && strip.cell.state(symbol).paint.is_some() {
                shapes.push(painted_corner(area));
            }
            if !is_covered && !matches!(face, Face::Harmless(..)) {
                sketch.needs(Key::Symbol(face));
            }
            let hook = Hook::Cell { slot: numerology.slot_of(symbol), index: numerology.index_of(symbol) };
            sketch.add(place.target(Subject::Symbol(symbol)), hook, area, shapes);
        }
    }
    sketch.shelf = Some(Shelf { lane: Lane::Symbols, y: Span::sized(top, height), taken: Vec::new() });
    sketch
}

/// The width of a strip's narrowest symbol in a row.
fn symbol_width(strip: &Strip, place: Place) -> i32 {
    let symbols = place.axis.symbols_in(Column::Slot(Slot(0)), strip.numerology());
    place.axis.slot_width() / symbols.len()
}

fn is_middle_of_run(faces: &[Face], index: usize) -> bool {
    let is_alike = |other: &&Face| **other == faces[index];
    let before = faces[..index].iter().rev().take_while(is_alike).count();
    let after = faces[index + 1..].iter().take_while(is_alike).count();
    after == before || after == before + 1
}

fn painted_corner(area: Area) -> Shape {
    let (right, top) = (area.right(), area.y);
    Shape::polygon(&[(right - 6, top), (right, top), (right, top + 6)], Ink::Muted)
}

pub(crate) fn other_cells(strip: &Strip, place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    let (numerology, height) = (strip.numerology(), place.heights.other_cell);
    for (cell, name) in strip.cell.neighbours.iter().enumerate() {
        sketch.bottom += 3;
        let top = sketch.open_lane(place, Some(Lane::OtherCells), &[name], height);
        for slot in place.axis.drawn_slots(numerology) {
            let faces = strip.cell.neighbour_faces(cell, slot);
            for (symbol, face) in numerology.slot_symbols(slot).iter().zip(faces) {
                let area = Area::new(place.x_of(Span::one(symbol)).unwrap_or_default(), top, height);
                sketch.needs(Key::Symbol(face));
                let target = place.target(Subject::OtherSymbol(cell, symbol));
                sketch.add(target, Hook::None, area, face.shapes(area, symbol_width(strip, place)));
            }
        }
    }
    sketch
}
