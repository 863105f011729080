//! The tool in hand, what is picked, and what the pointer is doing. Nothing here touches the browser.

use super::changes::{Change, Shift, has_length};
use super::picked::{Item, Picked};
use super::sheet::{Sheet, Spot};
use super::snap::Snap;
use pusch_grid_figure::drawing::Point;
use pusch_grid_rules::edit::{self, Pin};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::{Level, NoteKind, NoteLane, Side};
use pusch_grid_scenario::{Document, Result, Span};
use std::rc::Rc;

/// A pointer that has gone less far than this, in the figure's pixels, has only clicked.
const LEAST_DRAG: i32 = 3;
/// The symbols of a box, a text or a PUCCH that is made by a click or a key.
pub const USUAL_LENGTH: i32 = 4;

/// What a drag on empty paper makes. A tool stays in hand until another is taken.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Tool {
    #[default]
    Select,
    Note(NoteKind),
    Pucch,
    /// Adds repetitions by hand, and moves one without its grant.
    Repetitions,
}

/// What a press has taken hold of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Grip {
    /// Empty paper, on which the tool makes something new.
    Paper,
    /// What is picked, to move it. A click types on it if it was picked before.
    Whole { was_picked: bool },
    /// One end of what is picked.
    End(Side),
}

/// What the pointer is doing. It goes from `Up` to `Down`, perhaps on to `Dragging`, and back to `Up`.
#[derive(Default)]
pub enum Pointer {
    #[default]
    Up,
    /// Pressed and not yet moved. A release now is a click; it makes nothing if the press `ended_typing`.
    Down { grip: Grip, from: Spot, ended_typing: bool },
    /// Moving. Each move works out the whole drag afresh from `from`, and the scenario changes only on
    /// release.
    Dragging { grip: Grip, from: Spot, preview: Option<Preview> },
}

/// What a release would make of the paper.
pub struct Preview {
    pub sheet: Rc<Sheet>,
    pub picked: Option<Picked>,
}

#[derive(Default)]
pub struct Desk {
    pub tool: Tool,
    pub picked: Option<Picked>,
    pub pointer: Pointer,
    /// The words of what is picked are being typed on the paper.
    pub is_typing: bool,
    /// The symbol last pressed, where a repetition would be split.
    pub pressed: Option<Symbol>,
    /// Why the last edit was not made.
    pub refusal: Option<String>,
}

impl Desk {
    pub fn press(&mut self, sheet: &Sheet, from: Spot, ended_typing: bool) {
        let grip = self.grip_at(sheet, from);
        if let Grip::Whole { .. } = grip {
            self.picked = from.piece.map(|piece| piece.picked);
        }
        self.refusal = None;
        self.pointer = Pointer::Down { grip, from, ended_typing };
        self.pressed = Some(from.symbol);
    }

    /// What a press would take hold of.
    pub fn grip_at(&self, sheet: &Sheet, spot: Spot) -> Grip {
        // An arrow may start anywhere, also on a box or where another arrow ends.
        let is_own_kind = |picked: Picked| match self.tool {
            Tool::Select => true,
            Tool::Note(NoteKind::Arrow) => false,
            Tool::Note(kind) => picked.note(&sheet.study).is_some_and(|note| note.kind == kind),
            Tool::Pucch => matches!(picked.item, Item::Pucch(_) | Item::Deadline(_)),
            Tool::Repetitions => matches!(picked.item, Item::Repetition(_)),
        };
        if let Some(picked) = self.picked
            && is_own_kind(picked)
            && let Some(side) = handle_at(sheet, picked, spot)
        {
            return Grip::End(side);
        }
        match spot.piece {
            Some(piece) if is_own_kind(piece.picked) => {
                Grip::Whole { was_picked: self.picked == Some(piece.picked) }
            }
            _ => Grip::Paper,
        }
    }

