//! The time domain windows of DM-RS bundling (TS 38.214 6.1.7). They move no occasion.

use super::breaks::{self, BreakCause, Transmission};
use super::reasons::Omission;
use super::solved::Solved;
use super::types::Occasion;
use crate::spec::time::Symbol;
use pusch_grid_scenario::settings::{Bundling, Duplex, Scheme};
use pusch_grid_scenario::{Slot, Span};

/// The slots within which the UE may bundle.
#[derive(Clone, Debug, PartialEq)]
pub struct NominalWindow {
    /// Its bundle.
    pub period: i32,
    /// Its place among the nominal windows of that bundle.
    pub number: i32,
    /// Where it lies.
    pub slots: Span<Slot>,
}

/// Symbols over which the UE keeps its power and phase.
#[derive(Clone, Debug, PartialEq)]
pub struct ActualWindow {
    /// The index of the nominal window that it lies in.
    pub nominal: usize,
    /// From its first symbol sent to its last.
    pub symbols: Span<Symbol>,
}

/// An event between two transmissions of one nominal window.
#[derive(Clone, Debug, PartialEq)]
pub struct Break {
    /// The index of that nominal window.
    pub nominal: usize,
    /// The symbols between the two; none if they touch.
    pub gap: Span<Symbol>,
    /// What it is. Of several, one that opens a new window by itself.
    pub cause: BreakCause,
    /// Whether the next transmission opens a window. If not, it is sent unbundled.
    pub restarts: bool,
}

/// The windows of every bundle, each list in bundle order and then in time order.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Windows {
    /// The nominal windows.
    pub nominal: Vec<NominalWindow>,
    /// The actual windows.
    pub actual: Vec<ActualWindow>,
    /// What ends an actual window early, or opens one after a stretch that is unbundled.
    pub breaks: Vec<Break>,
}

impl Solved {
    /// maxDurationDMRS-Bundling, as given or at its greatest.
    pub fn longest_window(&self) -> i32 {
        let greatest = if self.checked.cell.duplex == Duplex::Tdd { 16 } else { 32 };
        self.settings().pusch.bundling.as_ref().and_then(|bundling| bundling.max_slots).unwrap_or(greatest)
    }

    /// The break that ends an actual window before its nominal window ends.
    pub fn ending_break(&self, actual: usize) -> Option<&Break> {
        let window = &self.windows.actual[actual];
        let breaks = &self.windows.breaks;
        let end = (window.nominal, window.symbols.end);
        breaks
            .get(breaks.partition_point(|each| (each.nominal, each.gap.start) < end))
            .filter(|each| each.nominal == window.nominal)
    }

    /// The indices of the actual windows that an occasion is sent in: two if it hops within its slot.
    pub fn windows_of(&self, occasion: &Occasion) -> impl Iterator<Item = usize> {
        let Windows { nominal, actual, .. } = &self.windows;
        let sent = occasion.sent_symbols();
        let period = occasion.period;
        let place = move |window: &ActualWindow| (nominal[window.nominal].period, window.symbols.end);
        let first = actual.partition_point(|window| place(window) <= (period, sent.start));
        let holds = move |window: &ActualWindow| place(window).0 == period && window.symbols.overlaps(sent);
        (first..actual.len()).take_while(move |&index| holds(&actual[index]))
    }
}

pub(super) fn of(solved: &Solved) -> Windows {
    let mut windows = Windows::default();
    let Some(bundling) = &solved.settings().pusch.bundling else { return windows };
    for period in 0..solved.plan.periods() {
        let occasions: Vec<_> =
            solved.occasions.iter().filter(|occasion| occasion.period == period).collect();
        let length = bundling.window_slots.unwrap_or(solved.longest_window());
        for (number, slots) in (0..).zip(nominal_windows(&counted_slots(solved, period, &occasions), length))
        {
            windows.nominal.push(NominalWindow { period, number, slots });
            add_actual_windows(&mut windows, solved, bundling, &occasions);
        }
    }
    windows
}

/// The slots that nominal windows cover. Reading: omitted occasions count, and so do lost nominal
/// repetitions.
fn counted_slots(solved: &Solved, period: i32, occasions: &[&Occasion]) -> Vec<Slot> {
    let is_spare = |occasion: &Occasion| {
        solved.plan.candidates().is_some() && occasion.omitted == Some(Omission::NoData)
    };
    let mut symbols: Vec<_> =
        occasions.iter().filter(|occasion| !is_spare(occasion)).map(|occasion| occasion.symbols).collect();
    if solved.plan.scheme == Scheme::TypeB {
        let nominals = solved.nominals.iter().filter(|nominal| nominal.period == period);
        symbols.extend(nominals.map(|nominal| nominal.symbols));
    }
    let mut slots: Vec<_> =
        symbols.into_iter().flat_map(|symbols| solved.numerology().slots_of(symbols).iter()).collect();
    slots.sort_unstable();
    slots
}

/// Each starts at the next counted slot. The last is cut at the last one, which also gives min(capability,
/// M).
fn nominal_windows(counted: &[Slot], length: i32) -> Vec<Span<Slot>> {
    let mut windows: Vec<Span<Slot>> = Vec::new();
    let Some(&last) = counted.last() else { return windows };
    for &slot in counted {
        if windows.last().is_none_or(|window| !window.contains(slot)) {
            windows.push(Span::new(slot, (slot + length).min(last + 1)));
        }
    }
    windows
}

/// Adds the actual windows of the nominal window that was added last.
fn add_actual_windows(windows: &mut Windows, solved: &Solved, bundling: &Bundling, occasions: &[&Occasion]) {
    let nominal = windows.nominal.len() - 1;
    let within = solved.numerology().symbols_of(windows.nominal[nominal].slots);
    let occasions: Vec<_> =
        occasions.iter().copied().filter(|occasion| occasion.symbols.overlaps(within)).collect();
    let mut before: Option<Transmission> = None;
    let mut is_bundled = true;
    for next in occasions.iter().flat_map(|occasion| Transmission::all_of(solved, occasion, within)) {
        let mut opens = before.is_none();
        if let Some(before) = before
            && let Some(cause) = breaks::between(solved, bundling, &occasions, before, next)
        {
            // Only an event that a DCI triggers needs pusch-WindowRestart.
            opens = bundling.restart || !cause.is_triggered_by_dci();
            is_bundled = opens;
            let gap = Span::new(before.symbols.end, next.symbols.start);
            windows.breaks.push(Break { nominal, gap, cause, restarts: opens });
        }
        if opens {
            windows.actual.push(ActualWindow { nominal, symbols: next.symbols });
        } else if let Some(window) = windows.actual.last_mut().filter(|_| is_bundled) {
            window.symbols.end = window.symbols.end.max(next.symbols.end);
        }
        before = Some(next);
    }
}
