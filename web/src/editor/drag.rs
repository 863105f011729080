//! What a press, a drag and a release on the figure do to the scenario.

use super::{Gesture, Mark, State, Tool};
use pusch_grid_figure::drawing::{Hit, Hook, Target};
use pusch_grid_figure::explain::Subject;
use pusch_grid_rules::edit;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::{Study, variant_document};
use pusch_grid_scenario::settings::Brush;
use pusch_grid_scenario::{Document, Path, Span, Value, path};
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
    Paint(Brush),
    /// Clears one paint, or any.
    Clear(Option<Brush>),
    MoveGrant,
    Resize,
    Place(Mark),
    Shift(Subject),
    Remove(Subject),
}

impl Kind {
    /// A variant that sets any of these for itself is where the drag makes its change.
    fn fields(self) -> &'static [&'static Path] {
        match self {
            Self::Resize => &[path!("pusch.L")],
            Self::MoveGrant => &[path!("pusch.slot"), path!("pusch.S")],
            Self::Shift(subject) | Self::Remove(subject) => match subject {
                Subject::Event(_) => &[path!("events")],
                Subject::Pucch(_) => &[path!("pucch")],
                _ => &[path!("grant.dataArrival"), path!("grant.dci")],
            },
            Self::Paint(_) | Self::Clear(_) | Self::Place(_) => &[],
        }
    }
}

impl State {
    pub(super) fn gesture(&mut self, gesture: Gesture) {
        match gesture {
            Gesture::Point(target) => self.focus = Some(target),
            Gesture::Press(hit) => self.press(hit),
            Gesture::Drag(hit) => self.drag_to(hit),
            Gesture::Release => {
                if let Some(drag) = self.drag.take() {
                    if matches!(drag.kind, Kind::Place(_)) {
                        self.tool = self.resting_tool;
                    }
                    self.commit(None);
                }
            }
            Gesture::Cancel => {
                if let Some(drag) = self.drag.take() {
                    self.document = drag.document_before;
                    self.study = drag.study_before;
                    self.solve();
                }
            }
        }
    }

    fn kind_of_drag(&self, hit: Hit) -> Option<Kind> {
        let is_cell = matches!(hit.hook, Hook::Cell { .. });
        let painted = edit::paint_at(&self.document, self.study.base().numerology(), hit.symbol);
        Some(match self.tool {
            Tool::Place(mark) => Kind::Place(mark),
            Tool::Paint(brush) if is_cell && painted == Some(brush) => Kind::Clear(Some(brush)),
            Tool::Paint(brush) if is_cell => Kind::Paint(brush),
            Tool::Erase if is_cell => Kind::Clear(None),
            _ if hit.hook == Hook::Grip => Kind::Resize,
            _ => match hit.target?.subject {
                Subject::Nominal(_) | Subject::Occasion(_) => Kind::MoveGrant,
                Subject::Symbol(_) | Subject::OtherSymbol(..) | Subject::Skipped(_) => return None,
                mark if self.tool == Tool::Erase => Kind::Remove(mark),
                mark => Kind::Shift(mark),
            },
        })
    }

    fn press(&mut self, hit: Hit) {
        self.gesture(Gesture::Release);
        self.focus = hit.target.or(self.focus);
        let Some(kind) = self.kind_of_drag(hit) else { return };
        // What a variant sets for itself is changed there; all else is changed in the base, for every variant.
        let panel = hit.target.map_or(0, |target| target.panel);
        let overrides = path!("variants[].set").at(panel);
        let variant = match kind {
            Kind::Place(Mark::Event(_) | Mark::Pucch) => self.variant,
            _ => kind.fields().iter().any(|field| self.document.has(&overrides.join(field))).then_some(panel),
        };
        self.draft = None;
        self.drag = Some(Drag {
            kind,
            pressed: hit,
            last: hit,
            variant,
            document_before: self.document.clone(),
            study_before: self.study.clone(),
        });
        // A grant or a mark that is only pressed stays where it is.
        if !matches!(kind, Kind::MoveGrant | Kind::Resize | Kind::Shift(_)) {
            self.drag_to(hit);
        }
    }

