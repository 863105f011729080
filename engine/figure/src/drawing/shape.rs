//! The three shapes that a figure is made of, and their SVG attributes.

use super::metrics::{SCRIPT_SIZE, Script, styled_runs, text_width};
use super::palette::Ink;
use pusch_grid_scenario::settings::Style;
use pusch_grid_scenario::spell::decimal;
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
    pub(crate) fn inset(self) -> Self {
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

/// A place in the figure: its x and its y.
pub type Point = (Px, Px);

/// The straight lines of a path.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Lines {
    /// From each point to the next.
    Through(Vec<Point>),
    /// Diagonals across an area. They are drawn one by one because Word and LibreOffice lose SVG patterns.
    Hatching(Area),
}

impl Lines {
    /// The points of each stroke that is drawn without lifting the pen.
    pub fn strokes(&self) -> Vec<Vec<Point>> {
        match self {
            Self::Through(points) => vec![points.clone()],
            Self::Hatching(area) => diagonals(*area).map(Vec::from).collect(),
        }
    }

    /// As the `d` attribute of SVG.
    fn svg_data(&self) -> String {
        let mut data = String::new();
        match self {
            Self::Through(points) => {
                for (index, (x, y)) in points.iter().enumerate() {
                    let _ = write!(data, "{}{x} {y}", if index == 0 { 'M' } else { 'L' });
                }
            }
            Self::Hatching(area) => {
                for [(x, y), (end_x, end_y)] in diagonals(*area) {
                    let _ = write!(data, "M{x} {y}l{} {}", end_x - x, end_y - y);
                }
            }
        }
        data
    }
}

/// Rising lines on one lattice for the whole figure, so that those of neighbouring areas join.
fn diagonals(area: Area) -> impl Iterator<Item = [Point; 2]> {
    const STEP: i32 = 6;
    let first = STEP - (area.x.0 + area.y.0).rem_euclid(STEP);
    // Along each line, the distances from the area's left and top add up to `reach`.
    (first..area.width + area.height).step_by(STEP as usize).map(move |reach| {
        [(reach - area.height).max(0), reach.min(area.width)].map(|x| (area.x + x, area.y + reach - x))
    })
}

/// How a line is broken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dash {
    /// It is not.
    Solid,
    /// Into short strokes.
    Dashed,
    /// Into dots.
    Dotted,
}

/// A stretch of a text as SVG has it: a `tspan`, or bare text if it has no attributes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TextSpan<'a> {
    /// Its size, its slant and its step up or down.
    pub attributes: Vec<Attribute>,
    /// Not escaped.
    pub text: &'a str,
}

/// What a figure is drawn with.
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the fields are those of SVG")]
pub enum Shape {
    /// A rectangle.
    Rect { area: Area, fill: Ink, stroke: Ink, radius: i32, dashed: bool },
    /// One line of text, in which `_{…}` is a subscript and `^{…}` a superscript. `y` is its baseline.
    Text {
        x: Px,
        y: Px,
        text: Cow<'static, str>,
        size: i32,
        bold: bool,
        anchor: Anchor,
        ink: Ink,
        /// A letter that is in italics wherever it stands alone, as the n of "Slot n+1".
        variable: Option<char>,
    },
    /// Straight lines.
    Path { lines: Lines, fill: Ink, stroke: Ink, dash: Dash },
}

impl Shape {
    /// A rectangle with square corners.
    pub fn rect(area: Area, fill: Ink, stroke: Ink) -> Self {
        Self::Rect { area, fill, stroke, radius: 0, dashed: false }
    }

    /// A rectangle with round corners.
    pub(crate) fn pill(area: Area, fill: Ink, stroke: Ink) -> Self {
        Self::Rect { area, fill, stroke, radius: (area.width / 4).min(3), dashed: false }
    }

    pub(crate) fn dashed(mut self) -> Self {
        match &mut self {
            Self::Rect { dashed, .. } => *dashed = true,
            Self::Path { dash, .. } => *dash = Dash::Dashed,
            Self::Text { .. } => {}
        }
        self
    }

    /// The same path in dots.
    #[must_use]
    pub fn dotted(mut self) -> Self {
        if let Self::Path { dash, .. } = &mut self {
            *dash = Dash::Dotted;
        }
        self
    }

    pub(crate) fn text(
        (x, y): (Px, Px),
        text: impl Into<Cow<'static, str>>,
        size: i32,
        anchor: Anchor,
        ink: Ink,
    ) -> Self {
        Self::Text { x, y, text: text.into(), size, bold: false, anchor, ink, variable: None }
    }

    pub(crate) fn bold(mut self) -> Self {
        if let Self::Text { bold, .. } = &mut self {
            *bold = true;
        }
        self
    }

    /// The same text, with a letter in italics wherever it stands alone.
    #[must_use]
    pub fn with_variable(mut self, letter: char) -> Self {
        if let Self::Text { variable, .. } = &mut self {
            *variable = Some(letter);
        }
        self
    }

