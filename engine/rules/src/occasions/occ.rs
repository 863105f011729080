//! Inter-slot orthogonal cover codes (TS 38.214 6.1.2.1, TS 38.213 9).

use super::reasons::{GroupCause, Omission};
use super::solved::Solved;
use super::types::{Bundle, Cover, Occasion};
use super::{events, uci};
use crate::check::Placed;
use crate::symbols::Causes;
use pusch_grid_scenario::settings::{Duplex, EventKind, Occ};

/// What a half-duplex UE in paired spectrum gives way to.
const RECEPTION: Causes = Causes::OWN_SSBS.with(Causes::GUARDS);

/// w_n(i) of TS 38.211 Tables 6.3.2.5A-1 and 6.3.2.5A-2, which are the rows of a Hadamard matrix.
pub fn code_sign(index: i32, place: i32) -> i32 {
    if (index & place).count_ones() % 2 == 1 { -1 } else { 1 }
}

/// Reading: groups are of counted occasions.
pub(super) fn assign(occ: &Occ, occasions: &mut [Occasion]) {
    for (group, members) in (0..).zip(occasions.chunks_mut(occ.length as usize)) {
        let group_start = members[0].symbols.start;
        for (place, occasion) in (0..).zip(members) {
            occasion.cover = Some(Cover { group, place, sign: code_sign(occ.index, place), group_start });
        }
    }
}

pub(super) fn omit_groups(solved: &Solved, bundle: &mut Bundle) {
    let Some(occ) = &solved.plan.occ else { return };
    let with_harq_ack = uci::groups_that_take(solved, &bundle.occasions);
    for (group, members) in (0..).zip(bundle.occasions.chunks_mut(occ.length as usize)) {
        let takes_harq_ack = with_harq_ack.contains(&group);
        if let Some(cause) = members.iter().find_map(|occasion| group_cause(solved, occasion, takes_harq_ack))
        {
            members.iter_mut().for_each(|occasion| occasion.omit(Omission::WithGroup(cause)));
        }
    }
}

/// Cell DRX, an overlapping PUSCH, and clauses 9 and 17.2 of TS 38.213. Reading: other causes hit one
/// occasion.
fn group_cause(solved: &Solved, occasion: &Occasion, takes_harq_ack: bool) -> Option<GroupCause> {
    let takes_group = |kind| match kind {
        EventKind::CellDrx => !takes_harq_ack,
        EventKind::Priority | EventKind::HalfDuplex | EventKind::SameHarqGrant => true,
        _ => false,
    };
    let event = events::applicable(solved, occasion.period).find(|(_, event)| {
        takes_group(event.kind) && event.symbols(solved.numerology()).overlaps(occasion.symbols)
    });
    let is_half_duplex = solved.checked.cell.duplex == Duplex::HalfDuplexFdd;
    match occasion.omitted {
        Some(Omission::Blocked(causes)) if is_half_duplex && causes.meets(RECEPTION) => {
            Some(GroupCause::HalfDuplex(causes.among(RECEPTION)))
        }
        _ if solved.meets_repeated_pucch(occasion) => Some(GroupCause::RepeatedPucch),
        _ => event.map(|(index, _)| GroupCause::Event(index)),
    }
}

impl Solved {
    /// The occasions of the same cover code group, itself among them; none without a code.
    pub fn group_of<'a>(&'a self, occasion: &'a Occasion) -> impl Iterator<Item = (usize, &'a Occasion)> {
        let from = occasion.cover.map_or(self.occasions.len(), |cover| {
            self.occasions.partition_point(|other| other.symbols.start < cover.group_start)
        });
        let length = self.plan.occ.as_ref().map_or(0, |occ| occ.length as usize);
        self.occasions
            .iter()
            .enumerate()
            .skip(from)
            .filter(|(_, other)| occasion.shares_group(other))
            .take(length)
    }

    /// Whether a group is sent in part only, so that its code is no longer orthogonal to the others.
    pub fn is_group_broken(&self, occasion: &Occasion) -> bool {
        let group = || self.group_of(occasion).map(|(_, member)| member);
        group().any(Occasion::is_sent) && group().any(|member| member.sent_symbols() != member.symbols)
    }
}
