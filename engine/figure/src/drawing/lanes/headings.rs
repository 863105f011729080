//! The numbers over a row: slots, their times and their symbols.

use super::place::Place;
use super::sketch::Sketch;
use crate::drawing::layout::axis::{Column, RowAxis};
use crate::drawing::layout::fit::Zoom;
use crate::drawing::metrics::text_width;
use crate::drawing::palette::Ink;
use crate::drawing::part::Hook;
use crate::drawing::shape::{Anchor, Area, Px, Shape};
use crate::explain::words;
use pusch_grid_rules::spec::time::MILLISECOND;
use pusch_grid_scenario::{Slot, Span};

const INDICES: [&str; 14] = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13"];
/// The heights of the line of slots' names, and of the line of symbols' numbers under it.
const NAMES: i32 = 16;
const NUMBERS: i32 = 13;

pub(crate) fn draw(place: Place) -> Sketch {
    match place.zoom {
        Zoom::Symbols => over_symbols(place),
        Zoom::Slots => over_slots(place),
    }
}

/// A fold says how many slots it hides.
fn over_symbols(place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    let top = place.top;
    for &(column, x) in &place.axis.columns {
        match column {
            Column::Slot(slot) => sketch.decorate(slot_heading(place.axis, slot, x, top)),
            Column::Fold(slots) => {
                let count = slots.len().to_string();
                let count = Shape::fitted(Area::new(x, top, NAMES), &[&count], 11, true, Ink::Muted);
                let unit = Shape::fitted(Area::new(x, top + NAMES, 12), &["slots"], 10, false, Ink::Muted);
                let shapes = count.into_iter().chain(unit).collect();
                sketch.add(None, Hook::Fold(slots), Area::new(x, top, NAMES + NUMBERS), shapes);
            }
        }
    }
    sketch.bottom += NAMES + NUMBERS;
    sketch
}

fn slot_heading(axis: &RowAxis, slot: Slot, x: Span<Px>, top: Px) -> Vec<Shape> {
    let name = format!("Slot {slot}");
    let time = words::milliseconds(MILLISECOND * slot.0 / axis.numerology.slots_per_ms());
    let after_name = x.start + text_width(&name, 12, true) + 12;
    let mut shapes = vec![Shape::text((x.start + 5, top + 12), name, 12, Anchor::Start, Ink::Text).bold()];
    if after_name + text_width(&time, 10, false) < x.end {
        shapes.push(Shape::text((after_name, top + 12), time, 10, Anchor::Start, Ink::Muted));
    }
    let count = axis.numerology.symbols_per_slot();
    let width = x.len() / count;
    let size = if width < 16 { 9 } else { 10 };
    for index in (0..count).step_by(if width < 14 { 2 } else { 1 }) {
        let middle = (x.start + index * width + width / 2, top + NAMES + 10);
        shapes.push(Shape::text(middle, INDICES[index as usize], size, Anchor::Middle, Ink::Muted));
    }
    shapes
}

/// Slot numbers at round steps from the first, and after each fold, as far as there is room.
fn over_slots(place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    let (axis, top) = (place.axis, place.top);
    sketch.write_name(place, &["Slot"], Span::sized(top, NUMBERS));
    let all = axis.numerology.slots_of(axis.symbols(axis.numerology));
    let room = text_width(&all.last().to_string(), 10, false) + 9;
    let leaves_room = |step: &i32| step * axis.extent().len() / axis.columns.len() as i32 >= room;
    let step = [1, 5, 10, 20, 50, 100, 200, 500].into_iter().find(leaves_room).unwrap_or(1000);
    let mut shapes = Vec::new();
    let mut free_from = place.gutter.end + 2;
    let mut is_after_fold = false;
    for &(column, x) in &axis.columns {
        if let Column::Slot(slot) = column
            && (is_after_fold || (slot - all.start) % step == 0)
        {
            let label = slot.to_string();
            let half = (text_width(&label, 10, false) + 1) / 2;
            let middle = x.middle().max(axis.extent().start + half - 3).min(place.room.end - half);
            if middle - half >= free_from || slot == all.start {
                shapes.push(Shape::text((middle, top + 10), label, 10, Anchor::Middle, Ink::Muted));
                free_from = middle + half + 7;
            }
        }
        is_after_fold = column.is_fold();
    }
    sketch.decorate(shapes);
    sketch.bottom += NUMBERS + 1;
    sketch
}
