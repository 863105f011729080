//! The figure as SVG or PNG, and the table as CSV, Markdown or a table for Word.

use super::parts::{COPIED, SAVED, Task, TaskButton, copy_button, save_button};
use crate::board::Shared;
use crate::editor::{Action, Mark, State, Tool};
use crate::elements::{button, send_all, toggle};
use crate::page::files::{self, BlobUrl};
use crate::page::form::Form;
use crate::page::message::{Message, ToPage};
use pusch_grid_figure::{svg, table};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::Group;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::future_to_promise;
use yew::prelude::*;

pub fn view(state: &State, to: &ToPage) -> Html {
    let dispatch = to.reform(Message::Edit);
    let pin = send_all(to, vec![Message::Show(None), Message::Edit(Action::Pick(Tool::Place(Mark::Note)))]);
    html! {
        <div class="export">
            <div class="stack">
                { Form::new(state, &state.document, &dispatch).group(Group::Figure) }
                <div>{ button("Pin a note on the grid", true, pin) }</div>
            </div>
            <Outputs study={Shared(state.study.clone())} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    study: Shared,
}

#[component]
fn Outputs(props: &Props) -> Html {
    let scale = use_state(|| 2);
    let drawn = use_memo(props.study.clone(), |study| {
        let svg = svg::export(&study.0);
        (files::blob(&svg, files::SVG).and_then(|blob| BlobUrl::new(&blob)).ok(), svg)
    });
    let study = props.study.0.clone();
    let name = |extension: &str| files::file_name(&svg::title(&study), extension);
    let of_study = |write: fn(&Study) -> String| {
        let study = study.clone();
        move || write(&study)
    };
    let png = {
        let drawn = drawn.clone();
        let scale = *scale;
        move || files::png(drawn.1.clone(), scale)
    };
    let png_to_save = png.clone();
    let png_name = name("png");
    let save_png = Task::from(move |()| {
        let png = png_to_save();
        let name = png_name.clone();
        Ok(Some(
            future_to_promise(async move {
                png.await.and_then(|png| files::download(png.unchecked_ref(), &name).map(|()| png))
            })
            .into(),
        ))
    });
    let copy_png =
        Task::from(move |()| files::copy(&[("image/png", future_to_promise(png()).into())]).map(Some));
    let as_html = of_study(table::html);
    let as_text = of_study(|study| table::tabbed(&table::occasions(study)));
    let copy_table = Task::from(move |()| {
        let contents = [
            ("text/html", files::blob(&as_html(), "text/html")?.into()),
            ("text/plain", files::blob(&as_text(), "text/plain")?.into()),
        ];
        files::copy(&contents).map(Some)
    });
    let scales = [1, 2, 3, 4].map(|option| {
        let setter = scale.setter();
        toggle(format!("{option}×"), *scale == option, Callback::from(move |_| setter.set(option)))
    });
    html! {
        <div class="stack">
            <div class="preview scroller" tabindex="0" role="group" aria-label="Preview">
                <img src={drawn.0.as_ref().map(|url| url.0.clone())} alt={svg::description(&study)} />
            </div>
            <div class="cluster" role="group" aria-label="Figure">
                { save_button("Save SVG", name("svg"), files::SVG, of_study(svg::export)) }
                <TaskButton label="Save PNG" outcomes={SAVED} task={save_png} />
                <TaskButton label="Copy image" outcomes={COPIED} task={copy_png} />
                <div class="cluster lengths" role="group" aria-label="PNG scale"><small>{ "PNG scale" }</small>{ for scales }</div>
            </div>
            <div class="cluster" role="group" aria-label="Table">
                <TaskButton label="Copy table for Word" outcomes={COPIED} task={copy_table} />
                { copy_button("Copy Markdown", of_study(table::markdown)) }
                // Excel reads a CSV file as UTF-8 only after a byte-order mark.
                { save_button("Save CSV", name("csv"), "text/csv", of_study(|study| format!("\u{feff}{}", table::csv(&table::records(study))))) }
            </div>
            <p class="hint">{ "In Word, insert the SVG as a picture to keep it sharp. It carries its scenario: drop it on this page to edit it again." }</p>
        </div>
    }
}
