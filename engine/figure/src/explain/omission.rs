//! Why an occasion is omitted or cut short. The code, the table's words and the sentence come from one match.

use super::explanation::Explanation;
use super::symbol::cite_causes;
use super::{marks, reading, sbfd, words};
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::{Cut, GroupCause, Occasion, Omission, Solved};
use pusch_grid_rules::symbols::{Cause, Causes};
use pusch_grid_scenario::settings::{Duplex, EventKind, GrantKind};

/// One reason for an omission, at each length in which it is told.
pub(super) struct Wording {
    /// The `reason` in a result.
    pub code: &'static str,
    /// A few words for a table row.
    pub brief: String,
    /// The sentence of the explanation.
    pub sentence: String,
}

impl Wording {
    fn new(code: &'static str, brief: impl Into<String>, sentence: impl Into<String>) -> Self {
        Self { code, brief: brief.into(), sentence: sentence.into() }
    }
}

pub(super) fn wording(solved: &Solved, omission: Omission) -> Wording {
    let noun = words::noun(solved);
    match omission {
        Omission::SingleSymbol => Wording::new(
            "single-symbol",
            "a single symbol",
            "A single symbol has hardly any room for both DM-RS and data, so it is sent only when L = 1.",
        ),
        Omission::BelowMinimum => {
            let least = solved.shortest_actual();
            let sentence = format!("Under the rule switch, a repetition needs {least} symbols to be sent.");
            Wording::new("too-short", format!("shorter than {least} symbols"), sentence)
        }
        Omission::ByHand => Wording::new("drawn", "drawn so by hand", "The drawing marks it as omitted."),
        Omission::Blocked(causes) => {
            let named = words::causes(causes);
            let sentence = format!("The allocation overlaps {named}, so the whole {noun} is omitted.");
            Wording::new(code_of_causes(causes), format!("overlaps {named}"), sentence)
        }
        Omission::AfterIdle => Wording::new(
            "idle-period",
            "follows the idle period",
            "In the gNB's channel occupancy, what is left of a nominal repetition after the idle period \
             is dropped.",
        ),
        Omission::SymbolType(mismatch) => {
            Wording::new(mismatch.name(), mismatch.label(), sbfd::why_mismatch(solved, mismatch))
        }
        Omission::TooShort => Wording::new(
            "slot-end",
            "fewer than L symbols left in the slot",
            "Fewer than L symbols are left in its slot.",
        ),
        Omission::PeriodEnd => Wording::new(
            "period-end",
            "ends after the period",
            format!("The period ends before this {noun} does, and a bundle ends with its period."),
        ),
        Omission::Event(index) => of_event(solved, solved.settings().events[index].kind),
        Omission::RepeatedPucch => Wording::new(
            "repeated-pucch",
            "overlaps a repeated PUCCH",
            format!("A repeated PUCCH overlaps the {noun}, and takes priority over it."),
        ),
        Omission::SplitCsi => Wording::new(
            "split-csi",
            "a CSI report cannot be split",
            "A semi-persistent CSI report is sent only on a whole nominal repetition.",
        ),
        Omission::WithGroup(cause) => {
            let culprit = culprit_of_group(solved, cause);
            let sentence =
                format!("Another occasion of the group overlaps {culprit}, so the whole group is omitted.");
            Wording::new("occ-group", "with the rest of its cover code group", sentence)
        }
        Omission::SlotLimit => Wording::new(
            "slot-limit",
            "past the limit for the slot",
            "The slot already holds as many repetitions as the rule switch allows.",
        ),
        Omission::NoData => Wording::new(
            "no-data",
            "no block to send",
            format!("The {noun} could be sent, but no transport block is under way here."),
        ),
    }
}

fn code_of_causes(causes: Causes) -> &'static str {
    let codes = [
        (Causes::DOWNLINK, "downlink"),
        (Causes::OWN_SSBS, "ssb"),
        (Causes::GUARDS, "guard"),
        (Causes::OCCUPANCY, "idle-period"),
        (Causes::of(&[Cause::MeasurementGap]), "measurement-gap"),
    ];
    codes.into_iter().find(|&(kind, _)| causes.meets(kind)).map_or("other-cell", |(_, code)| code)
}

pub(super) fn event_code(kind: EventKind) -> &'static str {
    match kind {
        EventKind::DynamicDownlink => "dynamic-downlink",
        EventKind::CellDrx => "cell-drx",
        EventKind::HalfDuplex => "half-duplex",
        EventKind::SameHarqGrant => "same-harq-grant",
        EventKind::DfiAck => "dfi-ack",
        one_word => one_word.name(),
    }
}

