//! What a press, a drag and a release on the figure do to the scenario.

use super::reposition::{Move, reposition};
use super::{Gesture, Mark, State, Tool};
use pusch_grid_figure::drawing::{End, Hit, Hook, Target};
use pusch_grid_figure::explain::Subject;
use pusch_grid_rules::edit;
use pusch_grid_rules::study::{Study, variant_document};
use pusch_grid_scenario::settings::{Brush, Lane};
use pusch_grid_scenario::{Document, Span, path};
use std::rc::Rc;

pub struct Drag {
    kind: Kind,
    pressed: Hit,
    last: Hit,
    /// The variant that it changes; none for the base.
    variant: Option<usize>,
    document_before: Document,
    study_before: Rc<Study>,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// Paints, or with no brush erases.
    Stroke(Option<Brush>),
    /// A press on this very paint, which clears it unless it goes on to be a stroke.
    Toggle(Brush),
    Move(Move),
}

impl State {
    pub(super) fn gesture(&mut self, gesture: Gesture) {
        match gesture {
            Gesture::Point(target) => self.focus = Some(target),
            Gesture::Press(hit) => self.press(hit),
            Gesture::Drag(hit) => self.drag_to(hit),
            Gesture::Release => self.release(),
            Gesture::Cancel => {
                if let Some(drag) = self.drag.take() {
                    self.document = drag.document_before;
                    self.study = drag.study_before;
                    self.solve();
                }
            }
        }
    }

    fn release(&mut self) {
        let Some(drag) = self.drag.take() else { return };
        self.commit(None);
        let notes_before = drag.study_before.base().settings().figure.notes.len();
        self.open_note = match drag.kind {
            Kind::Move(Move::Place(Mark::Note(_))) => Some(notes_before),
            Kind::Move(Move::Note(index)) if self.document == drag.document_before => Some(index),
            _ => None,
        };
        if matches!(drag.kind, Kind::Move(Move::Place(_))) {
            self.tool = self.resting_tool;
        }
    }

    /// The variant whose strip is pressed, or else the one that is picked. While all are picked, paint goes to all.
    fn variant_under(&self, hit: Hit) -> Option<usize> {
        let is_like_base = self.study.of_variant(hit.variant).numerology() == self.study.base().numerology();
        let paints =
            matches!(hit.hook, Hook::Cell { .. }) && matches!(self.tool, Tool::Paint(_) | Tool::Erase);
        if paints && is_like_base && self.variant.is_none() { None } else { hit.variant.or(self.variant) }
    }

    fn kind_of_drag(&self, hit: Hit) -> Option<Kind> {
        let is_cell = matches!(hit.hook, Hook::Cell { .. });
        let subject = hit.target.map(|target| target.subject);
        let painted = || {
            let solved = self.study.of_variant(self.variant_under(hit));
            edit::paint_at(&solved.checked.document, solved.numerology(), hit.symbol)
        };
        let movement = match (self.tool, hit.hook, subject) {
            (Tool::Inspect, ..) => return None,
            (Tool::Place(mark), ..) => Move::Place(mark),
            (Tool::Paint(brush), ..) if is_cell && painted() == Some(brush) => {
                return Some(Kind::Toggle(brush));
            }
            (Tool::Paint(brush), ..) if is_cell => return Some(Kind::Stroke(Some(brush))),
            (Tool::Erase, ..) if is_cell => return Some(Kind::Stroke(None)),
            (Tool::Erase, Hook::Note(index), _) => Move::RemoveNote(index),
            (_, Hook::Note(index), _) => Move::Note(index),
            (Tool::Redraw, Hook::Grip, Some(Subject::Occasion(index))) => {
                Move::Occasion(index, Some(End::Right))
            }
            (_, Hook::Grip, _) => Move::Length,
            (Tool::Redraw, _, Some(Subject::Occasion(index))) => Move::Occasion(index, hit.end),
            (Tool::Redraw, ..) if hit.is_on_lane && hit.lane == Some(Lane::Actual) => Move::AddOccasion,
            // What is drawn by hand does not follow the grant.
            (_, _, Some(Subject::Occasion(index))) if self.study.of_variant(hit.variant).is_drawn() => {
                Move::Occasion(index, hit.end)
            }
            (_, _, Some(Subject::Nominal(_) | Subject::Occasion(_))) => Move::Grant,
            (_, _, None | Some(Subject::Symbol(_) | Subject::OtherSymbol(..) | Subject::Skipped(_))) => {
                return None;
            }
            (Tool::Erase, _, Some(mark)) => Move::Remove(mark),
            (_, _, Some(mark)) => Move::Shift(mark),
        };
        Some(Kind::Move(movement))
    }