    pub fn move_to(&mut self, sheet: &Sheet, to: Spot) {
        let (grip, from) = match self.pointer {
            Pointer::Up => return,
            Pointer::Down { from, .. } if distance(from.point, to.point) < LEAST_DRAG => return,
            Pointer::Down { grip, from, .. } | Pointer::Dragging { grip, from, .. } => (grip, from),
        };
        let mut change = Change::of(&sheet.study, self.picked);
        // A drag stays in the variant where it began, and waits there while the pointer is in another.
        if from.variant.is_some() && to.variant.is_some() && from.variant != to.variant {
            return;
        }
        let outcome = self.drag(&mut change, &sheet.study, grip, from, to);
        let study = self.solved(outcome.and_then(|()| Study::from_document(change.document)));
        let preview = study.map(|study| Preview {
            sheet: Rc::new(sheet.with_same_slots(Rc::new(study))),
            picked: change.picked,
        });
        self.pointer = Pointer::Dragging { grip, from, preview };
    }

    /// Gives the new document, if the gesture has changed it.
    pub fn release(&mut self, sheet: &Sheet) -> Option<Document> {
        match std::mem::take(&mut self.pointer) {
            Pointer::Up | Pointer::Dragging { preview: None, .. } => None,
            Pointer::Down { grip, from, ended_typing } => self.click(sheet, grip, from, ended_typing),
            Pointer::Dragging { grip, preview: Some(Preview { sheet: after, picked }), .. } => {
                let document = after.study.document();
                if document == sheet.study.document() {
                    return None;
                }
                self.picked = picked;
                self.is_typing = grip == Grip::Paper && matches!(self.tool, Tool::Note(_));
                Some(document.clone())
            }
        }
    }

    /// Takes back a gesture that has not ended.
    pub fn cancel(&mut self) {
        self.pointer = Pointer::Up;
    }

    /// Keeps up with a scenario that has changed, by an edit here or in any other way.
    pub fn follow(&mut self, sheet: &Sheet) {
        self.cancel();
        let Some(picked) = self.picked else { return };
        // What was picked in one variant may now be drawn once for all, or the other way round.
        let mut alike =
            sheet.pieces.iter().map(|piece| piece.picked).filter(|other| other.item == picked.item);
        if sheet.pieces_of(picked).next().is_none() {
            let is_shared = |other: &Picked| other.variant.is_none() || picked.variant.is_none();
            self.picked = alike.find(is_shared).or(picked.exists(&sheet.study).then_some(picked));
        }
        self.is_typing &= self.picked.is_some();
    }

    pub fn preview(&self) -> Option<&Preview> {
        if let Pointer::Dragging { preview, .. } = &self.pointer { preview.as_ref() } else { None }
    }

    /// Makes an edit of what is picked, and gives the new document. An edit that would break it is refused.
    pub fn apply(&mut self, study: &Study, edit: impl FnOnce(&mut Change) -> Result<()>) -> Option<Document> {
        let mut change = Change::of(study, self.picked);
        let outcome = edit(&mut change);
        self.solved(outcome.and_then(|()| Study::from_document(change.document.clone())))?;
        self.picked = change.picked;
        (change.document != *study.document()).then_some(change.document)
    }

    /// Stops typing. Text that was left with no words goes, since nothing of it could be seen.
    pub fn end_typing(&mut self, study: &Study) -> Option<Document> {
        self.is_typing = false;
        let note = self.picked?.note(study)?;
        if matches!(note.kind, NoteKind::Text | NoteKind::Note) && note.text.trim().is_empty() {
            return self.apply(study, |change| change.delete());
        }
        None
    }

    fn solved(&mut self, outcome: Result<Study>) -> Option<Study> {
        self.refusal = outcome.as_ref().err().map(|error| format!("That was not done. {}", error.in_words()));
        outcome.ok()
    }

    fn click(&mut self, sheet: &Sheet, grip: Grip, at: Spot, ended_typing: bool) -> Option<Document> {
        let symbols = Span::sized(at.symbol, USUAL_LENGTH);
        match (grip, self.tool) {
            (Grip::Whole { was_picked: true }, _) => {
                self.is_typing = self.picked.is_some_and(|picked| picked.words(&sheet.study).is_some());
                None
            }
            (Grip::Whole { .. } | Grip::End(_), _) => None,
            (Grip::Paper, Tool::Note(kind)) if !kind.has_ends() && !ended_typing => {
                let document = self.apply(&sheet.study, |change| {
                    change.add_note(kind, at.variant, symbols, at.level);
                    Ok(())
                });
                self.is_typing = document.is_some();
                document
            }
            (Grip::Paper, Tool::Pucch) if !ended_typing => self.apply(&sheet.study, |change| {
                change.add_pucch(at.variant, symbols);
                Ok(())
            }),
            // An arrow, a brace and a repetition need a drag, so a click only picks.
            (Grip::Paper, _) => {
                self.picked = at.piece.map(|piece| piece.picked);
                None
            }
        }
    }

