//! `pusch-grid import`: a cell configuration in, a scenario out, and the reverse.

use crate::io::{self, Outcome};
use clap::error::ErrorKind;
use pusch_grid_import::{self as import, Choice, File, Import, MAX_BYTES, Reading};
use std::io::Write;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Arguments {
    /// Decoded RRC messages, logs, or OpenAirInterface, srsRAN or OCUDU files, the later over the earlier;
    /// - is standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Which of the file's cells to take, counted from 1
    #[arg(long, value_name = "N", default_value = "1")]
    cell: NonZeroUsize,
    /// Which of the listed rows and grants to take, counted from 1
    #[arg(long, value_name = "N", default_value = "1")]
    row: NonZeroUsize,
    /// Read a scenario instead, and print its RRC fields as ASN.1 value notation
    #[arg(long, conflicts_with_all = ["cell", "row"])]
    to_asn1: bool,
}

pub fn run(arguments: &Arguments) -> Outcome {
    if arguments.to_asn1 {
        let [file] = &arguments.files[..] else {
            clap::Error::raw(ErrorKind::TooManyValues, "--to-asn1 takes one scenario\n").exit()
        };
        return io::write(None, &import::to_asn1(io::read_scenario(file)?.document())?);
    }
    let import = read(&arguments.files)?;
    tell(&format!("Notation: {}\n", import.notation));
    let cell = pick(&import.cells, |cell| &cell.label, arguments.cell, "Cells", "--cell");
    let choice = pick(&cell.choices, |choice| &choice.label, arguments.row, "Rows and grants", "--row");
    tell(&report(choice));
    io::write(None, &choice.scenario.pretty())
}

fn read(paths: &[PathBuf]) -> Outcome<Import> {
    let mut contents = Vec::new();
    let mut size = 0;
    for path in paths {
        let bytes = io::read(path, MAX_BYTES - size)?;
        size += bytes.len();
        import::check_size(size)?;
        contents.push((short_name(path, paths), bytes));
    }
    let files: Vec<_> = contents.iter().map(|(name, bytes)| File { name, bytes }).collect();
    Ok(import::read_files(&files, &mut |_| {})?)
}

/// A file's name without its folders, if that still tells it from the others.
fn short_name(path: &Path, all: &[PathBuf]) -> String {
    let is_unique = all.iter().filter(|other| other.file_name() == path.file_name()).count() == 1;
    match path.file_name() {
        Some(name) if is_unique => name.display().to_string(),
        _ => path.display().to_string(),
    }
}

fn tell(text: &str) {
    // With standard error closed there is nobody to tell.
    let _ = std::io::stderr().write_all(io::printable(text).as_bytes());
}

/// Lists the items and gives the chosen one. A number past the list ends the program as a wrong call.
fn pick<'a, T>(
    items: &'a [T],
    label: fn(&T) -> &String,
    chosen: NonZeroUsize,
    heading: &str,
    option: &str,
) -> &'a T {
    let hint = if items.len() > 1 { format!(" (choose with {option} N)") } else { String::new() };
    let mut list = format!("{heading}{hint}:\n");
    for (item, number) in items.iter().zip(1..) {
        list += &format!("{} {number:>2}  {}\n", if number == chosen.get() { '*' } else { ' ' }, label(item));
    }
    tell(&list);
    items.get(chosen.get() - 1).unwrap_or_else(|| {
        let message = format!("{option}: found {chosen}; allowed: 1 to {}\n", items.len());
        clap::Error::raw(ErrorKind::InvalidValue, message).exit()
    })
}

fn report(choice: &Choice) -> String {
    let width = choice
        .read
        .iter()
        .map(|reading| reading.field.len() + reading.value.len())
        .max()
        .unwrap_or(0)
        .min(48);
    let line = |reading: &Reading| {
        let setting = format!("{} = {}", reading.field, reading.value);
        format!("{setting:<0$}  line {1}, {2}", width + 3, reading.place(), reading.source)
    };
    let read: Vec<_> = choice.read.iter().map(line).collect();
    let sections = [
        ("Read", &read),
        ("Assumed", &choice.assumed),
        ("Ignored", &choice.ignored),
        ("Conflicts", &choice.conflicts),
    ];
    let filled = sections.into_iter().filter(|(_, lines)| !lines.is_empty());
    filled.map(|(heading, lines)| format!("{heading}:\n  {}\n", lines.join("\n  "))).collect()
}
