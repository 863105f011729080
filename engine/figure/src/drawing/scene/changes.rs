//! Where an edit has changed the picture, for the overview to show.

use super::timeline::{Spacings, whole_grant};
use pusch_grid_rules::difference::differing_symbols;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::{Slot, Span};

/// How far from the window a change in the cell is looked for: the longest SSB period at 30 kHz.
const SEARCHED_SLOTS: i32 = 320;

/// The runs of slots outside a window where the cell or the occasions differ between two studies.
///
/// If the cell differs only away from the grant, the nearest such run stands for them all.
pub fn changes_outside(window: Span<Slot>, before: &Study, after: &Study) -> Vec<Span<Slot>> {
    let spacings = Spacings::of(after);
    let grant = whole_grant(after);
    let mut slots = Vec::new();
    for (old, new) in before.panels.iter().zip(&after.panels).map(|(old, new)| (&old.solved, &new.solved)) {
        if old.numerology() != new.numerology() || Spacings::of(before).axis != spacings.axis {
            continue;
        }
        let differing = differing_symbols(old, new).into_iter();
        let moved = differing.flat_map(|symbols| spacings.slots_of(symbols, new.numerology()).iter());
        slots.extend(moved.filter(|&slot| grant.contains(slot)));
        if old.checked().cell != new.checked().cell {
            let finer = new.numerology().mu - spacings.axis.mu;
            let differs =
                |&slot: &Slot| cell_differs(old, new, Span::sized(Slot(slot.0 << finer), 1 << finer));
            slots.extend(cell_changes(window, grant, differs));
        }
    }
    slots.retain(|&slot| !window.contains(slot));
    slots.sort_unstable();
    slots.dedup();
    slots.chunk_by(|&a, &b| b == a + 1).map(|run| Span::between(run[0], run[run.len() - 1])).collect()
}

fn cell_differs(old: &Solved, new: &Solved, slots: Span<Slot>) -> bool {
    slots.iter().any(|slot| old.grid().slot(slot).states() != new.grid().slot(slot).states())
}

/// The slots that differ in the window or in the grant near it; or else the nearest run that differs.
fn cell_changes(window: Span<Slot>, grant: Span<Slot>, differs: impl Fn(&Slot) -> bool) -> Vec<Slot> {
    let near = Span::new((window.start - SEARCHED_SLOTS).max(Slot(0)), window.end + SEARCHED_SLOTS);
    let in_sight: Vec<_> = grant.shared_with(near).iter().chain(window.iter()).filter(&differs).collect();
    if !in_sight.is_empty() {
        return in_sight;
    }
    let distance = |slot: &Slot| (*slot - window.middle()).abs();
    let changed: Vec<_> = near.iter().filter(&differs).collect();
    let runs = changed.chunk_by(|&a, &b| b == a + 1);
    runs.min_by_key(|run| run.iter().map(distance).min()).unwrap_or_default().to_vec()
}
