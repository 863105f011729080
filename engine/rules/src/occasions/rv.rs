//! Redundancy versions and SRS resource sets (TS 38.214 Table 6.1.2.1-2, Table 6.1.2.1-3 and 6.1.2.3).

use super::reasons::{RvCount, RvReason, RvUnit};
use super::solved::Solved;
use super::types::{Occasion, Rv};
use pusch_grid_scenario::settings::{GrantKind, RvSequence, Scheme, Settings, SrsIndicator, SrsMapping};
use std::cmp::Reverse;
use std::collections::BTreeSet;

const CYCLE: [i32; 4] = [0, 2, 3, 1];

impl Solved {
    /// The RVs in the order that they are used: the grant's sequence, unless a rule switch replaces it.
    pub fn rv_order(&self) -> Vec<i32> {
        let rules = &self.settings().rules;
        match &rules.rv_order {
            Some(order) => order.clone(),
            None if rules.rv0_on_longest => CYCLE.to_vec(),
            None => self.rv_sequence().to_vec(),
        }
    }

    /// The order that one occasion's RV is counted in: turned by a rule switch, and shifted by its SRS set.
    pub fn rv_order_for(&self, count: RvCount) -> Vec<i32> {
        let mut order = self.rv_order();
        order.rotate_left(count.rotation as usize);
        let shift = if count.is_other_set { self.rv_offset() } else { 0 };
        order.into_iter().map(|rv| (rv + shift) % 4).collect()
    }

