//! Time-domain allocation: SLIV, the default table, K2 and Δ (TS 38.214 6.1.2.1, 6.1.2.1.1, 6.4).

use super::time::Numerology;
use pusch_grid_scenario::SymbolIndex;
use pusch_grid_scenario::settings::MappingType::{self, A, B};

/// The start and length indicator of an allocation within one slot.
pub fn sliv(SymbolIndex(start): SymbolIndex, length: i32) -> i32 {
    if length <= 8 { 14 * (length - 1) + start } else { 14 * (15 - length) + 13 - start }
}

/// S and L of a SLIV from 0 to 104.
pub fn start_and_length(sliv: i32) -> (SymbolIndex, i32) {
    let quotient = sliv / 14;
    let remainder = sliv % 14;
    if quotient + remainder < 14 {
        (SymbolIndex(remainder), quotient + 1)
    } else {
        (SymbolIndex(13 - remainder), 15 - quotient)
    }
}

/// Whether TS 38.214 Table 6.1.2.1-1 allows mapping type A.
pub fn suits_mapping_a(start: SymbolIndex, length: i32) -> bool {
    start == SymbolIndex(0) && length >= 4
}

/// Mapping type, K2 less j, S, and L with the normal and with the extended prefix:
/// TS 38.214 Table 6.1.2.1.1-2 and Table 6.1.2.1.1-3.
const DEFAULT_TABLE_A: [(MappingType, i32, i32, [i32; 2]); 16] = [
    (A, 0, 0, [14, 8]),
    (A, 0, 0, [12, 12]),
    (A, 0, 0, [10, 10]),
    (B, 0, 2, [10, 10]),
    (B, 0, 4, [10, 4]),
    (B, 0, 4, [8, 8]),
    (B, 0, 4, [6, 6]),
    (A, 1, 0, [14, 8]),
    (A, 1, 0, [12, 12]),
    (A, 1, 0, [10, 10]),
    (A, 2, 0, [14, 6]),
    (A, 2, 0, [12, 12]),
    (A, 2, 0, [10, 10]),
    (B, 0, 8, [6, 4]),
    (A, 3, 0, [14, 8]),
    (A, 3, 0, [10, 10]),
];

/// A row of an allocation table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Row {
    /// Its mapping type, if it states one.
    pub mapping: Option<MappingType>,
    /// K2.
    pub k2: i32,
    /// S.
    pub start: SymbolIndex,
    /// L.
    pub length: i32,
}

/// Default table A.
pub fn default_table(numerology: Numerology) -> Vec<Row> {
    let rows = DEFAULT_TABLE_A.iter().map(|&(mapping, later, start, lengths)| Row {
        mapping: Some(mapping),
        k2: j(numerology) + later,
        start: SymbolIndex(start),
        length: lengths[usize::from(numerology.extended)],
    });
    rows.collect()
}

// The tables below are indexed by µ; no PUSCH has µ = 4.

/// TS 38.214 Table 6.1.2.1.1-4.
pub fn j(numerology: Numerology) -> i32 {
    [1, 1, 2, 3, 0, 11, 21][numerology.mu as usize]
}

/// TS 38.214 Table 6.1.2.1.1-5: the further slots after a RAR.
pub fn delta(numerology: Numerology) -> i32 {
    [2, 3, 4, 6, 0, 24, 48][numerology.mu as usize]
}

/// N2 in half symbols: TS 38.214 Table 6.4-1, or Table 6.4-2 where capability 2 has a value.
pub fn preparation_half_symbols(numerology: Numerology, capability: i32) -> i32 {
    let faster = [10, 11, 22].get(numerology.mu as usize).filter(|_| capability == 2);
    *faster.unwrap_or(&[20, 24, 46, 72, 0, 288, 576][numerology.mu as usize])
}
