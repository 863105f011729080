//! Files, standard input and standard output.

use pusch_grid_figure::export;
use pusch_grid_rules::study::{CheckedStudy, Study};
use pusch_grid_scenario::{limits, text};
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;

pub type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

/// Reads a file, or standard input for `-`. It stops one byte past `limit`, so that the reader can refuse it.
pub fn read(path: &Path, limit: usize) -> Outcome<Vec<u8>> {
    let mut bytes = Vec::new();
    let source: io::Result<Box<dyn Read>> = if path == Path::new("-") {
        Ok(Box::new(io::stdin()))
    } else {
        File::open(path).map(|file| Box::new(file) as _)
    };
    let read = source.and_then(|source| source.take(limit as u64 + 1).read_to_end(&mut bytes));
    read.map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    Ok(bytes)
}

pub fn read_scenario(path: &Path) -> Outcome<CheckedStudy> {
    let bytes = read(path, limits::FILE_BYTES)?;
    if export::is_packed(&bytes) {
        return Ok(CheckedStudy::new(export::reopen(&bytes)?)?);
    }
    let file = text::File::read(&bytes)?;
    file.warning.iter().for_each(|warning| eprintln!("pusch-grid: warning: {warning}"));
    Ok(CheckedStudy::of_file(file)?)
}

pub fn read_study(path: &Path) -> Outcome<Study> {
    Ok(Study::new(&read_scenario(path)?)?)
}

/// Writes to a file, or to standard output for none or `-`.
pub fn write(path: Option<&Path>, text: &str) -> Outcome {
    match path.filter(|&path| path != Path::new("-")) {
        Some(path) => write_bytes(path, text.as_bytes()),
        None => match io::stdout().write_all(text.as_bytes()) {
            // `| head` has all that it wants.
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
            written => Ok(written?),
        },
    }
}

pub fn write_bytes(path: &Path, bytes: &[u8]) -> Outcome {
    Ok(fs::write(path, bytes).map_err(|error| format!("cannot write {}: {error}", path.display()))?)
}

/// Keeps users' text from steering a terminal.
pub fn printable(text: &str) -> String {
    text.replace(|character: char| character.is_control() && character != '\n', "\u{fffd}")
}
