//! What is drawn by hand is pinned to symbols, so it must be moved when its grant is.

use super::{place, set_variant};
use crate::check::{Checked, Placed};
use crate::occasions::Solved;
use crate::spec::time::Symbol;
use crate::study::{Study, variant_document};
use pusch_grid_scenario::{Document, Error, Result, Span, limits, path};

/// Moves each drawing in `after` as far as its grant has moved since `before`, and the figure's notes with
/// it.
///
/// A figure with no drawing keeps its notes where they are: they may as well be about the cell.
pub fn carry_drawings(before: &Study, after: &mut Document) {
    let variants = if before.is_comparison() { before.panels.len() } else { 0 };
    let has_same_variants = after.variant_count() == variants;
    if !has_same_variants || !before.panels.iter().any(|panel| panel.solved.is_drawn()) {
        return;
    }
    // Each variant is read before the base's drawing moves, since it may inherit that drawing.
    let mut scenarios: Vec<_> =
        (0..variants).filter_map(|index| variant_document(after, index).ok()).collect();
    if scenarios.len() != variants {
        return;
    }
    let of_base = carry(before.base(), after);
    let mut distances = Vec::new();
    for (index, (own, panel)) in scenarios.iter_mut().zip(&before.panels).enumerate() {
        distances.push(carry(&panel.solved, own));
        if variant_document(after, index).is_ok_and(|inherited| inherited != *own) {
            set_variant(after, index, own);
        }
    }
    // A note of the whole figure moves only if every variant has.
    let of_all = if distances.iter().all(|&distance| distance == of_base) { of_base } else { 0 };
    for (index, note) in before.base().settings().figure.notes.iter().enumerate() {
        let variant = note.variant_index();
        let distance = variant.and_then(|variant| distances.get(variant).copied()).unwrap_or(of_all);
        let numerology = before.of_variant(variant).numerology();
        let field = path!("figure.notes").at(index);
        if distance != 0 && after.get(&field) == before.document().get(&field) {
            place(after, numerology, &field, moved(note.symbols(numerology), distance));
        }
    }
}

/// Moves the drawing of one scenario, if it has one, and gives how many symbols later its grant starts.
fn carry(before: &Solved, after: &mut Document) -> i32 {
    let numerology = before.numerology();
    let distance = match Checked::new(after.clone()) {
        Ok(now) if now.cell.numerology == numerology => {
            now.plan.first.first_symbol(numerology) - before.bundle_start(0)
        }
        _ => 0,
    };
    let list = path!("drawn");
    if distance != 0 && after.get(list) == before.checked.document.get(list) {
        for (index, entry) in before.settings().drawn.iter().flatten().enumerate() {
            place(after, numerology, &list.at(index), moved(entry.symbols(numerology), distance));
        }
    }
    distance
}

fn moved(symbols: Span<Symbol>, distance: i32) -> Span<Symbol> {
    Span::sized((symbols.start + distance).max(Symbol(0)), symbols.len())
}

/// Checks that a result, with `added` more occasions, is short enough to be edited by hand.
///
/// # Errors
/// Says how many there are, and how many may be drawn.
pub fn check_drawable(solved: &Solved, added: usize) -> Result<()> {
    let count = solved.occasions.len() + added;
    if count > limits::DRAWN {
        let allowed = format!("at most {}; lower K or the number of periods first", limits::DRAWN);
        return Err(Error::new(path!("drawn"), format!("{count} repetitions"), allowed));
    }
    Ok(())
}
