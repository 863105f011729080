//! What an import gives: scenarios, each with an account of where its values came from.

use pusch_grid_scenario::Document;
use serde::{Deserialize, Serialize};

/// All that a file gives.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Import {
    /// What the file is written in.
    pub notation: String,
    /// The cells of the file; there is at least one.
    pub cells: Vec<ImportedCell>,
}

/// One cell of a file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ImportedCell {
    /// A name that tells this cell from the others.
    pub label: String,
    /// The cell's rows and grants, the most telling first; there is at least one.
    pub choices: Vec<Choice>,
}

/// A cell with one of its allocation rows or configured grants.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Choice {
    /// A name that tells this choice from the others.
    pub label: String,
    /// The scenario, which is known to solve.
    pub scenario: Document,
    /// The fields that the file gave.
    pub read: Vec<Reading>,
    /// What the file does not say, and what stands in for it.
    pub assumed: Vec<String>,
    /// What is wrong in the file, or at odds with another part of it.
    pub conflicts: Vec<String>,
    /// What the file says and the scenario does not hold.
    pub ignored: Vec<String>,
}

/// A scenario field that the file gave.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// Its path in the scenario.
    pub field: String,
    /// Its value there.
    pub value: String,
    /// Its name in the file.
    pub source: String,
    /// Its line in the file.
    pub line: usize,
    /// That file's name, if there are several.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub file: String,
}

impl Reading {
    /// `12`, or `12 of base.yml`.
    pub fn place(&self) -> String {
        if self.file.is_empty() { self.line.to_string() } else { format!("{} of {}", self.line, self.file) }
    }
}
