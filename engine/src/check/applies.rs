//! Which fields a duplex mode, scheme and grant use. The checker, the notes and the forms all read this list.

use crate::scenario::{Duplex, GrantKind, HoppingMode, Initiator, Scheme};
use crate::text::Json;

/// The choices that decide which other fields are used.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Context {
    pub duplex: Duplex,
    pub scheme: Scheme,
    pub kind: GrantKind,
    type_1: bool,
    has_ssb: bool,
    has_period: bool,
    has_k: bool,
    has_msg3: bool,
    has_multi_pusch: bool,
    counts_available: bool,
    ue_initiated: bool,
    hopping: Option<HoppingMode>,
}

impl Context {
    /// Reads them from a document, which need not be valid.
    pub fn of(document: &Json) -> Self {
        let text = |field: &str| document.get(field).as_str();
        let has = |field: &str| !document.get(field).is_null();
        Self {
            duplex: Duplex::named(text("cell.duplex")).unwrap_or_default(),
            scheme: Scheme::named(text("pusch.scheme")).unwrap_or_default(),
            kind: GrantKind::named(text("grant.kind")).unwrap_or_default(),
            type_1: document.get("grant.type").as_int() == Some(1),
            has_ssb: has("cell.ssb"),
            has_period: has("grant.periodSymbols"),
            has_k: has("pusch.K"),
            has_msg3: has("grant.msg3"),
            has_multi_pusch: !document.get("pusch.multiPusch").items().is_empty(),
            counts_available: text("pusch.availableSlotCounting").trim().eq_ignore_ascii_case("true"),
            ue_initiated: Initiator::named(text("cell.channelOccupancy.initiator")) == Some(Initiator::Ue),
            hopping: HoppingMode::named(text("pusch.hopping.mode")),
        }
    }

    /// Whether `field`, and every object round it, is used.
    pub fn uses(&self, field: &str) -> bool {
        let within = |scope: &str| {
            field.strip_prefix(scope).is_some_and(|rest| rest.is_empty() || rest.starts_with(['.', '[']))
        };
        SCOPED_FIELDS.iter().all(|(scope, applies, _)| !within(scope) || applies(self))
    }

    /// Whether the scheme hops in this way (TS 38.214 6.3).
    pub fn hops(&self, mode: HoppingMode) -> bool {
        match mode {
            HoppingMode::InterRepetition => self.type_b(),
            HoppingMode::IntraSlot => !self.type_b(),
            HoppingMode::InterSlot => !self.multi_pusch(),
        }
    }

    pub fn multi_pusch(&self) -> bool {
        self.has_multi_pusch && self.dynamic_type_a()
    }

    fn tdd(&self) -> bool {
        self.duplex == Duplex::Tdd
    }

    fn half_duplex(&self) -> bool {
        matches!(self.duplex, Duplex::Tdd | Duplex::HalfDuplexFdd)
    }

    fn type_b(&self) -> bool {
        self.scheme == Scheme::TypeB
    }

    fn configured(&self) -> bool {
        self.kind == GrantKind::Configured
    }

    fn configured_type_a(&self) -> bool {
        self.configured() && self.scheme == Scheme::TypeA
    }

    fn dynamic_type_a(&self) -> bool {
        self.kind == GrantKind::Dynamic && self.scheme == Scheme::TypeA
    }

    fn has_dci(&self) -> bool {
        self.kind != GrantKind::MsgA && !(self.configured() && self.type_1)
    }

    /// A connected UE's repetitions of one transport block.
    fn repeats(&self) -> bool {
        !self.kind.is_random_access() && !self.multi_pusch()
    }

    fn counts_slots(&self) -> bool {
        self.scheme == Scheme::TypeA && self.repeats() && self.half_duplex()
    }

    fn has_candidates(&self) -> bool {
        self.configured_type_a() && !(self.counts_available && self.half_duplex())
    }

    fn one_allocation(&self) -> bool {
        !self.multi_pusch()
    }

    fn reads_k(&self) -> bool {
        self.one_allocation() && self.kind != GrantKind::MsgA && !(self.has_msg3 && self.kind.is_msg3())
    }
}

const TDD: &str = "in TDD";
const CONFIGURED: &str = "by a configured grant";
const CANDIDATES: &str = "by a Type A configured grant that counts consecutive slots";
const ONE_ALLOCATION: &str = "without a multi-PUSCH row";

