//! The `grant` and `ue` objects: how the PUSCH is scheduled, and what the UE can do.

use super::context::*;
use super::{Group, release};
use crate::field::{field, record};
use crate::{Slot, SymbolIndex, choice, limits};

/// The values of K that Type B, TBoMS and Msg3 allow.
pub const SHORT_K: &[i32] = &[1, 2, 3, 4, 7, 8, 12, 16];

choice!(
    /// What schedules the PUSCH.
    GrantKind {
        Dynamic = "dynamic" => "Dynamic",
        Configured = "configured" => "Configured",
        Rar = "rar" => "Msg3 by RAR",
        TcRnti = "tc-rnti" => "Msg3 by TC-RNTI",
        MsgA = "msgA" => "MsgA",
    }
);
choice!(
    /// repK-RV.
    RvSequence { Rv0231 = "0231" => "0231", Rv0303 = "0303" => "0303", Rv0000 = "0000" => "0000" }
);
choice!(
    /// The two bits that pick Msg3's number of repetitions.
    Codepoint { First = "00" => "00", Second = "01" => "01", Third = "10" => "10", Fourth = "11" => "11" }
);

impl GrantKind {
    /// Msg3, sent first or again.
    pub fn is_msg3(self) -> bool {
        matches!(self, Self::Rar | Self::TcRnti)
    }

    /// Msg3 or MsgA.
    pub fn is_random_access(self) -> bool {
        self.is_msg3() || self == Self::MsgA
    }
}

record! {
    /// How the PUSCH is scheduled.
    Grant {
        /// `rar` and `tc-rnti` schedule Msg3; they and `msgA` need scheme `typeA`.
        kind: GrantKind = field("kind", "Scheduled by").values_since(release::of_grant_kind)
            .first_by_default()
            .group(Group::Grant),
        /// The redundancy version in the DCI.
        rv: i32 = field("rv", "RV, first").between(0, 3).default(0).used(WITH_RV_IN_DCI),
        /// The DCI's invalid symbol pattern indicator; 0 turns the pattern off.
        invalid_symbol_pattern_indicator: Option<i32> =
            field("invalidSymbolPatternIndicator", "Pattern indicator in the DCI")
            .rrc("invalidSymbolPatternIndicatorDCI-0-1")
            .between(0, 1).absent("no such field").since(16).used(WITH_TYPE_B_DCI)
            .group(Group::InvalidSymbols),
        /// Configured grant Type 1 or 2.
        configured_type: i32 = field("type", "Configured grant type").rrc("rrc-ConfiguredUplinkGrant")
            .between(1, 2).default(2).used(BY_CONFIGURED).group(Group::Grant),
        /// The order of the RVs.
        rep_k_rv: Option<RvSequence> = field("repKRV", "RV sequence").rrc("repK-RV")
            .absent("all 0").used(BY_CONFIGURED_SEQUENCE).group(Group::Grant),
        /// The number of repetitions.
        rep_k: Option<i32> = field("repK", "K from the grant").rrc("repK")
            .one_of(&[1, 2, 4, 8, 12, 16, 24, 32]).values_since(release::of_rep_k).absent("K as above")
            .used(BY_CONFIGURED_WITHOUT_K).group(Group::Grant),
        /// The period P in symbols.
        period_symbols: Option<i32> = field("periodSymbols", "Period, symbols").rrc("periodicity")
            .between(1, 573_440).absent("one bundle").used(BY_CONFIGURED).group(Group::Grant),
        /// Bundles to draw.
        periods: i32 = field("periods", "Periods to draw")
            .between(1, limits::PERIODS).default(1).used(BY_PERIODIC).group(Group::Grant),
        /// Consecutive slots with candidates in each period.
        nrof_slots: Option<i32> = field("nrofSlots", "Candidate slots").rrc("cg-nrofSlots")
            .between(1, 320).values_since(release::of_candidate_slots).since(16).used(WITH_CANDIDATES)
            .group(Group::Grant),
        /// Back-to-back candidates in each of those slots.
        nrof_pusch_in_slot: Option<i32> = field("nrofPuschInSlot", "Candidates in a slot")
            .rrc("cg-nrofPUSCH-InSlot")
            .between(1, 7).since(16).used(WITH_CANDIDATES).group(Group::Grant),
        /// False lets a block start only at the first occasion.
        starting_from_rv0: bool = field("startingFromRV0", "A block may start after the first occasion")
            .rrc("startingFromRV0")
            .on_by_default().since(16).used(BY_CONFIGURED).group(Group::Grant),
        /// cg-RetransmissionTimer is set, so the UE chooses the RVs.
        retransmission_timer: bool = field("retransmissionTimer", "The UE chooses the RVs")
            .rrc("cg-RetransmissionTimer")
            .since(16).used(BY_CONFIGURED_TYPE_A).group(Group::Grant),
        /// When a transport block is ready.
        data_arrival: Option<Instant> =
            field("dataArrival", "Data arrives at a given time; drag it in the figure")
            .absent("every bundle is used in full").used(BY_CONFIGURED).group(Group::Grant),
        /// Takes K from the MCS field instead of `pusch.K`.
        msg3: Option<Msg3> = field("msg3", "K from the MCS codepoint").since(17).used(BY_MSG3)
            .group(Group::Grant),
        /// Draws the DCI (or the RAR) that schedules the PUSCH.
        dci: Option<Dci> = field("dci", "Draw the DCI or RAR").absent("not drawn").used(WITH_DCI)
            .group(Group::Grant),
    }

