//! Each condition, with its words.

use super::{Condition, Context};
use crate::settings::{CsiReport, Duplex, GrantKind, HoppingMode, Scheme};

const fn only(when: &'static str, holds: fn(&Context) -> bool) -> Condition {
    Condition { holds, when }
}

pub const IN_TDD: Condition = only("in TDD", |c| c.duplex == Duplex::Tdd);
pub const IN_TDD_WITH_SSB: Condition =
    only("in TDD, with an SSB to be monitored for", |c| c.duplex == Duplex::Tdd && c.has_ssb);
pub const IF_UE_INITIATES: Condition = only("when the UE initiates the occupancy", |c| c.is_ue_initiated);

pub const WITH_DCI: Condition =
    only("when a DCI or RAR schedules or activates this PUSCH", |c| c.has_dci() && !c.is_later_csi_report());
pub const WITH_DCI_FIELD: Condition = only("when a DCI schedules or activates the PUSCH", Context::has_dci);
pub const WITH_TYPE_B_DCI: Condition =
    only("when a DCI schedules or activates Type B", |c| c.is_type_b() && c.has_dci());
pub const WITH_RV_IN_DCI: Condition = only("when a DCI schedules one transport block", |c| {
    matches!(c.kind, GrantKind::Dynamic | GrantKind::TcRnti) && c.is_one_allocation()
});
pub const BY_MSG3: Condition = only("by Msg3", |c| c.kind.is_msg3());
pub const OUTSIDE_MSG3: Condition = only("outside Msg3, whose DM-RS is fixed", |c| !c.kind.is_msg3());
pub const OUTSIDE_RANDOM_ACCESS: Condition = only("outside random access", |c| !c.kind.is_random_access());

pub const BY_CONFIGURED: Condition = only("by a configured grant", Context::is_configured);
pub const BY_CONFIGURED_WITHOUT_K: Condition =
    only("by a configured grant whose allocation has no K of its own", |c| c.is_configured() && !c.has_k);
pub const BY_CONFIGURED_SEQUENCE: Condition =
    only("by a configured grant that does not leave the RVs to the UE", |c| {
        c.is_configured() && !(c.is_configured_type_a() && c.ue_chooses_rvs)
    });
pub const BY_PERIODIC: Condition =
    only("by a configured grant with a period", |c| c.is_configured() && c.has_period);
pub const BY_CONFIGURED_TYPE_A: Condition =
    only("by a Type A configured grant", Context::is_configured_type_a);
pub const WITH_CANDIDATES: Condition =
    only("by a Type A configured grant that counts consecutive slots", Context::can_have_candidates);

pub const BY_TYPE_B: Condition = only("by Type B", Context::is_type_b);
pub const BY_RV_SEQUENCE: Condition = only("where the RVs follow a sequence", |c| {
    c.is_one_allocation() && !(c.is_configured_type_a() && c.ue_chooses_rvs)
});
pub const BY_TBOMS: Condition = only("by TBoMS", |c| c.scheme == Scheme::Tboms);
pub const BY_ONE_ALLOCATION: Condition = only("without a multi-PUSCH row", Context::is_one_allocation);
pub const WITH_OWN_K: Condition =
    only("where no MCS codepoint, multi-PUSCH row or MsgA sets the number", |c| {
        c.is_one_allocation() && c.kind != GrantKind::MsgA && !(c.has_msg3 && c.kind.is_msg3())
    });
pub const WITHIN_A_SLOT: Condition =
    only("by one Type A or TBoMS allocation", |c| !c.is_type_b() && c.is_one_allocation());
pub const BY_DYNAMIC_TYPE_A: Condition = only("by a dynamic Type A grant", Context::is_dynamic_type_a);
pub const BY_DYNAMIC_TYPE_A_WITHOUT_K: Condition =
    only("by a dynamic Type A grant whose allocation has no K of its own", |c| {
        c.is_dynamic_type_a() && c.repeats() && !c.has_k
    });
pub const BY_DYNAMIC: Condition = only("by a dynamic grant", |c| c.kind == GrantKind::Dynamic);
/// A semi-persistent report never has a block, so to say that it has none is no fault.
pub const WITH_UL_SCH_INDICATOR: Condition = only("by an aperiodic report on a single allocation", |c| {
    c.is_one_allocation() && (c.csi_report == CsiReport::Aperiodic || c.has_csi_alone)
});
pub const BY_SLOT_COUNTING: Condition =
    only("by a connected UE's Type A repetition in TDD or half-duplex FDD", |c| {
        c.scheme == Scheme::TypeA && c.repeats() && c.is_half_duplex()
    });
pub const BY_CONNECTED_REPETITION: Condition =
    only("by a connected UE, without a multi-PUSCH row", Context::repeats);
pub const BY_REPEATED_SLOTS: Condition =
    only("by a connected UE's Type A repetition of a transport block, slot by slot", Context::repeats_slots);
pub const WITHOUT_OCC: Condition = only("without a cover code", |c| !c.has_cover_code());
pub const BY_REPETITION: Condition =
    only("by a connected UE's Type A or Type B repetition", |c| c.repeats() && c.scheme != Scheme::Tboms);
pub const IN_A_MODE_OF_THE_SCHEME: Condition =
    only("in a mode that the scheme has: inter-repetition for Type B, intra-slot for the others", |c| {
        c.hopping.is_none_or(|mode| c.hops(mode))
    });
pub const WHILE_HOPPING: Condition = only("in a mode that hops", |c| c.hopping != Some(HoppingMode::Off));
pub const BY_BUNDLED_INTER_SLOT_HOPPING: Condition = only("by inter-slot hopping with DM-RS bundling", |c| {
    c.hopping == Some(HoppingMode::InterSlot) && c.repeats() && c.has_bundling
});
/// TS 38.214 6.1.4.1: Msg3 and MsgA always have q = 2.
pub const WITH_PRECODING: Condition =
    only("with transform precoding, outside random access", |c| c.is_precoded && !c.kind.is_random_access());

pub const BY_SBFD_AWARE: Condition =
    only("by a connected UE, or by Msg3 after an SBFD PRACH occasion", Context::is_sbfd_aware);
pub const WITH_SBFD_SYMBOLS: Condition =
    only("in TDD with SBFD symbols, and not by MsgA", |c| c.has_sbfd() && c.kind != GrantKind::MsgA);
pub const WITH_SBFD_IN_USE: Condition = only("by a grant that can use SBFD symbols", Context::uses_sbfd);
pub const BY_TYPE_B_WITH_SBFD: Condition =
    only("by Type B with SBFD symbols", |c| c.is_type_b() && c.uses_sbfd());
pub const WITHOUT_FIRST_OCCASION: Condition =
    only("under Configuration 1, by a Type 1 configured grant or a later semi-persistent CSI report", |c| {
        c.states_symbol_type() && !c.uses_both_symbol_types()
    });
pub const WITH_PRBS_IN_BOTH_TYPES: Condition =
    only("under Configuration 2, with an uplink subband and the PRBs that frequency hopping places", |c| {
        c.uses_both_symbol_types() && c.has_subband && c.hopping.is_some_and(|mode| c.hops(mode))
    });
pub const WITH_HOPS: Condition = only("with frequency hopping", |c| {
    c.hopping.is_some_and(|mode| mode != HoppingMode::Off && c.hops(mode))
});
