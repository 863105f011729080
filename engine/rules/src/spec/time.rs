//! Symbols and slots in time (TS 38.211 4.1 to 4.3, 5.3.1).

use pusch_grid_scenario::{Slot, Span, SymbolIndex, position};
use std::ops::{Add, Div, Mul, Sub};

position!(
    /// A symbol, counted through from symbol 0 of slot 0.
    Symbol
);

/// The same symbols as runs that neither overlap nor touch, in time order.
pub fn runs_of(mut spans: Vec<Span<Symbol>>) -> Vec<Span<Symbol>> {
    spans.sort_by_cached_key(|span| span.start);
    let mut runs: Vec<Span<Symbol>> = Vec::new();
    for span in spans {
        match runs.last_mut() {
            Some(run) if run.end >= span.start => run.end = run.end.max(span.end),
            _ => runs.push(span),
        }
    }
    runs
}

/// A time in whole Tc, from the start of SFN 0 or as a duration. Overlaps between numerologies are exact in
/// it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tc(pub i64);

/// One subframe.
pub const MILLISECOND: Tc = Tc(1_966_080);
const HALF_SUBFRAME: i64 = MILLISECOND.0 / 2;
/// The first symbol of each half subframe has a longer prefix.
const LONG_PREFIX_EXTRA: i64 = 16 * 64;
const NORMAL_SYMBOL_15_KHZ: i64 = (2048 + 144) * 64;
const EXTENDED_SYMBOL_15_KHZ: i64 = (2048 + 512) * 64;

impl Tc {
    /// Rounded to whole microseconds.
    pub fn microseconds(self) -> i64 {
        (self.0 * 1000 + HALF_SUBFRAME).div_euclid(MILLISECOND.0)
    }

    /// Rounded down to whole milliseconds.
    pub fn whole_ms(self) -> i32 {
        self.0.div_euclid(MILLISECOND.0) as i32
    }
}

impl Add for Tc {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sub for Tc {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Mul<i32> for Tc {
    type Output = Self;
    fn mul(self, factor: i32) -> Self {
        Self(self.0 * i64::from(factor))
    }
}

impl Div<i32> for Tc {
    type Output = Self;
    fn div(self, divisor: i32) -> Self {
        Self(self.0 / i64::from(divisor))
    }
}

/// A subcarrier spacing with its cyclic prefix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Numerology {
    /// µ: the spacing is 15 kHz times 2^µ.
    pub mu: u32,
    /// It has the extended prefix.
    pub extended: bool,
}

/// How half a millisecond is filled with symbols.
struct HalfSubframe {
    symbols: i64,
    symbol_length: i64,
    first_symbol_extra: i64,
}

impl Numerology {
    /// A spacing with the normal prefix.
    pub fn normal(scs_khz: i32) -> Self {
        Self { mu: (scs_khz / 15).ilog2(), extended: false }
    }

    /// The subcarrier spacing.
    pub fn scs_khz(self) -> i32 {
        15 << self.mu
    }

    /// 14, or 12 with the extended prefix.
    pub fn symbols_per_slot(self) -> i32 {
        if self.extended { 12 } else { 14 }
    }

    /// Slots in a subframe.
    pub fn slots_per_ms(self) -> i32 {
        1 << self.mu
    }

    /// Whether a slot has a symbol with this index.
    pub fn has(self, index: SymbolIndex) -> bool {
        index.0 < self.symbols_per_slot()
    }

    /// The symbols of a slot from `index` to its end.
    pub fn room_from(self, index: SymbolIndex) -> i32 {
        self.symbols_per_slot() - index.0
    }

    /// A symbol of a slot.
    pub fn symbol(self, slot: Slot, index: SymbolIndex) -> Symbol {
        Symbol(slot.0 * self.symbols_per_slot() + index.0)
    }

    /// Symbol 0 of a slot.
    pub fn first_symbol(self, slot: Slot) -> Symbol {
        self.symbol(slot, SymbolIndex(0))
    }

    /// The slot that holds a symbol.
    pub fn slot_of(self, symbol: Symbol) -> Slot {
        Slot(symbol.0.div_euclid(self.symbols_per_slot()))
    }

    /// A symbol's place within its slot.
    pub fn index_of(self, symbol: Symbol) -> SymbolIndex {
        SymbolIndex(symbol.0.rem_euclid(self.symbols_per_slot()))
    }

