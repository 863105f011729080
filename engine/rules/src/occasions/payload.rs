//! What each occasion carries: DM-RS, coded bits and the code rate (TS 38.214 6.1.4.2, TS 38.211 6.4.1.1.3).

use super::solved::Solved;
use super::types::{Occasion, Payload};
use crate::check::{Allocation, Coding};
use crate::spec::ldpc::CodeBlocks;
use crate::spec::tbs::transport_block_size;
use std::collections::BTreeMap;

/// Step 1 of TS 38.214 6.1.4.2 gives the resource elements.
fn block_for(solved: &Solved, coding: Coding, allocation: Allocation) -> Option<CodeBlocks> {
    let plan = &solved.plan;
    let dmrs = coding.dmrs.symbols(allocation.mapping, allocation.length, solved.block_hops_in_slot())?;
    let per_prb = 12 * allocation.length - dmrs.len() as i32 * coding.dmrs.elements_per_prb - coding.overhead;
    let elements = i64::from(plan.n * per_prb.min(156) * coding.prbs);
    let block = || CodeBlocks::new(transport_block_size(elements, coding.mcs, coding.layers), coding.mcs);
    (plan.has_transport_block && elements > 0).then(block)
}

/// The block that an occasion carries: its own in a multi-PUSCH row, else that of the nominal allocation.
pub(super) fn block_of(solved: &Solved, coding: Coding, occasion: &Occasion) -> Option<CodeBlocks> {
    let plan = &solved.plan;
    let allocation = plan.multi_pusch.get(occasion.nominal as usize).unwrap_or(&plan.first);
    block_for(solved, coding, *allocation)
}

impl Solved {
    /// The block of the nominal allocation under some coding; none if there is no block, or no room for one.
    pub fn block_with(&self, coding: Coding) -> Option<CodeBlocks> {
        block_for(self, coding, self.plan.first)
    }

    /// Works out every occasion's payload as if the PUSCH had this coding.
    pub fn payloads(&self, coding: Coding) -> Vec<Option<Payload>> {
        let mut payloads: Vec<_> =
            (0..self.occasions.len()).map(|index| self.payload(index, coding)).collect();
        if self.plan.n > 1 {
            self.sum_over_repetitions(&mut payloads);
        }
        payloads
    }

    fn payload(&self, index: usize, coding: Coding) -> Option<Payload> {
        let occasion = &self.occasions[index];
        let offsets = coding.dmrs.symbols(occasion.mapping, occasion.length(), occasion.hops_in_slot())?;
        let dmrs: Vec<_> = offsets.into_iter().map(|offset| occasion.symbols.start + offset).collect();
        let symbols = if occasion.is_sent() { occasion.sent_symbols() } else { occasion.symbols };
        let dmrs_count = dmrs.iter().filter(|&&symbol| symbols.contains(symbol)).count() as i32;
        let elements =
            i64::from(coding.prbs * (12 * symbols.len() - dmrs_count * coding.dmrs.elements_per_prb));
        let uci_elements =
            self.uci_on(index).and_then(|uci| uci.q_prime).map_or(0, |q_prime| q_prime.symbols);
        let coded_bits =
            (elements - uci_elements).max(0) * i64::from(coding.mcs.modulation_order * coding.layers);
        Some(Payload {
            dmrs,
            block: block_of(self, coding, occasion),
            coded_bits,
            repetition_bits: coded_bits,
        })
    }

    /// One repetition of TBoMS has the coded bits of all its slots that are sent.
    fn sum_over_repetitions(&self, payloads: &mut [Option<Payload>]) {
        let repetition = |occasion: &Occasion| (occasion.period, occasion.number / self.plan.n);
        let mut sums = BTreeMap::new();
        for (occasion, payload) in self.occasions.iter().zip(&*payloads) {
            if let Some(payload) = payload.as_ref().filter(|_| occasion.is_sent()) {
                *sums.entry(repetition(occasion)).or_insert(0) += payload.coded_bits;
            }
        }
        for (occasion, payload) in self.occasions.iter().zip(payloads) {
            if let Some(payload) = payload {
                payload.repetition_bits = sums.get(&repetition(occasion)).copied().unwrap_or(0);
            }
        }
    }
}

pub(super) fn assign(solved: &mut Solved) {
    let Some(coding) = solved.plan.coding else { return };
    let payloads = solved.payloads(coding);
    for (occasion, payload) in solved.occasions.iter_mut().zip(payloads) {
        occasion.payload = payload;
    }
}
