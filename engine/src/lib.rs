//! Works out and draws 5G NR uplink repetition (3GPP TS 38.214 6.1.2).
//!
//! A [`Scenario`] is one JSON document. [`solve`] gives its repetitions, and [`render`] its figure.
//!
//! # Example
//! ```
//! let scenario = pusch_grid::Scenario::parse(r#"{"pusch": {"S": 10, "L": 8, "K": 2}}"#)?;
//! let report = pusch_grid::solve(&scenario)?;
//! let split: Vec<_> = report.occasions.iter().map(|o| (o.slot, o.start, o.length, o.rv)).collect();
//! assert_eq!(split, [(0, 10, 4, Some(0)), (1, 0, 4, Some(2)), (1, 4, 8, Some(3))]);
//! assert!(pusch_grid::render(&scenario)?.starts_with("<svg"));
//! # Ok::<(), pusch_grid::Error>(())
//! ```
//!
//! This crate is the stable interface. The `pusch-grid-…` crates behind it may change in any release.

#![deny(missing_docs)]
#![forbid(unsafe_code)]

use pusch_grid_rules::study::{CheckedStudy, Study};
use pusch_grid_scenario::Document;
use pusch_grid_scenario::text::File;
use std::fmt::{self, Display};

/// The result as programs get it. Field names here are part of the public contract.
pub mod report {
    pub use pusch_grid_figure::report::{
        ActualWindow, Finding, Nominal, Occasion, Report, Skipped, Slot, Totals, Variant, Window,
    };
}

/// A scenario that has passed every check on its fields.
#[derive(Clone, Debug)]
pub struct Scenario(CheckedStudy);

impl Scenario {
    /// Reads scenario text. Comments, trailing commas, quoted numbers and curly quotes are accepted.
    ///
    /// # Errors
    /// Names the first field that is unknown, out of range or at odds with another.
    ///
    /// # Example
    /// ```
    /// let scenario = pusch_grid::Scenario::parse(r#"{"pusch": {"S": 10, "L": 8, "K": 2}}"#)?;
    /// assert!(scenario.to_json().contains(r#""K": 2"#));
    /// # Ok::<(), pusch_grid::Error>(())
    /// ```
    pub fn parse(text: &str) -> Result<Self, Error> {
        Document::parse(text).and_then(CheckedStudy::new).map(Self).map_err(Error::new)
    }

    /// Reads a file: scenario text in UTF-8, UTF-16 or Windows-1252, an exported SVG, or a link.
    ///
    /// # Errors
    /// As [`Scenario::parse`], and with the line of the fault where there is one.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        File::read(bytes).and_then(CheckedStudy::of_file).map(Self).map_err(Error::new)
    }

    /// The scenario as strict, indented JSON, with its format version.
    pub fn to_json(&self) -> String {
        self.0.document().versioned().pretty()
    }

    fn study(&self) -> Result<Study, Error> {
        Study::new(&self.0).map_err(Error::new)
    }
}

/// Works out a scenario's repetitions.
///
/// # Errors
/// If available slot counting finds no slot that the allocation fits.
pub fn solve(scenario: &Scenario) -> Result<report::Report, Error> {
    Ok(pusch_grid_figure::report::of(&scenario.study()?))
}

/// Draws a scenario as an SVG file, with the options in its `figure` object.
///
/// # Errors
/// As [`solve`].
pub fn render(scenario: &Scenario) -> Result<String, Error> {
    Ok(pusch_grid_figure::svg::export(&scenario.study()?))
}

/// Input that cannot be computed.
///
/// # Example
/// ```
/// let error = pusch_grid::Scenario::parse(r#"{"pusch":{"S":14,"L":8}}"#).unwrap_err();
/// assert_eq!(error.field(), "pusch.S");
/// assert_eq!(error.to_string(), "pusch.S: found 14; allowed: a whole number from 0 to 13");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<pusch_grid_scenario::Error>);

impl Error {
    fn new(error: pusch_grid_scenario::Error) -> Self {
        Self(Box::new(error))
    }

    /// The path of the field at fault, such as `cell.tdd.dedicated[0].slot`.
    /// A fault of the whole input is named `scenario`, `link` or `file`.
    pub fn field(&self) -> &str {
        self.0.field().as_str()
    }

    /// The line of the text that holds the fault, counted from 1, if it is known.
    pub fn line(&self) -> Option<usize> {
        self.0.line()
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for Error {}
