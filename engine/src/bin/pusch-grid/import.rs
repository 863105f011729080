//! `pusch-grid import`: a cell configuration in, a scenario out, and the reverse.

use pusch_grid::import::{self, Choice, Import, MAX_BYTES};
use std::fs::File;
use std::io::{self, Read, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Arguments {
    /// A decoded RRC message or a log with some, or an OpenAirInterface or srsRAN file; - is standard input
    file: PathBuf,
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

enum Failure {
    BadInput(String),
    WrongCall(String),
}

pub fn run(arguments: &Arguments) -> ExitCode {
    let written = output(arguments).and_then(|text| match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::BadInput(format!("standard output: {error}")))
        }
        _ => Ok(()),
    });
    let (code, message) = match written {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::BadInput(message)) => (1, message),
        Err(Failure::WrongCall(message)) => (2, message),
    };
    tell(&format!("error: {message}\n"));
    ExitCode::from(code)
}

/// With standard error closed there is nobody to tell.
fn tell(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

fn output(arguments: &Arguments) -> Result<String, Failure> {
    let path = &arguments.file;
    let name = if path == Path::new("-") { "standard input".into() } else { path.display().to_string() };
    let bad_input = |error: &dyn std::fmt::Display| Failure::BadInput(format!("{name}: {error}"));
    let bytes = read(path).map_err(|error| bad_input(&error))?;
    if arguments.to_asn1 {
        let text = pusch_grid::scenario::document_in(&bytes).and_then(|(document, _)| import::to_asn1(&document));
        return text.map_err(|error| bad_input(&error));
    }
    let import = import::read(&bytes, &mut |_| {}).map_err(|error| bad_input(&error))?;
    let choice = choose(&import, arguments)?;
    tell(&report(choice));
    Ok(choice.scenario.pretty())
}

/// Stops one byte past the limit, which is enough for the importer to refuse it.
fn read(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> = if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Lists the cells and rows on the way.
fn choose<'a>(import: &'a Import, arguments: &Arguments) -> Result<&'a Choice, Failure> {
    tell(&format!("Notation: {}\n", import.notation));
    let cell = pick(&import.cells, |cell| &cell.label, arguments.cell, "Cells", "--cell")?;
    pick(&cell.choices, |choice| &choice.label, arguments.row, "Rows and grants", "--row")
}

fn pick<'a, T>(
    items: &'a [T],
    label: fn(&T) -> &String,
    chosen: NonZeroUsize,
    heading: &str,
    option: &str,
) -> Result<&'a T, Failure> {
    let mut list = if items.len() > 1 { format!("{heading} (choose with {option} N):\n") } else { format!("{heading}:\n") };
    for (item, number) in items.iter().zip(1..) {
        list += &format!("{} {number:>2}  {}\n", if number == chosen.get() { '*' } else { ' ' }, label(item));
    }
    tell(&list);
    let refusal = || Failure::WrongCall(format!("{option}: found {chosen}; allowed: 1 to {}", items.len()));
    items.get(chosen.get() - 1).ok_or_else(refusal)
}

fn report(choice: &Choice) -> String {
    let width = choice.read.iter().map(|reading| reading.field.len() + reading.value.len()).max().unwrap_or(0).min(48);
    let line = |reading: &import::Reading| {
        let setting = format!("{} = {}", reading.field, reading.value);
        format!("{setting:<0$}  line {1}, {2}", width + 3, reading.line, reading.source)
    };
    let read: Vec<_> = choice.read.iter().map(line).collect();
    let sections =
        [("Read", &read), ("Assumed", &choice.assumed), ("Ignored", &choice.ignored), ("Conflicts", &choice.conflicts)];
    let filled = sections.into_iter().filter(|(_, lines)| !lines.is_empty());
    filled.map(|(heading, lines)| format!("{heading}:\n  {}\n", lines.join("\n  "))).collect()
}
