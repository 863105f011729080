//! Mouse, pen and touch on the figure.

use super::{Board, Gesture, Mode, Props, UNFOLDED_SLOTS};
use crate::browser::nearest_attribute;
use pusch_grid::figure::{Column, Figure, Hook, Spot};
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
    pub(super) fn pointer(&mut self, props: &Props, phase: Phase, event: &MouseEvent) -> Option<bool> {
        match phase {
            Phase::Up => return Some(self.end_stroke(props, Gesture::Release)),
            Phase::Cancel => return Some(self.end_stroke(props, Gesture::Cancel)),
            // A screen reader or a script clicks with no press before it.
            Phase::Click if std::mem::take(&mut self.is_click_handled) && event.detail() > 0 => return None,
            Phase::Down | Phase::Click if event.button() != 0 => return None,
            _ => {}
        }
        let figure = self.figure.as_ref()?;
        let named = (phase != Phase::Move).then(|| named_cell(figure, props, event)).flatten();
        let spot = named.or_else(|| self.spot_under(figure, props, event))?;
        if phase == Phase::Move {
            match self.stroke {
                Some(last) if (last.row, last.symbol) == (spot.row, spot.symbol) => {}
                // A stroke stops at a fold: what lies in it cannot be seen.
                Some(last) if !crosses_fold(figure, props, last, spot) => {
                    self.stroke = Some(spot);
                    props.on_gesture.emit(Gesture::Drag(spot));
                }
                None if spot.target != props.focus => props.on_gesture.emit(Gesture::Point(spot.target?)),
                _ => {}
            }
            return None;
        }
        self.is_click_handled = phase == Phase::Down;
        match (props.mode, spot.hook) {
            (Mode::Still, _) => props.on_gesture.emit(Gesture::Point(spot.target?)),
            (Mode::Edit, Hook::Fold(first, _)) => {
                self.pan_to(props, first - 1, Some(UNFOLDED_SLOTS));
                return Some(true);
            }
            _ if phase == Phase::Click => [Gesture::Press(spot), Gesture::Release]
                .into_iter()
                .for_each(|gesture| props.on_gesture.emit(gesture)),
            _ => {
                // Fails only for a pointer that a script has made up, which needs no capture.
                let _ = self
                    .picture
                    .cast::<Element>()?
                    .set_pointer_capture(event.unchecked_ref::<PointerEvent>().pointer_id());
                self.stroke = Some(spot);
                self.grab = if spot.hook == Hook::Grip { spot.off_centre } else { 0 };
                props.on_gesture.emit(Gesture::Press(spot));
            }
        }
        None
    }

    fn spot_under(&self, figure: &Figure, props: &Props, event: &MouseEvent) -> Option<Spot> {
        let frame = self.picture.cast::<Element>()?.get_bounding_client_rect();
        let scale = f64::from(figure.width) / frame.width();
        let (x, y) = (f64::from(event.client_x()) - frame.left(), f64::from(event.client_y()) - frame.top());
        figure.spot(
            (x * scale) as i32 - self.stroke.map_or(0, |_| self.grab),
            (y * scale) as i32,
            props.study.0.base().numerology(),
        )
    }
}

/// The symbol whose element the event is aimed at, which holds even for an event with no coordinates.
fn named_cell(figure: &Figure, props: &Props, event: &MouseEvent) -> Option<Spot> {
    let name = nearest_attribute(event, "data-cell")?;
    let (slot, index) = name.split_once(':')?;
    let hook = Hook::Cell { slot: slot.parse().ok()?, index: index.parse().ok()? };
    let panel = nearest_attribute(event, "data-variant").and_then(|panel| panel.parse().ok()).unwrap_or(0);
    let part = figure
        .parts()
        .find(|part| part.hook == hook && part.target.is_some_and(|target| target.panel == panel))?;
    let (x, y) = part.area.middle();
    figure.spot(x, y, props.study.0.base().numerology())
}

fn crosses_fold(figure: &Figure, props: &Props, from: Spot, to: Spot) -> bool {
    let numerology = props.study.0.base().numerology();
    let slots =
        numerology.slot_of(from.symbol.min(to.symbol))..numerology.slot_of(from.symbol.max(to.symbol)) + 1;
    figure
        .columns
        .iter()
        .any(|column| matches!(column, Column::Fold(fold) if pusch_grid::spec::time::overlap(fold, &slots)))
}
