//! The `pusch` object: the allocation and what it carries.

use super::values::{Int, SlotNumber, SymbolCount, SymbolIndex, choice, one_of};
use serde::Deserialize;

one_of!(Repetitions: Whole [1, 2, 3, 4, 7, 8, 12, 16, 20, 24, 28, 32]);
one_of!(TbomsSlots: Whole [1, 2, 4, 8]);
one_of!(AggregationFactor: Whole [2, 4, 8]);
one_of!(HoppingInterval: Whole [2, 4, 5, 6, 8, 10, 12, 14, 16, 20]);
one_of!(Overhead: Whole [0, 6, 12, 18]);
one_of!(OneBitRv: Whole [0, 2]);

choice!(Scheme { TypeB = "typeB", TypeA = "typeA", Tboms = "tboms" });
choice!(MappingType { A = "A", B = "B" });
choice!(SrsIndicator { FirstSetFirst = "10", SecondSetFirst = "11" });
choice!(SrsMapping { Cyclic = "cyclic", Sequential = "sequential" });
choice!(HoppingMode { InterRepetition = "interRepetition", InterSlot = "interSlot", IntraSlot = "intraSlot" });
choice!(CsiReport { Aperiodic = "aperiodic", Activated = "semiPersistentFirst", Later = "semiPersistentLater" });
choice!(McsTable { Qam64 = "qam64", Qam256 = "qam256", Qam64LowSe = "qam64LowSE" });

/// The PUSCH. Give `S` and `L`, or `sliv`, or `row`, or `multiPusch`.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Pusch {
    /// Repetition Type B, Type A, or TB processing over multiple slots. Default `typeB`.
    pub scheme: Option<Scheme>,
    /// Ks, the slot where the PUSCH starts, counted from SFN 0. Default 0.
    pub slot: Option<SlotNumber>,
    /// The start symbol.
    #[serde(rename = "S")]
    pub start: Option<SymbolIndex>,
    /// The length in symbols.
    #[serde(rename = "L")]
    pub length: Option<SymbolCount>,
    /// numberOfRepetitions; above 16 for Type A only. Default: `aggregationFactor` or `grant.repK`, or else 1.
    #[serde(rename = "K")]
    pub repetitions: Option<Repetitions>,
    /// TBoMS: numberOfSlotsTBoMS, 2, 4 or 8, with N·K at most 32.
    #[serde(rename = "N")]
    pub tboms_slots: Option<TbomsSlots>,
    /// startSymbolAndLength, or startSymbolAndLengthMsgA-PO, in place of `S` and `L`.
    pub sliv: Option<Int<0, 104>>,
    /// A row, counted from 1, of `allocationList` or else of default table A, in place of `S` and `L`.
    pub row: Option<Int<1, 64>>,
    /// pusch-TimeDomainAllocationList, for `row` to pick from.
    #[serde(default)]
    pub allocation_list: Vec<AllocationRow>,
    /// Type A and TBoMS: the mapping type. Default: the row's, or else A where S is 0 and L at least 4.
    pub mapping_type: Option<MappingType>,
    /// Type A, dynamic: pusch-AggregationFactor, used when `K` is absent.
    pub aggregation_factor: Option<AggregationFactor>,
    /// Type A: availableSlotCounting. Default false.
    #[serde(default)]
    pub available_slot_counting: bool,
    /// Type A, dynamic: a multi-PUSCH row of 2 to 8 allocations, each with its own transport block.
    #[serde(default)]
    pub multi_pusch: Vec<MultiPusch>,
    /// Two SRS resource sets. Absent: one.
    pub srs_sets: Option<SrsSets>,
    /// Frequency hopping. Absent: none.
    pub hopping: Option<Hopping>,
    /// A CSI report on the PUSCH. Absent: none.
    pub csi: Option<Csi>,
    /// MCS, PRBs and DM-RS, for the block size and code rates. Absent: not worked out.
    pub transport: Option<Transport>,
}

