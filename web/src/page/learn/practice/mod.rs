//! A practice problem: the learner draws the actual repetitions and picks their RVs, then is shown how it went.

mod panels;
mod sheet;

use super::verdict::bring_up;
use super::work::Work;
use super::{overlay, progress};
use crate::board::{Board, Mode, Shared};
use crate::elements::{alert, button, send, send_if, toggle};
use crate::page::dialogs::copy_button;
use crate::page::message::{Message, ToPage};
use crate::page::route::Route;
use crate::page::{address, terms};
use pusch_grid_figure::drawing::Figure;
use pusch_grid_learn::feedback::Review;
use pusch_grid_learn::practice::{LEVELS, problem, solution};
use pusch_grid_rules::study::Study;
use sheet::{Move, Sheet};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub level: usize,
    pub seed: u32,
    pub to: ToPage,
}

pub struct Practice {
    sheet: Option<Sheet>,
    exhibit: NodeRef,
}

impl Component for Practice {
    type Message = Move;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let &Props { level, seed, .. } = context.props();
        let drawing = Work::load().drawing(level, seed);
        Work::change(|work| work.keep(drawing.clone()));
        Self {
            sheet: problem(level, seed).map(|problem| Sheet::new(problem, drawing)),
            exhibit: NodeRef::default(),
        }
    }

    fn update(&mut self, _: &Context<Self>, next: Move) -> bool {
        let Some(sheet) = &mut self.sheet else { return false };
        if matches!(next, Move::Check | Move::Reveal(true)) {
            bring_up(&self.exhibit);
        }
        let before = sheet.drawing.clone();
        sheet.apply(next);
        let drawing = &sheet.drawing;
        if *drawing != before {
            Work::change(|work| work.keep(drawing.clone()));
            if sheet.review.as_ref().is_some_and(Review::is_right) && !drawing.was_revealed {
                progress::mark(format!("problem/{}/{}", drawing.level, drawing.seed));
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let &Props { level, seed, ref to } = context.props();
        let moves = context.link().callback(|next| next);
        let Some(sheet) = &self.sheet else {
            return alert(Some("This seed gives no problem. Try another.".to_owned()));
        };
        let problem = sheet.problem.base();
        let link = format!("{}#{}", address::page(), Route::Practice { level, seed }.parameters());
        let next = send(to, Message::Go(Route::Practice { level, seed: seed.wrapping_add(1) }));
        let first = problem.plan.first;
        let grant = format!(
            "The grant says S\u{a0}=\u{a0}{}, L\u{a0}=\u{a0}{} and K\u{a0}=\u{a0}{}, starting with RV{}.",
            first.start,
            first.length,
            problem.plan.k,
            problem.rv_sequence()[0]
        );
        let answer = &sheet.drawing.answer;
        let drawn = Rc::new(Study::of(answer.shown_on(problem)));
        html! {
            <>
                { levels(level, to) }
                <article class="bench practice pinned" onkeydown={send_if(&moves, |event| Move::of_key(&event))}>
                    <div class="intro">
                        <div class="title-row">
                            <h2>{ format!("Problem {seed}") }</h2>
                            { copy_button("Copy link", move || link.clone()) }{ button("Skip", true, next.clone()) }
                        </div>
                        <p class="assignment"><strong>{ terms::prose(&grant) }</strong>{ " Draw each actual repetition that the phone sends, and give it its RV." }</p>
                    </div>
                    <div class="exhibit" ref={&self.exhibit}>
                        <Board
                            study={Shared(drawn.clone())}
                            frame={Shared(sheet.problem.clone())}
                            veil={answer.veil()}
                            mode={Mode::Exercise}
                            overlay={marked(sheet)}
                            focus={sheet.focus}
                            on_gesture={moves.reform(Move::Gesture)}
                        />
                        <p class="unseen" aria-live="polite">{ panels::position(drawn.base(), sheet.focus) }</p>
                        { panels::piece_by_piece(sheet) }
                    </div>
                    <div class="coach">{ panels::coach(sheet, &moves, next) }</div>
                </article>
            </>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, is_first: bool) {
        if is_first {
            gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    }
}

/// Each level goes back to the problem that was last open in it.
fn levels(current: usize, to: &ToPage) -> Html {
    let done = progress::done();
    let drawings = Work::load().drawings;
    let levels = (1..).zip(LEVELS).map(|(level, name)| {
        let solved = done.iter().filter(|item| item.starts_with(&format!("problem/{level}/"))).count();
        let tally = if solved > 0 { format!(" ({solved} solved)") } else { String::new() };
        let seed = drawings.iter().rfind(|drawing| drawing.level == level).map_or(1, |drawing| drawing.seed);
        toggle(
            format!("{level}. {name}{tally}"),
            level == current,
            send(to, Message::Go(Route::Practice { level, seed })),
        )
    });
    html! { <div class="levels" role="group" aria-label="Level">{ for levels }</div> }
}

/// The piece that is picked, the answer if it is asked for, and the ticks and crosses.
fn marked(sheet: &Sheet) -> Callback<Figure, Html> {
    let answer = &sheet.drawing.answer;
    let picked = answer.0.get(sheet.picked).filter(|_| !sheet.drawing.is_revealed).map(|drawn| drawn.symbols);
    let marks = sheet.review_of_pieces().map_or(Vec::new(), |review| review.marks(answer));
    let solution = sheet.drawing.is_revealed.then(|| solution(sheet.problem.base()));
    let is_blank = answer.0.is_empty() && solution.is_none();
    Callback::from(move |figure| {
        html! {
            <>
                { (!is_blank).then(|| overlay::slot_lines(&figure)) }
                { is_blank.then(|| overlay::invitation(&figure)) }
                { picked.map(|symbols| overlay::picked(&figure, symbols)) }
                { solution.as_ref().map(|pieces| overlay::laid_over(&figure, pieces, "answer", ["Answer", "Key"])) }
                { overlay::marks(&figure, &marks) }
            </>
        }
    })
}
