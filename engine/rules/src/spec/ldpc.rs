//! Code blocks and the circular buffer (TS 38.212 5.2.2, 5.4.2.1, 6.2.1 and 6.2.2).

use super::{ceil_div, mcs::Mcs};

/// A transport block, cut into code blocks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CodeBlocks {
    /// A: the transport block size.
    pub transport_bits: i64,
    /// The LDPC base graph, 1 or 2.
    pub base_graph: i32,
    /// C: the number of code blocks.
    pub count: i64,
    /// K′: the bits of one block, with its CRCs and without filler.
    pub block_bits: i64,
    /// Zc.
    pub lifting_size: i64,
}

impl CodeBlocks {
    /// Picks the base graph, adds the CRCs and cuts the block.
    pub fn new(transport_bits: i64, mcs: Mcs) -> Self {
        let is_low_rate =
            mcs.rate_2048 <= 512 || (transport_bits <= 3824 && mcs.rate_2048 * 100 <= 67 * 2048);
        let base_graph = if transport_bits <= 292 || is_low_rate { 2 } else { 1 };
        let with_crc = transport_bits + if transport_bits > 3824 { 24 } else { 16 };
        let largest = if base_graph == 1 { 8448 } else { 3840 };
        let count = if with_crc <= largest { 1 } else { ceil_div(with_crc, largest - 24) };
        let block_bits = ceil_div(with_crc, count) + if count > 1 { 24 } else { 0 };
        let columns = match with_crc {
            _ if base_graph == 1 => 22,
            641.. => 10,
            561.. => 9,
            193.. => 8,
            _ => 6,
        };
        // TS 38.212 Table 5.3.2-1 holds every a·2^j up to 384 for odd a up to 15.
        let is_listed = |size: &i64| size >> size.trailing_zeros() <= 15;
        let lifting_size =
            (2..=384).filter(is_listed).find(|size| size * columns >= block_bits).unwrap_or(384);
        Self { transport_bits, base_graph, count, block_bits, lifting_size }
    }

    /// K_r: the bits of one block with filler.
    pub fn padded_block_bits(self) -> i64 {
        self.lifting_size * if self.base_graph == 1 { 22 } else { 10 }
    }

    /// The systematic bits in the buffer; the first 2·Zc are never sent.
    pub fn systematic_bits(self) -> i64 {
        self.block_bits - 2 * self.lifting_size
    }

    /// The bits in one block's full circular buffer, without the filler that reading passes over.
    pub fn buffer_bits(self) -> i64 {
        self.lifting_size * if self.base_graph == 1 { 66 } else { 50 }
            - (self.padded_block_bits() - self.block_bits)
    }

    /// Where an RV starts reading (TS 38.212 Table 5.4.2.1-2), counted without filler.
    pub fn start_of(self, rv: i32) -> i64 {
        let columns = if self.base_graph == 1 { [0, 17, 33, 56] } else { [0, 13, 25, 43] };
        let k0 = columns[rv as usize] * self.lifting_size;
        k0 - (k0 - self.systematic_bits()).clamp(0, self.padded_block_bits() - self.block_bits)
    }
}
