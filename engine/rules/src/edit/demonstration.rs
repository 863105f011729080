//! The first screen has paint and a switching gap, to show what Type B does. They are no part of any cell
//! that the user goes on to describe, so they go when the user gives one.

use super::set;
use pusch_grid_scenario::settings::{Brush, Paint, Settings};
use pusch_grid_scenario::{Document, Lenient, Slot, SymbolIndex, Value, path};

/// What a scenario still has from the first screen.
#[derive(Clone, Debug, Default)]
pub struct Demonstration {
    /// The painted symbols that the user has not painted over.
    painted: Vec<(Slot, SymbolIndex)>,
    has_gap: bool,
    /// The grant's slot and S, which the user did not choose.
    start: Option<[Value; 2]>,
}

impl Demonstration {
    /// Finds the cell and the paint of the scenario `first` in a document, if it has both.
    pub fn find(first: &Document, document: &Document) -> Self {
        let (Ok(shown), Ok(own)) = (Settings::read(first), Settings::read(document)) else {
            return Self::default();
        };
        let painted: Vec<_> = painted_symbols(&shown.paint).collect();
        let is_unchanged = |&(slot, index): &(Slot, SymbolIndex)| {
            own.paint.on(slot)[index.0 as usize] == shown.paint.on(slot)[index.0 as usize]
        };
        if own.cell != shown.cell || !painted.iter().all(is_unchanged) {
            return Self::default();
        }
        Self { painted, has_gap: shown.cell.switching_gap.is_some(), start: Some(start_of(first)) }
    }

    /// Makes a symbol the user's own, since they have painted or erased it.
    pub fn give_up_symbol(&mut self, slot: Slot, index: SymbolIndex) {
        self.painted.retain(|&symbol| symbol != (slot, index));
    }

    /// How many symbols are painted, unless all of them are the demonstration's.
    pub fn own_paint_count(&self, paint: &Paint) -> Option<usize> {
        let has_own = painted_symbols(paint).any(|symbol| !self.painted.contains(&symbol));
        has_own.then(|| painted_symbols(paint).count())
    }

    pub(super) fn give_up_gap(&mut self) {
        self.has_gap = false;
    }

    /// Whether the grant still starts where the first screen put it.
    pub(super) fn has_placed_grant(&self, document: &Document) -> bool {
        self.start == Some(start_of(document))
    }

    /// Takes its paint and its gap out of a document.
    pub(super) fn remove_from(&self, document: &mut Document) {
        for &(slot, index) in &self.painted {
            let field = path!("paint").key(slot);
            let mut brushes = Paint::read_slot(document.get(&field)).unwrap_or_default();
            brushes[index.0 as usize] = None;
            let length = document.get(&field).spelling().len();
            let letters = brushes.iter().take(length).map(|brush| brush.map_or('.', Brush::letter));
            let is_blank = brushes.iter().all(Option::is_none);
            set(document, &field, if is_blank { Value::Null } else { String::from_iter(letters).into() });
        }
        if self.has_gap {
            set(document, path!("cell.switchingGap"), Value::Null);
        }
    }

    /// Takes them out for good, and gives whether there was anything to take.
    pub(super) fn end(&mut self, document: &mut Document) -> bool {
        let before = document.clone();
        self.remove_from(document);
        self.painted.clear();
        self.has_gap = false;
        *document != before
    }
}

fn start_of(document: &Document) -> [Value; 2] {
    [path!("pusch.slot"), path!("pusch.S")].map(|field| document.get(field).clone())
}

fn painted_symbols(paint: &Paint) -> impl Iterator<Item = (Slot, SymbolIndex)> {
    paint.slots().flat_map(|(slot, brushes)| {
        let indices = (0..).zip(brushes).filter(|(_, brush)| brush.is_some());
        indices.map(move |(index, _)| (slot, SymbolIndex(index)))
    })
}
