//! The groups for the grant, the events that meet it, and the rule switches.

use super::Kind::{Choice, Custom, Flag, List, Number, Numbers, Optional, OptionalChoice};
use super::field::field;
use super::{Field, Form, Group, special, those};
use pusch_grid::explain::words;
use pusch_grid::limits;
use pusch_grid::scenario::{Codepoint, GrantKind, PuschPerSlot, RbgSize, RepK, RvSequence};

const KIND_LABELS: [&str; 5] = ["Dynamic", "Configured", "Msg3 by RAR", "Msg3 by TC-RNTI", "MsgA"];

pub const INSTANT: &[Field] =
    &[field("slot", "Slot", "", Number("")), field("symbol", "Symbol", "", Number("0"))];

/// The grant's first symbol as an instant.
pub fn grant_start(form: &Form) -> String {
    let first = form.state.solved().plan.first;
    format!(r#"{{"slot":{},"symbol":{}}}"#, first.slot, first.start)
}

const DCI: &[Field] = &[
    field("k2", "K2, slots", "k2", Number("from the table")),
    field("start", "First symbol", "", Number("0")),
    field("length", "Symbols", "duration", Number("2")),
];

const MSG3: &[Field] = &[
    field("codepoint", "Codepoint", "MCS field, 2 MSBs", Choice(Codepoint::NAMES, Codepoint::NAMES)),
    field("repetitionsList", "", "", Custom(special::msg3_list)),
];

pub const GRANT: Group = Group {
    id: "grant",
    title: "Grant",
    summary: |solved| {
        let plan = &solved.plan;
        let kind = match (plan.kind, plan.configured) {
            (_, Some(configured)) => format!("configured, Type {}", if configured.is_type_1 { 1 } else { 2 }),
            (GrantKind::Dynamic, _) => "dynamic".to_owned(),
            (kind, _) => KIND_LABELS[kind as usize].to_owned(),
        };
        those([
            (true, &kind),
            (plan.periods() > 1, &words::count(plan.periods(), "period")),
            (plan.counting == pusch_grid::check::Counting::Available, "available slots"),
        ])
    },
    fields: &[
        field("grant.kind", "Scheduled by", "", Choice(GrantKind::NAMES, &KIND_LABELS)),
        field("grant.type", "Configured grant type", "rrc-ConfiguredUplinkGrant", Numbers(&[1], "2")),
        field("grant.repKRV", "RV sequence", "repK-RV", OptionalChoice(RvSequence::NAMES, "none: all 0")),
        field("grant.repK", "K from the grant", "repK", Numbers(RepK::ALL, "K as above")),
        field(
            "pusch.aggregationFactor",
            "K from the configuration",
            "pusch-AggregationFactor",
            Numbers(&[2, 4, 8], "K as above"),
        ),
        field("grant.periodSymbols", "Period, symbols", "periodicity", Number("one bundle")),
        field("grant.periods", "Periods to draw", "", Number("1")),
        field("grant.nrofSlots", "Candidate slots", "cg-nrofSlots", Number("none")),
        field("grant.nrofPuschInSlot", "Candidates in a slot", "cg-nrofPUSCH-InSlot", Number("none")),
        field("pusch.availableSlotCounting", "Count available slots", "availableSlotCounting", Flag(false)),
        field(
            "grant.startingFromRV0",
            "A block may start after the first occasion",
            "startingFromRV0",
            Flag(true),
        ),
        field("grant.retransmissionTimer", "The UE chooses the RVs", "cg-RetransmissionTimer", Flag(false)),
        field(
            "grant.dataArrival",
            "Data arrives at a given time; drag it in the figure",
            "",
            Optional(grant_start, INSTANT),
        ),
        field(
            "grant.msg3",
            "K from the MCS codepoint",
            "",
            Optional(|_| r#"{"codepoint":"11"}"#.to_owned(), MSG3),
        ),
        field("grant.dci", "Draw the DCI or RAR", "", Optional(|_| "{}".to_owned(), DCI)),
        field(
            "ue.maxPuschPerSlot",
            "UE limit in a slot",
            "maxNumberPUSCH-Tx",
            Numbers(PuschPerSlot::ALL, "not checked"),
        ),
        field(
            "ue.processingCapability",
            "UE processing capability",
            "for N2 after the DCI",
            Numbers(&[2], "1"),
        ),
    ],
};

const EVENT: &[Field] = &[
    field("kind", "", "", Custom(special::event_kind)),
    field("slot", "Slot", "", Number("")),
    field("start", "First symbol", "", Number("0")),
    field("length", "Symbols", "", Number("1")),
];

fn first_event(form: &Form, _: usize) -> String {
    let first = form.state.solved().plan.first;
    format!(r#"{{"kind":"priority","slot":{},"start":{},"length":2}}"#, first.slot, first.start)
}

pub const EVENTS: Group = Group {
    id: "events",
    title: "Later omissions",
    summary: |solved| {
        those([(
            !solved.settings().events.is_empty(),
            &words::count(solved.settings().events.len() as i32, "event"),
        )])
    },
    fields: &[
        field("", "", "", Custom(special::event_tools)),
        field("events", "Events", "", List(first_event, limits::MARKS, EVENT)),
    ],
};

pub const RULES: Group = Group {
    id: "rules",
    title: "Rule switches",
    summary: |solved| match solved.settings().rules.departures().len() {
        0 => vec!["Release 18".to_owned()],
        count => vec![format!("{count} off the baseline")],
    },
    fields: &[
        field("rules.keepSingleSymbol", "Send single-symbol repetitions", "", Flag(false)),
        field("rules.rvPerNominal", "Step the RV once for each nominal", "", Flag(false)),
        field("rules.rvSkipsOmitted", "Omitted repetitions take no RV step", "", Flag(false)),
        field("rules.postpone", "Postpone lost repetitions", "", Flag(false)),
        field("rules.maxActualPerSlot", "Most actual repetitions in a slot", "", Number("no limit")),
        field(
            "rules.hopInRbgs",
            "Hop in groups of",
            "resource blocks",
            Numbers(RbgSize::ALL, "single blocks"),
        ),
        field("rules.switchingGapParameter", "There is a switching-gap parameter", "", Flag(true)),
        field("rules.qPrimeFromNominal", "Q′ comes from the nominal length", "", Flag(true)),
        field(
            "rules.uciOnFirstInTime",
            "UCI goes on the first repetition that meets the timeline",
            "",
            Flag(false),
        ),
        field(
            "rules.no0303StartInLastNominal",
            "0303 may not start in the last nominal when K ≥ 8",
            "",
            Flag(false),
        ),
        field("rules.halfDuplexGuard", "The half-duplex guard counts", "off: v17.1.0", Flag(true)),
        field(
            "rules.ncdSsbInSlotCounting",
            "Slot counting skips non-cell-defining SSBs",
            "off: v17.1.0",
            Flag(true),
        ),
        field(
            "rules.guardOmitsDynamic",
            "The guard omits consecutive occasions of a dynamic grant",
            "",
            Flag(false),
        ),
        field("rules.dapsOmission", "DAPS handover omits repetitions", "off: v17.1.0", Flag(true)),
        field(
            "rules.additionalPciSsb",
            "Additional-PCI SSBs are invalid symbols",
            "off: v17.1.0",
            Flag(true),
        ),
    ],
};
