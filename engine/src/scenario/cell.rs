//! The `cell` object: everything that decides what a symbol is.

use super::values::{Bits, Int, Words, choice, one_of};
use serde::Deserialize;

one_of!(Scs: Whole [15, 30, 60, 120, 480, 960]);
one_of!(TddPeriod: Thousandths [500, 625, 1000, 1250, 2000, 2500, 3000, 4000, 5000, 10_000]);
one_of!(SsbPeriod: Whole [5, 10, 20, 40, 80, 160]);
one_of!(OccupancyPeriod: Thousandths [1000, 2000, 2500, 4000, 5000, 10_000]);

choice!(CyclicPrefix { Normal = "normal", Extended = "extended" });
choice!(Duplex { Tdd = "tdd", Fdd = "fdd", Sul = "sul", HalfDuplexFdd = "hd-fdd" });
choice!(SsbCase { A = "A", B = "B", C = "C", D = "D", E = "E", F = "F", G = "G" });
choice!(Initiator { Gnb = "gnb", Ue = "ue" });
choice!(BandKind { Usual = "usual", Narrow = "3MHz", Wide = "40MHz", Shared = "shared", Fr2_2 = "fr2-2" });

/// The serving cell.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Cell {
    /// Subcarrier spacing of the PUSCH in kHz. Default 30.
    pub scs: Option<Scs>,
    /// Extended (12 symbols a slot) needs 60 kHz. Default normal.
    pub cyclic_prefix: Option<CyclicPrefix>,
    /// `hd-fdd` is a half-duplex RedCap UE in paired spectrum. Default `tdd`.
    pub duplex: Option<Duplex>,
    /// tdd-UL-DL-ConfigurationCommon and -Dedicated. Absent: all flexible.
    pub tdd: Option<Tdd>,
    /// The cell-defining SSBs. Absent: none.
    pub ssb: Option<Ssb>,
    /// NonCellDefiningSSB of a RedCap UE; same fields as `ssb`.
    pub ncd_ssb: Option<Ssb>,
    /// SSB-MTC-AdditionalPCI with an active TCI state or L1 measurement; same fields as `ssb`.
    pub additional_pci_ssb: Option<Ssb>,
    /// pdcch-ConfigSIB1. Absent: none.
    pub coreset0: Option<Coreset0>,
    /// numberOfInvalidSymbolsForDL-UL-Switching, in symbols of the reference SCS. Absent: none.
    pub switching_gap: Option<Int<1, 4>>,
    /// invalidSymbolPattern. Absent: none.
    pub invalid_symbol_pattern: Option<InvalidSymbolPattern>,
    /// Semi-static channel occupancy in shared spectrum, whose periods end in idle time. Absent: none.
    pub channel_occupancy: Option<ChannelOccupancy>,
    /// Half-duplex TDD carrier aggregation with directionalCollisionHandling. Absent: one cell.
    pub half_duplex_ca: Option<HalfDuplexCa>,
}

/// Semi-static slot formats.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Tdd {
    /// referenceSubcarrierSpacing in kHz, at most `cell.scs`. Default `cell.scs`.
    pub reference_scs: Option<Scs>,
    /// The first pattern.
    pub pattern1: Option<TddPattern>,
    /// Follows `pattern1`; the two periods together must divide 20 ms.
    pub pattern2: Option<TddPattern>,
    /// slotSpecificConfigurationsToAddModList: sets flexible symbols of single slots.
    #[serde(default)]
    pub dedicated: Vec<DedicatedSlot>,
}

/// TDD-UL-DL-Pattern.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct TddPattern {
    /// dl-UL-TransmissionPeriodicity in ms.
    pub period_ms: TddPeriod,
    /// nrofDownlinkSlots. Default 0.
    pub dl_slots: Option<Int<0, 320>>,
    /// nrofDownlinkSymbols. Default 0.
    pub dl_symbols: Option<Int<0, 13>>,
    /// nrofUplinkSlots. Default 0.
    pub ul_slots: Option<Int<0, 320>>,
    /// nrofUplinkSymbols. Default 0.
    pub ul_symbols: Option<Int<0, 13>>,
}

