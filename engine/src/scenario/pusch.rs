//! The `pusch` object: the allocation and what it carries.

use super::values::{Int, SlotNumber, SymbolCount, SymbolIndex, choice, one_of};
use crate::text::record;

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

record! {
    /// The PUSCH. Give `S` and `L`, or `sliv`, or `row`, or `multiPusch`.
    Pusch {
        /// Repetition Type B, Type A, or TB processing over multiple slots. Default `typeB`.
        "scheme" => scheme: Option<Scheme>,
        /// Ks, the slot where the PUSCH starts, counted from SFN 0. Default 0.
        "slot" => slot: Option<SlotNumber>,
        /// The start symbol.
        "S" => start: Option<SymbolIndex>,
        /// The length in symbols.
        "L" => length: Option<SymbolCount>,
        /// numberOfRepetitions; above 16 for Type A only. Default: `aggregationFactor` or `grant.repK`, or else 1.
        "K" => repetitions: Option<Repetitions>,
        /// TBoMS: numberOfSlotsTBoMS, 2, 4 or 8, with N·K at most 32.
        "N" => tboms_slots: Option<TbomsSlots>,
        /// startSymbolAndLength, or startSymbolAndLengthMsgA-PO, in place of `S` and `L`.
        "sliv" => sliv: Option<Int<0, 104>>,
        /// A row, counted from 1, of `allocationList` or else of default table A, in place of `S` and `L`.
        "row" => row: Option<Int<1, 64>>,
        /// pusch-TimeDomainAllocationList, for `row` to pick from.
        "allocationList" => allocation_list: Vec<AllocationRow> = default,
        /// Type A and TBoMS: the mapping type. Default: the row's, or else A where S is 0 and L at least 4.
        "mappingType" => mapping_type: Option<MappingType>,
        /// Type A, dynamic: pusch-AggregationFactor, used when `K` is absent.
        "aggregationFactor" => aggregation_factor: Option<AggregationFactor>,
        /// Type A: availableSlotCounting. Default false.
        "availableSlotCounting" => available_slot_counting: bool = default,
        /// Type A, dynamic: a multi-PUSCH row of 2 to 8 allocations, each with its own transport block.
        "multiPusch" => multi_pusch: Vec<MultiPusch> = default,
        /// Two SRS resource sets. Absent: one.
        "srsSets" => srs_sets: Option<SrsSets>,
        /// Frequency hopping. Absent: none.
        "hopping" => hopping: Option<Hopping>,
        /// A CSI report on the PUSCH. Absent: none.
        "csi" => csi: Option<Csi>,
        /// MCS, PRBs and DM-RS, for the block size and code rates. Absent: not worked out.
        "transport" => transport: Option<Transport>,
    }

    /// PUSCH-TimeDomainResourceAllocation.
    AllocationRow {
        /// startSymbolAndLength.
        "sliv" => sliv: Int<0, 104>,
        /// mappingType. Default: A where S is 0 and L at least 4.
        "mappingType" => mapping_type: Option<MappingType>,
        /// k2. Default j.
        "k2" => k2: Option<Int<0, 128>>,
    }

    /// One PUSCH of a multi-PUSCH row.
    MultiPusch {
        /// startSymbolAndLength.
        "sliv" => sliv: Int<0, 104>,
        /// mappingType. Default: A where S is 0 and L at least 4.
        "mappingType" => mapping_type: Option<MappingType>,
        /// Slots after `pusch.slot`, as extendedK2 allows. Default: the slot after the PUSCH before.
        "slotOffset" => slot_offset: Option<Int<0, 128>>,
        /// Its one-bit redundancy version. Default 0.
        "rv" => rv: Option<OneBitRv>,
    }

    /// Repetition towards two TRPs.
    SrsSets {
        /// SRS resource set indicator: `10` starts with set 1, `11` with set 2. Default `10`.
        "indicator" => indicator: Option<SrsIndicator>,
        /// mappingPattern: 1212 or 1122. Default `cyclic`.
        "mapping" => mapping: Option<SrsMapping>,
        /// sequenceOffsetForRV. Default 0.
        "rvOffset" => rv_offset: Option<Int<0, 3>>,
    }

    /// Frequency hopping, in resource blocks within the BWP.
    Hopping {
        /// `interRepetition` is for Type B; `intraSlot` for Type A and TBoMS.
        "mode" => mode: HoppingMode,
        /// Size of the uplink BWP.
        "bwpSize" => bwp_size: Int<1, 275>,
        /// First resource block of the first hop. Default 0.
        "rbStart" => rb_start: Option<Int<0, 274>>,
        /// Resource blocks in each hop.
        "rbCount" => rb_count: Int<1, 275>,
        /// Offset of the second hop.
        "rbOffset" => rb_offset: Int<0, 274>,
        /// `interSlot` with DM-RS bundling: pusch-FrequencyHoppingInterval in slots. Absent: no bundling.
        "interval" => interval: Option<HoppingInterval>,
    }

    /// A CSI report.
    Csi {
        /// False for a report with no transport block. Default true.
        "transportBlock" => transport_block: Option<bool>,
        /// `semiPersistentFirst` follows the activating DCI; `semiPersistentLater` has no PDCCH. Default `aperiodic`.
        "report" => report: Option<CsiReport>,
        /// ap-CSI-MultiplexingMode or sp-CSI-MultiplexingMode: one copy for each SRS resource set. Default false.
        "bothSets" => both_sets: bool = default,
    }

    /// What sets the transport block size.
    Transport {
        /// The MCS index.
        "mcs" => mcs: Int<0, 28>,
        /// mcs-Table. Default `qam64`.
        "mcsTable" => mcs_table: Option<McsTable>,
        /// transformPrecoder, which has its own 64QAM tables. Default false.
        "transformPrecoding" => transform_precoding: bool = default,
        /// Allocated resource blocks. Default `hopping.rbCount`.
        "prbs" => prbs: Option<Int<1, 275>>,
        /// Layers; 1 for TBoMS and for Type A with K > 1. Default 1.
        "layers" => layers: Option<Int<1, 4>>,
        /// xOverhead. Default 0.
        "xOverhead" => x_overhead: Option<Overhead>,
        /// dmrs-AdditionalPosition. Default 2, or 1 with double-symbol DM-RS.
        "dmrsAdditionalPosition" => dmrs_additional_position: Option<Int<0, 3>>,
        /// dmrs-TypeA-Position. Default 2.
        "dmrsTypeAPosition" => dmrs_type_a_position: Option<Int<2, 3>>,
        /// Symbols in each DM-RS. Default 1.
        "dmrsLength" => dmrs_length: Option<Int<1, 2>>,
        /// dmrs-Type. Default 1.
        "dmrsType" => dmrs_type: Option<Int<1, 2>>,
        /// DM-RS CDM groups without data; 3 needs type 2. Default 2.
        "dmrsCdmGroups" => dmrs_cdm_groups: Option<Int<1, 3>>,
    }
}
