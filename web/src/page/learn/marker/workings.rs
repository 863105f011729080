//! The state of a problem that is being worked on, and the one function that changes it.

use crate::editor::Gesture;
use pusch_grid_figure::drawing::Target;
use pusch_grid_learn::answer::{Answer, AnswerRow};
use pusch_grid_learn::exercise::has_nominal_row;
use pusch_grid_learn::feedback::{Review, review, review_nominals};
use pusch_grid_learn::stored::Drawing;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Span;
use std::rc::Rc;
use web_sys::KeyboardEvent;

/// Everything that a learner can do to an answer.
#[derive(Clone, Copy)]
pub enum AnswerAction {
    Gesture(Gesture),
    /// Picks the piece that the next three actions change.
    Pick(usize),
    GiveRv(i32),
    ToggleOmitted,
    Remove,
    Check,
    /// Shows the right answer, or hides it again.
    Reveal(bool),
    /// Goes on from the nominal row to the actual one.
    GoOn,
}

impl AnswerAction {
    pub fn of_key(event: &KeyboardEvent) -> Option<Self> {
        if event.ctrl_key() || event.meta_key() || event.alt_key() {
            return None;
        }
        match event.key().as_str() {
            digit @ ("0" | "1" | "2" | "3") => digit.parse().ok().map(Self::GiveRv),
            "Delete" | "Backspace" => Some(Self::Remove),
            _ => None,
        }
    }
}

pub struct Workings {
    pub problem: Rc<Study>,
    /// All that is stored.
    pub drawing: Drawing,
    /// The row that is being drawn in.
    pub row: AnswerRow,
    /// The marker's verdict on that row as it stands, once it is checked.
    pub review: Option<Review>,
    /// The index of the piece that the buttons change.
    pub picked: usize,
    pub focus: Option<Target>,
    /// Where a stroke began, and the answer before it.
    stroke: Option<(Symbol, Answer)>,
}

impl Workings {
    pub fn new(problem: Rc<Study>, drawing: Drawing, asks_nominals: bool) -> Self {
        let starts_with_nominals = asks_nominals && has_nominal_row(problem.base()) && !drawing.has_nominals;
        let row = if starts_with_nominals { AnswerRow::Nominal } else { AnswerRow::Actual };
        let mut workings = Self { problem, drawing, row, review: None, picked: 0, focus: None, stroke: None };
        workings.picked = workings.next_to_pick();
        if workings.drawing.is_checked {
            workings.check();
        }
        workings
    }

    /// What is drawn in the row that is being drawn in.
    pub fn answer(&self) -> &Answer {
        match self.row {
            AnswerRow::Nominal => &self.drawing.nominals,
            AnswerRow::Actual => &self.drawing.answer,
        }
    }

    fn answer_mut(&mut self) -> &mut Answer {
        match self.row {
            AnswerRow::Nominal => &mut self.drawing.nominals,
            AnswerRow::Actual => &mut self.drawing.answer,
        }
    }

    /// Whether the row has been checked and is right.
    pub fn is_right(&self) -> bool {
        self.review.as_ref().is_some_and(Review::is_right)
    }

    /// The review, unless the row is blank: then its gaps would give the whole answer away.
    pub fn review_of_pieces(&self) -> Option<&Review> {
        self.review.as_ref().filter(|review| !review.faults.is_empty())
    }

    pub fn apply(&mut self, action: AnswerAction) {
        let before = self.answer().clone();
        match action {
            AnswerAction::Gesture(gesture) => self.gesture(gesture),
            AnswerAction::Pick(index) => self.picked = index,
            AnswerAction::GiveRv(_) | AnswerAction::ToggleOmitted | AnswerAction::Remove => {
                self.change_picked(action);
            }
            AnswerAction::Check => self.check(),
            AnswerAction::Reveal(is_revealed) => {
                self.drawing.is_revealed = is_revealed;
                self.drawing.was_revealed = true;
                self.focus = None;
            }
            AnswerAction::GoOn => {
                self.drawing.has_nominals = true;
                self.drawing.is_revealed = false;
                self.row = AnswerRow::Actual;
                self.review = None;
                self.focus = None;
            }
        }
        if *self.answer() != before {
            self.review = None;
            self.picked = self.next_to_pick();
        }
        self.drawing.is_checked = self.review.is_some();
    }

    /// The first piece that still needs an RV, or else the one that is picked.
    fn next_to_pick(&self) -> usize {
        let answer = self.answer();
        let kept = self.picked.min(answer.0.len().saturating_sub(1));
        match self.row {
            AnswerRow::Nominal => kept,
            AnswerRow::Actual => answer.first_unfinished().unwrap_or(kept),
        }
    }

    fn change_picked(&mut self, action: AnswerAction) {
        let (index, row) = (self.picked, self.row);
        let pieces = &mut self.answer_mut().0;
        let Some(guess) = pieces.get_mut(index) else { return };
        match (action, row) {
            (AnswerAction::Remove, _) => drop(pieces.remove(index)),
            (AnswerAction::GiveRv(rv), AnswerRow::Actual) => guess.rv = Some(rv),
            (AnswerAction::ToggleOmitted, AnswerRow::Actual) => guess.is_omitted = !guess.is_omitted,
            _ => {}
        }
    }

    /// Has the row judged, and picks the first piece that is wrong.
    fn check(&mut self) {
        let review = match self.row {
            AnswerRow::Nominal => review_nominals(self.problem.base(), self.answer()),
            AnswerRow::Actual => review(self.problem.base(), self.answer()),
        };
        self.picked = review.faults.iter().position(Option::is_some).unwrap_or(self.picked);
        self.review = Some(review);
        self.focus = None;
    }

    fn gesture(&mut self, gesture: Gesture) {
        match gesture {
            Gesture::Point(target) => self.focus = Some(target),
            Gesture::Press(hit) if hit.is_on_lane => {
                self.stroke = Some((hit.symbol, self.answer().clone()));
                // A press on a piece picks it, and leaves it alone until the pointer moves.
                if self.answer().at(hit.symbol).is_none() {
                    self.answer_mut().draw(Span::one(hit.symbol));
                }
                self.picked = self.answer().at(hit.symbol).unwrap_or(0);
            }
            Gesture::Drag(hit) => {
                if let Some((from, mut answer)) = self.stroke.clone() {
                    answer.draw(Span::between(from, hit.symbol));
                    self.picked = answer.at(from).unwrap_or(0);
                    *self.answer_mut() = answer;
                }
            }
            Gesture::Cancel => {
                if let Some((_, before)) = self.stroke.take() {
                    *self.answer_mut() = before;
                }
            }
            Gesture::Press(_) | Gesture::Release => self.stroke = None,
        }
    }
}
