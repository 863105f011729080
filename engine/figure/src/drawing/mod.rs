//! The figure as plain geometry. The page, the element, the export and the command line all draw this.
//!
//! It is made in stages, each of which reads only those before it:
//!
//! 1. `scene`: what to show, made from a result.
//! 2. `layout`: the rows, their axes, and what variants share.
//! 3. `lanes`: for each lane, a function from its data and its place to shapes and legend keys.
//! 4. `assembly`: the lanes under each other, with the legend and the words round them.
//!
//! The outcome is a [`Figure`] of [`Shape`]s, which [`crate::svg`] and [`crate::export`] write.

mod assembly;
mod chart;
mod figure;
mod lanes;
mod layout;
pub(crate) mod metrics;
mod notes;
mod palette;
mod part;
mod scene;
mod shape;

pub use chart::Chart;
pub use figure::{End, Figure, Hit, LanePlace};
pub use layout::axis::Column;
pub use layout::options::{Lens, Options, Overview, Scale, Window};
pub use metrics::unmarked;
pub use notes::marked::MarkedNote;
pub use palette::Ink;
pub use part::{Hook, Layer, Part, Target};
pub use scene::block::{Block, Details, Fate, Start};
pub use scene::cell::{CellView, letter};
pub use scene::changes::changes_outside;
pub use scene::signal::{Deadline, Signal};
pub use scene::strip::Strip;
pub use scene::timeline::whole_grant;
pub use scene::whole::Scene;
pub use shape::{Anchor, Area, Attribute, Dash, FONT, Lines, Point, Px, Shape, TextSpan};
