//! The `pusch` object: the allocation and what it carries.

use super::context::*;
use super::{Bundling, Group, Occ, PuschSbfd, release};
use crate::field::{Field, field, record};
use crate::{Slot, SymbolIndex, choice};

/// The values of K, all of which Type A allows.
pub const REPETITIONS: &[i32] = &[1, 2, 3, 4, 7, 8, 12, 16, 20, 24, 28, 32];
/// The greatest K, and the most slots of TBoMS.
pub const MOST_REPETITIONS: i32 = 32;
/// The most PUSCHs of a multi-PUSCH row.
pub const MULTI_PUSCHS: usize = 8;

const SLIV: Field = field("sliv", "SLIV").rrc("startSymbolAndLength").between(0, 104);
const MAPPING_TYPE: Field = field("mappingType", "Mapping type").rrc("mappingType").absent("by S and L");

choice!(
    /// How a transport block is spread over time.
    Scheme { TypeB = "typeB" => "Type B", TypeA = "typeA" => "Type A", Tboms = "tboms" => "TBoMS" }
);
choice!(
    /// Where the DM-RS is counted from: the slot's start (A), or the PUSCH's (B).
    MappingType { A = "A" => "A", B = "B" => "B" }
);
choice!(
    /// Which SRS resource set the first repetition has.
    SrsIndicator { FirstSetFirst = "10" => "Set 1 (10)", SecondSetFirst = "11" => "Set 2 (11)" }
);
choice!(
    /// How two SRS resource sets take turns.
    SrsMapping { Cyclic = "cyclic" => "Cyclic, 1212", Sequential = "sequential" => "Sequential, 1122" }
);
choice!(
    /// When the PUSCH hops.
    HoppingMode {
        InterRepetition = "interRepetition" => "Inter-repetition",
        InterSlot = "interSlot" => "Inter-slot",
        IntraSlot = "intraSlot" => "Intra-slot",
        Off = "none" => "None: fixed PRBs",
    }
);
choice!(
    /// What asks for a CSI report.
    CsiReport {
        Aperiodic = "aperiodic" => "Aperiodic",
        Activated = "semiPersistentFirst" => "Semi-persistent, first",
        Later = "semiPersistentLater" => "Semi-persistent, later",
    }
);
choice!(
    /// mcs-Table.
    McsTable {
        Qam64 = "qam64" => "qam64",
        Qam256 = "qam256" => "qam256",
        Qam64LowSe = "qam64LowSE" => "qam64LowSE",
    }
);

