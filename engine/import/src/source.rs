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
    /// In the order of their lines; none unless the file is a diff.
    pub excerpts: Vec<Excerpt>,
}

/// Lines of a diff that show only a part of a file, so that a key which they lack may still be set.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Excerpt {
    pub first_line: usize,
    pub last_line: usize,
}

impl Default for &Source {
    fn default() -> Self {
        static ONLY: Source = Source { index: 0, name: String::new(), excerpts: Vec::new() };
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

    pub fn is_in_excerpt(self) -> bool {
        let excerpts = &self.source.excerpts;
        let next = excerpts.get(excerpts.partition_point(|excerpt| excerpt.last_line < self.number));
        next.is_some_and(|excerpt| excerpt.first_line <= self.number)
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
