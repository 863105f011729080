//! A legend of just what appears in the figure.

use super::canvas::Canvas;
use super::key::Key;
use super::look::Look;
use super::marks;
use super::metrics::{shorten, text_width};
use super::palette::Ink;
use super::shape::{Anchor, Area, Shape};
use pusch_grid_scenario::Span;

const SIZE: i32 = 11;
const HEIGHT: i32 = 15;

impl Key {
    /// The cell's directions and other symbols come first, then the occasions, then the rest as they appear.
    fn rank(self) -> i32 {
        match self {
            Self::Symbol(Look::Plain(direction)) | Self::MakeUp(Look::Plain(direction)) => direction as i32,
            Self::Symbol(_) | Self::MakeUp(_) | Self::Fold => 3,
            Self::BareRv => 4,
            Self::Rv(rv) => 5 + rv,
            Self::Omitted | Self::OmittedRv => 9,
            _ => 10,
        }
    }

    fn label(self, reference: &str) -> Option<String> {
        let words = match self {
            Self::Symbol(look) | Self::MakeUp(look) => match look {
                Look::Plain(direction) => direction.name(),
                Look::Closed(cause) | Look::Harmless(cause, _) => cause.label(),
                Look::Sbfd(_) => "SBFD, with an uplink subband",
                Look::Reception => "configured reception",
            },
            Self::Fold => "slots left out",
            Self::Signal { name, .. } => name,
            Self::Deadline => "earliest start of a repetition that can take the UCI",
            Self::Skipped | Self::SkippedAllocation => "skipped, not counted",
            Self::BareRv => "sent, with its RV",
            Self::Rv(rv) => return Some(format!("RV{rv}")),
            Self::Omitted => "omitted",
            Self::OmittedRv => "omitted, with its RV",
            Self::Unused => "unused",
            Self::MayStart => "a block may start",
            Self::Barred => "a block may not start",
            Self::Dmrs => "DM-RS",
            Self::CoverGroup => "cover code group",
            Self::NominalWindow => "nominal window",
            Self::ActualWindow => "actual window",
            Self::Break(cause) => return Some(format!("break at {cause}")),
            Self::TooShort => "cannot be decoded alone",
            Self::Differs => return Some(format!("differs from {reference}")),
            Self::Note(_) => return None,
        };
        Some(words.to_owned())
    }

    fn width(self) -> i32 {
        match self {
            Self::Signal { code, .. } => text_width(code, SIZE, false).max(12) + 6,
            Self::MakeUp(_)
            | Self::Rv(_)
            | Self::Deadline
            | Self::MayStart
            | Self::Barred
            | Self::TooShort => 11,
            _ => 17,
        }
    }

    fn sample(self, area: Area) -> Vec<Shape> {
        let with_label = |body: Shape, label: &str, ink: Ink| {
            [body].into_iter().chain(Shape::fitted(area, &[label], SIZE, false, ink)).collect()
        };
        let under_mark = Area { y: area.bottom() - 2, ..area };
        match self {
            Self::Symbol(look) => look.shapes(area),
            Self::MakeUp(look) if look.is_sbfd() => look.unlettered(area),
            Self::MakeUp(look) => vec![Shape::rect(area, look.solid_fill(), Ink::Rule)],
            Self::Fold => marks::fold(area),
            Self::Signal { code, .. } => with_label(marks::signal(area), code, Ink::Text),
            Self::Deadline => marks::deadline(area.middle().0, Span::sized(area.y, area.height - 2)),
            Self::Skipped => marks::arrow(area, Ink::Rule),
            Self::SkippedAllocation => marks::skipped(area),
            Self::BareRv => with_label(marks::sent(area, Some(0)), "0", Ink::OnRv),
            Self::Rv(rv) => vec![marks::sent(area, Some(rv))],
            Self::Omitted => vec![marks::omitted(area)],
            Self::OmittedRv => with_label(marks::omitted(area), "2", Ink::Muted),
            Self::Unused => vec![marks::unused(area)],
            Self::MayStart => vec![marks::start(under_mark)],
            Self::Barred => marks::barred(under_mark),
            Self::Dmrs => vec![marks::sent(area, None), marks::dmrs(area, Ink::OnRv)],
            Self::CoverGroup => with_label(marks::signal(area), "+", Ink::Text),
            Self::NominalWindow => vec![marks::nominal_window(area)],
            Self::ActualWindow => vec![marks::actual_window(Area { y: area.y + 4, height: 8, ..area })],
            Self::Break(_) => vec![marks::window_break(area.middle().0, area.y + 3)],
            Self::TooShort => Shape::fitted(area, &["!"], 12, true, Ink::Alert).into_iter().collect(),
            Self::Differs => vec![marks::difference(Area { y: area.y + 6, height: 3, ..area })],
            Self::Note(_) => Vec::new(),
        }
    }
}

/// Each key with its words. Causes that have one fill at slot level share an entry.
fn entries(keys: &[Key], reference: &str) -> Vec<(Key, String)> {
    let mut keys = keys.to_vec();
    if keys.contains(&Key::OmittedRv) {
        keys.retain(|&key| key != Key::Omitted);
    }
    keys.sort_by_key(|key| key.rank());
    let mut entries: Vec<(Key, String)> = Vec::new();
    for (key, label) in keys.into_iter().filter_map(|key| Some((key, key.label(reference)?))) {
        if entries.iter().any(|(_, listed)| listed.split(", or ").any(|listed| listed == label)) {
            continue;
        }
        let looks_alike = |other: Key| matches!((key, other), (Key::MakeUp(a), Key::MakeUp(b)) if a.solid_fill() == b.solid_fill() && a.is_sbfd() == b.is_sbfd());
        match entries.iter_mut().find(|(other, _)| looks_alike(*other)) {
            Some((_, listed)) => *listed += &format!(", or {label}"),
            None => entries.push((key, label)),
        }
    }
    entries
}

/// `reference` is the label of the variant that differences are marked against. `release` ends the last line.
pub(super) fn draw(canvas: &mut Canvas, reference: &str, release: Option<String>) {
    let entries = entries(&canvas.keys, reference);
    let mut shapes = Vec::new();
    let mut x = canvas.x.start;
    canvas.y += 3;
    for (key, label) in &entries {
        let text = shorten(label, SIZE, false, canvas.x.len() - key.width() - 5);
        let width = key.width() + 5 + text_width(&text, SIZE, false);
        if x + width > canvas.x.end {
            x = canvas.x.start;
            canvas.y += HEIGHT + 4;
        }
        shapes.extend(key.sample(Area { x, y: canvas.y, width: key.width(), height: HEIGHT }));
        shapes.push(Shape::text((x + key.width() + 5, canvas.y + 11), text, SIZE, Anchor::Start, Ink::Muted));
        x += width + 12;
    }
    if let Some(release) = release {
        if x + text_width(&release, 10, false) > canvas.x.end {
            canvas.y += HEIGHT;
        }
        shapes.push(Shape::text((canvas.x.end, canvas.y + 11), release, 10, Anchor::End, Ink::Muted));
    }
    canvas.y += if shapes.is_empty() { 0 } else { HEIGHT + 1 };
    canvas.decorate(shapes);
    canvas.end_layer();
}
