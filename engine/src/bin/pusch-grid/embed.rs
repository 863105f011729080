//! `pusch-grid embed`.

use crate::io::{self, Outcome};
use clap::Args;
use pusch_grid_figure::export::element;
use std::path::PathBuf;

#[derive(Args)]
pub struct Arguments {
    /// The scenario
    file: PathBuf,
    /// Adds the brushes, the main controls, undo and reset
    #[arg(long)]
    interactive: bool,
    /// The address of the full page, for the element to link to
    #[arg(long, value_name = "ADDRESS")]
    page: Option<String>,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let study = io::read_study(&arguments.file)?;
    io::write(None, &(element(&study, arguments.interactive, arguments.page.as_deref()) + "\n"))
}
