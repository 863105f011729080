//! Words on the figure: an author's notes, braces, arrows and boxes, and the brace that shows a limit.
//!
//! A box or an arrow lies in its lane where that is free and the words fit. All else goes on tracks under
//! the lane, so nothing collides.

use super::key::Key;
use super::marks::{self, arrow};
use super::place::Place;
use super::sketch::Sketch;
use crate::drawing::layout::tracks::Tracks;
use crate::drawing::metrics::{text_width, wrap};
use crate::drawing::palette::Ink;
use crate::drawing::part::Hook;
use crate::drawing::shape::{Anchor, Area, Px, Shape};
use pusch_grid_rules::check::Placed;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Lane, NoteKind};

const SIZE: i32 = 11;
const LINE: i32 = 13;
/// Words wrap at this width, unless what they are about is wider.
const WORDS_WIDTH: i32 = 280;

pub(crate) struct Callout {
    kind: NoteKind,
    pub x: Span<Px>,
    text: String,
    ink: Ink,
    /// The lane that it lies in or under; none for the foot of its strip, or of the figure.
    lane: Option<Lane>,
    variant: Option<usize>,
    /// Its index among the figure's notes.
    note: Option<usize>,
}

/// The words on one row that have no place yet.
pub(crate) struct Notes(Vec<Callout>);

impl Notes {
    /// All that lie in a row.
    pub fn new(place: Place) -> Self {
        let scene = place.sheet.scene;
        let mut callouts = Vec::new();
        let mut number = 0;
        for (index, note) in scene.notes.iter().enumerate() {
            let is_numbered = note.kind == NoteKind::Note;
            number += usize::from(is_numbered);
            let numerology = scene.numerology_of(note.variant_index());
            // A note of the whole figure is drawn in every case.
            let variant = note.variant_index().or(place.variant);
            let Some(x) = place.axis.place(note.symbols(numerology), numerology) else { continue };
            let is_signal = matches!(note.kind, NoteKind::Box | NoteKind::Arrow);
            let usual_lane = if note.variant.is_some() { Lane::Actual } else { Lane::Signals };
            callouts.push(Callout {
                kind: note.kind,
                x,
                text: if is_numbered { format!("Note {number}") } else { note.text.clone() },
                ink: if is_numbered { Ink::Accent } else { Ink::Text },
                lane: note.lane.map(Lane::from).or(is_signal.then_some(usual_lane)),
                variant,
                note: Some(index),
            });
        }
        for (panel, strip) in scene.strips.iter().enumerate() {
            for (symbols, words) in &strip.warnings {
                let Some(x) = place.axis.place(*symbols, strip.numerology()) else { continue };
                let variant = scene.is_comparison().then_some(panel);
                callouts.push(Callout::brace(words.clone(), x, Ink::Alert, variant));
            }
        }
        Self(callouts)
    }

    /// Adds the name of an occasion whose box is too narrow for it.
    pub fn add_name(&mut self, place: Place, x: Span<Px>, name: String) {
        self.0.push(Callout::brace(name, x, Ink::Text, place.variant));
    }

    /// Whether any belongs to a variant.
    pub fn has_any_of(&self, variant: usize) -> bool {
        self.0.iter().any(|callout| callout.variant == Some(variant))
    }

    /// Takes the boxes and arrows that can lie in a lane, clear of what is `taken` and of each other.
    pub fn take_inside(&mut self, place: Place, lane: Lane, taken: &[Span<Px>]) -> Vec<Callout> {
        let mut inside: Vec<Callout> = Vec::new();
        for callout in std::mem::take(&mut self.0) {
            let suits =
                callout.kind == NoteKind::Box || (callout.kind == NoteKind::Arrow && lane != Lane::Symbols);
            let is_here = callout.lane == Some(lane) && callout.variant == place.variant;
            let is_clear =
                !taken.iter().chain(inside.iter().map(|other| &other.x)).any(|x| x.overlaps(callout.x));
            if suits && is_here && is_clear && callout.fits() {
                inside.push(callout);
            } else {
                self.0.push(callout);
            }
        }
        inside
    }

