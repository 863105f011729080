//! What a message or a gNB file says of a cell, in terms that no longer depend on its notation.

use crate::source::Line;
use crate::tree::Node;
use crate::value::Enumeration;
use pusch_grid_scenario::settings::{SbfdRun, TddPattern};
use pusch_grid_scenario::{Error, Path, path};

pub const SCS_KHZ: Enumeration = Enumeration::whole("kHz", &[15, 30, 60, 120, 240, 480, 960]);
pub const SSB_PERIOD_MS: Enumeration = Enumeration::of_field("ms", "cell.ssb.periodMs");
/// The last two are those of `-v1530`, which OpenAirInterface numbers 8 and 9.
pub const TDD_PERIOD_US: Enumeration = Enumeration {
    prefix: "ms",
    values: &[500, 625, 1000, 1250, 2000, 2500, 5000, 10_000, 3000, 4000],
    scale: 1000,
};

/// A TDD-UL-DL-Pattern's counts: in RRC, and in a scenario.
pub const PATTERN_COUNTS: [(&str, &Path); 4] = [
    ("nrofDownlinkSlots", path!(TddPattern, "dlSlots")),
    ("nrofDownlinkSymbols", path!(TddPattern, "dlSymbols")),
    ("nrofUplinkSlots", path!(TddPattern, "ulSlots")),
    ("nrofUplinkSymbols", path!(TddPattern, "ulSymbols")),
];

/// The ends of a pattern's run of SBFD symbols: in RRC, and in a scenario.
pub const SBFD_ENDS: [(&str, &Path); 4] = [
    ("sbfd-StartingSlotIndex", path!(SbfdRun, "startSlot")),
    ("sbfd-StartingSymbolIndex", path!(SbfdRun, "startSymbol")),
    ("sbfd-EndingSlotIndex", path!(SbfdRun, "endSlot")),
    ("sbfd-EndingSymbolIndex", path!(SbfdRun, "endSymbol")),
];

/// The scenario field whose range one of `PATTERN_COUNTS` has.
pub fn count_field(count: usize) -> Path {
    path!("cell.tdd.pattern1").join(PATTERN_COUNTS[count].1)
}

/// The name of a fact about a cell. Spacings are in kHz.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Key {
    Pci,
    Band,
    SsbArfcn,
    /// The uplink has a point A of its own, as it does in paired spectrum.
    Paired,
    CarrierBlocks,
    CarrierScs,
    DownlinkScs,
    UplinkScs,
    /// locationAndBandwidth of the initial uplink bandwidth part.
    UplinkLocation,
    ExtendedPrefix,
    SsbScs,
    /// Bit i is SSB i.
    SsbMask,
    /// The bitmap's length, where its form tells it.
    SsbBits,
    SsbPeriodMs,
    Coreset0,
    Coreset0Symbols,
    SearchSpace0,
    /// 0 for scs15or60, 1 for scs30or120.
    MibScs,
    MibSsbOffset,
    MibCoreset0,
    MibSearchSpace0,
    ReferenceScs,
    /// How many TDD patterns there are; 0 only if a whole message has none.
    Patterns,
    /// Of pattern 0 or 1, in µs.
    Period(usize),
    /// Of pattern 0 or 1, by its place in `PATTERN_COUNTS`.
    Count(usize, usize),
    /// Of pattern 0 or 1, by its place in `SBFD_ENDS`.
    SbfdEnd(usize, usize),
    OccupancyPeriodUs,
}

/// Where a value comes from.
#[derive(Clone, Copy)]
pub enum Origin<'a> {
    File(Node<'a>),
    /// The file does not give the value, which is assumed for this reason.
    Assumed(&'static str),
}

#[derive(Clone, Copy)]
pub struct Fact<'a> {
    pub value: i64,
    pub origin: Origin<'a>,
}

impl<'a> Fact<'a> {
    /// Gives an error the place of this value, if it has one.
    pub fn locate(self, error: Error) -> Error {
        match self.line() {
            Some(line) => line.locate(error),
            None => error,
        }
    }

    pub fn read(value: impl Into<i64>, node: Node<'a>) -> Self {
        Self { value: value.into(), origin: Origin::File(node) }
    }

    pub fn assumed(value: i64, reason: &'static str) -> Self {
        Self { value, origin: Origin::Assumed(reason) }
    }

