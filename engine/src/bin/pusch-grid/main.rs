//! The `pusch-grid` command line.

mod embed;
mod images;
mod import;
mod io;
mod markdown;
mod picture;
mod render;
mod schema;
mod solve;
mod sweep;

use clap::{Parser, Subcommand};
use std::process::ExitCode;

/// Works out and draws 5G NR uplink repetition (3GPP TS 38.214 6.1.2).
///
/// A FILE is a scenario in JSON, a link, or an exported SVG, PDF, Word or PowerPoint file; `-` is standard
/// input. Exits with 0 for a result, 1 for bad input and 2 for a wrong call.
#[derive(Parser)]
#[command(name = "pusch-grid", version)]
struct Call {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Prints a scenario's repetitions
    Solve(solve::Arguments),
    /// Draws a scenario as SVG, PNG, PDF, or a file that Word or PowerPoint can edit
    Render(render::Arguments),
    /// Reads a cell from RRC messages or a gNB file, and prints it as a scenario
    Import(import::Arguments),
    /// Tries every start position in the TDD period
    Sweep(sweep::Arguments),
    /// Prints a `<pusch-grid>` element with its figure drawn inside it, for a web page
    Embed(embed::Arguments),
    /// Turns fenced `pusch-grid` blocks in Markdown into figures
    Markdown(markdown::Arguments),
    /// Does the same as an mdBook preprocessor
    Mdbook(markdown::BookArguments),
    /// Prints the JSON Schema of a scenario
    Schema(schema::Arguments),
}

fn main() -> ExitCode {
    let outcome = match Call::parse().command {
        Command::Solve(arguments) => solve::run(&arguments),
        Command::Render(arguments) => render::run(&arguments),
        Command::Import(arguments) => import::run(&arguments),
        Command::Sweep(arguments) => sweep::run(&arguments),
        Command::Embed(arguments) => embed::run(&arguments),
        Command::Markdown(arguments) => markdown::run(&arguments),
        Command::Mdbook(arguments) => markdown::preprocess(&arguments),
        Command::Schema(arguments) => schema::run(&arguments),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            eprintln!("pusch-grid: {}", io::printable(&failure.to_string()));
            ExitCode::FAILURE
        }
    }
}
