//! Where the CORESET of the Type0-PDCCH search space lies (TS 38.213 13).

use super::ssb::{Burst, CaseRules};
use super::time::{MILLISECOND, Numerology, Occurrence, Periodic, Symbol};
use First::{At, OddAfterEven, OddAtSeven};
use pusch_grid_scenario::settings::{BandKind, Coreset0, SPACINGS_KHZ};
use pusch_grid_scenario::spell::any_of;
use pusch_grid_scenario::{Error, Result, Slot, Span, SymbolIndex, path};

/// One of Tables 13-0 to 13-10A, with only its columns that bear on time.
struct ResourceTable {
    name: &'static str,
    ssb_khz: i32,
    pdcch_khz: i32,
    band: BandKind,
    /// The number of symbols in each row; later rows are reserved.
    symbols: &'static [u8],
    /// The first row that is not multiplexing pattern 1.
    pattern_1_rows: usize,
}

const fn table(
    name: &'static str,
    [ssb_khz, pdcch_khz]: [i32; 2],
    band: BandKind,
    symbols: &'static [u8],
    pattern_1_rows: usize,
) -> ResourceTable {
    ResourceTable { name, ssb_khz, pdcch_khz, band, symbols, pattern_1_rows }
}

const TABLE_13_10A: &[u8] = &[2, 2, 1, 1, 1, 2, 2, 2, 1, 1, 2, 2, 2, 2, 2, 2];

const RESOURCE_TABLES: [ResourceTable; 16] = [
    table("13-0", [15, 15], BandKind::Narrow, &[2, 3, 2, 2, 3, 3, 2, 2, 3, 3, 2, 3], 16),
    table("13-1", [15, 15], BandKind::Usual, &[2, 2, 2, 3, 3, 3, 1, 1, 2, 2, 3, 3, 1, 2, 3], 16),
    table("13-1A", [15, 15], BandKind::Shared, &[1, 1, 1, 1, 2, 2, 2, 2], 16),
    table("13-2", [15, 30], BandKind::Usual, &[2, 2, 2, 2, 3, 3, 3, 3, 1, 1, 2, 2, 3, 3], 16),
    table("13-3", [30, 15], BandKind::Usual, &[1, 1, 2, 2, 3, 3, 1, 2, 3], 16),
    table("13-4", [30, 30], BandKind::Usual, &[2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 1, 1, 1, 2, 2, 2], 16),
    table("13-4A", [30, 30], BandKind::Shared, &[1, 1, 1, 1, 2, 2, 2, 2], 16),
    table("13-5", [30, 15], BandKind::Wide, &[1, 2, 3, 1, 1, 2, 2, 3, 3], 16),
    table("13-6", [30, 30], BandKind::Wide, &[2, 2, 3, 3, 1, 1, 2, 2, 3, 3], 16),
    table("13-7", [120, 60], BandKind::Usual, &[1, 1, 2, 2, 3, 3, 1, 2, 1, 1, 1, 1], 8),
    table("13-8", [120, 120], BandKind::Usual, &[2, 2, 1, 2, 2, 2, 2, 2], 4),
    table("13-9", [240, 60], BandKind::Usual, &[1, 1, 2, 2], 16),
    table("13-10", [240, 120], BandKind::Usual, &[1, 1, 2, 2, 1, 1, 1, 1], 4),
    table("13-10A", [120, 120], BandKind::Fr2_2, TABLE_13_10A, 12),
    table("13-10A", [480, 480], BandKind::Fr2_2, TABLE_13_10A, 12),
    table("13-10A", [960, 960], BandKind::Fr2_2, TABLE_13_10A, 12),
];

/// The first symbol of a monitoring occasion.
#[derive(Clone, Copy)]
enum First {
    At(i32),
    /// 0 for an even SSB index, 7 for an odd one.
    OddAtSeven,
    /// 0 for an even SSB index, right after that CORESET for an odd one.
    OddAfterEven,
}

/// O in half milliseconds, M in half slots, and the first symbol.
type MonitoringRow = (i32, i32, First);

