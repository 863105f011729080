//! What the procedure gives: nominal repetitions, occasions and skipped slots.

use super::reasons::{Edge, Mismatch, Omission, RvReason, StartRight};
use crate::spec::ldpc::CodeBlocks;
use crate::spec::time::Symbol;
use crate::symbols::Causes;
use pusch_grid_scenario::settings::MappingType;
use pusch_grid_scenario::{Slot, Span, SymbolIndex};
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
    /// The first resource block of its second hop, with intra-slot hopping.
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
    /// The other reasons that would each omit it too.
    pub further_omissions: Vec<Omission>,
    /// What stops it early.
    pub cut: Option<Cut>,
    /// Its redundancy version.
    pub rv: Rv,
    /// Steps taken along the RV sequence before it.
    pub rv_step: i32,
    /// Why it has that RV.
    pub rv_reason: RvReason,
    /// Its SRS resource set, 1 or 2, where there are two.
    pub srs_set: Option<i32>,
    /// Under a configured grant: whether a transport block may start here, and why.
    pub start_right: Option<StartRight>,
    /// 1 or 2: the hop that it is sent on, or starts on.
    pub hop: Option<i32>,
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
            further_omissions: Vec::new(),
            cut: None,
            rv: Rv::Is(0),
            rv_step: 0,
            rv_reason: RvReason::Always0,
            srs_set: None,
            start_right: None,
            hop: None,
            hops: None,
            carries_csi: false,
            payload: None,
            cover: None,
            drawn: None,
        }
    }

    /// Its length in symbols.
    pub fn length(&self) -> i32 {
        self.symbols.len()
    }

    /// Whether any of it goes on air.
    pub fn is_sent(&self) -> bool {
        self.omitted.is_none()
    }

    /// Whether it is sent, or would be if there were data for it.
    pub fn is_usable(&self) -> bool {
        self.omitted.is_none_or(|why| why == Omission::NoData)
    }

    /// Every reason for which it is omitted, the first one first.
    pub fn omissions(&self) -> impl Iterator<Item = Omission> {
        self.omitted.into_iter().chain(self.further_omissions.iter().copied())
    }

    /// Whether a transport block is under way at it, whether or not it is sent.
    pub fn has_data(&self) -> bool {
        self.omissions().all(|why| why != Omission::NoData)
    }

    /// Whether a configured grant lets a transport block start here.
    pub fn may_start(&self) -> bool {
        self.start_right.is_some_and(|right| right.may_start)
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

    /// Omits it. The first reason found is the one that is told.
    pub(super) fn omit(&mut self, reason: Omission) {
        match self.omitted {
            None => self.omitted = Some(reason),
            Some(_) => self.further_omissions.push(reason),
        }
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
    /// The coded bits of the whole repetition, which for TBoMS is N slots.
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
    /// The start of the occasion for which its block is built; none if the drawn periods have no such one.
    pub block_from: Option<Symbol>,
    /// The first symbol of that block that is sent; none if there is no block, or all of it is omitted.
    pub sent_from: Option<Symbol>,
}

impl Arrival {
    /// The symbols for which it waits.
    pub fn wait(self) -> Option<Span<Symbol>> {
        Some(Span::new(self.at, self.sent_from?))
    }
}

/// The repetitions of one period while they are worked on.
#[derive(Debug, Default)]
pub(super) struct Bundle {
    pub period: i32,
    pub nominals: Vec<Nominal>,
    pub occasions: Vec<Occasion>,
}
