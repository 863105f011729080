//! What a UE would not expect, what is worth a second look, and what is set but not used.

mod allocation;
mod cell;
mod coding;
mod coverage;
mod drawn;
mod fact;
mod grant;
mod hopping;
mod payload;
mod sbfd;
mod unused;

pub use fact::{Fact, Finding, Level, Occasions};

use crate::occasions::Solved;

/// Every check. Each adds what it finds.
const CHECKS: &[fn(&Solved, &mut Vec<Finding>)] = &[
    cell::ssb_on_uplink,
    cell::painted_ssb_on_uplink,
    cell::coreset0_spacing,
    cell::frequency_range,
    cell::reference_cell,
    sbfd::symbols,
    sbfd::grant,
    sbfd::prbs,
    drawn::boxes,
    drawn::before_grant,
    drawn::windows,
    grant::nothing_sent,
    allocation::multi_pusch,
    allocation::plain_msg3,
    allocation::mapping_type,
    grant::repetitions_in_a_slot,
    payload::csi,
    payload::uci,
    payload::pucchs,
    grant::period,
    grant::configuration,
    allocation::k2,
    grant::arrival,
    grant::dfi,
    grant::dci_place,
    grant::preparation_time,
    hopping::second_hop,
    hopping::mode,
    hopping::in_sbfd,
    coding::dmrs,
    coding::code_rate,
    coding::limits,
    coverage::windows,
    coverage::bundled_coding,
    coverage::occ,
    unused::events,
    unused::ignored_fields,
    unused::drawn_only,
];

/// Errors first, then warnings, then notes.
pub fn findings(solved: &Solved) -> Vec<Finding> {
    let mut found = Vec::new();
    for check in CHECKS {
        check(solved, &mut found);
    }
    found.sort_by_cached_key(|finding| finding.level);
    found
}
