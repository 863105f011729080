//! What the pointer or the keyboard is doing on the figure, from a press to its release.
//!
//! Nothing here touches the browser. `pointer.rs` turns each event into an [`Input`], [`GestureState::take`]
//! moves to the next state, and the board carries out the [`Effect`]s that it gives.

use super::{Mode, Pointing};
use crate::editor::Gesture;
use pusch_grid_figure::drawing::{Column, Figure, Hit, Hook, Px, Target};
use pusch_grid_rules::spec::time::Numerology;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::{Slot, Span};

#[cfg(test)]
mod tests;

/// By what factor two fingers part or close for one step of zoom.
const PINCH_STEP: f64 = 1.35;
/// Fingers that are closer count as this far apart, so that a tremble is no pinch.
const LEAST_SPREAD: i32 = 20;
/// The shortest drag that pans by a slot.
const LEAST_PAN_STEP: i32 = 40;

/// A mouse, a pen or a finger, at a point of the figure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pointer {
    /// The browser's number for it, which tells two fingers apart.
    pub id: i32,
    pub x: Px,
    pub y: Px,
}

/// What the browser reports.
#[derive(Clone, Copy, Debug)]
pub enum Input {
    Down(Pointer),
    /// A finger comes down while another is on the screen.
    SecondFinger(Pointer),
    Move(Pointer),
    Up,
    /// The browser has taken the pointer for itself, to scroll the page.
    Cancel,
    /// Follows `Up`, or comes alone from a screen reader or a script.
    Click(Pointer),
    /// Shift is let go, or the figure loses the focus.
    Interrupt,
}

/// What the board must do about an input.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Effect {
    /// Passes a step of an edit, or what is pointed at, to the board's owner.
    Tell(Gesture),
    /// Starts the window at this slot.
    PanTo(Slot),
    /// Shows `step` more slots, and keeps the slot `kept` in sight.
    Zoom { step: i32, kept: Option<Slot> },
}

/// The one thing that is going on.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum GestureState {
    /// Nothing is pressed. A pointer that moves asks about what is under it.
    #[default]
    Idle,
    /// A pointer is down where dragging does nothing.
    Resting(Pointer),
    /// A pointer paints, or drags a part of the scenario.
    Editing { pointer: Pointer, stroke: Stroke },
    /// The arrow keys paint, for as long as Shift is held.
    EditingByKeys,
    /// A pointer drags the window along the overview, which keeps its `columns` meanwhile.
    MovingWindow { pointer: Pointer, row: usize, slots_from_start: i32, columns: Vec<Column> },
    /// A pointer drags the symbols. It took hold at `from`, while the window started at slot `first`.
    Panning { pointer: Pointer, from: Px, first: Slot },
    /// Two fingers zoom. They were `spread` pixels apart at the last step.
    Pinching { fingers: [Pointer; 2], spread: i32 },
    /// A pointer has been lifted, so the click that follows is not a new press.
    Lifted,
}

/// Where an editing pointer has got to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    last: Hit,
    /// The grip lies between two symbols, so its drag is measured from a symbol's middle, this far away.
    offset: i32,
    /// The numerology of the variant in which the stroke began.
    numerology: Numerology,
}

/// What is on the screen when an input comes.
#[derive(Clone, Copy)]
pub struct Surface<'a> {
    pub figure: &'a Figure,
    pub study: &'a Study,
    pub mode: Mode,
    pub pointing: Pointing,
    pub focus: Option<Target>,
    /// The slots whose symbols are shown.
    pub window: Span<Slot>,
}