fn of_event(solved: &Solved, kind: EventKind) -> Wording {
    let phrase = words::event(kind).phrase;
    let effect = match kind {
        EventKind::SameHarqGrant => "ends the bundle early".to_owned(),
        EventKind::DfiAck => format!(
            "ends the bundle early. It stops what starts N2 = {} symbols or more after it",
            words::n2(solved)
        ),
        _ => format!("removes the whole {}; nothing is split again", words::noun(solved)),
    };
    Wording::new(event_code(kind), phrase, format!("{} {effect}.", words::capitalised(phrase)))
}

fn culprit_of_group(solved: &Solved, cause: GroupCause) -> String {
    match cause {
        GroupCause::Event(index) => words::event(solved.settings().events[index].kind).phrase.to_owned(),
        GroupCause::HalfDuplex(causes) => words::causes(causes),
        GroupCause::RepeatedPucch => "a repeated PUCCH".to_owned(),
    }
}

/// The `reason` of an omitted occasion in a result.
pub fn reason_code(solved: &Solved, omission: Omission) -> &'static str {
    wording(solved, omission).code
}

/// Why an occasion is omitted, unused or cut short; none if all of it is sent.
pub fn why_omitted(solved: &Solved, occasion: &Occasion) -> Option<String> {
    if let Some(omission) = occasion.omitted {
        return Some(wording(solved, omission).sentence);
    }
    let Cut { event, from } = occasion.cut?;
    Some(format!(
        "{} stops the {} at symbol {}.",
        words::capitalised(words::event(solved.settings().events[event].kind).phrase),
        words::noun(solved),
        solved.numerology().index_of(from)
    ))
}

pub(super) fn explain(out: &mut Explanation, solved: &Solved, occasion: &Occasion) {
    let Some(sentence) = why_omitted(solved, occasion) else { return };
    if occasion.drawn.is_some() && occasion.omitted != Some(Omission::ByHand) {
        out.say("The drawing follows the rule here.");
    }
    out.say(&sentence);
    if let Some(cut) = occasion.cut {
        out.cite(clause::of_event(solved.settings().events[cut.event].kind));
    }
    if let Some(omission) = occasion.omitted {
        cite(out, solved, omission);
    }
    if occasion.omitted == Some(Omission::SingleSymbol) && solved.settings().rules.join_orphan {
        out.say("This one touches no longer repetition in its slot that it could join.");
    }
}

/// The clauses and readings behind an omission.
fn cite(out: &mut Explanation, solved: &Solved, omission: Omission) {
    match omission {
        Omission::Blocked(causes) => cite_blocking(out, solved, causes),
        Omission::AfterIdle => out.cite(clause::AFTER_IDLE),
        Omission::SymbolType(mismatch) => sbfd::cite_mismatch(out, solved, mismatch),
        Omission::TooShort => {
            out.cite(clause::CONFIGURED_GRANT);
            out.rely_on(reading::LATE_START);
        }
        Omission::PeriodEnd => {
            out.cite(clause::CONFIGURED_GRANT);
            out.rely_on(reading::PERIOD_END);
        }
        Omission::Event(index) | Omission::WithGroup(GroupCause::Event(index)) => {
            marks::cite_event(out, solved.settings().events[index].kind);
        }
        Omission::RepeatedPucch => out.cite(clause::PUCCH_REPETITION),
        Omission::WithGroup(GroupCause::HalfDuplex(_)) => out.cite(clause::HALF_DUPLEX),
        Omission::WithGroup(GroupCause::RepeatedPucch) => out.cite(clause::UCI),
        Omission::SlotLimit => out.rely_on(reading::SLOT_LIMIT),
        Omission::NoData => out.cite(clause::CONFIGURED_GRANT),
        Omission::SingleSymbol | Omission::BelowMinimum | Omission::ByHand | Omission::SplitCsi => {}
    }
}

fn cite_blocking(out: &mut Explanation, solved: &Solved, causes: Causes) {
    let must_receive = causes.without(Causes::OCCUPANCY).without(Causes::of(&[Cause::MeasurementGap])).any();
    if must_receive && solved.checked().cell.duplex == Duplex::Tdd {
        out.cite(clause::SLOT_CONFIGURATION);
    } else if must_receive {
        out.cite(clause::HALF_DUPLEX);
        if solved.plan().kind == GrantKind::MsgA {
            out.rely_on(reading::MSGA_YIELDS);
        }
    }
    cite_causes(out, solved, causes);
}
