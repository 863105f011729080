//! Subband full duplex: the symbols that have an uplink subband, the subband, and how the PUSCH uses them.

use super::context::*;
use crate::field::{field, record};
use crate::{Slot, SymbolIndex, choice};

choice!(
    /// Whether a symbol has an uplink subband.
    SymbolType { NonSbfd = "non-sbfd" => "Non-SBFD", Sbfd = "sbfd" => "SBFD" }
);

record! {
    /// A run of symbols, in the reference SCS and from its pattern's own start. Both ends belong to it.
    SbfdRun {
        /// The slot where it starts.
        start_slot: Slot = field("startSlot", "First slot").rrc("sbfd-StartingSlotIndex").between(0, 319),
        /// Its first symbol there.
        start_symbol: SymbolIndex = field("startSymbol", "First symbol").rrc("sbfd-StartingSymbolIndex"),
        /// The slot where it ends.
        end_slot: Slot = field("endSlot", "Last slot").rrc("sbfd-EndingSlotIndex").between(0, 319),
        /// Its last symbol there.
        end_symbol: SymbolIndex = field("endSymbol", "Last symbol").rrc("sbfd-EndingSymbolIndex"),
    }

    /// The PRBs that are in both the uplink subband and the BWP.
    UlSubband {
        /// The first of them, counted within the BWP.
        rb_start: i32 = field("rbStart", "First PRB").between(0, 274).default(0),
        /// How many there are.
        rb_count: i32 = field("rbCount", "PRBs").between(1, 275),
    }

    /// How the PUSCH uses SBFD symbols.
    PuschSbfd {
        /// Under 1 a grant keeps to one symbol type; under 2 it uses both.
        configuration: i32 = field("configuration", "Configuration").rrc("sbfd-Config2-Transmission")
            .between(1, 2).default(1).used(OUTSIDE_RANDOM_ACCESS),
        /// The valid symbol type of a Type 1 configured grant, or of a later semi-persistent CSI report.
        symbol_type: Option<SymbolType> = field("symbolType", "Valid symbol type").rrc("symbolType")
            .absent("not given").used(WITHOUT_FIRST_OCCASION),
        /// What Configuration 2 adds to the first PRB in SBFD symbols.
        rb_offset: i32 = field("rbOffset", "Offset in SBFD symbols, PRBs").rrc("sbfd-Config2-PUSCH-RB-Offset")
            .between(0, 274).default(0).used(WITH_PRBS_IN_BOTH_TYPES),
        /// Offset of the second hop in SBFD symbols. Without it, Msg3 uses TS 38.213 Table 8.3-1.
        hop_offset: Option<i32> = field("hopOffset", "Hop in SBFD symbols, PRBs")
            .rrc("frequencyHoppingOffsetLists-SBFD")
            .between(1, 274).absent("no hop").used(WITH_HOPS),
        /// Msg3 follows a preamble in a second, SBFD, PRACH occasion. Any other Msg3 ignores SBFD.
        second_prach_occasion: bool =
            field("secondPrachOccasion", "The preamble was in an SBFD PRACH occasion")
            .on_by_default().used(BY_MSG3),
    }
}
