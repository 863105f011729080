//! The lane of symbols, and those of the other serving cells.

use super::axis::Column;
use super::callouts;
use super::key::Key;
use super::look::{self, Cell, Look};
use super::marks;
use super::palette::Ink;
use super::part::Hook;
use super::row::Row;
use super::shape::{Area, Shape};
use crate::explain::{Subject, words};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Lane;

pub(super) fn draw(row: &mut Row) {
    if row.shows(Lane::Symbols) {
        own_cell(row);
    }
    if row.shows(Lane::OtherCells) {
        other_cells(row);
    }
}

fn own_cell(row: &mut Row) {
    let axis = row.axis;
    let height = row.heights.cell;
    if row.canvas.variant.is_some() {
        row.canvas.y += row.heights.gap;
    }
    let top = row.lane(Some(Lane::Symbols), &["Symbols", "Cell"], height);
    let cell = Cell::of(row.plan.study, row.canvas.variant, row.plan.options);
    let boxes = callouts::take_inside(row, Lane::Symbols, &[]);
    for &(column, x) in &axis.columns {
        if let Column::Fold(slots) = column {
            let area = Area::new(x, top, height);
            row.canvas.part(None, Hook::Fold(slots), area, marks::fold(area));
        } else {
            for symbol in axis.symbols_in(column, row.solved().numerology()).iter() {
                let x = row.place(Span::one(symbol)).unwrap_or_default();
                let is_covered = boxes.iter().any(|callout| callout.x.overlaps(x));
                own_symbol(row, symbol, cell.look(symbol), Area::new(x, top, height), is_covered);
            }
        }
        row.canvas.end_layer();
    }
    callouts::draw_inside(row, boxes, top, height);
}

fn own_symbol(row: &mut Row, symbol: Symbol, look: Look, area: Area, is_covered: bool) {
    let solved = row.solved();
    let numerology = solved.numerology();
    let mut shapes = if is_covered { look.unlettered(area) } else { look.shapes(area) };
    if row.plan.options.is_large && solved.grid.symbol(symbol).paint.is_some() {
        let right = area.right();
        shapes.push(Shape::polygon(&[(right - 6, area.y), (right, area.y), (right, area.y + 6)], Ink::Muted));
    }
    if !is_covered && !matches!(look, Look::Harmless(..)) {
        row.needs(Key::Symbol(look));
    }
    let hook = Hook::Cell { slot: numerology.slot_of(symbol), index: numerology.index_of(symbol) };
    row.canvas.part(row.target(Subject::Symbol(symbol)), hook, area, shapes);
}

fn other_cells(row: &mut Row) {
    let solved = row.solved();
    let numerology = solved.numerology();
    let height = row.heights.other_cell;
    for cell in 0..solved.checked.cell.neighbours.len() {
        row.canvas.y += 3;
        let top = row.lane(Some(Lane::OtherCells), &[&words::other_cell(solved, cell)], height);
        for slot in row.axis.drawn_slots(numerology) {
            for (symbol, look) in
                numerology.slot_symbols(slot).iter().zip(look::of_other_cell(solved, cell, slot))
            {
                let area = Area::new(row.place(Span::one(symbol)).unwrap_or_default(), top, height);
                row.needs(Key::Symbol(look));
                row.canvas.part(
                    row.target(Subject::OtherSymbol(cell, symbol)),
                    Hook::None,
                    area,
                    look.shapes(area),
                );
            }
        }
        row.canvas.end_layer();
    }
}
