//! The `cell` object: everything that decides what a symbol is.

use super::context::*;
use super::{Group, SbfdRun, UlSubband, release};
use crate::field::{Bits, field, record};
use crate::{Slot, choice, limits};

/// The subcarrier spacings of a PUSCH or PDCCH, in kHz.
pub const SPACINGS_KHZ: &[i32] = &[15, 30, 60, 120, 480, 960];
/// The periods of a TDD pattern, in µs.
pub const TDD_PERIODS_US: &[i32] = &[500, 625, 1000, 1250, 2000, 2500, 3000, 4000, 5000, 10_000];
/// The lengths of a measurement gap, in µs.
const GAP_LENGTHS_US: &[i32] = &[1000, 1500, 2000, 3000, 3500, 4000, 5000, 5500, 6000, 10_000, 20_000];

choice!(
    /// The cyclic prefix.
    CyclicPrefix { Normal = "normal" => "Normal", Extended = "extended" => "Extended (60 kHz)" }
);
choice!(
    /// How uplink and downlink share the spectrum.
    Duplex {
        Tdd = "tdd" => "TDD",
        Fdd = "fdd" => "FDD",
        Sul = "sul" => "SUL",
        HalfDuplexFdd = "hd-fdd" => "Half-duplex FDD",
    }
);
choice!(
    /// An SSB pattern of TS 38.213 4.1.
    SsbCase {
        A = "A" => "A, 15 kHz",
        B = "B" => "B, 30 kHz",
        C = "C" => "C, 30 kHz",
        D = "D" => "D, 120 kHz",
        E = "E" => "E, 240 kHz",
        F = "F" => "F, 480 kHz",
        G = "G" => "G, 960 kHz",
    }
);
choice!(
    /// Who initiates a channel occupancy.
    Initiator { Gnb = "gnb" => "The gNB", Ue = "ue" => "The UE" }
);
choice!(
    /// What picks among the CORESET#0 tables for the same spacings.
    BandKind {
        Usual = "usual" => "Usual",
        Narrow = "3MHz" => "3 MHz channel",
        Wide = "40MHz" => "40 MHz at least",
        Shared = "shared" => "Shared spectrum",
        Fr2_2 = "fr2-2" => "FR2-2",
    }
);

impl Duplex {
    /// Whether the UE can send while it receives.
    pub fn is_full_duplex(self) -> bool {
        matches!(self, Self::Fdd | Self::Sul)
    }
}

