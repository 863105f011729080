//! Explains the windows of DM-RS bundling.

use super::explanation::Explanation;
use super::{brief, reading, words};
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::{Break, BreakCause, Occasion, Solved};
use pusch_grid_scenario::settings::Scheme;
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
        BreakCause::Downlink => ("downlink", "downlink", "downlink or an SSB"),
        BreakCause::TypeChange => ("symbol-type", "type", "a change of symbol type"),
        BreakCause::Hop => ("hop", "hop", "a frequency hop"),
        BreakCause::SrsSet => ("srs-set", "SRS set", "a change of SRS resource set"),
        BreakCause::Omission => ("omission", "omitted", "an omitted repetition"),
        BreakCause::Gap => ("gap", "gap", "a gap between transmissions"),
        BreakCause::Pucch => ("pucch", "PUCCH", "the PUCCH"),
        BreakCause::Event(kind) => {
            (brief::event_code(kind), words::event(kind).letter, words::event(kind).phrase)
        }
    };
    BreakTerm { code, label, phrase }
}

/// The break that ends an actual window before its nominal window ends.
pub fn ending_break(solved: &Solved, actual: usize) -> Option<&Break> {
    let window = &solved.windows.actual[actual];
    let breaks = &solved.windows.breaks;
    let end = (window.nominal, window.symbols.end);
    breaks
        .get(breaks.partition_point(|each| (each.nominal, each.gap.start) < end))
        .filter(|each| each.nominal == window.nominal)
}

pub(super) fn nominal(solved: &Solved, index: usize) -> Explanation {
    let window = &solved.windows.nominal[index];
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
    let actual = solved.windows.actual.iter().filter(|actual| actual.nominal == index).count();
    out.say(&format!("This one holds {}.", words::count(actual as i32, "actual window")));
    out.cite(clause::BUNDLING);
    if solved.plan.scheme == Scheme::TypeB
        || solved.plan.periods() > 1
        || !solved.occasions.iter().all(Occasion::is_sent)
    {
        out.rely_on(reading::WINDOW_PLACES);
    }
    out
}

pub(super) fn actual(solved: &Solved, index: usize) -> Explanation {
    let window = &solved.windows.actual[index];
    let mut out = Explanation::titled(format!("Actual window {index}"));
    out.say(&format!(
        "The UE keeps its power and phase {}, so the gNB can combine the DM-RS there.",
        words::on_symbols(window.symbols, solved.numerology())
    ));
    match ending_break(solved, index) {
        Some(ending) => ends(&mut out, ending),
        None => out.say("The window ends with the last symbol sent in its nominal window."),
    }
    out.cite(clause::BUNDLING);
    out
}

fn ends(out: &mut Explanation, ending: &Break) {
    let cause = words::capitalised(break_term(ending.cause).phrase);
    let next = match (ending.cause.is_triggered_by_dci(), ending.restarts) {
        (false, _) => "The next transmission opens a new window by itself",
        (true, true) => "A DCI has caused that, so a new window opens only because restart is on",
        (true, false) => "A DCI has caused that and restart is off, so what follows is sent unbundled",
    };
    out.say(&format!("{cause} ends the window. {next}."));
    out.rely_on(if ending.cause.is_triggered_by_dci() { reading::DCI_EVENTS } else { reading::RESTART });
    if ending.cause == BreakCause::Downlink {
        out.rely_on(reading::DOWNLINK_BREAKS);
    }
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
        ending_break(solved, last).filter(|ending| ending.gap.start == occasion.sent_symbols().end)
    {
        ends(out, ending);
    }
}
