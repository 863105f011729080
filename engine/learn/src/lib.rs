//! For students: stepping through a result, lessons, practice problems, the race and the receiver.
//!
//! The crates behind `pusch-grid` change together; that crate is the stable interface.

#![deny(missing_docs)]
#![forbid(unsafe_code)]

pub mod beside;
pub mod course;
pub mod feedback;
pub mod glossary;
pub mod marks;
pub mod practice;
pub mod race;
pub mod receiver;
pub mod steps;
pub mod thumbnail;