    /// Whether the grant has no RV but 0, and no rule switch gives it others.
    fn has_only_rv0(&self) -> bool {
        let Settings { grant, rules, .. } = self.settings();
        let has_no_sequence = grant.kind == GrantKind::Configured && grant.rep_k_rv.is_none();
        (has_no_sequence || grant.kind == GrantKind::MsgA)
            && rules.rv_order.is_none()
            && !rules.rv0_on_longest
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
        match &self.settings().pusch.srs_sets {
            Some(sets) if !self.has_only_rv0() => sets.rv_offset,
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

/// Gives one transport block's occasions their SRS resource sets and RVs. It starts in `first_nominal`.
pub(super) fn count(solved: &Solved, occasions: &mut [Occasion], first_nominal: i32) {
    let settings = solved.settings();
    for occasion in occasions.iter_mut() {
        let by_hand = solved.entry_of(occasion).and_then(|entry| entry.srs_set);
        occasion.srs_set = by_hand.or(solved.srs_set(occasion.nominal - first_nominal));
    }
    let counts = if solved.plan.occ.is_some() {
        counts_by_group(solved, occasions)
    } else {
        counts(solved, occasions)
    };
    let rotation =
        if settings.rules.rv0_on_longest { rotation_to_longest(solved, occasions, &counts) } else { 0 };
    for (occasion, count) in occasions.iter_mut().zip(counts) {
        let count = RvCount { rotation, ..count };
        occasion.rv_step = count.before + rotation;
        (occasion.rv, occasion.rv_reason) = rv_and_reason(solved, occasion, count);
    }
}

fn rv_and_reason(solved: &Solved, occasion: &Occasion, count: RvCount) -> (Rv, RvReason) {
    let settings = solved.settings();
    if let Some(rv) = solved.entry_of(occasion).and_then(|entry| entry.rv) {
        (Rv::Is(rv), RvReason::ByHand)
    } else if let Some(pusch) = settings.pusch.multi_pusch.get(occasion.nominal as usize) {
        (Rv::Is(pusch.rv), RvReason::OwnBit)
    } else if settings.grant.retransmission_timer {
        (Rv::UeChooses, RvReason::UeChooses)
    } else if solved.has_only_rv0() {
        (Rv::Is(0), RvReason::Always0)
    } else {
        let has_own_turn = matches!(count.unit, RvUnit::Occasion | RvUnit::TbomsRepetition);
        let reason = match why_not_counted(solved, occasion) {
            Some(reason) if has_own_turn => reason,
            _ => RvReason::Counted(count),
        };
        (Rv::Is(rv_at(solved, count)), reason)
    }
}

/// The baseline counts every occasion. Reading: so it does one that is dropped for its symbol type.
fn why_not_counted(solved: &Solved, occasion: &Occasion) -> Option<RvReason> {
    let rules = &solved.settings().rules;
    if occasion.is_usable() {
        None
    } else if rules.rv_skips_omitted {
        Some(RvReason::OmittedIsNotCounted)
    } else if !rules.invalid_type_takes_rv_step && solved.mismatch(occasion.symbols).is_some() {
        Some(RvReason::InvalidTypeIsNotCounted)
    } else {
        None
    }
}

/// Each occasion's turn. Each SRS resource set counts its own occasions.
fn counts(solved: &Solved, occasions: &[Occasion]) -> Vec<RvCount> {
    let settings = solved.settings();
    let unit = match solved.plan.scheme {
        Scheme::TypeB if settings.rules.rv_per_nominal => RvUnit::Nominal,
        Scheme::Tboms if solved.plan.n > 1 => RvUnit::TbomsRepetition,
        _ => RvUnit::Occasion,
    };
    let first_set = occasions.first().and_then(|first| first.srs_set);
    let mut counted_by_set = [0, 0];
    let mut has_left_out = [false, false];
    let mut counts = Vec::new();
    for occasion in occasions {
        let is_other_set = settings.pusch.srs_sets.is_some() && occasion.srs_set != first_set;
        let set = usize::from(is_other_set);
        let before = if unit == RvUnit::Nominal {
            let is_of_set =
                |&nominal: &i32| solved.srs_set(nominal).is_none_or(|own| Some(own) == occasion.srs_set);
            (0..occasion.nominal).filter(is_of_set).count() as i32
        } else {
            counted_by_set[set] / solved.plan.n
        };
        counts.push(RvCount { unit, before, has_left_out: has_left_out[set], rotation: 0, is_other_set });
        if why_not_counted(solved, occasion).is_none() {
            counted_by_set[set] += 1;
        } else if unit != RvUnit::Nominal {
            has_left_out[set] = true;
        }
    }
    counts
}

/// TS 38.214 Table 6.1.2.1-2A: under a cover code the RV steps once for each group.
fn counts_by_group(solved: &Solved, occasions: &[Occasion]) -> Vec<RvCount> {
    let group_of = |occasion: &Occasion| occasion.cover.map_or(0, |cover| cover.group);
    let counted = occasions.iter().filter(|occasion| why_not_counted(solved, occasion).is_none());
    let counted_groups: BTreeSet<_> = counted.map(group_of).collect();
    let count = |group: i32| {
        let before = counted_groups.range(..group).count() as i32;
        RvCount {
            unit: RvUnit::CoverGroup,
            before,
            has_left_out: before < group,
            rotation: 0,
            is_other_set: false,
        }
    };
    occasions.iter().map(group_of).map(count).collect()
}

fn rv_at(solved: &Solved, count: RvCount) -> i32 {
    let order = solved.rv_order_for(count);
    order[count.before as usize % order.len()]
}

/// The `rv0OnLongest` switch: the rotation that puts the order's first RV0 on the earliest of the longest.
fn rotation_to_longest(solved: &Solved, occasions: &[Occasion], counts: &[RvCount]) -> i32 {
    let usable = occasions.iter().zip(counts).filter(|(occasion, _)| occasion.is_usable());
    let Some((_, &longest)) = usable.min_by_key(|(occasion, _)| Reverse(occasion.length())) else { return 0 };
    let places = solved.rv_order().len() as i32;
    let mut rotations = (0..places).map(|place| (place - longest.before).rem_euclid(places));
    rotations.find(|&rotation| rv_at(solved, RvCount { rotation, ..longest }) == 0).unwrap_or(0)
}
