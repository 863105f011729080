//! The words along the time axis: slots, their times and their symbols, and the periods that are left out.

use super::marks;
use super::place::Place;
use super::sketch::Sketch;
use crate::drawing::layout::axis::Column;
use crate::drawing::layout::fit::Zoom;
use crate::drawing::metrics::text_width;
use crate::drawing::palette::Ink;
use crate::drawing::part::Hook;
use crate::drawing::scene::timeline::extent;
use crate::drawing::shape::{Anchor, Area, Px, Shape};
use crate::explain::words;
use pusch_grid_rules::spec::tdd::Direction;
use pusch_grid_rules::spec::time::MILLISECOND;
use pusch_grid_scenario::settings::Mark;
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

/// A slot's number; in a schematic `n`, `n+1` and so on, from the first that is drawn.
fn number(place: Place, slot: Slot) -> String {
    if !place.sheet.options.is_schematic() {
        return slot.to_string();
    }
    match slot - place.sheet.rows.axes[0].columns[0].0.slots().start {
        0 => "n".to_owned(),
        later => format!("n{later:+}"),
    }
}

/// A line for the slots' names and times, and one for the symbols' numbers. A fold says how much it hides.
fn over_symbols(place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    let (sheet, top) = (place.sheet, place.top);
    let names = if sheet.keeps(Mark::SlotNumbers) || sheet.keeps(Mark::Times) { NAMES } else { 0 };
    let numbers = if sheet.keeps(Mark::SymbolNumbers) { NUMBERS } else { 0 };
    for &(column, x) in &place.axis.columns {
        match column {
            Column::Slot(slot) => {
                let mut shapes = slot_name(place, slot, x);
                if numbers > 0 {
                    shapes.extend(symbol_numbers(place, x, top + names));
                }
                sketch.decorate(shapes);
            }
            Column::Fold(slots) => {
                let mut shapes = Vec::new();
                let count = slots.len().to_string();
                if names > 0 && numbers > 0 {
                    shapes.extend(Shape::fitted(Area::new(x, top, NAMES), &[&count], 11, true, Ink::Muted));
                    shapes.extend(Shape::fitted(
                        Area::new(x, top + NAMES, 12),
                        &["slots"],
                        10,
                        false,
                        Ink::Muted,
                    ));
                } else if names + numbers > 0 {
                    let labels = [&format!("{count} slots"), "…"];
                    shapes.extend(Shape::fitted(
                        Area::new(x, top, names + numbers),
                        &labels,
                        11,
                        false,
                        Ink::Muted,
                    ));
                }
                sketch.add(None, Hook::Fold(slots), Area::new(x, top, names + numbers), shapes);
            }
        }
    }
    sketch.bottom += names + numbers;
    sketch
}

/// The name, and after it as many remarks as fit.
fn slot_name(place: Place, slot: Slot, x: Span<Px>) -> Vec<Shape> {
    let (sheet, baseline) = (place.sheet, place.top + 12);
    let mut remarks = Vec::new();
    if sheet.options.names_special_slots && is_special(place, slot) {
        remarks.push("special slot".to_owned());
    }
    if sheet.keeps(Mark::Times) {
        remarks.push(words::milliseconds(MILLISECOND * slot.0 / place.axis.numerology.slots_per_ms()));
    }
    let mut shapes = Vec::new();
    let mut left = x.start + 5;
    if sheet.keeps(Mark::SlotNumbers) {
        let name = format!("Slot {}", number(place, slot));
        let width = text_width(&name, 12, true);
        shapes.push(if !sheet.options.is_schematic() {
            Shape::text((left, baseline), name, 12, Anchor::Start, Ink::Text).bold()
        } else if remarks.is_empty() {
            Shape::text((x.middle(), baseline), name, 12, Anchor::Middle, Ink::Text).with_variable('n')
        } else {
            Shape::text((left, baseline), name, 12, Anchor::Start, Ink::Text).with_variable('n')
        });
        left += width + 7;
    }
    for remark in remarks {
        let width = text_width(&remark, 10, false);
        if left + width < x.end {
            shapes.push(Shape::text((left, baseline), remark, 10, Anchor::Start, Ink::Muted));
            left += width + 10;
        }
    }
    shapes
}

