//! Seeded practice problems, and a learner's answer to one.
//!
//! Teachers link to problems by level and seed, so what a seed gives must never change.

use crate::edit;
use crate::occasions::{Nominal, Occasion, Omission, Rv, Solved};
use crate::scenario::{Brush, MappingType};
use crate::spec::tdd::Direction;
use crate::spec::time::{Numerology, overlap};
use crate::study::Study;
use crate::text::Json;
use std::ops::Range;

pub const LEVELS: [&str; 3] = ["Slot boundaries", "Invalid symbols", "Everything at once"];

/// SplitMix64.
struct Dice(u64);

impl Dice {
    fn within(&mut self, range: Range<i32>) -> i32 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        range.start + ((mixed ^ (mixed >> 31)) % range.len() as u64) as i32
    }
}

/// The problem of a level, 1 to 3, and a seed: the first one drawn that has the level's traps in it.
pub fn problem(level: usize, seed: u32) -> Option<Solved> {
    const TRIES: usize = 2000;
    let mut dice = Dice(u64::from(seed) << 8 | level as u64);
    let drawn = (0..TRIES).filter_map(|_| Study::from_document(draw(level, &mut dice)).ok());
    drawn.map(|study| study.base().clone()).find(|solved| is_instructive(level, solved))
}

fn draw(level: usize, dice: &mut Dice) -> Json {
    let numerology = Numerology::normal(30);
    let mut document =
        Json::object([("cell", Json::object([("duplex", if level == 1 { "fdd" } else { "tdd" }.into())]))]);
    if level > 1 {
        // A special slot, then an uplink slot.
        let pattern = [
            ("periodMs", 1),
            ("dlSymbols", dice.within(3..10)),
            ("ulSlots", 1),
            ("ulSymbols", dice.within(0..3)),
        ];
        document.set("cell.tdd.pattern1", Json::object(pattern.map(|(field, value)| (field, value.into()))));
        let first = numerology.symbol(1, dice.within(0..12));
        for symbol in first..first + dice.within(1..3) {
            edit::paint(&mut document, numerology, symbol, Some(Brush::Invalid));
        }
    }
    if level > 2 {
        document.set("cell.switchingGap", dice.within(1..3));
        document.set("grant.rv", dice.within(0..4));
    }
    document.set("pusch.S", dice.within(2..14));
    document.set("pusch.L", dice.within(3..9));
    document.set("pusch.K", if level > 2 { dice.within(7..9) } else { dice.within(3..5) });
    document
}

fn is_instructive(level: usize, solved: &Solved) -> bool {
    let totals = solved.totals();
    let actuals = |nominal| solved.occasions_of(nominal).count();
    let sent = || solved.occasions.iter().filter(|occasion| occasion.is_sent());
    let is_split = solved.nominals.iter().any(|nominal| actuals(nominal) > 1);
    // An omission shows in the RVs only if something is sent after it.
    let omits_early = solved.occasions.windows(2).any(|pair| !pair[0].is_sent() && pair[1].is_sent());
    let uses_flexible = sent().any(|o| solved.grid.symbol(o.symbols.start).direction == Direction::Flexible);
    let loses_nominal = solved.nominals.iter().any(|nominal| actuals(nominal) == 0);
    is_split
        && solved.nominal_slots().len() <= 3
        && totals.actual <= 8
        && match level {
            1 => totals.sent == totals.actual,
            2 => omits_early && uses_flexible,
            _ => omits_early && uses_flexible && loses_nominal,
        }
}

/// An actual repetition as the learner has drawn it.
#[derive(Clone, Debug, PartialEq)]
pub struct Drawn {
    pub symbols: Range<i32>,
    pub rv: Option<i32>,
    pub is_omitted: bool,
}

/// Drawn repetitions, in time order and never overlapping.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answer(pub Vec<Drawn>);

impl Answer {
    /// Draws a repetition, in place of any that it overlaps.
    pub fn draw(&mut self, symbols: Range<i32>) {
        self.0.retain(|drawn| !overlap(&drawn.symbols, &symbols));
        let place = self.0.partition_point(|drawn| drawn.symbols.start < symbols.start);
        self.0.insert(place, Drawn { symbols, rv: None, is_omitted: false });
    }

    /// The problem with this answer in place of its own occasions.
    pub fn shown_on(&self, problem: &Solved) -> Solved {
        let occasions = (0..).zip(&self.0).map(|(number, drawn)| {
            let nominal =
                problem.nominals.iter().find(|nominal| nominal.symbols.contains(&drawn.symbols.start));
            let nominal = nominal.cloned().unwrap_or(Nominal { period: 0, number: -1, symbols: 0..0 });
            Occasion {
                number,
                rv: drawn.rv.map_or(Rv::Pending, Rv::Is),
                omitted: drawn.is_omitted.then_some(Omission::SingleSymbol),
                ..Occasion::new(&nominal, drawn.symbols.clone(), MappingType::B)
            }
        });
        Solved { occasions: occasions.collect(), ..problem.clone() }
    }
}
