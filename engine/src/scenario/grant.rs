//! The `grant` and `ue` objects: how the PUSCH is scheduled, and what the UE can do.

use super::values::{Int, SlotNumber, SymbolIndex, choice, one_of};
use crate::limits;
use serde::Deserialize;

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

/// How the PUSCH is scheduled.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Grant {
    /// `rar` and `tc-rnti` schedule Msg3; they and `msgA` need scheme `typeA`. Default `dynamic`.
    pub kind: Option<GrantKind>,
    /// The redundancy version in the DCI. Default 0.
    pub rv: Option<Int<0, 3>>,
    /// The DCI's invalid symbol pattern indicator. Absent: the DCI has no such field.
    pub invalid_symbol_pattern_indicator: Option<Int<0, 1>>,
    /// Draws the DCI (or the RAR) that schedules the PUSCH. Absent: not drawn.
    pub dci: Option<Dci>,
    /// Msg3: takes K from the MCS field instead of `pusch.K`.
    pub msg3: Option<Msg3>,
    /// Configured grant Type 1 or 2. Default 2.
    #[serde(rename = "type")]
    pub configured_type: Option<Int<1, 2>>,
    /// Configured: repK, used when `pusch.K` is absent.
    pub rep_k: Option<RepK>,
    /// Configured: repK-RV. Absent: every RV is 0.
    #[serde(rename = "repKRV")]
    pub rep_k_rv: Option<RvSequence>,
    /// Configured: false lets a block start only at the first occasion. Default true.
    #[serde(rename = "startingFromRV0")]
    pub starting_from_rv0: Option<bool>,
    /// Configured: the period P in symbols. Absent: one bundle, no limit.
    pub period_symbols: Option<Int<1, 573_440>>,
    /// Configured: bundles to draw. Default 1.
    pub periods: Option<Int<1, { limits::PERIODS }>>,
    /// Configured: when a transport block is ready. Absent: every bundle is used in full.
    pub data_arrival: Option<Instant>,
    /// Configured, Type A: cg-RetransmissionTimer is set, so the UE chooses the RVs. Default false.
    #[serde(default)]
    pub retransmission_timer: bool,
    /// Configured, Type A: cg-nrofSlots.
    pub nrof_slots: Option<Int<1, 40>>,
    /// Configured, Type A: cg-nrofPUSCH-InSlot.
    pub nrof_pusch_in_slot: Option<Int<1, 7>>,
}

/// The start of a symbol.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Instant {
    /// The slot.
    pub slot: SlotNumber,
    /// The symbol within it. Default 0.
    pub symbol: Option<SymbolIndex>,
}

/// The scheduling PDCCH, K2 slots before `pusch.slot` and in the same subcarrier spacing.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Dci {
    /// K2; a RAR adds Δ to it. Default: that of `pusch.row`, or else j of TS 38.214 Table 6.1.2.1.1-4.
    pub k2: Option<Int<0, 128>>,
    /// Its first symbol. Default 0.
    pub start: Option<SymbolIndex>,
    /// Its length in symbols. Default 2.
    pub length: Option<Int<1, 14>>,
}

/// Msg3 repetition.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Msg3 {
    /// The two most significant bits of the MCS field.
    pub codepoint: Codepoint,
    /// numberOfMsg3-RepetitionsList: four values. Absent: 1, 2, 3, 4.
    #[serde(default)]
    pub repetitions_list: Vec<ShortK>,
}

/// UE capabilities, which give findings and change no occasion.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Ue {
    /// maxNumberPUSCH-Tx: actual repetitions in one slot. Absent: not checked.
    pub max_pusch_per_slot: Option<PuschPerSlot>,
    /// PUSCH processing capability, for the time after `grant.dci`. Default 1.
    pub processing_capability: Option<Int<1, 2>>,
}
