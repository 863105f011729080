//! The figure as plain geometry. The page, the element, the export and the command line all draw this.

mod actual_lane;
mod axis;
mod canvas;
mod chart;
mod figure;
mod frequency_lane;
mod key;
mod layout;
mod legend;
mod look;
mod marks;
pub(crate) mod metrics;
mod nominal_lane;
mod options;
mod palette;
mod part;
mod prose;
mod row;
mod shape;
mod signal_lane;
mod symbol_lane;

pub use axis::{Column, Window};
pub use chart::Chart;
pub use figure::{Figure, Hit};
pub use look::letter;
pub use options::{Options, Veil};
pub use palette::Ink;
pub use part::{Hook, Layer, Part, Target};
pub use shape::{Anchor, Area, Attribute, FONT, Px, Shape};
