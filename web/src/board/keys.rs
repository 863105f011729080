//! The keyboard on the figure, which is one tab stop.

use super::{Board, Gesture, Message, Mode, Props};
use crate::browser::consume;
use pusch_grid::explain::Subject;
use pusch_grid::figure::{Figure, Hook, Part, Spot, Target};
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

impl Board {
    pub(super) fn key(&mut self, props: &Props, event: &KeyboardEvent) -> Option<()> {
        let figure = self.figure.as_ref()?;
        let Some((part, target)) = parts(figure).find(|(_, target)| Some(*target) == props.focus) else {
            return self.point(props, parts(figure).next()?.1);
        };
        let (x, y) = part.area.middle();
        let spot = Spot {
            target: Some(target),
            hook: part.hook,
            ..figure.spot(x, y, props.study.0.base().numerology())?
        };
        let key = event.key();
        let step = if ["ArrowLeft", "Home", "ArrowUp", "-"].contains(&key.as_str()) { -1 } else { 1 };
        let in_lane = |(_, other): &(&Part, Target)| {
            other.panel == target.panel && discriminant(&other.subject) == discriminant(&target.subject)
        };
        let mut lane = parts(figure).filter(in_lane).map(|(_, target)| target);
        let emit = |gestures: &[Gesture]| gestures.iter().for_each(|&gesture| props.on_gesture.emit(gesture));
        let next = Spot { symbol: spot.symbol + step, ..spot };
        let can_change = props.mode != Mode::Still;
        match key.as_str() {
            " " | "Enter" if can_change => emit(&[Gesture::Press(spot), Gesture::Release]),
            "+" | "=" | "-" if props.mode == Mode::Edit => emit(&[
                Gesture::Press(Spot { hook: Hook::Grip, ..spot }),
                Gesture::Drag(next),
                Gesture::Release,
            ]),
            "ArrowLeft" | "ArrowRight" if event.shift_key() && can_change && next.symbol >= 0 => {
                if !matches!(target.subject, Subject::Symbol(_)) {
                    emit(&[Gesture::Press(spot), Gesture::Drag(next), Gesture::Release]);
                } else if lane.any(|other| other.subject == Subject::Symbol(next.symbol)) {
                    // One stroke lasts as long as Shift is held.
                    if self.stroke.replace(next).is_none() {
                        emit(&[Gesture::Press(spot)]);
                    }
                    emit(&[
                        Gesture::Drag(next),
                        Gesture::Point(Target { subject: Subject::Symbol(next.symbol), ..target }),
                    ]);
                }
            }
            "Home" => return self.point(props, lane.next()?),
            "End" => return self.point(props, lane.next_back()?),
            "ArrowLeft" | "ArrowRight" => {
                let mut lane: Vec<_> = lane.collect();
                if step < 0 {
                    lane.reverse();
                }
                let from = lane.iter().position(|&other| other == target)?;
                match (lane[from..].iter().find(|other| !lane[..=from].contains(other)), target.subject) {
                    (Some(&other), _) => return self.point(props, other),
                    (None, Subject::Symbol(number)) if props.mode == Mode::Edit && number + step >= 0 => {
                        self.pan_to(props, figure.slots().start + step, None);
                        return self
                            .point(props, Target { subject: Subject::Symbol(number + step), ..target });
                    }
                    _ => {}
                }
            }
            "ArrowUp" | "ArrowDown" => {
                let beyond = parts(figure)
                    .filter(|(other, to)| *to != target && (other.area.y - part.area.y) * step > 0);
                let aside = |other: &Part| (other.area.x - x).max(x - other.area.right()).max(0);
                let (_, nearest) =
                    beyond.min_by_key(|(other, _)| ((other.area.y - part.area.y).abs(), aside(other)))?;
                return self.point(props, nearest);
            }
            _ => {}
        }
        Some(())
    }

    /// Moves the focus, and scrolls a tall figure to keep it in sight.
    fn point(&self, props: &Props, target: Target) -> Option<()> {
        props.on_gesture.emit(Gesture::Point(target));
        let (part, _) = parts(self.figure.as_ref()?).find(|(_, other)| *other == target)?;
        let window = gloo::utils::window();
        let top = self.picture.cast::<Element>()?.get_bounding_client_rect().top() + f64::from(part.area.y);
        let height = window.inner_height().ok()?.as_f64()?;
        if top < 0.0 || top + f64::from(part.area.height) > height {
            window.scroll_by_with_x_and_y(0.0, top - height / 2.0);
        }
        Some(())
    }
}
