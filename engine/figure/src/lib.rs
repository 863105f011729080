//! How a result is shown: in words, in tables and as a figure.
//!
//! The rules give causes and findings as data. [`explain`] has every sentence about them, [`drawing`]
//! lays the figure out as plain geometry, and [`svg`] writes that as a file. [`export`] has other formats.
//!
//! The crates behind `pusch-grid` change together; that crate is the stable interface.

#![deny(missing_docs)]
#![forbid(unsafe_code)]

pub mod compare;
pub mod drawing;
pub mod explain;
pub mod export;
pub mod report;
pub mod search;
pub mod svg;
pub mod sweep;
pub mod table;
