//! Explains the windows of DM-RS bundling.

use super::explanation::Explanation;
use super::{omission, reading, words};
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::{Break, BreakCause, Occasion, Omission, Solved};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{EventKind, Scheme};
use pusch_grid_scenario::spell::join;

/// How a break is named.
pub struct BreakTerm {
    /// Its `cause` in a result.
    pub code: &'static str,
    /// A word for a figure.
    pub label: &'static str,
    /// Its name inside a sentence.
    pub phrase: &'static str,
}

/// The words for what breaks a window.
pub fn break_term(cause: BreakCause) -> BreakTerm {
    let (code, label, phrase) = match cause {
        BreakCause::Downlink => ("downlink", "downlink", "downlink, an SSB or CORESET#0"),
        BreakCause::TypeChange => ("symbol-type", "type", "a change of symbol type"),
        BreakCause::Hop => ("hop", "hop", "a frequency hop"),
        BreakCause::SrsSet => ("srs-set", "SRS set", "a change of SRS resource set"),
        BreakCause::Omission => ("omission", "omitted", "an omitted repetition"),
        BreakCause::Gap => ("gap", "gap", "a gap between transmissions"),
        BreakCause::Pucch => ("pucch", "PUCCH", "a PUCCH"),
        BreakCause::ByHand => ("drawn", "drawn", "the drawing"),
        BreakCause::Event { kind, .. } => {
            (omission::event_code(kind), words::event(kind).letter, words::event(kind).phrase)
        }
    };
    BreakTerm { code, label, phrase }
}

pub(super) fn nominal(solved: &Solved, index: usize) -> Explanation {
    let window = &solved.windows().nominal[index];
    let mut out = Explanation::titled(format!(
        "Nominal window {}{}",
        window.number,
        words::of_period(solved, window.period)
    ));
    let plural = if window.slots.len() == 1 { "" } else { "s" };
    out.say(&format!("The UE may bundle DM-RS within slot{plural} {}.", words::range(window.slots)));
    let configured = solved.settings().pusch.bundling.as_ref().and_then(|bundling| bundling.window_slots);
    let source = if configured.is_some() { "as configured" } else { "the longest that the UE can keep" };
    let length = configured.unwrap_or(solved.longest_window());
    out.say(&format!(
        "A nominal window lasts {length} slots, {source}, or ends sooner with the last repetition."
    ));
    let actual = solved.windows().actual.iter().filter(|actual| actual.nominal == index).count();
    out.say(&format!("This one holds {}.", words::count(actual as i32, "actual window")));
    out.cite(clause::BUNDLING);
    if solved.plan().scheme == Scheme::TypeB
        || solved.plan().periods() > 1
        || !solved.occasions().iter().all(Occasion::is_sent)
    {
        out.rely_on(reading::WINDOW_PLACES);
    }
    out
}

pub(super) fn actual(solved: &Solved, index: usize) -> Explanation {
    let window = &solved.windows().actual[index];
    let mut out = Explanation::titled(format!("Actual window {index}"));
    out.say(&format!(
        "The UE keeps its power and phase {}, so the gNB can combine the DM-RS there.",
        words::on_symbols(window.symbols, solved.numerology())
    ));
    out.say(&why_window_ends(solved, index));
    if let Some(ending) = solved.ending_break(index) {
        rely_on_readings(&mut out, solved, ending);
    }
    if has_bare_gap(solved, window.symbols) {
        out.rely_on(reading::ONLY_A_GAP);
    }
    out.cite(clause::BUNDLING);
    out
}

/// Why an actual window ends where it does, and what follows it.
pub fn why_window_ends(solved: &Solved, actual: usize) -> String {
    let Some(ending) = solved.ending_break(actual) else {
        return "The window ends with the last symbol sent in its nominal window.".to_owned();
    };
    let cause = words::capitalised(break_term(ending.cause).phrase);
    let next = match (ending.cause.is_triggered_by_dci(), ending.restarts) {
        (false, _) => "The next transmission opens a new window",
        (true, true) => "A DCI has caused that, so a new window opens only because restart is on",
        (true, false) => "A DCI has caused that and restart is off, so what follows is sent unbundled",
    };
    format!("{cause} ends the window. {next}.")
}

fn rely_on_readings(out: &mut Explanation, solved: &Solved, ending: &Break) {
    let has_omitted = solved.occasions_starting_in(ending.gap).next().is_some();
    match ending.cause {
        BreakCause::Downlink => out.rely_on(reading::DOWNLINK_BREAKS),
        BreakCause::Event { .. } | BreakCause::Pucch => out.rely_on(reading::DCI_EVENTS),
        BreakCause::Gap if has_bare_gap(solved, ending.gap) => out.rely_on(reading::ONLY_A_GAP),
        BreakCause::Hop | BreakCause::SrsSet if has_omitted => out.rely_on(reading::HOP_OUTLASTS_EVENT),
        _ => {}
    }
}

/// Whether some symbols hold an occasion whose omission counts only as a gap.
fn has_bare_gap(solved: &Solved, symbols: Span<Symbol>) -> bool {
    solved.occasions_starting_in(symbols).any(|(_, occasion)| match occasion.omitted {
        Some(Omission::Event(index)) => solved.settings().events[index].kind == EventKind::Daps,
        omitted => omitted == Some(Omission::SingleSymbol),
    })
}

/// The window that an occasion is sent in.
pub(super) fn occasion(out: &mut Explanation, solved: &Solved, occasion: &Occasion) {
    if solved.settings().pusch.bundling.is_none() {
        return;
    }
    out.cite(clause::BUNDLING);
    let windows: Vec<_> = solved.windows_of(occasion).collect();
    let Some(&last) = windows.last() else {
        out.say("The DM-RS here is not bundled: a DCI has broken the window before it, and restart is off.");
        return out.rely_on(reading::DCI_EVENTS);
    };
    let plural = if windows.len() == 1 { "" } else { "s" };
    out.say(&format!("The DM-RS here is bundled in actual window{plural} {}.", join(&windows, "and")));
    if let Some(ending) =
        solved.ending_break(last).filter(|ending| ending.gap.start == occasion.sent_symbols().end)
    {
        out.say(&why_window_ends(solved, last));
        rely_on_readings(out, solved, ending);
    }
}
