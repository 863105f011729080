//! Words on the figure: an author's notes, braces, arrows and boxes, and the brace that shows a limit.
//!
//! A box or an arrow lies in its lane where that is free and the words fit. All else goes on tracks under the lane,
//! so nothing collides.

use super::axis::RowAxis;
use super::key::Key;
use super::marks::{self, arrow};
use super::metrics::{text_width, wrap};
use super::palette::Ink;
use super::part::Hook;
use super::plan::{stack, track_count};
use super::row::Row;
use super::shape::{Anchor, Area, Px, Shape};
use pusch_grid_rules::check::Placed;
use pusch_grid_rules::findings::{Fact, findings};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Lane, NoteKind};

const SIZE: i32 = 11;
const LINE: i32 = 13;
/// Words wrap at this width, unless what they are about is wider.
const WORDS_WIDTH: i32 = 280;

pub(super) struct Callout {
    kind: NoteKind,
    pub x: Span<Px>,
    text: String,
    ink: Ink,
    /// The lane that it lies in or under; none for the foot of its strip, or of the figure.
    lane: Option<Lane>,
    pub variant: Option<usize>,
    /// Its index among the figure's notes.
    note: Option<usize>,
}

/// Those that lie in a row.
pub(super) fn all(study: &Study, axis: &RowAxis) -> Vec<Callout> {
    let mut callouts = Vec::new();
    let mut number = 0;
    for (index, note) in study.base().settings().figure.notes.iter().enumerate() {
        let is_numbered = note.kind == NoteKind::Note;
        number += usize::from(is_numbered);
        let variant = note.variant_index();
        let numerology = study.of_variant(variant).numerology();
        let Some(x) = axis.place(note.symbols(numerology), numerology) else { continue };
        let is_signal = matches!(note.kind, NoteKind::Box | NoteKind::Arrow);
        let usual_lane = if variant.is_some() { Lane::Actual } else { Lane::Signals };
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
    callouts.extend(limits(study, axis));
    callouts
}

/// A brace under a slot that holds more repetitions than the UE can send.
fn limits(study: &Study, axis: &RowAxis) -> Vec<Callout> {
    let mut callouts = Vec::new();
    for (panel, solved) in study.panels.iter().map(|panel| &panel.solved).enumerate() {
        if solved.settings().ue.max_pusch_per_slot.is_none() {
            continue;
        }
        for finding in findings(solved) {
            let Fact::TooManyInSlot { slot, count, limit } = finding.fact else { continue };
            let numerology = solved.numerology();
            callouts.extend(axis.place(numerology.slot_symbols(slot), numerology).map(|x| Callout {
                kind: NoteKind::Brace,
                x,
                text: format!("{count} in this slot, but the UE's limit is {limit}"),
                ink: Ink::Alert,
                lane: Some(Lane::Actual),
                variant: study.is_comparison().then_some(panel),
                note: None,
            }));
        }
    }
    callouts
}

/// Takes the boxes and arrows that can lie in a lane, clear of what is `taken` and of each other.
pub(super) fn take_inside(row: &mut Row, lane: Lane, taken: &[Span<Px>]) -> Vec<Callout> {
    let mut inside: Vec<Callout> = Vec::new();
    for callout in std::mem::take(&mut row.callouts) {
        let suits =
            callout.kind == NoteKind::Box || (callout.kind == NoteKind::Arrow && lane != Lane::Symbols);
        let is_here = callout.lane == Some(lane) && callout.variant == row.canvas.variant;
        let is_clear =
            !taken.iter().chain(inside.iter().map(|other| &other.x)).any(|x| x.overlaps(callout.x));
        if suits && is_here && is_clear && callout.fits() {
            inside.push(callout);
        } else {
            row.callouts.push(callout);
        }
    }
    inside
}

pub(super) fn draw_inside(row: &mut Row, callouts: Vec<Callout>, top: Px, height: i32) {
    for callout in callouts {
        let area = Area::new(callout.x, top, height);
        let mut shapes = Vec::new();
        if callout.kind == NoteKind::Box {
            shapes.push(marks::labelled_box(area));
            shapes.extend(Shape::fitted(area, &[&callout.text], SIZE, false, callout.ink));
        } else {
            let words = Area { y: top - 3, height: height - 4, ..area };
            shapes.extend(
                Shape::fitted(words, &[&callout.text], SIZE, false, callout.ink)
                    .into_iter()
                    .flat_map(Shape::with_backing),
            );
            shapes.extend(arrow(Area { y: area.bottom() - 9, height: 8, ..area }, callout.ink));
        }
        row.canvas.part(None, callout.hook(), area, shapes);
    }
}

/// Draws on tracks those of the strip being drawn that belong under a lane, or with no lane all that are left.
pub(super) fn below(row: &mut Row, lane: Option<Lane>) {
    let variant = row.canvas.variant;
    let is_here = |callout: &Callout| callout.variant == variant && (lane.is_none() || callout.lane == lane);
    let (here, others): (Vec<_>, Vec<_>) = std::mem::take(&mut row.callouts).into_iter().partition(is_here);
    row.callouts = others;
    if here.is_empty() {
        return;
    }
    let room = Span::new(row.axis.extent().start, row.canvas.x.end);
    let mut blocks: Vec<_> = here.iter().map(|callout| (callout, callout.block(room, Px(0)).0)).collect();
    blocks.sort_by_key(|(_, area)| area.x);
    let tracks = stack(blocks.iter().map(|(_, area)| Span::sized(area.x, area.width)));
    for track in 0..track_count(&tracks) {
        let top = row.canvas.y + 3;
        for ((callout, _), _) in blocks.iter().zip(&tracks).filter(|&(_, &own)| own == track) {
            let (area, shapes) = callout.block(room, top);
            row.canvas.part(None, callout.hook(), area, shapes);
            row.canvas.y = row.canvas.y.max(area.bottom());
            if let Some(note) = callout.note {
                row.needs(Key::Note(note));
            }
        }
    }
}

impl Callout {
    /// The name of an occasion whose box is too narrow for it.
    pub fn name(text: &str, x: Span<Px>, variant: Option<usize>) -> Self {
        let lane = Some(Lane::Actual);
        Self { kind: NoteKind::Brace, x, text: text.to_owned(), ink: Ink::Text, lane, variant, note: None }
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