/// PUSCH-TimeDomainResourceAllocation.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct AllocationRow {
    /// startSymbolAndLength.
    pub sliv: Int<0, 104>,
    /// mappingType. Default: A where S is 0 and L at least 4.
    pub mapping_type: Option<MappingType>,
    /// k2. Default j.
    pub k2: Option<Int<0, 128>>,
}

/// One PUSCH of a multi-PUSCH row.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct MultiPusch {
    /// startSymbolAndLength.
    pub sliv: Int<0, 104>,
    /// mappingType. Default: A where S is 0 and L at least 4.
    pub mapping_type: Option<MappingType>,
    /// Slots after `pusch.slot`, as extendedK2 allows. Default: the slot after the PUSCH before.
    pub slot_offset: Option<Int<0, 128>>,
    /// Its one-bit redundancy version. Default 0.
    pub rv: Option<OneBitRv>,
}

/// Repetition towards two TRPs.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct SrsSets {
    /// SRS resource set indicator: `10` starts with set 1, `11` with set 2. Default `10`.
    pub indicator: Option<SrsIndicator>,
    /// mappingPattern: 1212 or 1122. Default `cyclic`.
    pub mapping: Option<SrsMapping>,
    /// sequenceOffsetForRV. Default 0.
    pub rv_offset: Option<Int<0, 3>>,
}

/// Frequency hopping, in resource blocks within the BWP.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Hopping {
    /// `interRepetition` is for Type B; `intraSlot` for Type A and TBoMS.
    pub mode: HoppingMode,
    /// Size of the uplink BWP.
    pub bwp_size: Int<1, 275>,
    /// First resource block of the first hop. Default 0.
    pub rb_start: Option<Int<0, 274>>,
    /// Resource blocks in each hop.
    pub rb_count: Int<1, 275>,
    /// Offset of the second hop.
    pub rb_offset: Int<0, 274>,
    /// `interSlot` with DM-RS bundling: pusch-FrequencyHoppingInterval in slots. Absent: no bundling.
    pub interval: Option<HoppingInterval>,
}

/// A CSI report.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Csi {
    /// False for a report with no transport block. Default true.
    pub transport_block: Option<bool>,
    /// `semiPersistentFirst` follows the activating DCI; `semiPersistentLater` has no PDCCH. Default `aperiodic`.
    pub report: Option<CsiReport>,
    /// ap-CSI-MultiplexingMode or sp-CSI-MultiplexingMode: one copy for each SRS resource set. Default false.
    #[serde(default)]
    pub both_sets: bool,
}

/// What sets the transport block size.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Transport {
    /// The MCS index.
    pub mcs: Int<0, 28>,
    /// mcs-Table. Default `qam64`.
    pub mcs_table: Option<McsTable>,
    /// transformPrecoder, which has its own 64QAM tables. Default false.
    #[serde(default)]
    pub transform_precoding: bool,
    /// Allocated resource blocks. Default `hopping.rbCount`.
    pub prbs: Option<Int<1, 275>>,
    /// Layers; 1 for TBoMS and for Type A with K > 1. Default 1.
    pub layers: Option<Int<1, 4>>,
    /// xOverhead. Default 0.
    pub x_overhead: Option<Overhead>,
    /// dmrs-AdditionalPosition. Default 2, or 1 with double-symbol DM-RS.
    pub dmrs_additional_position: Option<Int<0, 3>>,
    /// dmrs-TypeA-Position. Default 2.
    pub dmrs_type_a_position: Option<Int<2, 3>>,
    /// Symbols in each DM-RS. Default 1.
    pub dmrs_length: Option<Int<1, 2>>,
    /// dmrs-Type. Default 1.
    pub dmrs_type: Option<Int<1, 2>>,
    /// DM-RS CDM groups without data; 3 needs type 2. Default 2.
    pub dmrs_cdm_groups: Option<Int<1, 3>>,
}