    /// Every symbol of a slot.
    pub fn slot_symbols(self, slot: Slot) -> Span<Symbol> {
        self.symbols_of(Span::one(slot))
    }

    /// Every symbol of some slots.
    pub fn symbols_of(self, slots: Span<Slot>) -> Span<Symbol> {
        Span::new(self.first_symbol(slots.start), self.first_symbol(slots.end))
    }

    /// The slots that hold any of some symbols.
    pub fn slots_of(self, symbols: Span<Symbol>) -> Span<Slot> {
        Span::new(self.slot_of(symbols.start), self.slot_of(symbols.last()) + 1)
    }

    fn half_subframe(self) -> HalfSubframe {
        if self.extended {
            HalfSubframe {
                symbols: 6 << self.mu,
                symbol_length: EXTENDED_SYMBOL_15_KHZ >> self.mu,
                first_symbol_extra: 0,
            }
        } else {
            HalfSubframe {
                symbols: 7 << self.mu,
                symbol_length: NORMAL_SYMBOL_15_KHZ >> self.mu,
                first_symbol_extra: LONG_PREFIX_EXTRA,
            }
        }
    }

    /// When a symbol starts.
    pub fn start(self, symbol: Symbol) -> Tc {
        let half = self.half_subframe();
        let halves = i64::from(symbol.0).div_euclid(half.symbols);
        let within = i64::from(symbol.0).rem_euclid(half.symbols);
        let extra = if within > 0 { half.first_symbol_extra } else { 0 };
        Tc(halves * HALF_SUBFRAME + within * half.symbol_length + extra)
    }

    /// The time that some symbols take up.
    pub fn time_of(self, symbols: Span<Symbol>) -> Span<Tc> {
        Span::new(self.start(symbols.start), self.start(symbols.end))
    }

    /// How long some symbols last.
    pub fn duration(self, symbols: Span<Symbol>) -> Tc {
        self.start(symbols.end) - self.start(symbols.start)
    }

    /// The symbol under way at a time.
    pub fn symbol_at(self, time: Tc) -> Symbol {
        let half = self.half_subframe();
        let within = (time.0.rem_euclid(HALF_SUBFRAME) - half.first_symbol_extra).max(0) / half.symbol_length;
        Symbol((time.0.div_euclid(HALF_SUBFRAME) * half.symbols + within) as i32)
    }

    /// The first symbol that starts at `time` or later.
    pub fn first_symbol_from(self, time: Tc) -> Symbol {
        self.symbol_at(time - Tc(1)) + 1
    }

    /// The symbols that share any time with `time`.
    pub fn overlapping(self, time: Span<Tc>) -> Span<Symbol> {
        Span::new(self.symbol_at(time.start), self.first_symbol_from(time.end))
    }
}

/// One stretch of something [`Periodic`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Occurrence {
    /// The index of the SSB that it belongs to, or 0.
    pub ssb: usize,
    /// When it is.
    pub time: Span<Tc>,
}

impl Occurrence {
    /// The same, some time later.
    pub fn delayed(self, delay: Tc) -> Self {
        Self { time: Span::new(self.time.start + delay, self.time.end + delay), ..self }
    }
}

/// Stretches of time that come again every period, for ever in both directions.
#[derive(Clone, Debug, PartialEq)]
pub struct Periodic {
    /// How often they come.
    pub period: Tc,
    /// Those that start in the first period.
    first: Vec<Occurrence>,
}

impl Periodic {
    /// From one occurrence of each stretch, in any period.
    pub fn new(period: Tc, occurrences: impl IntoIterator<Item = Occurrence>) -> Self {
        let into_first =
            |each: Occurrence| each.delayed(Tc(each.time.start.0.rem_euclid(period.0)) - each.time.start);
        Self { period, first: occurrences.into_iter().map(into_first).collect() }
    }

    /// Every occurrence that shares time with `window`.
    pub fn within(&self, window: Span<Tc>) -> impl Iterator<Item = Occurrence> {
        let turn_at = |time: Tc| time.0.div_euclid(self.period.0) as i32;
        // A stretch may reach over from the period before.
        let turns = turn_at(window.start) - 1..=turn_at(window.end);
        let all =
            turns.flat_map(move |turn| self.first.iter().map(move |each| each.delayed(self.period * turn)));
        all.filter(move |each| each.time.overlaps(window))
    }
}
