//! The keyboard on the figure, which is one tab stop.

use super::gesture::GestureState;
use super::view::Cause;
use super::{Board, Message, Mode, Props};
use crate::browser::{consume, window_height};
use crate::editor::Gesture;
use pusch_grid_figure::drawing::{Figure, Hit, Hook, Lens, Part, Px, Target};
use pusch_grid_figure::explain::Subject;
use pusch_grid_rules::spec::time::Symbol;
use std::mem::discriminant;
use web_sys::{Element, KeyboardEvent};

/// What a key does at the target that has the focus. Each step is -1 or 1.
#[derive(Clone, Copy)]
pub enum KeyCommand {
    /// Applies the tool, as a click does.
    Press,
    /// Changes L, as the grip does.
    Lengthen(i32),
    /// Drags the target by one symbol.
    Drag(i32),
    /// Moves the focus left or right in its lane.
    Along(i32),
    /// Moves the focus to the lane above or below.
    Across(i32),
    First,
    Last,
}

/// Takes the keys that the figure uses, and leaves every other to the page.
pub(super) fn claim(event: KeyboardEvent, mode: Mode) -> Option<Message> {
    if event.ctrl_key() || event.meta_key() || event.alt_key() {
        return None;
    }
    let has_window = mode == Mode::Edit;
    let drags = event.shift_key() && mode != Mode::Still;
    let sideways = if drags { KeyCommand::Drag } else { KeyCommand::Along };
    let message = match event.key().as_str() {
        "PageUp" if has_window => Message::Pan(-1),
        "PageDown" if has_window => Message::Pan(1),
        "i" if has_window => Message::Zoom(-1),
        "o" if has_window => Message::Zoom(1),
        " " | "Enter" => Message::Key(KeyCommand::Press),
        "+" | "=" => Message::Key(KeyCommand::Lengthen(1)),
        "-" => Message::Key(KeyCommand::Lengthen(-1)),
        "ArrowLeft" => Message::Key(sideways(-1)),
        "ArrowRight" => Message::Key(sideways(1)),
        "ArrowUp" => Message::Key(KeyCommand::Across(-1)),
        "ArrowDown" => Message::Key(KeyCommand::Across(1)),
        "Home" => Message::Key(KeyCommand::First),
        "End" => Message::Key(KeyCommand::Last),
        _ => return None,
    };
    consume(&event);
    Some(message)
}

/// The parts that the focus can rest on, each with its target.
fn parts(figure: &Figure) -> impl Iterator<Item = (&Part, Target)> {
    figure.parts().filter(|part| part.hook != Hook::Grip).filter_map(|part| Some((part, part.target?)))
}

fn parts_in_window(figure: &Figure) -> impl Iterator<Item = (&Part, Target)> {
    parts(figure).filter(|(part, _)| !figure.is_in_overview(part))
}

