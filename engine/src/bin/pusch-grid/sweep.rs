//! `pusch-grid sweep`.

use crate::io::{self, Outcome};
use crate::picture;
use clap::{Args, ValueEnum};
use pusch_grid_figure::export::{Content, Picture};
use pusch_grid_figure::{sweep, table};
use pusch_grid_rules::study::Study;
use std::path::PathBuf;

#[derive(Args)]
pub struct Arguments {
    /// The scenario
    file: PathBuf,
    /// `text` gives the worst and mean of each variant; `csv` gives every start position
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Draws the chart instead: a name that ends in .svg, .png, .pdf, .docx or .pptx, or `-` for SVG on
    /// standard output
    #[arg(short, long, value_name = "OUT", conflicts_with = "format", value_parser = chart_name)]
    output: Option<PathBuf>,
    #[command(flatten, next_help_heading = "Options of the chart")]
    picture: picture::Options,
}

/// Refuses `points.csv`, which would else be written as SVG.
fn chart_name(name: &str) -> Result<PathBuf, &'static str> {
    let path = PathBuf::from(name);
    if name == "-" || ["svg", "png", "pdf", "docx", "pptx"].contains(&&*picture::extension(&path)) {
        Ok(path)
    } else {
        Err("expected a name that ends in .svg, .png, .pdf, .docx or .pptx; --format csv prints the points")
    }
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    #[default]
    Text,
    Csv,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let study = Study::from_document(arguments.picture.read(&arguments.file)?)?;
    if let Some(output) = &arguments.output {
        return arguments.picture.write(&Picture::new(&study, Content::Sweep)?, Some(output));
    }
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