record! {
    /// The PUSCH. Give `S` and `L`, or `sliv`, or `row`, or `multiPusch`.
    Pusch {
        /// Repetition Type B, Type A, or TB processing over multiple slots.
        scheme: Scheme = field("scheme", "Repetition").values_since(release::of_scheme).first_by_default(),
        /// Ks, the slot where the PUSCH starts, counted from SFN 0.
        slot: Slot = field("slot", "Slot").default(0),
        /// The start symbol.
        start: Option<SymbolIndex> = field("S", "S, start symbol").rrc("startSymbol").absent("")
            .used(BY_ONE_ALLOCATION),
        /// The length in symbols.
        length: Option<i32> = field("L", "L, length").rrc("length").between(1, 14).absent("")
            .used(BY_ONE_ALLOCATION),
        /// The number of repetitions: 1, 2, 3, 4, 7, 8, 12 or 16; for Type A also 20, 24, 28 or 32.
        repetitions: Option<i32> = field("K", "K, repetitions").rrc("numberOfRepetitions")
            .between(1, MOST_REPETITIONS).values_since(release::of_k)
            .absent("`aggregationFactor` or `grant.repK`, or else 1").used(WITH_OWN_K),
        /// The slots of one transport block: 2, 4 or 8, with N·K at most 32.
        tboms_slots: Option<i32> = field("N", "N, slots").rrc("numberOfSlotsTBoMS")
            .one_of(&[1, 2, 4, 8]).absent("").since(17).used(BY_TBOMS),
        /// The start and length indicator, in place of `S` and `L`.
        sliv: Option<i32> = SLIV.rrc("startSymbolAndLength, startSymbolAndLengthMsgA-PO")
            .absent("").used(BY_ONE_ALLOCATION).group(Group::Allocation),
        /// A row, counted from 1, of `allocationList` or else of default table A, in place of `S` and `L`.
        row: Option<i32> = field("row", "Table row").rrc("time domain resource assignment + 1")
            .between(1, 64).values_since(release::of_row).used(BY_ONE_ALLOCATION).group(Group::Allocation),
        /// Unless this or a row gives it, it is A where every occasion starts at symbol 0 and L is 4 or more.
        mapping_type: Option<MappingType> = MAPPING_TYPE.used(WITHIN_A_SLOT).group(Group::Allocation),
        /// The rows for `row` to pick from.
        allocation_list: Vec<AllocationRow> = field("allocationList", "The cell's own rows")
            .rrc("pusch-TimeDomainAllocationList")
            .most_entries(64).values_since(release::of_rows).absent("default table A")
            .group(Group::Allocation),
        /// The number of repetitions.
        aggregation_factor: Option<i32> = field("aggregationFactor", "K from the configuration")
            .rrc("pusch-AggregationFactor")
            .one_of(&[2, 4, 8]).absent("K as above").used(BY_DYNAMIC_TYPE_A_WITHOUT_K).group(Group::Grant),
        /// Slots where the allocation cannot be sent are skipped, not counted.
        available_slot_counting: bool = field("availableSlotCounting", "Count available slots")
            .rrc("availableSlotCounting")
            .since(17).used(BY_SLOT_COUNTING).group(Group::Grant),
        /// A multi-PUSCH row of 2 to 8 allocations, each with its own transport block.
        multi_pusch: Vec<MultiPusch> = field("multiPusch", "Multi-PUSCH row")
            .rrc("pusch-TimeDomainAllocationListForMultiPUSCH")
            .most_entries(MULTI_PUSCHS).since(16).used(BY_DYNAMIC_TYPE_A).group(Group::Allocation),
        /// How SBFD symbols are used. Msg3 uses them only if this is given.
        sbfd: Option<PuschSbfd> = field("sbfd", "Set how the PUSCH uses SBFD symbols")
            .absent("Configuration 1").since(19).used(WITH_SBFD_SYMBOLS).group(Group::Tdd),
        /// Two SRS resource sets.
        srs_sets: Option<SrsSets> = field("srsSets", "Two SRS resource sets")
            .rrc("srs-ResourceSetToAddModList")
            .absent("one").since(17).used(BY_REPETITION).group(Group::Beams),
        /// Frequency hopping.
        hopping: Option<Hopping> = field("hopping", "Frequency hopping").rrc("frequencyHopping")
            .used(IN_A_MODE_OF_THE_SCHEME).group(Group::Beams),
        /// The UE keeps its power and phase over windows of slots, so that their DM-RS can be combined.
        bundling: Option<Bundling> = field("bundling", "DM-RS bundling").rrc("pusch-DMRS-Bundling")
            .since(17).used(BY_CONNECTED_REPETITION).group(Group::Coverage),
        /// Groups of repetitions are multiplied by a code, so that several UEs can share them.
        occ: Option<Occ> = field("occ", "Orthogonal cover code (OCC)")
            .since(19).used(BY_REPEATED_SLOTS).group(Group::Coverage),
        /// A CSI report on the PUSCH.
        csi: Option<Csi> = field("csi", "A CSI report").rrc("CSI request").used(BY_DYNAMIC)
            .group(Group::Control),
        /// MCS, PRBs and DM-RS, for the block size and code rates.
        transport: Option<Transport> = field("transport", "Work out DM-RS, block size and code rates")
            .absent("not worked out").group(Group::Transport),
    }

    /// PUSCH-TimeDomainResourceAllocation.
    AllocationRow {
        /// The start and length indicator.
        sliv: i32 = SLIV,
        /// The mapping type. Without it, it is A where S is 0 and L at least 4.
        mapping_type: Option<MappingType> = MAPPING_TYPE,
        /// Slots from the DCI to the PUSCH.
        k2: Option<i32> = field("k2", "K2").rrc("k2").between(0, 128).values_since(release::of_k2)
            .absent("j"),
    }

    /// One PUSCH of a multi-PUSCH row.
    MultiPusch {
        /// The start and length indicator.
        sliv: i32 = SLIV,
        /// The mapping type. Without it, it is A where S is 0 and L at least 4.
        mapping_type: Option<MappingType> = MAPPING_TYPE,
        /// Slots after `pusch.slot`, as extendedK2 allows.
        slot_offset: Option<i32> = field("slotOffset", "Slots after the first").rrc("extendedK2")
            .between(0, 128).absent("the first that it fits").since(17),
        /// Its one-bit redundancy version.
        rv: i32 = field("rv", "RV").one_of(&[0, 2]).default(0),
    }

    /// Repetition towards two TRPs.
    SrsSets {
        /// `10` starts with set 1, `11` with set 2.
        indicator: SrsIndicator = field("indicator", "Starts with").rrc("SRS resource set indicator")
            .first_by_default().used(WITH_DCI_FIELD),
        /// The sets take turns as 1212 or as 1122.
        mapping: SrsMapping = field("mapping", "Order").rrc("mappingPattern").first_by_default(),
        /// What the other set adds to its RVs.
        rv_offset: i32 = field("rvOffset", "RV offset").rrc("sequenceOffsetForRV").between(0, 3).default(0),
    }

