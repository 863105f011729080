//! What a press, a drag and a release on the figure do to the scenario.

use super::reposition::{Move, reposition};
use super::setting::Snapshot;
use super::{Gesture, State, Tool};
use pusch_grid_figure::drawing::{Hit, Hook, Target};
use pusch_grid_figure::explain::Subject;
use pusch_grid_rules::edit::{self, Change};
use pusch_grid_rules::study::variant_document;
use pusch_grid_scenario::settings::Brush;
use pusch_grid_scenario::{Document, Path, Span, path};
use std::rc::Rc;

/// An edit on the figure that has been pressed and not yet released.
pub struct Drag {
    kind: Kind,
    pressed: Hit,
    last: Hit,
    /// The variant that it changes; none for the base.
    variant: Option<usize>,
    before: Snapshot,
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
                    self.restore(&drag.before);
                    self.solve();
                }
            }
        }
    }

    fn release(&mut self) {
        let Some(drag) = self.drag.take() else { return };
        self.record(None);
        if matches!(drag.kind, Kind::Move(Move::Place(_))) {
            self.tool = self.resting_tool;
        }
    }

    /// The variant that a press edits: the one whose strip it is in, or else the one that is picked.
    ///
    /// While all are picked, paint and the grant's place go to all, unless that variant has its own.
    fn variant_under(&self, hit: Hit, kind: Kind) -> Option<usize> {
        let is_like_base = self.study.of_variant(hit.variant).numerology() == self.study.base().numerology();
        let shares = |fields: &[&Path]| {
            let follows = |index| fields.iter().all(|field| edit::follows(&self.document, index, field));
            hit.variant.is_none_or(follows)
        };
        let is_shared = match kind {
            Kind::Stroke(_) | Kind::Toggle(_) => true,
            Kind::Move(Move::Grant) => {
                shares(&[path!("pusch.slot"), path!("pusch.S"), path!("pusch.scheme")])
            }
            Kind::Move(Move::Length) => shares(&[path!("pusch.L"), path!("pusch.scheme")]),
            Kind::Move(_) => false,
        };
        if is_shared && is_like_base && self.variant.is_none() { None } else { hit.variant.or(self.variant) }
    }

    /// What a press starts, by the tool and by what is under the pointer; none if it only asks.
    fn kind_of_drag(&self, hit: Hit) -> Option<Kind> {
        let is_cell = matches!(hit.hook, Hook::Cell { .. });
        let subject = hit.target.map(|target| target.subject);
        let painted = || {
            let solved = self.study.of_variant(self.variant_under(hit, Kind::Stroke(None)));
            edit::paint_at(&solved.checked().document, solved.numerology(), hit.symbol)
        };
        let movement = match (self.tool, hit.hook, subject) {
            (Tool::Inspect, ..) => return None,
            (Tool::Place(mark), ..) => Move::Place(mark),
            (Tool::Paint(brush), ..) if is_cell && painted() == Some(brush) => {
                return Some(Kind::Toggle(brush));
            }
            (Tool::Paint(brush), ..) if is_cell => return Some(Kind::Stroke(Some(brush))),
            (Tool::Erase, ..) if is_cell => return Some(Kind::Stroke(None)),
            // Notes are edited on the paper, where their ends can be attached.
            (_, Hook::Note(_), _) => return None,
            (_, Hook::Grip, _) => Move::Length,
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
        if hit.hook == Hook::Name {
            return self.select(hit.variant.filter(|_| hit.variant != self.variant));
        }
        let Some(kind) = self.kind_of_drag(hit) else { return };
        let variant = self.variant_under(hit, kind);
        self.draft = None;
        self.drag = Some(Drag { kind, pressed: hit, last: hit, variant, before: self.snapshot() });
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
                self.restore(&drag.before);
                self.stroke(&drag, hit, Some(brush));
            }
            Kind::Stroke(brush) => self.stroke(&drag, hit, brush),
            Kind::Move(movement @ (Move::Grant | Move::Length)) => self.drag_grant(&drag, movement, hit),
            Kind::Move(movement) => self.follow(&drag, movement, hit),
        }
        drag.last = hit;
        self.drag = Some(drag);
        self.solve();
    }

    fn stroke(&mut self, drag: &Drag, hit: Hit, brush: Option<Brush>) {
        self.select(drag.variant);
        self.told = None;
        let numerology = self.solved().numerology();
        // A quick pointer skips symbols; within one row they are filled in.
        let from = if hit.row == drag.last.row { drag.last.symbol } else { hit.symbol };
        for symbol in Span::between(from, hit.symbol).iter() {
            let field = path!("paint").key(numerology.slot_of(symbol));
            let paint = |document: &mut Document| edit::paint(document, numerology, symbol, brush);
            edit::edit_variants(&mut self.document, drag.variant, &field, paint);
            let demonstration = &mut Rc::make_mut(&mut self.session.memory).demonstration;
            demonstration.give_up_symbol(numerology.slot_of(symbol), numerology.index_of(symbol));
        }
        let panel = drag.pressed.target.map_or(0, |target| target.panel);
        self.focus = Some(Target { panel, subject: Subject::Symbol(hit.symbol) });
    }

    /// Dragging the grant changes its slot, S or L just as their fields do, so the rest adapts and follows.
    fn drag_grant(&mut self, drag: &Drag, movement: Move, hit: Hit) {
        let solved = drag.before.study.of_variant(drag.variant);
        let before = &solved.checked().document;
        let mut wanted = before.clone();
        reposition(&mut wanted, solved, movement, drag.pressed.symbol, hit.symbol);
        let reached = self.snapshot();
        self.restore(&drag.before);
        self.select(drag.variant);
        for field in [path!("pusch.slot"), path!("pusch.S"), path!("pusch.L")] {
            if wanted.get(field) == before.get(field) {
                continue;
            }
            let change = Change::Set(field.clone(), wanted.get(field).clone());
            if self.try_change(drag.variant, &change).is_err() {
                // The grant stays at the last place where it could be.
                return self.restore(&reached);
            }
        }
    }

    /// Applies the whole of a drag, from its press on, to the document as it was before.
    fn follow(&mut self, drag: &Drag, movement: Move, hit: Hit) {
        self.restore(&drag.before);
        let own = drag.variant.and_then(|index| variant_document(&self.document, index).ok());
        let mut scenario = own.unwrap_or_else(|| self.document.clone());
        let solved = drag.before.study.of_variant(drag.variant);
        reposition(&mut scenario, solved, movement, drag.pressed.symbol, hit.symbol);
        match drag.variant {
            Some(index) => edit::set_variant(&mut self.document, index, &scenario),
            None => self.document = scenario,
        }
        self.select(drag.variant);
    }
}