impl Surface<'_> {
    /// What lies at a point, with its symbol counted as the variant there counts them.
    pub fn hit(&self, x: Px, y: Px) -> Option<Hit> {
        let rough = self.figure.hit(x, y, self.study.panels[0].solved.numerology())?;
        self.figure.hit(x, y, self.numerology_at(rough))
    }

    pub fn slot_at(&self, x: Px, y: Px) -> Option<Slot> {
        self.figure.slot_at(self.figure.row_at(y)?, x)
    }

    fn numerology_at(&self, hit: Hit) -> Numerology {
        let panel = hit.variant.unwrap_or(0).min(self.study.panels.len() - 1);
        self.study.panels[panel].solved.numerology()
    }

    fn is_edited_by(&self, hit: Hit) -> bool {
        let only_asks = self.pointing == Pointing::Inspect && hit.hook != Hook::Name;
        self.mode != Mode::Still && !hit.is_on_overview && !only_asks
    }

    fn hover(&self, pointer: Pointer) -> Option<Effect> {
        let target = self.hit(pointer.x, pointer.y)?.target?;
        if Some(target) == self.focus {
            return None;
        }
        Some(Effect::Tell(Gesture::Point(target)))
    }

    fn pan_to(&self, first: Slot) -> Option<Effect> {
        (first != self.window.start).then_some(Effect::PanTo(first))
    }
}

impl GestureState {
    /// Moves on by one input, and gives what must be done about it.
    pub fn take(&mut self, input: Input, surface: &Surface) -> Vec<Effect> {
        match input {
            Input::Down(pointer) => self.press(pointer, surface),
            Input::SecondFinger(finger) => self.pinch_with(finger, surface),
            Input::Move(pointer) => Vec::from_iter(self.follow(pointer, surface)),
            Input::Up => self.end(Gesture::Release, Self::Lifted),
            Input::Cancel => self.end(Gesture::Cancel, Self::Idle),
            Input::Click(pointer) => self.click(pointer, surface),
            Input::Interrupt => self.interrupt(),
        }
    }

    /// Whether the scenario is being edited, so that nothing on the figure may shift.
    pub fn is_editing(&self) -> bool {
        matches!(self, Self::Editing { .. } | Self::EditingByKeys)
    }

    /// The columns that the overview must keep.
    pub fn held_overview(&self) -> Option<Vec<Column>> {
        let Self::MovingWindow { columns, .. } = self else { return None };
        Some(columns.clone())
    }

    /// The one pointer that is down.
    fn pointer(&self) -> Option<Pointer> {
        match *self {
            Self::Resting(pointer)
            | Self::Editing { pointer, .. }
            | Self::MovingWindow { pointer, .. }
            | Self::Panning { pointer, .. } => Some(pointer),
            Self::Idle | Self::EditingByKeys | Self::Pinching { .. } | Self::Lifted => None,
        }
    }

    fn press(&mut self, pointer: Pointer, surface: &Surface) -> Vec<Effect> {
        *self = Self::Resting(pointer);
        let Some(hit) = surface.hit(pointer.x, pointer.y) else { return Vec::new() };
        if surface.is_edited_by(hit) {
            let offset = if hit.hook == Hook::Grip { hit.off_centre } else { 0 };
            let stroke = Stroke { last: hit, offset, numerology: surface.numerology_at(hit) };
            *self = Self::Editing { pointer, stroke };
            return vec![Effect::Tell(Gesture::Press(hit))];
        }
        // Any other press asks about what is under it, and takes hold of the view.
        let mut effects = Vec::from_iter(hit.target.map(|target| Effect::Tell(Gesture::Point(target))));
        if hit.is_on_overview {
            effects.extend(self.take_window(pointer, hit.row, surface));
        } else if surface.mode == Mode::Edit {
            *self = Self::Panning { pointer, from: pointer.x, first: surface.window.start };
        }
        effects
    }

    /// A press beside the window first brings the window's middle there.
    fn take_window(&mut self, pointer: Pointer, row: usize, surface: &Surface) -> Option<Effect> {
        let slot = surface.figure.slot_at(row, pointer.x)?;
        let window = surface.window;
        let slots_from_start =
            if window.contains(slot) { slot - window.start } else { (window.len() - 1) / 2 };
        let columns = surface.figure.overview_columns()?;
        *self = Self::MovingWindow { pointer, row, slots_from_start, columns };
        self.follow(pointer, surface)
    }

