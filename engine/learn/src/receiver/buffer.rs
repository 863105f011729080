//! Where each repetition starts reading the circular buffer, and how far it gets (TS 38.212 5.4.2.1).

use pusch_grid_rules::check::Coding;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::dmrs::Dmrs;
use pusch_grid_rules::spec::ldpc::CodeBlocks;
use pusch_grid_rules::spec::mcs::Mcs;

/// Stands in where a scenario has no `pusch.transport`.
const ASSUMED_CODING: Coding = Coding {
    mcs: Mcs { modulation_order: 2, rate_2048: 1204 },
    prbs: 10,
    layers: 1,
    overhead: 0,
    dmrs: Dmrs { additional_position: 0, type_a_position: 2, length: 1, elements_per_prb: 6 },
};
/// The coding that stands in, in words.
pub const ASSUMPTION: &str = "MCS 8 on 10 PRBs, with one DM-RS symbol";

/// Which RVs the repetitions are sent with.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RvOrder {
    /// The RVs that the grant gives.
    Granted,
    /// RV0 every time, to compare with.
    AlwaysRv0,
}

/// The circular buffer of one code block, and what is read from it. Places are in bits, without filler.
#[derive(Clone, Debug, PartialEq)]
pub struct Buffer {
    /// The scenario gives no MCS, so [`ASSUMPTION`] stands in.
    pub is_assumed: bool,
    /// The coded bits in one modulation symbol: 1 for π/2-BPSK, 2 for QPSK, and so on.
    pub modulation_order: i64,
    /// The code blocks, which are all read alike.
    pub block: CodeBlocks,
    /// In time order; never empty.
    pub reads: Vec<Read>,
}

/// What one occasion reads. It goes round again if it is longer than the buffer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Read {
    /// The occasion's index.
    pub occasion: usize,
    /// Its redundancy version.
    pub rv: i32,
    /// Where it starts.
    pub start: i64,
    /// How far it reads.
    pub length: i64,
}

/// The buffer of the transport block that occasion `near` belongs to, or else of the first that is sent.
/// None if nothing is sent with a known RV.
pub fn buffer(solved: &Solved, near: Option<usize>, order: RvOrder) -> Option<Buffer> {
    let occasions = solved.occasions();
    // One bundle carries one block, but each PUSCH of a multi-PUSCH row has its own.
    let shares_block = |one: usize, other: usize| {
        one == other
            || (solved.plan().multi_pusch.is_empty() && occasions[one].period == occasions[other].period)
    };
    let mut sent = (0..occasions.len()).filter(|&index| occasions[index].is_sent());
    let near = near.filter(|&near| near < occasions.len());
    let first = near.and_then(|near| sent.clone().find(|&index| shares_block(index, near))).or(sent.next())?;

    let coding = solved.plan().coding.unwrap_or(ASSUMED_CODING);
    let payloads = solved.payloads(coding);
    let own_block = payloads[first].as_ref().and_then(|payload| payload.block);
    let block = own_block.or(solved.block_with(coding))?;
    let mut reads = Vec::new();
    let mut read_so_far = 0;
    for index in (0..occasions.len()).filter(|&index| shares_block(index, first)) {
        let occasion = &occasions[index];
        // The slots of one TBoMS repetition read on from each other, whether or not they are sent.
        if occasion.number % solved.plan().n == 0 {
            read_so_far = 0;
        }
        let length = payloads[index].as_ref().map_or(0, |payload| payload.coded_bits / block.count);
        if occasion.is_sent()
            && let Some(granted) = occasion.rv.value()
        {
            let rv = if order == RvOrder::Granted { granted } else { 0 };
            let start = (block.start_of(rv) + read_so_far) % block.buffer_bits();
            reads.push(Read { occasion: index, rv, start, length });
        }
        read_so_far += length;
    }
    if reads.is_empty() {
        return None;
    }
    let modulation_order = coding.mcs.modulation_order.into();
    Some(Buffer { is_assumed: solved.plan().coding.is_none(), modulation_order, block, reads })
}
