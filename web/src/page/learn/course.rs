//! The course: its lessons, fetched as data, and the way through them.

use super::clicker::{self, Turn};
use super::lesson::LessonView;
use super::verdict::scroll_to_top;
use super::{recap, storage};
use crate::elements::alert;
use crate::page::files;
use crate::page::header::route_link;
use crate::page::message::{Message, ToPage};
use crate::page::route::{Presented, Route};
use pusch_grid_learn::course::{Lesson, read};
use pusch_grid_learn::stored::{Progress, Work};
use std::rc::Rc;
use yew::prelude::*;

/// The recap's name in links, which no lesson may take.
const RECAP: &str = "recap";

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The id of a lesson or of the recap. Any other resumes the course.
    pub id: String,
    pub is_presented: bool,
    pub to: ToPage,
}

/// One stop on the way through the course.
#[derive(Clone)]
enum Stop {
    /// A lesson with its number.
    Lesson(usize, Rc<Lesson>),
    Recap,
    /// An extra lesson with its number among the extras.
    Extra(usize, Rc<Lesson>),
}

impl Stop {
    fn lesson(&self) -> Option<&Rc<Lesson>> {
        match self {
            Self::Lesson(_, lesson) | Self::Extra(_, lesson) => Some(lesson),
            Self::Recap => None,
        }
    }

    fn id(&self) -> &str {
        self.lesson().map_or(RECAP, |lesson| &lesson.id)
    }

    /// What the stop's button shows.
    fn sign(&self) -> String {
        match self {
            Self::Lesson(number, _) => number.to_string(),
            Self::Recap => "Recap".to_owned(),
            Self::Extra(number, _) => format!("+{number}"),
        }
    }

    fn heading(&self) -> String {
        match self {
            Self::Lesson(number, lesson) => format!("{number}. {}", lesson.title),
            Self::Recap => "Recap".to_owned(),
            Self::Extra(number, lesson) => format!("Extra {number}. {}", lesson.title),
        }
    }
}

/// The lessons, then the recap, then the extras.
async fn load() -> Result<Vec<Stop>, String> {
    let lessons = read(&files::fetch("lessons.json").await?).map_err(|error| error.to_string())?;
    let (extras, core): (Vec<_>, Vec<_>) = lessons.into_iter().map(Rc::new).partition(|each| each.is_extra);
    let core = (1..).zip(core).map(|(number, lesson)| Stop::Lesson(number, lesson));
    let extras = (1..).zip(extras).map(|(number, lesson)| Stop::Extra(number, lesson));
    Ok(core.chain([Stop::Recap]).chain(extras).collect())
}

/// The index of the lesson last open, or else of the stop after the last lesson that is done.
fn resumed(stops: &[Stop], progress: &Progress) -> usize {
    let last_open = storage::load::<Work>().lesson;
    let is_done = |stop: &Stop| matches!(stop, Stop::Lesson(..)) && progress.has_lesson(stop.id());
    let after_done = stops.iter().rposition(is_done).map_or(0, |last| last + 1);
    stops.iter().position(|stop| stop.id() == last_open).unwrap_or(after_done)
}

fn route(id: &str, is_presented: bool) -> Route {
    let id = id.to_owned();
    if is_presented { Route::Present(Presented::Lesson(id)) } else { Route::Lesson(id) }
}

#[component]
pub fn Course(props: &Props) -> Html {
    let &Props { ref id, is_presented, ref to } = props;
    let course = use_state(|| Ok(Vec::new()));
    let redraw = use_force_update();
    let setter = course.setter();
    use_effect_with((), move |()| wasm_bindgen_futures::spawn_local(async move { setter.set(load().await) }));
    let stops = (*course).as_deref().unwrap_or_default();
    let progress = storage::load::<Progress>();
    let named = stops.iter().position(|stop| stop.id() == id);
    let index = named.unwrap_or_else(|| resumed(stops, &progress));

    // The address comes to name the lesson that is shown, so that the lesson stays put once it is done.
    let settled =
        if named.is_none() { stops.get(index).map(|stop| route(stop.id(), is_presented)) } else { None };
    let settle = to.reform(Message::Settle);
    use_effect_with(settled, move |route| route.clone().into_iter().for_each(|route| settle.emit(route)));
    use_effect_with(index, |_| scroll_to_top());
    let Some(stop) = stops.get(index) else {
        return alert(course.as_ref().err().cloned());
    };

    let routes: Vec<_> = stops.iter().map(|stop| route(stop.id(), is_presented)).collect();
    let go = to.reform(Message::Go);
    let on_leave = Callback::from(move |turn: Turn| {
        if let Some(next) = turn.index_after(index, routes.len()) {
            go.emit(routes[next].clone());
        }
    });
    let content = if let Some(lesson) = stop.lesson() {
        let id = lesson.id.clone();
        let on_done = Callback::from(move |()| {
            storage::change(|progress: &mut Progress| progress.add_lesson(&id));
            redraw.force_update();
        });
        html! {
            <LessonView
                key={lesson.id.clone()} lesson={lesson.clone()} heading={stop.heading()}
                onward={onward(stops.get(index + 1), props)} {is_presented} {on_done} {on_leave}
                on_present={to.reform({
                    let presented = route(stop.id(), true);
                    move |_| Message::Go(presented.clone())
                })}
            />
        }
    } else {
        let lessons: Vec<_> = stops.iter().filter_map(Stop::lesson).cloned().collect();
        html! {
            <>
                { recap::view(&lessons, |id| route(id, is_presented), to) }
                if is_presented { { clicker::with_buttons(on_leave) } }
            </>
        }
    };
    html! { <>if !is_presented { { navigation(stops, index, &progress, to) } }<>{ content }</></> }
}

/// The link that follows a lesson once it is done.
fn onward(next: Option<&Stop>, props: &Props) -> Html {
    let (label, target) = match next {
        Some(Stop::Recap) => ("Next: the recap", route(RECAP, props.is_presented)),
        Some(next) => ("Next lesson", route(next.id(), props.is_presented)),
        None => ("Next: practice", super::practice::last_problem()),
    };
    route_link(target, false, &props.to, label.into())
}

fn navigation(stops: &[Stop], current: usize, progress: &Progress, to: &ToPage) -> Html {
    let links = stops.iter().enumerate().map(|(index, stop)| {
        let is_done = progress.has_lesson(stop.id());
        let title = stop.lesson().map(|lesson| {
            let extra = if lesson.is_extra { "Extra: " } else { "" };
            html! { <span class="lesson-title">{ format!(" {extra}{}", lesson.title) }</span> }
        });
        let content = html! {
            <>{ stop.sign() }{ title }if is_done { <span role="img" aria-label=" done">{ "✓" }</span> }</>
        };
        let class = classes!(is_done.then_some("done"), stop.lesson().is_none().then_some("wide"));
        html! { <li {class}>{ route_link(route(stop.id(), false), index == current, to, content) }</li> }
    });
    html! { <nav class="lessons" aria-label="Lessons"><ol>{ for links }</ol></nav> }
}
