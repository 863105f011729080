//! One file as text: as it came, for saying what it is, and cleaned, for reading it.

use crate::diagnose::{self, ANYTHING};
use crate::gather::{Gathered, Known, Level};
use crate::notation::{self, Cleaned};
use crate::progress::Progress;
use crate::source::{Line, Source, in_file};
use crate::tree::Tree;
use pusch_grid_scenario::spell::join;
use pusch_grid_scenario::text::decode;
use pusch_grid_scenario::{Error, Result};
use std::borrow::Cow;

pub struct Text<'a> {
    pub source: Source,
    pub cleaned: String,
    original: Cow<'a, str>,
    is_diff: bool,
}

impl<'a> Text<'a> {
    pub fn new(bytes: &'a [u8], index: usize, name: String, progress: &mut Progress) -> Result<Self> {
        let original = decode(bytes);
        if let Some(error) = diagnose::misleading_form(&original) {
            return Err(in_file(error, &name));
        }
        let Cleaned { text, is_diff, excerpts } = notation::clean(&original, progress);
        Ok(Self { source: Source { index, name, excerpts }, cleaned: text, original, is_diff })
    }

    pub fn parse_into<'t>(&'t self, tree: &mut Tree<'t>, progress: &mut Progress) -> Result<()> {
        tree.source = &self.source;
        notation::parse(&self.cleaned, tree, progress)
            .map_err(|error| in_file(diagnose::by_content(&self.original, Some(error)), &self.source.name))
    }

    /// Adds what the report says of the file as a whole.
    pub fn add_remarks(&self, gathered: &mut Gathered) {
        let Gathered { cells, notes, used_files, .. } = gathered;
        let is_own_excerpt = |line: Line| line.source.index == self.source.index && line.is_in_excerpt();
        let name = if self.source.name.is_empty() { "the text" } else { &self.source.name };
        if !used_files.contains(&self.source.index) {
            let seems = diagnose::by_content(&self.original, None);
            notes.push(Level::Ignored, format!("all of {name}: found {}", seems.found()));
        } else if cells.iter().flat_map(Known::lines).any(is_own_excerpt) {
            let remark =
                "its new side is read, and what is assumed here may be set in lines that it does not show";
            notes.push(Level::Conflict, format!("{name} is a diff: {remark}"));
        } else if self.is_diff {
            notes.push(Level::Assumed, format!("{name} is a diff, and its new side is read"));
        }
        // OpenAirInterface's libconfig files have this directive.
        let mut lines = self.cleaned.lines().zip(1..);
        if let Some((_, number)) = lines.find(|(line, _)| line.trim_ascii_start().starts_with("@include")) {
            let line = Line { source: &self.source, number };
            notes.push(
                Level::Ignored,
                format!("@include (line {line}) is not followed; import that file too"),
            );
        }
    }
}

/// The refusal of files that gave no cell. `fault` is what was wrong with a message, if one was recognised.
pub fn why_no_cell(texts: &[Text], fault: Option<Error>) -> Error {
    match (texts, fault) {
        ([only], fault) => diagnose::by_content(&only.original, fault),
        (_, Some(fault)) => fault,
        ([], None) => Error::about("file", "none", ANYTHING),
        (several, None) => {
            let seems = several.iter().map(|text| {
                format!("{} (in {})", diagnose::by_content(&text.original, None).found(), text.source.name)
            });
            Error::about("files", join(seems, "and"), ANYTHING)
        }
    }
}
