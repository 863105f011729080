//! What a lesson is about: the figure or the race, the rule, and whatever goes with them.

use super::sitting::{LessonAction, Sitting};
use super::text;
use crate::board::{Board, Mode, Shared};
use crate::browser::is_phone;
use crate::controls;
use crate::editor::{Action, Gesture};
use crate::elements::send_if;
use crate::page::learn::overlay::{self, Laid};
use crate::page::learn::race::RaceTrack;
use crate::page::receiver::{self, Setup, Telling};
use crate::page::terms::prose;
use pusch_grid_figure::drawing::{Figure, Options, Window, whole_grant};
use pusch_grid_figure::explain::words;
use pusch_grid_learn::course::{self, Exhibit, Verdict, pattern_slots};
use pusch_grid_learn::marks::{Piece, reference_signals};
use pusch_grid_learn::receiver::RvOrder;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_scenario::settings::{Lane, Mark};
use std::rc::Rc;
use yew::prelude::*;

/// In a hall the figure is laid out this wide, and then enlarged to the lesson's width.
const PRESENTED_WIDTH: i32 = 680;

pub fn view(sitting: &Sitting, is_presented: bool, act: &Callback<LessonAction>) -> Html {
    let exhibit = sitting.exhibit();
    let solved = sitting.study().base();
    let is_revealed = sitting.is_revealed();
    let under = match exhibit {
        Exhibit::Combining | Exhibit::Receiver => receiver(sitting, act),
        Exhibit::Race => Html::default(),
        _ if is_revealed => controls::explanation(sitting.study(), sitting.focus(), prose),
        _ => Html::default(),
    };
    html! {
        <>
            if exhibit == Exhibit::Pattern { { pattern(solved) } }
            if exhibit == Exhibit::Race { { race(sitting) } } else { { figure(sitting, is_presented, act) } }
            if exhibit == Exhibit::Sliv && is_revealed { { sliv(solved) } }
            if is_revealed {
                <p class="rule">
                    <strong>{ "The rule. " }</strong>{ text::view(&sitting.lesson.rule, sitting, act) }
                </p>
            }
            { under }
        </>
    }
}

fn race(sitting: &Sitting) -> Html {
    let is_on_task = sitting.attempt.is_on_task;
    let marks_late = is_on_task || sitting.predicted().is_some_and(|choice| choice.mistake.is_some());
    let study = Shared(sitting.study().clone());
    html! { <RaceTrack {study} is_revealed={sitting.is_revealed()} is_mistaken={marks_late} /> }
}

fn figure(sitting: &Sitting, is_presented: bool, act: &Callback<LessonAction>) -> Html {
    let mut scene = course::scene(sitting.study(), sitting.order);
    if !sitting.is_revealed() {
        sitting.lesson.question.hide_answer(&mut scene);
    }
    let mode = if sitting.is_revealed() { Mode::Exercise } else { Mode::Picture };
    let task = &sitting.lesson.task;
    let is_on_task = sitting.attempt.is_on_task;
    let on_gesture = send_if(act, move |gesture| match gesture {
        gesture if is_on_task => Some(LessonAction::Edit(Action::Gesture(gesture))),
        Gesture::Point(target) => Some(LessonAction::Inspect(target)),
        Gesture::Press(hit) => hit.target.map(LessonAction::Inspect),
        _ => None,
    });
    let class = classes!(
        (is_on_task && task.brush.is_some()).then_some("paints"),
        (is_on_task && task.moves_grant()).then_some("drags")
    );
    let options = (is_presented && !is_phone()).then(|| in_hall(sitting));
    let is_stale = is_on_task && sitting.editor.error.is_some();
    html! {
        <div {class} data-stale={is_stale.then_some("")}>
            <Board
                study={Shared(sitting.study().clone())} scene={Rc::new(scene)}
                {mode} {options} overlay={overlay(sitting)} focus={sitting.focus()} {on_gesture}
            />
        </div>
    }
}

