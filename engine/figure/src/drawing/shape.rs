//! The three shapes that a figure is made of, and their SVG attributes.

use super::metrics::text_width;
use super::palette::Ink;
use pusch_grid_scenario::settings::Style;
use pusch_grid_scenario::{Span, position};
use std::borrow::Cow;
use std::fmt::Write;

/// The faces whose widths the layout counts on.
pub const FONT: &str = "Arial, Helvetica, sans-serif";

/// The name and the value of an SVG attribute.
pub type Attribute = (&'static str, Cow<'static, str>);

position!(
    /// A coordinate in whole pixels, from the figure's left or top edge.
    Px
);

/// A rectangle.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Area {
    /// Its left edge.
    pub x: Px,
    /// Its top edge.
    pub y: Px,
    /// In pixels.
    pub width: i32,
    /// In pixels.
    pub height: i32,
}

impl Area {
    /// From its extent along the axis, its top and its height.
    pub fn new(x: Span<Px>, y: Px, height: i32) -> Self {
        Self { x: x.start, y, width: x.len(), height }
    }

    /// Its right edge.
    pub fn right(self) -> Px {
        self.x + self.width
    }

    /// Its bottom edge.
    pub fn bottom(self) -> Px {
        self.y + self.height
    }

    /// Its x and y.
    pub fn middle(self) -> (Px, Px) {
        (self.x + self.width / 2, self.y + self.height / 2)
    }

    /// Whether a point lies in it.
    pub fn contains(self, x: Px, y: Px) -> bool {
        Span::sized(self.x, self.width).contains(x) && Span::sized(self.y, self.height).contains(y)
    }

    /// Narrower on both sides, to part it from its neighbours.
    pub(super) fn inset(self) -> Self {
        if self.width > 4 { Self { x: self.x + 1, width: self.width - 2, ..self } } else { self }
    }
}

/// Which part of a text lies at its x.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    /// Its left end.
    Start,
    /// Its middle.
    Middle,
    /// Its right end.
    End,
}

/// What a figure is drawn with.
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the fields are those of SVG")]
pub enum Shape {
    /// A rectangle.
    Rect { area: Area, fill: Ink, stroke: Ink, radius: i32, dashed: bool },
    /// One line of text; `y` is its baseline.
    Text { x: Px, y: Px, text: Cow<'static, str>, size: i32, bold: bool, anchor: Anchor, ink: Ink },
    /// Straight lines.
    Path { data: String, fill: Ink, stroke: Ink },
}

impl Shape {
    /// A rectangle with square corners.
    pub fn rect(area: Area, fill: Ink, stroke: Ink) -> Self {
        Self::Rect { area, fill, stroke, radius: 0, dashed: false }
    }

    /// A rectangle with round corners.
    pub(super) fn pill(area: Area, fill: Ink, stroke: Ink) -> Self {
        Self::Rect { area, fill, stroke, radius: (area.width / 4).min(3), dashed: false }
    }

    pub(super) fn dashed(mut self) -> Self {
        if let Self::Rect { dashed, .. } = &mut self {
            *dashed = true;
        }
        self
    }

    pub(super) fn text(
        (x, y): (Px, Px),
        text: impl Into<Cow<'static, str>>,
        size: i32,
        anchor: Anchor,
        ink: Ink,
    ) -> Self {
        Self::Text { x, y, text: text.into(), size, bold: false, anchor, ink }
    }

    pub(super) fn bold(mut self) -> Self {
        if let Self::Text { bold, .. } = &mut self {
            *bold = true;
        }
        self
    }

    /// The first of some ever shorter labels that fits an area, centred in it.
    pub(super) fn fitted(area: Area, labels: &[&str], size: i32, bold: bool, ink: Ink) -> Option<Self> {
        labels.iter().find_map(|&label| Self::centred(area, label.to_owned().into(), size, bold, ink))
    }

