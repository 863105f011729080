//! A part's shapes as Office has them: a box holds its own label and hatching, so that they move together.

use crate::drawing::metrics::{text_width, unmarked};
use crate::drawing::{Anchor, Area, Dash, Ink, Lines, Point, Px, Shape};
use pusch_grid_scenario::Span;

/// One shape that Word or PowerPoint can pick.
pub struct Native {
    pub outline: Outline,
    pub fill: Ink,
    /// The colour of the hatching over the fill.
    pub hatching: Option<Ink>,
    pub stroke: Ink,
    pub dash: Dash,
    /// The lines of its label, from the top down.
    pub label: Vec<Line>,
}

pub enum Outline {
    Box {
        area: Area,
        radius: i32,
    },
    /// The points of each stroke.
    Strokes(Vec<Vec<Point>>),
}

/// One line of text.
pub struct Line {
    /// With the marks of its subscripts.
    pub text: String,
    pub variable: Option<char>,
    /// In pixels.
    pub size: i32,
    pub bold: bool,
    pub anchor: Anchor,
    pub ink: Ink,
    /// What it covers in the figure.
    pub area: Area,
}

impl Line {
    /// A line that a table or a caption places.
    pub fn flowing(text: &str, size: i32, bold: bool, anchor: Anchor) -> Self {
        let area = Area::default();
        Self { text: text.to_owned(), variable: None, size, bold, anchor, ink: Ink::Text, area }
    }

    fn of(shape: &Shape) -> Option<Self> {
        let Shape::Text { x, y, ref text, size, bold, anchor, ink, variable } = *shape else { return None };
        let width = text_width(text, size, bold);
        let height = (size * 6 + 4) / 5;
        // The middle of a line of Arial lies 0.36 em above its baseline.
        let middle = y - size * 36 / 100;
        let area = Area { x: left_edge(x, width, anchor), y: middle - height / 2, width, height };
        Some(Self { text: text.to_string(), variable, size, bold, anchor, ink, area })
    }

    /// A box with room to spare, so that a font that stands in for Arial does not wrap. It keeps within the
    /// figure's width, since Office sizes a group by what is in it.
    fn text_box(&self, figure_width: i32) -> Area {
        let Area { x, y, width, height } = self.area;
        let (to_left, to_right) = (x.0, figure_width - self.area.right().0);
        let (room, anchored_at) = match self.anchor {
            Anchor::Start => (to_right, x),
            Anchor::Middle => (2 * to_left.min(to_right), self.area.middle().0),
            Anchor::End => (to_left, self.area.right()),
        };
        let width = width + (width / 10 + self.size).min(room).max(1);
        Area { x: left_edge(anchored_at, width, self.anchor), y: y - 1, width, height: height + 2 }
    }
}

fn left_edge(x: Px, width: i32, anchor: Anchor) -> Px {
    match anchor {
        Anchor::Start => x,
        Anchor::Middle => x - width / 2,
        Anchor::End => x - width,
    }
}

impl Native {
    /// A rectangle with no edge.
    pub fn patch(area: Area, fill: Ink) -> Self {
        let outline = Outline::Box { area, radius: 0 };
        Self { outline, fill, hatching: None, stroke: Ink::None, dash: Dash::Solid, label: Vec::new() }
    }

    pub fn bounds(&self) -> Area {
        match &self.outline {
            Outline::Box { area, .. } => *area,
            Outline::Strokes(strokes) => {
                around(strokes.iter().flatten().map(|&(x, y)| Area { x, y, width: 0, height: 0 }))
            }
        }
    }

    /// Whether it is nothing but its label.
    pub fn is_text_box(&self) -> bool {
        !self.label.is_empty() && self.stroke == Ink::None && matches!(self.fill, Ink::None | Ink::Ground)
    }

