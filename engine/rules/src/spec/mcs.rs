//! Modulation order and target code rate (TS 38.214 6.1.4.1).

use pusch_grid_scenario::settings::McsTable;

/// A table, as each modulation order with its rates R × 2048 in the order of the MCS index.
type Table = &'static [(i32, &'static [u16])];

/// TS 38.214 Table 5.1.3.1-1.
const QAM64: Table = &[
    (2, &[240, 314, 386, 502, 616, 758, 898, 1052, 1204, 1358]),
    (4, &[680, 756, 868, 980, 1106, 1232, 1316]),
    (6, &[876, 932, 1034, 1134, 1232, 1332, 1438, 1544, 1644, 1746, 1820, 1896]),
];

/// TS 38.214 Table 5.1.3.1-2.
const QAM256: Table = &[
    (2, &[240, 386, 616, 898, 1204]),
    (4, &[756, 868, 980, 1106, 1232, 1316]),
    (6, &[932, 1034, 1134, 1232, 1332, 1438, 1544, 1644, 1746]),
    (8, &[1365, 1422, 1508, 1594, 1682, 1770, 1833, 1896]),
];

/// TS 38.214 Table 5.1.3.1-3.
const QAM64_LOW_SE: Table = &[
    (2, &[60, 80, 100, 128, 156, 198, 240, 314, 386, 502, 616, 758, 898, 1052, 1204]),
    (4, &[680, 756, 868, 980, 1106, 1232]),
    (6, &[876, 932, 1034, 1134, 1232, 1332, 1438, 1544]),
];

/// TS 38.214 Table 6.1.4.1-1, with q = 2.
const PRECODED_QAM64: Table = &[
    (2, &[240, 314, 386, 502, 616, 758, 898, 1052, 1204, 1358]),
    (4, &[680, 756, 868, 980, 1106, 1232, 1316]),
    (6, &[932, 1034, 1134, 1232, 1332, 1438, 1544, 1644, 1746, 1820, 1896]),
];

/// TS 38.214 Table 6.1.4.1-2, with q = 2.
const PRECODED_QAM64_LOW_SE: Table = &[
    (2, &[60, 80, 100, 128, 156, 198, 240, 314, 386, 502, 616, 758, 898, 1052, 1204, 1358]),
    (4, &[756, 868, 980, 1106, 1232, 1316, 1398, 1544]),
    (6, &[1134, 1232, 1332, 1544]),
];

/// An entry of an MCS table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mcs {
    /// Qm: the bits in a modulation symbol.
    pub modulation_order: i32,
    /// R × 2048, since two rates of the 256QAM table end in a half.
    pub rate_2048: i32,
}

/// Every entry of a table, by MCS index.
pub fn entries(table: McsTable, transform_precoding: bool, pi2_bpsk: bool) -> Vec<Mcs> {
    // The second number is how many of the table's first entries depend on q.
    let (table, with_q) = match (table, transform_precoding) {
        (McsTable::Qam256, _) => (QAM256, 0),
        (McsTable::Qam64, false) => (QAM64, 0),
        (McsTable::Qam64, true) => (PRECODED_QAM64, 2),
        (McsTable::Qam64LowSe, false) => (QAM64_LOW_SE, 0),
        (McsTable::Qam64LowSe, true) => (PRECODED_QAM64_LOW_SE, 6),
    };
    let mut entries = Vec::new();
    for &(modulation_order, rates) in table {
        entries.extend(rates.iter().map(|&rate| Mcs { modulation_order, rate_2048: rate.into() }));
    }
    // With q = 1 a symbol has half the bits, at twice the code rate.
    if pi2_bpsk {
        for entry in &mut entries[..with_q] {
            *entry = Mcs { modulation_order: 1, rate_2048: 2 * entry.rate_2048 };
        }
    }
    entries
}
