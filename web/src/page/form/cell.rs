//! The groups for the cell.

use super::Kind::{Bits, Choice, Custom, Decimals, Flag, List, Nested, Number, Numbers, Optional, Text};
use super::field::field;
use super::{Field, Form, Group, special, those};
use pusch_grid::edit::pattern_text;
use pusch_grid::explain::words;
use pusch_grid::scenario::{
    BandKind, CyclicPrefix, Duplex, Initiator, OccupancyPeriod, Scs, SsbCase, SsbPeriod, TddPeriod,
};

const DUPLEX_LABELS: [&str; 4] = ["TDD", "FDD", "SUL", "Half-duplex FDD"];

pub const TDD: Group = Group {
    id: "tdd",
    title: "TDD pattern",
    summary: |solved| {
        let scs = solved.numerology().scs_khz();
        let pattern = match (solved.checked.cell.duplex, &solved.settings().cell.tdd) {
            (Duplex::Tdd, Some(tdd)) if tdd.pattern1.is_some() => pattern_text(tdd, scs),
            (Duplex::Tdd, _) => "all flexible".to_owned(),
            (duplex, _) => DUPLEX_LABELS[duplex as usize].to_owned(),
        };
        vec![pattern, format!("{scs} kHz")]
    },
    fields: &[
        field("cell.duplex", "Duplex mode", "", Choice(Duplex::NAMES, &DUPLEX_LABELS)),
        field("cell.scs", "Spacing, kHz", "subcarrierSpacing", Numbers(Scs::ALL, "30 (default)")),
        field(
            "cell.cyclicPrefix",
            "Cyclic prefix",
            "cyclicPrefix",
            Choice(CyclicPrefix::NAMES, &["Normal", "Extended (60 kHz)"]),
        ),
        field("cell.tdd", "", "", Nested(SLOT_FORMATS)),
    ],
};

const PATTERN: &[Field] = &[
    field("periodMs", "Period, ms", "dl-UL-TransmissionPeriodicity", Decimals(TddPeriod::ALL, "")),
    field("dlSlots", "Downlink slots", "nrofDownlinkSlots", Number("0")),
    field("dlSymbols", "Downlink symbols", "nrofDownlinkSymbols", Number("0")),
    field("ulSlots", "Uplink slots", "nrofUplinkSlots", Number("0")),
    field("ulSymbols", "Uplink symbols", "nrofUplinkSymbols", Number("0")),
];

const DEDICATED: &[Field] = &[
    field("slot", "Slot in the period", "slotIndex", Number("")),
    field("dlSymbols", "Downlink symbols", "nrofDownlinkSymbols", Number("0")),
    field("ulSymbols", "Uplink symbols", "nrofUplinkSymbols", Number("0")),
];

