//! The end of the course: every rule in one place, and a task to take to Explore.

use super::practice::last_problem;
use crate::elements::send_all;
use crate::page::header::route_link;
use crate::page::message::{Message, Notice, ToPage};
use crate::page::route::Route;
use crate::page::terms::prose;
use pusch_grid_learn::course::{FINAL_TASK, Lesson, final_scenario};
use std::rc::Rc;
use yew::prelude::*;

/// `route` gives the way to the lesson with an id.
pub fn view(lessons: &[Rc<Lesson>], route: impl Fn(&str) -> Route, to: &ToPage) -> Html {
    let link = |lesson: &Lesson| route_link(route(&lesson.id), false, to, lesson.title.clone().into());
    let rules = lessons.iter().filter(|lesson| !lesson.is_extra).map(|lesson| {
        html! { <li>{ link(lesson) }{ ". " }{ prose(&lesson.rule.plain()) }</li> }
    });
    let extras =
        lessons.iter().filter(|lesson| lesson.is_extra).map(|lesson| html! { <li>{ link(lesson) }</li> });
    let explore = vec![
        Message::Open(final_scenario(), String::new()),
        Message::Go(Route::Explore),
        Message::Notify(Some(Notice::Task(FINAL_TASK.to_owned()))),
    ];
    html! {
        <article class="recap">
            <h2>{ "Recap: the rules" }</h2>
            <ol>{ for rules }</ol>
            <section class="next" aria-label="What next">
                <div>
                    <h3>{ "Your turn" }</h3>
                    <p>{ prose(FINAL_TASK) }</p>
                    <div class="cluster">
                        <button type="button" class="primary" onclick={send_all(to, explore)}>
                            { "Take this task to Explore" }
                        </button>
                        { route_link(last_problem(), false, to, "Or practise on problems".into()) }
                    </div>
                </div>
                <div><h3>{ "Extras" }</h3><ul>{ for extras }</ul></div>
            </section>
        </article>
    }
}
