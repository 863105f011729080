//! Mouse, pen and touch on the figure.

use super::panning::Grab;
use super::view::Cause;
use super::{Board, Mode, Pointing, Props};
use crate::browser::{focus_within, nearest_attribute};
use crate::editor::Gesture;
use pusch_grid_figure::drawing::{Column, Figure, Hit, Hook, Px};
use pusch_grid_rules::spec::time::Numerology;
use pusch_grid_scenario::{Slot, Span, SymbolIndex};
use wasm_bindgen::JsCast;
use web_sys::{Element, MouseEvent, PointerEvent};

#[derive(Clone, Copy, PartialEq)]
pub enum Phase {
    Down,
    Move,
    Up,
    Cancel,
    Click,
}

/// A drag that edits.
#[derive(Clone, Copy)]
pub struct Stroke {
    /// Where it last was.
    pub last: Hit,
    /// The grip lies on a boundary, so its drag is measured as if from a symbol's middle, this far away.
    pub offset: i32,
    /// That of the variant where it began.
    pub numerology: Numerology,
}

/// What lies at a point, with its symbol counted as the variant there counts them.
pub(super) fn hit_at(figure: &Figure, props: &Props, (x, y): (Px, Px)) -> Option<Hit> {
    let hit = figure.hit(x, y, props.study.0.panels[0].solved.numerology())?;
    figure.hit(x, y, numerology_of(props, hit))
}

pub(super) fn numerology_of(props: &Props, hit: Hit) -> Numerology {
    props.study.0.panels[hit.variant.unwrap_or(0).min(props.study.0.panels.len() - 1)].solved.numerology()
}

impl Board {
    /// Whether the board must be drawn again.
    pub(super) fn pointer(&mut self, props: &Props, phase: Phase, event: &MouseEvent) -> bool {
        match phase {
            Phase::Up | Phase::Cancel => {
                self.panning.lift();
                self.view.held = None;
                self.end_stroke(props, if phase == Phase::Up { Gesture::Release } else { Gesture::Cancel })
            }
            Phase::Move => self.pointer_moved(props, event),
            // A screen reader or a script clicks with no press before it.
            Phase::Click if std::mem::take(&mut self.is_click_handled) && event.detail() > 0 => {
                // A tap gives the figure the focus only now, after the field for a note's words has opened.
                focus_within(self.ruler.cast::<Element>().and_then(|ruler| ruler.parent_element()), "input");
                false
            }
            Phase::Down if props.mode == Mode::Edit && self.panning.put_down(event.unchecked_ref()) => {
                self.panning.grab = None;
                self.end_stroke(props, Gesture::Cancel)
            }
            Phase::Down | Phase::Click => event.button() == 0 && self.press(props, phase, event),
        }
    }

    fn pointer_moved(&mut self, props: &Props, event: &MouseEvent) -> bool {
        let Some((figure, (x, y))) = self.figure.as_ref().zip(self.point_of(event)) else { return false };
        if let Some(step) = self.panning.pinch(event.unchecked_ref()) {
            self.view.zoom(step, self.slot_under(event));
            self.lay_out(props, Cause::Drag);
            return true;
        }
        if self.panning.grab.is_some() {
            return self.drag_view(props, x);
        }
        if let Some(stroke) = self.stroke {
            // In a window the stroke keeps to its row, even if the pointer strays onto the overview.
            let hit = match props.mode {
                Mode::Edit => figure.hit_in_window(x - stroke.offset, y, stroke.numerology),
                _ => figure.hit(x - stroke.offset, y, stroke.numerology),
            };
            let has_moved = |hit: &Hit| stroke.last.symbol != hit.symbol;
            // A stroke stops at a fold: what lies in it cannot be seen.
            if let Some(hit) = hit.filter(has_moved).filter(|&hit| !crosses_fold(figure, stroke, hit)) {
                let hit = if props.mode == Mode::Edit { Hit { row: stroke.last.row, ..hit } } else { hit };
                self.stroke = Some(Stroke { last: hit, ..stroke });
                props.on_gesture.emit(Gesture::Drag(hit));
            }
        } else if props.pointing != Pointing::Pick && !self.panning.is_pinching() {
            let target = hit_at(figure, props, (x, y)).and_then(|hit| hit.target);
            if let Some(target) = target.filter(|_| target != props.focus) {
                props.on_gesture.emit(Gesture::Point(target));
            }
        }
        false
    }

