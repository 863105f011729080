//! For students: stepping through a result, the goals of lessons, practice problems, and the receiver.
//!
//! The crates behind `pusch-grid` change together; that crate is the stable interface.

#![deny(missing_docs)]
#![forbid(unsafe_code)]

pub mod course;
pub mod feedback;
pub mod glossary;
pub mod practice;
pub mod receiver;
pub mod steps;
