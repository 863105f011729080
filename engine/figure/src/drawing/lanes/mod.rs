//! The lanes. Each is a function from a strip's data and a place to a sketch: shapes and legend keys.

pub(super) mod actual;
mod band;
pub(super) mod blocks;
pub(super) mod coverage;
mod faces;
pub(super) mod frequency;
pub(super) mod headings;
pub(super) mod key;
pub(super) mod marks;
pub(super) mod names;
pub(super) mod nominal;
pub(super) mod place;
pub(super) mod shading;
pub(super) mod signals;
pub(super) mod sketch;
mod skipped;
pub(super) mod slots;
pub(super) mod small_print;
pub(super) mod subband;
pub(super) mod symbols;
pub(super) mod tints;