    pub fn line(self) -> Option<Line<'a>> {
        match self.origin {
            Origin::File(node) => Some(node.line()),
            Origin::Assumed(_) => None,
        }
    }

    /// ` (line 12)`, or nothing.
    pub fn place(self) -> String {
        self.line().map_or(String::new(), |line| format!(" (line {line})"))
    }
}

#[derive(Clone, Default)]
pub struct Facts<'a>(Vec<(Key, Fact<'a>)>);

impl<'a> Facts<'a> {
    pub fn get(&self, key: Key) -> Option<Fact<'a>> {
        self.0.iter().find(|(known, _)| *known == key).map(|&(_, fact)| fact)
    }

    pub fn value(&self, key: Key) -> Option<i64> {
        self.get(key).map(|fact| fact.value)
    }

    pub fn has(&self, key: Key) -> bool {
        self.get(key).is_some()
    }

    pub fn set(&mut self, key: Key, fact: Fact<'a>) {
        self.0.retain(|(known, _)| *known != key);
        self.0.push((key, fact));
    }

    pub fn set_if_given(&mut self, key: Key, fact: Option<Fact<'a>>) {
        if let Some(fact) = fact {
            self.set(key, fact);
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_mib(&self) -> bool {
        use Key::*;
        self.0.iter().all(|(key, _)| matches!(key, MibScs | MibSsbOffset | MibCoreset0 | MibSearchSpace0))
    }

    /// Whether the facts tell which symbols are uplink: by a band, or by a TDD pattern.
    pub fn has_frame(&self) -> bool {
        self.has(Key::Band) || self.has(Key::Period(0))
    }

    /// Whether both sets of facts can be true of one cell.
    pub fn agrees_with(&self, other: &Self) -> bool {
        other.0.iter().all(|&(key, fact)| self.value(key).is_none_or(|value| value == fact.value))
    }

    /// Adds the facts of `other` that are not known yet.
    pub fn add(&mut self, other: &Self) {
        for &(key, fact) in &other.0 {
            if !self.has(key) {
                self.0.push((key, fact));
            }
        }
    }

    /// Drops the facts that a later fragment states anew. A TDD configuration is replaced as a whole.
    pub fn yield_to(&mut self, later: &Self) {
        use Key::*;
        let is_replaced = |key: Key| match key {
            Patterns | Period(_) | Count(..) | SbfdEnd(..) => later.has(Period(0)) || later.has(key),
            SsbBits => later.has(SsbMask),
            _ => later.has(key),
        };
        self.0.retain(|&(key, _)| !is_replaced(key));
    }

    pub fn lines(&self) -> impl Iterator<Item = Line<'a>> {
        self.0.iter().filter_map(|(_, fact)| fact.line())
    }

    /// Words for the counts of a TDD pattern whose period is not known, as a diff may show them.
    pub fn counts_without_period(&self) -> Option<String> {
        let counts = [0, 1, 2, 3].map(|count| self.get(Key::Count(0, count)));
        let first = counts.into_iter().flatten().next()?;
        let counts = counts.map(|count| count.map_or("?".to_owned(), |count| count.value.to_string()));
        (!self.has(Key::Period(0))).then(|| format!("the TDD counts {}{}", counts.join("/"), first.place()))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Level {
    Assumed,
    Conflict,
    Ignored,
}

/// Remarks for the report: the first on each topic, so that a long log does not lengthen it.
#[derive(Clone, Default)]
pub struct Notes(pub Vec<(Level, &'static str, String)>);

impl Notes {
    pub fn note(&mut self, level: Level, topic: &'static str, text: impl FnOnce() -> String) {
        if !self.0.iter().any(|(_, known, _)| *known == topic) {
            self.0.push((level, topic, text()));
        }
    }

    /// Adds a note that has no topic, and so is never left out for another.
    pub fn push(&mut self, level: Level, text: String) {
        self.0.push((level, "", text));
    }

    /// A note that starts with a field's name and line.
    pub fn on(&mut self, level: Level, node: Node, remark: &'static str) {
        self.note(level, remark, || format!("{} (line {}): {remark}", node.label(), node.line()));
    }

    pub fn add(&mut self, other: &Self) {
        for (level, topic, text) in &other.0 {
            self.note(*level, topic, || text.clone());
        }
    }
}
