//! Q′: the share of a PUSCH that HARQ-ACK takes (TS 38.212 6.3.2.4.1.1).

use super::payload::block_of;
use super::solved::Solved;
use super::types::Occasion;
use crate::spec::ceil_div;
use pusch_grid_scenario::settings::{Pucch, Scheme};

/// The term of the minimum that sets Q′.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum QPrimeTerm {
    /// What the beta offset asks for.
    BetaOffset,
    /// The share that α allows.
    Scaling,
    /// All that the actual repetition has.
    ActualRepetition,
}

/// Q′ for HARQ-ACK.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct QPrime {
    /// Coded modulation symbols per layer.
    pub symbols: i64,
    /// What sets that.
    pub term: QPrimeTerm,
}

/// The resource elements of a PUSCH outside its DM-RS symbols.
#[derive(Clone, Copy)]
struct Elements {
    all: i64,
    after_first_dmrs: i64,
}

/// TS 38.212 6.3.1.2.1.
fn crc_bits(uci_bits: i32) -> i32 {
    match uci_bits {
        ..12 => 0,
        12..20 => 6,
        _ => 11,
    }
}

/// None without an MCS, or if the occasion is too short for its DM-RS.
pub(super) fn of(solved: &Solved, pucch: &Pucch, occasion: &Occasion) -> Option<QPrime> {
    let plan = &solved.plan;
    let coding = plan.coding?;
    let elements = |length: i32| {
        let dmrs = coding.dmrs.symbols(occasion.mapping, length, occasion.hops_in_slot())?;
        let from = |first: i32| {
            (first..length).filter(|l| !dmrs.contains(l)).count() as i64 * 12 * i64::from(coding.prbs)
        };
        Some(Elements { all: from(0), after_first_dmrs: from(dmrs[0]) })
    };
    let actual = elements(occasion.length())?;
    let from_nominal = plan.scheme == Scheme::TypeB
        && plan.has_transport_block
        && solved.settings().rules.q_prime_from_nominal;
    let basis = if from_nominal { elements(plan.first.length)?.all } else { actual.all };
    let scaled = if from_nominal { basis } else { actual.after_first_dmrs };
    let weighted_bits =
        i64::from(pucch.bits + crc_bits(pucch.bits)) * i64::from(pucch.beta_offset_thousandths);
    let wanted = if plan.has_transport_block {
        let block = block_of(solved, coding, occasion)?;
        ceil_div(weighted_bits * basis * i64::from(plan.n), 1000 * block.count * block.padded_block_bits())
    } else {
        ceil_div(weighted_bits * 2048, 1000 * i64::from(coding.mcs.rate_2048 * coding.mcs.modulation_order))
    };
    let terms = [
        QPrime { symbols: wanted, term: QPrimeTerm::BetaOffset },
        QPrime {
            symbols: ceil_div(i64::from(pucch.scaling_thousandths) * scaled, 1000),
            term: QPrimeTerm::Scaling,
        },
        QPrime { symbols: actual.all, term: QPrimeTerm::ActualRepetition },
    ];
    terms.into_iter().min_by_key(|term| term.symbols)
}
