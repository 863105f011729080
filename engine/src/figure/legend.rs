//! A legend of just what appears in the figure.

use super::actual_lane::{self, difference_mark, dmrs_mark, start_mark};
use super::canvas::Canvas;
use super::metrics::{shorten, text_width};
use super::symbol_lane::Look;
use super::{Anchor, Area, Ink, Shape, nominal_lane, signal_lane};
use crate::explain::words;
use crate::occasions::Omission;
use crate::spec::tdd::Direction;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Key {
    Symbol(Look),
    /// A signal's code and name.
    Signal(&'static str, &'static str),
    Skipped,
    /// An occasion too narrow for more than its RV's digit.
    BareRv,
    Omitted,
    Unused,
    MayStart,
    Dmrs,
    TooShort,
    Differs,
    /// Listed under the legend, not in it.
    Note(usize),
}

#[derive(Default)]
pub(super) struct Legend(Vec<Key>);

impl Legend {
    pub fn add(&mut self, key: Key) {
        if !self.has(key) {
            self.0.push(key);
        }
    }

    pub fn has(&self, key: Key) -> bool {
        self.0.contains(&key)
    }
}

impl Key {
    /// Directions come first, then other symbols, then the rest as they appear.
    fn rank(self) -> usize {
        match self {
            Self::Symbol(Look::Plain(direction)) => direction as usize,
            Self::Symbol(_) => 3,
            _ => 4,
        }
    }

    fn label(self, reference: &str) -> Option<String> {
        Some(match self {
            Self::Symbol(Look::Plain(Direction::Downlink)) => "downlink".to_owned(),
            Self::Symbol(Look::Plain(Direction::Uplink)) => "uplink".to_owned(),
            Self::Symbol(Look::Plain(Direction::Flexible)) => "flexible".to_owned(),
            Self::Symbol(Look::Closed(cause)) => words::cause(cause).label.to_owned(),
            Self::Symbol(Look::Harmless(cause, _)) => format!("{} (no effect)", words::cause(cause).label),
            Self::Symbol(Look::Reception) => "configured reception".to_owned(),
            Self::Signal(_, name) => name.to_owned(),
            Self::Skipped => "skipped, not counted".to_owned(),
            Self::BareRv => "redundancy version".to_owned(),
            Self::Omitted => "omitted".to_owned(),
            Self::Unused => "unused".to_owned(),
            Self::MayStart => "a block may start".to_owned(),
            Self::Dmrs => "DM-RS".to_owned(),
            Self::TooShort => "cannot be decoded alone".to_owned(),
            Self::Differs => format!("differs from {reference}"),
            Self::Note(_) => return None,
        })
    }

    fn width(self) -> i32 {
        if let Self::Signal(code, _) = self { text_width(code, 11, false).max(12) + 6 } else { 18 }
    }

    fn sample(self, area: Area) -> Vec<Shape> {
        let with_label = |body: Shape, label: &str, ink: Ink| {
            [body].into_iter().chain(Shape::fitted(area, &[label], 11, false, ink)).collect()
        };
        match self {
            Self::Symbol(look) => look.shapes(area),
            Self::Signal(code, _) => with_label(signal_lane::body(area), code, Ink::Text),
            Self::Skipped => nominal_lane::arrow(area),
            Self::BareRv => with_label(actual_lane::body(area, None, Some(0)), "0", Ink::OnRv),
            Self::Omitted => vec![actual_lane::body(area, Some(Omission::SingleSymbol), None)],
            Self::Unused => vec![actual_lane::body(area, Some(Omission::NoData), None)],
            Self::MayStart => vec![start_mark(area.x + 4, area.bottom() - 4)],
            Self::Dmrs => vec![actual_lane::body(area, None, None), dmrs_mark(area, Ink::OnRv)],
            Self::TooShort => Shape::fitted(area, &["!"], 12, true, Ink::Alert).into_iter().collect(),
            Self::Differs => vec![difference_mark(Area { y: area.y + 6, height: 4, ..area })],
            Self::Note(_) => Vec::new(),
        }
    }
}

/// `reference` is the label of the variant that differences are marked against.
pub(super) fn draw(canvas: &mut Canvas, reference: &str) {
    let keys = (0..=4).flat_map(|rank| canvas.legend.0.iter().filter(move |key| key.rank() == rank));
    let (mut shapes, mut listed, mut x) = (Vec::new(), Vec::new(), canvas.x.start);
    for (key, label) in keys.filter_map(|key| Some((key, key.label(reference)?))) {
        if listed.contains(&label) {
            continue;
        }
        let text = shorten(&label, 11, false, canvas.x.len() as i32 - key.width() - 5);
        let width = key.width() + 5 + text_width(&text, 11, false);
        if x + width > canvas.x.end {
            (x, canvas.y) = (canvas.x.start, canvas.y + 21);
        }
        shapes.extend(key.sample(Area { x, y: canvas.y, width: key.width(), height: 16 }));
        shapes.push(Shape::text((x + key.width() + 5, canvas.y + 12), text, 11, Anchor::Start, Ink::Muted));
        x += width + 14;
        listed.push(label);
    }
    canvas.y += if listed.is_empty() { 0 } else { 18 };
    canvas.decorate(shapes);
    canvas.end_layer();
}
