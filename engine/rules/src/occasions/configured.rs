//! Configured grants: where a block may start, and which occasions the data really uses (TS 38.214 6.1.2.3).

use super::reasons::{GroupCause, Omission, RvReason, StartRight, StartRule};
use super::rv;
use super::solved::Solved;
use super::types::{Arrival, Bundle, Occasion, Rv};
use crate::check::Placed;
use crate::symbols::{Cause, Causes};
use pusch_grid_scenario::settings::{EventKind, RvSequence, Scheme};

pub(super) fn mark_starts(solved: &Solved, bundle: &mut Bundle) {
    if solved.plan.configured.is_none() {
        return;
    }
    for index in 0..bundle.occasions.len() {
        let occasion = &bundle.occasions[index];
        let mut right = right_by_place(solved, bundle, occasion);
        if right.may_start && !occasion.omissions().all(|why| leaves_block_built(solved, why)) {
            right = StartRight { may_start: false, rule: StartRule::NotIfOmitted };
        }
        bundle.occasions[index].start_right = Some(right);
    }
}

/// Whether the MAC builds a block for an occasion although it is then omitted so (TS 38.321 5.4.2).
///
/// Reading: it builds none where the configuration itself rules the occasion out.
fn leaves_block_built(solved: &Solved, omission: Omission) -> bool {
    match omission {
        Omission::Event(index) | Omission::WithGroup(GroupCause::Event(index)) => !matches!(
            solved.settings().events[index].kind,
            EventKind::CellDrx | EventKind::SameHarqGrant | EventKind::DfiAck
        ),
        Omission::Blocked(causes) => causes == Causes::of(&[Cause::MeasurementGap]),
        Omission::RepeatedPucch | Omission::WithGroup(GroupCause::RepeatedPucch) | Omission::NoData => true,
        _ => false,
    }
}

/// Whether an occasion's place and RV let a block start there, omitted or not.
fn right_by_place(solved: &Solved, bundle: &Bundle, occasion: &Occasion) -> StartRight {
    let plan = &solved.plan;
    let is_first = occasion.number == 0;
    let (rule, may_start) = if !solved.settings().grant.starting_from_rv0 {
        (StartRule::FirstBySetting, is_first)
    } else if plan.scheme == Scheme::Tboms && (plan.k == 1 || occasion.number % plan.n != 0) {
        (StartRule::FirstSlotOfRepetition, is_first)
    } else if occasion.cover.is_some_and(|cover| cover.place > 0) {
        (StartRule::FirstOfGroup, false)
    } else if plan.candidates().is_some() || solved.settings().grant.retransmission_timer {
        // Reading: where the RVs count from the block's own start, or the UE picks them, any occasion will
        // do.
        (StartRule::Anywhere, true)
    } else {
        right_by_sequence(solved, bundle, occasion)
    };
    StartRight { may_start, rule }
}

fn right_by_sequence(solved: &Solved, bundle: &Bundle, occasion: &Occasion) -> (StartRule, bool) {
    let settings = solved.settings();
    let plan = &solved.plan;
    let has_rv0 = |occasion: &Occasion| occasion.rv == Rv::Is(0);
    let has_two_sets = settings.pusch.srs_sets.is_some();
    let is_long_type_b = plan.k >= 8 && plan.scheme == Scheme::TypeB;
    let in_last_nominal = bundle.nominals.last().is_some_and(|last| last.number == occasion.nominal);
    let is_last = occasion.number as usize + 1 == bundle.occasions.len();
    // Reading: with no repK-RV every RV is 0, and the rule for 0000 holds.
    match settings.grant.rep_k_rv.unwrap_or(RvSequence::Rv0000) {
        RvSequence::Rv0231 if has_two_sets => {
            let mut same_set = bundle.occasions.iter().filter(|other| other.srs_set == occasion.srs_set);
            let first_rv0 = same_set.find(|other| has_rv0(other));
            (StartRule::FirstRv0OfSet, first_rv0.is_some_and(|first| first.number == occasion.number))
        }
        RvSequence::Rv0231 => (StartRule::FirstOf0231, occasion.number == 0),
        RvSequence::Rv0303 => {
            let is_barred = settings.rules.no_0303_start_in_last_nominal && is_long_type_b && in_last_nominal;
            if is_barred && has_rv0(occasion) {
                (StartRule::NotInLastNominalBySwitch, false)
            } else {
                (StartRule::OnRv0, has_rv0(occasion))
            }
        }
        // With two sets, 6.1.2.3.2 bars the last occasion and not the whole last nominal repetition.
        RvSequence::Rv0000 if is_long_type_b && !has_two_sets && in_last_nominal => {
            (StartRule::NotInLastNominal, false)
        }
        RvSequence::Rv0000 => {
            let bars_last = plan.k >= 8 && (plan.scheme == Scheme::TypeA || has_two_sets);
            if bars_last && is_last {
                (StartRule::NotAtLastOccasion, false)
            } else {
                (StartRule::AnywhereIn0000, true)
            }
        }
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
    let mut has_block = false;
    for bundle in occasions.chunk_by_mut(|a, b| a.period == b.period) {
        // An arrival is of one block; without one, every bundle has a block.
        let has_data =
            |occasion: &Occasion| arrival.is_none_or(|at| !has_block && occasion.symbols.start >= at);
        let first = bundle
            .iter()
            .position(|occasion| occasion.may_start() && has_data(occasion))
            .unwrap_or(bundle.len());
        let mut used = first..bundle.len();
        if solved.plan.candidates().is_some() {
            // The block takes the K earliest candidates, and its RVs count from there. Each other would start
            // one.
            used.end = used.end.min(first + solved.plan.k as usize);
            for index in 0..bundle.len() {
                rv::count(solved, &mut bundle[index..=index], index as i32);
                if matches!(bundle[index].rv_reason, RvReason::Counted(_)) {
                    bundle[index].rv_reason = RvReason::UnusedCandidate;
                }
            }
            rv::count(solved, &mut bundle[used.clone()], first as i32);
        }
        has_block |= !used.is_empty();
        for (index, occasion) in bundle.iter_mut().enumerate() {
            if !used.contains(&index) {
                occasion.omit(Omission::NoData);
            }
        }
    }
    solved.occasions = occasions;
}

/// When the data comes, and when its block is built and sent. The occasions must be in time order.
pub(super) fn arrival(solved: &Solved) -> Option<Arrival> {
    let at = solved.settings().grant.data_arrival.as_ref()?.symbols(solved.numerology()).start;
    let later = || solved.occasions.iter().filter(|occasion| occasion.symbols.start >= at);
    let holds_block =
        |occasion: &&Occasion| occasion.is_sent() || (occasion.may_start() && occasion.has_data());
    Some(Arrival {
        at,
        block_from: later().find(holds_block).map(|occasion| occasion.symbols.start),
        sent_from: later().find(|occasion| occasion.is_sent()).map(|occasion| occasion.symbols.start),
    })
}
