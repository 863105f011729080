//! Words for a result. The stages before carry causes as enums; every sentence about them is made here.

pub mod clause;
mod findings;
mod occasion;
mod others;
mod symbol;
pub mod words;

pub use findings::{Finding, Level, findings};
pub use occasion::{reason_code, why};

use crate::occasions::Solved;
use crate::spec::time::overlap;
use std::ops::Range;

/// Something in a result that can be pointed at. Symbols go by through number, the rest by index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Symbol(i32),
    /// Another cell's index, and its symbol.
    OtherSymbol(usize, i32),
    Nominal(usize),
    Occasion(usize),
    Skipped(usize),
    Event(usize),
    Pucch(usize),
    Scheduling,
    Arrival,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Explanation {
    pub title: String,
    pub text: String,
    pub clauses: Vec<&'static str>,
    /// The project's readings that the result depends on.
    pub readings: Vec<&'static str>,
}

impl Explanation {
    fn titled(title: String) -> Self {
        Self { title, ..Self::default() }
    }

    fn say(&mut self, sentence: &str) {
        if !self.text.is_empty() {
            self.text.push(' ');
        }
        self.text.push_str(sentence);
    }

    fn cite(&mut self, clause: &'static str) {
        if !self.clauses.contains(&clause) {
            self.clauses.push(clause);
        }
    }

    fn read(&mut self, reading: &'static str) {
        if !self.readings.contains(&reading) {
            self.readings.push(reading);
        }
    }
}

/// Explains a subject; none if the result has no such thing.
pub fn explain(solved: &Solved, subject: Subject) -> Option<Explanation> {
    let symbols = subject.symbols(solved)?;
    Some(match subject {
        Subject::Symbol(number) => symbol::explain(solved, number),
        Subject::OtherSymbol(cell, number) => symbol::explain_other(solved, cell, number),
        Subject::Nominal(index) => others::nominal(solved, &solved.nominals[index]),
        Subject::Occasion(index) => occasion::explain(solved, index),
        Subject::Skipped(index) => others::skipped(solved, &solved.skipped[index]),
        Subject::Event(index) => others::event(solved, index),
        Subject::Pucch(_) => others::pucch(solved, &symbols),
        Subject::Scheduling => others::scheduling(solved)?,
        Subject::Arrival => others::arrival(solved)?,
    })
}

impl Subject {
    /// The symbols that it covers; none if the result has no such thing.
    pub fn symbols(self, solved: &Solved) -> Option<Range<i32>> {
        let numerology = solved.numerology();
        Some(match self {
            Self::Symbol(number) => number..number + 1,
            Self::OtherSymbol(cell, number) => {
                solved.checked.cell.neighbours.get(cell).map(|_| number..number + 1)?
            }
            Self::Nominal(index) => solved.nominals.get(index)?.symbols.clone(),
            Self::Occasion(index) => solved.occasions.get(index)?.symbols.clone(),
            Self::Skipped(index) => {
                let slots = &solved.skipped.get(index)?.slots;
                numerology.symbol(slots.start, 0)..numerology.symbol(slots.end, 0)
            }
            Self::Event(index) => solved.settings().events.get(index)?.symbols(numerology),
            Self::Pucch(index) => solved.pucch.get(index)?.clone(),
            Self::Scheduling => solved.scheduling_symbols()?,
            Self::Arrival => solved.arrival.map(|arrival| arrival.at..arrival.at + 1)?,
        })
    }

    /// Whether `other` lights up while this is pointed at.
    pub fn is_related(self, other: Self, solved: &Solved) -> bool {
        let bundle_and_nominal = |subject: Self| match subject {
            Self::Nominal(index) => {
                solved.nominals.get(index).map(|nominal| (nominal.period, nominal.number))
            }
            Self::Occasion(index) => {
                solved.occasions.get(index).map(|occasion| (occasion.period, occasion.nominal))
            }
            _ => None,
        };
        let overlaps =
            || self.symbols(solved).zip(other.symbols(solved)).is_some_and(|(a, b)| overlap(&a, &b));
        match (bundle_and_nominal(self), bundle_and_nominal(other)) {
            (Some(own), Some(others)) => own == others && overlaps(),
            _ => overlaps(),
        }
    }
}