const SLOT_FORMATS: &[Field] = &[
    field("", "", "", Custom(special::pattern)),
    field(
        "referenceScs",
        "Reference spacing, kHz",
        "referenceSubcarrierSpacing",
        Numbers(Scs::ALL, "as the PUSCH"),
    ),
    field(
        "pattern1",
        "First pattern",
        "pattern1",
        Optional(|_| r#"{"periodMs":5,"dlSlots":3,"ulSlots":1}"#.to_owned(), PATTERN),
    ),
    field(
        "pattern2",
        "Second pattern",
        "pattern2",
        Optional(|form| form.document.get("cell.tdd.pattern1").to_string(), PATTERN),
    ),
    field(
        "dedicated",
        "Dedicated slots",
        "slotSpecificConfigurationsToAddModList",
        List(|_, count| format!(r#"{{"slot":{count}}}"#), 64, DEDICATED),
    ),
];

fn bitmap_lengths(form: &Form, path: &str) -> Vec<i32> {
    let case = form.document.get(&path.replace("positionsInBurst", "case")).as_str();
    SsbCase::named(case).unwrap_or_default().bitmap_lengths().to_vec()
}

const BURST: &[Field] = &[
    field(
        "case",
        "Case",
        "ssbSubcarrierSpacing",
        Choice(
            SsbCase::NAMES,
            &["A, 15 kHz", "B, 30 kHz", "C, 30 kHz", "D, 120 kHz", "E, 240 kHz", "F, 480 kHz", "G, 960 kHz"],
        ),
    ),
    field("periodMs", "Period, ms", "ssb-periodicityServingCell", Numbers(SsbPeriod::ALL, "20 (default)")),
    field("offsetMs", "Offset, ms", "half frame, ssb-TimeOffset", Number("0")),
    field(
        "positionsInBurst",
        "Transmitted SSBs",
        "ssb-PositionsInBurst",
        Bits(bitmap_lengths, "The leftmost is SSB 0."),
    ),
];

/// A burst with SSB 0 alone, in the case that suits the cell's spacing.
fn first_burst(form: &Form) -> String {
    let scs = form.state.solved().numerology().scs_khz();
    let case = SsbCase::ALL.iter().rfind(|case| case.numerology().scs_khz() <= scs).unwrap_or(&SsbCase::A);
    let length = case.bitmap_lengths()[case.bitmap_lengths().len() - 1] as usize;
    format!(r#"{{"case":"{}","positionsInBurst":"1{}"}}"#, case.name(), "0".repeat(length - 1))
}

const NCD_SSB: Field =
    field("ncdSsb", "Non-cell-defining SSB", "nonCellDefiningSSB", Optional(first_burst, BURST));
const ADDITIONAL_PCI_SSB: Field =
    field("additionalPciSsb", "Additional-PCI SSB", "SSB-MTC-AdditionalPCI", Optional(first_burst, BURST));

const CORESET0: &[Field] = &[
    field("searchSpaceZero", "Search space", "searchSpaceZero", Number("0")),
    field("controlResourceSetZero", "Table row", "controlResourceSetZero", Number("none")),
    field("symbols", "Or its symbols", "pattern 1", Numbers(&[1, 2, 3], "from the row")),
    field("scs", "Spacing, kHz", "subCarrierSpacingCommon", Numbers(Scs::ALL, "as the PUSCH")),
    field(
        "bandKind",
        "Band",
        "picks the table",
        Choice(BandKind::NAMES, &["Usual", "3 MHz channel", "40 MHz at least", "Shared spectrum", "FR2-2"]),
    ),
];

pub const SSB: Group = Group {
    id: "ssb",
    title: "SSB and CORESET#0",
    summary: |solved| {
        let cell = &solved.checked.cell;
        let own = cell.ssb.as_ref().map(|burst| {
            format!("case {}, {}", burst.case.name(), words::count(burst.indices.len() as i32, "SSB"))
        });
        let others = those([
            (cell.coreset0.is_some(), "CORESET#0"),
            (cell.ncd_ssb.is_some() || cell.additional_pci_ssb.is_some(), "further SSBs"),
        ]);
        own.into_iter().chain(others).collect()
    },
    fields: &[field(
        "cell",
        "",
        "",
        Nested(&[
            field("ssb", "SSB", "ssb-PositionsInBurst", Optional(first_burst, BURST)),
            field(
                "coreset0",
                "CORESET#0",
                "pdcch-ConfigSIB1",
                Optional(|_| r#"{"searchSpaceZero":0,"symbols":1}"#.to_owned(), CORESET0),
            ),
            NCD_SSB,
            ADDITIONAL_PCI_SSB,
        ]),
    )],
};

const SYMBOL_PATTERN: &[Field] = &[
    field(
        "symbols",
        "Invalid symbols",
        "symbols",
        Bits(|_, _| vec![14, 28], "The leftmost is symbol 0; 28 bits span two slots."),
    ),
    field(
        "periodicityAndPattern",
        "Units that have it",
        "periodicityAndPattern",
        Bits(
            |_, _| vec![0, 2, 4, 5, 8, 10, 20, 40],
            "The leftmost is the unit at slot 0; with none, every unit has it.",
        ),
    ),
];

const OCCUPANCY: &[Field] = &[
    field("initiator", "Initiated by", "", Choice(Initiator::NAMES, &["The gNB", "The UE"])),
    field("periodMs", "Period, ms", "period, periodUE", Decimals(OccupancyPeriod::ALL, "")),
    field("offsetSymbols", "Offset, symbols", "offsetUE", Number("0")),
];

fn reception_lengths(form: &Form, _: &str) -> Vec<i32> {
    [0, 1, 2].map(|slots| slots * form.state.solved().numerology().symbols_per_slot()).to_vec()
}

const OTHER_CELL: &[Field] = &[
    field("name", "Name", "", Text),
    field("sameBand", "In the same band", "", Flag(false)),
    field("reference", "The reference cell", "", Flag(false)),
    field(
        "tdd",
        "Its TDD pattern",
        "tdd-UL-DL-ConfigurationCommon",
        Optional(|_| r#"{"pattern1":{"periodMs":5,"dlSlots":3,"ulSlots":1}}"#.to_owned(), SLOT_FORMATS),
    ),
    field("ssb", "Its SSB", "ssb-PositionsInBurst", Optional(first_burst, BURST)),
    NCD_SSB,
    ADDITIONAL_PCI_SSB,
    field(
        "configuredReception",
        "Configured reception",
        "PDCCH, PDSCH, CSI-RS",
        Bits(reception_lengths, "The leftmost is symbol 0 of slot 0, and it repeats."),
    ),
];

fn other_cell(form: &Form) -> String {
    format!(r#"{{"ssb":{}}}"#, first_burst(form))
}

const CARRIER_AGGREGATION: &[Field] = &[
    field(
        "simultaneousRxTx",
        "Sends and receives at once across bands",
        "simultaneousRxTxInterBandCA",
        Flag(false),
    ),
    field("monitorsSfi", "Monitors DCI format 2_0", "slotFormatIndicator", Flag(false)),
    field("cells", "Other cells", "", List(|form, _| other_cell(form), 4, OTHER_CELL)),
];

pub const INVALID: Group = Group {
    id: "invalid",
    title: "Invalid symbols",
    summary: |solved| {
        let cell = &solved.checked.cell;
        those([
            (cell.switching_gap > 0, &format!("gap of {}", cell.switching_gap)),
            (cell.pattern.is_some(), "pattern"),
            (cell.idle.is_some(), "idle periods"),
            (!cell.neighbours.is_empty(), "other cells"),
        ])
    },
    fields: &[
        field(
            "cell.switchingGap",
            "Switching gap, symbols",
            "numberOfInvalidSymbolsForDL-UL-Switching",
            Numbers(&[1, 2, 3, 4], "none"),
        ),
        field(
            "grant.invalidSymbolPatternIndicator",
            "Pattern indicator in the DCI",
            "invalidSymbolPatternIndicatorDCI-0-1",
            Numbers(&[0, 1], "no such field"),
        ),
        field(
            "cell.invalidSymbolPattern",
            "Invalid symbol pattern",
            "invalidSymbolPattern",
            Optional(|_| r#"{"symbols":"00000000000011"}"#.to_owned(), SYMBOL_PATTERN),
        ),
        field(
            "cell.channelOccupancy",
            "Idle periods in shared spectrum",
            "semiStaticChannelAccessConfig",
            Optional(|_| r#"{"periodMs":1}"#.to_owned(), OCCUPANCY),
        ),
        field(
            "cell.halfDuplexCa",
            "Half-duplex carrier aggregation",
            "directionalCollisionHandling",
            Optional(|form| format!(r#"{{"cells":[{}]}}"#, other_cell(form)), CARRIER_AGGREGATION),
        ),
    ],
};