    /// What the first finger has edited is taken back: it was only the start of the pinch.
    fn pinch_with(&mut self, second: Pointer, surface: &Surface) -> Vec<Effect> {
        let (Some(first), Mode::Edit) = (self.pointer(), surface.mode) else { return Vec::new() };
        let fingers = [first, second];
        self.end(Gesture::Cancel, Self::Pinching { fingers, spread: spread_of(fingers) })
    }

    fn follow(&mut self, moved: Pointer, surface: &Surface) -> Option<Effect> {
        match self {
            Self::Idle | Self::Lifted => surface.hover(moved),
            Self::EditingByKeys => None,
            Self::Resting(pointer) => {
                *pointer = moved;
                surface.hover(moved)
            }
            Self::Editing { pointer, stroke } => {
                *pointer = moved;
                stroke.last = stroke.next_hit(moved, surface)?;
                Some(Effect::Tell(Gesture::Drag(stroke.last)))
            }
            Self::MovingWindow { pointer, row, slots_from_start, .. } => {
                *pointer = moved;
                let slot_at = |x| surface.figure.slot_at(*row, x);
                let earliest = slot_at(Px(0))?;
                let latest = slot_at(Px(surface.figure.width))? - (surface.window.len() - 1);
                surface.pan_to((slot_at(moved.x)? - *slots_from_start).min(latest).max(earliest))
            }
            Self::Panning { pointer, from, first } => {
                *pointer = moved;
                // A slot can be as wide as the screen, so a third of one is enough for a step.
                let step = (surface.figure.slot_width()? / 3).max(LEAST_PAN_STEP);
                surface.pan_to(*first + (*from - moved.x) / step)
            }
            Self::Pinching { fingers, spread } => {
                *fingers.iter_mut().find(|finger| finger.id == moved.id)? = moved;
                let growth = f64::from(spread_of(*fingers)) / f64::from(*spread);
                if growth.max(1.0 / growth) < PINCH_STEP {
                    return None;
                }
                *spread = spread_of(*fingers);
                let step = if growth > 1.0 { -1 } else { 1 };
                Some(Effect::Zoom { step, kept: surface.slot_at(moved.x, moved.y) })
            }
        }
    }

    fn click(&mut self, pointer: Pointer, surface: &Surface) -> Vec<Effect> {
        let mut effects = Vec::new();
        if *self != Self::Lifted {
            effects = self.press(pointer, surface);
        }
        effects.extend(self.end(Gesture::Release, Self::Idle));
        effects
    }

    fn interrupt(&mut self) -> Vec<Effect> {
        if !self.is_editing() {
            return Vec::new();
        }
        self.end(Gesture::Release, self.pointer().map_or(Self::Idle, Self::Resting))
    }

    /// Goes to the state `next`. An edit that is under way is told its `ending`.
    fn end(&mut self, ending: Gesture, next: Self) -> Vec<Effect> {
        let effects = if self.is_editing() { vec![Effect::Tell(ending)] } else { Vec::new() };
        *self = next;
        effects
    }
}

impl Stroke {
    /// Where the pointer takes the stroke; none while it is on the same symbol, or beyond a fold.
    fn next_hit(&self, pointer: Pointer, surface: &Surface) -> Option<Hit> {
        let x = pointer.x - self.offset;
        let hit = if surface.mode == Mode::Edit {
            // The stroke keeps to the window's row, even if the pointer strays onto the overview.
            Hit { row: self.last.row, ..surface.figure.hit_in_window(x, pointer.y, self.numerology)? }
        } else {
            surface.figure.hit(x, pointer.y, self.numerology)?
        };
        // What lies in a fold cannot be seen, so it must not be painted.
        let slots = self.numerology.slots_of(Span::between(self.last.symbol, hit.symbol));
        let is_crossed = |column: &Column| matches!(column, Column::Fold(fold) if fold.overlaps(slots));
        if hit.symbol == self.last.symbol || surface.figure.columns.iter().any(is_crossed) {
            return None;
        }
        Some(hit)
    }
}

fn spread_of([one, other]: [Pointer; 2]) -> i32 {
    (one.x - other.x).abs().max(LEAST_SPREAD)
}
