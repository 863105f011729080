//! A lesson's words, tied to the figure: `[the special slot](slot 3)` points at slot 3.

use super::written_symbols;
use pusch_grid_figure::explain::Subject;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::tdd::Direction;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::symbols::Cause;
use pusch_grid_scenario::{Slot, Span};
use serde::Deserialize;

/// Running text, some of whose phrases point at the figure.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(try_from = "String")]
pub struct Paragraph(pub Vec<Phrase>);

/// Some words of a paragraph.
#[derive(Clone, Debug, PartialEq)]
pub struct Phrase {
    /// The words themselves.
    pub words: String,
    /// What they point at, if anything.
    pub referent: Option<Referent>,
}

/// The things in a figure that a phrase is about.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Referent {
    /// The symbols of one direction, but for SBFD symbols.
    Direction(Direction),
    /// The symbols that have one cause.
    Cause(Cause),
    /// The SBFD symbols.
    Sbfd,
    /// The symbols of one slot.
    Slot(Slot),
    /// Some symbols in a row.
    Symbols(Span<Symbol>),
    /// Every nominal repetition.
    Nominal,
    /// Every actual repetition.
    Actual,
    /// The repetitions that are omitted.
    Omitted,
    /// The repetitions that have one RV.
    Rv(i32),
}

impl TryFrom<String> for Paragraph {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let plain = |words: &str| Phrase { words: words.to_owned(), referent: None };
        let mut phrases = Vec::new();
        let mut rest = text.as_str();
        while let Some((before, marked)) = rest.split_once('[') {
            let unclosed = || format!("[{marked} is not [WORDS](REFERENT)");
            let (words, after) = marked.split_once("](").ok_or_else(unclosed)?;
            let (name, after) = after.split_once(')').ok_or_else(unclosed)?;
            let referent = Referent::named(name).ok_or_else(|| format!("{name} is nothing in a figure"))?;
            phrases.extend([plain(before), Phrase { words: words.to_owned(), referent: Some(referent) }]);
            rest = after;
        }
        phrases.push(plain(rest));
        Ok(Self(phrases))
    }
}

impl Paragraph {
    /// The words alone.
    pub fn plain(&self) -> String {
        self.0.iter().map(|phrase| phrase.words.as_str()).collect()
    }
}

impl Referent {
    fn named(name: &str) -> Option<Self> {
        Some(match name.split_once(' ').unwrap_or((name, "")) {
            ("downlink", "") => Self::Direction(Direction::Downlink),
            ("flexible", "") => Self::Direction(Direction::Flexible),
            ("uplink", "") => Self::Direction(Direction::Uplink),
            ("gap", "") => Self::Cause(Cause::SwitchingGap),
            ("ssb", "") => Self::Cause(Cause::Ssb),
            ("invalid", "") => Self::Cause(Cause::Painted),
            ("sbfd", "") => Self::Sbfd,
            ("nominal", "") => Self::Nominal,
            ("actual", "") => Self::Actual,
            ("omitted", "") => Self::Omitted,
            ("slot", number) => Self::Slot(Slot(number.parse().ok()?)),
            ("symbols", place) => Self::Symbols(written_symbols(place)?),
            ("rv", number) => Self::Rv(number.parse().ok()?),
            _ => return None,
        })
    }

    /// Whether one thing in a result is among those that the phrase is about.
    pub fn includes(self, subject: Subject, solved: &Solved) -> bool {
        match subject {
            Subject::Symbol(symbol) => self.includes_symbol(symbol, solved),
            Subject::Nominal(_) => self == Self::Nominal,
            Subject::Occasion(index) => solved.occasions().get(index).is_some_and(|occasion| match self {
                Self::Actual => true,
                Self::Omitted => !occasion.is_sent(),
                Self::Rv(rv) => occasion.rv.value() == Some(rv),
                _ => false,
            }),
            _ => false,
        }
    }

    fn includes_symbol(self, symbol: Symbol, solved: &Solved) -> bool {
        let state = solved.grid().symbol(symbol);
        match self {
            Self::Direction(direction) => state.direction == direction && !state.is_sbfd,
            Self::Cause(cause) => state.causes.has(cause),
            Self::Sbfd => state.is_sbfd,
            Self::Slot(slot) => solved.numerology().slot_of(symbol) == slot,
            Self::Symbols(symbols) => symbols.contains(symbol),
            Self::Nominal | Self::Actual | Self::Omitted | Self::Rv(_) => false,
        }
    }
}