    /// Whether the board must be drawn again.
    fn press(&mut self, props: &Props, phase: Phase, event: &MouseEvent) -> bool {
        let Some(figure) = &self.figure else { return false };
        let Some((x, y)) = named_cell(figure, event).or_else(|| self.point_of(event)) else { return false };
        let Some(hit) = hit_at(figure, props, (x, y)) else { return false };
        self.is_click_handled = phase == Phase::Down;
        if let Some(picture) =
            self.picture.cast::<Element>().filter(|_| phase == Phase::Down && props.mode != Mode::Still)
        {
            // Fails only for a pointer that a script has made up, which needs no capture.
            let _ = picture.set_pointer_capture(event.unchecked_ref::<PointerEvent>().pointer_id());
        }
        let only_asks = props.mode == Mode::Still
            || hit.is_on_overview
            || (props.pointing == Pointing::Inspect && hit.hook != Hook::Name);
        if !only_asks {
            props.on_gesture.emit(Gesture::Press(hit));
            let offset = if hit.hook == Hook::Grip { hit.off_centre } else { 0 };
            self.stroke = Some(Stroke { last: hit, offset, numerology: numerology_of(props, hit) });
            return phase == Phase::Click && self.end_stroke(props, Gesture::Release);
        }
        if let Some(target) = hit.target {
            props.on_gesture.emit(Gesture::Point(target));
        }
        if hit.is_on_overview {
            self.grab_window(props, hit.row, x);
        } else if props.mode == Mode::Edit {
            self.panning.grab = Some(Grab::Symbols { x, first: self.view.slots().start });
        }
        if phase == Phase::Click {
            self.panning.lift();
            self.view.held = None;
        }
        hit.is_on_overview
    }

    fn point_of(&self, event: &MouseEvent) -> Option<(Px, Px)> {
        let frame = self.picture.cast::<Element>()?.get_bounding_client_rect();
        let scale = f64::from(self.figure.as_ref()?.width) / frame.width();
        let x = Px(((f64::from(event.client_x()) - frame.left()) * scale) as i32);
        let y = Px(((f64::from(event.client_y()) - frame.top()) * scale) as i32);
        Some((x, y))
    }

    pub(super) fn hit_under(&self, props: &Props, event: &MouseEvent) -> Option<Hit> {
        hit_at(self.figure.as_ref()?, props, self.point_of(event)?)
    }

    pub(super) fn slot_under(&self, event: &MouseEvent) -> Option<Slot> {
        let (x, y) = self.point_of(event)?;
        let figure = self.figure.as_ref()?;
        figure.slot_at(figure.row_at(y)?, x)
    }
}

/// The middle of the symbol whose element the event is aimed at, which holds even for an event with no coordinates.
fn named_cell(figure: &Figure, event: &MouseEvent) -> Option<(Px, Px)> {
    let name = nearest_attribute(event, "data-cell")?;
    let (slot, index) = name.split_once(':')?;
    let hook = Hook::Cell { slot: Slot(slot.parse().ok()?), index: SymbolIndex(index.parse().ok()?) };
    let variant = nearest_attribute(event, "data-variant").and_then(|variant| variant.parse().ok());
    Some(figure.parts().find(|part| part.hook == hook && part.variant == variant)?.area.middle())
}

fn crosses_fold(figure: &Figure, stroke: Stroke, to: Hit) -> bool {
    let slots = stroke.numerology.slots_of(Span::between(stroke.last.symbol, to.symbol));
    figure.columns.iter().any(|column| matches!(column, Column::Fold(fold) if fold.overlaps(slots)))
}
