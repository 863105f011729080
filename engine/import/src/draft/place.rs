//! Puts a PUSCH whose slot the file cannot tell on the first uplink opportunity.

use crate::report::Choice;
use pusch_grid_rules::check::{Checked, CheckedCell};
use pusch_grid_rules::spec::tdd::Direction;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::symbols::{Cause, Causes, Grid};
use pusch_grid_scenario::settings::{Duplex, Scheme};
use pusch_grid_scenario::{Result, Slot, Span, path};

/// How well some symbols suit a PUSCH; the first is the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Uplink,
    Usable,
    Blocked,
}

fn fit(grid: &Grid, symbols: Span<Symbol>, blocking: Causes) -> Fit {
    let is_uplink =
        |symbol| grid.cell.duplex != Duplex::Tdd || grid.symbol(symbol).direction == Direction::Uplink;
    if grid.causes(symbols).meets(blocking) {
        Fit::Blocked
    } else if symbols.iter().all(is_uplink) {
        Fit::Uplink
    } else {
        Fit::Usable
    }
}

/// Moves `symbols` on, `step` at a time, and gives the start at which they fit best. Among equals it prefers
/// one that `can_be_scheduled`, and then the earliest. Slot formats repeat within 20 ms, so the search ends
/// there.
fn first_best(
    grid: &Grid,
    step: i32,
    symbols: Span<Symbol>,
    blocking: Causes,
    can_be_scheduled: impl Fn(Symbol) -> bool,
) -> (Fit, Symbol) {
    let numerology = grid.cell.numerology;
    let mut best = (Fit::Blocked, true, symbols.start);
    for shift in (0..20 * numerology.slots_per_ms() * numerology.symbols_per_slot()).step_by(step as usize) {
        let start = symbols.start + shift;
        best = best.min((
            fit(grid, Span::sized(start, symbols.len()), blocking),
            !can_be_scheduled(start),
            start,
        ));
        if matches!(best, (Fit::Uplink, false, _)) {
            break;
        }
    }
    (best.0, best.2)
}

/// What stops a PUSCH of this scheme. In full-duplex paired spectrum an SSB does not.
fn blocking(cell: &CheckedCell, scheme: Scheme) -> Causes {
    let all = if scheme == Scheme::TypeB {
        Causes::ALL
    } else {
        Causes::of(&[Cause::MeasurementGap])
            .with(Causes::DOWNLINK)
            .with(Causes::OWN_SSBS)
            .with(Causes::GUARDS)
    };
    if cell.duplex.is_full_duplex() { all.without(Causes::OWN_SSBS) } else { all }
}

/// The slots from the DCI to the PUSCH, if the DCI is drawn.
fn lead(checked: &Checked) -> i32 {
    checked.plan.scheduling.map_or(0, |dci| dci.slots_ahead(checked.cell.numerology))
}

/// Picks the slot of a row.
pub fn row(checked: &Checked, grid: &Grid, choice: &mut Choice) {
    let first = checked.plan.first;
    let scheme = checked.plan.scheme;
    // Type B works its way around invalid symbols, so only its start must be free.
    let length = if scheme == Scheme::TypeB { first.length.min(2) } else { first.length };
    let numerology = grid.cell.numerology;
    // A DCI that is drawn must lie neither before slot 0 nor in the uplink.
    let lead = lead(checked);
    let can_be_scheduled = |start| {
        let Some(dci) = checked.plan.scheduling else { return true };
        let symbol = numerology.symbol(numerology.slot_of(start) + -lead, dci.start);
        grid.cell.duplex != Duplex::Tdd || grid.symbol(symbol).direction != Direction::Uplink
    };
    let symbols = Span::sized(numerology.symbol(Slot(lead), first.start), length);
    let (fit, start) = first_best(
        grid,
        numerology.symbols_per_slot(),
        symbols,
        blocking(&grid.cell, scheme),
        can_be_scheduled,
    );
    let reason = match fit {
        Fit::Blocked => "the gNB picks the slot, and none suits this row",
        _ => "the gNB picks the slot; this is the first that suits the row",
    };
    choice.assume(path!("pusch.slot"), numerology.slot_of(start), reason);
}

/// A Type B grant that starts on the first uplink symbol, and is split at a slot boundary.
pub fn example(grid: &Grid, choice: &mut Choice) -> Result<()> {
    const REPETITIONS: i32 = 4;
    let numerology = grid.cell.numerology;
    // The shortest PUSCH stands in until the real one is known.
    choice.scenario.set(path!("pusch.slot"), 0);
    choice.scenario.set(path!("pusch.S"), 0);
    choice.scenario.set(path!("pusch.L"), 2);
    let earliest = numerology.symbols_of(Span::one(Slot(lead(&choice.check()?)))).start;
    let (_, first) =
        first_best(grid, 1, Span::sized(earliest, 2), blocking(&grid.cell, Scheme::TypeB), |_| true);
    let slot = numerology.slot_of(first);
    let start = numerology.index_of(first);
    // Both pieces of the split repetition are then long enough to be sent.
    let to_boundary = numerology.room_from(start);
    let is_split = |length: &i32| (2..length - 1).contains(&(to_boundary % length));
    let length = [6, 5, 4, 8, 7].into_iter().find(is_split).unwrap_or(6);
    choice.scenario.set(path!("pusch.slot"), slot);
    choice.scenario.set(path!("pusch.S"), start);
    choice.scenario.set(path!("pusch.L"), length);
    choice.scenario.set(path!("pusch.K"), REPETITIONS);
    choice.assumed.push(format!(
        "the PUSCH is an example, since the keys that were read give no grant with repetition: Type B with \
         S {start}, L {length} and K {REPETITIONS}, on the first uplink opportunity, in slot {slot}"
    ));
    Ok(())
}
