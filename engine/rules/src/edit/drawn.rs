//! Edits repetitions by hand. The first edit writes out what the rules gave, as the `drawn` list.

use super::place;
use crate::occasions::{Occasion, Solved};
use crate::spec::time::Symbol;
use pusch_grid_scenario::settings::{Drawn, Status};
use pusch_grid_scenario::{Document, Lenient, Path, Span, Value, path};

const RV: &Path = path!(Drawn, "rv");
const STATUS: &Path = path!(Drawn, "status");

/// A change to one occasion.
#[derive(Clone, Debug, PartialEq)]
pub enum Redraw {
    /// Moves it, or one of its ends.
    Place(Span<Symbol>),
    /// Makes two of it; the second starts at this symbol.
    Split(Symbol),
    /// Makes one of it and the next, and all that lies between.
    JoinNext,
    /// Sends or omits it.
    Status(Status),
    /// Sets its RV.
    Rv(i32),
    /// Names it; an empty name is none.
    Name(String),
    /// Sets another field of its entry, such as its hop. Null leaves that to the rule.
    Set(&'static Path, Value),
    /// Takes it away.
    Remove,
}

/// One entry of the `drawn` list.
#[derive(Clone)]
struct Entry {
    symbols: Span<Symbol>,
    /// Its other fields.
    fields: Document,
}

impl Entry {
    /// An occasion that is drawn already keeps its fields. One that the rules gave takes its RV along, so
    /// that a change to its neighbours leaves it as it is.
    fn of(occasion: &Occasion, solved: &Solved) -> Self {
        let mut entry = Self { symbols: occasion.symbols, fields: Document::default() };
        if let Some(index) = occasion.drawn {
            entry.fields = solved.checked.document.get(&path!("drawn").at(index)).clone().into();
        } else {
            entry.fields.set(RV, occasion.rv.value());
            entry.set_status(if occasion.is_sent() { Status::Sent } else { Status::Omitted });
        }
        entry
    }

    /// A new entry, with the RV that follows another's in the grant's sequence.
    fn following(before: Option<&Self>, symbols: Span<Symbol>, solved: &Solved) -> Self {
        let order = solved.rv_order();
        let mut fields = Document::default();
        // After an entry whose RV is left to the rule, so is this one's.
        match before.map(|before| before.fields.get(RV).whole_number()) {
            None => fields.set(RV, order[0]),
            Some(None) => {}
            Some(Some(rv)) => {
                let step = order.iter().position(|&each| each == rv).map_or(0, |step| step + 1);
                fields.set(RV, order[step % order.len()]);
            }
        }
        Self { symbols, fields }
    }

    fn status(&self) -> Status {
        Status::named(self.fields.get(STATUS)).unwrap_or_default()
    }

    fn set_status(&mut self, status: Status) {
        self.fields.set(STATUS, (status != Status::Sent).then_some(status));
    }
}

fn entries(solved: &Solved) -> Vec<Entry> {
    solved.occasions.iter().map(|occasion| Entry::of(occasion, solved)).collect()
}

/// Changes the occasion with an index of `solved`, and gives the index that it then has.
pub fn redraw(document: &mut Document, solved: &Solved, index: usize, change: Redraw) -> usize {
    let mut entries = entries(solved);
    let Some(entry) = entries.get(index).cloned() else { return index };
    match change {
        Redraw::Place(symbols) => entries[index].symbols = symbols,
        Redraw::Split(at) => {
            if at <= entry.symbols.start || at >= entry.symbols.end {
                return index;
            }
            entries[index].symbols.end = at;
            let mut second = Entry::following(Some(&entry), Span::new(at, entry.symbols.end), solved);
            second.set_status(entry.status());
            entries.insert(index + 1, second);
        }
        Redraw::JoinNext => {
            if index + 1 == entries.len() {
                return index;
            }
            let next = entries.remove(index + 1);
            let symbols = Span::new(entry.symbols.start, entry.symbols.end.max(next.symbols.end));
            // What is sent takes in what is omitted, as a repetition takes in an orphan symbol.
            let host = if entry.status() == Status::Omitted { next } else { entry };
            entries[index] = Entry { symbols, ..host };
        }
        Redraw::Status(status) => entries[index].set_status(status),
        Redraw::Rv(rv) => entries[index].fields.set(RV, rv),
        Redraw::Name(name) => {
            entries[index].fields.set(path!(Drawn, "label"), (!name.is_empty()).then_some(name))
        }
        Redraw::Set(field, value) => entries[index].fields.set(field, value),
        Redraw::Remove => drop(entries.remove(index)),
    }
    write(document, solved, entries, index)
}

/// Adds an occasion on some symbols, and gives its index.
pub fn add_drawn(document: &mut Document, solved: &Solved, symbols: Span<Symbol>) -> usize {
    let mut entries = entries(solved);
    let index = entries.partition_point(|entry| entry.symbols.start <= symbols.start);
    entries.insert(index, Entry::following(entries[..index].last(), symbols, solved));
    write(document, solved, entries, index)
}

/// Writes the entries in time order, and gives the place that the one at `index` takes.
fn write(document: &mut Document, solved: &Solved, entries: Vec<Entry>, index: usize) -> usize {
    let mut numbered: Vec<_> = entries.into_iter().enumerate().collect();
    numbered.sort_by_cached_key(|(_, entry)| entry.symbols.start);
    let written = numbered.iter().map(|(_, entry)| {
        // Placed twice: first so that its place leads the entry, then over any place that it had.
        let mut fields = Document::default();
        place(&mut fields, solved.numerology(), Path::ROOT, entry.symbols);
        let placed = fields.get(Path::ROOT).clone();
        if entry.fields.has(Path::ROOT) {
            fields.merge(entry.fields.get(Path::ROOT));
            fields.merge(&placed);
        }
        fields.get(Path::ROOT).clone()
    });
    document.set(path!("drawn"), written.collect::<Vec<_>>());
    numbered.iter().position(|&(old, _)| old == index).unwrap_or(numbered.len().saturating_sub(1))
}
