//! The course: its lessons, fetched as data, and the way through them.

use super::lesson::Exercise;
use super::progress;
use super::work::Work;
use crate::elements::alert;
use crate::page::files;
use crate::page::header::route_link;
use crate::page::message::{Message, ToPage};
use crate::page::route::Route;
use pusch_grid_learn::course::{Lesson, read};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub id: String,
    pub to: ToPage,
}

fn item(lesson: &Lesson) -> String {
    format!("lesson/{}", lesson.id)
}

async fn load() -> Result<Vec<Rc<Lesson>>, String> {
    let lessons = read(&files::fetch("lessons.json").await?).map_err(|error| error.to_string())?;
    Ok(lessons.into_iter().map(Rc::new).collect())
}

/// The lesson last open, or else the one after the last that is done.
fn resumed(lessons: &[Rc<Lesson>], done: &[String]) -> usize {
    let last_open = Work::load().lesson;
    let after_done = lessons.iter().rposition(|lesson| done.contains(&item(lesson))).map(|last| last + 1);
    let next = after_done.filter(|&next| next < lessons.len());
    lessons.iter().position(|lesson| lesson.id == last_open).or(next).unwrap_or(0)
}

#[component]
pub fn Course(props: &Props) -> Html {
    let course = use_state(|| Ok(Vec::new()));
    let redraw = use_force_update();
    let setter = course.setter();
    use_effect_with((), move |()| wasm_bindgen_futures::spawn_local(async move { setter.set(load().await) }));
    let lessons = (*course).as_deref().unwrap_or_default();
    let done = progress::done();
    let named = lessons.iter().position(|lesson| lesson.id == props.id);
    let index = named.unwrap_or_else(|| resumed(lessons, &done));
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
        let is_done = done.contains(&item(lesson));
        let content = html! {
            <>
                { other + 1 }<span class="lesson-title">{ format!(" {}", lesson.title) }</span>
                if is_done { <span role="img" aria-label=" done">{ "✓" }</span> }
            </>
        };
        html! { <li class={is_done.then_some("done")}>{ route_link(Route::Lesson(lesson.id.clone()), other == index, &props.to, content) }</li> }
    });
    let (label, route) = match lessons.get(index + 1) {
        Some(next) => ("Next lesson", Route::Lesson(next.id.clone())),
        None => ("Next: practice", super::last_problem()),
    };
    let finished = item(lesson);
    let on_done = Callback::from(move |()| {
        progress::mark(finished.clone());
        redraw.force_update();
    });
    html! {
        <>
            <nav key="lessons" class="lessons" aria-label="Lessons"><ol>{ for links }</ol></nav>
            <Exercise key={index} number={index + 1} lesson={lesson.clone()} onward={route_link(route, false, &props.to, label.into())} {on_done} />
        </>
    }
}
