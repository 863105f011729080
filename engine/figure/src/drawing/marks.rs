//! The shapes that both the lanes and the legend draw.

use super::palette::Ink;
use super::shape::{Area, Px, Shape};

/// The box of an occasion that is sent.
pub(super) fn sent(area: Area, rv: Option<i32>) -> Shape {
    Shape::pill(area, Ink::of_rv(rv), Ink::None)
}

pub(super) fn omitted(area: Area) -> Shape {
    Shape::pill(area, Ink::Ground, Ink::Text).dashed()
}

/// The box of an occasion that could be sent, but has no block to send.
pub(super) fn unused(area: Area) -> Shape {
    Shape::pill(area, Ink::Ground, Ink::Rule)
}

/// The mark over an occasion where a transport block may start.
pub(super) fn start(x: Px, bottom: Px) -> Shape {
    Shape::polygon(&[(x, bottom - 7), (x + 10, bottom - 7), (x + 5, bottom)], Ink::Text)
}

pub(super) fn dmrs(area: Area) -> Shape {
    let bar = Area { x: area.x + area.width / 4, y: area.bottom() - 6, width: area.width / 2, height: 3 };
    Shape::rect(bar, Ink::OnRv, Ink::None)
}

/// The bar under what differs from the first variant.
pub(super) fn difference(area: Area) -> Shape {
    Shape::rect(area, Ink::Accent, Ink::None)
}

/// The box of a DCI, a PUCCH or an event.
pub(super) fn signal(area: Area) -> Shape {
    Shape::pill(area, Ink::Signal, Ink::Accent)
}

/// An arrow along the middle of an area, pointing right.
pub(super) fn arrow(area: Area) -> Vec<Shape> {
    let (_, y) = area.middle();
    let tip = area.right() - 2;
    vec![
        Shape::line(&[(area.x + 2, y), (tip - 2, y)], Ink::Muted),
        Shape::polygon(&[(tip - 6, y - 3), (tip, y), (tip - 6, y + 3)], Ink::Muted),
    ]
}
