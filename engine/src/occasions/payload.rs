//! What each occasion carries: DM-RS, coded bits and the code rate (TS 38.214 6.1.4.2, TS 38.211 6.4.1.1.3).

use super::{Occasion, Solved};
use crate::check::{Link, Plan};
use crate::scenario::{HoppingMode, MappingType, Settings};
use crate::spec::ldpc::CodeBlocks;
use crate::spec::tbs::transport_block_size;

#[derive(Clone, Debug, PartialEq)]
pub struct Payload {
    /// DM-RS symbols, counted from the occasion's first.
    pub dmrs: Vec<i32>,
    /// Its transport block; each PUSCH of a multi-PUSCH row has its own.
    pub block: Option<CodeBlocks>,
    /// Coded bits for the block: on the symbols sent, less those taken by HARQ-ACK.
    pub coded_bits: i64,
    /// The same over the whole repetition: all N slots for TBoMS.
    pub repetition_bits: i64,
}

impl Payload {
    /// Bits of the code blocks, CRCs included, over the repetition's coded bits, in thousandths.
    pub fn code_rate(&self) -> Option<i64> {
        let block = self.block.filter(|_| self.repetition_bits > 0)?;
        Some((block.count * block.block_bits * 1000 + self.repetition_bits / 2) / self.repetition_bits)
    }

    /// Fewer coded bits than the block has: no receiver can decode this repetition alone.
    pub fn is_too_short(&self) -> bool {
        self.block.is_some_and(|block| block.count * block.block_bits > self.repetition_bits)
    }
}

pub(super) fn dmrs_symbols(
    settings: &Settings,
    link: Link,
    mapping: MappingType,
    length: i32,
) -> Option<Vec<i32>> {
    let hops_in_slot =
        settings.pusch.hopping.as_ref().is_some_and(|hopping| hopping.mode == HoppingMode::IntraSlot);
    link.dmrs.symbols(mapping, length, hops_in_slot)
}

/// The block of the nominal allocation; none if it has no transport block, or no room for one.
pub fn transport_block(settings: &Settings, plan: &Plan, link: Link) -> Option<CodeBlocks> {
    block_for(settings, plan, link, plan.first.mapping, plan.first.length)
}

fn block_for(
    settings: &Settings,
    plan: &Plan,
    link: Link,
    mapping: MappingType,
    length: i32,
) -> Option<CodeBlocks> {
    let dmrs = dmrs_symbols(settings, link, mapping, length)?.len() as i32;
    let per_prb = 12 * length - dmrs * link.dmrs.elements_per_prb - link.overhead;
    let elements = i64::from(plan.n * per_prb.min(156) * link.prbs);
    let block = || CodeBlocks::new(transport_block_size(elements, link.mcs, link.layers), link.mcs);
    (plan.has_transport_block && elements > 0).then(block)
}

/// The block that an occasion carries: its own in a multi-PUSCH row, else that of the nominal allocation.
pub(super) fn block_of(solved: &Solved, link: Link, occasion: &Occasion) -> Option<CodeBlocks> {
    let plan = &solved.plan;
    let allocation = plan.multi_pusch.get(occasion.nominal as usize).unwrap_or(&plan.first);
    block_for(solved.settings(), plan, link, allocation.mapping, allocation.length)
}

impl Solved {
    /// Works out every occasion's payload as if the PUSCH had this link.
    pub fn payloads(&self, link: Link) -> Vec<Option<Payload>> {
        let (settings, plan) = (self.settings(), &self.plan);
        let own = |(index, occasion): (usize, &Occasion)| {
            let dmrs = dmrs_symbols(settings, link, occasion.mapping, occasion.length())?;
            let length =
                if occasion.is_sent() { occasion.sent_symbols().len() as i32 } else { occasion.length() };
            let sent_dmrs = dmrs.iter().filter(|&&symbol| symbol < length).count() as i32;
            let uci = self.uci.as_ref().filter(|uci| uci.occasion == Some(index)).and_then(|uci| uci.q_prime);
            let elements = i64::from(link.prbs * (12 * length - sent_dmrs * link.dmrs.elements_per_prb));
            let data_elements = (elements - uci.map_or(0, |q_prime| q_prime.symbols)).max(0);
            let coded_bits = data_elements * i64::from(link.mcs.modulation_order * link.layers);
            let block = block_of(self, link, occasion);
            Some(Payload { dmrs, block, coded_bits, repetition_bits: coded_bits })
        };
        let mut payloads: Vec<_> = self.occasions.iter().enumerate().map(own).collect();
        if plan.n > 1 {
            let repetition = |occasion: &Occasion| (occasion.period, occasion.number / plan.n);
            let sent = self.occasions.iter().zip(&payloads).filter(|(occasion, _)| occasion.is_sent());
            let bits: Vec<_> =
                sent.filter_map(|(o, payload)| Some((repetition(o), payload.as_ref()?.coded_bits))).collect();
            for (occasion, payload) in self.occasions.iter().zip(&mut payloads) {
                if let Some(payload) = payload {
                    payload.repetition_bits =
                        bits.iter().filter(|(of, _)| *of == repetition(occasion)).map(|(_, bits)| bits).sum();
                }
            }
        }
        payloads
    }
}

pub(super) fn assign(solved: &mut Solved) {
    let Some(link) = solved.plan.link else { return };
    let payloads = solved.payloads(link);
    for (occasion, payload) in solved.occasions.iter_mut().zip(payloads) {
        occasion.payload = payload;
    }
}
