//! What a press, a drag and a release on the figure do to the scenario.

use super::{Mark, State, Tool};
use crate::board::Gesture;
use pusch_grid::edit;
use pusch_grid::explain::Subject;
use pusch_grid::figure::{Hook, Spot, Target};
use pusch_grid::occasions::Solved;
use pusch_grid::scenario::{Brush, Scheme};
use pusch_grid::study::{Study, variant_document};
use pusch_grid::text::Json;
use std::rc::Rc;

pub struct Drag {
    kind: Kind,
    pressed: Spot,
    last: Spot,
    /// The variant that it changes; none for the base.
    variant: Option<usize>,
    /// The document and the result when it began.
    before: (Json, Rc<Study>),
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Paint(Brush),
    /// Clears one paint, or any.
    Clear(Option<Brush>),
    MoveGrant,
    Resize,
    Place(Mark),
    Shift(Subject),
}

impl State {
    pub(super) fn gesture(&mut self, gesture: Gesture) {
        match gesture {
            Gesture::Point(target) => self.focus = Some(target),
            Gesture::Press(spot) => self.press(spot),
            Gesture::Drag(spot) => self.drag_to(spot),
            Gesture::Release => {
                if let Some(drag) = self.drag.take() {
                    if matches!(drag.kind, Kind::Place(_)) {
                        self.tool = Tool::Paint(self.brush);
                    }
                    self.commit(None);
                }
            }
            Gesture::Cancel => {
                if let Some(drag) = self.drag.take() {
                    (self.document, self.study) = drag.before;
                    self.solve();
                }
            }
        }
    }

    fn press(&mut self, spot: Spot) {
        self.gesture(Gesture::Release);
        self.focus = spot.target.or(self.focus);
        let is_cell = matches!(spot.hook, Hook::Cell { .. });
        let had = edit::paint_at(&self.document, self.study.base().numerology(), spot.symbol);
        // What a variant sets for itself is changed there; all else is changed in the base, for every variant.
        let panel = spot.target.map_or(0, |target| target.panel);
        let owner = |fields: &[&str]| {
            fields
                .iter()
                .any(|field| !self.document.get(&format!("variants[{panel}].set.{field}")).is_null())
                .then_some(panel)
        };
        let (kind, variant) = match (self.tool, spot.target.map(|target| target.subject)) {
            (Tool::Place(Mark::Note), _) => (Kind::Place(Mark::Note), None),
            (Tool::Place(mark), _) => (Kind::Place(mark), self.variant),
            (Tool::Paint(Some(brush)), _) if is_cell && had != Some(brush) => (Kind::Paint(brush), None),
            (Tool::Paint(brush), _) if is_cell => (Kind::Clear(brush), None),
            _ if spot.hook == Hook::Grip => (Kind::Resize, owner(&["pusch.L"])),
            (_, Some(Subject::Nominal(_) | Subject::Occasion(_))) => {
                (Kind::MoveGrant, owner(&["pusch.slot", "pusch.S"]))
            }
            (_, Some(subject @ Subject::Event(_))) => (Kind::Shift(subject), owner(&["events"])),
            (_, Some(subject @ Subject::Pucch(_))) => (Kind::Shift(subject), owner(&["pucch"])),
            (_, Some(subject @ (Subject::Arrival | Subject::Scheduling))) => {
                (Kind::Shift(subject), owner(&["grant.dataArrival", "grant.dci"]))
            }
            _ => return,
        };
        self.draft = None;
        self.drag = Some(Drag {
            kind,
            pressed: spot,
            last: spot,
            variant,
            before: (self.document.clone(), self.study.clone()),
        });
        // A grant or a mark that is only pressed stays where it is, unless the eraser takes the mark.
        if !matches!(kind, Kind::MoveGrant | Kind::Resize | Kind::Shift(_))
            || (self.tool, matches!(kind, Kind::Shift(_))) == (Tool::Paint(None), true)
        {
            self.drag_to(spot);
        }
    }

