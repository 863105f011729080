//! Symbols and slots in time (TS 38.211 4.1 to 4.3, 5.3.1), in whole Tc.

use std::ops::Range;

/// A time in units of Tc, from the start of SFN 0.
pub type Tc = i64;

pub const MILLISECOND: Tc = 1_966_080;
const HALF_SUBFRAME: Tc = MILLISECOND / 2;
/// The first symbol of each half subframe has a longer prefix.
const LONG_PREFIX_EXTRA: Tc = 16 * 64;
const NORMAL_SYMBOL_15_KHZ: Tc = (2048 + 144) * 64;
const EXTENDED_SYMBOL_15_KHZ: Tc = (2048 + 512) * 64;

/// A time rounded to whole microseconds.
pub fn microseconds(time: Tc) -> i64 {
    (time * 1000 + HALF_SUBFRAME).div_euclid(MILLISECOND)
}

/// A subcarrier spacing with its cyclic prefix. Symbols are numbered through, from symbol 0 of slot 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Numerology {
    pub mu: u32,
    pub extended: bool,
}

impl Numerology {
    pub fn normal(scs_khz: i32) -> Self {
        Self { mu: (scs_khz / 15).ilog2(), extended: false }
    }

    pub fn scs_khz(self) -> i32 {
        15 << self.mu
    }

    pub fn symbols_per_slot(self) -> i32 {
        if self.extended { 12 } else { 14 }
    }

    pub fn slots_per_ms(self) -> i32 {
        1 << self.mu
    }

    /// The through number of a slot's symbol.
    pub fn symbol(self, slot: i32, index: i32) -> i32 {
        slot * self.symbols_per_slot() + index
    }

    pub fn slot_of(self, symbol: i32) -> i32 {
        symbol.div_euclid(self.symbols_per_slot())
    }

    pub fn index_of(self, symbol: i32) -> i32 {
        symbol.rem_euclid(self.symbols_per_slot())
    }

    pub fn slot_symbols(self, slot: i32) -> Range<i32> {
        self.symbol(slot, 0)..self.symbol(slot + 1, 0)
    }

    /// Symbols in a half subframe, the length of a usual one, and what the first has more.
    fn half_subframe(self) -> (i64, Tc, Tc) {
        if self.extended {
            (6 << self.mu, EXTENDED_SYMBOL_15_KHZ >> self.mu, 0)
        } else {
            (7 << self.mu, NORMAL_SYMBOL_15_KHZ >> self.mu, LONG_PREFIX_EXTRA)
        }
    }

    pub fn start(self, symbol: i32) -> Tc {
        let (count, length, extra) = self.half_subframe();
        let (half, within) = (i64::from(symbol).div_euclid(count), i64::from(symbol).rem_euclid(count));
        half * HALF_SUBFRAME + within * length + if within > 0 { extra } else { 0 }
    }

    pub fn span(self, symbols: Range<i32>) -> Range<Tc> {
        self.start(symbols.start)..self.start(symbols.end)
    }

    pub fn duration(self, symbols: Range<i32>) -> Tc {
        self.start(symbols.end) - self.start(symbols.start)
    }

    pub fn symbol_at(self, time: Tc) -> i32 {
        let (count, length, extra) = self.half_subframe();
        let within = (time.rem_euclid(HALF_SUBFRAME) - extra).max(0) / length;
        (time.div_euclid(HALF_SUBFRAME) * count + within) as i32
    }

    /// The symbols that share any time with `span`.
    pub fn overlapping(self, span: Range<Tc>) -> Range<i32> {
        self.symbol_at(span.start)..self.symbol_at(span.end - 1) + 1
    }
}

/// The part that two ranges share; empty if there is none.
pub fn intersection<T: Ord + Copy>(a: &Range<T>, b: &Range<T>) -> Range<T> {
    a.start.max(b.start)..a.end.min(b.end)
}

pub fn overlap<T: Ord + Copy>(a: &Range<T>, b: &Range<T>) -> bool {
    !intersection(a, b).is_empty()
}

/// Stretches of time that come again every period, for ever in both directions.
#[derive(Clone, Debug, PartialEq)]
pub struct Periodic {
    pub period: Tc,
    /// Each with the index of the SSB that it belongs to, or 0.
    spans: Vec<(usize, Range<Tc>)>,
}

impl Periodic {
    pub fn new(period: Tc, spans: Vec<(usize, Range<Tc>)>) -> Self {
        let folded = spans.into_iter().map(|(index, span)| {
            let start = span.start.rem_euclid(period);
            (index, start..start + span.end - span.start)
        });
        Self { period, spans: folded.collect() }
    }

    /// Every occurrence that shares time with `window`.
    pub fn within(&self, window: Range<Tc>) -> Vec<(usize, Range<Tc>)> {
        let mut found = Vec::new();
        // A span may reach over from the period before.
        for turn in window.start.div_euclid(self.period) - 1..=window.end.div_euclid(self.period) {
            let shift = turn * self.period;
            let shifted =
                self.spans.iter().map(|(index, span)| (*index, span.start + shift..span.end + shift));
            found.extend(shifted.filter(|(_, span)| overlap(span, &window)));
        }
        found
    }
}
