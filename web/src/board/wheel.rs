//! The wheel and the touchpad pan the window, and with Ctrl they zoom it.

use super::view::Cause;
use super::{Board, Props};
use web_sys::WheelEvent;

/// How far a wheel turns for one step, in pixels.
const WHEEL_STEP: f64 = 60.0;

impl Board {
    /// Gives whether the board must be drawn again.
    pub(super) fn wheel(&mut self, props: &Props, event: &WheelEvent) -> bool {
        let Some((figure, (x, y))) = self.figure.as_ref().zip(self.point_of(event)) else { return false };
        let surface = props.surface(figure, &self.view);
        let is_sideways = event.delta_x().abs() > event.delta_y().abs();
        let is_on_overview = surface.hit(x, y).is_some_and(|hit| hit.is_on_overview);
        // A plain turn anywhere else scrolls the page.
        if !(is_sideways || is_on_overview || event.ctrl_key() || event.shift_key()) {
            return false;
        }
        event.prevent_default();

        // A touchpad sends many small turns, which add up to a step. A turn in lines or pages is a whole one.
        let turned = if is_sideways { event.delta_x() } else { event.delta_y() };
        let is_in_pixels = event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL;
        self.wheel_travel += if is_in_pixels { turned } else { turned.signum() * WHEEL_STEP };
        if self.wheel_travel.abs() < WHEEL_STEP {
            return false;
        }
        let step = std::mem::take(&mut self.wheel_travel).signum() as i32;
        if event.ctrl_key() {
            self.view.zoom(step, surface.slot_at(x, y));
        } else {
            self.view.pan_to(self.view.slots().start + step);
        }
        self.lay_out(props, Cause::Drag);
        true
    }
}
