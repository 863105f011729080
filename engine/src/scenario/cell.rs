//! The `cell` object: everything that decides what a symbol is.

use super::values::{Bits, Int, Words, choice, one_of};
use crate::text::record;

one_of!(Scs: Whole [15, 30, 60, 120, 480, 960]);
one_of!(TddPeriod: Thousandths [500, 625, 1000, 1250, 2000, 2500, 3000, 4000, 5000, 10_000]);
one_of!(SsbPeriod: Whole [5, 10, 20, 40, 80, 160]);
one_of!(OccupancyPeriod: Thousandths [1000, 2000, 2500, 4000, 5000, 10_000]);

choice!(CyclicPrefix { Normal = "normal", Extended = "extended" });
choice!(Duplex { Tdd = "tdd", Fdd = "fdd", Sul = "sul", HalfDuplexFdd = "hd-fdd" });
choice!(SsbCase { A = "A", B = "B", C = "C", D = "D", E = "E", F = "F", G = "G" });
choice!(Initiator { Gnb = "gnb", Ue = "ue" });
choice!(BandKind { Usual = "usual", Narrow = "3MHz", Wide = "40MHz", Shared = "shared", Fr2_2 = "fr2-2" });

record! {
    /// The serving cell.
    Cell {
        /// Subcarrier spacing of the PUSCH in kHz. Default 30.
        "scs" => scs: Option<Scs>,
        /// Extended (12 symbols a slot) needs 60 kHz. Default normal.
        "cyclicPrefix" => cyclic_prefix: Option<CyclicPrefix>,
        /// `hd-fdd` is a half-duplex RedCap UE in paired spectrum. Default `tdd`.
        "duplex" => duplex: Option<Duplex>,
        /// tdd-UL-DL-ConfigurationCommon and -Dedicated. Absent: all flexible.
        "tdd" => tdd: Option<Tdd>,
        /// The cell-defining SSBs. Absent: none.
        "ssb" => ssb: Option<Ssb>,
        /// NonCellDefiningSSB of a RedCap UE; same fields as `ssb`.
        "ncdSsb" => ncd_ssb: Option<Ssb>,
        /// SSB-MTC-AdditionalPCI with an active TCI state or L1 measurement; same fields as `ssb`.
        "additionalPciSsb" => additional_pci_ssb: Option<Ssb>,
        /// pdcch-ConfigSIB1. Absent: none.
        "coreset0" => coreset0: Option<Coreset0>,
        /// numberOfInvalidSymbolsForDL-UL-Switching, in symbols of the reference SCS. Absent: none.
        "switchingGap" => switching_gap: Option<Int<1, 4>>,
        /// invalidSymbolPattern. Absent: none.
        "invalidSymbolPattern" => invalid_symbol_pattern: Option<InvalidSymbolPattern>,
        /// Semi-static channel occupancy in shared spectrum, whose periods end in idle time. Absent: none.
        "channelOccupancy" => channel_occupancy: Option<ChannelOccupancy>,
        /// Half-duplex TDD carrier aggregation with directionalCollisionHandling. Absent: one cell.
        "halfDuplexCa" => half_duplex_ca: Option<HalfDuplexCa>,
    }

    /// Semi-static slot formats.
    Tdd {
        /// referenceSubcarrierSpacing in kHz, at most `cell.scs`. Default `cell.scs`.
        "referenceScs" => reference_scs: Option<Scs>,
        /// The first pattern.
        "pattern1" => pattern1: Option<TddPattern>,
        /// Follows `pattern1`; the two periods together must divide 20 ms.
        "pattern2" => pattern2: Option<TddPattern>,
        /// slotSpecificConfigurationsToAddModList: sets flexible symbols of single slots.
        "dedicated" => dedicated: Vec<DedicatedSlot> = default,
    }

    /// TDD-UL-DL-Pattern.
    TddPattern {
        /// dl-UL-TransmissionPeriodicity in ms.
        "periodMs" => period_ms: TddPeriod,
        /// nrofDownlinkSlots. Default 0.
        "dlSlots" => dl_slots: Option<Int<0, 320>>,
        /// nrofDownlinkSymbols. Default 0.
        "dlSymbols" => dl_symbols: Option<Int<0, 13>>,
        /// nrofUplinkSlots. Default 0.
        "ulSlots" => ul_slots: Option<Int<0, 320>>,
        /// nrofUplinkSymbols. Default 0.
        "ulSymbols" => ul_symbols: Option<Int<0, 13>>,
    }