record! {
    /// The serving cell.
    Cell {
        /// `hd-fdd` is a half-duplex RedCap UE in paired spectrum.
        duplex: Duplex = field("duplex", "Duplex mode").values_since(release::of_duplex).first_by_default()
            .group(Group::Tdd),
        /// Subcarrier spacing of the PUSCH in kHz.
        scs: i32 = field("scs", "Spacing, kHz").rrc("subcarrierSpacing").one_of(SPACINGS_KHZ)
            .values_since(release::of_spacing).default(30).group(Group::Tdd),
        /// Extended (12 symbols a slot) needs 60 kHz.
        cyclic_prefix: CyclicPrefix = field("cyclicPrefix", "Cyclic prefix").rrc("cyclicPrefix")
            .first_by_default().group(Group::Tdd),
        /// The common and the dedicated slot formats.
        tdd: Option<Tdd> = field("tdd", "TDD pattern").rrc("tdd-UL-DL-ConfigurationCommon")
            .absent("all flexible").used(IN_TDD).group(Group::Tdd),
        /// The usable PRBs of an SBFD symbol.
        ul_subband: Option<UlSubband> = field("ulSubband", "Uplink subband")
            .rrc("ul-subbandlocationAndBandwidth")
            .absent("time only").since(19).used(WITH_SBFD_IN_USE).group(Group::Tdd),
        /// The cell-defining SSBs.
        ssb: Option<Ssb> = field("ssb", "SSB").rrc("ssb-PositionsInBurst").group(Group::Ssb),
        /// The CORESET in which SIB1 is scheduled.
        coreset0: Option<Coreset0> = field("coreset0", "CORESET#0").rrc("pdcch-ConfigSIB1")
            .used(IN_TDD_WITH_SSB).group(Group::Ssb),
        /// The SSBs in a RedCap UE's own bandwidth part.
        ncd_ssb: Option<Ssb> = field("ncdSsb", "Non-cell-defining SSB").rrc("nonCellDefiningSSB")
            .since(17).group(Group::Ssb),
        /// The SSBs of another PCI with an active TCI state or L1 measurement.
        additional_pci_ssb: Option<Ssb> = field("additionalPciSsb", "Additional-PCI SSB")
            .rrc("SSB-MTC-AdditionalPCI")
            .since(17).group(Group::Ssb),
        /// Symbols of the reference SCS, after each run of downlink, that Type B may not use.
        switching_gap: Option<i32> = field("switchingGap", "Switching gap, symbols")
            .rrc("numberOfInvalidSymbolsForDL-UL-Switching")
            .between(1, 4).since(16).used(IN_TDD).group(Group::InvalidSymbols),
        /// Symbols that Type B may not use.
        invalid_symbol_pattern: Option<InvalidSymbolPattern> =
            field("invalidSymbolPattern", "Invalid symbol pattern")
            .rrc("invalidSymbolPattern").since(16).group(Group::InvalidSymbols),
        /// Semi-static channel occupancy in shared spectrum, whose periods end in idle time.
        channel_occupancy: Option<ChannelOccupancy> =
            field("channelOccupancy", "Idle periods in shared spectrum")
            .rrc("semiStaticChannelAccessConfig").since(16).group(Group::InvalidSymbols),
        /// Times in which the UE measures other cells, and sends nothing but Msg3 and MsgA.
        measurement_gap: Option<MeasurementGap> = field("measurementGap", "Measurement gaps")
            .rrc("measGapConfig").used(OUTSIDE_RANDOM_ACCESS).group(Group::Events),
        /// Half-duplex TDD carrier aggregation.
        half_duplex_ca: Option<HalfDuplexCa> = field("halfDuplexCa", "Half-duplex carrier aggregation")
            .rrc("directionalCollisionHandling").absent("one cell").since(16).used(IN_TDD)
            .group(Group::InvalidSymbols),
    }

    /// Semi-static slot formats.
    Tdd {
        /// The spacing that the patterns count in, in kHz; at most `cell.scs`.
        reference_scs: Option<i32> = field("referenceScs", "Reference spacing, kHz")
            .rrc("referenceSubcarrierSpacing")
            .one_of(SPACINGS_KHZ).values_since(release::of_spacing).absent("as the PUSCH"),
        /// The first pattern.
        pattern1: Option<TddPattern> = field("pattern1", "First pattern").rrc("pattern1"),
        /// Follows `pattern1`; the two periods together must divide 20 ms.
        pattern2: Option<TddPattern> = field("pattern2", "Second pattern").rrc("pattern2"),
        /// Sets flexible symbols of single slots.
        dedicated: Vec<DedicatedSlot> = field("dedicated", "Dedicated slots")
            .rrc("slotSpecificConfigurationsToAddModList")
            .most_entries(64),
    }

    /// TDD-UL-DL-Pattern.
    TddPattern {
        /// Its period in ms.
        period_us: i32 = field("periodMs", "Period, ms").rrc("dl-UL-TransmissionPeriodicity")
            .thousandths(TDD_PERIODS_US),
        /// Whole downlink slots at its start.
        dl_slots: i32 = field("dlSlots", "Downlink slots").rrc("nrofDownlinkSlots").between(0, 320)
            .default(0),
        /// Downlink symbols after those.
        dl_symbols: i32 = field("dlSymbols", "Downlink symbols").rrc("nrofDownlinkSymbols").between(0, 13)
            .default(0),
        /// Whole uplink slots at its end.
        ul_slots: i32 = field("ulSlots", "Uplink slots").rrc("nrofUplinkSlots").between(0, 320).default(0),
        /// Uplink symbols before those.
        ul_symbols: i32 = field("ulSymbols", "Uplink symbols").rrc("nrofUplinkSymbols").between(0, 13)
            .default(0),
        /// Its downlink and flexible symbols in this run have an uplink subband.
        sbfd: Option<SbfdRun> = field("sbfd", "Subband full duplex (SBFD)").since(19).used(BY_SBFD_AWARE),
    }

