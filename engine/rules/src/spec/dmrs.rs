//! DM-RS positions (TS 38.211 6.4.1.1.3).

use pusch_grid_scenario::settings::MappingType;

/// From which duration l_d a row holds, and the positions after l0 for dmrs-AdditionalPosition 1, 2 and 3.
type Row = (i32, [&'static [i32]; 3]);

/// TS 38.211 Table 6.4.1.1.3-3, mapping type A.
const SINGLE_A: &[Row] = &[
    (4, [&[], &[], &[]]),
    (8, [&[7], &[7], &[7]]),
    (10, [&[9], &[6, 9], &[6, 9]]),
    (12, [&[9], &[6, 9], &[5, 8, 11]]),
    (13, [&[11], &[7, 11], &[5, 8, 11]]),
];

/// TS 38.211 Table 6.4.1.1.3-3, mapping type B.
const SINGLE_B: &[Row] = &[
    (1, [&[], &[], &[]]),
    (5, [&[4], &[4], &[4]]),
    (8, [&[6], &[3, 6], &[3, 6]]),
    (10, [&[8], &[4, 8], &[3, 6, 9]]),
    (12, [&[10], &[5, 10], &[3, 6, 9]]),
];

/// TS 38.211 Table 6.4.1.1.3-4, which has one additional position at most.
const DOUBLE_A: &[Row] = &[(4, [&[]; 3]), (10, [&[8]; 3]), (13, [&[10]; 3])];
const DOUBLE_B: &[Row] = &[(5, [&[]; 3]), (8, [&[5]; 3]), (10, [&[7]; 3]), (12, [&[9]; 3])];

/// A DM-RS configuration.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dmrs {
    /// dmrs-AdditionalPosition.
    pub additional_position: i32,
    /// dmrs-TypeA-Position.
    pub type_a_position: i32,
    /// 1 for single-symbol DM-RS, 2 for double.
    pub length: i32,
    /// Resource elements in a PRB of a DM-RS symbol that carry no data.
    pub elements_per_prb: i32,
}

impl Dmrs {
    /// The DM-RS symbols of a transmission, counted from its first; none where the tables have no entry.
    pub fn symbols(self, mapping: MappingType, duration: i32, intra_slot_hopping: bool) -> Option<Vec<i32>> {
        let l0 = if mapping == MappingType::A { self.type_a_position } else { 0 };
        if intra_slot_hopping {
            return self.in_hops(mapping, l0, duration);
        }
        let table = match (self.length, mapping) {
            (1, MappingType::A) => SINGLE_A,
            (1, MappingType::B) => SINGLE_B,
            (_, MappingType::A) => DOUBLE_A,
            (_, MappingType::B) => DOUBLE_B,
        };
        let (_, columns) = table.iter().rfind(|(from, _)| duration >= *from)?;
        let further =
            if self.additional_position == 0 { &[] } else { columns[self.additional_position as usize - 1] };
        let symbols: Vec<_> =
            [&[l0], further].concat().into_iter().flat_map(|l| l..l + self.length).collect();
        symbols.iter().all(|&symbol| symbol < duration).then_some(symbols)
    }

    /// TS 38.211 Table 6.4.1.1.3-6.
    fn in_hops(self, mapping: MappingType, l0: i32, duration: i32) -> Option<Vec<i32>> {
        let first_hop = duration / 2;
        let shortest_hop = if mapping == MappingType::A { 4 } else { 1 };
        if self.length == 2 || first_hop < shortest_hop {
            return None;
        }
        let mut symbols = Vec::new();
        for (hop_start, hop_length, first) in [(0, first_hop, l0), (first_hop, duration - first_hop, 0)] {
            symbols.push(hop_start + first);
            if self.additional_position > 0 && first + 4 < hop_length {
                symbols.push(hop_start + first + 4);
            }
        }
        Some(symbols)
    }
}
