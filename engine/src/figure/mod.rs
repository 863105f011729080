//! The figure as plain geometry. The page, the element, the export and the command line all draw this.

mod actual_lane;
mod axis;
mod canvas;
pub mod chart;
mod frequency_lane;
mod layout;
mod legend;
mod metrics;
mod nominal_lane;
mod palette;
mod prose;
mod row;
mod shape;
mod signal_lane;
pub mod svg;
mod symbol_lane;

pub use axis::{Column, Window};
pub use metrics::text_width;
pub use palette::Ink;
pub use shape::{Anchor, Area, Attribute, FONT, Shape};

use crate::explain::Subject;
use crate::occasions::Rv;
use crate::scenario::{FigureOptions, Lane, OptionalNumber, Style};
use crate::spec::time::Numerology;
use crate::study::Study;
use std::ops::Range;
use std::rc::Rc;

/// How a figure is to be laid out.
#[derive(Clone, Debug, PartialEq)]
pub struct Options {
    pub width: i32,
    /// Empty for every lane that has something to show.
    pub lanes: Vec<Lane>,
    pub window: Window,
    /// For a page: symbols wide enough to paint on, and painted ones marked.
    pub is_large: bool,
    pub has_grip: bool,
}

impl Options {
    /// The options that a scenario asks for.
    pub fn of(figure: &FigureOptions) -> Self {
        Self {
            width: figure.width.or_default(figure.size.unwrap_or_default().width()),
            lanes: figure.lanes.clone(),
            window: Window::Slots(figure.first_slot.number(), figure.last_slot.number()),
            is_large: false,
            has_grip: false,
        }
    }

    fn shows(&self, lane: Lane) -> bool {
        self.lanes.is_empty() || self.lanes.contains(&lane)
    }
}

/// A subject in one panel of a study.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Target {
    pub panel: usize,
    pub subject: Subject,
}

/// The `data-` attributes that scripts and tests find a part by.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Hook {
    #[default]
    None,
    /// A page's outline round what is pointed at, or round one of its relatives.
    Light {
        is_target: bool,
    },
    Cell {
        slot: i32,
        index: i32,
    },
    Nominal(i32),
    /// The edge that changes L.
    Grip,
    Occasion {
        slot: i32,
        start: i32,
        length: i32,
        rv: Rv,
        status: &'static str,
    },
    Fold(i32, i32),
}

/// Shapes that stand for one thing.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Part {
    /// Its panel, in a comparison.
    pub variant: Option<usize>,
    pub target: Option<Target>,
    pub hook: Hook,
    pub area: Area,
    pub shapes: Vec<Shape>,
}

/// Parts that change together; a page redraws only the layers that differ.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Layer {
    pub parts: Vec<Part>,
}

/// Where one lane of one panel lies in a row.
#[derive(Clone, Debug, PartialEq)]
struct Band {
    panel: usize,
    lane: Lane,
    y: Range<i32>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub width: i32,
    pub height: i32,
    pub layers: Vec<Rc<Layer>>,
    /// The slots drawn, for a page to hold still during a drag.
    pub columns: Vec<Column>,
    rows: Vec<(axis::RowAxis, Range<i32>, Vec<Band>)>,
}

/// What lies at a point of the figure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spot {
    pub row: usize,
    /// The panel and lane, if the point is on one.
    pub lane: Option<(usize, Lane)>,
    /// The nearest symbol, in the numerology that was asked for.
    pub symbol: i32,
    /// How far the point is to the right of that symbol's middle.
    pub off_centre: i32,
    pub target: Option<Target>,
    pub hook: Hook,
}

impl Figure {
    pub fn new(study: &Study, options: &Options) -> Self {
        layout::figure(study, options)
    }

    pub fn parts(&self) -> impl DoubleEndedIterator<Item = &Part> {
        self.layers.iter().flat_map(|layer| &layer.parts)
    }

    /// The first and last slot of the axis.
    pub fn slots(&self) -> Range<i32> {
        let ends = self.columns.first().zip(self.columns.last());
        ends.map_or(0..1, |(first, last)| first.slots().start..last.slots().end)
    }

    pub fn spot(&self, x: i32, y: i32, numerology: Numerology) -> Option<Spot> {
        let row =
            self.rows.iter().position(|(_, span, _)| y < span.end).unwrap_or(self.rows.len().checked_sub(1)?);
        let (axis, _, bands) = &self.rows[row];
        let part = self
            .parts()
            .rfind(|part| part.area.contains(x, y) && (part.target.is_some() || part.hook != Hook::None));
        let symbol = axis.symbol_at(x, numerology);
        Some(Spot {
            row,
            lane: bands.iter().find(|band| band.y.contains(&y)).map(|band| (band.panel, band.lane)),
            symbol,
            off_centre: axis
                .place(&(symbol..symbol + 1), numerology)
                .map_or(0, |cell| x - (cell.start + cell.end) / 2),
            target: part.and_then(|part| part.target),
            hook: part.map_or(Hook::None, |part| part.hook),
        })
    }

    /// The outlines of a target (true) and of its relatives (false); neighbouring symbols share one.
    pub fn highlights(&self, study: &Study, target: Target) -> Vec<(Area, bool)> {
        let Some(panel) = study.panels.get(target.panel) else { return Vec::new() };
        let mut areas: Vec<(Area, bool)> = Vec::new();
        for part in self.parts().filter(|part| part.hook != Hook::Grip) {
            let Some(other) = part.target.filter(|other| other.panel == target.panel) else { continue };
            if other != target && !target.subject.is_related(other.subject, &panel.solved) {
                continue;
            }
            match areas.last_mut() {
                Some((last, false))
                    if other != target && (last.y, last.right()) == (part.area.y, part.area.x) =>
                {
                    last.width += part.area.width
                }
                _ => areas.push((part.area, other == target)),
            }
        }
        areas
    }
}

impl Part {
    /// The attributes of its group.
    pub fn attributes(&self) -> Vec<Attribute> {
        let mut attributes = match self.hook {
            Hook::None => return Vec::new(),
            Hook::Light { is_target } => {
                vec![("data-light", if is_target { "target" } else { "relative" }.into())]
            }
            Hook::Cell { slot, index } => vec![("data-cell", format!("{slot}:{index}").into())],
            Hook::Nominal(number) => vec![("data-nominal", number.to_string().into())],
            Hook::Grip => vec![("data-grip", "".into())],
            Hook::Fold(first, last) => vec![("data-fold", format!("{first}:{last}").into())],
            Hook::Occasion { slot, start, length, rv, status } => vec![
                ("data-occasion", format!("{slot}:{start}:{length}").into()),
                ("data-rv", crate::explain::words::rv(rv).into()),
                ("data-status", status.into()),
            ],
        };
        attributes.extend(self.variant.map(|panel| ("data-variant", panel.to_string().into())));
        attributes
    }
}

/// The style that a scenario asks for.
pub fn style_of(study: &Study) -> Style {
    study.base().settings().figure.style.unwrap_or_default()
}

/// The letter that a symbol is drawn with.
pub fn letter(solved: &crate::occasions::Solved, symbol: i32) -> String {
    symbol_lane::Look::of(solved, symbol).label().into_owned()
}
