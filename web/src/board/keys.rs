//! The keyboard on the figure, which is one tab stop.

use super::pointer::{Stroke, hit_at, numerology_of};
use super::view::Cause;
use super::{Board, Message, Mode, Props};
use crate::browser::consume;
use crate::editor::Gesture;
use pusch_grid_figure::drawing::{Figure, Hit, Hook, Lens, Part, Target};
use pusch_grid_figure::explain::Subject;
use pusch_grid_rules::spec::time::Symbol;
use std::mem::discriminant;
use web_sys::{Element, KeyboardEvent};

/// Takes the keys that the figure uses, and leaves every other to the page.
pub(super) fn claim(event: KeyboardEvent, mode: Mode) -> Option<Message> {
    let key = event.key();
    let message = match key.as_str() {
        _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return None,
        "PageUp" if mode == Mode::Edit => Message::Pan(-1),
        "PageDown" if mode == Mode::Edit => Message::Pan(1),
        "i" if mode == Mode::Edit => Message::Zoom(-1),
        "o" if mode == Mode::Edit => Message::Zoom(1),
        "Home" | "End" | " " | "Enter" | "+" | "=" | "-" => Message::Key(event.clone()),
        _ if key.starts_with("Arrow") => Message::Key(event.clone()),
        _ => return None,
    };
    consume(&event);
    Some(message)
}

fn parts(figure: &Figure) -> impl Iterator<Item = (&Part, Target)> {
    figure.parts().filter(|part| part.hook != Hook::Grip).filter_map(|part| Some((part, part.target?)))
}

fn parts_in_window(figure: &Figure) -> impl Iterator<Item = (&Part, Target)> {
    parts(figure).filter(|(part, _)| !figure.is_in_overview(part))
}

/// The targets in the lane of one, each once, from left to right. Those in the overview count too.
fn lane(figure: &Figure, props: &Props, of: Target) -> Vec<Target> {
    let is_alike =
        |other: &Target| other.panel == of.panel && discriminant(&other.subject) == discriminant(&of.subject);
    let mut lane: Vec<_> = parts(figure).map(|(_, target)| target).filter(is_alike).collect();
    let solved = &props.study.0.panels[of.panel].solved;
    lane.sort_by_key(|target| match target.subject {
        Subject::Occasion(index) | Subject::OtherSymbol(index, _) => (index, None),
        subject => (0, subject.symbols(solved).map(|symbols| symbols.start)),
    });
    lane.dedup();
    lane
}

/// The nearest target above a part (`step` -1) or below it (1).
fn beyond(figure: &Figure, part: &Part, step: i32) -> Option<Target> {
    let (x, _) = part.area.middle();
    let aside = |other: &Part| (other.area.x - x).max(x - other.area.right()).max(0);
    let that_way = parts_in_window(figure)
        .filter(|(other, _)| other.target != part.target && (other.area.y - part.area.y) * step > 0);
    that_way
        .min_by_key(|(other, _)| ((other.area.y - part.area.y).abs(), aside(other)))
        .map(|(_, target)| target)
}

impl Board {
    pub(super) fn key(&mut self, props: &Props, event: &KeyboardEvent) {
        let Some(figure) = &self.figure else { return };
        let Some((part, target)) = parts_in_window(figure).find(|(_, target)| Some(*target) == props.focus)
        else {
            let first = parts_in_window(figure).next().map(|(_, first)| first);
            return self.point(props, first);
        };
        let Some(under) = hit_at(figure, props, part.area.middle()) else { return };
        let hit = Hit { target: Some(target), hook: part.hook, end: None, ..under };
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
                } else if props.mode == Mode::Edit || parts(figure).any(|(_, other)| other == next_target) {
                    // One stroke lasts as long as Shift is held.
                    let stroke = Stroke { last: next, offset: 0, numerology: numerology_of(props, hit) };
                    if self.stroke.replace(stroke).is_none() {
                        emit(&[Gesture::Press(hit)]);
                    }
                    emit(&[Gesture::Drag(next)]);
                    self.point(props, Some(next_target));
                }
            }
            "Home" => self.point(props, lane(figure, props, target).first().copied()),
            "End" => self.point(props, lane(figure, props, target).last().copied()),
            "ArrowLeft" | "ArrowRight" => self.point(props, along(figure, props, target, step)),
            "ArrowUp" | "ArrowDown" => self.point(props, beyond(figure, part, step)),
            _ => {}
        }
    }

    /// Moves the focus, and the window and the page with it as far as keeps it in sight.
    fn point(&mut self, props: &Props, target: Option<Target>) {
        let Some(target) = target else { return };
        props.on_gesture.emit(Gesture::Point(target));
        if let Some(slots) = Lens::slots_of(&props.study.0, target).filter(|_| props.mode == Mode::Edit)
            && !self.view.slots().overlaps(slots)
        {
            self.view.reveal(slots.start);
            self.lay_out(props, Cause::Other);
        }
        let part = self
            .figure
            .as_ref()
            .and_then(|figure| parts_in_window(figure).find(|(_, other)| *other == target));
        let Some(((part, _), picture)) = part.zip(self.picture.cast::<Element>()) else { return };
        let top = picture.get_bounding_client_rect().top() + f64::from(part.area.y.0);
        let bottom = top + f64::from(part.area.height);
        let viewport = picture.closest(".viewport").ok().flatten();
        if let Some(viewport) =
            viewport.filter(|viewport| viewport.scroll_height() > viewport.client_height())
        {
            let frame = viewport.get_bounding_client_rect();
            viewport.scroll_by_with_x_and_y(
                0.0,
                (bottom - frame.bottom()).max(0.0) + (top - frame.top()).min(0.0),
            );
            return;
        }
        let window = gloo::utils::window();
        let height = window.inner_height().ok().and_then(|height| height.as_f64()).unwrap_or(f64::MAX);
        if top < 0.0 || bottom > height {
            window.scroll_by_with_x_and_y(0.0, top - height / 2.0);
        }
    }
}

/// The next target in a lane. A window's symbols and nominal repetitions go on past its ends.
fn along(figure: &Figure, props: &Props, from: Target, step: i32) -> Option<Target> {
    let subject = match from.subject {
        Subject::Symbol(symbol) if props.mode == Mode::Edit => {
            Subject::Symbol((symbol + step).max(Symbol(0)))
        }
        Subject::Nominal(index) if props.mode == Mode::Edit => {
            Subject::Nominal(index.checked_add_signed(step as isize)?)
        }
        _ => {
            let lane = lane(figure, props, from);
            let place = lane.iter().position(|&other| other == from)?;
            return lane.get(place.checked_add_signed(step as isize)?).copied();
        }
    };
    subject.symbols(&props.study.0.panels.get(from.panel)?.solved).map(|_| Target { subject, ..from })
}