    fn drag_to(&mut self, spot: Spot) {
        let Some(mut drag) = self.drag.take() else { return };
        let numerology = self.study.base().numerology();
        if let Kind::Paint(_) | Kind::Clear(_) = drag.kind {
            // A quick pointer skips symbols; within one row they are filled in.
            let from = if spot.row == drag.last.row { drag.last.symbol } else { spot.symbol };
            for symbol in from.min(spot.symbol)..=from.max(spot.symbol) {
                match drag.kind {
                    Kind::Paint(brush) => edit::paint(&mut self.document, numerology, symbol, Some(brush)),
                    Kind::Clear(only @ Some(_))
                        if edit::paint_at(&self.document, numerology, symbol) != only => {}
                    _ => edit::paint(&mut self.document, numerology, symbol, None),
                }
            }
            self.focus = Some(Target {
                panel: drag.pressed.target.map_or(0, |target| target.panel),
                subject: Subject::Symbol(spot.symbol),
            });
        } else {
            let (base, study) = &drag.before;
            let merged = drag.variant.and_then(|index| {
                Some((variant_document(base, index).ok()?, &study.panels.get(index)?.solved))
            });
            let (mut document, solved) = merged.unwrap_or_else(|| (base.clone(), study.base()));
            reposition(&mut document, solved, &drag, spot.symbol, self.tool == Tool::Paint(None));
            self.document = base.clone();
            self.store(drag.variant, document);
        }
        drag.last = spot;
        self.drag = Some(drag);
        self.solve();
    }
}

/// Applies the whole of a drag, from its press to `symbol`, to the document as it was before.
fn reposition(document: &mut Json, solved: &Solved, drag: &Drag, symbol: i32, erases: bool) {
    let (numerology, first) = (solved.numerology(), solved.plan.first);
    let moved = symbol - drag.pressed.symbol;
    let (low, length) = (symbol.min(drag.pressed.symbol), moved.abs() + 1);
    match drag.kind {
        Kind::MoveGrant => {
            let start = (numerology.symbol(edit::grant_slot(solved), first.start) + moved).max(0);
            // An allocation that must stay in one slot goes to the slot that holds its middle.
            let slot = numerology
                .slot_of(start + if solved.plan.scheme == Scheme::TypeB { 0 } else { first.length / 2 });
            edit::place_grant(document, solved, slot, start - numerology.symbol(slot, 0), first.length);
        }
        Kind::Resize => {
            edit::place_grant(document, solved, edit::grant_slot(solved), first.start, first.length + moved)
        }
        Kind::Place(Mark::Event(kind)) => {
            let path = edit::add_event(document, numerology, kind, low);
            edit::place(document, numerology, &path, low, length);
        }
        Kind::Place(Mark::Pucch) => {
            edit::place_pucch(document, numerology, low, if moved == 0 { 2 } else { length })
        }
        Kind::Place(Mark::Note) => {
            let path = format!("figure.notes[{}]", document.get("figure.notes").items().len());
            document.push("figure.notes", Json::object([("text", "Note".into())]));
            edit::place(document, numerology, &path, low, length);
        }
        Kind::Shift(subject) => {
            let subject = if let Subject::Pucch(_) = subject { Subject::Pucch(0) } else { subject };
            let Some(symbols) = subject.symbols(solved) else { return };
            let (start, length) = ((symbols.start + moved).max(0), symbols.len() as i32);
            let path = match subject {
                Subject::Event(index) => format!("events[{index}]"),
                Subject::Pucch(_) => "pucch".to_owned(),
                Subject::Arrival => "grant.dataArrival".to_owned(),
                _ => "grant.dci".to_owned(),
            };
            match subject {
                _ if erases => edit::set(document, &path, Json::Null),
                Subject::Event(_) => edit::place(document, numerology, &path, start, length),
                Subject::Pucch(_) => {
                    let overhang =
                        (numerology.index_of(start) + length - numerology.symbols_per_slot()).max(0);
                    edit::place(document, numerology, &path, start - overhang, length);
                }
                Subject::Arrival => edit::place_arrival(document, numerology, start),
                _ => edit::place_dci(document, solved, start),
            }
        }
        Kind::Paint(_) | Kind::Clear(_) => {}
    }
}
