//! The lane of symbols, and those of the other serving cells.

use super::axis::{Column, RowAxis};
use super::legend::Key;
use super::row::Row;
use super::{Area, Hook, Ink, Shape};
use crate::explain::{Subject, words};
use crate::occasions::Solved;
use crate::scenario::{Lane, Scheme};
use crate::spec::tdd::Direction;
use crate::symbols::{Cause, Causes, neighbour_slot};
use std::borrow::Cow;
use std::ops::Range;

/// How a symbol is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Look {
    Plain(Direction),
    Closed(Cause),
    /// It has a cause that does not stop this PUSCH.
    Harmless(Cause, Direction),
    /// Another cell's configured PDCCH, PDSCH or CSI-RS.
    Reception,
}

impl Look {
    pub fn of(solved: &Solved, number: i32) -> Self {
        let symbol = solved.grid.symbol(number);
        let causes = symbol.causes.among(solved.effects.shown);
        let closing = causes.among(solved.effects.all(&solved.plan, solved.period_at(number)));
        match (closing.first(), causes.first()) {
            (Some(Cause::Downlink | Cause::DedicatedDownlink), _) => Self::Plain(Direction::Downlink),
            (Some(cause), _) => Self::Closed(cause),
            (None, Some(cause)) => Self::Harmless(cause, symbol.direction),
            (None, None) => Self::Plain(symbol.direction),
        }
    }

    /// Its letter; a cause with no effect is in lower case.
    pub fn label(self) -> Cow<'static, str> {
        match self {
            Self::Plain(direction) => ["D", "U", "F"][direction as usize].into(),
            Self::Closed(cause) => words::cause(cause).letter.into(),
            Self::Harmless(cause, _) => words::cause(cause).letter.to_ascii_lowercase().into(),
            Self::Reception => "Rx".into(),
        }
    }

    pub fn shapes(self, area: Area) -> Vec<Shape> {
        let of_direction =
            |direction: Direction| [Ink::Downlink, Ink::Uplink, Ink::Ground][direction as usize];
        let is_block = |cause: Cause| Causes::OWN_SSBS.has(cause) || cause == Cause::Coreset0;
        let (fill, is_hatched) = match self {
            Self::Plain(direction) | Self::Harmless(_, direction) => (of_direction(direction), false),
            Self::Closed(cause) if is_block(cause) => (Ink::Ssb, false),
            Self::Closed(_) => (Ink::Invalid, true),
            Self::Reception => (Ink::Downlink, false),
        };
        let mut shapes = vec![Shape::rect(area, fill, Ink::Rule)];
        shapes.extend(is_hatched.then(|| Shape::hatch(area)));
        shapes.extend(Shape::centred(area, self.label(), 12, matches!(self, Self::Closed(_)), Ink::Text));
        shapes
    }
}

/// The panel's symbols in each slot that a row draws.
fn drawn<'a>(axis: &'a RowAxis, solved: &'a Solved) -> impl Iterator<Item = Range<i32>> {
    let slots = axis.columns.iter().filter(|(column, _)| matches!(column, Column::Slot(_)));
    slots.map(|(column, _)| axis.symbols_in(column, solved.numerology()))
}

/// Whether one lane of symbols can serve both results.
pub(super) fn are_alike(a: &Solved, b: &Solved, axes: &[RowAxis]) -> bool {
    let mut symbols = axes.iter().flat_map(|axis| drawn(axis, a)).flatten();
    a.numerology() == b.numerology()
        && a.checked.cell.neighbours == b.checked.cell.neighbours
        && symbols.all(|symbol| Look::of(a, symbol) == Look::of(b, symbol))
}

