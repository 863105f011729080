//! Word and PowerPoint files (ECMA-376): the figure as one group of native shapes, its caption, and its table.
//!
//! The scenario is the alternative text of the group's background. There it goes along when the figure is pasted
//! into another document. LibreOffice drops that text as it saves, so a custom XML part has the scenario too.

mod columns;
mod docx;
mod outline;
mod package;
mod pptx;
mod shapes;
mod slides;

use super::{Picture, lay_out};
use crate::drawing::Figure;
use crate::svg;
use crate::table::Table;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::Style;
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

/// What both formats hold.
struct Contents {
    title: String,
    description: String,
    scenario: String,
    style: Style,
    /// Without its caption, which is text of the document's own.
    figure: Figure,
    caption: Option<String>,
    table: Table,
}

/// A picture as an Office file.
///
/// # Errors
/// Only those of solving the study, which is done again without its caption.
pub fn write(picture: &Picture, format: Format) -> Result<Vec<u8>> {
    let study = picture.study;
    let options = &study.base().settings().figure;
    let mut uncaptioned = study.document().clone();
    uncaptioned.remove(path!("figure.caption"));
    let contents = Contents {
        title: svg::title(study),
        description: picture.description(),
        scenario: picture.labelled_scenario(),
        style: options.style,
        figure: lay_out(&Study::from_document(uncaptioned)?, picture.sweep.as_ref()),
        caption: options.caption.clone(),
        table: picture.table(),
    };
    Ok(match format {
        Format::Docx => docx::write(&contents),
        Format::Pptx => pptx::write(&contents),
    })
}