    /// The whole of a drag, from its press on.
    fn drag(&self, change: &mut Change, study: &Study, grip: Grip, from: Spot, to: Spot) -> Result<()> {
        let by_hand = self.tool == Tool::Repetitions;
        match grip {
            Grip::Paper => self.make(change, study, from, to),
            Grip::Whole { .. } => {
                let level = (to.level != from.level).then_some(to.level);
                // A deadline lies between two symbols, so a press on it could be in either.
                let is_line = self.picked.is_some_and(|picked| matches!(picked.item, Item::Deadline(_)));
                let symbols = if is_line { to.boundary - from.boundary } else { to.symbol - from.symbol };
                change.shift(Shift { side: None, symbols, level }, by_hand)
            }
            Grip::End(side) => {
                if let Some(ends) = self.picked.and_then(|picked| arrow_with_end_at(study, picked, side, to))
                {
                    if has_length(ends) {
                        change.pin(ends);
                    }
                    return Ok(());
                }
                let symbols = to.boundary - from.boundary;
                change.shift(Shift { side: Some(side), symbols, level: None }, by_hand)
            }
        }
    }

    /// What the tool makes of a drag over empty paper.
    fn make(&self, change: &mut Change, study: &Study, from: Spot, to: Spot) -> Result<()> {
        let variant = from.variant.or(to.variant);
        let swept = Span::between(from.symbol, to.symbol);
        match self.tool {
            Tool::Select => {}
            Tool::Note(kind @ NoteKind::Arrow) => {
                let snap = Snap { study, variant, kind };
                let ends = snap.arrow(from, to);
                if has_length(ends) {
                    change.add_pinned(kind, variant, ends);
                }
            }
            Tool::Note(kind @ NoteKind::Brace) => {
                let snap = Snap { study, variant, kind };
                let level = Some(from.level);
                let start = snap.at_boundary(swept.start, swept.start, level);
                change.add_pinned(kind, variant, [start, snap.at_boundary(swept.end, swept.last(), level)]);
            }
            Tool::Note(kind) => change.add_note(kind, from.variant, swept, from.level),
            Tool::Pucch => change.add_pucch(from.variant, swept),
            Tool::Repetitions => {
                if from.level == Level::Lane(NoteLane::Actual) {
                    change.add_repetition(from.variant, swept)?;
                }
            }
        }
        Ok(())
    }
}

fn distance(one: Point, other: Point) -> i32 {
    (one.0 - other.0).abs().max((one.1 - other.1).abs())
}

/// The handle under the pointer. Handles leave the middle of a short piece free, so that it can still be
/// moved.
fn handle_at(sheet: &Sheet, picked: Picked, spot: Spot) -> Option<Side> {
    let handles = sheet.handles(picked);
    let [(_, start), (_, end)] = handles[..] else { return None };
    let reach = spot.reach.min(distance(start, end) / 3);
    let is_near = |&(_, (x, y)): &(Side, Point)| {
        (spot.point.0 - x).abs() <= reach && (spot.point.1 - y).abs() <= spot.reach
    };
    let near = handles.into_iter().filter(is_near);
    near.min_by_key(|&(_, point)| distance(spot.point, point)).map(|(side, _)| side)
}

/// The ends of a picked arrow once one of them is put under the pointer. None for all but an arrow.
fn arrow_with_end_at(study: &Study, picked: Picked, side: Side, to: Spot) -> Option<[Pin; 2]> {
    let note = picked.note(study).filter(|note| note.kind == NoteKind::Arrow)?;
    let [start, end] = edit::pins(note, study, picked.variant)?;
    let snap = Snap { study, variant: picked.variant, kind: note.kind };
    Some(snap.following_uci(match side {
        Side::Start => [snap.at_spot(to), end],
        Side::End => [start, snap.at_spot(to)],
    }))
}