const TABLE_13_11: [MonitoringRow; 16] = [
    (0, 2, At(0)),
    (0, 1, OddAfterEven),
    (4, 2, At(0)),
    (4, 1, OddAfterEven),
    (10, 2, At(0)),
    (10, 1, OddAfterEven),
    (14, 2, At(0)),
    (14, 1, OddAfterEven),
    (0, 4, At(0)),
    (10, 4, At(0)),
    (0, 2, At(1)),
    (0, 2, At(2)),
    (4, 2, At(1)),
    (4, 2, At(2)),
    (10, 2, At(1)),
    (10, 2, At(2)),
];

/// Table 13-12A is this one with X in place of each 2.5 ms.
const TABLE_13_12: [MonitoringRow; 14] = [
    (0, 2, At(0)),
    (0, 1, OddAtSeven),
    (5, 2, At(0)),
    (5, 1, OddAtSeven),
    (10, 2, At(0)),
    (10, 1, OddAtSeven),
    (0, 1, OddAfterEven),
    (5, 1, OddAfterEven),
    (10, 1, OddAfterEven),
    (15, 2, At(0)),
    (15, 1, OddAtSeven),
    (15, 1, OddAfterEven),
    (0, 4, At(0)),
    (10, 4, At(0)),
];

/// X·2^µ: X is 1.25 ms at 480 kHz and 0.625 ms at 960 kHz.
const X_SLOTS: i32 = 40;

// For SSB i, entry i mod length: slots from the SSB's slot, and the first symbol.
const TABLE_13_13: &[(i32, i32)] = &[(0, 0), (0, 1), (0, 6), (0, 7)];
const TABLE_13_14: &[(i32, i32)] = &[(0, 0), (0, 1), (0, 2), (0, 3), (-1, 12), (-1, 13), (0, 0), (0, 1)];
const TABLE_13_15: &[(i32, i32)] = &[(0, 4), (0, 8), (0, 2), (0, 6)];
const TABLE_13_15A: &[(i32, i32)] = &[(0, 2), (0, 9)];

/// The monitoring occasions of all transmitted SSBs.
#[derive(Clone, Debug, PartialEq)]
pub struct Monitoring {
    /// The PDCCH's spacing.
    pub numerology: Numerology,
    /// The CORESET's length.
    pub symbols: i32,
    /// The SS/PBCH block and CORESET multiplexing pattern, 1 to 3.
    pub pattern: i32,
    /// When the UE monitors it.
    pub occasions: Periodic,
}

impl Monitoring {
    /// # Errors
    /// If a row is reserved, or no table has the two subcarrier spacings.
    pub fn new(coreset: &Coreset0, burst: &Burst, cell_khz: i32) -> Result<Self> {
        let numerology = Numerology::normal(coreset.scs.unwrap_or(cell_khz));
        let (symbols, pattern) = match (coreset.symbols, coreset.control_resource_set_zero) {
            (Some(symbols), None) => (symbols, 1),
            (None, Some(row)) => look_up(row, coreset.band_kind, burst, numerology)?,
            (given, _) => {
                let found = if given.is_some() { "a table row beside it" } else { "nothing" };
                let allowed = "either a length of 1 to 3 symbols or a table row (controlResourceSetZero)";
                return Err(Error::new(path!(Coreset0, "symbols"), found, allowed));
            }
        };
        let row = coreset.search_space_zero;
        let (period, firsts) = match pattern {
            1 => (MILLISECOND * 20, in_own_slots(row, symbols, burst, numerology)?),
            _ => (burst.blocks.period, beside_ssbs(row, burst, numerology)?),
        };
        let occasions = firsts
            .into_iter()
            .map(|(ssb, first)| Occurrence { ssb, time: numerology.time_of(Span::sized(first, symbols)) });
        Ok(Self { numerology, symbols, pattern, occasions: Periodic::new(period, occasions) })
    }
}

/// Whether any table pairs this SSB spacing with this PDCCH spacing.
pub fn is_paired(ssb: Numerology, pdcch: Numerology) -> bool {
    tables_for(ssb, pdcch).next().is_some()
}

fn tables_for(ssb: Numerology, pdcch: Numerology) -> impl Iterator<Item = &'static ResourceTable> {
    RESOURCE_TABLES
        .iter()
        .filter(move |table| (table.ssb_khz, table.pdcch_khz) == (ssb.scs_khz(), pdcch.scs_khz()))
}

