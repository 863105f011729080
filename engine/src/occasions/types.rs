//! What the procedure gives: nominal repetitions, occasions and skipped slots, each with its reasons.

use super::Payload;
use crate::scenario::{Event, Instant, MappingType, Note, OptionalNumber};
use crate::spec::time::Numerology;
use crate::symbols::Causes;
use std::ops::Range;

/// A nominal repetition (Type B), or the allocation in one counted slot.
#[derive(Clone, Debug, PartialEq)]
pub struct Nominal {
    pub period: i32,
    /// n, counted within its bundle.
    pub number: i32,
    pub symbols: Range<i32>,
}

/// Why an occasion starts or ends where it does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Edge {
    Nominal,
    SlotBoundary,
    Invalid(Causes),
}

/// Why an occasion is not sent.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Omission {
    SingleSymbol,
    /// It overlaps symbols with these causes.
    Blocked(Causes),
    /// A configured Type A occasion that starts too late in its slot to hold L symbols.
    TooShort,
    PeriodEnd,
    /// The event with this index.
    Event(usize),
    RepeatedPucch,
    /// A later semi-persistent report whose nominal repetition is split.
    SplitCsi,
    SlotLimit,
    /// It could be sent, but the block does not use it.
    NoData,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rv {
    Is(i32),
    /// With cg-RetransmissionTimer.
    UeChooses,
    /// Not counted yet; a lesson stops before that step.
    Pending,
}

impl Rv {
    pub fn value(self) -> Option<i32> {
        if let Self::Is(value) = self { Some(value) } else { None }
    }
}

/// The first resource block of an occasion, and of its second hop with intra-slot hopping.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hops {
    pub rb_start: i32,
    pub second_rb_start: Option<i32>,
}

/// An actual repetition (Type B) or a counted slot (Type A, TBoMS).
#[derive(Clone, Debug, PartialEq)]
pub struct Occasion {
    pub period: i32,
    pub nominal: i32,
    /// Its place among the occasions of its bundle.
    pub number: i32,
    pub symbols: Range<i32>,
    pub mapping: MappingType,
    pub starts: Edge,
    pub ends: Edge,
    pub omitted: Option<Omission>,
    /// The event that cancels its tail, and the first cancelled symbol.
    pub cut: Option<(usize, i32)>,
    pub rv: Rv,
    /// Steps taken along the RV sequence before it.
    pub rv_step: i32,
    /// Its SRS resource set adds sequenceOffsetForRV.
    pub rv_is_shifted: bool,
    pub srs_set: Option<i32>,
    pub may_start: Option<bool>,
    pub hops: Option<Hops>,
    pub carries_csi: bool,
    pub payload: Option<Payload>,
}

impl Occasion {
    pub fn new(nominal: &Nominal, symbols: Range<i32>, mapping: MappingType) -> Self {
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
            rv: Rv::Pending,
            rv_step: 0,
            rv_is_shifted: false,
            srs_set: None,
            may_start: None,
            hops: None,
            carries_csi: false,
            payload: None,
        }
    }

    pub fn length(&self) -> i32 {
        self.symbols.end - self.symbols.start
    }

    pub fn is_sent(&self) -> bool {
        self.omitted.is_none()
    }

    pub fn status(&self) -> &'static str {
        if self.is_sent() { "sent" } else { "omitted" }
    }

    /// The symbols that go on air.
    pub fn sent_symbols(&self) -> Range<i32> {
        let end = if self.is_sent() {
            self.cut.map_or(self.symbols.end, |(_, from)| from)
        } else {
            self.symbols.start
        };
        self.symbols.start..end
    }

    /// Omits it; the first reason found is the one kept.
    pub fn omit(&mut self, reason: Omission) {
        self.omitted.get_or_insert(reason);
        self.cut = None;
    }
}

/// A run of slots that available slot counting passes over.
#[derive(Clone, Debug, PartialEq)]
pub struct Skipped {
    pub period: i32,
    pub slots: Range<i32>,
    /// The allocation's first symbol within each.
    pub start: i32,
    pub causes: Causes,
}

/// The repetitions of one period while they are worked on.
#[derive(Debug, Default)]
pub(super) struct Bundle {
    pub period: i32,
    pub nominals: Vec<Nominal>,
    pub occasions: Vec<Occasion>,
}

impl Instant {
    pub fn through_number(&self, numerology: Numerology) -> i32 {
        numerology.symbol(*self.slot, self.symbol.or_default(0))
    }
}

fn placed(slot: i32, start: Option<i32>, length: Option<i32>, numerology: Numerology) -> Range<i32> {
    let first = numerology.symbol(slot, start.unwrap_or(0));
    first..first + length.unwrap_or(1)
}

impl Event {
    pub fn symbols(&self, numerology: Numerology) -> Range<i32> {
        placed(*self.slot, self.start.number(), self.length.number(), numerology)
    }
}

impl Note {
    pub fn symbols(&self, numerology: Numerology) -> Range<i32> {
        placed(*self.slot, self.start.number(), self.length.number(), numerology)
    }
}
