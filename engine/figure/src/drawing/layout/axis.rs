//! The time axis of one row: where its slots and folds lie.

use crate::drawing::shape::Px;
use pusch_grid_rules::spec::time::{Numerology, Symbol};
use pusch_grid_scenario::{Slot, Span};

/// One step along the axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Column {
    /// A slot, drawn to scale.
    Slot(Slot),
    /// Slots with nothing to see, drawn as a narrow break.
    Fold(Span<Slot>),
}

impl Column {
    /// The slots that it stands for.
    pub fn slots(self) -> Span<Slot> {
        match self {
            Self::Slot(slot) => Span::one(slot),
            Self::Fold(slots) => slots,
        }
    }

    pub(crate) fn is_fold(self) -> bool {
        matches!(self, Self::Fold(_))
    }
}

/// The columns of one row, each with its place.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct RowAxis {
    pub numerology: Numerology,
    pub columns: Vec<(Column, Span<Px>)>,
}

impl RowAxis {
    /// Shares out `x` among some columns, in proportion to their weights.
    pub fn spread(
        columns: &[Column],
        numerology: Numerology,
        x: Span<Px>,
        weight: impl Fn(Column) -> i32,
    ) -> Self {
        let total: i32 = columns.iter().map(|&column| weight(column)).sum();
        let edge = |so_far: i32| x.start + so_far * x.len() / total;
        let mut so_far = 0;
        let placed = columns.iter().map(|&column| {
            let left = edge(so_far);
            so_far += weight(column);
            (column, Span::new(left, edge(so_far)))
        });
        Self { numerology, columns: placed.collect() }
    }

    /// The same columns, in the same proportions, over `x`.
    pub fn stretched(&self, x: Span<Px>) -> Self {
        let old = self.extent();
        let edge = |at: Px| x.start + (at - old.start) * x.len() / old.len();
        let columns =
            self.columns.iter().map(|&(column, own)| (column, Span::new(edge(own.start), edge(own.end))));
        Self { numerology: self.numerology, columns: columns.collect() }
    }

    /// The same columns, some pixels further right.
    pub fn shifted(&self, pixels: i32) -> Self {
        let columns =
            self.columns.iter().map(|&(column, x)| (column, Span::sized(x.start + pixels, x.len())));
        Self { numerology: self.numerology, columns: columns.collect() }
    }

    /// From the left edge of its first column to the right edge of its last.
    pub fn extent(&self) -> Span<Px> {
        Span::new(self.columns[0].1.start, self.columns[self.columns.len() - 1].1.end)
    }

    /// The width of its narrowest slot.
    pub fn slot_width(&self) -> i32 {
        let slots = self.columns.iter().filter(|(column, _)| !column.is_fold());
        slots.map(|(_, x)| x.len()).min().unwrap_or(0)
    }

    /// A panel's symbols within a column.
    pub fn symbols_in(&self, column: Column, numerology: Numerology) -> Span<Symbol> {
        let finer = numerology.mu.saturating_sub(self.numerology.mu);
        let coarser = self.numerology.mu.saturating_sub(numerology.mu);
        let at = |slot: Slot| Symbol((slot.0 * (numerology.symbols_per_slot() << finer)) >> coarser);
        let start = at(column.slots().start);
        Span::new(start, at(column.slots().end).max(start + 1))
    }

    /// A panel's symbols in the whole row, folded ones included.
    pub fn symbols(&self, numerology: Numerology) -> Span<Symbol> {
        let first = self.symbols_in(self.columns[0].0, numerology);
        Span::new(first.start, self.symbols_in(self.columns[self.columns.len() - 1].0, numerology).end)
    }

    /// The column that holds a symbol of this row.
    fn column_of(&self, symbol: Symbol, numerology: Numerology) -> (Column, Span<Px>) {
        let Some(finer) = numerology.mu.checked_sub(self.numerology.mu) else {
            // A symbol of a coarser spacing may span columns; the first of them is meant.
            let is_before = |&(column, _): &(Column, _)| self.symbols_in(column, numerology).end <= symbol;
            return self.columns[self.columns.partition_point(is_before)];
        };
        let slot = Slot(symbol.0.div_euclid(numerology.symbols_per_slot() << finer));
        // Up to the first fold, a slot's column is found by counting.
        match self.columns.get((slot - self.columns[0].0.slots().start) as usize) {
            Some(&(Column::Slot(own), x)) if own == slot => (Column::Slot(own), x),
            _ => self.columns[self.columns.partition_point(|(column, _)| column.slots().end <= slot)],
        }
    }

    /// Where some symbols lie in this row, at least one pixel wide; a fold counts whole if they touch it.
    pub fn place(&self, symbols: Span<Symbol>, numerology: Numerology) -> Option<Span<Px>> {
        let shown = symbols.shared_with(self.symbols(numerology));
        if shown.is_empty() {
            return None;
        }
        let edges = |symbol: Symbol| {
            let (column, x) = self.column_of(symbol, numerology);
            let all = self.symbols_in(column, numerology);
            let at = |symbol: Symbol| x.start + (symbol - all.start) * x.len() / all.len();
            if column.is_fold() { x } else { Span::new(at(symbol), at(symbol + 1)) }
        };
        let left = edges(shown.start).start;
        Some(Span::new(left, edges(shown.last()).end.max(left + 1)))
    }

    /// Where some slots of the axis lie.
    pub fn place_slots(&self, slots: Span<Slot>) -> Option<Span<Px>> {
        self.place(self.numerology.symbols_of(slots), self.numerology)
    }

    /// Whether a symbol is in a slot that this row draws.
    pub fn draws(&self, symbol: Symbol, numerology: Numerology) -> bool {
        self.symbols(numerology).contains(symbol) && !self.column_of(symbol, numerology).0.is_fold()
    }

    /// A panel's own slots that this row draws.
    pub fn drawn_slots(&self, numerology: Numerology) -> impl Iterator<Item = Slot> {
        let columns = self.columns.iter().filter(|(column, _)| !column.is_fold());
        columns.flat_map(move |&(column, _)| numerology.slots_of(self.symbols_in(column, numerology)).iter())
    }

    /// A panel's symbol at `x`, or nearest to it.
    pub fn symbol_at(&self, x: Px, numerology: Numerology) -> Symbol {
        let last = &self.columns[self.columns.len() - 1];
        let &(column, span) = self.columns.iter().find(|(_, span)| x < span.end).unwrap_or(last);
        let symbols = self.symbols_in(column, numerology);
        let offset = i64::from(x.min(span.last()).max(span.start) - span.start);
        symbols.start + (offset * i64::from(symbols.len()) / i64::from(span.len()).max(1)) as i32
    }
}
