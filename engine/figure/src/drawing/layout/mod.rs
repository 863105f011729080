//! Where things go: the rows and their axes, the heights of the lanes, and what variants share.

pub(super) mod axis;
mod columns;
pub(super) mod fit;
pub(super) mod lens;
pub(super) mod options;
pub(super) mod periods;
mod rows;
pub(super) mod sheet;
pub(super) mod tracks;
