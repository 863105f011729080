//! What an author adds to a figure: rows of their own, and the boxes, arrows, braces and words in any lane.
//!
//! [`marked`] finds where each note lies in the result. [`Notes`] then hands them out as the lanes of a row
//! are stacked: a note lies in its lane where that is free, and else on a track under it, so nothing
//! collides. Arrows between lanes are drawn last, over the rest.

mod callout;
mod crossing;
pub(crate) mod marked;
mod waiting;

pub(crate) use waiting::{Notes, inside};
