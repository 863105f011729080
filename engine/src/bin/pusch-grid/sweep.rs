//! `pusch-grid sweep`.

use crate::io::{self, Outcome};
use clap::{Args, ValueEnum};
use pusch_grid_figure::{sweep, table};
use std::path::PathBuf;

#[derive(Args)]
pub struct Arguments {
    /// The scenario
    file: PathBuf,
    /// `text` gives the worst and mean of each variant; `csv` gives every start position
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    #[default]
    Text,
    Csv,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let study = io::read_study(&arguments.file)?;
    let sweep = sweep::sweep(&study)?;
    for sentence in sweep::left_out(&study, &sweep) {
        eprintln!("{}", io::printable(&sentence));
    }
    let output = match arguments.format {
        Format::Text => io::printable(&table::aligned(&sweep::summary(&study, &sweep))),
        Format::Csv => table::csv(&sweep::records(&study, &sweep)),
    };
    io::write(None, &output)
}
