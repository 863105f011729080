//! Reads a cell configuration from a log or a gNB file, and writes a scenario's RRC fields back.
//!
//! `bytes → cleaned text → one tree (notation) → what is known of each cell (gather) → scenarios (draft)`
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
mod tree;
mod value;

pub use export::to_asn1;
pub use report::{Choice, Import, ImportedCell, Reading};
pub use tree::MAX_DEPTH;

use progress::Progress;
use pusch_grid_scenario::text::decode;
use pusch_grid_scenario::{Error, Result};

/// The largest file that is read.
pub const MAX_BYTES: usize = 64 * 1024 * 1024;
/// Cells offered from one file.
pub const MAX_CELLS: usize = 16;
/// Allocation rows and configured grants offered for one cell.
pub const MAX_CHOICES: usize = 80;

/// Starts an ASN.1 comment that carries a scenario field, written by `to_asn1` and read back.
const NOT_IN_RRC: &str = "-- not in RRC: ";

/// Finds the notation and every cell in a file, in time linear in its size. `progress` rises from 0 to 100.
///
/// # Errors
/// If the file passes a limit or holds no usable cell. The error says what it seems to be.
pub fn read(bytes: &[u8], progress: &mut dyn FnMut(u8)) -> Result<Import> {
    check_size(bytes.len())?;
    if let Some(error) = diagnose::by_signature(bytes) {
        return Err(error);
    }
    refuse_deep_start(bytes)?;
    let mut progress = Progress::new(progress);
    let text = decode(bytes);
    let cleaned = notation::clean(&text, &mut progress);
    let explain = |fault| diagnose::by_content(&text, fault);
    let tree = notation::parse(&cleaned, &mut progress).map_err(|error| explain(Some(error)))?;
    let gathered = gather::cells(&tree, &mut progress).map_err(explain)?;
    let import = draft::import(gathered, &cleaned, &mut progress).map_err(|error| explain(Some(error)))?;
    progress.finish_stage();
    Ok(import)
}

/// Reads the start of a large file first, so that one nested too deeply is refused before the rest is decoded.
fn refuse_deep_start(bytes: &[u8]) -> Result<()> {
    const START: usize = 128 * 1024;
    if bytes.len() < 8 * START {
        return Ok(());
    }
    let mut silent = |_| {};
    let mut progress = Progress::new(&mut silent);
    let text = decode(&bytes[..START]);
    let cleaned = notation::clean(&text, &mut progress);
    notation::parse(&cleaned, &mut progress)
        .map(drop)
        .map_err(|error| diagnose::by_content(&text, Some(error)))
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
