//! The sums over a result.

use super::solved::Solved;
use super::types::Occasion;
use crate::spec::time::Tc;

/// The sums over a result.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Totals {
    /// Nominal repetitions, or counted slots.
    pub nominal: i32,
    /// Occasions, omitted ones included.
    pub actual: i32,
    /// Occasions that are sent.
    pub sent: i32,
    /// Slots that counting passes over.
    pub skipped_slots: i32,
    /// Symbols of the nominal repetitions.
    pub nominal_symbols: i32,
    /// Symbols that are sent.
    pub used_symbols: i32,
    /// From the start of the first symbol sent to the end of the last; none if nothing is sent.
    pub duration: Option<Tc>,
    /// The end of the last symbol sent, from SFN 0.
    pub finish: Option<Tc>,
}

impl Totals {
    /// Symbols of the nominal repetitions that are not sent. A drawing may have more than they do.
    pub fn lost_symbols(self) -> i32 {
        (self.nominal_symbols - self.used_symbols).max(0)
    }
}

impl Solved {
    /// Adds up the result.
    pub fn totals(&self) -> Totals {
        let sent = || self.sent().map(Occasion::sent_symbols);
        let first = sent().next().map(|symbols| self.numerology().start(symbols.start));
        let finish = sent().map(|symbols| symbols.end).max().map(|end| self.numerology().start(end));
        Totals {
            nominal: self.nominals.len() as i32,
            actual: self.occasions.len() as i32,
            sent: sent().count() as i32,
            skipped_slots: self.skipped.iter().map(|run| run.slots.len()).sum(),
            nominal_symbols: self.nominals.iter().map(|nominal| nominal.symbols.len()).sum(),
            used_symbols: sent().map(|symbols| symbols.len()).sum(),
            duration: first.zip(finish).map(|(first, finish)| finish - first),
            finish,
        }
    }
}
