//! An LZMA decoder for the one setting that `pack` uses. A general one would outweigh much of the saving.

/// Neither the previous byte nor the position is a context: the streams have done that work.
pub const XZ_FILTER: &str = "--lzma1=preset=9e,dict=4MiB,lc=0,lp=0,pb=0";

// Where each group of probabilities starts.
const IS_MATCH: usize = 0;
const IS_REPEAT: usize = 12;
/// Three groups, for whether a repeated distance is older than the first, second and third.
const IS_OLDER: usize = 24;
const IS_LONG: usize = 60;
const ALIGN: usize = 72;
const SLOT: usize = 88;
const LOW_BITS: usize = SLOT + 4 * 64;
const LENGTH: usize = LOW_BITS + 128;
const REPEAT_LENGTH: usize = LENGTH + 274;
const LITERAL: usize = REPEAT_LENGTH + 274;

const END_MARK: usize = u32::MAX as usize;

struct RangeDecoder<'a> {
    input: std::slice::Iter<'a, u8>,
    range: u32,
    code: u32,
    probabilities: [u16; LITERAL + 0x300],
}

impl RangeDecoder<'_> {
    fn shift_in(&mut self) {
        self.code = self.code << 8 | u32::from(*self.input.next().expect("the stream has an end mark"));
    }

    /// Decodes a bit, given the part of the range that stands for 0.
    fn divide(&mut self, zero: u32, one: u32) -> usize {
        let bit = self.code >= zero;
        (self.range, self.code) = if bit { (one, self.code - zero) } else { (zero, self.code) };
        if self.range < 1 << 24 {
            self.range <<= 8;
            self.shift_in();
        }
        bit.into()
    }

    fn bit(&mut self, context: usize) -> usize {
        let probability = self.probabilities[context];
        let zero = (self.range >> 11) * u32::from(probability);
        let bit = self.divide(zero, self.range - zero);
        self.probabilities[context] = if bit == 0 {
            probability + ((2048 - probability) >> 5)
        } else {
            probability - (probability >> 5)
        };
        bit
    }

    fn tree(&mut self, contexts: usize, bits: u32) -> usize {
        (0..bits).fold(1, |node, _| node << 1 | self.bit(contexts + node)) - (1 << bits)
    }

    fn reversed_tree(&mut self, contexts: usize, bits: u32) -> usize {
        self.tree(contexts, bits).reverse_bits() >> (usize::BITS - bits)
    }

    /// After a match, the byte that would have come next is a context for as long as it agrees.
    fn literal(&mut self, mut expected: Option<u8>) -> u8 {
        let node = (0..8).rev().fold(1, |node, place| {
            let expected_bit = expected.map(|byte| usize::from(byte >> place & 1));
            let bit = self.bit(LITERAL + expected_bit.map_or(0, |bit| (1 + bit) << 8) + node);
            expected = expected.filter(|_| expected_bit == Some(bit));
            node << 1 | bit
        });
        node as u8
    }

    fn length(&mut self, contexts: usize) -> usize {
        match () {
            () if self.bit(contexts) == 0 => 2 + self.tree(contexts + 2, 3),
            () if self.bit(contexts + 1) == 0 => 10 + self.tree(contexts + 10, 3),
            () => 18 + self.tree(contexts + 18, 8),
        }
    }

    fn distance(&mut self, length: usize) -> usize {
        let slot = self.tree(SLOT + (length - 2).min(3) * 64, 6);
        if slot < 4 {
            return slot;
        }
        let bits = slot as u32 / 2 - 1;
        let base = (2 | slot & 1) << bits;
        if slot < 14 {
            return base + self.reversed_tree(LOW_BITS + base - slot, bits);
        }
        let middle =
            (4..bits).fold(0, |middle, _| middle << 1 | self.divide(self.range >> 1, self.range >> 1));
        base + (middle << 4) + self.reversed_tree(ALIGN, 4)
    }
}

/// Writes to the start of `output`.
///
/// # Panics
/// If the stream is damaged, which in wasm is a trap that the loader reports.
pub fn decode<'a>(input: &[u8], output: &'a mut [u8]) -> &'a [u8] {
    let mut decoder = RangeDecoder {
        input: input.iter(),
        range: u32::MAX,
        code: 0,
        probabilities: [1024; LITERAL + 0x300],
    };
    (0..5).for_each(|_| decoder.shift_in());
    // States below 7 follow a literal. Distances are one less than they reach, the latest first.
    let (mut end, mut state, mut distances) = (0, 0_usize, [0; 4]);
    loop {
        if decoder.bit(IS_MATCH + state) == 0 {
            let expected = (state >= 7).then(|| output[end - 1 - distances[0]]);
            output[end] = decoder.literal(expected);
            end += 1;
            state = state.saturating_sub(if state < 10 { 3 } else { 6 });
            continue;
        }
        let (age, length, after_literal, after_match);
        if decoder.bit(IS_REPEAT + state) == 0 {
            (age, length, after_literal, after_match) = (3, decoder.length(LENGTH), 7, 10);
            distances[age] = decoder.distance(length);
        } else {
            age = (0..3).take_while(|older| decoder.bit(IS_OLDER + older * 12 + state) == 1).count();
            let is_one_byte = age == 0 && decoder.bit(IS_LONG + state) == 0;
            (length, after_literal, after_match) =
                if is_one_byte { (1, 9, 11) } else { (decoder.length(REPEAT_LENGTH), 8, 11) };
        }
        (0..age).rev().for_each(|newer| distances.swap(newer, newer + 1));
        if distances[0] == END_MARK {
            return &output[..end];
        }
        state = if state < 7 { after_literal } else { after_match };
        for _ in 0..length {
            output[end] = output[end - 1 - distances[0]];
            end += 1;
        }
    }
}
