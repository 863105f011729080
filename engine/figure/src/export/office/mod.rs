//! Word and PowerPoint files (ECMA-376): the figure as one group of native shapes, its caption, and its table.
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
use crate::svg;
use contents::Contents;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::{Mark, Size};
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
    let contents = Contents {
        title: svg::title(study),
        description: picture.description(),
        scenario: picture.labelled_scenario(),
        style: options.style,
        figure: lay_out(&Study::from_document(drawn)?, picture.sweep.as_ref()),
        caption: options.caption.clone(),
        table: options.appearance().shows(Mark::Table).then(|| picture.table()),
    };
    Ok(match format {
        Format::Docx => docx::write(&contents),
        Format::Pptx => pptx::write(&contents),
    })
}
