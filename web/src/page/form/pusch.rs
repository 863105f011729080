//! The groups for the allocation and what it carries.

use super::Kind::{Choice, Custom, Decimals, Flag, List, Number, Numbers, Optional, OptionalChoice};
use super::field::field;
use super::grant::{INSTANT, grant_start};
use super::{Field, Form, Group, special, those};
use pusch_grid::edit::usual_transport;
use pusch_grid::scenario::{
    BetaOffset, CsiReport, HoppingInterval, MappingType, McsTable, Scaling, SrsIndicator, SrsMapping,
};
use pusch_grid::spec::allocation::sliv;

const SLIV: Field = field("sliv", "SLIV", "startSymbolAndLength", Number(""));
const MAPPING: Field =
    field("mappingType", "Mapping type", "mappingType", OptionalChoice(MappingType::NAMES, "by S and L"));

/// A whole slot, as a new entry of a list.
fn whole_slot(form: &Form) -> String {
    format!(r#"{{"sliv":{}}}"#, sliv(0, form.state.solved().numerology().symbols_per_slot()))
}

const MULTI_PUSCH: &[Field] = &[
    SLIV,
    MAPPING,
    field("slotOffset", "Slots after the first", "extendedK2", Number("the next")),
    field("rv", "RV", "", Numbers(&[2], "0")),
];

pub const ALLOCATION: Group = Group {
    id: "allocation",
    title: "Allocation",
    summary: |solved| match (special::own_sliv(solved), solved.plan.multi_pusch.len()) {
        (_, count @ 1..) => vec![format!("{count} PUSCHs")],
        (Some(sliv), _) => vec![format!("SLIV {sliv}")],
        (None, _) => vec!["crosses the slot".to_owned()],
    },
    fields: &[
        field("pusch.sliv", "", "", Custom(special::sliv)),
        field("pusch.row", "", "", Custom(special::table_row)),
        field(
            "pusch.mappingType",
            "Mapping type",
            "mappingType",
            OptionalChoice(MappingType::NAMES, "by S and L"),
        ),
        field(
            "pusch.allocationList",
            "The cell's own rows",
            "pusch-TimeDomainAllocationList",
            List(|form, _| whole_slot(form), 64, &[SLIV, MAPPING, field("k2", "K2", "k2", Number("j"))]),
        ),
        field(
            "pusch.multiPusch",
            "Multi-PUSCH row",
            "pusch-TimeDomainAllocationListForMultiPUSCH",
            Optional(
                |form| format!("[{0},{0}]", whole_slot(form)),
                &[field("", "PUSCHs", "", List(|form, _| whole_slot(form), 8, MULTI_PUSCH))],
            ),
        ),
    ],
};

const CSI: &[Field] = &[
    field(
        "report",
        "Report",
        "",
        Choice(CsiReport::NAMES, &["Aperiodic", "Semi-persistent, first", "Semi-persistent, later"]),
    ),
    field("transportBlock", "With a transport block", "UL-SCH indicator", Flag(true)),
    field("bothSets", "One copy for each SRS resource set", "ap-CSI-MultiplexingMode", Flag(false)),
];

const PUCCH: &[Field] = &[
    field("slot", "Slot", "", Number("")),
    field("start", "First symbol", "startingSymbolIndex", Number("")),
    field("length", "Symbols", "nrofSymbols", Number("")),
    field("slots", "Repeated over slots", "nrofSlots", Numbers(&[2, 4, 8], "1")),
    field("bits", "HARQ-ACK bits", "", Number("2")),
    field("betaOffset", "Beta offset", "betaOffsetACK-Index", Decimals(BetaOffset::ALL, "20 (default)")),
    field("scaling", "Scaling α", "scaling", Decimals(Scaling::ALL, "1 (default)")),
    field("ready", "The timeline is met only from a given time", "", Optional(grant_start, INSTANT)),
];

fn first_pucch(form: &Form) -> String {
    let (solved, first) = (form.state.solved(), form.state.solved().plan.first);
    let start = solved
        .occasions
        .iter()
        .find(|occasion| occasion.is_sent())
        .map_or(solved.bundle_start(0), |occasion| occasion.symbols.start);
    let (slot, index) = (solved.numerology().slot_of(start), solved.numerology().index_of(start));
    format!(
        r#"{{"slot":{slot},"start":{index},"length":{}}}"#,
        first.length.min(2).min(solved.numerology().symbols_per_slot() - index)
    )
}

pub const CONTROL: Group = Group {
    id: "control",
    title: "CSI and UCI",
    summary: |solved| {
        those([(solved.settings().pusch.csi.is_some(), "CSI"), (solved.settings().pucch.is_some(), "PUCCH")])
    },
    fields: &[
        field("pusch.csi", "A CSI report", "CSI request", Optional(|_| "{}".to_owned(), CSI)),
        field("pucch", "A PUCCH with HARQ-ACK", "PUCCH-Resource", Optional(first_pucch, PUCCH)),
        field("", "", "", Custom(special::pucch_tool)),
    ],
};

const SRS_SETS: &[Field] = &[
    field(
        "indicator",
        "Starts with",
        "SRS resource set indicator",
        Choice(SrsIndicator::NAMES, &["Set 1 (10)", "Set 2 (11)"]),
    ),
    field(
        "mapping",
        "Order",
        "mappingPattern",
        Choice(SrsMapping::NAMES, &["Cyclic, 1212", "Sequential, 1122"]),
    ),
    field("rvOffset", "RV offset", "sequenceOffsetForRV", Numbers(&[1, 2, 3], "0")),
];

const HOPPING: &[Field] = &[
    field("mode", "", "", Custom(special::hopping_mode)),
    field("bwpSize", "BWP size, PRBs", "locationAndBandwidth", Number("")),
    field("rbStart", "First PRB", "", Number("0")),
    field("rbCount", "PRBs", "", Number("")),
    field("rbOffset", "Offset, PRBs", "frequencyHoppingOffset", Number("")),
    field(
        "interval",
        "DM-RS bundling, slots",
        "pusch-FrequencyHoppingInterval",
        Numbers(HoppingInterval::ALL, "no bundling"),
    ),
];

fn first_hopping(form: &Form) -> String {
    let mode = special::hopping_modes(form).first().map_or("", |(mode, _)| mode.name());
    let count = form.state.solved().plan.link.map_or(10, |link| link.prbs);
    let size = (count * 2).clamp(52, 275);
    format!(r#"{{"mode":"{mode}","bwpSize":{size},"rbStart":0,"rbCount":{count},"rbOffset":{}}}"#, size / 2)
}

pub const BEAMS: Group = Group {
    id: "beams",
    title: "Beams and hopping",
    summary: |solved| {
        those([
            (solved.settings().pusch.srs_sets.is_some(), "two SRS sets"),
            (solved.settings().pusch.hopping.is_some(), "hopping"),
        ])
    },
    fields: &[
        field(
            "pusch.srsSets",
            "Two SRS resource sets",
            "srs-ResourceSetToAddModList",
            Optional(|_| "{}".to_owned(), SRS_SETS),
        ),
        field("pusch.hopping", "Frequency hopping", "frequencyHopping", Optional(first_hopping, HOPPING)),
    ],
};

const LINK: &[Field] = &[
    field("mcs", "MCS", "mcsAndTBS", Number("")),
    field("mcsTable", "MCS table", "mcs-Table", Choice(McsTable::NAMES, McsTable::NAMES)),
    field("prbs", "PRBs", "", Number("as in hopping")),
    field("layers", "Layers", "", Numbers(&[2, 3, 4], "1")),
    field("xOverhead", "Overhead", "xOverhead", Numbers(&[6, 12, 18], "0")),
    field(
        "dmrsAdditionalPosition",
        "Further DM-RS",
        "dmrs-AdditionalPosition",
        Numbers(&[0, 1, 2, 3], "default"),
    ),
    field("dmrsTypeAPosition", "First DM-RS, mapping A", "dmrs-TypeA-Position", Numbers(&[3], "2")),
    field("dmrsLength", "DM-RS symbols", "maxLength", Numbers(&[2], "1")),
    field("dmrsType", "DM-RS type", "dmrs-Type", Numbers(&[2], "1")),
    field("dmrsCdmGroups", "CDM groups without data", "antenna ports", Numbers(&[1, 3], "2")),
    field("transformPrecoding", "Transform precoding", "transformPrecoder", Flag(false)),
];

pub const TRANSPORT: Group = Group {
    id: "transport",
    title: "Block size and code rate",
    summary: |solved| {
        solved.block.map(|block| format!("{} bits", block.transport_bits)).into_iter().collect()
    },
    fields: &[field(
        "pusch.transport",
        "Work out DM-RS, block size and code rates",
        "",
        Optional(|form| usual_transport(form.document).to_string(), LINK),
    )],
};

pub const RING: Group = Group {
    id: "ring",
    title: "What an RV is",
    summary: |_| vec!["the circular buffer".to_owned()],
    fields: &[field(
        "",
        "",
        "",
        Custom(|form, _| crate::page::ring::view(form.state.solved(), form.state.focus)),
    )],
};
