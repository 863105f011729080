//! Finds S, L and the mapping type, from whichever field gives them (TS 38.214 6.1.2.1).

use crate::error::{Error, Result};
use crate::scenario::{MappingType, OptionalNumber, Pusch, Scheme};
use crate::spec::allocation::{Row, default_table, j, start_and_length, suits_mapping_a};
use crate::spec::time::Numerology;

/// Where a PUSCH, or its first repetition, lies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Allocation {
    pub slot: i32,
    pub start: i32,
    pub length: i32,
    pub mapping: MappingType,
}

/// The rows that `pusch.row` picks from.
pub fn allocation_table(pusch: &Pusch, numerology: Numerology) -> Vec<Row> {
    if pusch.allocation_list.is_empty() {
        return default_table(numerology);
    }
    let rows = pusch.allocation_list.iter().map(|row| {
        let (start, length) = start_and_length(*row.sliv);
        Row { mapping: row.mapping_type, k2: row.k2.or_default(j(numerology)), start, length }
    });
    rows.collect()
}

/// The allocation and its K2.
pub(super) fn single(pusch: &Pusch, numerology: Numerology) -> Result<(Allocation, i32)> {
    let mut given = (pusch.start.number(), pusch.length.number());
    let (mut mapping, mut k2, mut source) = (pusch.mapping_type, j(numerology), None);
    let mut take = |field: &'static str, value: i32, (start, length): (i32, i32)| {
        if given.0.is_some_and(|other| other != start) || given.1.is_some_and(|other| other != length) {
            let found = format!("{value}, which is S {start} and L {length}");
            return Err(Error::new(field, found, "one of S and L, sliv or row, or values that agree"));
        }
        (given, source) = ((Some(start), Some(length)), Some(field));
        Ok(())
    };
    if let Some(sliv) = pusch.sliv.number() {
        take("pusch.sliv", sliv, start_and_length(sliv))?;
    }
    if let Some(number) = pusch.row.number() {
        let table = allocation_table(pusch, numerology);
        let Some(row) = table.get(number as usize - 1) else {
            return Err(Error::new(
                "pusch.row",
                number,
                format!("1 to {}, the rows of the table", table.len()),
            ));
        };
        take("pusch.row", number, (row.start, row.length))?;
        (mapping, k2) = (mapping.or(row.mapping), row.k2);
    }
    let symbols = numerology.symbols_per_slot();
    let within = |field: &str, value: Option<i32>, low: i32, high: i32| match value {
        Some(value) if value <= high => Ok(value),
        _ => {
            let found = value.map_or("nothing".to_owned(), |value| value.to_string());
            Err(Error::new(source.unwrap_or(field), found, format!("a whole number from {low} to {high}")))
        }
    };
    let (start, length) =
        (within("pusch.S", given.0, 0, symbols - 1)?, within("pusch.L", given.1, 1, symbols)?);
    let slot = pusch.slot.or_default(0);
    if pusch.scheme.unwrap_or_default() == Scheme::TypeB {
        return Ok((Allocation { slot, start, length, mapping: MappingType::B }, k2));
    }
    let fields = [source.unwrap_or("pusch.L"), "pusch.mappingType"];
    Ok((within_slot(slot, (start, length), mapping, fields, numerology)?, k2))
}

/// The PUSCHs of a multi-PUSCH row.
pub(super) fn multiple(pusch: &Pusch, numerology: Numerology) -> Result<Vec<Allocation>> {
    if !(2..=8).contains(&pusch.multi_pusch.len()) {
        return Err(Error::new("pusch.multiPusch", format!("{} entries", pusch.multi_pusch.len()), "2 to 8"));
    }
    let mut allocations = Vec::new();
    let mut earliest = 0;
    for (index, entry) in pusch.multi_pusch.iter().enumerate() {
        let place = |error: Error| error.within(&format!("pusch.multiPusch[{index}]"));
        let offset = entry.slot_offset.or_default(earliest);
        if offset < earliest {
            return Err(place(Error::new(
                "slotOffset",
                offset,
                format!("{earliest} or more, after the PUSCH before"),
            )));
        }
        earliest = offset + 1;
        let (slot, symbols) = (pusch.slot.or_default(0) + offset, start_and_length(*entry.sliv));
        allocations.push(
            within_slot(slot, symbols, entry.mapping_type, ["sliv", "mappingType"], numerology)
                .map_err(place)?,
        );
    }
    Ok(allocations)
}

/// TS 38.214 Table 6.1.2.1-1, for the schemes that stay inside a slot.
fn within_slot(
    slot: i32,
    (start, length): (i32, i32),
    mapping: Option<MappingType>,
    [length_field, mapping_field]: [&str; 2],
    numerology: Numerology,
) -> Result<Allocation> {
    let symbols = numerology.symbols_per_slot();
    let found = format!("S {start} and L {length}");
    if start + length > symbols {
        return Err(Error::new(
            length_field,
            found,
            format!("S + L of {symbols} at most; only Type B crosses slots"),
        ));
    }
    let mapping = match (mapping, suits_mapping_a(start, length)) {
        (Some(MappingType::A), false) => {
            return Err(Error::new(
                mapping_field,
                format!("\"A\" with {found}"),
                "\"B\", or S 0 and L of 4 or more",
            ));
        }
        (Some(MappingType::A) | None, true) => MappingType::A,
        _ => MappingType::B,
    };
    Ok(Allocation { slot, start, length, mapping })
}
