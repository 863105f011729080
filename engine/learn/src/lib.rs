//! For students and teachers: lessons, steps through a result, problems with a marker, and the receiver.
//!
//! The page's first screen uses only [`glossary`] and [`beside`], which depend on nothing else in this crate.
//! The crates behind `pusch-grid` change together; that crate is the stable interface.

#![deny(missing_docs)]
#![forbid(unsafe_code)]

pub mod answer;
pub mod beside;
pub mod course;
pub mod exercise;
pub mod feedback;
pub mod glossary;
pub mod marks;
pub mod practice;
pub mod race;
pub mod receiver;
pub mod steps;
pub mod stored;
pub mod thumbnail;
