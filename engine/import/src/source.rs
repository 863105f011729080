//! The files of an import, and places in them.

use pusch_grid_scenario::Error;
use std::fmt::{self, Display};

/// One of the files.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Source {
    /// Its place in the order; a later file is laid over an earlier one.
    pub index: usize,
    /// Empty if it is the only file.
    pub name: String,
    /// It is a diff that leaves lines out, so a key that it lacks may still be set.
    pub is_excerpt: bool,
}

impl Default for &Source {
    fn default() -> Self {
        static ONLY: Source = Source { index: 0, name: String::new(), is_excerpt: false };
        &ONLY
    }
}

/// Says which of several files an error is about.
pub fn in_file(error: Error, name: &str) -> Error {
    if name.is_empty() {
        return error;
    }
    Error::new(error.field(), format!("{} (in {name})", error.found()), error.allowed()).at_line(error.line())
}

/// A line of a file. It prints as `12`, or as `12 of base.yml`.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Line<'a> {
    pub source: &'a Source,
    /// From 1; 0 is no line.
    pub number: usize,
}

impl Line<'_> {
    pub fn is_known(self) -> bool {
        self.number > 0
    }

    /// Gives an error this place.
    pub fn locate(self, error: Error) -> Error {
        in_file(error, &self.source.name).at_line(Some(self.number))
    }
}

impl Display for Line<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.source.name.as_str() {
            "" => write!(f, "{}", self.number),
            name => write!(f, "{} of {name}", self.number),
        }
    }
}
