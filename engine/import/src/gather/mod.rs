//! Finds what the tree says of each cell, whether in RRC messages or in a gNB's file.

mod common;
mod facts;
mod gaps;
mod gnb_files;
mod layers;
mod merge;
mod oai;
mod passed_over;
mod settings;
mod srsran;
mod unknown_keys;
mod uplink;
mod walk;

pub use facts::{Fact, Facts, Key, Level, Notes, Origin, PATTERN_COUNTS, SBFD_ENDS, SCS_KHZ};
pub use merge::Known;
pub use settings::{Dci, Field, REDCAP_BWP, Settings};

use super::progress::Progress;
use super::source::Line;
use super::tree::Tree;
use pusch_grid_scenario::Error;
use settings::Change;

/// What one message, fragment or block of a gNB file says of one cell.
#[derive(Default)]
struct Part<'a> {
    role: Role,
    line: Line<'a>,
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
    /// The indices of the files in which something was recognised.
    pub used_files: Vec<usize>,
}

/// # Errors
/// If there is no usable cell: with the first fault, if a message was recognised at all.
pub fn cells<'a>(tree: &'a Tree<'a>, progress: &mut Progress) -> Result<Gathered<'a>, Option<Error>> {
    let last_line =
        tree.roots().filter_map(|passage| passage.all().last()).map(|node| node.line().number).max();
    progress.stage(95, last_line.unwrap_or(0));
    let mut walker = walk::Walker::new(progress);
    tree.roots().for_each(|passage| walker.passage(passage));
    walker.finish()
}
