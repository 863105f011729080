//! Edits repetitions by hand. The first edit writes out what the rules gave, as the `drawn` list.

use super::place;
use crate::occasions::Solved;
use crate::spec::time::Symbol;
use pusch_grid_scenario::settings::{Drawn, Status};
use pusch_grid_scenario::{Document, Span, Value, path};
use serde_json::json;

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
    /// Takes it away.
    Remove,
}

#[derive(Clone)]
struct Entry {
    symbols: Span<Symbol>,
    rv: Option<i32>,
    status: Status,
    label: Option<String>,
}

fn entries(solved: &Solved) -> Vec<Entry> {
    let entries = solved.occasions.iter().map(|occasion| Entry {
        symbols: if occasion.is_sent() { occasion.sent_symbols() } else { occasion.symbols },
        rv: occasion.rv.value(),
        status: if occasion.is_sent() { Status::Sent } else { Status::Omitted },
        label: solved.label_of(occasion).map(str::to_owned),
    });
    entries.collect()
}

/// A new entry, with the RV that follows another's in the grant's sequence.
fn following(solved: &Solved, before: Option<&Entry>, symbols: Span<Symbol>) -> Entry {
    let order = solved.rv_order();
    let step = before.and_then(|before| order.iter().position(|&rv| Some(rv) == before.rv));
    let rv = order[step.map_or(0, |step| step + 1) % order.len()];
    Entry { symbols, rv: Some(rv), status: Status::Sent, label: None }
}

/// Changes the occasion with an index of `solved`, and gives the index that it then has.
pub fn redraw(document: &mut Document, solved: &Solved, index: usize, change: Redraw) -> usize {
    let mut entries = entries(solved);
    let Some(entry) = entries.get(index).cloned() else { return index };
    match change {
        Redraw::Place(symbols) => entries[index].symbols = symbols,
        Redraw::Split(at) if at > entry.symbols.start && at < entry.symbols.end => {
            entries[index].symbols.end = at;
            let second = following(solved, Some(&entry), Span::new(at, entry.symbols.end));
            entries.insert(index + 1, Entry { status: entry.status, ..second });
        }
        Redraw::JoinNext if index + 1 < entries.len() => {
            let next = entries.remove(index + 1);
            let symbols = Span::new(entry.symbols.start, entry.symbols.end.max(next.symbols.end));
            // What is sent takes in what is omitted, as a repetition takes in an orphan symbol.
            let host = if entry.status == Status::Omitted { next } else { entry };
            entries[index] = Entry { symbols, ..host };
        }
        Redraw::Split(_) | Redraw::JoinNext => return index,
        Redraw::Status(status) => entries[index].status = status,
        Redraw::Rv(rv) => entries[index].rv = Some(rv),
        Redraw::Name(name) => entries[index].label = Some(name).filter(|name| !name.is_empty()),
        Redraw::Remove => drop(entries.remove(index)),
    }
    write(document, solved, entries, index)
}

/// Adds an occasion on some symbols, and gives its index.
pub fn add_drawn(document: &mut Document, solved: &Solved, symbols: Span<Symbol>) -> usize {
    let mut entries = entries(solved);
    let index = entries.partition_point(|entry| entry.symbols.start <= symbols.start);
    entries.insert(index, following(solved, entries[..index].last(), symbols));
    write(document, solved, entries, index)
}

/// Writes the entries in time order, and gives the place that the one at `index` takes.
fn write(document: &mut Document, solved: &Solved, entries: Vec<Entry>, index: usize) -> usize {
    let mut numbered: Vec<_> = entries.into_iter().enumerate().collect();
    numbered.sort_by_key(|(_, entry)| entry.symbols.start);
    document.set(path!("drawn"), Value::Array(Vec::new()));
    for (_, entry) in &numbered {
        let field = document.push(path!("drawn"), json!({}));
        place(document, solved.numerology(), &field, entry.symbols);
        document.set(&field.join(path!(Drawn, "rv")), entry.rv);
        document.set(
            &field.join(path!(Drawn, "status")),
            Some(entry.status).filter(|&status| status != Status::Sent),
        );
        document.set(&field.join(path!(Drawn, "label")), entry.label.clone());
    }
    numbered.iter().position(|&(old, _)| old == index).unwrap_or(numbered.len().saturating_sub(1))
}