    /// Draws on tracks those of the place's strip that belong under a lane; with no lane, all that are left.
    pub fn below(&mut self, place: Place, lane: Option<Lane>) -> Sketch {
        let mut sketch = Sketch::new(place);
        let is_here = |callout: &mut Callout| {
            callout.variant == place.variant && (lane.is_none() || callout.lane == lane)
        };
        let here: Vec<_> = self.0.extract_if(.., is_here).collect();
        let room = Span::new(place.axis.extent().start, place.room.end);
        let mut blocks: Vec<_> = here.iter().map(|callout| (callout, callout.block(room, Px(0)).0)).collect();
        blocks.sort_by_key(|(_, area)| area.x);
        let tracks = Tracks::stack(blocks.iter().map(|(_, area)| Span::sized(area.x, area.width)));
        for track in 0..tracks.count() {
            let top = sketch.bottom + 3;
            for (_, (callout, _)) in blocks.iter().enumerate().filter(|&(index, _)| tracks.of(index) == track)
            {
                let (area, shapes) = callout.block(room, top);
                sketch.add(None, callout.hook(), area, shapes);
                sketch.bottom = sketch.bottom.max(area.bottom());
                if let Some(note) = callout.note {
                    sketch.needs(Key::Note(note));
                }
            }
        }
        sketch
    }
}

/// Boxes and arrows within a lane that lies in `y`.
pub(crate) fn inside(place: Place, callouts: &[Callout], y: Span<Px>) -> Sketch {
    let mut sketch = Sketch::new(place);
    for callout in callouts {
        let area = Area::new(callout.x, y.start, y.len());
        let mut shapes = Vec::new();
        if callout.kind == NoteKind::Box {
            shapes.push(marks::labelled_box(area));
            shapes.extend(Shape::fitted(area, &[&callout.text], SIZE, false, callout.ink));
        } else {
            let words = Area { y: y.start - 3, height: y.len() - 4, ..area };
            let words = Shape::fitted(words, &[&callout.text], SIZE, false, callout.ink);
            shapes.extend(words.into_iter().flat_map(Shape::with_backing));
            shapes.extend(arrow(Area { y: area.bottom() - 9, height: 8, ..area }, callout.ink));
        }
        sketch.add(None, callout.hook(), area, shapes);
    }
    sketch
}

impl Callout {
    /// A brace under the occasions that is no note of the author's.
    fn brace(text: String, x: Span<Px>, ink: Ink, variant: Option<usize>) -> Self {
        Self { kind: NoteKind::Brace, x, text, ink, lane: Some(Lane::Actual), variant, note: None }
    }

    fn hook(&self) -> Hook {
        self.note.map_or(Hook::None, Hook::Note)
    }

    fn fits(&self) -> bool {
        !self.text.contains(char::is_control) && text_width(&self.text, 10, false) + 2 <= self.x.len()
    }

    /// Its area and its shapes on a track, with the words kept within `room`.
    fn block(&self, room: Span<Px>, top: Px) -> (Area, Vec<Shape>) {
        if self.kind == NoteKind::Box && self.fits() {
            let area = Area::new(self.x, top, 20);
            let label = Shape::fitted(area, &[&self.text], SIZE, false, self.ink);
            return (area, [marks::labelled_box(area)].into_iter().chain(label).collect());
        }
        let is_bold = self.kind == NoteKind::Note;
        let lines = wrap(&self.text, SIZE, is_bold, self.x.len().max(WORDS_WIDTH).min(room.len() - 6));
        let width = lines.iter().map(|line| text_width(line, SIZE, is_bold)).max().unwrap_or(0) + 6;
        let words = Span::sized((self.x.middle() - width / 2).min(room.end - width).max(room.start), width);
        let words_height = lines.len() as i32 * LINE;
        let (mut shapes, mark_height, words_top) = match self.kind {
            NoteKind::Note | NoteKind::Brace => {
                (marks::brace(Area::new(self.x, top, 8).inset(), self.ink), 8, 8)
            }
            NoteKind::Text => (Vec::new(), 0, 0),
            NoteKind::Box => (vec![marks::labelled_box(Area::new(self.x, top, 14))], 15, 15),
            NoteKind::Arrow => (arrow(Area::new(self.x, top + words_height + 1, 8), self.ink), 9, 0),
        };
        for (index, line) in (0..).zip(lines) {
            let text = Shape::text(
                (words.middle(), top + words_top + index * LINE + SIZE),
                line,
                SIZE,
                Anchor::Middle,
                self.ink,
            );
            shapes.extend(if is_bold { text.bold() } else { text }.with_backing());
        }
        let extent = Span::new(self.x.start.min(words.start), self.x.end.max(words.end));
        (Area::new(extent, top, mark_height + words_height + 1), shapes)
    }
}
