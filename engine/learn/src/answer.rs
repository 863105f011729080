//! A learner's answer to a problem: the repetitions drawn in one row.

use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::{Span, limits};
use serde::{Deserialize, Serialize};

/// The row of the figure that an answer is drawn in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum AnswerRow {
    /// The nominal repetitions, which have no RV.
    Nominal,
    /// The actual repetitions, or the repetitions of Type A.
    Actual,
}

/// One repetition as the learner has drawn it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(from = "StoredGuess", into = "StoredGuess")]
pub struct Guess {
    /// Where it lies.
    pub symbols: Span<Symbol>,
    /// None until an RV is picked.
    pub rv: Option<i32>,
    /// The learner has marked it as not sent.
    pub is_omitted: bool,
}

/// How a browser keeps a guess. The narrow types keep a damaged value from doing harm.
#[derive(Serialize, Deserialize)]
struct StoredGuess {
    start: u32,
    length: u16,
    rv: Option<u8>,
    omitted: bool,
}

impl From<Guess> for StoredGuess {
    fn from(guess: Guess) -> Self {
        Self {
            start: guess.symbols.start.0 as u32,
            length: guess.symbols.len() as u16,
            rv: guess.rv.map(|rv| rv as u8),
            omitted: guess.is_omitted,
        }
    }
}

impl From<StoredGuess> for Guess {
    fn from(stored: StoredGuess) -> Self {
        /// Far beyond any grant, and far from overflow.
        const LATEST_START: u32 = limits::LAST_SLOT as u32 * 28;
        Self {
            symbols: Span::sized(Symbol(stored.start.min(LATEST_START) as i32), stored.length.max(1).into()),
            rv: stored.rv.filter(|&rv| rv < 4).map(i32::from),
            is_omitted: stored.omitted,
        }
    }
}

/// Drawn repetitions, in time order and never overlapping.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Answer(pub Vec<Guess>);

impl Answer {
    /// Draws a repetition, in place of any that it overlaps.
    pub fn draw(&mut self, symbols: Span<Symbol>) {
        self.0.retain(|guess| !guess.symbols.overlaps(symbols));
        let place = self.0.partition_point(|guess| guess.symbols.start < symbols.start);
        self.0.insert(place, Guess { symbols, rv: None, is_omitted: false });
    }

    /// The index of the repetition that is drawn on a symbol.
    pub fn at(&self, symbol: Symbol) -> Option<usize> {
        self.0.iter().position(|guess| guess.symbols.contains(symbol))
    }

    /// The index of the first repetition that still needs an RV.
    pub fn first_unfinished(&self) -> Option<usize> {
        self.0.iter().position(|guess| guess.rv.is_none() && !guess.is_omitted)
    }
}
