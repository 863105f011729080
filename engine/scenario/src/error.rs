//! The one error type: which field, what was found there and what is allowed.

use crate::Path;
use std::fmt::{self, Display};

/// Input that cannot be computed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    field: Path,
    found: String,
    allowed: String,
    line: Option<usize>,
}

/// A value, or why the input gives none.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// A fault in a field of the scenario.
    pub fn new(field: &Path, found: impl Display, allowed: impl Display) -> Self {
        Self { field: field.clone(), found: found.to_string(), allowed: allowed.to_string(), line: None }
    }

    /// A fault in something else: a whole `scenario`, `link` or `file`, or a field of an imported file.
    pub fn about(name: &str, found: impl Display, allowed: impl Display) -> Self {
        Self::new(&Path::unchecked(name), found, allowed)
    }

    /// The field at fault, or the name of whatever else is.
    pub fn field(&self) -> &Path {
        &self.field
    }

    /// What was found there.
    pub fn found(&self) -> &str {
        &self.found
    }

    /// What is allowed there.
    pub fn allowed(&self) -> &str {
        &self.allowed
    }

    /// The line of the text that holds the fault, counted from 1, if it is known.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// For a form, which has labels and no field paths. Whoever has the text before them gets its line and
    /// path.
    pub fn in_words(&self) -> String {
        match self.field.in_words().filter(|_| self.line.is_none()) {
            Some(place) => format!("{place}: found {}; allowed: {}.", self.found, self.allowed),
            None => self.to_string(),
        }
    }

    /// Sets the line.
    pub fn at_line(self, line: Option<usize>) -> Self {
        Self { line, ..self }
    }

    /// Adds the line at which `source`, the scenario's text, has the field.
    pub fn located_in(self, source: &str) -> Self {
        let line = self.line.or_else(|| crate::text::line_of(source, &self.field));
        self.at_line(line)
    }

    /// Adds the condition under which the fault shows, where the scenario itself does not have it.
    pub fn found_when(self, condition: &str) -> Self {
        Self { found: format!("{}, when {condition}", self.found), ..self }
    }

    /// Moves the error down a level: `slot` within `dedicated[0]`.
    pub fn within(self, parent: &Path) -> Self {
        Self { field: parent.join(&self.field), ..self }
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { field, found, allowed, line } = self;
        if let Some(line) = line {
            write!(f, "line {line}: ")?;
        }
        write!(f, "{field}: found {found}; allowed: {allowed}")
    }
}

impl std::error::Error for Error {}
