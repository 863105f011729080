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
//! What these pages show is stable. Items hidden from them serve the project's own page and command
//! line, and may change in any release.

#![deny(missing_docs)]
#![forbid(unsafe_code)]

mod error;
pub mod report;

// The stages, in the order that data flows through them.
#[doc(hidden)]
pub mod text;

#[doc(hidden)]
pub mod scenario;

#[doc(hidden)]
pub mod check;

#[doc(hidden)]
pub mod symbols;

#[doc(hidden)]
pub mod occasions;

#[doc(hidden)]
pub mod study;

#[doc(hidden)]
pub mod explain;

#[doc(hidden)]
pub mod compare;

#[doc(hidden)]
pub mod table;

#[doc(hidden)]
pub mod figure;

// What the stages share, and what is built on them.
#[doc(hidden)]
pub mod edit;
#[doc(hidden)]
pub mod import;
#[doc(hidden)]
pub mod learn;
#[doc(hidden)]
pub mod limits;
#[doc(hidden)]
pub mod spec;

pub use error::Error;
#[doc(inline)]
pub use study::Scenario;

/// Works out a scenario's repetitions.
///
/// # Errors
/// If available slot counting finds no slot that the allocation fits.
pub fn solve(scenario: &Scenario) -> Result<report::Report, Error> {
    Ok(report::Report::of(&study::Study::new(scenario)?))
}

/// Draws a scenario as an SVG file, with the options in its `figure` object.
///
/// # Errors
/// As [`solve`].
pub fn render(scenario: &Scenario) -> Result<String, Error> {
    Ok(figure::svg::export(&study::Study::new(scenario)?))
}
