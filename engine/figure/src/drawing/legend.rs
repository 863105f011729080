//! A legend of just what appears in the figure.

use super::canvas::Canvas;
use super::key::Key;
use super::look::Look;
use super::marks;
use super::metrics::{shorten, text_width};
use super::palette::Ink;
use super::shape::{Anchor, Area, Shape};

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
            Self::Symbol(Look::Plain(direction)) => direction.name().to_owned(),
            Self::Symbol(Look::Closed(cause)) => cause.label().to_owned(),
            Self::Symbol(Look::Harmless(cause, _)) => format!("{} (no effect)", cause.label()),
            Self::Symbol(Look::Reception) => "configured reception".to_owned(),
            Self::Signal { name, .. } => name.to_owned(),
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
        if let Self::Signal { code, .. } = self { text_width(code, 11, false).max(12) + 6 } else { 18 }
    }

    fn sample(self, area: Area) -> Vec<Shape> {
        let with_label = |body: Shape, label: &str, ink: Ink| {
            [body].into_iter().chain(Shape::fitted(area, &[label], 11, false, ink)).collect()
        };
        match self {
            Self::Symbol(look) => look.shapes(area),
            Self::Signal { code, .. } => with_label(marks::signal(area), code, Ink::Text),
            Self::Skipped => marks::arrow(area),
            Self::BareRv => with_label(marks::sent(area, Some(0)), "0", Ink::OnRv),
            Self::Omitted => vec![marks::omitted(area)],
            Self::Unused => vec![marks::unused(area)],
            Self::MayStart => vec![marks::start(area.x + 4, area.bottom() - 4)],
            Self::Dmrs => vec![marks::sent(area, None), marks::dmrs(area)],
            Self::TooShort => Shape::fitted(area, &["!"], 12, true, Ink::Alert).into_iter().collect(),
            Self::Differs => vec![marks::difference(Area { y: area.y + 6, height: 4, ..area })],
            Self::Note(_) => Vec::new(),
        }
    }
}

/// `reference` is the label of the variant that differences are marked against.
pub(super) fn draw(canvas: &mut Canvas, reference: &str) {
    let mut keys = canvas.keys.clone();
    keys.sort_by_key(|key| key.rank());
    let mut shapes = Vec::new();
    let mut listed = Vec::new();
    let mut x = canvas.x.start;
    for key in keys {
        let Some(label) = key.label(reference) else { continue };
        if listed.contains(&label) {
            continue;
        }
        let text = shorten(&label, 11, false, canvas.x.len() - key.width() - 5);
        let width = key.width() + 5 + text_width(&text, 11, false);
        if x + width > canvas.x.end {
            x = canvas.x.start;
            canvas.y += 21;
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
