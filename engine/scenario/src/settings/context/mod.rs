//! The conditions under which a field is used. A field that is set but not used is kept, and ignored.
//!
//! What kind of grant a scenario has is decided here, once. The rules ask the same methods.

mod conditions;

pub(super) use conditions::*;

use super::{Brush, CsiReport, Duplex, GrantKind, Group, HoppingMode, Initiator, Scheme, Settings};
use super::{MOST_REPETITIONS, REPETITIONS, SHORT_K};
use crate::field::{Field, LATEST_RELEASE};
use crate::{Document, Lenient, Path, Value, path};
use std::sync::LazyLock;

/// When a field is used.
#[derive(Clone, Copy, Debug)]
pub struct Condition {
    /// Whether the field is used in a scenario.
    pub holds: fn(&Context) -> bool,
    /// The condition, in words that follow "used only".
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
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Context {
    /// `release`.
    pub release: i32,
    /// `cell.duplex`.
    pub duplex: Duplex,
    /// `pusch.scheme`.
    pub scheme: Scheme,
    /// `grant.kind`.
    pub kind: GrantKind,
    /// `rules.anyK`.
    pub allows_any_k: bool,
    is_type_1: bool,
    has_bundling: bool,
    is_precoded: bool,
    has_csi: bool,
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
    has_sbfd_symbols: bool,
    has_subband: bool,
    has_occ: bool,
    has_candidates: bool,
    is_configuration_2: bool,
    follows_sbfd_prach: bool,
}

impl Context {
    /// Reads the choices from a document, which need not be valid.
    pub fn of(document: &Document) -> Self {
        let initiator = Initiator::named(document.get(path!("cell.channelOccupancy.initiator")));
        let release = path!("release");
        Self {
            release: release.numbers().number_in(document.get(release)).unwrap_or(LATEST_RELEASE),
            has_sbfd_symbols: Brush::Sbfd.is_in(document.get(path!("paint")))
                || document.has(path!("cell.tdd.pattern1.sbfd"))
                || document.has(path!("cell.tdd.pattern2.sbfd")),
            has_occ: document.has(path!("pusch.occ")),
            has_candidates: document.has(path!("grant.nrofSlots"))
                || document.has(path!("grant.nrofPuschInSlot")),
            has_subband: document.has(path!("cell.ulSubband")),
            is_configuration_2: document.get(path!("pusch.sbfd.configuration")).whole_number() == Some(2),
            follows_sbfd_prach: document.has(path!("pusch.sbfd"))
                && document.get(path!("pusch.sbfd.secondPrachOccasion")).truth() != Some(false),
            duplex: Duplex::named(document.get(path!("cell.duplex"))).unwrap_or_default(),
            scheme: Scheme::named(document.get(path!("pusch.scheme"))).unwrap_or_default(),
            kind: GrantKind::named(document.get(path!("grant.kind"))).unwrap_or_default(),
            allows_any_k: document.get(path!("rules.anyK")).truth() == Some(true),
            has_bundling: document.has(path!("pusch.bundling")),
            is_precoded: document.get(path!("pusch.transport.transformPrecoding")).truth() == Some(true),
            has_csi: document.has(path!("pusch.csi")),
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
        let is_sbfd_of_other_cell =
            field.is_within(path!("cell.halfDuplexCa")) && field.steps().any(|step| step == "sbfd");
        !is_sbfd_of_other_cell && self.unused().all(|unused| !field.is_within(&unused.path))
    }

    /// Whether the release has a field.
    pub fn has(&self, field: &Path) -> bool {
        field.field().is_none_or(|field| field.release <= self.release)
    }

    /// Whether the release has any field of a group.
    pub fn has_group(&self, group: Group) -> bool {
        let fields = Settings::RECORD.all_fields();
        fields.iter().any(|(_, field)| field.group == Some(group) && field.release <= self.release)
    }

    /// Whether the release has a value of a field.
    pub fn allows(&self, field: &Field, value: &Value) -> bool {
        field.release_of(value, self) <= self.release
    }

    /// Whether the release has a value of the field at a path.
    pub fn allows_at(&self, field: &Path, value: impl Into<Value>) -> bool {
        field.field().is_none_or(|field| self.allows(field, &value.into()))
    }

    /// Whether the cell has SBFD symbols that this grant can use.
    pub fn uses_sbfd(&self) -> bool {
        self.has_sbfd() && self.is_sbfd_aware()
    }

    /// Whether the grant may use both symbol types: SBFD Configuration 2, which random access never has.
    pub fn uses_both_symbol_types(&self) -> bool {
        self.has_sbfd() && self.is_configuration_2 && !self.kind.is_random_access()
    }

    /// Whether it is a configured grant that no DCI activates.
    pub fn is_configured_type_1(&self) -> bool {
        self.is_configured() && self.is_type_1
    }

    /// Whether the grant has no first occasion after a DCI, so that a field must state its SBFD symbol type.
    pub fn states_symbol_type(&self) -> bool {
        self.is_configured_type_1() || self.is_later_csi_report()
    }

    /// What asks for the CSI report, if the PUSCH has one. A multi-PUSCH DCI activates no semi-persistent
    /// one.
    pub fn csi_report(&self) -> Option<CsiReport> {
        let is_possible = self.is_one_allocation() || self.csi_report == CsiReport::Aperiodic;
        (self.has_csi && self.kind == GrantKind::Dynamic && is_possible).then_some(self.csi_report)
    }

    /// False for a CSI report on its own, as a semi-persistent one always is (TS 38.214 5.2.3).
    pub fn has_transport_block(&self) -> bool {
        match self.csi_report() {
            None => true,
            Some(CsiReport::Aperiodic) => !(self.has_csi_alone && self.is_one_allocation()),
            Some(CsiReport::Activated | CsiReport::Later) => false,
        }
    }

    /// Whether each period of a configured grant has back-to-back candidates, of which a block takes K.
    pub fn takes_candidates(&self) -> bool {
        self.has_candidates && self.can_have_candidates()
    }

    /// Whether the repetitions are multiplied by a cover code, which only Type A has.
    pub fn has_cover_code(&self) -> bool {
        self.has_occ && self.repeats_slots() && self.scheme == Scheme::TypeA
    }

    /// Whether the scheme, the grant or the waveform allows one layer only, whatever K is.
    pub fn has_one_layer(&self) -> bool {
        self.is_precoded || self.scheme == Scheme::Tboms || self.kind.is_random_access()
    }

    /// The values of K that the scheme and the grant have in any release, with `n` slots in a repetition.
    pub fn allowed_ks(&self, n: i32) -> Vec<i32> {
        let mut ks = if self.allows_any_k {
            (1..=MOST_REPETITIONS).collect()
        } else if self.scheme == Scheme::TypeA && !self.kind.is_msg3() {
            REPETITIONS.to_vec()
        } else {
            SHORT_K.to_vec()
        };
        if self.scheme == Scheme::Tboms {
            ks.retain(|k| k * n <= MOST_REPETITIONS);
        }
        ks
    }

    fn has_sbfd(&self) -> bool {
        self.duplex == Duplex::Tdd && self.has_sbfd_symbols
    }

    /// TS 38.214 6.1.2.1a. Reading: other Msg3, and MsgA, ignore SBFD.
    fn is_sbfd_aware(&self) -> bool {
        !self.kind.is_random_access() || (self.kind.is_msg3() && self.follows_sbfd_prach)
    }

    /// Whether the scheme hops in this way (TS 38.214 6.3).
    pub fn hops(&self, mode: HoppingMode) -> bool {
        match mode {
            HoppingMode::InterRepetition => self.is_type_b(),
            HoppingMode::IntraSlot => !self.is_type_b(),
            HoppingMode::InterSlot => self.is_one_allocation(),
            HoppingMode::Off => true,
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
        self.kind != GrantKind::MsgA && !self.is_configured_type_1()
    }

    fn can_have_candidates(&self) -> bool {
        self.is_configured_type_a() && !(self.counts_available && self.is_half_duplex())
    }

    /// A transport block is repeated slot by slot.
    fn repeats_slots(&self) -> bool {
        self.repeats() && !self.is_type_b() && self.has_transport_block() && !self.takes_candidates()
    }

    fn is_later_csi_report(&self) -> bool {
        self.csi_report() == Some(CsiReport::Later)
    }

    fn is_one_allocation(&self) -> bool {
        !(self.has_multi_pusch && self.is_dynamic_type_a())
    }

    /// A connected UE's repetitions of one transport block.
    fn repeats(&self) -> bool {
        !self.kind.is_random_access() && self.is_one_allocation()
    }
}