    /// The first of some ever shorter labels that fits an area, centred in it.
    pub(crate) fn fitted(area: Area, labels: &[&str], size: i32, bold: bool, ink: Ink) -> Option<Self> {
        labels.iter().find_map(|&label| Self::centred(area, label.to_owned().into(), size, bold, ink))
    }

    /// A label centred in an area, made smaller if it must be; none if it would be too small to read.
    pub(crate) fn centred(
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
            variable: None,
        })
    }

    /// A patch of ground behind a label, so that no slot boundary runs through it.
    pub(crate) fn with_backing(self) -> Vec<Self> {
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

    pub(crate) fn line(points: &[(Px, Px)], ink: Ink) -> Self {
        Self::path(points, Ink::None, ink)
    }

    pub(crate) fn polygon(points: &[(Px, Px)], ink: Ink) -> Self {
        Self::path(points, ink, Ink::None)
    }

    pub(crate) fn path(points: &[(Px, Px)], fill: Ink, stroke: Ink) -> Self {
        Self::Path { lines: Lines::Through(points.to_vec()), fill, stroke, dash: Dash::Solid }
    }

    pub(crate) fn hatch(area: Area) -> Self {
        Self::Path { lines: Lines::Hatching(area), fill: Ink::None, stroke: Ink::Hatch, dash: Dash::Solid }
    }

    /// A line at any angle, with a head at `to`.
    pub fn arrow(from: Point, to: Point, ink: Ink) -> Vec<Self> {
        vec![Self::line(&[from, to], ink), Self::arrowhead(from, to, ink)]
    }

    /// The head at `to` of an arrow that comes from `from`.
    pub(crate) fn arrowhead(from: Point, to: Point, ink: Ink) -> Self {
        const LENGTH: f64 = 7.0;
        const HALF_WIDTH: f64 = 3.0;
        let (across, down) = (f64::from(to.0 - from.0), f64::from(to.1 - from.1));
        let length = (across * across + down * down).sqrt().max(1.0);
        let corner = |aside: f64| {
            let x = (across * LENGTH + down * aside) / length;
            let y = (down * LENGTH - across * aside) / length;
            (to.0 - x.round() as i32, to.1 - y.round() as i32)
        };
        Self::polygon(&[corner(HALF_WIDTH), to, corner(-HALF_WIDTH)], ink)
    }

    /// The content of a text's element. Firefox has no `baseline-shift`, so a script steps by `dy`.
    pub fn spans(&self) -> Vec<TextSpan<'_>> {
        let Self::Text { text, size, variable, .. } = self else { return Vec::new() };
        let mut level = 0;
        let mut spans = Vec::new();
        for run in styled_runs(text, *variable) {
            let own_level = match run.script {
                Script::Normal => 0,
                Script::Sub => (size + 2) / 4,
                Script::Super => -(size + 1) / 3,
            };
            let mut attributes = Vec::new();
            if own_level != level {
                attributes.push(("dy", (own_level - level).to_string().into()));
            }
            if run.script != Script::Normal {
                attributes.push(("font-size", decimal(size * SCRIPT_SIZE * 10).into()));
            }
            if run.is_italic {
                attributes.push(("font-style", "italic".into()));
            }
            level = own_level;
            spans.push(TextSpan { attributes, text: run.text });
        }
        spans
    }

    /// Its SVG element's name and presentation attributes, and its text as typed; [`Self::spans`] sets that.
    pub fn element(&self, style: Style) -> (&'static str, Vec<Attribute>, Option<&str>) {
        let number = |name, value: i32| (name, value.to_string().into());
        let colour = |name, ink: Ink| (name, ink.colour(style).into());
        let dashes = |pattern: &'static str| ("stroke-dasharray", pattern.into());
        match *self {
            Self::Rect { area, fill, stroke, radius, dashed } => {
                let mut attributes = vec![
                    number("x", area.x.0),
                    number("y", area.y.0),
                    number("width", area.width),
                    number("height", area.height),
                    colour("fill", fill),
                ];
                if stroke != Ink::None {
                    attributes.push(colour("stroke", stroke));
                }
                if radius > 0 {
                    attributes.push(number("rx", radius));
                }
                if dashed {
                    attributes.push(dashes("3 2"));
                }
                ("rect", attributes, None)
            }
            Self::Text { x, y, ref text, size, bold, anchor, ink, .. } => {
                let mut attributes =
                    vec![number("x", x.0), number("y", y.0), number("font-size", size), colour("fill", ink)];
                match anchor {
                    Anchor::Start => {}
                    Anchor::Middle => attributes.push(("text-anchor", "middle".into())),
                    Anchor::End => attributes.push(("text-anchor", "end".into())),
                }
                if bold {
                    attributes.push(("font-weight", "bold".into()));
                }
                ("text", attributes, Some(text))
            }
            Self::Path { ref lines, fill, stroke, dash } => {
                let mut attributes =
                    vec![("d", lines.svg_data().into()), colour("fill", fill), colour("stroke", stroke)];
                match dash {
                    Dash::Solid => {}
                    Dash::Dashed => attributes.push(dashes("4 3")),
                    Dash::Dotted => attributes.push(dashes("1 2")),
                }
                ("path", attributes, None)
            }
        }
    }
}
