//! Seeded practice problems.
//!
//! Teachers link to problems by level and seed, so what a seed gives must never change.

use pusch_grid_rules::edit;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::tdd::Direction;
use pusch_grid_rules::spec::time::Numerology;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::{Brush, Duplex};
use pusch_grid_scenario::{Document, Slot, Span, SymbolIndex, path};
use std::ops::Range;

/// What each level is about.
pub const LEVELS: [&str; 3] = ["Slot boundaries", "Invalid symbols", "Everything at once"];

/// The random numbers of one seed, by SplitMix64. A library's generator could change, and a problem with it.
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

/// One random scenario. The order of the throws is part of what a seed gives.
fn draw(level: usize, dice: &mut Dice) -> Document {
    let numerology = Numerology::normal(30);
    let mut document = Document::default();
    document.set(path!("cell.duplex"), if level == 1 { Duplex::Fdd } else { Duplex::Tdd });
    if level > 1 {
        // A special slot, then an uplink slot.
        document.set(path!("cell.tdd.pattern1.periodMs"), 1);
        document.set(path!("cell.tdd.pattern1.dlSymbols"), dice.within(3..10));
        document.set(path!("cell.tdd.pattern1.ulSlots"), 1);
        document.set(path!("cell.tdd.pattern1.ulSymbols"), dice.within(0..3));
        let first = numerology.symbol(Slot(1), SymbolIndex(dice.within(0..12)));
        for symbol in Span::sized(first, dice.within(1..3)).iter() {
            edit::paint(&mut document, numerology, symbol, Some(Brush::Invalid));
        }
    }
    if level > 2 {
        document.set(path!("cell.switchingGap"), dice.within(1..3));
        document.set(path!("grant.rv"), dice.within(0..4));
    }
    document.set(path!("pusch.S"), dice.within(2..14));
    document.set(path!("pusch.L"), dice.within(3..9));
    document.set(path!("pusch.K"), if level > 2 { dice.within(7..9) } else { dice.within(3..5) });
    document
}

/// Whether a scenario is small enough to draw, and has every trap of its level.
fn is_instructive(level: usize, solved: &Solved) -> bool {
    let totals = solved.totals();
    let actuals = |nominal| solved.occasions_of(nominal).count();
    let is_split = solved.nominals().iter().any(|nominal| actuals(nominal) > 1);
    // An omission shows in the RVs only if something is sent after it.
    let omits_early = solved.occasions().windows(2).any(|pair| !pair[0].is_sent() && pair[1].is_sent());
    let is_flexible = |symbol| solved.grid().symbol(symbol).direction == Direction::Flexible;
    let uses_flexible = solved.sent().any(|occasion| is_flexible(occasion.symbols.start));
    let loses_nominal = solved.nominals().iter().any(|nominal| actuals(nominal) == 0);
    is_split
        && solved.nominal_slots().len() <= 3
        && totals.actual <= 8
        && match level {
            1 => totals.sent == totals.actual,
            2 => omits_early && uses_flexible,
            _ => omits_early && uses_flexible && loses_nominal,
        }
}
