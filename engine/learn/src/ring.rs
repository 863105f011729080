//! What an RV is: where each repetition starts reading the circular buffer, and how far it gets
//! (TS 38.212 5.4.2.1).

use pusch_grid_rules::check::Coding;
use pusch_grid_rules::occasions::{Solved, transport_block};
use pusch_grid_rules::spec::dmrs::Dmrs;
use pusch_grid_rules::spec::mcs::Mcs;

/// Stands in where a scenario has no `pusch.transport`.
const ASSUMED_CODING: Coding = Coding {
    mcs: Mcs { modulation_order: 2, rate_2048: 1204 },
    prbs: 10,
    layers: 1,
    overhead: 0,
    dmrs: Dmrs { additional_position: 0, type_a_position: 2, length: 1, elements_per_prb: 6 },
};
/// That stand-in, in words.
pub const ASSUMPTION: &str = "MCS 8 on 10 PRBs, with one DM-RS symbol";

/// Places round the buffer are in thousandths of a turn.
#[derive(Clone, Debug, PartialEq)]
pub struct Ring {
    /// It rests on [`ASSUMPTION`].
    pub is_assumed: bool,
    /// Where the systematic bits end and the parity bits begin.
    pub systematic: i64,
    /// Where RV 0, 1, 2 and 3 start.
    pub starts: [i64; 4],
    /// In time order.
    pub reads: Vec<Read>,
}

/// What one occasion reads; more than 1000 goes round again.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Read {
    /// Its index.
    pub occasion: usize,
    /// Its redundancy version.
    pub rv: i32,
    /// Where it starts.
    pub start: i64,
    /// How far it reads.
    pub length: i64,
}

/// The first transport block that is sent; none if there is none.
pub fn ring(solved: &Solved) -> Option<Ring> {
    let coding = solved.plan.coding.unwrap_or(ASSUMED_CODING);
    let first = solved.occasions.iter().position(|occasion| occasion.is_sent())?;
    let payloads = solved.payloads(coding);
    let block = payloads[first].as_ref().and_then(|payload| payload.block).or(transport_block(
        solved.settings(),
        &solved.plan,
        coding,
    ))?;
    let turn = |bits: i64| bits * 1000 / block.buffer_bits();
    let own = solved.occasions.iter().zip(payloads).enumerate().filter(|(index, (occasion, _))| {
        occasion.period == solved.occasions[first].period
            && (solved.plan.multi_pusch.is_empty() || *index == first)
    });
    let mut reads = Vec::new();
    let mut read_so_far = 0;
    for (index, (occasion, payload)) in own {
        // The slots of one TBoMS repetition read on from each other, whether or not they are sent.
        if occasion.number % solved.plan.n == 0 {
            read_so_far = 0;
        }
        let bits = payload.map_or(0, |payload| payload.coded_bits / block.count);
        if let Some(rv) = occasion.rv.value().filter(|_| occasion.is_sent()) {
            reads.push(Read {
                occasion: index,
                rv,
                start: turn(block.start_of(rv) + read_so_far) % 1000,
                length: turn(bits),
            });
        }
        read_so_far += bits;
    }
    let starts = [0, 1, 2, 3].map(|rv| turn(block.start_of(rv)));
    Some(Ring {
        is_assumed: solved.plan.coding.is_none(),
        systematic: turn(block.systematic_bits()),
        starts,
        reads,
    })
}
