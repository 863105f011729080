//! Mouse, pen and touch on the figure.

use super::{Board, Mode, Props, UNFOLDED_SLOTS};
use crate::browser::nearest_attribute;
use crate::editor::Gesture;
use pusch_grid_figure::drawing::{Column, Figure, Hit, Hook, Px};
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

impl Board {
    /// Whether the board must be drawn again.
    pub(super) fn pointer(&mut self, props: &Props, phase: Phase, event: &MouseEvent) -> bool {
        match phase {
            Phase::Up => self.end_stroke(props, Gesture::Release),
            Phase::Cancel => self.end_stroke(props, Gesture::Cancel),
            Phase::Move => {
                self.pointer_moved(props, event);
                false
            }
            // A screen reader or a script clicks with no press before it.
            Phase::Click if std::mem::take(&mut self.is_click_handled) && event.detail() > 0 => false,
            Phase::Down | Phase::Click => event.button() == 0 && self.press(props, phase, event),
        }
    }

    fn pointer_moved(&mut self, props: &Props, event: &MouseEvent) {
        let Some(figure) = &self.figure else { return };
        let Some(hit) = self.hit_under(figure, props, event) else { return };
        if let Some(last) = self.stroke {
            let has_moved = last.row != hit.row || last.symbol != hit.symbol;
            // A stroke stops at a fold: what lies in it cannot be seen.
            if has_moved && !crosses_fold(figure, props, last, hit) {
                self.stroke = Some(hit);
                props.on_gesture.emit(Gesture::Drag(hit));
            }
        } else if let Some(target) = hit.target.filter(|_| hit.target != props.focus) {
            props.on_gesture.emit(Gesture::Point(target));
        }
    }

    /// Whether the board must be drawn again.
    fn press(&mut self, props: &Props, phase: Phase, event: &MouseEvent) -> bool {
        let Some(figure) = &self.figure else { return false };
        let Some(hit) = named_cell(figure, props, event).or_else(|| self.hit_under(figure, props, event))
        else {
            return false;
        };
        self.is_click_handled = phase == Phase::Down;
        if props.mode == Mode::Still {
            if let Some(target) = hit.target {
                props.on_gesture.emit(Gesture::Point(target));
            }
        } else if props.mode == Mode::Edit
            && let Hook::Fold(slots) = hit.hook
        {
            self.pan_to(props, slots.start - 1, Some(UNFOLDED_SLOTS));
            return true;
        } else if phase == Phase::Click {
            props.on_gesture.emit(Gesture::Press(hit));
            props.on_gesture.emit(Gesture::Release);
        } else {
            if let Some(picture) = self.picture.cast::<Element>() {
                // Fails only for a pointer that a script has made up, which needs no capture.
                let _ = picture.set_pointer_capture(event.unchecked_ref::<PointerEvent>().pointer_id());
            }
            self.stroke = Some(hit);
            self.grab = if hit.hook == Hook::Grip { hit.off_centre } else { 0 };
            props.on_gesture.emit(Gesture::Press(hit));
        }
        false
    }

    fn hit_under(&self, figure: &Figure, props: &Props, event: &MouseEvent) -> Option<Hit> {
        let frame = self.picture.cast::<Element>()?.get_bounding_client_rect();
        let scale = f64::from(figure.width) / frame.width();
        let x = Px(((f64::from(event.client_x()) - frame.left()) * scale) as i32);
        let y = Px(((f64::from(event.client_y()) - frame.top()) * scale) as i32);
        figure.hit(x - self.stroke.map_or(0, |_| self.grab), y, props.study.0.base().numerology())
    }
}

/// The symbol whose element the event is aimed at, which holds even for an event with no coordinates.
fn named_cell(figure: &Figure, props: &Props, event: &MouseEvent) -> Option<Hit> {
    let name = nearest_attribute(event, "data-cell")?;
    let (slot, index) = name.split_once(':')?;
    let hook = Hook::Cell { slot: Slot(slot.parse().ok()?), index: SymbolIndex(index.parse().ok()?) };
    let panel = nearest_attribute(event, "data-variant").and_then(|panel| panel.parse().ok()).unwrap_or(0);
    let part = figure
        .parts()
        .find(|part| part.hook == hook && part.target.is_some_and(|target| target.panel == panel))?;
    let (x, y) = part.area.middle();
    figure.hit(x, y, props.study.0.base().numerology())
}

fn crosses_fold(figure: &Figure, props: &Props, from: Hit, to: Hit) -> bool {
    let numerology = props.study.0.base().numerology();
    let slots = numerology.slots_of(Span::between(from.symbol, to.symbol));
    figure.columns.iter().any(|column| matches!(column, Column::Fold(fold) if fold.overlaps(slots)))
}
