//! A legend of just what appears in the figure.

use crate::drawing::lanes::key::Key;
use crate::drawing::lanes::sketch::Sketch;
use crate::drawing::lanes::{marks, tints};
use crate::drawing::layout::options::Options;
use crate::drawing::layout::sheet::Sheet;
use crate::drawing::metrics::{shorten, text_width};
use crate::drawing::palette::{Ink, Tint};
use crate::drawing::scene::cell::Face;
use crate::drawing::shape::{Anchor, Area, Px, Shape};
use crate::explain::break_term;
use pusch_grid_rules::spec::tdd::Direction;
use pusch_grid_rules::symbols::{Cause, Causes};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{ColourBy, Fill, Mark};

const SIZE: i32 = 11;
const HEIGHT: i32 = 15;

impl Key {
    /// The cell's directions and other symbols come first, then the occasions, then the rest as they appear.
    fn rank(self) -> i32 {
        match self {
            Self::Symbol(Face::Plain(direction)) | Self::MakeUp(Face::Plain(direction)) => direction as i32,
            Self::Symbol(_) | Self::MakeUp(_) | Self::Fold => 3,
            Self::BareRv => 4,
            Self::Colour(_, fill) => 5 + i32::from(fill == tints::SECOND),
            Self::Rv(rv) => 5 + rv,
            Self::Omitted | Self::OmittedRv => 9,
            _ => 10,
        }
    }

    /// One key for all that mean the same, of which the legend lists only the first.
    fn meaning(self) -> Self {
        match self {
            Self::MakeUp(face) => Self::Symbol(face).meaning(),
            Self::Symbol(Face::Sbfd(_)) => Self::Symbol(Face::Sbfd(Direction::Downlink)),
            Self::Symbol(Face::Closed(cause)) if Causes::GUARDS.has(cause) => {
                Self::Symbol(Face::Closed(Cause::Guard))
            }
            Self::SkippedAllocation => Self::Skipped,
            other => other,
        }
    }

    /// Whether two keys have one sample. At slot level, several causes have one fill and no letter.
    fn looks_like(self, other: Self) -> bool {
        let (Self::MakeUp(one), Self::MakeUp(other)) = (self, other) else { return false };
        one.solid_fill() == other.solid_fill() && one.is_sbfd() == other.is_sbfd()
    }

    /// `reference` is the label of the variant that differences are marked against.
    fn label(self, reference: &str) -> Option<String> {
        let words = match self {
            Self::Symbol(face) | Self::MakeUp(face) => match face {
                Face::Plain(direction) => direction.name(),
                Face::Closed(cause) | Face::Harmless(cause, _) => cause.label(),
                Face::Sbfd(_) => "SBFD, with an uplink subband",
                Face::Reception => "configured reception",
            },
            Self::Fold => "slots left out",
            Self::Signal { name, .. } => name,
            Self::NotToScale => "frequency is not to scale",
            Self::Colour(by, fill) => meaning_of_colour(by, fill),
            Self::Deadline | Self::DottedDeadline => "earliest start of a repetition that can take the UCI",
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
            Self::Break(cause) => return Some(format!("break at {}", break_term(cause).phrase)),
            Self::TooShort => "cannot be decoded alone",
            Self::Differs => return Some(format!("differs from {reference}")),
            Self::Note(_) => return None,
        };
        Some(words.to_owned())
    }

    /// The width of its sample.
    fn width(self) -> i32 {
        match self {
            Self::Signal { code, .. } => text_width(code, SIZE, false).max(12) + 6,
            Self::MakeUp(_)
            | Self::Rv(_)
            | Self::Deadline
            | Self::DottedDeadline
            | Self::MayStart
            | Self::Barred
            | Self::TooShort => 11,
            _ => 17,
        }
    }

