//! The state of a problem being worked on, and the one function that changes it.

use crate::editor::Gesture;
use crate::page::learn::work::Drawing;
use pusch_grid_figure::drawing::Target;
use pusch_grid_learn::feedback::{Review, review};
use pusch_grid_learn::practice::Answer;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Span;
use std::rc::Rc;
use web_sys::KeyboardEvent;

#[derive(Clone, Copy)]
pub enum Move {
    Gesture(Gesture),
    /// Picks the piece that the next three act on.
    Pick(usize),
    GiveRv(i32),
    ToggleOmitted,
    Remove,
    Check,
    Reveal(bool),
}

impl Move {
    pub fn of_key(event: &KeyboardEvent) -> Option<Self> {
        match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => None,
            digit @ ("0" | "1" | "2" | "3") => digit.parse().ok().map(Self::GiveRv),
            "Delete" | "Backspace" => Some(Self::Remove),
            _ => None,
        }
    }
}

pub struct Sheet {
    pub problem: Rc<Study>,
    pub drawing: Drawing,
    /// Of the drawing as it stands, once it is checked.
    pub review: Option<Review>,
    pub picked: usize,
    pub focus: Option<Target>,
    /// Where a stroke began, and the answer before it.
    stroke: Option<(Symbol, Answer)>,
}

impl Sheet {
    pub fn new(problem: Solved, drawing: Drawing) -> Self {
        let review = drawing.is_checked.then(|| review(&problem, &drawing.answer));
        let picked = drawing.answer.first_unfinished().unwrap_or(0);
        Self { problem: Rc::new(Study::of(problem)), drawing, review, picked, focus: None, stroke: None }
    }

    /// None for a blank sheet, whose gaps would give the whole answer away.
    pub fn review_of_pieces(&self) -> Option<&Review> {
        self.review.as_ref().filter(|review| !review.faults.is_empty())
    }

    pub fn apply(&mut self, next: Move) {
        let before = self.drawing.answer.clone();
        let picked = self.drawing.answer.0.get_mut(self.picked);
        match (next, picked) {
            (Move::Gesture(gesture), _) => self.gesture(gesture),
            (Move::Pick(index), _) => self.picked = index,
            (Move::GiveRv(rv), Some(drawn)) => drawn.rv = Some(rv),
            (Move::ToggleOmitted, Some(drawn)) => drawn.is_omitted = !drawn.is_omitted,
            (Move::Remove, Some(_)) => drop(self.drawing.answer.0.remove(self.picked)),
            (Move::GiveRv(_) | Move::ToggleOmitted | Move::Remove, None) => {}
            (Move::Check, _) => {
                let review = review(self.problem.base(), &self.drawing.answer);
                self.picked = review.faults.iter().position(Option::is_some).unwrap_or(self.picked);
                self.review = Some(review);
                self.focus = None;
            }
            (Move::Reveal(is_revealed), _) => {
                self.drawing.is_revealed = is_revealed;
                self.drawing.was_revealed = true;
                self.focus = None;
            }
        }
        let answer = &self.drawing.answer;
        if *answer != before {
            self.review = None;
            self.picked =
                answer.first_unfinished().unwrap_or(self.picked.min(answer.0.len().saturating_sub(1)));
        }
        self.drawing.is_checked = self.review.is_some();
    }

    fn gesture(&mut self, gesture: Gesture) {
        let answer = &mut self.drawing.answer;
        match gesture {
            Gesture::Point(target) => self.focus = Some(target),
            Gesture::Press(hit) if hit.is_on_lane => {
                self.stroke = Some((hit.symbol, answer.clone()));
                // A press on a piece picks it, and leaves it alone until the pointer moves.
                match answer.0.iter().position(|drawn| drawn.symbols.contains(hit.symbol)) {
                    Some(index) => self.picked = index,
                    None => answer.draw(Span::one(hit.symbol)),
                }
            }
            Gesture::Drag(hit) => {
                if let Some((from, before)) = &self.stroke {
                    answer.clone_from(before);
                    answer.draw(Span::between(*from, hit.symbol));
                }
            }
            Gesture::Cancel => {
                if let Some((_, before)) = self.stroke.take() {
                    *answer = before;
                }
            }
            Gesture::Press(_) | Gesture::Release => self.stroke = None,
        }
    }
}