/// The layout for a hall. It has at least two slots, since a prediction may lie in the one after the grant's.
fn in_hall(sitting: &Sitting) -> Options {
    let study = sitting.study();
    let grant = whole_grant(study);
    let window = Window::Slots { first: Some(grant.start), last: Some(grant.last().max(grant.start + 1)) };
    let mut options = Options { window, ..Options::of(&study.base().settings().figure).on_screen() };
    options.appearance.hidden.push(Mark::Legend);
    // The receiver needs the height that a larger figure would take.
    if grant.len() <= 2 && !sitting.exhibit().has_receiver() {
        options.width = PRESENTED_WIDTH;
    }
    options
}

/// The slot boundaries, the prediction or the marks on an attempt, and what a phrase points at.
fn overlay(sitting: &Sitting) -> Callback<Figure, Html> {
    let (pieces, laid) = laid_pieces(sitting);
    let is_judged = sitting.attempt.is_on_task && !sitting.editor.is_dragging();
    let marks = match sitting.verdict() {
        Some(Verdict::NotYet(_, marks)) if is_judged => marks,
        _ => Vec::new(),
    };
    let (study, lit) = (sitting.study().clone(), sitting.lit);
    Callback::from(move |figure| {
        let is_lit = |subject| lit.is_some_and(|referent| referent.includes(subject, study.base()));
        html! {
            <>
                { overlay::slot_lines(&figure) }
                { overlay::laid_over(&figure, Lane::Actual, &pieces, laid) }
                { overlay::marks(&figure, Lane::Actual, &marks) }
                { overlay::lights(&figure, is_lit) }
            </>
        }
    })
}

fn laid_pieces(sitting: &Sitting) -> (Vec<Piece>, Laid) {
    if sitting.attempt.is_on_task {
        return (reference_signals(sitting.editor.solved()), Laid::ReferenceSignals);
    }
    let previewed = sitting.previewed.and_then(|index| sitting.lesson.question.choices.get(index));
    match sitting.predicted() {
        Some(choice) if choice.mistake.is_some() => (choice.pieces(), Laid::WrongPrediction),
        // The right RVs would hide those that the learner is now trying out.
        Some(_) if sitting.order == RvOrder::AlwaysRv0 => (Vec::new(), Laid::RightPrediction),
        Some(choice) => (choice.pieces(), Laid::RightPrediction),
        None => (previewed.map_or(Vec::new(), |choice| choice.pieces()), Laid::Preview),
    }
}

fn receiver(sitting: &Sitting, act: &Callback<LessonAction>) -> Html {
    let is_on_task = sitting.attempt.is_on_task;
    let telling = if is_on_task && sitting.verdict() == Some(Verdict::Done) {
        Telling::Everything
    } else if sitting.is_revealed() {
        Telling::AllButNeeds
    } else {
        Telling::FirstRepetition
    };
    let has_choice = sitting.is_revealed() && sitting.exhibit() == Exhibit::Receiver;
    receiver::view(&Setup {
        study: sitting.study(),
        focus: sitting.focus(),
        on_point: act.reform(move |target| {
            if is_on_task {
                LessonAction::Edit(Action::Gesture(Gesture::Point(target)))
            } else {
                LessonAction::Inspect(target)
            }
        }),
        snr: sitting.snr(),
        on_snr: None,
        order: sitting.order,
        on_order: has_choice.then(|| act.reform(LessonAction::Order)),
        telling,
        has_ring: sitting.exhibit() == Exhibit::Receiver,
    })
}

fn sliv(solved: &Solved) -> Html {
    let first = solved.plan().first;
    let formula = words::sliv_formula(first.start, first.length);
    let text = formula.unwrap_or_else(|| "S + L is more than 14, so this PUSCH has no SLIV.".to_owned());
    html! { <p class="formula" aria-live="polite">{ text }</p> }
}

/// One round of the TDD pattern, with each slot's letter over its symbols.
fn pattern(solved: &Solved) -> Html {
    let slots = pattern_slots(solved).into_iter().map(|slot| {
        let symbols = slot.directions.iter().map(|direction| html! { <i data-colour={direction.name()} /> });
        html! {
            <li>
                <span><strong>{ slot.letter }</strong>{ format!(" Slot {}", slot.number) }</span>
                <span class="symbols">{ for symbols }</span>
            </li>
        }
    });
    html! { <ol class="pattern" aria-label="One round of the pattern">{ for slots }</ol> }
}