    fn press(&mut self, hit: Hit) {
        self.release();
        self.focus = hit.target.or(self.focus);
        self.pressed = Some(hit.symbol);
        if hit.hook == Hook::Name {
            return self.select(hit.variant.filter(|_| hit.variant != self.variant));
        }
        let Some(kind) = self.kind_of_drag(hit) else { return };
        if self.tool == Tool::Redraw && hit.variant.is_some() {
            self.select(hit.variant);
        }
        self.draft = None;
        self.drag = Some(Drag {
            kind,
            pressed: hit,
            last: hit,
            variant: self.variant_under(hit),
            document_before: self.document.clone(),
            study_before: self.study.clone(),
        });
        if !matches!(kind, Kind::Move(movement) if movement.waits_for_drag()) {
            self.drag_to(hit);
        }
    }

    fn drag_to(&mut self, hit: Hit) {
        let Some(mut drag) = self.drag.take() else { return };
        match drag.kind {
            Kind::Toggle(_) if hit.symbol == drag.pressed.symbol => self.stroke(&drag, hit, None),
            Kind::Toggle(brush) => {
                drag.kind = Kind::Stroke(Some(brush));
                self.document = drag.document_before.clone();
                self.stroke(&drag, hit, Some(brush));
            }
            Kind::Stroke(brush) => self.stroke(&drag, hit, brush),
            Kind::Move(movement) => self.follow(&drag, movement, hit),
        }
        drag.last = hit;
        self.drag = Some(drag);
        self.solve();
    }

    fn stroke(&mut self, drag: &Drag, hit: Hit, brush: Option<Brush>) {
        self.select(drag.variant);
        let numerology = self.solved().numerology();
        // A quick pointer skips symbols; within one row they are filled in.
        let from = if hit.row == drag.last.row { drag.last.symbol } else { hit.symbol };
        for symbol in Span::between(from, hit.symbol).iter() {
            let field = path!("paint").key(numerology.slot_of(symbol));
            let paint = |document: &mut Document| edit::paint(document, numerology, symbol, brush);
            edit::edit_variants(&mut self.document, drag.variant, &field, paint);
        }
        let panel = drag.pressed.target.map_or(0, |target| target.panel);
        self.focus = Some(Target { panel, subject: Subject::Symbol(hit.symbol) });
    }

    /// Applies the whole of a drag, from its press on, to the document as it was before.
    fn follow(&mut self, drag: &Drag, movement: Move, hit: Hit) {
        let variant = drag.variant.filter(|_| !movement.is_of_figure());
        let before = &drag.document_before;
        let own = variant.and_then(|index| variant_document(before, index).ok());
        let mut document = own.unwrap_or_else(|| before.clone());
        let solved = drag.study_before.of_variant(drag.variant);
        let occasion = reposition(&mut document, solved, movement, drag.pressed, hit.symbol);
        self.document = before.clone();
        self.store(variant, document);
        if !movement.is_of_figure() {
            self.select(variant);
        }
        if let Some(index) = occasion {
            self.focus = Some(Target { panel: variant.unwrap_or(0), subject: Subject::Occasion(index) });
        }
    }
}
