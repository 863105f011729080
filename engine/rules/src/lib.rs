//! The specification: from a scenario to its occasions, as data. No sentence and no pixel is made here.
//!
//! Data flows one way, and each stage knows only those before it:
//!
//! 1. [`check`] tests that the fields fit together, with the tables and formulas in [`spec`].
//! 2. [`symbols`] works out what each symbol is.
//! 3. [`occasions`] lays out the repetitions, and [`study`] does that for each variant.
//! 4. [`findings`] lists what a UE would not expect, and [`difference`] how two results differ.
//! 5. [`sweep`] tries every start position, and [`search`] looks for the cases that tell two variants apart.
//!
//! [`edit`] has the changes to a document that need to know the rules.
//!
//! The crates behind `pusch-grid` change together; that crate is the stable interface.

#![deny(missing_docs)]
#![forbid(unsafe_code)]

pub mod check;
pub mod clause;
pub mod difference;
pub mod edit;
pub mod findings;
pub mod occasions;
pub mod search;
pub mod spec;
pub mod study;
pub mod sweep;
pub mod symbols;
