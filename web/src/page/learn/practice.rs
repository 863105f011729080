//! A practice problem: the learner draws the actual repetitions and picks their RVs, then is told how it went.

use super::{answer, progress};
use crate::board::{Board, Mode, Shared};
use crate::controls;
use crate::editor::Gesture;
use crate::elements::{alert, button, send, toggle};
use crate::page::dialogs::copy_button;
use crate::page::message::{Message, ToPage};
use crate::page::route::Route;
use crate::page::{address, terms};
use pusch_grid_figure::drawing::Target;
use pusch_grid_learn::feedback::{Mistake, mistakes};
use pusch_grid_learn::practice::{Answer, LEVELS, problem};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Span;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub level: usize,
    pub seed: u32,
    pub to: ToPage,
}

#[derive(Clone)]
pub enum Move {
    Gesture(Gesture),
    /// Points at the solution.
    Inspect(Gesture),
    Change(Answer),
    Check,
    Reveal,
}

pub struct Practice {
    solution: Option<Rc<Study>>,
    answer: Answer,
    /// Where a stroke began, and the answer before it.
    stroke: Option<(Symbol, Answer)>,
    focus: Option<Target>,
    solution_focus: Option<Target>,
    verdict: Option<Vec<Mistake>>,
    is_revealed: bool,
}

impl Practice {
    fn gesture(&mut self, gesture: Gesture) {
        let symbol = match gesture {
            Gesture::Point(target) => return self.focus = Some(target),
            Gesture::Release => return self.stroke = None,
            Gesture::Cancel => {
                return self.stroke.take().into_iter().for_each(|(_, before)| self.answer = before);
            }
            Gesture::Press(hit) if !hit.is_on_lane => return,
            Gesture::Press(hit) => {
                self.stroke = Some((hit.symbol, self.answer.clone()));
                // A press on a drawn repetition leaves it alone until the pointer moves.
                if self.answer.0.iter().any(|drawn| drawn.symbols.contains(hit.symbol)) {
                    return;
                }
                hit.symbol
            }
            Gesture::Drag(hit) => hit.symbol,
        };
        if let Some((from, before)) = &self.stroke {
            self.answer = before.clone();
            self.verdict = None;
            self.answer.draw(Span::between(*from, symbol));
        }
    }
}

impl Component for Practice {
    type Message = Move;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let solution =
            problem(context.props().level, context.props().seed).map(|solved| Rc::new(Study::of(solved)));
        Self {
            solution,
            answer: Answer::default(),
            stroke: None,
            focus: None,
            solution_focus: None,
            verdict: None,
            is_revealed: false,
        }
    }

    fn update(&mut self, context: &Context<Self>, next: Move) -> bool {
        match next {
            Move::Gesture(gesture) => self.gesture(gesture),
            Move::Inspect(Gesture::Point(target)) => self.solution_focus = Some(target),
            Move::Inspect(_) => {}
            Move::Change(answer) => {
                self.answer = answer;
                self.verdict = None;
            }
            Move::Reveal => self.is_revealed = true,
            Move::Check => {
                self.verdict = self.solution.as_ref().map(|solution| mistakes(solution.base(), &self.answer));
                if self.verdict.as_ref().is_some_and(Vec::is_empty) && !self.is_revealed {
                    progress::mark(format!("problem/{}/{}", context.props().level, context.props().seed));
                }
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let &Props { level, seed, ref to } = context.props();
        let moves = context.link().callback(|next| next);
        let Some(solution) = &self.solution else {
            return alert(Some("This seed gives no problem. Try another.".to_owned()));
        };
        let solved = solution.base();
        let done = progress::done();
        let levels = (1..).zip(LEVELS).map(|(other, name)| {
            let solved = done.iter().filter(|item| item.starts_with(&format!("problem/{other}/"))).count();
            let tally = if solved > 0 { format!(" ({solved} solved)") } else { String::new() };
            toggle(
                format!("{other}. {name}{tally}"),
                other == level,
                send(to, Message::Go(Route::Practice { level: other, seed })),
            )
        });
        let link = format!("{}#{}", address::page(), Route::Practice { level, seed }.parameters());
        let next = send(to, Message::Go(Route::Practice { level, seed: seed.wrapping_add(1) }));
        let first = solved.plan.first;
        let task = format!(
            "The DCI says S = {}, L = {}, K = {} and RV{}.",
            first.start,
            first.length,
            solved.plan.k,
            solved.rv_sequence()[0]
        );
        let frame = Shared(solution.clone());
        let drawn = Rc::new(Study::of(self.answer.shown_on(solved)));
        html! {
            <article class="card practice">
                <div class="heading">
                    <div class="cluster" role="group" aria-label="Level">{ for levels }</div>
                    <div class="cluster">{ copy_button("Copy link", move || link.clone()) }{ button("Next problem", true, next) }</div>
                </div>
                <h2>{ format!("Problem {seed}") }</h2>
                <div class="assignment">
                    <p><strong>{ terms::prose(&task) }</strong>{ " Drag along the empty lane to draw each actual repetition, then pick its RV below." }</p>
                    <p class="hint">{ "By keyboard: on a symbol, hold Shift and use the left and right arrows. You need not draw a repetition that is omitted." }</p>
                </div>
                <Board study={Shared(drawn.clone())} frame={frame.clone()} veil={self.answer.veil()} mode={Mode::Exercise} focus={self.focus} on_gesture={moves.reform(Move::Gesture)} />
                <p class="unseen" aria-live="polite">{ answer::position(drawn.base(), self.focus) }</p>
                { answer::rows(&self.answer, solved.numerology(), &moves.reform(Move::Change)) }
                <div class="cluster">
                    <button type="button" class="primary" onclick={send(&moves, Move::Check)}>{ "Check" }</button>
                    { button("Show the answer", !self.is_revealed, send(&moves, Move::Reveal)) }
                </div>
                <div role="status">{ self.verdict.as_deref().map(answer::verdict) }</div>
                if self.is_revealed {
                    <h3>{ "The answer" }</h3>
                    <Board study={frame} mode={Mode::Exercise} focus={self.solution_focus} on_gesture={moves.reform(Move::Inspect)} />
                    { controls::explanation(solution, self.solution_focus, terms::prose) }
                }
            </article>
        }
    }
}
