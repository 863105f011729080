//! The keyboard on the figure, which is one tab stop.

use super::{Board, Message, Mode, Props};
use crate::browser::consume;
use crate::editor::Gesture;
use pusch_grid_figure::drawing::{Figure, Hit, Hook, Part, Target};
use pusch_grid_figure::explain::Subject;
use pusch_grid_rules::spec::time::Symbol;
use std::mem::discriminant;
use web_sys::{Element, KeyboardEvent};

/// Takes the keys that the figure uses, and leaves every other to the page.
pub(super) fn claim(event: KeyboardEvent) -> Option<Message> {
    let key = event.key();
    let is_ours =
        key.starts_with("Arrow") || ["Home", "End", " ", "Enter", "+", "=", "-"].contains(&key.as_str());
    (is_ours && !event.ctrl_key() && !event.meta_key() && !event.alt_key()).then(|| {
        consume(&event);
        Message::Key(event)
    })
}

fn parts(figure: &Figure) -> impl DoubleEndedIterator<Item = (&Part, Target)> {
    figure.parts().filter(|part| part.hook != Hook::Grip).filter_map(|part| Some((part, part.target?)))
}

/// The targets in the lane of one, each once, from left to right.
fn lane(figure: &Figure, of: Target) -> Vec<Target> {
    let mut lane = Vec::new();
    for (_, other) in parts(figure) {
        if other.panel == of.panel
            && discriminant(&other.subject) == discriminant(&of.subject)
            && !lane.contains(&other)
        {
            lane.push(other);
        }
    }
    lane
}

/// The nearest target above a part (`step` -1) or below it (1).
fn beyond(figure: &Figure, part: &Part, step: i32) -> Option<Target> {
    let (x, _) = part.area.middle();
    let aside = |other: &Part| (other.area.x - x).max(x - other.area.right()).max(0);
    let that_way = parts(figure)
        .filter(|(other, _)| other.target != part.target && (other.area.y - part.area.y) * step > 0);
    that_way
        .min_by_key(|(other, _)| ((other.area.y - part.area.y).abs(), aside(other)))
        .map(|(_, target)| target)
}

impl Board {
    pub(super) fn key(&mut self, props: &Props, event: &KeyboardEvent) {
        let Some(figure) = &self.figure else { return };
        let Some((part, target)) = parts(figure).find(|(_, target)| Some(*target) == props.focus) else {
            return self.point(props, parts(figure).next().map(|(_, first)| first));
        };
        let (x, y) = part.area.middle();
        let Some(under) = figure.hit(x, y, props.study.0.base().numerology()) else { return };
        let hit = Hit { target: Some(target), hook: part.hook, ..under };
        let key = event.key();
        let step = if ["ArrowLeft", "ArrowUp", "-"].contains(&key.as_str()) { -1 } else { 1 };
        let next = Hit { symbol: hit.symbol + step, ..hit };
        let emit = |gestures: &[Gesture]| gestures.iter().for_each(|&gesture| props.on_gesture.emit(gesture));
        let can_change = props.mode != Mode::Still;
        match key.as_str() {
            " " | "Enter" if can_change => emit(&[Gesture::Press(hit), Gesture::Release]),
            "+" | "=" | "-" if props.mode == Mode::Edit => {
                emit(&[
                    Gesture::Press(Hit { hook: Hook::Grip, ..hit }),
                    Gesture::Drag(next),
                    Gesture::Release,
                ]);
            }
            "ArrowLeft" | "ArrowRight" if event.shift_key() && can_change && next.symbol >= Symbol(0) => {
                let next_target = Target { subject: Subject::Symbol(next.symbol), ..target };
                if !matches!(target.subject, Subject::Symbol(_)) {
                    emit(&[Gesture::Press(hit), Gesture::Drag(next), Gesture::Release]);
                } else if parts(figure).any(|(_, other)| other == next_target) {
                    // One stroke lasts as long as Shift is held.
                    if self.stroke.replace(next).is_none() {
                        emit(&[Gesture::Press(hit)]);
                    }
                    emit(&[Gesture::Drag(next), Gesture::Point(next_target)]);
                }
            }
            "Home" => self.point(props, lane(figure, target).first().copied()),
            "End" => self.point(props, lane(figure, target).last().copied()),
            "ArrowLeft" | "ArrowRight" => self.step_along(props, target, step),
            "ArrowUp" | "ArrowDown" => self.point(props, beyond(figure, part, step)),
            _ => {}
        }
    }

    /// Moves along a lane. Past the last symbol drawn, the view pans.
    fn step_along(&mut self, props: &Props, from: Target, step: i32) {
        let Some(figure) = &self.figure else { return };
        let lane = lane(figure, from);
        let place = lane.iter().position(|&other| other == from);
        let neighbour = place.and_then(|place| lane.get(place.checked_add_signed(step as isize)?));
        match from.subject {
            Subject::Symbol(symbol)
                if neighbour.is_none() && props.mode == Mode::Edit && symbol + step >= Symbol(0) =>
            {
                self.pan_to(props, figure.slots().start + step, None);
                self.point(props, Some(Target { subject: Subject::Symbol(symbol + step), ..from }));
            }
            _ => self.point(props, neighbour.copied()),
        }
    }

    /// Moves the focus, and scrolls a tall figure to keep it in sight.
    fn point(&self, props: &Props, target: Option<Target>) {
        let Some(target) = target else { return };
        props.on_gesture.emit(Gesture::Point(target));
        let part = self.figure.as_ref().and_then(|figure| parts(figure).find(|(_, other)| *other == target));
        let Some(((part, _), picture)) = part.zip(self.picture.cast::<Element>()) else { return };
        let window = gloo::utils::window();
        let top = picture.get_bounding_client_rect().top() + f64::from(part.area.y.0);
        let height = window.inner_height().ok().and_then(|height| height.as_f64()).unwrap_or(f64::MAX);
        if top < 0.0 || top + f64::from(part.area.height) > height {
            window.scroll_by_with_x_and_y(0.0, top - height / 2.0);
        }
    }
}