/// The band picks the table only where several have the two spacings.
fn resource_table(band: BandKind, burst: &Burst, pdcch: Numerology) -> Result<&'static ResourceTable> {
    let ssb = burst.case.numerology();
    let tables: Vec<_> = tables_for(ssb, pdcch).collect();
    if tables.is_empty() {
        let spacings = SPACINGS_KHZ.iter().filter(|&&khz| is_paired(ssb, Numerology::normal(khz)));
        let allowed = format!("{} with SSB case {}", any_of(spacings), burst.case.name());
        return Err(Error::new(path!(Coreset0, "scs"), pdcch.scs_khz(), allowed));
    }
    let suits = |table: &&ResourceTable| table.band == band || (band == BandKind::Usual && tables.len() == 1);
    tables.iter().copied().find(suits).ok_or_else(|| {
        let allowed =
            format!("{} at these subcarrier spacings", any_of(tables.iter().map(|table| table.band.name())));
        Error::new(path!(Coreset0, "bandKind"), band.name(), allowed)
    })
}

/// The number of symbols and the multiplexing pattern.
fn look_up(row: i32, band: BandKind, burst: &Burst, pdcch: Numerology) -> Result<(i32, i32)> {
    let table = resource_table(band, burst, pdcch)?;
    let Some(&symbols) = table.symbols.get(row as usize) else {
        let allowed = format!("0 to {} in TS 38.213 Table {}", table.symbols.len() - 1, table.name);
        return Err(Error::new(path!(Coreset0, "controlResourceSetZero"), row, allowed));
    };
    let pattern = if (row as usize) < table.pattern_1_rows {
        1
    } else if burst.case.numerology() == pdcch {
        3
    } else {
        2
    };
    Ok((symbols.into(), pattern))
}

/// Pattern 1: each SSB's first symbols within 20 ms. Reading: both slots count.
fn in_own_slots(row: i32, symbols: i32, burst: &Burst, pdcch: Numerology) -> Result<Vec<(usize, Symbol)>> {
    let rows: &[MonitoringRow] = if burst.case.is_fr2() { &TABLE_13_12 } else { &TABLE_13_11 };
    let Some(&(half_ms, half_slots, first)) = rows.get(row as usize) else {
        return Err(Error::new(
            path!(Coreset0, "searchSpaceZero"),
            row,
            "0 to 13 in FR2 (TS 38.213 Table 13-12)",
        ));
    };
    // At 480 and 960 kHz, Table 13-12A has X for 2.5 ms, and the second slot is 4 or 8 slots on.
    let (offset, second_slot) = match pdcch.mu {
        5.. if half_ms % 2 == 1 => (((half_ms - 5) << pdcch.mu) / 2 + X_SLOTS, 1 << (pdcch.mu - 3)),
        5.. => ((half_ms << pdcch.mu) / 2, 1 << (pdcch.mu - 3)),
        _ => ((half_ms << pdcch.mu) / 2, 1),
    };
    let occasions = burst.indices.iter().flat_map(|&index| {
        let n0 = Slot(offset + index as i32 * half_slots / 2);
        let symbol = match first {
            At(symbol) => symbol,
            _ if index % 2 == 0 => 0,
            OddAtSeven => 7,
            OddAfterEven => symbols,
        };
        [n0, n0 + second_slot].map(|slot| (index, pdcch.symbol(slot, SymbolIndex(symbol))))
    });
    Ok(occasions.collect())
}

/// Patterns 2 and 3: each SSB's first symbol, in or next to its own slot.
fn beside_ssbs(row: i32, burst: &Burst, pdcch: Numerology) -> Result<Vec<(usize, Symbol)>> {
    if row != 0 {
        return Err(Error::new(
            path!(Coreset0, "searchSpaceZero"),
            row,
            "0 with multiplexing pattern 2 or 3",
        ));
    }
    let ssb = burst.case.numerology();
    let table = match (ssb.scs_khz(), pdcch.scs_khz()) {
        (120, 60) => TABLE_13_13,
        (240, _) => TABLE_13_14,
        (120, _) => TABLE_13_15,
        _ => TABLE_13_15A,
    };
    let occasions = burst.indices.iter().map(|&index| {
        let slot = pdcch.slot_of(pdcch.symbol_at(burst.offset + ssb.start(burst.case.first_symbol(index))));
        let (slots_later, symbol) = table[index % table.len()];
        (index, pdcch.symbol(slot + slots_later, SymbolIndex(symbol)))
    });
    Ok(occasions.collect())
}
