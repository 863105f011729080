//! The `grant` and `ue` objects: how the PUSCH is scheduled, and what the UE can do.

use super::values::{Int, SlotNumber, SymbolIndex, choice, one_of};
use crate::limits;
use crate::text::record;

one_of!(RepK: Whole [1, 2, 4, 8, 12, 16, 24, 32]);
one_of!(
    /// The values of K that Type B, TBoMS and Msg3 allow.
    ShortK: Whole [1, 2, 3, 4, 7, 8, 12, 16]
);
one_of!(PuschPerSlot: Whole [2, 3, 4, 7, 8, 12]);

choice!(GrantKind { Dynamic = "dynamic", Configured = "configured", Rar = "rar", TcRnti = "tc-rnti", MsgA = "msgA" });
choice!(RvSequence { Rv0231 = "0231", Rv0303 = "0303", Rv0000 = "0000" });
choice!(Codepoint { First = "00", Second = "01", Third = "10", Fourth = "11" });

impl GrantKind {
    pub fn is_msg3(self) -> bool {
        matches!(self, Self::Rar | Self::TcRnti)
    }

    pub fn is_random_access(self) -> bool {
        self.is_msg3() || self == Self::MsgA
    }
}

record! {
    /// How the PUSCH is scheduled.
    Grant {
        /// `rar` and `tc-rnti` schedule Msg3; they and `msgA` need scheme `typeA`. Default `dynamic`.
        "kind" => kind: Option<GrantKind>,
        /// The redundancy version in the DCI. Default 0.
        "rv" => rv: Option<Int<0, 3>>,
        /// The DCI's invalid symbol pattern indicator. Absent: the DCI has no such field.
        "invalidSymbolPatternIndicator" => invalid_symbol_pattern_indicator: Option<Int<0, 1>>,
        /// Draws the DCI (or the RAR) that schedules the PUSCH. Absent: not drawn.
        "dci" => dci: Option<Dci>,
        /// Msg3: takes K from the MCS field instead of `pusch.K`.
        "msg3" => msg3: Option<Msg3>,
        /// Configured grant Type 1 or 2. Default 2.
        "type" => configured_type: Option<Int<1, 2>>,
        /// Configured: repK, used when `pusch.K` is absent.
        "repK" => rep_k: Option<RepK>,
        /// Configured: repK-RV. Absent: every RV is 0.
        "repKRV" => rep_k_rv: Option<RvSequence>,
        /// Configured: false lets a block start only at the first occasion. Default true.
        "startingFromRV0" => starting_from_rv0: Option<bool>,
        /// Configured: the period P in symbols. Absent: one bundle, no limit.
        "periodSymbols" => period_symbols: Option<Int<1, 573_440>>,
        /// Configured: bundles to draw. Default 1.
        "periods" => periods: Option<Int<1, { limits::PERIODS }>>,
        /// Configured: when a transport block is ready. Absent: every bundle is used in full.
        "dataArrival" => data_arrival: Option<Instant>,
        /// Configured, Type A: cg-RetransmissionTimer is set, so the UE chooses the RVs. Default false.
        "retransmissionTimer" => retransmission_timer: bool = default,
        /// Configured, Type A: cg-nrofSlots.
        "nrofSlots" => nrof_slots: Option<Int<1, 40>>,
        /// Configured, Type A: cg-nrofPUSCH-InSlot.
        "nrofPuschInSlot" => nrof_pusch_in_slot: Option<Int<1, 7>>,
    }

    /// The start of a symbol.
    Instant {
        /// The slot.
        "slot" => slot: SlotNumber,
        /// The symbol within it. Default 0.
        "symbol" => symbol: Option<SymbolIndex>,
    }

    /// The scheduling PDCCH, K2 slots before `pusch.slot` and in the same subcarrier spacing.
    Dci {
        /// K2; a RAR adds Δ to it. Default: that of `pusch.row`, or else j of TS 38.214 Table 6.1.2.1.1-4.
        "k2" => k2: Option<Int<0, 128>>,
        /// Its first symbol. Default 0.
        "start" => start: Option<SymbolIndex>,
        /// Its length in symbols. Default 2.
        "length" => length: Option<Int<1, 14>>,
    }

    /// Msg3 repetition.
    Msg3 {
        /// The two most significant bits of the MCS field.
        "codepoint" => codepoint: Codepoint,
        /// numberOfMsg3-RepetitionsList: four values. Absent: 1, 2, 3, 4.
        "repetitionsList" => repetitions_list: Vec<ShortK> = default,
    }

    /// UE capabilities, which give findings and change no occasion.
    Ue {
        /// maxNumberPUSCH-Tx: actual repetitions in one slot. Absent: not checked.
        "maxPuschPerSlot" => max_pusch_per_slot: Option<PuschPerSlot>,
        /// PUSCH processing capability, for the time after `grant.dci`. Default 1.
        "processingCapability" => processing_capability: Option<Int<1, 2>>,
    }
}
