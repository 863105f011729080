//! Turns what is known of each cell into scenarios that solve, and accounts for every value in them.

mod bwp;
mod cell;
mod comments;
mod configured;
mod coverage;
mod frequency;
mod gap;
mod modulation;
mod ocudu;
mod offers;
mod place;
mod pucch;
mod random_access;
mod record;
mod redcap;
mod rows;
mod sbfd;
mod srs_sets;
mod ssb;

use super::gather::{Gathered, Key, Known, Level, Notes};
use super::progress::Progress;
use super::report::{Import, ImportedCell};
use super::text::Text;
use pusch_grid_scenario::Document;
use pusch_grid_scenario::Error;
use pusch_grid_scenario::spell::join;

/// # Errors
/// If no cell gives a scenario: what is wrong with the first, if anything was read of it.
pub fn import(gathered: Gathered, texts: &[Text], progress: &mut Progress) -> Result<Import, Option<Error>> {
    let Gathered { notations, cells: known_cells, mut notes, .. } = gathered;
    // In a file of several cells, nothing tells which cell an export's comment belongs to.
    let comments = if known_cells.len() == 1 { comments::read(texts) } else { Vec::new() };
    let mut cells: Vec<(&Known, ImportedCell)> = Vec::new();
    let mut first_error: Option<Error> = None;
    progress.stage(100, known_cells.len());
    for (index, known) in known_cells.iter().enumerate() {
        progress.at(index);
        match offers::choices(known, &comments) {
            // Nothing of this cell could be read, so all of its picture would be made up.
            Ok(choices)
                if !known.facts.has_frame() && choices.iter().all(|choice| choice.read.is_empty()) =>
            {
                let remarks = choices[0].conflicts.iter().chain(&choices[0].ignored);
                remarks.for_each(|remark| notes.push(Level::Ignored, remark.clone()));
                first_error = first_error.or(choices[0]
                    .conflicts
                    .first()
                    .map(|fault| Error::about("cell", fault, "a whole message")));
            }
            Ok(choices) => {
                let cell = ImportedCell { label: label(known, &choices[0].scenario), choices };
                if !cells.iter().any(|(other, kept)| is_same(other, kept, known, &cell)) {
                    cells.push((known, cell));
                }
            }
            Err(error) => {
                notes.push(Level::Conflict, format!("the cell at line {} was left out: {error}", known.line));
                first_error.get_or_insert(error);
            }
        }
    }
    if cells.is_empty() || first_error.is_some() && !cells.iter().any(|(known, _)| known.facts.has_frame()) {
        return Err(first_error);
    }
    let changes: Vec<_> = cells.iter().filter_map(|(known, _)| Some((known.line, known.until?))).collect();
    let annotate = |(known, mut cell): (&Known, ImportedCell)| {
        let mut own = Notes::default();
        for &(_, until) in changes.iter().filter(|(line, _)| *line == known.line) {
            own.note(Level::Conflict, "changed", || {
                format!("the message at line {until} changes this cell's settings; each state is offered")
            });
        }
        for choice in &mut cell.choices {
            for notes in [&known.notes, &own, &notes] {
                choice.add_notes(notes);
            }
        }
        cell
    };
    Ok(Import { notation: join(&notations, "and"), cells: cells.into_iter().map(annotate).collect() })
}

/// Whether two cells give the same scenarios, as one message in two notations does.
fn is_same(known: &Known, cell: &ImportedCell, other_known: &Known, other: &ImportedCell) -> bool {
    let scenarios = other.choices.iter().map(|choice| &choice.scenario);
    [Key::Pci, Key::Band].iter().all(|&key| known.facts.value(key) == other_known.facts.value(key))
        && cell.choices.iter().map(|choice| &choice.scenario).eq(scenarios)
}

fn label(known: &Known, scenario: &Document) -> String {
    let mut parts = Vec::new();
    parts.extend(known.secondary.map(|index| format!("SCell {index}")));
    parts.push(cell::summary(known, scenario));
    parts.push(format!("line {}", known.facts.lines().min().unwrap_or(known.line)));
    parts.extend(known.until.map(|line| format!("as it was before line {line}")));
    parts.join(", ")
}
