//! The figure as SVG or PNG, and the table as CSV, Markdown or a table for Word.

use super::{COPIED, Do, SAVED, Task, copy_button, save_button};
use crate::board::Shared;
use crate::controls::{button, toggle};
use crate::editor::{Action, Mark, State, Tool};
use crate::page::files::{self, BlobUrl};
use crate::page::form::Kind::{Choice, Custom, List, Number, Text};
use crate::page::form::{Field, Form, field};
use crate::page::{Message, Send};
use pusch_grid::figure::svg;
use pusch_grid::scenario::{Lane, Size, Style};
use pusch_grid::text::Json;
use pusch_grid::{limits, table};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::future_to_promise;
use yew::prelude::*;

const NOTE: &[Field] = &[
    field("text", "Text", "", Text),
    field("slot", "Slot", "", Number("")),
    field("start", "First symbol", "", Number("0")),
    field("length", "Symbols", "", Number("1")),
];

fn first_note(form: &Form, _: usize) -> String {
    let first = form.state.study.base().plan.first;
    format!(r#"{{"text":"Note","slot":{},"start":{},"length":{}}}"#, first.slot, first.start, first.length)
}

const OPTIONS: &[Field] = &[
    field("figure.style", "Style", "", Choice(Style::NAMES, &["Colour", "Black and white", "Dark"])),
    field(
        "figure.size",
        "Width",
        "",
        Choice(Size::NAMES, &["Page, 960 px", "A4 column, 17 cm", "Slide, 1280 px"]),
    ),
    field("figure.firstSlot", "First slot", "", Number("the grant's")),
    field("figure.lastSlot", "Last slot", "", Number("the grant's")),
    field("figure.lanes", "", "", Custom(lanes)),
    field("title", "Title", "", Text),
    field("figure.caption", "Caption", "", Text),
    field("figure.notes", "Notes pinned to symbols", "", List(first_note, limits::MARKS, NOTE)),
];

fn lanes(form: &Form, path: &str) -> Html {
    const LABELS: [&str; 7] =
        ["Symbols", "Other cells", "Signals", "Nominal", "Actual", "Frequency", "Summary"];
    let chosen = &form.state.study.base().settings().figure.lanes;
    let is_shown = |lane: Lane| chosen.is_empty() || chosen.contains(&lane);
    let toggles = Lane::ALL.iter().zip(LABELS).map(|(&lane, label)| {
        let toggled: Vec<Json> = Lane::ALL
            .iter()
            .filter(|&&other| is_shown(other) != (other == lane))
            .map(|lane| lane.name().into())
            .collect();
        toggle(
            label,
            is_shown(lane),
            form.set(path, if toggled.len() == Lane::ALL.len() { Json::Null } else { Json::List(toggled) }),
        )
    });
    html! { <div class="field" role="group" aria-label="Lanes"><span class="name">{ "Lanes" }</span><div class="cluster lengths">{ for toggles }</div></div> }
}

pub fn view(state: &State, to: &Send) -> Html {
    let (dispatch, to) = (to.reform(Message::Edit), to.clone());
    let pin = Callback::from(move |_| {
        [Message::Show(None), Message::Edit(Action::Pick(Tool::Place(Mark::Note)))]
            .into_iter()
            .for_each(|message| to.emit(message))
    });
    html! {
        <div class="export">
            <div class="stack">
                { Form::new(state, &state.document, &dispatch).fields("", OPTIONS) }
                <div>{ button("Pin a note on the grid", "", true, pin) }</div>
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
    let of_study = |write: fn(&pusch_grid::study::Study) -> String| {
        let study = study.clone();
        move || write(&study)
    };
    let png = {
        let (drawn, scale) = (drawn.clone(), *scale);
        move || files::png(drawn.1.clone(), scale)
    };
    let (png_to_save, png_name) = (png.clone(), name("png"));
    let save_png = Task::from(move |()| {
        let (png, name) = (png_to_save(), png_name.clone());
        Ok(Some(
            future_to_promise(async move {
                png.await.and_then(|png| files::download(png.unchecked_ref(), &name).map(|()| png))
            })
            .into(),
        ))
    });
    let copy_png =
        Task::from(move |()| files::copy(&[("image/png", future_to_promise(png()).into())]).map(Some));
    let (as_html, as_text) =
        (of_study(table::html), of_study(|study| table::tabbed(&table::occasions(study))));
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
                <Do face="Save PNG" outcomes={SAVED} task={save_png} />
                <Do face="Copy image" outcomes={COPIED} task={copy_png} />
                <div class="cluster lengths" role="group" aria-label="PNG scale"><small>{ "PNG scale" }</small>{ for scales }</div>
            </div>
            <div class="cluster" role="group" aria-label="Table">
                <Do face="Copy table for Word" outcomes={COPIED} task={copy_table} />
                { copy_button("Copy Markdown", of_study(table::markdown)) }
                // Excel reads a CSV file as UTF-8 only after a byte-order mark.
                { save_button("Save CSV", name("csv"), "text/csv", of_study(|study| format!("\u{feff}{}", table::csv(&table::records(study))))) }
            </div>
            <p class="hint">{ "In Word, insert the SVG as a picture to keep it sharp. It carries its scenario: drop it on this page to edit it again." }</p>
        </div>
    }
}