    fn drag_to(&mut self, hit: Hit) {
        let Some(mut drag) = self.drag.take() else { return };
        if let Kind::Paint(_) | Kind::Clear(_) = drag.kind {
            self.stroke(&drag, hit);
        } else {
            let variant = drag.variant.and_then(|index| {
                Some((
                    variant_document(&drag.document_before, index).ok()?,
                    &drag.study_before.panels.get(index)?.solved,
                ))
            });
            let (mut document, solved) =
                variant.unwrap_or_else(|| (drag.document_before.clone(), drag.study_before.base()));
            reposition(&mut document, solved, &drag, hit.symbol);
            self.document = drag.document_before.clone();
            self.store(drag.variant, document);
        }
        drag.last = hit;
        self.drag = Some(drag);
        self.solve();
    }

    fn stroke(&mut self, drag: &Drag, hit: Hit) {
        let numerology = self.study.base().numerology();
        // A quick pointer skips symbols; within one row they are filled in.
        let from = if hit.row == drag.last.row { drag.last.symbol } else { hit.symbol };
        for symbol in Span::between(from, hit.symbol).iter() {
            match drag.kind {
                Kind::Paint(brush) => edit::paint(&mut self.document, numerology, symbol, Some(brush)),
                Kind::Clear(only @ Some(_)) if edit::paint_at(&self.document, numerology, symbol) != only => {
                }
                _ => edit::paint(&mut self.document, numerology, symbol, None),
            }
        }
        let panel = drag.pressed.target.map_or(0, |target| target.panel);
        self.focus = Some(Target { panel, subject: Subject::Symbol(hit.symbol) });
    }
}

/// Applies the whole of a drag, from its press to `symbol`, to the document as it was before.
fn reposition(document: &mut Document, solved: &Solved, drag: &Drag, symbol: Symbol) {
    let numerology = solved.numerology();
    let moved = symbol - drag.pressed.symbol;
    let swept = Span::between(drag.pressed.symbol, symbol);
    match drag.kind {
        Kind::MoveGrant => edit::move_grant(document, solved, moved),
        Kind::Resize => edit::lengthen_grant(document, solved, moved),
        Kind::Place(Mark::Event(kind)) => edit::add_event(document, numerology, kind, swept),
        Kind::Place(Mark::Pucch) => {
            edit::place_pucch(document, numerology, Span::sized(swept.start, swept.len().max(2)))
        }
        Kind::Place(Mark::Note) => edit::add_note(document, numerology, swept),
        Kind::Shift(subject) => shift(document, solved, subject, moved),
        Kind::Remove(subject) => edit::set(document, &field_of(subject), Value::Null),
        Kind::Paint(_) | Kind::Clear(_) => {}
    }
}

fn field_of(mark: Subject) -> Path {
    match mark {
        Subject::Event(index) => path!("events").at(index),
        Subject::Pucch(_) => path!("pucch").clone(),
        Subject::Arrival => path!("grant.dataArrival").clone(),
        _ => path!("grant.dci").clone(),
    }
}

fn shift(document: &mut Document, solved: &Solved, mark: Subject, moved: i32) {
    // The transmissions of a repeated PUCCH all follow the first.
    let mark = if let Subject::Pucch(_) = mark { Subject::Pucch(0) } else { mark };
    let Some(before) = mark.symbols(solved) else { return };
    let after = Span::sized((before.start + moved).max(Symbol(0)), before.len());
    let numerology = solved.numerology();
    match mark {
        Subject::Event(_) => edit::place(document, numerology, &field_of(mark), after),
        Subject::Pucch(_) => edit::move_pucch(document, numerology, after),
        Subject::Arrival => edit::place_arrival(document, numerology, after.start),
        _ => edit::place_dci(document, solved, after.start),
    }
}