/// A field, whether it is used, and when it is in words.
pub type ScopedField = (&'static str, fn(&Context) -> bool, &'static str);

pub const SCOPED_FIELDS: &[ScopedField] = &[
    ("cell.tdd", Context::tdd, TDD),
    ("cell.switchingGap", Context::tdd, TDD),
    ("cell.halfDuplexCa", Context::tdd, TDD),
    ("cell.coreset0", |c| c.tdd() && c.has_ssb, "in TDD, with an SSB to be monitored for"),
    ("cell.channelOccupancy.offsetSymbols", |c| c.ue_initiated, "when the UE initiates the occupancy"),
    (
        "grant.rv",
        |c| matches!(c.kind, GrantKind::Dynamic | GrantKind::TcRnti) && c.one_allocation(),
        "when a DCI schedules one transport block",
    ),
    (
        "grant.invalidSymbolPatternIndicator",
        |c| c.type_b() && c.has_dci(),
        "when a DCI schedules or activates Type B",
    ),
    ("grant.dci", Context::has_dci, "when a DCI or RAR schedules or activates the PUSCH"),
    ("grant.msg3", |c| c.kind.is_msg3(), "by Msg3"),
    ("grant.type", Context::configured, CONFIGURED),
    ("grant.repK", |c| c.configured() && !c.has_k, "by a configured grant with no pusch.K"),
    ("grant.repKRV", Context::configured, CONFIGURED),
    ("grant.startingFromRV0", Context::configured, CONFIGURED),
    ("grant.periodSymbols", Context::configured, CONFIGURED),
    ("grant.periods", |c| c.configured() && c.has_period, "by a configured grant with a period"),
    ("grant.dataArrival", Context::configured, CONFIGURED),
    ("grant.retransmissionTimer", Context::configured_type_a, "by a Type A configured grant"),
    ("grant.nrofSlots", Context::has_candidates, CANDIDATES),
    ("grant.nrofPuschInSlot", Context::has_candidates, CANDIDATES),
    ("pusch.S", Context::one_allocation, ONE_ALLOCATION),
    ("pusch.L", Context::one_allocation, ONE_ALLOCATION),
    ("pusch.sliv", Context::one_allocation, ONE_ALLOCATION),
    ("pusch.row", Context::one_allocation, ONE_ALLOCATION),
    ("pusch.K", Context::reads_k, "where no MCS codepoint, multi-PUSCH row or MsgA sets the number"),
    ("pusch.N", |c| c.scheme == Scheme::Tboms, "by TBoMS"),
    ("pusch.mappingType", |c| !c.type_b() && c.one_allocation(), "by one Type A or TBoMS allocation"),
    (
        "pusch.aggregationFactor",
        |c| c.dynamic_type_a() && c.repeats() && !c.has_k,
        "by a dynamic Type A grant with no pusch.K",
    ),
    (
        "pusch.availableSlotCounting",
        Context::counts_slots,
        "by a connected UE's Type A repetition in TDD or half-duplex FDD",
    ),
    ("pusch.multiPusch", Context::dynamic_type_a, "by a dynamic Type A grant"),
    (
        "pusch.srsSets",
        |c| c.repeats() && c.scheme != Scheme::Tboms,
        "by a connected UE's Type A or Type B repetition",
    ),
    ("pusch.srsSets.indicator", Context::has_dci, "when a DCI schedules or activates the PUSCH"),
    (
        "pusch.hopping",
        |c| c.hopping.is_none_or(|mode| c.hops(mode)),
        "in a mode that the scheme has: interRepetition is for Type B, intraSlot for the others",
    ),
    (
        "pusch.hopping.interval",
        |c| c.hopping == Some(HoppingMode::InterSlot) && c.repeats(),
        "by a connected UE's inter-slot hopping",
    ),
    (
        "pusch.csi",
        |c| c.kind == GrantKind::Dynamic && c.one_allocation(),
        "by a dynamic grant of one allocation",
    ),
    ("pusch.transport.xOverhead", |c| !c.kind.is_random_access(), "outside random access"),
    // TS 38.213 9: Msg3 takes no UCI.
    ("pucch", |c| !c.kind.is_random_access(), "outside random access"),
    ("ue.maxPuschPerSlot", Context::type_b, "by Type B"),
];
