//! The conditions that a lesson can put on a result.

use super::Written;
use crate::receiver::{RvOrder, Snr, buffer, first_decodable};
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::Symbol;
use serde::Deserialize;

/// A condition on a result. It holds if every field that is given has just that value.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub(super) struct Goal {
    /// How many nominal repetitions there are; and likewise for the next three.
    nominal: Option<i32>,
    actual: Option<i32>,
    sent: Option<i32>,
    omitted: Option<i32>,
    /// Symbols of the nominal repetitions that are not sent.
    lost_symbols: Option<i32>,
    sent_symbols: Option<i32>,
    /// The start symbol, S.
    start: Option<i32>,
    /// The length, L, is less than this.
    length_below: Option<i32>,
    /// The value of `pusch.scheme`.
    scheme: Option<String>,
    /// The value of `pusch.mappingType`.
    mapping: Option<String>,
    /// A repetition is sent on just these symbols.
    sends: Option<Written>,
    /// The RV of the last repetition that is sent.
    last_rv: Option<i32>,
    /// The symbols from time zero to the end of the last that is sent.
    ends_after: Option<i32>,
    /// The symbols for which the data waits.
    waits: Option<i32>,
    /// How many symbols are painted.
    painted: Option<i32>,
    /// Something is painted elsewhere than here.
    paints_outside: Option<Written>,
    /// The block could be decoded with this many decibels less.
    decodes_with_margin: Option<f64>,
    /// The block could not be decoded with this many decibels less.
    fails_with_margin: Option<f64>,
}

/// The symbols that are painted, in order.
pub(super) fn painted(solved: &Solved) -> impl Iterator<Item = Symbol> {
    let slots = solved.settings().paint.slots().map(|(slot, _)| solved.numerology().slot_symbols(slot));
    slots.flat_map(|symbols| symbols.iter()).filter(|&symbol| solved.grid().symbol(symbol).paint.is_some())
}

/// Whether a value is the one that is wanted, if any is.
fn is(wanted: Option<i32>, value: impl Into<Option<i32>>) -> bool {
    wanted.is_none() || wanted == value.into()
}

impl Goal {
    pub fn holds(&self, solved: &Solved, snr: Snr, order: RvOrder) -> bool {
        let totals = solved.totals();
        let last = solved.sent().last();
        let decodes = |margin: f64| {
            let receptions = buffer(solved, None, order).map(|buffer| buffer.receptions());
            first_decodable(&receptions.unwrap_or_default(), Snr(snr.0 - margin)).is_some()
        };
        let is_sent = |piece: &Written| solved.sent().any(|occasion| occasion.symbols == piece.0.symbols);
        let strays = |allowed: &Written| painted(solved).any(|symbol| !allowed.0.symbols.contains(symbol));
        is(self.nominal, totals.nominal)
            && is(self.actual, totals.actual)
            && is(self.sent, totals.sent)
            && is(self.omitted, totals.actual - totals.sent)
            && is(self.sent_symbols, totals.used_symbols)
            && is(self.lost_symbols, totals.nominal_symbols - totals.used_symbols)
            && is(self.start, solved.plan().first.start.0)
            && self.length_below.is_none_or(|limit| solved.plan().first.length < limit)
            && self.scheme.as_ref().is_none_or(|scheme| scheme == solved.plan().scheme.name())
            && self.mapping.as_ref().is_none_or(|mapping| mapping == solved.plan().first.mapping.name())
            && self.sends.as_ref().is_none_or(is_sent)
            && is(self.last_rv, last.and_then(|last| last.rv.value()))
            && is(self.ends_after, last.map(|last| last.symbols.end.0))
            && is(self.waits, solved.arrival().and_then(|arrival| arrival.wait()).map(|wait| wait.len()))
            && is(self.painted, painted(solved).count() as i32)
            && self.paints_outside.as_ref().is_none_or(strays)
            && self.decodes_with_margin.is_none_or(decodes)
            && !self.fails_with_margin.is_some_and(decodes)
    }
}