    /// TDD-UL-DL-SlotConfig.
    DedicatedSlot {
        /// slotIndex within the whole period, in the reference SCS.
        "slot" => slot: Int<0, 639>,
        /// Downlink symbols at the start of the slot; 14 is the whole slot. Default 0.
        "dlSymbols" => dl_symbols: Option<Int<0, 14>>,
        /// Uplink symbols at the end of the slot; 14 is the whole slot. Default 0.
        "ulSymbols" => ul_symbols: Option<Int<0, 14>>,
    }

    /// A burst of SS/PBCH blocks.
    Ssb {
        /// The case of TS 38.213 4.1, which sets the SSB's own subcarrier spacing.
        "case" => case: SsbCase,
        /// ssb-PositionsInBurst; the leftmost bit is SSB 0. 4 or 8 bits in cases A to C, else 64.
        "positionsInBurst" => positions_in_burst: Bits,
        /// Period of the burst in ms. Default 20.
        "periodMs" => period_ms: Option<SsbPeriod>,
        /// Start of the burst's half frame in ms, a multiple of 5 below the period. Default 0.
        "offsetMs" => offset_ms: Option<Int<0, 155>>,
    }

    /// The CORESET of the Type0-PDCCH search space. Give `symbols` or `controlResourceSetZero`.
    Coreset0 {
        /// searchSpaceZero. Default 0.
        "searchSpaceZero" => search_space_zero: Option<Int<0, 15>>,
        /// Length in symbols, with multiplexing pattern 1.
        "symbols" => symbols: Option<Int<1, 3>>,
        /// The row of TS 38.213 Tables 13-0 to 13-10A, which gives the length and the pattern.
        "controlResourceSetZero" => control_resource_set_zero: Option<Int<0, 15>>,
        /// subCarrierSpacingCommon in kHz. Default `cell.scs`.
        "scs" => scs: Option<Scs>,
        /// Picks among tables for the same spacings: by the band's least channel width, shared spectrum or FR2-2. Default `usual`.
        "bandKind" => band_kind: Option<BandKind>,
    }

    /// Symbols that repetition Type B may not use.
    InvalidSymbolPattern {
        /// 14 or 28 bits, for one or two slots; 1 is invalid. The extended prefix uses the first 12 or 24.
        "symbols" => symbols: Bits,
        /// The units in which the bitmap is present: 1, 2, 4, 5, 8, 10, 20 or 40 bits, 40 ms at most. Absent: all.
        "periodicityAndPattern" => periodicity_and_pattern: Option<Bits>,
    }

    /// SemiStaticChannelAccessConfig, or SemiStaticChannelAccessConfigUE.
    ChannelOccupancy {
        /// Who initiates the occupancy that the PUSCH lies in. Default `gnb`.
        "initiator" => initiator: Option<Initiator>,
        /// period, or periodUE, in ms.
        "periodMs" => period_ms: OccupancyPeriod,
        /// offsetUE: symbols from an even frame to the UE's first period. Default 0.
        "offsetSymbols" => offset_symbols: Option<Int<0, 8959>>,
    }

    /// The other serving cells of a half-duplex UE, all in the PUSCH's subcarrier spacing.
    HalfDuplexCa {
        /// One to four other cells.
        "cells" => cells: Vec<OtherCell>,
        /// simultaneousRxTxInterBandCA: the UE can send in one band while it receives in another. Default false.
        "simultaneousRxTx" => simultaneous_rx_tx: bool = default,
        /// The UE monitors DCI format 2_0, which turns the rule off. Default false.
        "monitorsSfi" => monitors_sfi: bool = default,
    }

    /// Another serving cell.
    OtherCell {
        /// The label of its lane.
        "name" => name: Option<Words>,
        /// It lies in the same band as the PUSCH's cell. Default false.
        "sameBand" => same_band: bool = default,
        /// It is the reference cell of TS 38.213 11.1. Default false.
        "reference" => reference: bool = default,
        /// Its slot formats; same fields as `cell.tdd`.
        "tdd" => tdd: Option<Tdd>,
        /// Its SSBs; same fields as `cell.ssb`.
        "ssb" => ssb: Option<Ssb>,
        /// Its non-cell-defining SSBs.
        "ncdSsb" => ncd_ssb: Option<Ssb>,
        /// Its additional-PCI SSBs.
        "additionalPciSsb" => additional_pci_ssb: Option<Ssb>,
        /// Symbols with configured PDCCH, PDSCH or CSI-RS: a bitmap of whole slots that repeats from slot 0.
        "configuredReception" => configured_reception: Option<Bits>,
    }
}
