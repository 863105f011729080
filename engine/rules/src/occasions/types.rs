//! What the procedure gives: nominal repetitions, occasions and skipped slots, each with its reasons.

use crate::spec::ldpc::CodeBlocks;
use crate::spec::time::Symbol;
use crate::symbols::Causes;
use pusch_grid_scenario::settings::MappingType;
use pusch_grid_scenario::{Slot, Span, SymbolIndex, choice};
use std::collections::BTreeSet;

/// A nominal repetition (Type B), or the allocation in one counted slot.
#[derive(Clone, Debug, PartialEq)]
pub struct Nominal {
    /// Its bundle.
    pub period: i32,
    /// n, counted within its bundle.
    pub number: i32,
    /// Where it lies.
    pub symbols: Span<Symbol>,
}

/// Why an occasion starts or ends where it does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Edge {
    /// Its nominal repetition does.
    Nominal,
    /// A slot does.
    SlotBoundary,
    /// The symbol beyond is of the other SBFD type.
    TypeChange,
    /// Symbols with these causes lie beyond.
    Invalid(Causes),
    /// A single symbol of the next nominal repetition on that side has joined it, under `rules.joinOrphan`.
    Joined,
}

choice!(
    /// Why the SBFD types of some symbols keep a PUSCH off them.
    Mismatch {
        MixedTypes = "mixed-types" => "both SBFD and non-SBFD symbols",
        InvalidType = "symbol-type" => "symbols of the invalid type",
    }
);

/// Why an occasion is not sent.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Omission {
    /// It is one symbol long, and L is not.
    SingleSymbol,
    /// It has several symbols, but fewer than both L and `rules.minActualLength`.
    BelowMinimum,
    /// It is drawn by hand as omitted.
    ByHand,
    /// It overlaps symbols with these causes.
    Blocked(Causes),
    /// Its symbols are of both SBFD types, or of the invalid one.
    SymbolType(Mismatch),
    /// A configured Type A occasion that starts too late in its slot to hold L symbols.
    TooShort,
    /// It ends after its period.
    PeriodEnd,
    /// The event with this index.
    Event(usize),
    /// A repeated PUCCH is sent in its place.
    RepeatedPucch,
    /// A later semi-persistent report whose nominal repetition is split.
    SplitCsi,
    /// Another occasion of its cover code group is omitted for this cause, which takes them all.
    WithGroup(GroupCause),
    /// Its slot is full, under `rules.maxActualPerSlot`.
    SlotLimit,
    /// It could be sent, but the block does not use it.
    NoData,
}

/// What omits a whole cover code group.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GroupCause {
    /// The event with this index.
    Event(usize),
    /// A half-duplex UE must receive: symbols with these causes.
    HalfDuplex(Causes),
    /// A repeated PUCCH.
    RepeatedPucch,
}

/// An occasion's part in an orthogonal cover code.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cover {
    /// Its group within the bundle, from 0.
    pub group: i32,
    /// Its place within the group, from 0.
    pub place: i32,
    /// What it is multiplied by: 1 or −1.
    pub sign: i32,
    /// The first symbol of the group.
    pub group_start: Symbol,
}

/// An occasion's redundancy version.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rv {
    /// 0 to 3.
    Is(i32),
    /// With cg-RetransmissionTimer.
    UeChooses,
}

impl Rv {
    /// The number, unless the UE chooses it.
    pub fn value(self) -> Option<i32> {
        if let Self::Is(value) = self { Some(value) } else { None }
    }
}

/// Where an occasion lies in frequency.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hops {
    /// Its first resource block.
    pub rb_start: i32,
    /// That of its second hop, with intra-slot hopping.
    pub second_rb_start: Option<i32>,
}

/// The tail of an occasion that a cancellation indication takes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cut {
    /// The event's index.
    pub event: usize,
    /// The first symbol that is not sent.
    pub from: Symbol,
}

/// An actual repetition (Type B) or a counted slot (Type A, TBoMS).
#[derive(Clone, Debug, PartialEq)]
pub struct Occasion {
    /// Its bundle.
    pub period: i32,
    /// The number of its nominal repetition.
    pub nominal: i32,
    /// Its place among the occasions of its bundle.
    pub number: i32,
    /// Where it lies.
    pub symbols: Span<Symbol>,
    /// Its mapping type.
    pub mapping: MappingType,
    /// Why it starts there.
    pub starts: Edge,
    /// Why it ends there.
    pub ends: Edge,
    /// Why it is not sent, if it is not.
    pub omitted: Option<Omission>,
    /// What stops it early.
    pub cut: Option<Cut>,
    /// Its redundancy version.
    pub rv: Rv,
    /// Steps taken along the RV sequence before it.
    pub rv_step: i32,
    /// Its SRS resource set adds sequenceOffsetForRV.
    pub rv_is_shifted: bool,
    /// 1 or 2, where there are two.
    pub srs_set: Option<i32>,
    /// Under a configured grant, a transport block may start here.
    pub may_start: bool,
    /// Its resource blocks, if it hops.
    pub hops: Option<Hops>,
    /// The CSI report rides on it.
    pub carries_csi: bool,
    /// Its bits, if the scenario gives an MCS and it is long enough for its DM-RS.
    pub payload: Option<Payload>,
    /// Its part in the cover code.
    pub cover: Option<Cover>,
    /// Its index in `drawn`, if it is drawn by hand.
    pub drawn: Option<usize>,
}