    /// The start of a symbol.
    Instant {
        /// The slot.
        slot: Slot = field("slot", "Slot"),
        /// The symbol within it.
        symbol: SymbolIndex = field("symbol", "Symbol").default(0),
    }

    /// The scheduling PDCCH, K2 slots and K_offset before `pusch.slot` and in the same subcarrier spacing.
    Dci {
        /// K2; a RAR adds Δ to it. The table is that of `pusch.row`, or else TS 38.214 Table 6.1.2.1.1-4.
        k2: Option<i32> = field("k2", "K2, slots").rrc("k2").between(0, 128).values_since(release::of_k2)
            .absent("from the table"),
        /// K_offset of a satellite cell, in slots of 15 kHz. It adds to K2.
        k_offset: i32 = field("kOffset", "K_offset of a satellite cell, ms").rrc("cellSpecificKoffset")
            .between(0, 1023).default(0).since(17),
        /// Its first symbol.
        start: SymbolIndex = field("start", "First symbol").default(0),
        /// Its length in symbols.
        length: i32 = field("length", "Symbols").rrc("duration").between(1, 14).default(2),
    }

    /// Msg3 repetition.
    Msg3 {
        /// The two most significant bits of the MCS field.
        codepoint: Codepoint = field("codepoint", "Codepoint").rrc("MCS field, 2 MSBs"),
        /// Four values of K, one for each codepoint.
        repetitions_list: Vec<i32> = field("repetitionsList", "K for each codepoint")
            .rrc("numberOfMsg3-RepetitionsList")
            .one_of(SHORT_K).absent("1, 2, 3, 4"),
    }

    /// UE capabilities, which give findings and change no occasion.
    Ue {
        /// The most actual repetitions that it can send in one slot.
        max_pusch_per_slot: Option<i32> = field("maxPuschPerSlot", "UE limit in a slot")
            .rrc("maxNumberPUSCH-Tx")
            .one_of(&[2, 3, 4, 7, 8, 12]).absent("not checked").since(16).used(BY_TYPE_B).group(Group::Grant),
        /// PUSCH processing capability, for the time after `grant.dci`.
        processing_capability: i32 = field("processingCapability", "UE processing capability")
            .rrc("for N2 after the DCI")
            .between(1, 2).default(1).group(Group::Grant),
    }
}
