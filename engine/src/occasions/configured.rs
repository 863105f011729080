//! Configured grants: where a block may start, and which occasions the data really uses (TS 38.214 6.1.2.3).

use super::{Bundle, Occasion, Omission, Rv, Solved, rv};
use crate::scenario::{Departure, RvSequence, Scheme};

/// When data arrives and when its first symbol is sent, as through numbers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Arrival {
    pub at: i32,
    /// None if no occasion in the drawn periods may start the block.
    pub sent_from: Option<i32>,
}

/// Reading: an omitted occasion is never a start, and its right does not pass to the next.
pub(super) fn mark_starts(solved: &Solved, bundle: &mut Bundle) {
    if solved.plan.configured.is_none() {
        return;
    }
    let rights: Vec<_> =
        bundle.occasions.iter().map(|occasion| has_right(solved, bundle, occasion)).collect();
    for (occasion, right) in bundle.occasions.iter_mut().zip(rights) {
        occasion.may_start = Some(right && occasion.is_sent());
    }
}

fn has_right(solved: &Solved, bundle: &Bundle, occasion: &Occasion) -> bool {
    let (settings, plan) = (solved.settings(), &solved.plan);
    let is_first = occasion.number == 0;
    if settings.grant.starting_from_rv0 == Some(false) || (plan.scheme == Scheme::Tboms && plan.k == 1) {
        return is_first;
    }
    // Reading: where the RVs count from the block's own start, or the UE picks them, any occasion will do.
    if plan.candidates().is_some() || occasion.rv == Rv::UeChooses {
        return true;
    }
    let has_rv0 = |occasion: &Occasion| occasion.rv == Rv::Is(0);
    let starts_block = occasion.number % plan.n == 0;
    let in_last_nominal =
        plan.k >= 8 && bundle.nominals.last().is_some_and(|last| last.number == occasion.nominal);
    // Reading: with no repK-RV every RV is 0, and the rule for 0000 holds.
    match settings.grant.rep_k_rv.unwrap_or(RvSequence::Rv0000) {
        RvSequence::Rv0231 if occasion.srs_set.is_some() => {
            let mut same_set = bundle.occasions.iter().filter(|other| other.srs_set == occasion.srs_set);
            same_set.find(|other| has_rv0(other)).is_some_and(|first| first.number == occasion.number)
        }
        RvSequence::Rv0231 => is_first,
        RvSequence::Rv0303 => {
            let barred =
                plan.scheme == Scheme::TypeB && settings.rules.departs(Departure::No0303StartInLastNominal);
            has_rv0(occasion) && starts_block && !(barred && in_last_nominal)
        }
        RvSequence::Rv0000 if plan.scheme == Scheme::Tboms => starts_block,
        // With two sets, 6.1.2.3.2 bars the last occasion and not the whole last nominal repetition.
        RvSequence::Rv0000 if occasion.srs_set.is_some() => {
            plan.k < 8 || occasion.number as usize + 1 < bundle.occasions.len()
        }
        RvSequence::Rv0000 => !in_last_nominal,
    }
}

/// Leaves sent only the occasions that carry a block. `solved.occasions` is still in bundle order.
pub(super) fn place_data(solved: &mut Solved) {
    let arrival =
        solved.settings().grant.data_arrival.as_ref().map(|at| at.through_number(solved.numerology()));
    if arrival.is_none() && solved.plan.candidates().is_none() {
        return;
    }
    let mut occasions = std::mem::take(&mut solved.occasions);
    let mut sent_from = None;
    for bundle in occasions.chunk_by_mut(|a, b| a.period == b.period) {
        let may_carry = |occasion: &Occasion| {
            occasion.may_start == Some(true)
                && arrival.is_none_or(|at| sent_from.is_none() && occasion.symbols.start >= at)
        };
        let first = bundle.iter().position(may_carry).unwrap_or(bundle.len());
        let mut used = first..bundle.len();
        if solved.plan.candidates().is_some() {
            // The block takes the K earliest candidates, and its RVs count from there.
            used.end = used.end.min(first + solved.plan.k as usize);
            for index in 0..bundle.len() {
                rv::count(solved, &mut bundle[index..=index], index as i32);
            }
            rv::count(solved, &mut bundle[used.clone()], first as i32);
        }
        sent_from = sent_from.or(bundle.get(first).map(|occasion| occasion.symbols.start));
        for (_, occasion) in bundle.iter_mut().enumerate().filter(|(index, _)| !used.contains(index)) {
            occasion.omit(Omission::NoData);
        }
    }
    solved.occasions = occasions;
    solved.arrival = arrival.map(|at| Arrival { at, sent_from });
}
