//! Finds what the tree says of each cell, whether in RRC messages or in a gNB's file.

mod common;
mod facts;
mod merge;
mod oai;
mod passed_over;
mod settings;
mod srsran;
mod uplink;
mod walk;

pub use facts::{Fact, Facts, Key, Level, Notes, Origin, PATTERN_COUNTS, SCS_KHZ};
pub use merge::Known;
pub use settings::{Dci, Field, Settings};

use super::progress::Progress;
use super::tree::Tree;
use pusch_grid_scenario::Error;
use settings::Change;

/// What one message, fragment or block of a gNB file says of one cell.
#[derive(Default)]
struct Part<'a> {
    role: Role,
    line: usize,
    facts: Facts<'a>,
    /// Made before the other changes.
    releases: Vec<Change<'a>>,
    changes: Vec<Change<'a>>,
    notes: Notes,
    /// The first value that could not be read, which makes the whole part unusable.
    fault: Option<Error>,
    /// It starts a connection, so earlier dedicated settings are gone.
    is_setup: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Role {
    #[default]
    Fragment,
    Sib1,
    /// The SpCell of the master (0) or secondary (1) cell group.
    Special(usize),
    /// With its sCellIndex.
    Secondary(i32),
    GnbFile,
}

pub struct Gathered<'a> {
    pub notations: Vec<String>,
    /// At least one, the most complete first.
    pub cells: Vec<Known<'a>>,
    /// Remarks on the file as a whole.
    pub notes: Notes,
}

/// # Errors
/// If there is no usable cell: with the first fault, if a message was recognised at all.
pub fn cells<'a>(tree: &'a Tree<'a>, progress: &mut Progress) -> Result<Gathered<'a>, Option<Error>> {
    let last_line = tree.roots().last().and_then(|passage| passage.all().last()).map(|node| node.line());
    progress.stage(95, last_line.unwrap_or(0));
    let mut walker = walk::Walker::new(progress);
    tree.roots().for_each(|passage| walker.passage(passage));
    walker.finish()
}
