//! Mouse, pen and touch: turns the browser's events into inputs of the gesture, and carries out its effects.

use super::gesture::{Effect, GestureState, Input, Pointer};
use super::view::Cause;
use super::{Board, Mode, Props};
use crate::browser::nearest_attribute;
use pusch_grid_figure::drawing::{Figure, Hook, Px};
use pusch_grid_scenario::{Slot, SymbolIndex};
use wasm_bindgen::JsCast;
use web_sys::{Element, MouseEvent, PointerEvent};

/// Which of the browser's events has come.
#[derive(Clone, Copy, PartialEq)]
pub enum Phase {
    Down,
    Move,
    Up,
    Cancel,
    Click,
}

impl Board {
    /// Gives whether the board must be drawn again.
    pub(super) fn pointer(&mut self, props: &Props, phase: Phase, event: &MouseEvent) -> bool {
        let Some(input) = self.input_of(phase, event) else { return false };
        if phase == Phase::Down && props.mode != Mode::Still {
            self.capture(event.unchecked_ref());
        }
        // No pointer made this click, so it is not the end of the last press.
        if phase == Phase::Click && event.detail() == 0 && self.gesture == GestureState::Lifted {
            self.gesture = GestureState::Idle;
        }
        self.take(props, input)
    }

    /// Moves the gesture on. Gives whether the board must be drawn again.
    pub(super) fn take(&mut self, props: &Props, input: Input) -> bool {
        let Some(figure) = &self.figure else { return false };
        let was_editing = self.gesture.is_editing();
        let effects = self.gesture.take(input, &props.surface(figure, &self.view));
        let mut has_view_moved = false;
        for effect in effects {
            match effect {
                Effect::Tell(gesture) => props.on_gesture.emit(gesture),
                Effect::PanTo(first) => self.view.pan_to(first),
                Effect::Zoom { step, kept } => self.view.zoom(step, kept),
            }
            has_view_moved |= !matches!(effect, Effect::Tell(_));
        }
        // The rows of an exercise hold still during a stroke, and may wrap anew once it ends.
        let may_wrap = was_editing && !self.gesture.is_editing() && props.mode != Mode::Edit;
        if has_view_moved {
            self.lay_out(props, Cause::Drag);
        } else if may_wrap {
            self.lay_out(props, Cause::Other);
        }
        has_view_moved || may_wrap
    }

    /// Gives none for a press of any button but the main one.
    fn input_of(&self, phase: Phase, event: &MouseEvent) -> Option<Input> {
        let is_press = matches!(phase, Phase::Down | Phase::Click);
        if is_press && event.button() != 0 {
            return None;
        }
        let named = if is_press { named_cell(self.figure.as_ref()?, event) } else { None };
        let (x, y) = named.or_else(|| self.point_of(event))?;
        let device = event.dyn_ref::<PointerEvent>();
        let pointer = Pointer { id: device.map_or(0, PointerEvent::pointer_id), x, y };
        let is_second_finger =
            device.is_some_and(|device| device.pointer_type() == "touch" && !device.is_primary());
        Some(match phase {
            Phase::Down if is_second_finger => Input::SecondFinger(pointer),
            Phase::Down => Input::Down(pointer),
            Phase::Move => Input::Move(pointer),
            Phase::Up => Input::Up,
            Phase::Cancel => Input::Cancel,
            Phase::Click => Input::Click(pointer),
        })
    }

    /// Keeps a pointer's events coming when it leaves the figure.
    fn capture(&self, event: &PointerEvent) {
        if let Some(picture) = self.picture.cast::<Element>() {
            // Fails only for a pointer that a script has made up, which needs no capture.
            let _ = picture.set_pointer_capture(event.pointer_id());
        }
    }

    /// Where an event is, in the figure's own pixels.
    pub(super) fn point_of(&self, event: &MouseEvent) -> Option<(Px, Px)> {
        let frame = self.picture.cast::<Element>()?.get_bounding_client_rect();
        let scale = f64::from(self.figure.as_ref()?.width) / frame.width();
        let x = Px(((f64::from(event.client_x()) - frame.left()) * scale) as i32);
        let y = Px(((f64::from(event.client_y()) - frame.top()) * scale) as i32);
        Some((x, y))
    }
}

/// The middle of the symbol whose element an event is aimed at. A script's event may have no coordinates.
fn named_cell(figure: &Figure, event: &MouseEvent) -> Option<(Px, Px)> {
    let name = nearest_attribute(event, "data-cell")?;
    let (slot, index) = name.split_once(':')?;
    let hook = Hook::Cell { slot: Slot(slot.parse().ok()?), index: SymbolIndex(index.parse().ok()?) };
    let variant = nearest_attribute(event, "data-variant").and_then(|variant| variant.parse().ok());
    Some(figure.parts().find(|part| part.hook == hook && part.variant == variant)?.area.middle())
}