impl Occasion {
    /// A piece of a nominal repetition that is sent with RV0, as it is until the passes say otherwise.
    pub fn new(nominal: &Nominal, symbols: Span<Symbol>, mapping: MappingType) -> Self {
        Self {
            period: nominal.period,
            nominal: nominal.number,
            number: 0,
            symbols,
            mapping,
            starts: Edge::Nominal,
            ends: Edge::Nominal,
            omitted: None,
            cut: None,
            rv: Rv::Is(0),
            rv_step: 0,
            rv_is_shifted: false,
            srs_set: None,
            may_start: false,
            hops: None,
            carries_csi: false,
            payload: None,
            cover: None,
            drawn: None,
        }
    }

    /// In symbols.
    pub fn length(&self) -> i32 {
        self.symbols.len()
    }

    /// Whether any of it goes on air.
    pub fn is_sent(&self) -> bool {
        self.omitted.is_none()
    }

    /// Whether both are of one cover code group.
    pub fn shares_group(&self, other: &Self) -> bool {
        self.period == other.period
            && self.cover.zip(other.cover).is_some_and(|(own, other)| own.group == other.group)
    }

    /// Whether it hops half way through.
    pub fn hops_in_slot(&self) -> bool {
        self.hops.is_some_and(|hops| hops.second_rb_start.is_some())
    }

    /// The symbols that go on air.
    pub fn sent_symbols(&self) -> Span<Symbol> {
        if !self.is_sent() {
            return Span::sized(self.symbols.start, 0);
        }
        Span::new(self.symbols.start, self.cut.map_or(self.symbols.end, |cut| cut.from))
    }

    /// Omits it; the first reason found is the one kept.
    pub(super) fn omit(&mut self, reason: Omission) {
        self.omitted.get_or_insert(reason);
        self.cut = None;
    }
}

/// What an occasion carries.
#[derive(Clone, Debug, PartialEq)]
pub struct Payload {
    /// Its DM-RS symbols.
    pub dmrs: Vec<Symbol>,
    /// Its transport block; each PUSCH of a multi-PUSCH row has its own.
    pub block: Option<CodeBlocks>,
    /// Coded bits for the block: on the symbols sent, less those taken by HARQ-ACK.
    pub coded_bits: i64,
    /// The same over the whole repetition: all N slots for TBoMS.
    pub repetition_bits: i64,
}

impl Payload {
    /// Bits of the code blocks, CRCs included, over the repetition's coded bits, in thousandths.
    pub fn code_rate(&self) -> Option<i64> {
        let block = self.block.filter(|_| self.repetition_bits > 0)?;
        Some((block.count * block.block_bits * 1000 + self.repetition_bits / 2) / self.repetition_bits)
    }

    /// Fewer coded bits than the block has: no receiver can decode this repetition alone.
    pub fn is_too_short(&self) -> bool {
        self.block.is_some_and(|block| block.count * block.block_bits > self.repetition_bits)
    }
}

/// A run of slots that available slot counting passes over.
#[derive(Clone, Debug, PartialEq)]
pub struct Skipped {
    /// Its bundle.
    pub period: i32,
    /// The slots.
    pub slots: Span<Slot>,
    /// The allocation's first symbol within each.
    pub start: SymbolIndex,
    /// What the allocation would overlap in them.
    pub causes: Causes,
    /// What their SBFD types have against it, where nothing else does.
    pub mismatches: BTreeSet<Mismatch>,
}

/// When data arrives, and when it is first sent.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Arrival {
    /// It is ready at the start of this symbol.
    pub at: Symbol,
    /// None if no occasion in the drawn periods may start the block.
    pub sent_from: Option<Symbol>,
}

impl Arrival {
    /// The symbols for which it waits.
    pub fn wait(self) -> Option<Span<Symbol>> {
        Some(Span::new(self.at, self.sent_from?))
    }
}

/// What becomes of a single-slot PUCCH's HARQ-ACK.
#[derive(Clone, Debug, PartialEq)]
pub struct Uci {
    /// Whether the PUCCH overlaps an occasion that is still there when UCI is multiplexed.
    pub overlaps: bool,
    /// An overlapped occasion starts too early for the timeline.
    pub misses_timeline: bool,
    /// The occasion that takes the UCI. If it is omitted afterwards, the UCI is lost with it.
    pub occasion: Option<usize>,
    /// What it takes of that occasion.
    pub q_prime: Option<QPrime>,
}

/// The term of the minimum that sets Q′.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum QPrimeTerm {
    /// What the beta offset asks for.
    BetaOffset,
    /// The share that α allows.
    Scaling,
    /// All that the actual repetition has.
    ActualRepetition,
}

/// Q′ for HARQ-ACK.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct QPrime {
    /// Coded modulation symbols per layer.
    pub symbols: i64,
    /// What sets that.
    pub term: QPrimeTerm,
}

/// The repetitions of one period while they are worked on.
#[derive(Debug, Default)]
pub(super) struct Bundle {
    pub period: i32,
    pub nominals: Vec<Nominal>,
    pub occasions: Vec<Occasion>,
}
