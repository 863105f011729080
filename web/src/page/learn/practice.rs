//! Practice: a seeded problem in the marker, with the way to other problems and levels.

use super::marker::Marker;
use super::{sheet, storage};
use crate::board::Shared;
use crate::elements::{alert, button, send, toggle};
use crate::page::address;
use crate::page::dialogs::copy_button;
use crate::page::message::{Message, ToPage};
use crate::page::route::Route;
use pusch_grid_learn::practice::{LEVELS, problem};
use pusch_grid_learn::stored::{Drawing, Progress, Work};
use pusch_grid_rules::study::Study;
use std::rc::Rc;
use yew::prelude::*;

/// The problem that was last open, or else the first.
pub fn last_problem() -> Route {
    let drawings = storage::load::<Work>().drawings;
    let last = drawings.iter().rfind(|drawing| drawing.exercise.is_none());
    let (level, seed) = last.map_or((1, 1), |drawing| (drawing.level, drawing.seed));
    Route::Practice { level: level.clamp(1, LEVELS.len()), seed }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub level: usize,
    pub seed: u32,
    pub to: ToPage,
}

#[component]
pub fn Practice(props: &Props) -> Html {
    let &Props { level, seed, ref to } = props;
    let redraw = use_force_update();
    let problem = use_memo((level, seed), |&(level, seed)| {
        problem(level, seed).map(|solved| Shared(Rc::new(Study::of(solved))))
    });
    let Some(problem) = (*problem).clone() else {
        return alert(Some("This seed gives no problem. Try another.".to_owned()));
    };
    let address = Route::Practice { level, seed }.parameters();
    let link = format!("{}#{address}", address::page());
    let next = send(to, Message::Go(Route::Practice { level, seed: seed.wrapping_add(1) }));
    let print = to.reform(move |_| {
        sheet::add_practice(level, seed);
        Message::Go(Route::Sheet)
    });
    let heading = html! {
        <div class="title-row">
            <h2>{ format!("Problem {seed}") }</h2>
            { copy_button("Copy link", move || link.clone()) }
            { button("Print", true, print) }
            { button("Skip", true, next.clone()) }
        </div>
    };
    let asks_nominals = storage::load::<Work>().asks_nominals;
    let on_nominals = Callback::from({
        let redraw = redraw.clone();
        move |_| {
            storage::change(|work: &mut Work| work.asks_nominals = !asks_nominals);
            redraw.force_update();
        }
    });
    let options = html! {
        <label class="check">
            <input type="checkbox" checked={asks_nominals} onchange={on_nominals} />
            { "Let me draw the nominal row too" }
        </label>
    };
    let on_solved = Callback::from(move |()| {
        storage::change(|progress: &mut Progress| progress.add_problem(level, seed));
        redraw.force_update();
    });
    let blank = Drawing { level, seed, ..Drawing::default() };
    let onward = ("Next problem", next);
    html! {
        <>
            { levels(level, to) }
            <>
                <Marker
                    key={address} {problem} {blank} {asks_nominals} {heading} {options} {onward} {on_solved}
                />
            </>
        </>
    }
}

/// Each level goes back to the problem that was last open in it.
fn levels(current: usize, to: &ToPage) -> Html {
    let progress = storage::load::<Progress>();
    let drawings = storage::load::<Work>().drawings;
    let levels = (1..).zip(LEVELS).map(|(level, name)| {
        let solved = progress.solved_in(level);
        let tally = if solved > 0 { format!(" ({solved} solved)") } else { String::new() };
        let seed = drawings.iter().rfind(|drawing| drawing.level == level).map_or(1, |drawing| drawing.seed);
        let open = send(to, Message::Go(Route::Practice { level, seed }));
        toggle(format!("{level}. {name}{tally}"), level == current, open)
    });
    html! { <div class="levels" role="group" aria-label="Level">{ for levels }</div> }
}
