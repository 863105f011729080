//! A figure's shapes as Office has them: a box holds its own label, so that the two move together.

use super::Contents;
use super::outline::{self, Zoom};
use crate::drawing::metrics::text_width;
use crate::drawing::{Anchor, Area, Ink, Part, Px, Shape};
use pusch_grid_scenario::settings::Style;
use pusch_grid_scenario::spell::{clipped, escape_markup};

/// The attributes of an `a:bodyPr` that leave the placing of text to the figure.
pub const TEXT_FRAME: &str = r#"wrap="square" lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr""#;

/// One shape of the group.
pub struct Native {
    /// The attributes of its `cNvPr`, but for the id.
    pub names: String,
    /// The children of its `spPr`.
    pub properties: String,
    pub label: Option<Label>,
    /// It is nothing but its label.
    pub is_text_box: bool,
}

/// One line of text, centred between the top and bottom of its shape.
pub struct Label {
    /// Escaped.
    pub text: String,
    pub points: f64,
    pub bold: bool,
    pub anchor: Anchor,
    pub ink: Ink,
}

/// Six hexadecimal digits.
pub fn rgb(ink: Ink, style: Style) -> String {
    ink.colour(style).trim_start_matches('#').to_uppercase()
}

pub fn fill(ink: Ink, style: Style) -> String {
    match ink {
        Ink::None => "<a:noFill/>".to_owned(),
        _ => format!("<a:solidFill><a:srgbClr val=\"{}\"/></a:solidFill>", rgb(ink, style)),
    }
}

/// The attributes of the group's own `cNvPr` or `docPr`, but for the id.
pub fn group_names(contents: &Contents) -> String {
    format!("name=\"Figure\" descr=\"{}\"", escape_markup(&contents.description))
}

/// The group's `a:xfrm`, with its corner at `x` and `y` in EMU.
pub fn group_place(contents: &Contents, zoom: Zoom, x: i64, y: i64) -> String {
    let width = zoom.emu(contents.figure.width);
    let height = zoom.emu(contents.figure.height);
    let place = outline::place(x, y, width, height);
    format!("<a:xfrm>{place}<a:chOff x=\"0\" y=\"0\"/><a:chExt cx=\"{width}\" cy=\"{height}\"/></a:xfrm>")
}

/// Every shape, from the back to the front.
pub fn natives(contents: &Contents, zoom: Zoom) -> Vec<Native> {
    let figure = &contents.figure;
    let whole = Area { x: Px(0), y: Px(0), width: figure.width, height: figure.height };
    let pen = Pen { whole, zoom, style: contents.style };
    let mut natives = Vec::from_iter(pen.native(&Shape::rect(whole, Ink::Ground, Ink::None), "Background"));
    natives[0].names += &format!(" descr=\"{}\"", contents.scenario);
    for part in figure.parts() {
        let name = name_of(part);
        let mut shapes = part.shapes.iter().peekable();
        while let Some(shape) = shapes.next() {
            let Some(mut native) = pen.native(shape, &name) else { continue };
            if let Some(text) = shapes.next_if(|next| is_centred_in(next, shape)) {
                native.label = pen.label(text);
            }
            natives.push(native);
        }
    }
    natives
}

/// What the selection pane lists, such as `occasion 1:4:8`.
fn name_of(part: &Part) -> String {
    let hook = part.attributes().into_iter().next();
    hook.map_or("Shape".to_owned(), |(name, value)| format!("{} {value}", name.trim_start_matches("data-")))
}

/// The middle of a line of Arial lies this far above its baseline.
fn rise(size: i32) -> i32 {
    size * 36 / 100
}

fn is_centred_in(text: &Shape, rectangle: &Shape) -> bool {
    let Shape::Rect { area, .. } = *rectangle else { return false };
    let Shape::Text { x, y, ref text, size, bold, anchor: Anchor::Middle, .. } = *text else { return false };
    let (middle_x, middle_y) = area.middle();
    let is_centred = (x - middle_x).abs() <= 1 && (y - rise(size) - middle_y).abs() <= 1;
    // Word hides a line that its shape has no room for.
    is_centred && text_width(text, size, bold) + 4 <= area.width && size * 3 / 2 <= area.height
}

struct Pen {
    /// The figure's own area.
    whole: Area,
    zoom: Zoom,
    style: Style,
}

impl Pen {
    /// None for a shape that draws nothing.
    fn native(&self, shape: &Shape, name: &str) -> Option<Native> {
        let (properties, name) = match *shape {
            Shape::Rect { fill: Ink::None, stroke: Ink::None, .. } => return None,
            Shape::Rect { area, fill, stroke, radius, dashed } => {
                (outline::rectangle(area, radius, self.zoom) + &self.paint(fill, stroke, dashed), name)
            }
            Shape::Path { ref lines, fill, stroke, .. } => {
                (outline::path(&lines.strokes(), self.zoom)? + &self.paint(fill, stroke, false), name)
            }
            Shape::Text { x, y, ref text, size, bold, anchor, .. } => {
                let area = self.text_box(x, y, text_width(text, size, bold), size, anchor);
                (outline::rectangle(area, 0, self.zoom) + &self.paint(Ink::None, Ink::None, false), &**text)
            }
        };
        let label = self.label(shape);
        let names = format!("name=\"{}\"", escape_markup(&clipped(name)));
        Some(Native { names, properties, is_text_box: label.is_some(), label })
    }

    fn label(&self, shape: &Shape) -> Option<Label> {
        let Shape::Text { ref text, size, bold, anchor, ink, .. } = *shape else { return None };
        Some(Label { text: escape_markup(text), points: self.zoom.points(size), bold, anchor, ink })
    }

    /// A box with room to spare, so that a font that stands in for Arial does not wrap. It keeps inside the figure,
    /// since Office sizes a group by what is in it.
    fn text_box(&self, x: Px, baseline: Px, text_width: i32, size: i32, anchor: Anchor) -> Area {
        let to_left = x - self.whole.x;
        let to_right = self.whole.right() - x;
        let room = match anchor {
            Anchor::Start => to_right,
            Anchor::Middle => 2 * to_left.min(to_right),
            Anchor::End => to_left,
        };
        let width = (text_width + text_width / 10 + size).min(room).max(text_width + 1) / 2 * 2;
        let left = match anchor {
            Anchor::Start => x,
            Anchor::Middle => x - width / 2,
            Anchor::End => x - width,
        };
        let half_height = size * 4 / 5 + 1;
        Area { x: left, y: baseline - rise(size) - half_height, width, height: 2 * half_height }
    }

    fn paint(&self, inside: Ink, stroke: Ink, dashed: bool) -> String {
        let dash = if dashed { "<a:prstDash val=\"sysDash\"/>" } else { "" };
        let line = fill(stroke, self.style);
        format!("{}<a:ln w=\"{}\">{line}{dash}</a:ln>", fill(inside, self.style), self.zoom.emu(1))
    }
}
