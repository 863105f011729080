//! Seeded practice problems, and a learner's answer to one.
//!
//! Teachers link to problems by level and seed, so what a seed gives must never change.

use crate::marks::Piece;
use pusch_grid_figure::drawing::Veil;
use pusch_grid_figure::explain::words;
use pusch_grid_rules::edit;
use pusch_grid_rules::occasions::{Nominal, Occasion, Omission, Rv, Solved};
use pusch_grid_rules::spec::tdd::Direction;
use pusch_grid_rules::spec::time::{Numerology, Symbol};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::{Brush, Duplex, MappingType};
use pusch_grid_scenario::{Document, Slot, Span, SymbolIndex, path};
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// What each level is about.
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

fn is_instructive(level: usize, solved: &Solved) -> bool {
    let totals = solved.totals();
    let actuals = |nominal| solved.occasions_of(nominal).count();
    let is_split = solved.nominals.iter().any(|nominal| actuals(nominal) > 1);
    // An omission shows in the RVs only if something is sent after it.
    let omits_early = solved.occasions.windows(2).any(|pair| !pair[0].is_sent() && pair[1].is_sent());
    let uses_flexible =
        solved.sent().any(|o| solved.grid.symbol(o.symbols.start).direction == Direction::Flexible);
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

/// A problem's actual repetitions, to be laid over an answer.
pub fn solution(problem: &Solved) -> Vec<Piece> {
    let pieces = problem.occasions.iter().map(|occasion| Piece {
        symbols: occasion.symbols,
        label: format!("RV{}", words::rv(occasion.rv)),
        rv: occasion.rv.value(),
        is_omitted: !occasion.is_sent(),
    });
    pieces.collect()
}

/// An actual repetition as the learner has drawn it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(from = "Stored", into = "Stored")]
pub struct Drawn {
    /// Where it lies.
    pub symbols: Span<Symbol>,
    /// None until one is picked.
    pub rv: Option<i32>,
    /// It is marked as not sent.
    pub is_omitted: bool,
}

/// How a browser keeps it. The narrow types keep a damaged value from doing harm.
#[derive(Serialize, Deserialize)]
struct Stored {
    start: u8,
    length: u8,
    rv: Option<u8>,
    omitted: bool,
}

impl From<Drawn> for Stored {
    fn from(drawn: Drawn) -> Self {
        Self {
            start: drawn.symbols.start.0 as u8,
            length: drawn.symbols.len() as u8,
            rv: drawn.rv.map(|rv| rv as u8),
            omitted: drawn.is_omitted,
        }
    }
}

impl From<Stored> for Drawn {
    fn from(stored: Stored) -> Self {
        Self {
            symbols: Span::sized(Symbol(stored.start.into()), stored.length.max(1).into()),
            rv: stored.rv.filter(|&rv| rv < 4).map(i32::from),
            is_omitted: stored.omitted,
        }
    }
}

/// Drawn repetitions, in time order and never overlapping.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Answer(pub Vec<Drawn>);

impl Answer {
    /// Draws a repetition, in place of any that it overlaps.
    pub fn draw(&mut self, symbols: Span<Symbol>) {
        self.0.retain(|drawn| !drawn.symbols.overlaps(symbols));
        let place = self.0.partition_point(|drawn| drawn.symbols.start < symbols.start);
        self.0.insert(place, Drawn { symbols, rv: None, is_omitted: false });
    }

    /// The first repetition that still needs an RV.
    pub fn first_unfinished(&self) -> Option<usize> {
        self.0.iter().position(|drawn| drawn.rv.is_none() && !drawn.is_omitted)
    }

    /// Hides the RVs that are not picked yet.
    pub fn veil(&self) -> Veil {
        Veil {
            rvs: (0..self.0.len()).filter(|&index| self.0[index].rv.is_none()).collect(),
            ..Veil::default()
        }
    }

    /// The problem with this answer in place of its own occasions, to be drawn under [`Self::veil`].
    pub fn shown_on(&self, problem: &Solved) -> Solved {
        let occasions = (0..).zip(&self.0).map(|(number, drawn)| {
            let nominal =
                problem.nominals.iter().find(|nominal| nominal.symbols.contains(drawn.symbols.start));
            let nominal =
                nominal.cloned().unwrap_or(Nominal { period: 0, number: -1, symbols: drawn.symbols });
            Occasion {
                number,
                rv: Rv::Is(drawn.rv.unwrap_or(0)),
                omitted: drawn.is_omitted.then_some(Omission::SingleSymbol),
                ..Occasion::new(&nominal, drawn.symbols, MappingType::B)
            }
        });
        Solved { occasions: occasions.collect(), ..problem.clone() }
    }
}
