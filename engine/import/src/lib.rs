//! Reads a cell configuration from a log or a gNB file, and writes a scenario's RRC fields back.
//!
//! `notation` reads the text into one tree, `gather` finds in it what is known of each cell, and `draft`
//! turns that into scenarios.
//!
//! The crates behind `pusch-grid` change together; that crate is the stable interface.

#![deny(missing_docs)]
#![forbid(unsafe_code)]

mod bands;
mod diagnose;
mod draft;
mod export;
mod gather;
mod notation;
mod progress;
mod report;
mod riv;
mod source;
mod text;
mod tree;
mod value;

pub use export::to_asn1;
pub use report::{Choice, Import, ImportedCell, Reading};
pub use tree::MAX_DEPTH;

use progress::Progress;
use pusch_grid_scenario::spell::clipped;
use pusch_grid_scenario::{Error, Result};
use source::in_file;
use text::Text;
use tree::Tree;

/// The most that is read, of one file or of several together.
pub const MAX_BYTES: usize = 64 * 1024 * 1024;
/// Cells offered from one file.
pub const MAX_CELLS: usize = 16;
/// Allocation rows and configured grants offered for one cell.
pub const MAX_CHOICES: usize = 80;

/// Starts an ASN.1 comment that carries a scenario field, written by `to_asn1` and read back.
const NOT_IN_RRC: &str = "-- not in RRC: ";

/// The values of ssb-TimeOffset, by which a non-cell-defining SSB follows the cell-defining one.
const NCD_SSB_OFFSETS_MS: &[i32] = &[5, 10, 15, 20, 40, 80];

/// A file to import.
#[derive(Clone, Copy, Debug)]
pub struct File<'a> {
    /// What the report calls it, if there are several.
    pub name: &'a str,
    /// Its content.
    pub bytes: &'a [u8],
}

/// Finds the notation and every cell in a file, in time linear in its size. `progress` rises from 0 to 100.
///
/// # Errors
/// If the file passes a limit or holds no usable cell. The error says what it seems to be.
pub fn read(bytes: &[u8], progress: &mut dyn FnMut(u8)) -> Result<Import> {
    read_files(&[File { name: "", bytes }], progress)
}

/// Reads several files as one, each laid over those before it.
///
/// # Errors
/// As [`read`]; the limits hold for all the files together.
pub fn read_files(files: &[File], progress: &mut dyn FnMut(u8)) -> Result<Import> {
    check_size(files.iter().map(|file| file.bytes.len()).sum())?;
    let name_of = |file: &File| if files.len() > 1 { clipped(file.name) } else { String::new() };
    for file in files {
        let checked = diagnose::by_signature(file.bytes).map_or_else(|| refuse_deep_start(file.bytes), Err);
        checked.map_err(|error| in_file(error, &name_of(file)))?;
    }
    // The largest file takes nearly all the time, so it alone moves the progress.
    let largest = (0..files.len()).max_by_key(|&index| files[index].bytes.len());
    let mut progress = Progress::new(progress);
    let mut texts = Vec::new();
    for (index, file) in files.iter().enumerate() {
        progress.is_paused = Some(index) != largest;
        texts.push(Text::new(file.bytes, index, name_of(file), &mut progress)?);
    }
    let mut tree = Tree::default();
    for text in &texts {
        progress.is_paused = Some(text.source.index) != largest;
        text.parse_into(&mut tree, &mut progress)?;
    }
    progress.is_paused = false;
    let explain = |fault| text::why_no_cell(&texts, fault);
    let mut gathered = gather::cells(&tree, &mut progress).map_err(explain)?;
    for text in &texts {
        text.add_remarks(&mut gathered);
    }
    let import = draft::import(gathered, &texts, &mut progress).map_err(explain)?;
    progress.finish_stage();
    Ok(import)
}

/// Reads the start of a large file first, so that deep nesting is refused before the rest is decoded.
fn refuse_deep_start(bytes: &[u8]) -> Result<()> {
    const START: usize = 128 * 1024;
    if bytes.len() < 8 * START {
        return Ok(());
    }
    let mut silent = |_| {};
    let mut progress = Progress::new(&mut silent);
    let text = Text::new(&bytes[..START], 0, String::new(), &mut progress)?;
    text.parse_into(&mut Tree::default(), &mut progress)
}

/// Lets a caller refuse a file before reading it.
///
/// # Errors
/// If it is longer than [`MAX_BYTES`].
pub fn check_size(bytes: usize) -> Result<()> {
    if bytes > MAX_BYTES {
        return Err(Error::about(
            "file",
            "more than 64 MB",
            "64 MB at most; cut the log to the RRC messages",
        ));
    }
    Ok(())
}
