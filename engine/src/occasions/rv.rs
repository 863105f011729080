//! Redundancy versions and SRS resource sets (TS 38.214 Table 6.1.2.1-2, Table 6.1.2.1-3 and 6.1.2.3).

use super::{Bundle, Rv, Solved};
use crate::scenario::{Departure, OptionalNumber, RvSequence, Scheme, SrsIndicator, SrsMapping};

const CYCLE: [i32; 4] = [0, 2, 3, 1];

impl Solved {
    /// The four RVs in the order that they are used.
    pub fn rv_sequence(&self) -> [i32; 4] {
        let grant = &self.settings().grant;
        match (self.plan.configured, grant.rep_k_rv) {
            (None, _) => {
                let first = CYCLE.iter().position(|&rv| rv == grant.rv.or_default(0)).unwrap_or(0);
                [0, 1, 2, 3].map(|step| CYCLE[(first + step) % 4])
            }
            (_, Some(RvSequence::Rv0231)) => CYCLE,
            (_, Some(RvSequence::Rv0303)) => [0, 3, 0, 3],
            (_, Some(RvSequence::Rv0000) | None) => [0; 4],
        }
    }

    /// sequenceOffsetForRV; a configured grant without repK-RV stays at RV 0.
    pub fn rv_offset(&self) -> i32 {
        let settings = self.settings();
        let has_sequence = self.plan.configured.is_none() || settings.grant.rep_k_rv.is_some();
        settings
            .pusch
            .srs_sets
            .as_ref()
            .filter(|_| has_sequence)
            .map_or(0, |sets| sets.rv_offset.or_default(0))
    }

    /// The set of a nominal repetition or counted slot. Reading: skipped slots take no turn.
    pub fn srs_set(&self, nominal: i32) -> Option<i32> {
        let sets = self.settings().pusch.srs_sets.as_ref()?;
        let in_pairs = sets.mapping == Some(SrsMapping::Sequential) && self.plan.k > 2;
        let turn = if in_pairs { nominal / 2 } else { nominal };
        Some(1 + (turn + i32::from(sets.indicator == Some(SrsIndicator::SecondSetFirst))) % 2)
    }
}

pub(super) fn assign(solved: &Solved, bundle: &mut Bundle) {
    count(solved, &mut bundle.occasions, 0);
}

/// Counts along one transport block's occasions, whose first nominal repetition is `first_nominal`.
pub(super) fn count(solved: &Solved, occasions: &mut [super::Occasion], first_nominal: i32) {
    let (settings, plan) = (solved.settings(), &solved.plan);
    let set_of = |nominal: i32| solved.srs_set(nominal - first_nominal);
    let plain_set = occasions.first().and_then(|first| set_of(first.nominal));
    let per_nominal = plan.scheme == Scheme::TypeB && settings.rules.departs(Departure::RvPerNominal);
    let skips_omitted = settings.rules.departs(Departure::RvSkipsOmitted);
    let (sequence, offset) = (solved.rv_sequence(), solved.rv_offset());
    let mut counted = [0, 0];
    for occasion in occasions {
        occasion.srs_set = set_of(occasion.nominal);
        occasion.rv_is_shifted = occasion.srs_set != plain_set;
        let counted = &mut counted[usize::from(occasion.rv_is_shifted)];
        occasion.rv_step = match per_nominal {
            true => {
                (0..occasion.nominal).filter(|&nominal| set_of(nominal) == occasion.srs_set).count() as i32
            }
            false => *counted / plan.n,
        };
        *counted += i32::from(occasion.is_sent() || !skips_omitted);
        let shift = if occasion.rv_is_shifted { offset } else { 0 };
        occasion.rv = match settings.pusch.multi_pusch.get(occasion.nominal as usize) {
            Some(pusch) => Rv::Is(pusch.rv.or_default(0)),
            None if settings.grant.retransmission_timer => Rv::UeChooses,
            None => Rv::Is((sequence[occasion.rv_step as usize % 4] + shift) % 4),
        };
    }
}
