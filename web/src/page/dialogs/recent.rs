//! The recent figures, as cards in the dialog that opens things.

use super::thumbnail::picture;
use crate::elements::{send, sign_button};
use crate::page::message::{Message, ToPage};
use crate::page::recent::{self, RecentFigure};
use pusch_grid_figure::explain::summary;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::Group;
use pusch_grid_scenario::spell::count;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub to: ToPage,
}

#[component]
pub fn Recent(props: &Props) -> Html {
    let figures = use_state(recent::figures);
    let cards = figures.iter().flatten().map(|figure| {
        let (setter, scenario) = (figures.setter(), figure.scenario.clone());
        let forget = Callback::from(move |_| {
            recent::forget(&scenario);
            setter.set(recent::figures());
        });
        html! {
            <li>
                <Card figure={figure.clone()} to={props.to.clone()} />
                { sign_button("×", "Forget this figure", true, forget) }
            </li>
        }
    });
    let hint = match figures.as_deref() {
        None => "This browser does not let the page keep figures. Save a file from Share instead.",
        Some([]) => {
            "The figures that you edit or open will be listed here. They are kept in this browser only."
        }
        Some(_) => "They are kept in this browser only. Share saves one as a file.",
    };
    html! {
        <section class="gallery recent">
            <div>
                <h3>{ "Recent figures" }</h3>
                <p class="hint">{ hint }</p>
                <ul>{ for cards }</ul>
            </div>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct CardProps {
    figure: RecentFigure,
    to: ToPage,
}

#[component]
fn Card(props: &CardProps) -> Html {
    let RecentFigure { saved_at, scenario } = &props.figure;
    let study = Study::from_document(scenario.clone()).ok();
    let age = age_in_words((js_sys::Date::now() as u64).saturating_sub(*saved_at));
    let (name, about) = study.as_ref().map_or(("A figure with an error".to_owned(), age.clone()), |study| {
        (name_of(study), format!("{} · {age}", summary(study.base(), Group::Tdd).join(", ")))
    });
    let onclick = send(&props.to, Message::Open(scenario.clone(), String::new()));
    html! {
        <button type="button" data-recent="" {onclick}>
            <span class="thumbnail" aria-hidden="true">{ study.as_ref().and_then(picture) }</span>
            <strong>{ name }</strong>
            <small>{ about }</small>
        </button>
    }
}

/// A figure's title or caption, or else its grant.
fn name_of(study: &Study) -> String {
    let base = study.base();
    let settings = base.settings();
    if let Some(words) = settings.title.as_ref().or(settings.figure.caption.as_ref()) {
        return words.clone();
    }
    let plan = base.plan();
    let grant =
        format!("{}, S {}, L {}, K {}", plan.scheme.label(), plan.first.start, plan.first.length, plan.k);
    if study.is_comparison() { format!("{grant}, in {} variants", study.panels.len()) } else { grant }
}

fn age_in_words(milliseconds: u64) -> String {
    let minutes = (milliseconds / 60_000) as i32;
    match minutes {
        0 => "just now".to_owned(),
        1..60 => format!("{} ago", count(minutes, "minute")),
        60..1440 => format!("{} ago", count(minutes / 60, "hour")),
        _ => format!("{} ago", count(minutes / 1440, "day")),
    }
}