    /// TDD-UL-DL-SlotConfig.
    DedicatedSlot {
        /// The slot within the whole period, in the reference SCS.
        slot: Slot = field("slot", "Slot in the period").rrc("slotIndex").between(0, 639),
        /// Downlink symbols at the start of the slot; 14 is the whole slot.
        dl_symbols: i32 = field("dlSymbols", "Downlink symbols").rrc("nrofDownlinkSymbols").between(0, 14)
            .default(0),
        /// Uplink symbols at the end of the slot; 14 is the whole slot.
        ul_symbols: i32 = field("ulSymbols", "Uplink symbols").rrc("nrofUplinkSymbols").between(0, 14)
            .default(0),
    }

    /// A burst of SS/PBCH blocks.
    Ssb {
        /// The case of TS 38.213 4.1, which sets the SSB's own subcarrier spacing.
        case: SsbCase = field("case", "Case").values_since(release::of_ssb_case).rrc("ssbSubcarrierSpacing"),
        /// The leftmost bit is SSB 0. 4 or 8 bits in cases A to C, else 64.
        positions_in_burst: Bits = field("positionsInBurst", "Transmitted SSBs").rrc("ssb-PositionsInBurst")
            .hint("The leftmost is SSB 0."),
        /// Period of the burst in ms.
        period_ms: i32 = field("periodMs", "Period, ms").rrc("ssb-periodicityServingCell")
            .one_of(&[5, 10, 20, 40, 80, 160]).default(20),
        /// Start of the burst's half frame in ms, a multiple of 5 below the period.
        offset_ms: i32 = field("offsetMs", "Offset, ms").rrc("half frame, ssb-TimeOffset").between(0, 155)
            .default(0),
    }

    /// The CORESET of the Type0-PDCCH search space. Give `symbols` or `controlResourceSetZero`.
    Coreset0 {
        /// The row of TS 38.213 Tables 13-11 to 13-15A, which gives the monitoring occasions.
        search_space_zero: i32 = field("searchSpaceZero", "Search space").rrc("searchSpaceZero")
            .between(0, 15).default(0),
        /// The row of TS 38.213 Tables 13-0 to 13-10A, which gives the length and the pattern.
        control_resource_set_zero: Option<i32> = field("controlResourceSetZero", "Table row")
            .rrc("controlResourceSetZero")
            .between(0, 15),
        /// Length in symbols, with multiplexing pattern 1.
        symbols: Option<i32> = field("symbols", "Or its symbols").rrc("pattern 1").between(1, 3)
            .absent("from the row"),
        /// Its subcarrier spacing in kHz.
        scs: Option<i32> = field("scs", "Spacing, kHz").rrc("subCarrierSpacingCommon")
            .one_of(SPACINGS_KHZ).values_since(release::of_spacing).absent("as the PUSCH"),
        /// The kind of band, which picks the table where several have the same spacings.
        band_kind: BandKind = field("bandKind", "Band").values_since(release::of_band_kind)
            .rrc("picks the table")
            .first_by_default(),
    }

    /// Symbols that repetition Type B may not use.
    InvalidSymbolPattern {
        /// 14 or 28 bits, for one or two slots; 1 is invalid. The extended prefix uses the first 12 or 24.
        symbols: Bits = field("symbols", "Invalid symbols").rrc("symbols")
            .hint("The leftmost is symbol 0; 28 bits span two slots."),
        /// The units in which the bitmap is present: 1, 2, 4, 5, 8, 10, 20 or 40 bits, 40 ms at most.
        periodicity_and_pattern: Option<Bits> = field("periodicityAndPattern", "Units that have it")
            .rrc("periodicityAndPattern").absent("all")
            .hint("The leftmost is the unit at slot 0; with none, every unit has it."),
    }

