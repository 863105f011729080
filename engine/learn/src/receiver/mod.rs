//! What repetition is for: the coded bits that an ideal receiver gathers, and when they could be enough.
//!
//! Copies of one bit add their signal-to-noise ratio, and distinct bits add their information. A block
//! could be decoded once that information exceeds its size. This is a bound, not a simulation.

mod buffer;
mod gains;
mod information;

pub use buffer::{ASSUMPTION, Buffer, Read, RvOrder, buffer};
pub use gains::Gains;
pub use information::{Snr, bit_information, least_snr};

use pusch_grid_figure::explain::words;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_scenario::settings::Scheme;
use std::collections::BTreeMap;

/// Neighbouring bits of the buffer that one occasion brings.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stretch {
    /// Its first bit.
    pub start: i64,
    /// In bits.
    pub length: i64,
    /// How often these bits had come already.
    pub earlier_copies: i64,
    /// How often this occasion brings them.
    pub copies: i64,
}

/// The receiver just after one occasion.
#[derive(Clone, Debug, PartialEq)]
pub struct Reception {
    /// What the occasion has read.
    pub read: Read,
    /// The bits that it has read, cut wherever the count of copies changes.
    pub stretches: Vec<Stretch>,
    /// For each count of copies so far, how many bits have it.
    bits_by_copies: BTreeMap<i64, i64>,
    block_bits: i64,
    modulation_order: i64,
}

impl Buffer {
    /// Whether the bound on decoding holds: only π/2-BPSK and QPSK keep their bits apart in the noise.
    pub fn has_bound(&self) -> bool {
        self.modulation_order <= 2
    }

    /// The receiver after each read in turn.
    pub fn receptions(&self) -> Vec<Reception> {
        let size = self.block.buffer_bits();
        // Between two neighbouring cuts, every bit has come equally often.
        let ends = self.reads.iter().flat_map(|read| [read.start, (read.start + read.length) % size]);
        let mut cuts: Vec<_> = ends.chain([0, size]).collect();
        cuts.sort_unstable();
        cuts.dedup();
        let mut copies_so_far = vec![0; cuts.len() - 1];
        let receive = |&read: &Read| {
            let mut stretches = Vec::new();
            let mut bits_by_copies = BTreeMap::new();
            for (ends, total) in cuts.windows(2).zip(&mut copies_so_far) {
                let start = ends[0];
                let length = ends[1] - start;
                // A read goes round the buffer some whole times, and then part of the way.
                let is_in_last_lap = (start - read.start).rem_euclid(size) < read.length % size;
                let copies = read.length / size + i64::from(is_in_last_lap);
                extend(&mut stretches, Stretch { start, length, earlier_copies: *total, copies });
                *total += copies;
                *bits_by_copies.entry(*total).or_insert(0) += length;
            }
            stretches.retain(|stretch| stretch.copies > 0);
            bits_by_copies.remove(&0);
            let (block_bits, modulation_order) = (self.block.block_bits, self.modulation_order);
            Reception { read, stretches, bits_by_copies, block_bits, modulation_order }
        };
        self.reads.iter().map(receive).collect()
    }
}

/// Adds the next stretch round the buffer, as part of the last if their counts are the same.
fn extend(stretches: &mut Vec<Stretch>, next: Stretch) {
    match stretches.last_mut() {
        Some(last) if last.earlier_copies == next.earlier_copies && last.copies == next.copies => {
            last.length += next.length;
        }
        _ => stretches.push(next),
    }
}

impl Reception {
    /// The bits of this occasion that had not come before.
    pub fn new_bits(&self) -> i64 {
        self.stretches
            .iter()
            .filter(|stretch| stretch.earlier_copies == 0)
            .map(|stretch| stretch.length)
            .sum()
    }

    /// The bits that have come at least once by now.
    pub fn distinct_bits(&self) -> i64 {
        self.bits_by_copies.values().sum()
    }

    /// The information gathered by now, as a share of the block's size.
    pub fn share_of_block(&self, snr: Snr) -> f64 {
        // A bit of π/2-BPSK has a symbol's whole energy, which makes it worth two copies of a bit of QPSK.
        let worth = if self.modulation_order == 1 { 2 } else { 1 };
        let counts = self.bits_by_copies.iter();
        let each = counts.map(|(&copies, &bits)| bits as f64 * bit_information(snr, copies * worth));
        each.sum::<f64>() / self.block_bits as f64
    }

    /// Whether an ideal receiver could decode the block by now.
    pub fn could_decode(&self, snr: Snr) -> bool {
        self.share_of_block(snr) > 1.0
    }

    /// The least ratio at which the block could be decoded by now; none if the bits are too few.
    pub fn needed_snr(&self) -> Option<Snr> {
        least_snr(|snr| self.could_decode(snr))
    }

    /// What the occasion brings, in words.
    pub fn brings(&self, solved: &Solved) -> String {
        let name = words::capitalised(&words::occasion(solved, &solved.occasions()[self.read.occasion]));
        let new = self.new_bits();
        format!("{name} brings {new} new bits and {} repeated ones.", self.read.length - new)
    }

    /// The ratio that decoding needs by now, in words.
    pub fn needs(&self) -> String {
        match self.needed_snr() {
            Some(snr) => format!("Decoding by then needs {snr} or more."),
            None => "So far the bits are too few to decode, even with no noise.".to_owned(),
        }
    }
}

/// The first reception after which the block could be decoded.
pub fn first_decodable(receptions: &[Reception], snr: Snr) -> Option<usize> {
    receptions.iter().position(|reception| reception.could_decode(snr))
}

/// What one reception is of: a TBoMS repetition comes slot by slot.
pub fn unit(solved: &Solved) -> &'static str {
    if solved.plan().scheme == Scheme::Tboms { "slot" } else { "repetition" }
}

/// When the block could first be decoded.
pub fn outcome(solved: &Solved, receptions: &[Reception], snr: Snr) -> String {
    match first_decodable(receptions, snr) {
        Some(index) => {
            format!("The block could be decoded after {}.", words::count(index as i32 + 1, unit(solved)))
        }
        None if receptions.len() == 1 => "The block cannot be decoded.".to_owned(),
        None => format!("The block cannot be decoded, even with all {}.", receptions.len()),
    }
}