    /// Its label, or else what kind of shape it is.
    pub fn words(&self) -> String {
        if !self.label.is_empty() {
            return self.label.iter().map(|line| unmarked(&line.text)).collect::<Vec<_>>().join(" ");
        }
        let kind = match self.outline {
            Outline::Box { .. } => "Box",
            Outline::Strokes(_) if self.fill == Ink::None => "Line",
            Outline::Strokes(_) => "Pointer",
        };
        kind.to_owned()
    }

    /// Takes a line into its label if that leaves the line where it is, and else gives it back.
    fn take(&mut self, line: Line) -> Option<Line> {
        let Outline::Box { area, .. } = &mut self.outline else { return Some(line) };
        // A patch of ground that was put behind this line becomes its text box.
        let is_backing = self.fill == Ink::Ground && self.stroke == Ink::None && self.label.is_empty();
        if is_backing && area.width == line.area.width + 2 && area.height == line.size + 2 {
            *area = Area { x: area.x - 1, width: area.width + 2, ..line.area };
            self.label.push(Line { anchor: Anchor::Middle, ..line });
            return None;
        }
        let is_centred = line.anchor == Anchor::Middle && (line.area.middle().0 - area.middle().0).abs() <= 1;
        let is_next = self.label.last().is_none_or(|last| (line.area.y - last.area.bottom()).abs() <= 3);
        // Word hides a line that its shape has no room for.
        let height: i32 = self.label.iter().chain([&line]).map(|line| line.area.height).sum();
        let fits = line.area.width < area.width && height <= area.height;
        if is_centred && is_next && fits {
            self.label.push(line);
            return None;
        }
        Some(line)
    }
}

/// The smallest area that holds some others.
pub fn around(areas: impl IntoIterator<Item = Area>) -> Area {
    let joined = areas.into_iter().reduce(|one, other| {
        let top = one.y.min(other.y);
        let x = Span::new(one.x.min(other.x), one.right().max(other.right()));
        Area::new(x, top, one.bottom().max(other.bottom()) - top)
    });
    joined.unwrap_or_default()
}

/// From the back to the front.
pub fn natives(shapes: &[Shape], figure_width: i32) -> Vec<Native> {
    let mut natives: Vec<Native> = Vec::new();
    for shape in shapes {
        match *shape {
            Shape::Rect { fill: Ink::None, stroke: Ink::None, .. } => {}
            Shape::Rect { area, fill, stroke, radius, dashed } => {
                let outline = Outline::Box { area, radius };
                let dash = if dashed { Dash::Dashed } else { Dash::Solid };
                natives.push(Native { outline, stroke, dash, ..Native::patch(area, fill) });
            }
            Shape::Path { ref lines, fill, stroke, dash } => {
                add_path(&mut natives, lines, fill, stroke, dash)
            }
            Shape::Text { .. } => {
                let Some(line) = Line::of(shape) else { continue };
                add_line(&mut natives, line, figure_width);
            }
        }
    }
    natives
}

fn add_path(natives: &mut Vec<Native>, lines: &Lines, fill: Ink, stroke: Ink, dash: Dash) {
    if let (Lines::Hatching(area), Some(last)) = (lines, natives.last_mut())
        && last.bounds() == *area
    {
        last.hatching = Some(stroke);
        return;
    }
    let strokes = lines.strokes();
    if strokes.iter().any(|points| !points.is_empty()) {
        let outline = Outline::Strokes(strokes);
        natives.push(Native { outline, fill, hatching: None, stroke, dash, label: Vec::new() });
    }
}

/// Puts a line in the topmost shape that lies under its middle, or else in a text box of its own.
fn add_line(natives: &mut Vec<Native>, line: Line, figure_width: i32) {
    let (x, y) = line.area.middle();
    let left_over = match natives.iter_mut().rfind(|native| native.bounds().contains(x, y)) {
        Some(under) => under.take(line),
        None => Some(line),
    };
    if let Some(line) = left_over {
        let text_box = Native::patch(line.text_box(figure_width), Ink::None);
        natives.push(Native { label: vec![line], ..text_box });
    }
}
