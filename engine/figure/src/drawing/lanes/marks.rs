//! The shapes that both the lanes and the legend draw.

use crate::drawing::palette::{Ink, Tint};
use crate::drawing::shape::{Area, Px, Shape};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Fill, Style};

/// The box of an occasion that is sent.
pub(crate) fn sent(area: Area, tint: Tint, style: Style) -> Vec<Shape> {
    // An outline would swallow a sliver.
    let is_sliver = area.width.min(area.height) < 4;
    match tint {
        Tint::Fill(fill) => filled(area, fill, style),
        Tint::Rv(_) => vec![Shape::pill(area, tint.ink(), if is_sliver { Ink::None } else { Ink::RvEdge })],
    }
}

/// A box in one of an author's colours. Black and white has four greys, so blue and purple have a heavy
/// outline, and red is hatched.
pub(crate) fn filled(area: Area, fill: Fill, style: Style) -> Vec<Shape> {
    let mut shapes = vec![Shape::rect(area, Ink::Fill(fill), Ink::Text)];
    if style == Style::BlackAndWhite && area.width.min(area.height) > 6 {
        let inner = Area { x: area.x + 1, y: area.y + 1, width: area.width - 2, height: area.height - 2 };
        match fill {
            Fill::Blue | Fill::Purple => shapes.push(Shape::rect(inner, Ink::None, Ink::Text)),
            Fill::Red => shapes.push(Shape::hatch(inner)),
            Fill::White | Fill::Grey | Fill::Green | Fill::Yellow => {}
        }
    }
    shapes
}

pub(crate) fn omitted(area: Area) -> Shape {
    Shape::pill(area, Ink::Ground, Ink::Muted).dashed()
}

/// The box of an occasion that could be sent, but has no block to send.
pub(crate) fn unused(area: Area) -> Shape {
    Shape::pill(area, Ink::Ground, Ink::Rule)
}

/// Where the allocation would lie in a slot that is skipped.
pub(crate) fn skipped(area: Area) -> Vec<Shape> {
    let mut shapes = vec![Shape::pill(area, Ink::None, Ink::Rule).dashed()];
    match Shape::fitted(area, &["skipped →", "skipped"], 11, false, Ink::Muted) {
        Some(word) => shapes.push(word),
        None => shapes.extend(arrow(area.inset(), Ink::Muted)),
    }
    shapes
}

/// The mark over an occasion where a transport block may start.
pub(crate) fn start(occasion: Area) -> Shape {
    let Area { x, y, .. } = occasion;
    let half = (occasion.width / 2).clamp(2, 5);
    Shape::polygon(&[(x, y - 8), (x + 2 * half, y - 8), (x + half, y - 1)], Ink::Text)
}

/// The cross over an occasion where a transport block may not start, with the word where there is room.
pub(crate) fn barred(occasion: Area) -> Vec<Shape> {
    let x = occasion.x + 1;
    let (top, bottom) = (occasion.y - 10, occasion.y - 2);
    let stroke = |from: Px, to: Px| {
        Shape::polygon(&[(from, top), (from + 3, top), (to + 3, bottom), (to, bottom)], Ink::Alert)
    };
    let words = Area { x: x + 10, y: top - 1, width: (occasion.width - 11).min(44), height: 10 };
    let mut shapes = vec![stroke(x, x + 7), stroke(x + 7, x)];
    shapes.extend(Shape::fitted(words, &["barred"], 10, true, Ink::Alert));
    shapes
}

pub(crate) fn dmrs(area: Area, ink: Ink) -> Shape {
    let bar = Area { x: area.x + area.width / 4, y: area.bottom() - 5, width: area.width / 2, height: 3 };
    Shape::rect(bar, ink, Ink::None)
}

/// The bar under what differs from the first variant.
pub(crate) fn difference(area: Area) -> Shape {
    Shape::rect(area, Ink::Accent, Ink::None)
}

/// The box of a DCI, a PUCCH or an event.
pub(crate) fn signal(area: Area) -> Shape {
    Shape::pill(area, Ink::Signal, Ink::Accent)
}

/// A box that an author has placed.
pub(crate) fn labelled_box(area: Area) -> Shape {
    Shape::pill(area, Ink::Band, Ink::Text)
}

/// A flag on the boundary before which no repetition may start that is to take the UCI.
pub(crate) fn deadline(x: Px, y: Span<Px>) -> Vec<Shape> {
    let pole = Area { x: x - 1, y: y.start, width: 2, height: y.len() };
    let tip = [(x - 4, y.end - 6), (x + 4, y.end - 6), (x, y.end + 2)];
    vec![Shape::rect(pole, Ink::Alert, Ink::None), Shape::polygon(&tip, Ink::Alert)]
}

/// The deadline in a schematic.
pub(crate) fn dotted_deadline(x: Px, y: Span<Px>) -> Shape {
    Shape::line(&[(x, y.start), (x, y.end)], Ink::Text).dotted()
}

pub(crate) fn nominal_window(area: Area) -> Shape {
    Shape::pill(area, Ink::Ground, Ink::Muted)
}

pub(crate) fn actual_window(area: Area) -> Shape {
    Shape::pill(area, Ink::Muted, Ink::None)
}

/// A pointer up to where a window breaks.
pub(crate) fn window_break(x: Px, top: Px) -> Shape {
    Shape::polygon(&[(x, top), (x + 4, top + 8), (x - 4, top + 8)], Ink::Alert)
}

/// A bracket that opens upwards, with a tick towards its words.
pub(crate) fn brace(area: Area, ink: Ink) -> Vec<Shape> {
    let y = area.y + 5;
    let (middle, _) = area.middle();
    vec![
        Shape::line(&[(area.x, area.y), (area.x, y), (area.right(), y), (area.right(), area.y)], ink),
        Shape::line(&[(middle, y), (middle, area.bottom())], ink),
    ]
}

/// The break mark where slots are left out.
pub(crate) fn fold(area: Area) -> Vec<Shape> {
    let (middle, _) = area.middle();
    let (top, bottom) = (area.y - 1, area.bottom() + 1);
    let stroke = |x: Px| Shape::line(&[(x + 1, top), (x - 1, bottom)], Ink::Muted);
    let gap = Area { y: top, height: area.height + 2, ..area.inset() };
    let strokes =
        if area.width < 12 { vec![stroke(middle)] } else { vec![stroke(middle - 3), stroke(middle + 3)] };
    [Shape::rect(gap, Ink::Ground, Ink::None)].into_iter().chain(strokes).collect()
}

/// An arrow along the middle of an area, pointing right.
pub(crate) fn arrow(area: Area, ink: Ink) -> Vec<Shape> {
    let (_, y) = area.middle();
    let tip = area.right() - 1;
    let back = (tip - 6).max(area.x);
    vec![
        Shape::line(&[(area.x + 1, y), (back, y)], ink),
        Shape::polygon(&[(back, y - 3), (tip, y), (back, y + 3)], ink),
    ]
}
