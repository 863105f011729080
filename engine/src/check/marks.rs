//! Checks what is placed on the grid: events, the PUCCH, the data arrival and notes.

use crate::error::{Error, Result};
use crate::limits;
use crate::scenario::{OptionalNumber, Settings};
use crate::spec::time::Numerology;

pub(super) fn check(settings: &Settings, numerology: Numerology) -> Result<()> {
    let Settings { events, figure, grant, pucch, .. } = settings;
    let exists = |field: &str, symbol: Option<i32>| match symbol {
        Some(symbol) if symbol >= numerology.symbols_per_slot() => {
            Err(Error::new(field, symbol, "0 to 11 with the extended prefix"))
        }
        _ => Ok(()),
    };
    let event_starts: Vec<_> = events.iter().map(|event| event.start.number()).collect();
    let note_starts = figure.notes.iter().map(|note| note.start.number()).collect();
    for (list, starts) in [("events", event_starts), ("figure.notes", note_starts)] {
        if starts.len() > limits::MARKS {
            return Err(Error::new(
                list,
                format!("{} entries", starts.len()),
                format!("at most {}", limits::MARKS),
            ));
        }
        for (index, start) in starts.into_iter().enumerate() {
            exists(&format!("{list}[{index}].start"), start)?;
        }
    }
    exists("grant.dataArrival.symbol", grant.data_arrival.as_ref().and_then(|at| at.symbol.number()))?;
    if let Some(pucch) = pucch {
        fits_slot("pucch", *pucch.start, *pucch.length, numerology)?;
        exists("pucch.ready.symbol", pucch.ready.as_ref().and_then(|at| at.symbol.number()))?;
    }
    match (figure.first_slot.number(), figure.last_slot.number()) {
        (Some(first), Some(last)) if last < first => {
            Err(Error::new("figure.lastSlot", last, format!("{first}, the first slot, or more")))
        }
        _ => Ok(()),
    }
}

pub(super) fn fits_slot(object: &str, start: i32, length: i32, numerology: Numerology) -> Result<()> {
    let symbols = numerology.symbols_per_slot();
    if start + length <= symbols {
        return Ok(());
    }
    let allowed = format!("start + length of {symbols} at most, within the slot");
    Err(Error::new("length", format!("{length} from symbol {start}"), allowed).within(object))
}