pub(super) fn draw(row: &mut Row) {
    let (solved, axis) = (row.solved(), row.axis);
    let numerology = solved.numerology();
    // Paint goes to the base scenario, so only its symbols can be painted on.
    let is_paintable = numerology == row.study.base().numerology();
    if row.options.shows(Lane::Symbols) {
        let height = if row.options.is_large { 36 } else { 26 };
        let top = row.lane(Lane::Symbols, ["Symbols", "Sym"], height);
        for (column, x) in &axis.columns {
            if let Column::Fold(slots) = column {
                let area = Area::new(x, top, height);
                let dots = Shape::fitted(area, &["…"], 12, true, Ink::Muted);
                let shapes = [Shape::rect(area, Ink::Band, Ink::Rule)].into_iter().chain(dots).collect();
                row.canvas.part(None, Hook::Fold(slots.start, slots.end - 1), area, shapes);
            } else {
                for number in axis.symbols_in(column, numerology) {
                    let (look, area) = (
                        Look::of(solved, number),
                        Area::new(&row.place(&(number..number + 1)).unwrap_or_default(), top, height),
                    );
                    let mut shapes = look.shapes(area);
                    if row.options.is_large && solved.grid.symbol(number).paint.is_some() {
                        let (x, y) = (area.right(), area.y);
                        shapes.push(Shape::polyline(
                            &[(x - 6, y), (x, y), (x, y + 6)],
                            Ink::Muted,
                            Ink::None,
                        ));
                    }
                    let hook =
                        Hook::Cell { slot: numerology.slot_of(number), index: numerology.index_of(number) };
                    row.canvas.needs(Key::Symbol(look));
                    row.canvas.part(
                        row.target(Subject::Symbol(number)),
                        if is_paintable { hook } else { Hook::None },
                        area,
                        shapes,
                    );
                }
            }
            row.canvas.end_layer();
        }
    }
    if row.options.shows(Lane::OtherCells) {
        other_cells(row);
    }
}

fn other_cells(row: &mut Row) {
    let (solved, numerology) = (row.solved(), row.solved().numerology());
    for (index, neighbour) in solved.checked.cell.neighbours.iter().enumerate() {
        row.canvas.y += 3;
        let top = row.lane(Lane::OtherCells, [&neighbour.name, &format!("C{}", index + 2)], 18);
        for symbols in drawn(row.axis, solved) {
            let slots = numerology.slot_of(symbols.start)..numerology.slot_of(symbols.end);
            for (number, symbol) in
                symbols.zip(slots.flat_map(|slot| neighbour_slot(neighbour, numerology, slot)))
            {
                let look = match symbol {
                    _ if symbol.has_ssb => Look::Closed(Cause::Ssb),
                    _ if symbol.has_configured_reception => Look::Reception,
                    _ => Look::Plain(symbol.direction),
                };
                let area = Area::new(&row.place(&(number..number + 1)).unwrap_or_default(), top, 18);
                row.canvas.needs(Key::Symbol(look));
                row.canvas.part(
                    row.target(Subject::OtherSymbol(index, number)),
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
pub(super) fn shading(row: &Row, y: Range<i32>) -> Vec<Shape> {
    let solved = row.solved();
    let mut areas: Vec<Area> = Vec::new();
    let (extent, numerology) = (row.axis.extent(), solved.numerology());
    let in_row = row.axis.symbol_at(extent.start, numerology)..row.axis.symbol_at(extent.end, numerology) + 1;
    for nominal in
        solved.nominals.iter().filter(|nominal| crate::spec::time::overlap(&nominal.symbols, &in_row))
    {
        let closing = match solved.plan.scheme {
            Scheme::TypeB => solved.effects.invalid(&solved.plan, nominal.period),
            _ => solved.effects.omitting(&solved.plan, nominal.period),
        };
        let closed = nominal.symbols.clone().filter(|&symbol| {
            solved.grid.symbol(symbol).causes.among(closing).among(solved.effects.shown).any()
        });
        for x in closed.filter_map(|symbol| row.place_start(&(symbol..symbol + 1))) {
            match areas.last_mut().filter(|last| (last.x..=last.right()).contains(&x.start)) {
                Some(last) => last.width = last.width.max(x.end - last.x),
                None => areas.push(Area::new(&x, y.start, y.end - y.start)),
            }
        }
    }
    areas.into_iter().map(|area| Shape::rect(area, Ink::Band, Ink::None)).collect()
}
