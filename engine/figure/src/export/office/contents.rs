//! What a Word file and a PowerPoint file both hold.

use crate::drawing::Figure;
use crate::table::Table;
use pusch_grid_scenario::settings::Style;

pub struct Contents {
    pub title: String,
    pub description: String,
    /// The scenario as a labelled link.
    pub scenario: String,
    pub style: Style,
    /// Without its caption, which is text of the document's own.
    pub figure: Figure,
    pub caption: Option<String>,
    /// None if the author hides it.
    pub table: Option<Table>,
}