    /// Frequency hopping, in resource blocks within the BWP.
    Hopping {
        /// `interRepetition` is for Type B; `intraSlot` for Type A and TBoMS. `none` only places the PRBs.
        mode: HoppingMode = field("mode", "Mode").values_since(release::of_hopping_mode)
            .rrc("frequencyHopping"),
        /// Size of the uplink BWP.
        bwp_size: i32 = field("bwpSize", "BWP size, PRBs").rrc("locationAndBandwidth").between(1, 275),
        /// First resource block of the first hop.
        rb_start: i32 = field("rbStart", "First PRB").between(0, 274).default(0),
        /// Resource blocks in each hop.
        rb_count: i32 = field("rbCount", "PRBs").between(1, 275),
        /// Offset of the second hop.
        rb_offset: i32 = field("rbOffset", "Offset, PRBs").rrc("frequencyHoppingOffset")
            .between(0, 274).default(0).used(WHILE_HOPPING),
        /// With DM-RS bundling: the slots between hops.
        interval: Option<i32> = field("interval", "Slots between hops, with bundling")
            .rrc("pusch-FrequencyHoppingInterval")
            .one_of(&[2, 4, 5, 6, 8, 10, 12, 14, 16, 20]).absent("the window, or 1").since(17)
            .used(BY_BUNDLED_INTER_SLOT_HOPPING),
    }

    /// A CSI report.
    Csi {
        /// `semiPersistentFirst` follows the activating DCI; `semiPersistentLater` has no PDCCH.
        report: CsiReport = field("report", "Report").first_by_default(),
        /// False for a report with no transport block. A semi-persistent report never has one.
        transport_block: bool = field("transportBlock", "With a transport block").rrc("UL-SCH indicator")
            .on_by_default().used(WITH_UL_SCH_INDICATOR),
        /// ap-CSI-MultiplexingMode or sp-CSI-MultiplexingMode: one copy for each SRS resource set.
        both_sets: bool = field("bothSets", "One copy for each SRS resource set")
            .rrc("ap-CSI-MultiplexingMode").since(17),
    }

    /// What sets the transport block size.
    Transport {
        /// The MCS index.
        mcs: i32 = field("mcs", "MCS").rrc("mcsAndTBS").between(0, 28),
        /// The table that it is an index of.
        mcs_table: McsTable = field("mcsTable", "MCS table").rrc("mcs-Table").first_by_default()
            .used(OUTSIDE_RANDOM_ACCESS),
        /// DFT-s-OFDM, which has its own 64QAM tables.
        transform_precoding: bool = field("transformPrecoding", "Transform precoding")
            .rrc("transformPrecoder"),
        /// The lowest MCS indices of the tables for transform precoding use π/2-BPSK (q = 1).
        pi2_bpsk: bool = field("pi2Bpsk", "π/2-BPSK at the lowest MCS").rrc("tp-pi2BPSK")
            .used(WITH_PRECODING),
        /// Allocated resource blocks.
        prbs: Option<i32> = field("prbs", "PRBs").between(1, 275).absent("as in hopping"),
        /// Layers; 1 for TBoMS and for Type A with K > 1.
        layers: i32 = field("layers", "Layers").between(1, 4).default(1),
        /// Resource elements of each PRB that the block size leaves out.
        x_overhead: i32 = field("xOverhead", "Overhead").rrc("xOverhead")
            .one_of(&[0, 6, 12, 18]).default(0).used(OUTSIDE_RANDOM_ACCESS),
        /// How many further DM-RS there may be.
        dmrs_additional_position: Option<i32> = field("dmrsAdditionalPosition", "Further DM-RS")
            .rrc("dmrs-AdditionalPosition")
            .between(0, 3).absent("2, or 1 if double").used(OUTSIDE_MSG3),
        /// The symbol of the first DM-RS with mapping type A.
        dmrs_type_a_position: i32 = field("dmrsTypeAPosition", "First DM-RS, mapping A")
            .rrc("dmrs-TypeA-Position")
            .between(2, 3).default(2),
        /// Symbols in each DM-RS.
        dmrs_length: i32 = field("dmrsLength", "DM-RS symbols").rrc("maxLength").between(1, 2).default(1)
            .used(OUTSIDE_MSG3),
        /// The DM-RS configuration type.
        dmrs_type: i32 = field("dmrsType", "DM-RS type").rrc("dmrs-Type").between(1, 2).default(1)
            .used(OUTSIDE_RANDOM_ACCESS),
        /// DM-RS CDM groups without data; 3 needs type 2.
        dmrs_cdm_groups: i32 = field("dmrsCdmGroups", "CDM groups without data").rrc("antenna ports")
            .between(1, 3).default(2).used(OUTSIDE_MSG3),
    }
}

impl Pusch {
    /// How it hops, if it does.
    pub fn hopping_mode(&self) -> Option<HoppingMode> {
        self.hopping.as_ref().map(|hopping| hopping.mode).filter(|&mode| mode != HoppingMode::Off)
    }
}
