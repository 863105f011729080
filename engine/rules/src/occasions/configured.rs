//! Configured grants: where a block may start, and which occasions the data really uses (TS 38.214 6.1.2.3).

use super::rv;
use super::solved::Solved;
use super::types::{Arrival, Bundle, Occasion, Omission, Rv};
use crate::check::Placed;
use pusch_grid_scenario::settings::{RvSequence, Scheme};

impl Solved {
    /// Whether a block may start at an occasion, where the grant is one that leaves the UE that choice.
    pub fn start_right(&self, occasion: &Occasion) -> Option<bool> {
        (self.plan.configured.is_some() && !self.is_drawn()).then_some(occasion.may_start)
    }
}

/// Reading: an omitted occasion is never a start, and its right does not pass to the next.
pub(super) fn mark_starts(solved: &Solved, bundle: &mut Bundle) {
    if solved.plan.configured.is_none() {
        return;
    }
    for index in 0..bundle.occasions.len() {
        let occasion = &bundle.occasions[index];
        bundle.occasions[index].may_start = occasion.is_sent() && has_right(solved, bundle, occasion);
    }
}

fn has_right(solved: &Solved, bundle: &Bundle, occasion: &Occasion) -> bool {
    let settings = solved.settings();
    let plan = &solved.plan;
    let is_first = occasion.number == 0;
    if !settings.grant.starting_from_rv0 || (plan.scheme == Scheme::Tboms && plan.k == 1) {
        return is_first;
    }
    // Reading: K ≥ 8 bars only the last occasion, so the last cover code group may start a block.
    if occasion.cover.is_some_and(|cover| cover.place > 0) {
        return false;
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
            let is_barred = plan.scheme == Scheme::TypeB
                && settings.rules.no_0303_start_in_last_nominal
                && in_last_nominal;
            has_rv0(occasion) && starts_block && !is_barred
        }
        RvSequence::Rv0000 if plan.scheme == Scheme::Tboms => starts_block,
        // With two sets, 6.1.2.3.2 bars the last occasion and not the whole last nominal repetition.
        RvSequence::Rv0000 if occasion.srs_set.is_some() => {
            plan.k < 8 || occasion.number as usize + 1 < bundle.occasions.len()
        }
        RvSequence::Rv0000 => !in_last_nominal,
    }
}

/// Leaves sent only the occasions that carry a block.
pub(super) fn place_data(solved: &mut Solved) {
    let arrival =
        solved.settings().grant.data_arrival.as_ref().map(|at| at.symbols(solved.numerology()).start);
    if arrival.is_none() && solved.plan.candidates().is_none() {
        return;
    }
    let mut occasions = std::mem::take(&mut solved.occasions);
    let mut sent_from = None;
    for bundle in occasions.chunk_by_mut(|a, b| a.period == b.period) {
        // An arrival is of one block; without one, every bundle has a block.
        let has_data = |occasion: &Occasion| {
            arrival.is_none_or(|at| sent_from.is_none() && occasion.symbols.start >= at)
        };
        let first = bundle
            .iter()
            .position(|occasion| occasion.may_start && has_data(occasion))
            .unwrap_or(bundle.len());
        let mut used = first..bundle.len();
        if solved.plan.candidates().is_some() {
            // The block takes the K earliest candidates, and its RVs count from there. Each other would start one.
            used.end = used.end.min(first + solved.plan.k as usize);
            for index in 0..bundle.len() {
                rv::count(solved, &mut bundle[index..=index], index as i32);
            }
            rv::count(solved, &mut bundle[used.clone()], first as i32);
        }
        sent_from = sent_from.or(bundle.get(first).map(|occasion| occasion.symbols.start));
        for (index, occasion) in bundle.iter_mut().enumerate() {
            if !used.contains(&index) {
                occasion.omit(Omission::NoData);
            }
        }
    }
    solved.occasions = occasions;
    solved.arrival = arrival.map(|at| Arrival { at, sent_from });
}
