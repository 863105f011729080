//! The course: its lessons, fetched as data, and the way through them.

use super::lesson::Exercise;
use super::progress;
use crate::elements::alert;
use crate::page::files;
use crate::page::header::route_link;
use crate::page::message::{Message, ToPage};
use crate::page::route::Route;
use pusch_grid_learn::course::{Lesson, read};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub id: String,
    pub to: ToPage,
}

fn item(lesson: &Lesson) -> String {
    format!("lesson/{}", lesson.id)
}

#[component]
pub fn Course(props: &Props) -> Html {
    let course = use_state(|| Ok(Vec::new()));
    let redraw = use_force_update();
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
    let lessons = (*course).as_deref().unwrap_or_default();
    let done = progress::done();
    let named = lessons.iter().position(|lesson| lesson.id == props.id);
    let index = named.or(lessons.iter().position(|lesson| !done.contains(&item(lesson)))).unwrap_or(0);
    // The address names the lesson shown, so that it stays put once it is done.
    let settled = lessons.get(index).filter(|_| named.is_none()).map(|lesson| lesson.id.clone());
    let to = props.to.clone();
    use_effect_with(settled, move |id| {
        id.iter().for_each(|id| to.emit(Message::Settle(Route::Lesson(id.clone()))))
    });
    let Some(lesson) = lessons.get(index) else {
        return alert(course.as_ref().err().cloned());
    };

    let links = lessons.iter().enumerate().map(|(other, lesson)| {
        let tick = if done.contains(&item(lesson)) { html! { <span role="img" aria-label=" done">{ " ✓" }</span> } } else { Html::default() };
        let content = html! { <>{ other + 1 }<span class="lesson-title">{ format!(" {}", lesson.title) }</span>{ tick }</> };
        html! { <li>{ route_link(Route::Lesson(lesson.id.clone()), other == index, &props.to, content) }</li> }
    });
    let (label, route) = match lessons.get(index + 1) {
        Some(next) => (format!("Next: {}", next.title), Route::Lesson(next.id.clone())),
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
                <Exercise key={lesson.id.clone()} number={index + 1} lesson={lesson.clone()} onward={route_link(route, false, &props.to, label.into())} {on_done} />
            </div>
        </div>
    }
}
