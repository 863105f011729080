//! The conditions under which a field is used. A field that is set but not used is kept, and ignored.

use super::{CsiReport, Duplex, GrantKind, HoppingMode, Initiator, Scheme, Settings};
use crate::field::Field;
use crate::{Document, Lenient, Path, path};
use std::sync::LazyLock;

/// When a field is used.
#[derive(Clone, Copy, Debug)]
pub struct Condition {
    /// Whether it is, in a scenario.
    pub holds: fn(&Context) -> bool,
    /// The same in words that follow "used only".
    pub when: &'static str,
}

/// A field that is used only under a condition.
#[derive(Debug)]
pub struct Conditional {
    /// Its place.
    pub path: Path,
    /// Its declaration.
    pub field: &'static Field,
    /// When it is used.
    pub condition: Condition,
}

static CONDITIONALS: LazyLock<Vec<Conditional>> = LazyLock::new(|| {
    let all = Settings::RECORD.all_fields().into_iter();
    all.filter_map(|(path, field)| Some(Conditional { path, field, condition: field.condition? })).collect()
});

/// The choices that decide which other fields are used.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Context {
    /// `cell.duplex`.
    pub duplex: Duplex,
    /// `pusch.scheme`.
    pub scheme: Scheme,
    /// `grant.kind`.
    pub kind: GrantKind,
    is_type_1: bool,
    has_ssb: bool,
    has_period: bool,
    has_k: bool,
    has_msg3: bool,
    has_multi_pusch: bool,
    counts_available: bool,
    is_ue_initiated: bool,
    ue_chooses_rvs: bool,
    hopping: Option<HoppingMode>,
    csi_report: CsiReport,
    has_csi_alone: bool,
}

impl Context {
    /// Reads them from a document, which need not be valid.
    pub fn of(document: &Document) -> Self {
        let initiator = Initiator::named(document.get(path!("cell.channelOccupancy.initiator")));
        Self {
            duplex: Duplex::named(document.get(path!("cell.duplex"))).unwrap_or_default(),
            scheme: Scheme::named(document.get(path!("pusch.scheme"))).unwrap_or_default(),
            kind: GrantKind::named(document.get(path!("grant.kind"))).unwrap_or_default(),
            is_type_1: document.get(path!("grant.type")).whole_number() == Some(1),
            has_ssb: document.has(path!("cell.ssb")),
            has_period: document.has(path!("grant.periodSymbols")),
            has_k: document.has(path!("pusch.K")),
            has_msg3: document.has(path!("grant.msg3")),
            has_multi_pusch: !document.get(path!("pusch.multiPusch")).items().is_empty(),
            counts_available: document.get(path!("pusch.availableSlotCounting")).truth() == Some(true),
            is_ue_initiated: initiator == Some(Initiator::Ue),
            ue_chooses_rvs: document.get(path!("grant.retransmissionTimer")).truth() == Some(true),
            hopping: HoppingMode::named(document.get(path!("pusch.hopping.mode"))),
            csi_report: CsiReport::named(document.get(path!("pusch.csi.report"))).unwrap_or_default(),
            has_csi_alone: document.get(path!("pusch.csi.transportBlock")).truth() == Some(false),
        }
    }

    /// The fields that are not used, set or not.
    pub fn unused(&self) -> impl Iterator<Item = &'static Conditional> {
        CONDITIONALS.iter().filter(|conditional| !(conditional.condition.holds)(self))
    }

    /// Whether a field, and every object round it, is used.
    pub fn uses(&self, field: &Path) -> bool {
        self.unused().all(|unused| !field.is_within(&unused.path))
    }

    /// Whether the scheme hops in this way (TS 38.214 6.3).
    pub fn hops(&self, mode: HoppingMode) -> bool {
        match mode {
            HoppingMode::InterRepetition => self.is_type_b(),
            HoppingMode::IntraSlot => !self.is_type_b(),
            HoppingMode::InterSlot => self.is_one_allocation(),
        }
    }

    fn is_half_duplex(&self) -> bool {
        !self.duplex.is_full_duplex()
    }

    fn is_type_b(&self) -> bool {
        self.scheme == Scheme::TypeB
    }

    fn is_configured(&self) -> bool {
        self.kind == GrantKind::Configured
    }

    fn is_configured_type_a(&self) -> bool {
        self.is_configured() && self.scheme == Scheme::TypeA
    }

    fn is_dynamic_type_a(&self) -> bool {
        self.kind == GrantKind::Dynamic && self.scheme == Scheme::TypeA
    }

    fn has_dci(&self) -> bool {
        self.kind != GrantKind::MsgA && !(self.is_configured() && self.is_type_1)
    }

    fn is_later_csi_report(&self) -> bool {
        self.kind == GrantKind::Dynamic && self.is_one_allocation() && self.csi_report == CsiReport::Later
    }

    fn is_one_allocation(&self) -> bool {
        !(self.has_multi_pusch && self.is_dynamic_type_a())
    }

    /// A connected UE's repetitions of one transport block.
    fn repeats(&self) -> bool {
        !self.kind.is_random_access() && self.is_one_allocation()
    }
}

const fn only(when: &'static str, holds: fn(&Context) -> bool) -> Condition {
    Condition { holds, when }
}

