//! The course: its lessons, fetched as data, and the way through them.

use super::lesson::Exercise;
use super::progress;
use crate::controls::message;
use crate::page::address::Route;
use crate::page::header::route_link;
use crate::page::{Message, Send, files};
use pusch_grid::learn::course::{Lesson, read};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub id: String,
    pub to: Send,
}

fn item(lesson: &Lesson) -> String {
    format!("lesson/{}", lesson.id.0)
}

#[component]
pub fn Course(props: &Props) -> Html {
    let (course, redraw) = (use_state(|| Ok(Vec::new())), use_force_update());
    let setter = course.setter();
    use_effect_with((), move |()| {
        wasm_bindgen_futures::spawn_local(async move {
            setter.set(
                files::fetch("lessons.json")
                    .await
                    .and_then(|text| read(&text).map_err(|error| error.to_string())),
            );
        });
    });
    let (lessons, done) = ((*course).as_deref().unwrap_or_default(), progress::done());
    let named = lessons.iter().position(|(lesson, _)| lesson.id.0 == props.id);
    let index = named.or(lessons.iter().position(|(lesson, _)| !done.contains(&item(lesson)))).unwrap_or(0);
    // The address names the lesson shown, so that it stays put once it is done.
    let (settled, to) = (
        lessons.get(index).filter(|_| named.is_none()).map(|(lesson, _)| lesson.id.0.clone()),
        props.to.clone(),
    );
    use_effect_with(settled, move |id| {
        id.iter().for_each(|id| to.emit(Message::Settle(Route::Lesson(id.clone()))))
    });
    let Some((lesson, scenario)) = lessons.get(index) else {
        return message(course.as_ref().err().cloned());
    };

    let links = lessons.iter().enumerate().map(|(other, (lesson, _))| {
        let tick = if done.contains(&item(lesson)) { html! { <span role="img" aria-label=" done">{ " ✓" }</span> } } else { Html::default() };
        let face = html! { <>{ other + 1 }<span class="lesson-title">{ format!(" {}", lesson.title.0) }</span>{ tick }</> };
        html! { <li>{ route_link(Route::Lesson(lesson.id.0.clone()), other == index, &props.to, face) }</li> }
    });
    let (label, route) = match lessons.get(index + 1) {
        Some((next, _)) => (format!("Next: {}", next.title.0), Route::Lesson(next.id.0.clone())),
        None => ("Next: practice".to_owned(), Route::Practice { level: 1, seed: 1 }),
    };
    let finished = item(lesson);
    let on_done = Callback::from(move |()| {
        progress::mark(finished.clone());
        redraw.force_update();
    });
    html! {
        <div class="course">
            <nav class="card" aria-label="Lessons"><ol>{ for links }</ol></nav>
            <div class="stack">
                <Exercise key={lesson.id.0.clone()} number={index + 1} lesson={lesson.clone()} scenario={scenario.clone()} onward={route_link(route, false, &props.to, label.into())} {on_done} />
            </div>
        </div>
    }
}
