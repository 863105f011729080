//! The sums over a result.

use super::reasons::Omission;
use super::solved::Solved;
use super::types::Occasion;
use crate::spec::time::{Symbol, Tc, runs_of};
use pusch_grid_scenario::Span;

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
    /// Symbols that are sent. One that a drawing has twice counts once.
    pub used_symbols: i32,
    /// Symbols of occasions that could be sent, but have no transport block to carry.
    pub unused_symbols: i32,
    /// From the start of the first symbol sent to the end of the last; none if nothing is sent.
    pub duration: Option<Tc>,
    /// The end of the last symbol sent, from SFN 0.
    pub finish: Option<Tc>,
}

impl Totals {
    /// Symbols of the nominal repetitions that cannot be sent.
    pub fn lost_symbols(self) -> i32 {
        (self.nominal_symbols - self.used_symbols - self.unused_symbols).max(0)
    }

    /// The symbols that a drawing has more than the nominal repetitions do.
    pub fn added_symbols(self) -> i32 {
        (self.used_symbols + self.unused_symbols - self.nominal_symbols).max(0)
    }
}

impl Solved {
    /// Adds up the result.
    pub fn totals(&self) -> Totals {
        let runs = self.sent_runs();
        let first = runs.first().map(|run| self.numerology().start(run.start));
        let finish = runs.last().map(|run| self.numerology().start(run.end));
        let unused = self.occasions.iter().filter(|occasion| occasion.omitted == Some(Omission::NoData));
        Totals {
            nominal: self.nominals.len() as i32,
            actual: self.occasions.len() as i32,
            sent: self.sent().count() as i32,
            skipped_slots: self.skipped.iter().map(|run| run.slots.len()).sum(),
            nominal_symbols: self.nominals.iter().map(|nominal| nominal.symbols.len()).sum(),
            used_symbols: runs.iter().map(|run| run.len()).sum(),
            unused_symbols: unused.map(Occasion::length).sum(),
            duration: first.zip(finish).map(|(first, finish)| finish - first),
            finish,
        }
    }

    /// The time, from SFN 0, by which this many symbols have been sent; none if they never are.
    pub fn time_to_send(&self, symbols: i32) -> Option<Tc> {
        let mut sent = self.sent_runs().into_iter().flat_map(Span::iter);
        let last = sent.nth(usize::try_from(symbols - 1).ok()?)?;
        Some(self.numerology().start(last + 1))
    }

    fn sent_runs(&self) -> Vec<Span<Symbol>> {
        runs_of(self.sent().map(Occasion::sent_symbols).collect())
    }
}