pub(super) const IN_TDD: Condition = only("in TDD", |c| c.duplex == Duplex::Tdd);
pub(super) const IN_TDD_WITH_SSB: Condition =
    only("in TDD, with an SSB to be monitored for", |c| c.duplex == Duplex::Tdd && c.has_ssb);
pub(super) const IF_UE_INITIATES: Condition =
    only("when the UE initiates the occupancy", |c| c.is_ue_initiated);

pub(super) const WITH_DCI: Condition =
    only("when a DCI or RAR schedules or activates this PUSCH", |c| c.has_dci() && !c.is_later_csi_report());
pub(super) const WITH_DCI_FIELD: Condition =
    only("when a DCI schedules or activates the PUSCH", Context::has_dci);
pub(super) const WITH_TYPE_B_DCI: Condition =
    only("when a DCI schedules or activates Type B", |c| c.is_type_b() && c.has_dci());
pub(super) const WITH_RV_IN_DCI: Condition = only("when a DCI schedules one transport block", |c| {
    matches!(c.kind, GrantKind::Dynamic | GrantKind::TcRnti) && c.is_one_allocation()
});
pub(super) const BY_MSG3: Condition = only("by Msg3", |c| c.kind.is_msg3());
pub(super) const OUTSIDE_MSG3: Condition = only("outside Msg3, whose DM-RS is fixed", |c| !c.kind.is_msg3());
pub(super) const OUTSIDE_RANDOM_ACCESS: Condition =
    only("outside random access", |c| !c.kind.is_random_access());

pub(super) const BY_CONFIGURED: Condition = only("by a configured grant", Context::is_configured);
pub(super) const BY_CONFIGURED_WITHOUT_K: Condition =
    only("by a configured grant whose allocation has no K of its own", |c| c.is_configured() && !c.has_k);
pub(super) const BY_CONFIGURED_SEQUENCE: Condition =
    only("by a configured grant that does not leave the RVs to the UE", |c| {
        c.is_configured() && !(c.is_configured_type_a() && c.ue_chooses_rvs)
    });
pub(super) const BY_PERIODIC: Condition =
    only("by a configured grant with a period", |c| c.is_configured() && c.has_period);
pub(super) const BY_CONFIGURED_TYPE_A: Condition =
    only("by a Type A configured grant", Context::is_configured_type_a);
pub(super) const WITH_CANDIDATES: Condition =
    only("by a Type A configured grant that counts consecutive slots", |c| {
        c.is_configured_type_a() && !(c.counts_available && c.is_half_duplex())
    });

pub(super) const BY_TYPE_B: Condition = only("by Type B", Context::is_type_b);
pub(super) const BY_RV_SEQUENCE: Condition = only("where the RVs follow a sequence", |c| {
    c.is_one_allocation() && !(c.is_configured_type_a() && c.ue_chooses_rvs)
});
pub(super) const BY_TBOMS: Condition = only("by TBoMS", |c| c.scheme == Scheme::Tboms);
pub(super) const BY_ONE_ALLOCATION: Condition = only("without a multi-PUSCH row", Context::is_one_allocation);
pub(super) const WITH_OWN_K: Condition =
    only("where no MCS codepoint, multi-PUSCH row or MsgA sets the number", |c| {
        c.is_one_allocation() && c.kind != GrantKind::MsgA && !(c.has_msg3 && c.kind.is_msg3())
    });
pub(super) const WITHIN_A_SLOT: Condition =
    only("by one Type A or TBoMS allocation", |c| !c.is_type_b() && c.is_one_allocation());
pub(super) const BY_DYNAMIC_TYPE_A: Condition = only("by a dynamic Type A grant", Context::is_dynamic_type_a);
pub(super) const BY_DYNAMIC_TYPE_A_WITHOUT_K: Condition =
    only("by a dynamic Type A grant whose allocation has no K of its own", |c| {
        c.is_dynamic_type_a() && c.repeats() && !c.has_k
    });
pub(super) const BY_DYNAMIC: Condition = only("by a dynamic grant", |c| c.kind == GrantKind::Dynamic);
/// A semi-persistent report never has a block, so to say that it has none is no fault.
pub(super) const WITH_UL_SCH_INDICATOR: Condition =
    only("by an aperiodic report on a single allocation", |c| {
        c.is_one_allocation() && (c.csi_report == CsiReport::Aperiodic || c.has_csi_alone)
    });
pub(super) const BY_SLOT_COUNTING: Condition =
    only("by a connected UE's Type A repetition in TDD or half-duplex FDD", |c| {
        c.scheme == Scheme::TypeA && c.repeats() && c.is_half_duplex()
    });
pub(super) const BY_REPETITION: Condition =
    only("by a connected UE's Type A or Type B repetition", |c| c.repeats() && c.scheme != Scheme::Tboms);
pub(super) const IN_A_MODE_OF_THE_SCHEME: Condition =
    only("in a mode that the scheme has: inter-repetition for Type B, intra-slot for the others", |c| {
        c.hopping.is_none_or(|mode| c.hops(mode))
    });
pub(super) const BY_INTER_SLOT_HOPPING: Condition = only("by a connected UE's inter-slot hopping", |c| {
    c.hopping == Some(HoppingMode::InterSlot) && c.repeats()
});
