//! Checks what is placed on the grid: events, the PUCCH, the data arrival, drawn repetitions and notes.

use crate::spec::time::{Numerology, Symbol};
use pusch_grid_scenario::settings::{Drawn, Event, FigureOptions, Instant, Note, NoteEnd, Pucch, Settings};
use pusch_grid_scenario::{Error, Path, Result, Span, SymbolIndex, limits, path};

/// Something that a scenario places on the grid.
pub trait Placed {
    /// The symbols that it lies on.
    fn symbols(&self, numerology: Numerology) -> Span<Symbol>;
}

impl Placed for Event {
    fn symbols(&self, numerology: Numerology) -> Span<Symbol> {
        Span::sized(numerology.symbol(self.slot, self.start), self.length)
    }
}

impl Placed for Note {
    fn symbols(&self, numerology: Numerology) -> Span<Symbol> {
        Span::sized(numerology.symbol(self.slot, self.start), self.length)
    }
}

impl Placed for Drawn {
    fn symbols(&self, numerology: Numerology) -> Span<Symbol> {
        Span::sized(numerology.symbol(self.slot, self.start), self.length)
    }
}

impl Placed for Instant {
    fn symbols(&self, numerology: Numerology) -> Span<Symbol> {
        Span::one(numerology.symbol(self.slot, self.symbol))
    }
}

pub(super) fn check(settings: &Settings, numerology: Numerology) -> Result<()> {
    let Settings { events, figure, grant, .. } = settings;
    are_few_enough(path!("events"), events.len())?;
    for (index, event) in events.iter().enumerate() {
        exists(&path!("events[].start").at(index), event.start, numerology)?;
    }
    are_few_enough(path!("figure.notes"), figure.notes.len())?;
    for (index, note) in figure.notes.iter().enumerate() {
        exists(&path!("figure.notes[].start").at(index), note.start, numerology)?;
        has_row(&path!("figure.notes[].row").at(index), note.row, figure)?;
        for (field, end) in
            [(path!("figure.notes[].from"), &note.from), (path!("figure.notes[].to"), &note.to)]
        {
            let Some(end) = end else { continue };
            has_row(&field.at(index).join(path!(NoteEnd, "row")), end.row, figure)?;
        }
    }
    are_few_enough(path!("figure.rows"), figure.rows.len())?;
    are_few_enough(path!("figure.repetitions"), figure.repetitions.len())?;
    are_few_enough(path!("figure.signals"), figure.signals.len())?;
    let drawn = settings.drawn.as_deref().unwrap_or_default();
    are_few_enough(path!("drawn"), drawn.len())?;
    for (index, entry) in drawn.iter().enumerate() {
        exists(&path!("drawn[].start").at(index), entry.start, numerology)?;
    }
    if let Some(arrival) = &grant.data_arrival {
        exists(path!("grant.dataArrival.symbol"), arrival.symbol, numerology)?;
    }
    are_few_enough(path!("otherPucchs"), settings.other_pucchs.len())?;
    for (entry, pucch) in settings.pucchs().enumerate() {
        let field = settings.pucch_field(entry);
        fits_slot(&field.join(path!(Pucch, "length")), pucch.start, pucch.length, numerology)?;
        if let Some(ready) = &pucch.ready {
            exists(&field.join(path!(Pucch, "ready.symbol")), ready.symbol, numerology)?;
        }
    }
    if let Some((first, last)) = figure.first_slot.zip(figure.last_slot)
        && last < first
    {
        return Err(Error::new(path!("figure.lastSlot"), last, format!("{first}, the first slot, or more")));
    }
    Ok(())
}

fn has_row(field: &Path, row: Option<i32>, figure: &FigureOptions) -> Result<()> {
    let Some(row) = row else { return Ok(()) };
    match figure.rows.len() as i32 {
        0 => Err(Error::new(field, row, "none, since figure.rows is empty")),
        count if row >= count => Err(Error::new(field, row, format!("0 to {}", count - 1))),
        _ => Ok(()),
    }
}

fn are_few_enough(list: &Path, count: usize) -> Result<()> {
    let most = list.field().map_or(limits::ENTRIES, |field| field.most_entries);
    if count > most {
        return Err(Error::new(list, format!("{count} entries"), format!("at most {most}")));
    }
    Ok(())
}

fn exists(field: &Path, index: SymbolIndex, numerology: Numerology) -> Result<()> {
    if !numerology.has(index) {
        return Err(Error::new(field, index, "0 to 11 with the extended prefix"));
    }
    Ok(())
}

pub(super) fn fits_slot(
    length_field: &Path,
    start: SymbolIndex,
    length: i32,
    numerology: Numerology,
) -> Result<()> {
    if length > numerology.room_from(start) {
        let allowed = format!("start + length of {} at most, within the slot", numerology.symbols_per_slot());
        return Err(Error::new(length_field, format!("{length} from symbol {start}"), allowed));
    }
    Ok(())
}
