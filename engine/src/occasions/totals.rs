//! The sums over a result.

use super::Solved;
use crate::spec::time::Tc;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Totals {
    pub nominal: i32,
    pub actual: i32,
    pub sent: i32,
    pub skipped_slots: i32,
    pub nominal_symbols: i32,
    pub used_symbols: i32,
    /// From the start of the first symbol sent to the end of the last; none if nothing is sent.
    pub duration: Option<Tc>,
    /// The end of the last symbol sent, from SFN 0.
    pub finish: Option<Tc>,
}

impl Solved {
    pub fn totals(&self) -> Totals {
        let sent = || {
            self.occasions
                .iter()
                .filter(|occasion| occasion.is_sent())
                .map(|occasion| occasion.sent_symbols())
        };
        let first = sent().next().map(|symbols| self.numerology().start(symbols.start));
        let finish = sent().map(|symbols| symbols.end).max().map(|end| self.numerology().start(end));
        Totals {
            nominal: self.nominals.len() as i32,
            actual: self.occasions.len() as i32,
            sent: sent().count() as i32,
            skipped_slots: self.skipped.iter().map(|run| run.slots.len() as i32).sum(),
            nominal_symbols: self.nominals.iter().map(|nominal| nominal.symbols.len() as i32).sum(),
            used_symbols: sent().map(|symbols| symbols.len() as i32).sum(),
            duration: first.zip(finish).map(|(first, finish)| finish - first),
            finish,
        }
    }
}
