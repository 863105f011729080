//! Turns what is known of each cell into scenarios that solve, and accounts for every value in them.

mod bwp;
mod cell;
mod comments;
mod configured;
mod offers;
mod place;
mod record;
mod rows;
mod ssb;

use super::gather::{Gathered, Key, Known, Level, Notes};
use super::progress::Progress;
use super::report::{Import, ImportedCell};
use pusch_grid_scenario::Document;
use pusch_grid_scenario::spell::join;
use pusch_grid_scenario::{Error, Result};

/// # Errors
/// If no cell gives a scenario: what is wrong with the first.
pub fn import(gathered: Gathered, text: &str, progress: &mut Progress) -> Result<Import> {
    let Gathered { notations, cells: known_cells, mut notes } = gathered;
    // They could not be told apart in a file of several cells.
    let comments = if known_cells.len() == 1 { comments::read(text) } else { Vec::new() };
    let mut cells: Vec<(&Known, ImportedCell)> = Vec::new();
    let mut first_error: Option<Error> = None;
    progress.stage(100, known_cells.len());
    for (index, known) in known_cells.iter().enumerate() {
        progress.at(index);
        match offers::choices(known, &comments) {
            Ok(choices) => {
                let cell = ImportedCell { label: label(known, &choices[0].scenario), choices };
                if !cells.iter().any(|(other, kept)| is_same(other, kept, known, &cell)) {
                    cells.push((known, cell));
                }
            }
            Err(error) => {
                notes.0.push((
                    Level::Conflict,
                    "",
                    format!("the cell at line {} was left out: {error}", known.line),
                ));
                first_error.get_or_insert(error);
            }
        }
    }
    if let Some(error) = first_error.filter(|_| !cells.iter().any(|(known, _)| known.facts.has_frame())) {
        return Err(error);
    }
    let changes: Vec<_> = cells.iter().filter_map(|(known, _)| Some((known.line, known.until?))).collect();
    let annotate = |(known, mut cell): (&Known, ImportedCell)| {
        let mut own = Notes::default();
        for &(_, until) in changes.iter().filter(|(line, _)| *line == known.line) {
            own.note(Level::Conflict, "changed", || {
                format!("the message at line {until} changes this cell's settings; each state is offered as a cell")
            });
        }
        for choice in &mut cell.choices {
            [&known.notes, &own, &notes].into_iter().for_each(|notes| choice.add_notes(notes));
        }
        cell
    };
    Ok(Import { notation: join(&notations, "and"), cells: cells.into_iter().map(annotate).collect() })
}

/// The same message in two notations, say.
fn is_same(known: &Known, cell: &ImportedCell, other_known: &Known, other: &ImportedCell) -> bool {
    let scenarios = other.choices.iter().map(|choice| &choice.scenario);
    [Key::Pci, Key::Band].iter().all(|&key| known.facts.value(key) == other_known.facts.value(key))
        && cell.choices.iter().map(|choice| &choice.scenario).eq(scenarios)
}

fn label(known: &Known, scenario: &Document) -> String {
    let mut parts = Vec::new();
    parts.extend(known.secondary.map(|index| format!("SCell {index}")));
    parts.push(cell::summary(known, scenario));
    parts.push(format!("line {}", known.facts.first_line().unwrap_or(known.line)));
    parts.extend(known.until.map(|line| format!("as it was before line {line}")));
    parts.join(", ")
}
