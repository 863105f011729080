//! The shapes of one note that runs along a lane: in the lane, in an author's row, or on a track.
//!
//! A note's first rectangle or line is its body, by whose ends a page resizes it.

use crate::drawing::lanes::marks;
use crate::drawing::lanes::place::Place;
use crate::drawing::metrics::{text_width, wrap};
use crate::drawing::palette::Ink;
use crate::drawing::part::Hook;
use crate::drawing::shape::{Anchor, Area, Px, Shape};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Fill, Heads, Level, NoteKind, NoteLane};

pub(super) const SIZE: i32 = 11;
const LINE: i32 = 13;
/// Words that must fit a box or an arrow may shrink to this size.
const LEAST_SIZE: i32 = 10;
/// Words wrap at this width, unless what they are about is wider.
const WORDS_WIDTH: i32 = 280;
/// The heights of a box on a track: with its words in it, and with them under it.
const BOX_HEIGHT: i32 = 20;
const BARE_BOX_HEIGHT: i32 = 14;
/// The height of a brace, and of an arrow's head.
const MARK_HEIGHT: i32 = 8;

#[derive(Clone)]
pub(crate) struct Callout {
    pub(super) kind: NoteKind,
    pub x: Span<Px>,
    pub(super) text: String,
    pub(super) ink: Ink,
    /// The lane or row that it lies in or under; none for the foot of its strip, or of the figure.
    pub(super) level: Option<Level>,
    pub(super) variant: Option<usize>,
    /// Its index among the figure's notes.
    pub(super) note: Option<usize>,
    pub(super) fill: Option<Fill>,
    /// Whether an arrow has a head at its left end, and at its right end.
    pub(super) heads: [bool; 2],
    /// An arrow starts at its right end.
    pub(super) runs_back: bool,
}

/// Whether an arrow has a head at its start, and at its end.
pub(super) fn heads_of(heads: Heads) -> [bool; 2] {
    [heads == Heads::Both, heads != Heads::None]
}

impl Callout {
    /// A brace under the occasions that is no note of the author's.
    pub(super) fn brace(text: String, x: Span<Px>, ink: Ink, variant: Option<usize>) -> Self {
        let level = Some(Level::Lane(NoteLane::Actual));
        let (note, fill, heads) = (None, None, [false; 2]);
        Self { kind: NoteKind::Brace, x, text, ink, level, variant, note, fill, heads, runs_back: false }
    }

    pub(super) fn hook(&self) -> Hook {
        self.note.map_or(Hook::None, Hook::Note)
    }

    /// Whether its words fit on one line between its ends.
    pub(super) fn fits(&self) -> bool {
        !self.text.contains(char::is_control) && text_width(&self.text, LEAST_SIZE, false) + 2 <= self.x.len()
    }

    fn body(&self, area: Area, place: Place) -> Vec<Shape> {
        match (self.kind, self.fill) {
            (NoteKind::Text, _) => vec![Shape::rect(area, Ink::None, Ink::None)],
            (_, Some(fill)) => marks::filled(area, fill, place.sheet.options.style),
            (_, None) => vec![place.cornered(marks::labelled_box(area))],
        }
    }

    /// An arrow between its ends, at a height.
    fn arrow(&self, y: Px) -> Vec<Shape> {
        const HEAD: i32 = 6;
        let (left, right) = (self.x.start + 1, self.x.end - 1);
        let [has_left, has_right] = self.heads;
        let left_back = if has_left { (left + HEAD).min(self.x.end) } else { left };
        let right_back = if has_right { (right - HEAD).max(self.x.start) } else { right };
        let mut shaft = [(left_back, y), (right_back, y)];
        if self.runs_back {
            shaft.reverse();
        }
        let mut shapes = vec![Shape::line(&shaft, self.ink)];
        for (has_head, back, tip) in [(has_left, left_back, left), (has_right, right_back, right)] {
            if has_head {
                shapes.push(Shape::polygon(&[(back, y - 3), (tip, y), (back, y + 3)], self.ink));
            }
        }
        shapes
    }

    /// In one of the figure's own lanes, where its words are known to fit.
    pub(super) fn in_lane(&self, area: Area, place: Place) -> Vec<Shape> {
        if self.kind != NoteKind::Arrow {
            let mut shapes = self.body(area, place);
            shapes.extend(Shape::fitted(area, &[&self.text], SIZE, false, self.ink));
            return shapes;
        }
        let above = Area { y: area.y - 3, height: area.height - 4, ..area };
        let words =
            Shape::fitted(above, &[&self.text], SIZE, false, self.ink).filter(|_| !self.text.is_empty());
        let mut shapes: Vec<_> = words.into_iter().flat_map(Shape::with_backing).collect();
        shapes.extend(self.arrow(area.bottom() - 5));
        shapes
    }