    /// SemiStaticChannelAccessConfig, or SemiStaticChannelAccessConfigUE.
    ChannelOccupancy {
        /// Who initiates the occupancy that the PUSCH lies in.
        initiator: Initiator = field("initiator", "Initiated by").values_since(release::of_initiator)
            .first_by_default(),
        /// Its period in ms.
        period_us: i32 = field("periodMs", "Period, ms").rrc("period, periodUE")
            .thousandths(&[1000, 2000, 2500, 4000, 5000, 10_000]),
        /// Symbols from an even frame to the UE's first period.
        offset_symbols: i32 = field("offsetSymbols", "Offset, symbols").rrc("offsetUE")
            .between(0, 8959).default(0).since(17).used(IF_UE_INITIATES),
    }

    /// GapConfig.
    MeasurementGap {
        /// The time from the start of one gap to the start of the next, in ms.
        period_ms: i32 = field("periodMs", "Period, ms").rrc("mgrp").one_of(&[20, 40, 80, 160]).default(40),
        /// The length of a gap in ms.
        length_us: i32 = field("lengthMs", "Length, ms").rrc("mgl").thousandths(GAP_LENGTHS_US)
            .values_since(release::of_gap_length).default(6000),
        /// The start of the first gap in ms from SFN 0, below the period.
        offset_ms: i32 = field("offsetMs", "Offset, ms").rrc("gapOffset").between(0, 159).default(0),
    }

    /// The other serving cells of a half-duplex UE, all in the PUSCH's subcarrier spacing.
    HalfDuplexCa {
        /// The UE can send in one band while it receives in another.
        simultaneous_rx_tx: bool = field("simultaneousRxTx", "Sends and receives at once across bands")
            .rrc("simultaneousRxTxInterBandCA"),
        /// The UE monitors DCI format 2_0, which turns the rule off.
        monitors_sfi: bool = field("monitorsSfi", "Monitors DCI format 2_0").rrc("slotFormatIndicator"),
        /// One to four other cells.
        cells: Vec<OtherCell> = field("cells", "Other cells").most_entries(limits::OTHER_CELLS).required(),
    }

    /// Another serving cell.
    OtherCell {
        /// The label of its lane.
        name: Option<String> = field("name", "Name").absent("its number"),
        /// It lies in the same band as the PUSCH's cell.
        same_band: bool = field("sameBand", "In the same band"),
        /// It is the reference cell of TS 38.213 11.1.
        reference: bool = field("reference", "The reference cell"),
        /// Its slot formats.
        tdd: Option<Tdd> = field("tdd", "Its TDD pattern").rrc("tdd-UL-DL-ConfigurationCommon")
            .absent("all flexible"),
        /// Its SSBs.
        ssb: Option<Ssb> = field("ssb", "Its SSB").rrc("ssb-PositionsInBurst"),
        /// Its non-cell-defining SSBs.
        ncd_ssb: Option<Ssb> = field("ncdSsb", "Non-cell-defining SSB").rrc("nonCellDefiningSSB").since(17),
        /// Its additional-PCI SSBs.
        additional_pci_ssb: Option<Ssb> = field("additionalPciSsb", "Additional-PCI SSB")
            .rrc("SSB-MTC-AdditionalPCI")
            .since(17),
        /// Symbols with configured PDCCH, PDSCH or CSI-RS: a bitmap of whole slots that repeats from slot 0.
        configured_reception: Option<Bits> = field("configuredReception", "Configured reception")
            .rrc("PDCCH, PDSCH, CSI-RS")
            .hint("The leftmost is symbol 0 of slot 0, and it repeats."),
    }
}
