//! Finds S, L and the mapping type, from whichever field gives them (TS 38.214 6.1.2.1).

use crate::spec::allocation::{Row, default_table, j, start_and_length, suits_mapping_a};
use crate::spec::time::{Numerology, Symbol};
use pusch_grid_scenario::settings::{MULTI_PUSCHS, MappingType, MultiPusch, Pusch, Scheme};
use pusch_grid_scenario::{Error, Path, Result, Slot, SymbolIndex, path};

/// Where a PUSCH, or its first repetition, lies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Allocation {
    /// Ks.
    pub slot: Slot,
    /// S.
    pub start: SymbolIndex,
    /// L.
    pub length: i32,
    /// Its mapping type.
    pub mapping: MappingType,
}

impl Allocation {
    /// Its first symbol.
    pub fn first_symbol(self, numerology: Numerology) -> Symbol {
        numerology.symbol(self.slot, self.start)
    }

    /// The same allocation from another symbol on.
    pub fn moved_to(self, symbol: Symbol, numerology: Numerology) -> Self {
        Self { slot: numerology.slot_of(symbol), start: numerology.index_of(symbol), ..self }
    }
}

/// The rows that `pusch.row` picks from.
pub fn allocation_table(pusch: &Pusch, numerology: Numerology) -> Vec<Row> {
    if pusch.allocation_list.is_empty() {
        return default_table(numerology);
    }
    let rows = pusch.allocation_list.iter().map(|row| {
        let (start, length) = start_and_length(row.sliv);
        Row { mapping: row.mapping_type, k2: row.k2.unwrap_or(j(numerology)), start, length }
    });
    rows.collect()
}

/// S and L as far as the fields give them.
struct Given {
    start: Option<SymbolIndex>,
    length: Option<i32>,
    /// The SLIV or row that gave them, if one did.
    source: Option<&'static Path>,
}

impl Given {
    /// Takes S and L from a field with this value, which must agree with what is given so far.
    fn take(&mut self, field: &'static Path, value: i32, start: SymbolIndex, length: i32) -> Result<()> {
        if self.start.is_some_and(|other| other != start) || self.length.is_some_and(|other| other != length)
        {
            let found = format!("{value}, which is S {start} and L {length}");
            return Err(Error::new(
                field,
                found,
                "only one of S and L, a SLIV and a table row, or values that agree",
            ));
        }
        *self = Self { start: Some(start), length: Some(length), source: Some(field) };
        Ok(())
    }

    fn within(&self, field: &Path, value: Option<i32>, low: i32, high: i32) -> Result<i32> {
        value.filter(|&value| value <= high).ok_or_else(|| {
            let found = value.map_or("nothing".to_owned(), |value| value.to_string());
            Error::new(self.source.unwrap_or(field), found, format!("a whole number from {low} to {high}"))
        })
    }
}

/// The allocation and its K2.
pub(super) fn single(pusch: &Pusch, numerology: Numerology) -> Result<(Allocation, i32)> {
    let mut given = Given { start: pusch.start, length: pusch.length, source: None };
    let mut mapping = pusch.mapping_type;
    let mut k2 = j(numerology);
    if let Some(sliv) = pusch.sliv {
        let (start, length) = start_and_length(sliv);
        given.take(path!("pusch.sliv"), sliv, start, length)?;
    }
    if let Some(number) = pusch.row {
        let table = allocation_table(pusch, numerology);
        let Some(row) = table.get(number as usize - 1) else {
            let allowed = format!("1 to {}, the rows of the table", table.len());
            return Err(Error::new(path!("pusch.row"), number, allowed));
        };
        given.take(path!("pusch.row"), number, row.start, row.length)?;
        mapping = mapping.or(row.mapping);
        k2 = row.k2;
    }
    let symbols = numerology.symbols_per_slot();
    let start =
        SymbolIndex(given.within(path!("pusch.S"), given.start.map(|start| start.0), 0, symbols - 1)?);
    let length = given.within(path!("pusch.L"), given.length, 1, symbols)?;
    let mapping = if pusch.scheme == Scheme::TypeB {
        MappingType::B
    } else {
        fits_slot(start, length, numerology)
            .map_err(|error| error.within(given.source.unwrap_or(path!("pusch.L"))))?;
        mapping_type(start, length, mapping).map_err(|error| error.within(path!("pusch.mappingType")))?
    };
    Ok((Allocation { slot: pusch.slot, start, length, mapping }, k2))
}

/// The PUSCHs of a multi-PUSCH row.
pub(super) fn multiple(pusch: &Pusch, numerology: Numerology) -> Result<Vec<Allocation>> {
    let list = path!("pusch.multiPusch");
    if !(2..=MULTI_PUSCHS).contains(&pusch.multi_pusch.len()) {
        return Err(Error::new(
            list,
            format!("{} entries", pusch.multi_pusch.len()),
            format!("2 to {MULTI_PUSCHS}"),
        ));
    }
    let mut allocations: Vec<Allocation> = Vec::new();
    for (index, entry) in pusch.multi_pusch.iter().enumerate() {
        let allocation = one_of_row(entry, pusch.slot, allocations.last(), numerology);
        allocations.push(allocation.map_err(|error| error.within(&list.at(index)))?);
    }
    Ok(allocations)
}

fn one_of_row(
    entry: &MultiPusch,
    row_slot: Slot,
    before: Option<&Allocation>,
    numerology: Numerology,
) -> Result<Allocation> {
    let (start, length) = start_and_length(entry.sliv);
    // Without extendedK2 the PUSCHs are contiguous, so one shares the slot of the one before if it can.
    let earliest = before.map_or(0, |before| {
        let follows_in_slot = start >= before.start + before.length;
        before.slot - row_slot + i32::from(!follows_in_slot)
    });
    let offset = entry.slot_offset.unwrap_or(earliest);
    if offset < earliest {
        let allowed = format!("{earliest} or more, after the PUSCH before");
        return Err(Error::new(path!(MultiPusch, "slotOffset"), offset, allowed));
    }
    fits_slot(start, length, numerology).map_err(|error| error.within(path!(MultiPusch, "sliv")))?;
    let mapping = mapping_type(start, length, entry.mapping_type)
        .map_err(|error| error.within(path!(MultiPusch, "mappingType")))?;
    Ok(Allocation { slot: row_slot + offset, start, length, mapping })
}

/// TS 38.214 Table 6.1.2.1-1, for the schemes that stay inside a slot.
fn fits_slot(start: SymbolIndex, length: i32, numerology: Numerology) -> Result<()> {
    if length > numerology.room_from(start) {
        let allowed =
            format!("S + L of {} at most; only Type B crosses slots", numerology.symbols_per_slot());
        return Err(Error::new(Path::ROOT, format!("S {start} and L {length}"), allowed));
    }
    Ok(())
}

fn mapping_type(start: SymbolIndex, length: i32, stated: Option<MappingType>) -> Result<MappingType> {
    let suits_a = suits_mapping_a(start, length);
    if stated == Some(MappingType::A) && !suits_a {
        let found = format!("\"A\" with S {start} and L {length}");
        return Err(Error::new(Path::ROOT, found, "\"B\", or S 0 and L of 4 or more"));
    }
    Ok(stated.unwrap_or(if suits_a { MappingType::A } else { MappingType::B }))
}
