//! The lane of symbols, and those of the other serving cells.

use super::axis::{Column, RowAxis};
use super::key::Key;
use super::look::Look;
use super::options::Options;
use super::palette::Ink;
use super::part::Hook;
use super::row::Row;
use super::shape::{Area, Px, Shape};
use crate::explain::{Subject, words};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::Study;
use pusch_grid_rules::symbols::{Cause, neighbour_slot};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Lane, Scheme};

/// Whether one lane of symbols can serve every panel.
pub(super) fn serves_all(study: &Study, axes: &[RowAxis], options: &Options) -> bool {
    let first = &study.panels[0].solved;
    study.panels[1..].iter().map(|panel| &panel.solved).all(|other| {
        let mut symbols = axes.iter().flat_map(|axis| axis.drawn(first.numerology())).flat_map(Span::iter);
        let veiled = options.veil.causes;
        first.numerology() == other.numerology()
            && first.checked.cell.neighbours == other.checked.cell.neighbours
            && symbols.all(|symbol| Look::of(first, symbol, veiled) == Look::of(other, symbol, veiled))
    })
}

pub(super) fn draw(row: &mut Row) {
    if row.options.shows(Lane::Symbols) {
        own_cell(row);
    }
    if row.options.shows(Lane::OtherCells) {
        other_cells(row);
    }
}

fn own_cell(row: &mut Row) {
    let axis = row.axis;
    let height = if row.options.is_large { 36 } else { 26 };
    let top = row.lane(["Symbols", "Sym"], height);
    for &(column, x) in &axis.columns {
        if let Column::Fold(slots) = column {
            let area = Area::new(x, top, height);
            let dots = Shape::fitted(area, &["…"], 12, true, Ink::Muted);
            let shapes = [Shape::rect(area, Ink::Band, Ink::Rule)].into_iter().chain(dots).collect();
            row.canvas.part(None, Hook::Fold(slots), area, shapes);
        } else {
            for symbol in axis.symbols_in(column, row.solved().numerology()).iter() {
                let area = Area::new(row.place(Span::one(symbol)).unwrap_or_default(), top, height);
                own_symbol(row, symbol, area);
            }
        }
        row.canvas.end_layer();
    }
}

fn own_symbol(row: &mut Row, symbol: Symbol, area: Area) {
    let solved = row.solved();
    let numerology = solved.numerology();
    let look = Look::of(solved, symbol, row.options.veil.causes);
    let mut shapes = look.shapes(area);
    if row.options.is_large && solved.grid.symbol(symbol).paint.is_some() {
        let right = area.right();
        shapes.push(Shape::polygon(&[(right - 6, area.y), (right, area.y), (right, area.y + 6)], Ink::Muted));
    }
    // Paint goes to the base scenario, so only its symbols can be painted on.
    let hook = if numerology == row.study.base().numerology() {
        Hook::Cell { slot: numerology.slot_of(symbol), index: numerology.index_of(symbol) }
    } else {
        Hook::None
    };
    row.canvas.needs(Key::Symbol(look));
    row.canvas.part(row.target(Subject::Symbol(symbol)), hook, area, shapes);
}

fn other_cells(row: &mut Row) {
    const HEIGHT: i32 = 18;
    let solved = row.solved();
    let numerology = solved.numerology();
    for (index, neighbour) in solved.checked.cell.neighbours.iter().enumerate() {
        row.canvas.y += 3;
        let top = row.lane([&words::other_cell(solved, index), &format!("C{}", index + 2)], HEIGHT);
        for symbols in row.axis.drawn(numerology) {
            let states = numerology
                .slots_of(symbols)
                .iter()
                .flat_map(|slot| neighbour_slot(neighbour, numerology, slot));
            for (symbol, state) in symbols.iter().zip(states) {
                let look = if state.has_ssb {
                    Look::Closed(Cause::Ssb)
                } else if state.has_configured_reception {
                    Look::Reception
                } else {
                    Look::Plain(state.direction)
                };
                let area = Area::new(row.place(Span::one(symbol)).unwrap_or_default(), top, HEIGHT);
                row.canvas.needs(Key::Symbol(look));
                row.canvas.part(
                    row.target(Subject::OtherSymbol(index, symbol)),
                    Hook::None,
                    area,
                    look.shapes(area),
                );
            }
        }
        row.canvas.end_layer();
    }
}

/// Bands that lead the eye from the symbols that a grant loses down to the gaps they leave.
pub(super) fn shading(row: &Row, y: Span<Px>) -> Vec<Shape> {
    let solved = row.solved();
    let extent = row.axis.extent();
    let symbol_at = |x| row.axis.symbol_at(x, solved.numerology());
    let in_row = Span::between(symbol_at(extent.start), symbol_at(extent.end));
    let mut areas: Vec<Area> = Vec::new();
    for nominal in solved.nominals.iter().filter(|nominal| nominal.symbols.overlaps(in_row)) {
        let closing = match solved.plan.scheme {
            Scheme::TypeB => solved.effects.invalid(&solved.plan, nominal.period),
            Scheme::TypeA | Scheme::Tboms => solved.effects.omitting(&solved.plan, nominal.period),
        };
        let closing = closing.without(row.options.veil.causes);
        let closed =
            nominal.symbols.iter().filter(|&symbol| solved.grid.symbol(symbol).causes.meets(closing));
        for x in closed.filter_map(|symbol| row.place_start(Span::one(symbol))) {
            match areas.last_mut().filter(|last| last.x <= x.start && x.start <= last.right()) {
                Some(last) => last.width = last.width.max(x.end - last.x),
                None => areas.push(Area::new(x, y.start, y.len())),
            }
        }
    }
    areas.into_iter().map(|area| Shape::rect(area, Ink::Band, Ink::None)).collect()
}
