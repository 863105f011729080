//! Word and PowerPoint files (ECMA-376): the figure as one group of native shapes, its caption, and its
//! table.
//!
//! The scenario is the alternative text of the group's background. There it goes along when the figure is
//! pasted into another document. LibreOffice drops that text as it saves, so a custom XML part has it too.

mod caption;
mod columns;
mod contents;
mod docx;
mod drawing_ml;
mod groups;
mod natives;
mod package;
mod pptx;
mod slides;
mod xml;

use super::{Picture, lay_out, word_narrows};
use crate::drawing::Figure;
use crate::explain::Subject;
use crate::svg;
use crate::table::{self, Table};
use contents::Contents;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::{Mark, Size};
use pusch_grid_scenario::spell::count;
use pusch_grid_scenario::{Result, path};
use serde::{Deserialize, Serialize};

/// A kind of Office file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    /// For Word.
    Docx,
    /// For PowerPoint.
    Pptx,
}

/// A picture as an Office file.
///
/// # Errors
/// Only those of solving the study, which is done again without its caption.
pub fn write(picture: &Picture, format: Format) -> Result<Vec<u8>> {
    let study = picture.study;
    let options = &study.base().settings().figure;
    let mut drawn = study.document().clone();
    drawn.remove(path!("figure.caption"));
    if format == Format::Docx && word_narrows(options) {
        drawn.set(path!("figure.size"), Size::Column);
    }
    let figure = lay_out(&Study::from_document(drawn)?, picture.sweep.as_ref());
    let table = match picture.sweep {
        None => table_of_what_is_drawn(study, &figure),
        Some(_) => picture.table(),
    };
    let contents = Contents {
        title: svg::title(study),
        description: picture.description(),
        scenario: picture.labelled_scenario(),
        style: options.style,
        figure,
        caption: options.caption.clone(),
        table: options.appearance().shows(Mark::Table).then_some(table),
    };
    Ok(match format {
        Format::Docx => docx::write(&contents),
        Format::Pptx => pptx::write(&contents),
    })
}

/// The table of occasions, ending where the figure does. A last row counts what is left out.
fn table_of_what_is_drawn(study: &Study, figure: &Figure) -> Table {
    // The figure counts its slots in the coarsest numerology of any variant.
    let numerologies = study.panels.iter().map(|panel| panel.solved.numerology());
    let axis = numerologies.min_by_key(|numerology| numerology.mu).unwrap_or(study.base().numerology());
    let end = axis.start(axis.first_symbol(figure.slots().end));
    let is_drawn = |(panel, subject): (usize, Subject)| {
        let solved = &study.panels[panel].solved;
        subject.symbols(solved).is_none_or(|symbols| solved.numerology().start(symbols.start) < end)
    };
    let mut rows = table::occasions(study).into_iter();
    let mut table = Vec::from_iter(rows.next());
    let mut left_out = 0;
    for (row, subject) in rows.zip(table::subjects(study)) {
        if is_drawn(subject) {
            table.push(row);
        } else {
            left_out += 1;
        }
    }
    if left_out > 0 {
        let mut last = vec!["…".to_owned(); table[0].len() - 1];
        last.push(format!("{}, in slots that the figure does not draw", count(left_out, "more row")));
        table.push(last);
    }
    table
}