/// Every target in the same lane as `of`, from left to right. Those in the overview count too.
fn lane(figure: &Figure, props: &Props, of: Target) -> Vec<Target> {
    let is_alike =
        |other: &Target| other.panel == of.panel && discriminant(&other.subject) == discriminant(&of.subject);
    let mut lane: Vec<_> = parts(figure).map(|(_, target)| target).filter(is_alike).collect();
    let solved = &props.study.0.panels[of.panel].solved;
    // Occasions are numbered in time order, and other cells from the top; the rest go by their symbols.
    lane.sort_by_cached_key(|target| match target.subject {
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

/// Passes on the steps of an edit.
fn tell(props: &Props, gestures: &[Gesture]) {
    for &gesture in gestures {
        props.on_gesture.emit(gesture);
    }
}

fn moved(hit: Hit, step: i32) -> Hit {
    Hit { symbol: hit.symbol + step, ..hit }
}

impl Board {
    pub(super) fn key(&mut self, props: &Props, command: KeyCommand) {
        let Some(figure) = &self.figure else { return };
        // While nothing in the window has the focus, any key gives it to the first target there.
        let Some((part, target)) = parts_in_window(figure).find(|(_, target)| Some(*target) == props.focus)
        else {
            let first = parts_in_window(figure).next().map(|(_, first)| first);
            return self.point(props, first);
        };
        // A key acts as a pointer would in the middle of the part, whatever is drawn over it.
        let (x, y) = part.area.middle();
        let Some(under) = props.surface(figure, &self.view).hit(x, y) else { return };
        let hit = Hit { target: Some(target), hook: part.hook, end: None, ..under };
        match command {
            KeyCommand::Press if props.mode != Mode::Still => {
                tell(props, &[Gesture::Press(hit), Gesture::Release]);
            }
            KeyCommand::Lengthen(step) if props.mode == Mode::Edit => {
                let grip = Hit { hook: Hook::Grip, ..hit };
                tell(props, &[Gesture::Press(grip), Gesture::Drag(moved(hit, step)), Gesture::Release]);
            }
            KeyCommand::Press | KeyCommand::Lengthen(_) => {}
            KeyCommand::Drag(step) => self.drag_by_key(props, target, hit, step),
            KeyCommand::Along(step) => self.point(props, along(figure, props, target, step)),
            KeyCommand::Across(step) => self.point(props, beyond(figure, part, step)),
            KeyCommand::First => self.point(props, lane(figure, props, target).first().copied()),
            KeyCommand::Last => self.point(props, lane(figure, props, target).last().copied()),
        }
    }

    fn drag_by_key(&mut self, props: &Props, target: Target, hit: Hit, step: i32) {
        let next = moved(hit, step);
        if next.symbol < Symbol(0) {
            return;
        }
        // A repetition or a mark moves by one symbol for each key.
        if !matches!(target.subject, Subject::Symbol(_)) {
            return tell(props, &[Gesture::Press(hit), Gesture::Drag(next), Gesture::Release]);
        }
        // On the symbols, the keys make one stroke. Only a window can follow it past the figure's end.
        let next_target = Target { subject: Subject::Symbol(next.symbol), ..target };
        let is_drawn = self.figure.iter().flat_map(parts).any(|(_, other)| other == next_target);
        if !is_drawn && props.mode != Mode::Edit {
            return;
        }
        if !self.gesture.is_editing() {
            self.gesture = GestureState::EditingByKeys;
            tell(props, &[Gesture::Press(hit)]);
        }
        tell(props, &[Gesture::Drag(next)]);
        self.point(props, Some(next_target));
    }

    /// Moves the focus, and the window and the page with it as far as keeps it in sight.
    fn point(&mut self, props: &Props, target: Option<Target>) {
        let Some(target) = target else { return };
        tell(props, &[Gesture::Point(target)]);
        if props.mode == Mode::Edit
            && let Some(slots) = Lens::slots_of(&props.study.0, target)
            && !self.view.slots().overlaps(slots)
        {
            self.view.reveal(slots.start);
            self.lay_out(props, Cause::Other);
        }
        if let Some((figure, picture)) = self.figure.as_ref().zip(self.picture.cast::<Element>())
            && let Some((part, _)) = parts_in_window(figure).find(|(_, other)| *other == target)
        {
            let frame = picture.get_bounding_client_rect();
            let on_screen = |y: Px| frame.top() + f64::from(y.0) * frame.height() / f64::from(figure.height);
            scroll_into_sight(&picture, on_screen(part.area.y), on_screen(part.area.bottom()));
        }
    }
}

/// Scrolls until a band of the picture, from `top` to `bottom` of the screen as it is now, can be seen.
fn scroll_into_sight(picture: &Element, top: f64, bottom: f64) {
    // A tall figure on the main view scrolls inside its own frame.
    if let Ok(Some(viewport)) = picture.closest(".viewport")
        && viewport.scroll_height() > viewport.client_height()
    {
        let frame = viewport.get_bounding_client_rect();
        let distance = (bottom - frame.bottom()).max(0.0) + (top - frame.top()).min(0.0);
        return viewport.scroll_by_with_x_and_y(0.0, distance);
    }
    let height = window_height();
    if top < 0.0 || bottom > height {
        gloo::utils::window().scroll_by_with_x_and_y(0.0, top - height / 2.0);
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