    /// Where its words lie if they stand on one line over its middle, kept within `room`.
    pub(super) fn words_extent(&self, room: Span<Px>) -> Span<Px> {
        centred_on(self.x, text_width(&self.text, SIZE, false) + 2, room)
    }

    /// A box in an author's row, and whether its words are in it. They may take two lines.
    pub(super) fn box_in_row(&self, area: Area, place: Place) -> (Vec<Shape>, bool) {
        if self.fits() {
            return (self.in_lane(area, place), true);
        }
        let mut shapes = self.body(area, place);
        let lines = wrap(&self.text, LEAST_SIZE, false, area.width - 4);
        let pitch = LEAST_SIZE + 2;
        let breaks_a_word = lines.join(" ") != self.text.trim() && self.text.is_ascii();
        if lines.len() as i32 * pitch > area.height || breaks_a_word {
            return (shapes, false);
        }
        let top = area.middle().1 - lines.len() as i32 * pitch / 2;
        for (index, line) in (0..).zip(lines) {
            let line_area = Area { y: top + index * pitch, height: pitch, ..area };
            shapes.extend(Shape::centred(line_area, line.into(), LEAST_SIZE, false, self.ink));
        }
        (shapes, true)
    }

    /// An arrow or a text in an author's row, with its words at `words` if they have room there.
    pub(super) fn line_in_row(&self, area: Area, words: Option<Span<Px>>, place: Place) -> Vec<Shape> {
        let (_, middle) = area.middle();
        // An arrow runs level with the middle of the boxes beside it, under its words and their subscripts.
        let (mut shapes, baseline) = match self.kind {
            NoteKind::Arrow => (self.arrow(middle), middle - 7),
            _ => (self.body(area, place), middle + 4),
        };
        if let Some(words) = words.filter(|_| !self.text.is_empty()) {
            let text =
                Shape::text((words.middle(), baseline), self.text.clone(), SIZE, Anchor::Middle, self.ink);
            shapes.extend(text.with_backing());
        }
        shapes
    }

    /// Its area and its shapes on a track, with the words kept within `room`.
    pub(super) fn on_track(&self, room: Span<Px>, top: Px, place: Place) -> (Area, Vec<Shape>) {
        if self.kind == NoteKind::Box && self.fits() {
            let area = Area::new(self.x, top, BOX_HEIGHT);
            return (area, self.in_lane(area, place));
        }
        let is_bold = self.kind == NoteKind::Note;
        let lines = wrap(&self.text, SIZE, is_bold, self.x.len().max(WORDS_WIDTH).min(room.len() - 6));
        let width = lines.iter().map(|line| text_width(line, SIZE, is_bold)).max().unwrap_or(0) + 6;
        let words = centred_on(self.x, width, room);
        // Text keeps its line while it has no words, so that it can be seen as it is typed.
        let words_height = lines.len().max(usize::from(self.kind == NoteKind::Text)) as i32 * LINE;
        let mark = |height: i32| Area::new(self.x, top, height);
        // An arrow lies under its words, and every other mark over them.
        let (mut shapes, mark_height, words_top) = match self.kind {
            NoteKind::Note | NoteKind::Brace => {
                (marks::brace(mark(MARK_HEIGHT).inset(), self.ink), MARK_HEIGHT, MARK_HEIGHT)
            }
            NoteKind::Text => (self.body(mark(words_height), place), 0, 0),
            NoteKind::Box => {
                (self.body(mark(BARE_BOX_HEIGHT), place), BARE_BOX_HEIGHT + 1, BARE_BOX_HEIGHT + 1)
            }
            NoteKind::Arrow => (self.arrow(top + words_height + 1 + MARK_HEIGHT / 2), MARK_HEIGHT + 1, 0),
        };
        for (index, line) in (0..).zip(lines) {
            let at = (words.middle(), top + words_top + index * LINE + SIZE);
            let text = Shape::text(at, line, SIZE, Anchor::Middle, self.ink);
            shapes.extend(if is_bold { text.bold() } else { text }.with_backing());
        }
        let extent = Span::new(self.x.start.min(words.start), self.x.end.max(words.end));
        (Area::new(extent, top, mark_height + words_height + 1), shapes)
    }
}

/// A stretch of some width, as near to the middle of `x` as `room` allows.
fn centred_on(x: Span<Px>, width: i32, room: Span<Px>) -> Span<Px> {
    Span::sized((x.middle() - width / 2).min(room.end - width).max(room.start), width)
}