/// Whether a slot starts with downlink and then leaves it for good, in every variant.
fn is_special(place: Place, slot: Slot) -> bool {
    place.sheet.scene.strips.iter().all(|strip| {
        let symbols = place.axis.symbols_in(Column::Slot(slot), strip.numerology());
        let is_downlink = |symbol: &_| strip.cell.state(*symbol).direction == Direction::Downlink;
        let leading = symbols.iter().take_while(is_downlink).count();
        strip.numerology() == place.axis.numerology
            && (1..symbols.len() as usize).contains(&leading)
            && symbols.iter().filter(is_downlink).count() == leading
    })
}

/// Narrow symbols have every second number.
fn symbol_numbers(place: Place, x: Span<Px>, top: Px) -> impl Iterator<Item = Shape> {
    let count = place.axis.numerology.symbols_per_slot();
    let width = x.len() / count;
    let size = if width < 16 { 9 } else { 10 };
    (0..count).step_by(if width < 14 { 2 } else { 1 }).map(move |index| {
        let middle = (x.start + (2 * index + 1) * x.len() / (2 * count), top + 10);
        Shape::text(middle, INDICES[index as usize], size, Anchor::Middle, Ink::Muted)
    })
}

/// Slot numbers at round steps from the first, and after each fold, as far as there is room.
fn over_slots(place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    if !place.sheet.keeps(Mark::SlotNumbers) {
        return sketch;
    }
    let (axis, top) = (place.axis, place.top);
    let is_schematic = place.sheet.options.is_schematic();
    let all = axis.numerology.slots_of(axis.symbols(axis.numerology));
    let longest = number(place, all.last());
    // In a schematic each slot has its whole name, if all have the room.
    let has_words =
        is_schematic && text_width(&format!("Slot {longest}"), 10, false) + 9 <= axis.slot_width();
    if !has_words {
        sketch.write_name(place, &["Slot"], Span::sized(top, NUMBERS));
    }
    let room = text_width(&longest, 10, false) + 9;
    let leaves_room = |step: &i32| step * axis.extent().len() / axis.columns.len() as i32 >= room;
    let step = [1, 5, 10, 20, 50, 100, 200, 500].into_iter().find(leaves_room).unwrap_or(1000);
    let mut shapes = Vec::new();
    let mut free_from = place.gutter.end + 2;
    let mut is_after_fold = false;
    for &(column, x) in &axis.columns {
        if let Column::Slot(slot) = column
            && (is_after_fold || (slot - all.start) % step == 0)
        {
            let label = if has_words { format!("Slot {}", number(place, slot)) } else { number(place, slot) };
            let half = (text_width(&label, 10, false) + 1) / 2;
            let middle = x.middle().max(axis.extent().start + half - 3).min(place.room.end - half);
            if middle - half >= free_from || slot == all.start {
                let ink = if is_schematic { Ink::Text } else { Ink::Muted };
                shapes
                    .push(Shape::text((middle, top + 10), label, 10, Anchor::Middle, ink).with_variable('n'));
                free_from = middle + half + 7;
            }
        }
        is_after_fold = column.is_fold();
    }
    sketch.decorate(shapes);
    sketch.bottom += NUMBERS + 1;
    sketch
}

/// After the last row, level with its lanes in `y`: a break, and the count of the periods that are not drawn.
pub(crate) fn more_periods(place: Place, y: Span<Px>) -> Sketch {
    let mut sketch = Sketch::new(place);
    let drawn_to = place.axis.columns[place.axis.columns.len() - 1].0.slots().end;
    let Some(abridgement) = place.sheet.rows.abridgement.filter(|each| each.from <= drawn_to) else {
        return sketch;
    };
    let left = place.axis.extent().end;
    let mut shapes = marks::fold(Area { x: left + 2, y: y.middle() - 14, width: 16, height: 28 });
    let count = abridgement.count.map_or("More".to_owned(), |count| format!("{count} more"));
    for (line, baseline) in [(count, -8), ("periods".to_owned(), 4), ("like these".to_owned(), 16)] {
        shapes.push(Shape::text((left + 21, y.middle() + baseline), line, 11, Anchor::Start, Ink::Text));
    }
    let rest = Span::new(abridgement.from, extent(&place.sheet.scene.occupied).end);
    sketch.add(None, Hook::Fold(rest), Area::default(), shapes);
    sketch
}