/// TDD-UL-DL-SlotConfig.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct DedicatedSlot {
    /// slotIndex within the whole period, in the reference SCS.
    pub slot: Int<0, 639>,
    /// Downlink symbols at the start of the slot; 14 is the whole slot. Default 0.
    pub dl_symbols: Option<Int<0, 14>>,
    /// Uplink symbols at the end of the slot; 14 is the whole slot. Default 0.
    pub ul_symbols: Option<Int<0, 14>>,
}

/// A burst of SS/PBCH blocks.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Ssb {
    /// The case of TS 38.213 4.1, which sets the SSB's own subcarrier spacing.
    pub case: SsbCase,
    /// ssb-PositionsInBurst; the leftmost bit is SSB 0. 4 or 8 bits in cases A to C, else 64.
    pub positions_in_burst: Bits,
    /// Period of the burst in ms. Default 20.
    pub period_ms: Option<SsbPeriod>,
    /// Start of the burst's half frame in ms, a multiple of 5 below the period. Default 0.
    pub offset_ms: Option<Int<0, 155>>,
}

/// The CORESET of the Type0-PDCCH search space. Give `symbols` or `controlResourceSetZero`.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Coreset0 {
    /// searchSpaceZero. Default 0.
    pub search_space_zero: Option<Int<0, 15>>,
    /// Length in symbols, with multiplexing pattern 1.
    pub symbols: Option<Int<1, 3>>,
    /// The row of TS 38.213 Tables 13-0 to 13-10A, which gives the length and the pattern.
    pub control_resource_set_zero: Option<Int<0, 15>>,
    /// subCarrierSpacingCommon in kHz. Default `cell.scs`.
    pub scs: Option<Scs>,
    /// Picks among tables for the same spacings: by the band's least channel width, shared spectrum or FR2-2. Default `usual`.
    pub band_kind: Option<BandKind>,
}

/// Symbols that repetition Type B may not use.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct InvalidSymbolPattern {
    /// 14 or 28 bits, for one or two slots; 1 is invalid. The extended prefix uses the first 12 or 24.
    pub symbols: Bits,
    /// The units in which the bitmap is present: 1, 2, 4, 5, 8, 10, 20 or 40 bits, 40 ms at most. Absent: all.
    pub periodicity_and_pattern: Option<Bits>,
}

/// SemiStaticChannelAccessConfig, or SemiStaticChannelAccessConfigUE.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct ChannelOccupancy {
    /// Who initiates the occupancy that the PUSCH lies in. Default `gnb`.
    pub initiator: Option<Initiator>,
    /// period, or periodUE, in ms.
    pub period_ms: OccupancyPeriod,
    /// offsetUE: symbols from an even frame to the UE's first period. Default 0.
    pub offset_symbols: Option<Int<0, 8959>>,
}

/// The other serving cells of a half-duplex UE, all in the PUSCH's subcarrier spacing.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct HalfDuplexCa {
    /// One to four other cells.
    pub cells: Vec<OtherCell>,
    /// simultaneousRxTxInterBandCA: the UE can send in one band while it receives in another. Default false.
    #[serde(default)]
    pub simultaneous_rx_tx: bool,
    /// The UE monitors DCI format 2_0, which turns the rule off. Default false.
    #[serde(default)]
    pub monitors_sfi: bool,
}

/// Another serving cell.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct OtherCell {
    /// The label of its lane.
    pub name: Option<Words>,
    /// It lies in the same band as the PUSCH's cell. Default false.
    #[serde(default)]
    pub same_band: bool,
    /// It is the reference cell of TS 38.213 11.1. Default false.
    #[serde(default)]
    pub reference: bool,
    /// Its slot formats; same fields as `cell.tdd`.
    pub tdd: Option<Tdd>,
    /// Its SSBs; same fields as `cell.ssb`.
    pub ssb: Option<Ssb>,
    /// Its non-cell-defining SSBs.
    pub ncd_ssb: Option<Ssb>,
    /// Its additional-PCI SSBs.
    pub additional_pci_ssb: Option<Ssb>,
    /// Symbols with configured PDCCH, PDSCH or CSI-RS: a bitmap of whole slots that repeats from slot 0.
    pub configured_reception: Option<Bits>,
}
