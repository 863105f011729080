//! Redundancy versions and SRS resource sets (TS 38.214 Table 6.1.2.1-2, Table 6.1.2.1-3 and 6.1.2.3).

use super::solved::Solved;
use super::types::{Occasion, Rv};
use pusch_grid_scenario::settings::{RvSequence, Scheme, SrsIndicator, SrsMapping};
use std::cmp::Reverse;

const CYCLE: [i32; 4] = [0, 2, 3, 1];

impl Solved {
    /// The RVs in the order that they are used: the grant's sequence, unless a rule switch replaces it.
    pub fn rv_order(&self) -> Vec<i32> {
        let rules = &self.settings().rules;
        match &rules.rv_order {
            Some(order) => order.clone(),
            None if rules.rv0_on_longest && !self.is_drawn() => CYCLE.to_vec(),
            None => self.rv_sequence().to_vec(),
        }
    }

    /// The four RVs of the grant's sequence.
    pub fn rv_sequence(&self) -> [i32; 4] {
        let grant = &self.settings().grant;
        if self.plan.configured.is_none() {
            let mut sequence = CYCLE;
            sequence.rotate_left(CYCLE.iter().position(|&rv| rv == grant.rv).unwrap_or(0));
            return sequence;
        }
        match grant.rep_k_rv {
            Some(RvSequence::Rv0231) => CYCLE,
            Some(RvSequence::Rv0303) => [0, 3, 0, 3],
            Some(RvSequence::Rv0000) | None => [0; 4],
        }
    }

    /// sequenceOffsetForRV; a configured grant without repK-RV stays at RV 0.
    pub fn rv_offset(&self) -> i32 {
        let settings = self.settings();
        let has_sequence = self.plan.configured.is_none()
            || settings.grant.rep_k_rv.is_some()
            || settings.rules.rv_order.is_some()
            || settings.rules.rv0_on_longest;
        match &settings.pusch.srs_sets {
            Some(sets) if has_sequence => sets.rv_offset,
            _ => 0,
        }
    }

    /// The set of a nominal repetition or counted slot. Reading: skipped slots take no turn.
    pub(super) fn srs_set(&self, nominal: i32) -> Option<i32> {
        let sets = self.settings().pusch.srs_sets.as_ref()?;
        let in_pairs = sets.mapping == SrsMapping::Sequential && self.plan.k > 2;
        let turn = if in_pairs { nominal / 2 } else { nominal };
        let order = if sets.indicator == SrsIndicator::SecondSetFirst { [2, 1] } else { [1, 2] };
        Some(order[turn as usize % 2])
    }
}

/// Counts along one transport block's occasions, whose first nominal repetition is `first_nominal`.
pub(super) fn count(solved: &Solved, occasions: &mut [Occasion], first_nominal: i32) {
    let settings = solved.settings();
    let set_of = |nominal: i32| solved.srs_set(nominal - first_nominal);
    let unshifted_set = occasions.first().and_then(|first| set_of(first.nominal));
    let steps_per_nominal = solved.plan.scheme == Scheme::TypeB && settings.rules.rv_per_nominal;
    // Each set counts its own occasions.
    let mut counted_by_set = [0, 0];
    for occasion in occasions.iter_mut() {
        occasion.srs_set = set_of(occasion.nominal);
        occasion.rv_is_shifted = occasion.srs_set != unshifted_set;
        let counted = &mut counted_by_set[usize::from(occasion.rv_is_shifted)];
        occasion.rv_step = if steps_per_nominal {
            (0..occasion.nominal).filter(|&nominal| set_of(nominal) == occasion.srs_set).count() as i32
        } else {
            *counted / solved.plan.n
        };
        // Reading: a repetition that is dropped for its symbol type takes its step, as an omitted one does.
        let is_dropped =
            !settings.rules.invalid_type_takes_rv_step && solved.mismatch(occasion.symbols).is_some();
        if occasion.is_sent() || !(settings.rules.rv_skips_omitted || is_dropped) {
            *counted += 1;
        }
    }
    if let Some(occ) = &solved.plan.occ {
        count_groups(occasions.chunks_mut(occ.length as usize), settings.rules.rv_skips_omitted);
    }
    let order = solved.rv_order();
    let turn = if settings.rules.rv0_on_longest { turn_to_longest(solved, &order, occasions) } else { 0 };
    for occasion in occasions {
        occasion.rv_step += turn;
        occasion.rv = match settings.pusch.multi_pusch.get(occasion.nominal as usize) {
            Some(pusch) => Rv::Is(pusch.rv),
            None if settings.grant.retransmission_timer => Rv::UeChooses,
            None => Rv::Is(rv_at(solved, &order, occasion, 0)),
        };
    }
}

/// TS 38.214 Table 6.1.2.1-2A: under a cover code the RV steps once for each group.
fn count_groups<'a>(groups: impl Iterator<Item = &'a mut [Occasion]>, skips_omitted: bool) {
    let mut step = 0;
    for group in groups {
        for occasion in group.iter_mut() {
            occasion.rv_step = step;
            occasion.rv_is_shifted = false;
        }
        if !skips_omitted || group.iter().any(Occasion::is_sent) {
            step += 1;
        }
    }
}

/// An occasion's RV, if the order is turned by some steps.
fn rv_at(solved: &Solved, order: &[i32], occasion: &Occasion, turn: i32) -> i32 {
    let shift = if occasion.rv_is_shifted { solved.rv_offset() } else { 0 };
    (order[(occasion.rv_step + turn) as usize % order.len()] + shift) % 4
}

/// The `rv0OnLongest` switch: the turn that puts the order's first RV0 on the earliest of the longest.
fn turn_to_longest(solved: &Solved, order: &[i32], occasions: &[Occasion]) -> i32 {
    let sent = occasions.iter().filter(|occasion| occasion.is_sent());
    let Some(longest) = sent.min_by_key(|occasion| Reverse(occasion.length())) else { return 0 };
    let steps = order.len() as i32;
    let mut turns = (0..steps).map(|place| (place - longest.rv_step).rem_euclid(steps));
    turns.find(|&turn| rv_at(solved, order, longest, turn) == 0).unwrap_or(0)
}
