//! Moving and zooming the window: by dragging it or the symbols, by the wheel, and by two fingers.

use super::view::Cause;
use super::{Board, Props};
use pusch_grid_figure::drawing::Px;
use pusch_grid_scenario::Slot;
use web_sys::{PointerEvent, WheelEvent};

/// How far a wheel turns for one step, in pixels.
const WHEEL_STEP: f64 = 60.0;
/// By how much two fingers part or close for one step.
const PINCH_STEP: f64 = 1.35;

#[derive(Default)]
pub struct Panning {
    pub grab: Option<Grab>,
    /// The id and the x of each finger that is down.
    fingers: Vec<(i32, i32)>,
    /// How far apart two of them were at the last step.
    spread: f64,
    wheel: f64,
}

#[derive(Clone, Copy)]
pub enum Grab {
    /// The window in the overview's row, held this many slots from its start.
    Window { row: usize, offset: i32 },
    /// The symbols, held at an x while the window started at a slot.
    Symbols { x: Px, first: Slot },
}

impl Panning {
    /// Gives whether two fingers are now down.
    pub fn put_down(&mut self, event: &PointerEvent) -> bool {
        if event.is_primary() {
            self.fingers.clear();
        }
        if event.pointer_type() == "touch" {
            self.fingers.push((event.pointer_id(), event.client_x()));
        }
        self.spread = self.apart().unwrap_or(0.0);
        self.is_pinching()
    }

    pub fn lift(&mut self) {
        self.fingers.clear();
        self.grab = None;
    }

    pub fn is_pinching(&self) -> bool {
        self.fingers.len() > 1
    }

    fn apart(&self) -> Option<f64> {
        let [(_, one), (_, other), ..] = self.fingers[..] else { return None };
        Some(f64::from((one - other).abs().max(20)))
    }

    /// Follows a finger, and gives the step of zoom that this completes, if it does.
    pub fn pinch(&mut self, event: &PointerEvent) -> Option<i32> {
        self.fingers.iter_mut().find(|(id, _)| *id == event.pointer_id())?.1 = event.client_x();
        let apart = self.apart()?;
        let ratio = apart / self.spread;
        (ratio.max(1.0 / ratio) >= PINCH_STEP).then(|| {
            self.spread = apart;
            if ratio > 1.0 { -1 } else { 1 }
        })
    }
}

/// Whether the figure takes a turn of the wheel: sideways, with Shift or Ctrl, or over the overview.
fn is_for_figure(event: &WheelEvent, is_on_overview: bool) -> bool {
    is_on_overview || event.ctrl_key() || event.shift_key() || event.delta_x().abs() > event.delta_y().abs()
}

impl Board {
    /// A press in the overview takes hold of the window, and first brings it there if it is elsewhere.
    pub(super) fn grab_window(&mut self, props: &Props, row: usize, x: Px) {
        let Some(figure) = &self.figure else { return };
        let Some(slot) = figure.slot_at(row, x) else { return };
        let slots = self.view.slots();
        let offset = if slots.contains(slot) { slot - slots.start } else { (slots.len() - 1) / 2 };
        self.view.held = figure.overview_columns();
        self.panning.grab = Some(Grab::Window { row, offset });
        self.drag_view(props, x);
    }

    /// Whether the board must be drawn again.
    pub(super) fn drag_view(&mut self, props: &Props, x: Px) -> bool {
        let first = self.figure.as_ref().and_then(|figure| match self.panning.grab? {
            Grab::Window { row, offset } => {
                let (first, last) = (figure.slot_at(row, Px(0))?, figure.slot_at(row, Px(figure.width))?);
                Some((figure.slot_at(row, x)? - offset).min(last - (self.view.slots().len() - 1)).max(first))
            }
            // A slot can be as wide as the screen, so a third of one is enough for a step.
            Grab::Symbols { x: from, first } => Some(first + (from - x) / (figure.slot_width()? / 3).max(40)),
        });
        let Some(first) = first.filter(|&first| first != self.view.slots().start) else { return false };
        self.view.pan_to(first);
        self.lay_out(props, Cause::Drag);
        true
    }

    /// Whether the board must be drawn again.
    pub(super) fn wheel(&mut self, props: &Props, event: &WheelEvent) -> bool {
        if !is_for_figure(event, self.hit_under(props, event).is_some_and(|hit| hit.is_on_overview)) {
            return false;
        }
        event.prevent_default();
        let turned =
            if event.delta_x().abs() > event.delta_y().abs() { event.delta_x() } else { event.delta_y() };
        let is_in_pixels = event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL;
        self.panning.wheel += if is_in_pixels { turned } else { turned.signum() * WHEEL_STEP };
        if self.panning.wheel.abs() < WHEEL_STEP {
            return false;
        }
        let step = std::mem::take(&mut self.panning.wheel).signum() as i32;
        if event.ctrl_key() {
            self.view.zoom(step, self.slot_under(event));
        } else {
            self.view.pan_to(self.view.slots().start + step);
        }
        self.lay_out(props, Cause::Drag);
        true
    }
}