    /// A label centred in an area, made smaller if it must be; none if it would be too small to read.
    pub(super) fn centred(
        area: Area,
        text: Cow<'static, str>,
        size: i32,
        bold: bool,
        ink: Ink,
    ) -> Option<Self> {
        let size = size.min((area.width - 2) * 100 / text_width(&text, 100, bold).max(1));
        let (x, y) = area.middle();
        (size >= 9).then(|| Self::Text {
            x,
            y: y + size * 36 / 100,
            text,
            size,
            bold,
            anchor: Anchor::Middle,
            ink,
        })
    }

    /// A patch of ground behind a label, so that no slot boundary runs through it.
    pub(super) fn with_backing(self) -> Vec<Self> {
        let Self::Text { x, y, ref text, size, bold, anchor, .. } = self else { return vec![self] };
        let width = text_width(text, size, bold) + 2;
        let before = match anchor {
            Anchor::Start => 1,
            Anchor::Middle => width / 2,
            Anchor::End => width - 1,
        };
        let area = Area { x: x - before, y: y - size + 1, width, height: size + 2 };
        vec![Self::rect(area, Ink::Ground, Ink::None), self]
    }

    pub(super) fn line(points: &[(Px, Px)], ink: Ink) -> Self {
        Self::path(points, Ink::None, ink)
    }

    pub(super) fn polygon(points: &[(Px, Px)], ink: Ink) -> Self {
        Self::path(points, ink, Ink::None)
    }

    pub(super) fn path(points: &[(Px, Px)], fill: Ink, stroke: Ink) -> Self {
        let mut data = String::new();
        for (index, (x, y)) in points.iter().enumerate() {
            let _ = write!(data, "{}{x} {y}", if index == 0 { 'M' } else { 'L' });
        }
        Self::Path { data, fill, stroke }
    }

    /// Diagonal lines. They are drawn one by one because Word and LibreOffice lose SVG patterns.
    pub(super) fn hatch(area: Area) -> Self {
        const STEP: i32 = 6;
        let mut data = String::new();
        let mut reach = STEP - (area.x.0 + area.y.0).rem_euclid(STEP);
        while reach < area.width + area.height {
            let left = (reach - area.height).max(0);
            let right = reach.min(area.width);
            let _ = write!(
                data,
                "M{} {}l{} {}",
                area.x + left,
                area.y + reach - left,
                right - left,
                left - right
            );
            reach += STEP;
        }
        Self::Path { data, fill: Ink::None, stroke: Ink::Hatch }
    }

    /// Its element's name, presentation attributes and text.
    pub fn element(&self, style: Style) -> (&'static str, Vec<Attribute>, Option<&str>) {
        let number = |name, value: i32| (name, value.to_string().into());
        let colour = |name, ink: Ink| (name, ink.colour(style).into());
        match *self {
            Self::Rect { area, fill, stroke, radius, dashed } => {
                let mut attributes = vec![
                    number("x", area.x.0),
                    number("y", area.y.0),
                    number("width", area.width),
                    number("height", area.height),
                    colour("fill", fill),
                ];
                attributes.extend((stroke != Ink::None).then(|| colour("stroke", stroke)));
                attributes.extend((radius > 0).then(|| number("rx", radius)));
                attributes.extend(dashed.then(|| ("stroke-dasharray", "3 2".into())));
                ("rect", attributes, None)
            }
            Self::Text { x, y, ref text, size, bold, anchor, ink } => {
                let mut attributes =
                    vec![number("x", x.0), number("y", y.0), number("font-size", size), colour("fill", ink)];
                attributes.extend(
                    (anchor != Anchor::Start).then(|| {
                        ("text-anchor", if anchor == Anchor::End { "end" } else { "middle" }.into())
                    }),
                );
                attributes.extend(bold.then(|| ("font-weight", "bold".into())));
                ("text", attributes, Some(text))
            }
            Self::Path { ref data, fill, stroke } => (
                "path",
                vec![("d", data.clone().into()), colour("fill", fill), colour("stroke", stroke)],
                None,
            ),
        }
    }
}
