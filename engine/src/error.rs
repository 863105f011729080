//! The one error type: which field, what was found there and what is allowed.

use std::fmt::{self, Display};

/// Input that cannot be computed.
///
/// # Example
/// ```
/// let error = pusch_grid::Scenario::parse(r#"{"pusch":{"S":14,"L":8}}"#).unwrap_err();
/// assert_eq!(error.field(), "pusch.S");
/// assert_eq!(error.to_string(), "pusch.S: found 14; allowed: a whole number from 0 to 13");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    field: String,
    found: String,
    allowed: String,
    line: Option<usize>,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    #[doc(hidden)]
    pub fn new(field: &str, found: impl Display, allowed: impl Display) -> Self {
        Self::from_parts(field, &found, &allowed)
    }

    // Not generic, so that the wasm holds one copy.
    fn from_parts(field: &str, found: &dyn Display, allowed: &dyn Display) -> Self {
        Self(Box::new(Details {
            field: field.to_owned(),
            found: found.to_string(),
            allowed: allowed.to_string(),
            line: None,
        }))
    }

    /// The path of the field at fault, such as `cell.tdd.dedicated[0].slot`.
    /// A fault of the whole input is named `scenario`, `link` or `file`.
    pub fn field(&self) -> &str {
        &self.0.field
    }

    /// The line of the text that holds the fault, counted from 1, if it is known.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }

    pub(crate) fn at_line(mut self, line: Option<usize>) -> Self {
        self.0.line = line;
        self
    }

    /// Adds the line at which `source`, the scenario's text, has the field.
    #[doc(hidden)]
    pub fn located_in(self, source: &str) -> Self {
        let line = self.line().or_else(|| crate::text::line_of(source, self.field()));
        self.at_line(line)
    }

    /// Adds the condition under which the fault shows, where the scenario itself does not have it.
    pub(crate) fn found_when(mut self, condition: &str) -> Self {
        self.0.found = [&self.0.found, ", when ", condition].concat();
        self
    }

    /// Moves the error down a level: `slot` within `dedicated[0]`.
    pub(crate) fn within(mut self, parent: &str) -> Self {
        let field = &self.0.field;
        let dot = if field.is_empty() || field.starts_with('[') { "" } else { "." };
        self.0.field = [parent, dot, field].concat();
        self
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details { field, found, allowed, line } = &*self.0;
        if let Some(line) = line {
            write!(f, "line {line}: ")?;
        }
        write!(f, "{field}: found {found}; allowed: {allowed}")
    }
}

impl std::error::Error for Error {}