    fn sample(self, area: Area, options: &Options) -> Vec<Shape> {
        let is_by_rv = options.appearance.colour_by == ColourBy::Rv;
        let tint = |rv| if is_by_rv { Tint::Rv(rv) } else { Tint::Fill(tints::PLAIN) };
        let sent = |rv| marks::sent(area, tint(rv), options.style);
        let with_label = |body: Vec<Shape>, label: &str, ink: Ink| {
            body.into_iter().chain(Shape::fitted(area, &[label], SIZE, false, ink)).collect()
        };
        let under_mark = Area { y: area.bottom() - 2, ..area };
        match self {
            Self::Symbol(face) => face.shapes(area, area.width),
            Self::MakeUp(face) if face.is_sbfd() => face.unlettered(area),
            Self::MakeUp(face) => vec![Shape::rect(area, face.solid_fill(), Ink::Rule)],
            Self::Fold => marks::fold(area),
            Self::Signal { code, .. } => {
                let body = if is_by_rv {
                    vec![marks::signal(area)]
                } else {
                    marks::filled(area, Fill::White, options.style)
                };
                with_label(body, code, Ink::Text)
            }
            Self::DottedDeadline => {
                vec![marks::dotted_deadline(area.middle().0, Span::sized(area.y, area.height))]
            }
            Self::NotToScale => marks::fold(area),
            Self::Colour(_, fill) => marks::filled(area, fill, options.style),
            Self::Deadline => marks::deadline(area.middle().0, Span::sized(area.y, area.height - 2)),
            Self::Skipped => marks::arrow(area, Ink::Rule),
            Self::SkippedAllocation => marks::skipped(area),
            Self::BareRv => with_label(sent(Some(0)), "0", tint(Some(0)).text()),
            Self::Rv(rv) => sent(Some(rv)),
            Self::Omitted => vec![marks::omitted(area)],
            Self::OmittedRv => with_label(vec![marks::omitted(area)], "2", Ink::Muted),
            Self::Unused => vec![marks::unused(area)],
            Self::MayStart => vec![marks::start(under_mark)],
            Self::Barred => marks::barred(under_mark),
            Self::Dmrs => [sent(None), vec![marks::dmrs(area, tint(None).text())]].concat(),
            Self::CoverGroup => with_label(vec![marks::signal(area)], "+", Ink::Text),
            Self::NominalWindow => vec![marks::nominal_window(area)],
            Self::ActualWindow => vec![marks::actual_window(Area { y: area.y + 4, height: 8, ..area })],
            Self::Break(_) => vec![marks::window_break(area.middle().0, area.y + 3)],
            Self::TooShort => Shape::fitted(area, &["!"], 12, true, Ink::Alert).into_iter().collect(),
            Self::Differs => vec![marks::difference(Area { y: area.y + 6, height: 3, ..area })],
            Self::Note(_) => Vec::new(),
        }
    }
}

fn meaning_of_colour(by: ColourBy, fill: Fill) -> &'static str {
    match (by, fill == tints::FIRST) {
        (ColourBy::Nominal, _) => "the colour changes with the nominal repetition",
        (ColourBy::Block, _) => "the colour changes where a transport block starts",
        (ColourBy::SrsSet, true) => "first SRS resource set",
        (ColourBy::SrsSet, false) => "second SRS resource set",
        (ColourBy::Hop, true) => "first hop",
        (ColourBy::Hop, false) => "second hop",
        (ColourBy::Uci, _) => "carries UCI",
        (ColourBy::Rv | ColourBy::None, _) => "sent",
    }
}

/// Each key with its words. Keys that look alike share an entry.
fn entries(keys: &[Key], reference: &str) -> Vec<(Key, String)> {
    let mut keys = keys.to_vec();
    if keys.contains(&Key::OmittedRv) {
        keys.retain(|&key| key != Key::Omitted);
    }
    keys.sort_by_cached_key(|key| key.rank());
    let mut entries: Vec<(Key, String)> = Vec::new();
    for (index, &key) in keys.iter().enumerate() {
        let is_listed = keys[..index].iter().any(|earlier| earlier.meaning() == key.meaning());
        let (false, Some(label)) = (is_listed, key.label(reference)) else { continue };
        match entries.iter_mut().find(|(other, _)| key.looks_like(*other)) {
            Some((_, listed)) => *listed += &format!(", or {label}"),
            None => entries.push((key, label)),
        }
    }
    entries
}

/// The entries run on between the margins, and the release ends their last line.
pub(super) fn draw(sheet: &Sheet, keys: &[Key], top: Px) -> Sketch {
    let (scene, room) = (sheet.scene, sheet.margins.inside);
    let keys = if sheet.keeps(Mark::Legend) { keys } else { &[] };
    let mut shapes = Vec::new();
    let (mut x, mut y) = (room.start, top + 3);
    for (key, label) in entries(keys, &scene.strips[0].label) {
        let before_words = key.width() + 5;
        let words = shorten(&label, SIZE, false, room.len() - before_words);
        let width = before_words + text_width(&words, SIZE, false);
        if x + width > room.end {
            (x, y) = (room.start, y + HEIGHT + 4);
        }
        shapes.extend(key.sample(Area { x, y, width: key.width(), height: HEIGHT }, sheet.options));
        shapes.push(Shape::text((x + before_words, y + 11), words, SIZE, Anchor::Start, Ink::Muted));
        x += width + 12;
    }
    if let Some(release) = &scene.release
        && sheet.keeps(Mark::Release)
    {
        if x + text_width(release, 10, false) > room.end {
            y += HEIGHT;
        }
        shapes.push(Shape::text((room.end, y + 11), release.clone(), 10, Anchor::End, Ink::Muted));
    }
    let mut sketch = Sketch::from_top(if shapes.is_empty() { y } else { y + HEIGHT + 1 });
    sketch.decorate(shapes);
    sketch
}
