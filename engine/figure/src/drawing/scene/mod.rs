//! What a figure shows, as plain values. Nothing after this stage reads a result.

pub(super) mod block;
pub(super) mod cell;
pub(super) mod changes;
mod filters;
mod in_words;
pub(super) mod signal;
pub(super) mod strip;
pub(super) mod timeline;
pub(super) mod whole;
