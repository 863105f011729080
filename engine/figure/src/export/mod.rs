//! A picture as a file, in each format. All are made from the one geometry of [`crate::drawing`].
//!
//! The feature `office` adds Word and PowerPoint files and opens exported files again; `print` adds PNG and
//! PDF.

mod element;
#[cfg(feature = "office")]
pub mod office;
#[cfg(feature = "print")]
pub mod print;
#[cfg(feature = "office")]
mod reopen;
mod size;

pub use element::{element, inert_json};
#[cfg(feature = "office")]
pub use reopen::reopen;
pub use size::{centimetres, with_resolution, word_narrows};

use crate::drawing::{Chart, Figure, Options};
use crate::table::{self, Table};
use crate::{svg, sweep};
use pusch_grid_rules::study::Study;
use pusch_grid_rules::sweep::Sweep;
use pusch_grid_scenario::Result;
use pusch_grid_scenario::text::link;
use serde::{Deserialize, Serialize};

/// What comes before the scenario, in a file that carries it as a short link.
const SCENARIO_LABEL: &str = "PUSCH Grid scenario #";

/// What an exported picture shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Content {
    /// The slots and their repetitions.
    #[default]
    Repetitions,
    /// The sweep's chart.
    Sweep,
}

/// A picture of a study, laid out with the options in its `figure` object.
pub struct Picture<'a> {
    study: &'a Study,
    sweep: Option<Sweep>,
    /// Its geometry.
    pub figure: Figure,
}

impl<'a> Picture<'a> {
    /// # Errors
    /// If it is of the sweep, and the study cannot be swept.
    pub fn new(study: &'a Study, content: Content) -> Result<Self> {
        let sweep = match content {
            Content::Repetitions => None,
            Content::Sweep => Some(sweep::sweep(study)?),
        };
        let figure = lay_out(study, sweep.as_ref());
        Ok(Self { study, sweep, figure })
    }

    /// What it shows in words, then every departure from the release and every finding, whatever it hides.
    pub fn description(&self) -> String {
        match &self.sweep {
            None => svg::file_description(self.study),
            Some(_) => {
                let chart = "Symbols used and time to finish, against each start position.".to_owned();
                [chart].into_iter().chain(svg::departures(self.study)).collect::<Vec<_>>().join(" ")
            }
        }
    }

    /// The table that goes with it.
    pub fn table(&self) -> Table {
        match &self.sweep {
            None => table::occasions(self.study),
            Some(sweep) => sweep::summary(self.study, sweep),
        }
    }

    /// The tables that stand in for it: a comparison's summary as well, which the figure itself draws.
    pub fn tables(&self) -> Vec<Table> {
        if self.sweep.is_some() { vec![self.table()] } else { table::exported(self.study) }
    }

    /// Its numbers, for programs.
    pub fn records(&self) -> Table {
        match &self.sweep {
            None => table::records(self.study),
            Some(sweep) => sweep::records(self.study, sweep),
        }
    }

    /// As an SVG file.
    pub fn svg(&self) -> String {
        svg::write(self.study, &self.figure, &self.description())
    }

    /// Its scenario, in characters that no format has to escape.
    pub fn labelled_scenario(&self) -> String {
        format!("{SCENARIO_LABEL}{}", link::short(&self.study.document().versioned()))
    }
}

fn lay_out(study: &Study, sweep: Option<&Sweep>) -> Figure {
    let options = Options::of(&study.base().settings().figure);
    match sweep {
        None => Figure::new(study, &options),
        Some(sweep) => Chart::figure(study, sweep, options.width),
    }
}

/// Whether a file starts as a zip archive or a PDF does, so that only `reopen` can find a scenario in it.
pub fn is_packed(head: &[u8]) -> bool {
    head.starts_with(b"PK\x03\x04") || head.starts_with(b"%PDF-")
}
