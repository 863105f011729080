//! The figure or the sweep's chart as a file or on the clipboard, and its table likewise.

use super::export_png::{Address, PngButtons};
use super::parts::{COPIED, SAVED, Task, TaskButton, copy_button, save_button};
use crate::board::Shared;
use crate::editor::{Action, Mark, State, Tool};
use crate::elements::{button, fault, send_all, toggle};
use crate::office::Request;
use crate::page::form::Form;
use crate::page::message::{Message, ToPage};
use crate::page::{files, office, png};
use gloo::file::ObjectUrl;
use pusch_grid_figure::export::office::Format;
use pusch_grid_figure::export::{Content, Picture, centimetres};
use pusch_grid_figure::{svg, table};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Error;
use pusch_grid_scenario::settings::NoteKind;
use pusch_grid_scenario::settings::{Group, Size};
use std::rc::Rc;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::future_to_promise;
use yew::prelude::*;

pub fn view(state: &State, to: &ToPage) -> Html {
    let dispatch = to.reform(Message::Edit);
    let pin = send_all(
        to,
        vec![Message::Show(None), Message::Edit(Action::Pick(Tool::Place(Mark::Note(NoteKind::Note))))],
    );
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

/// What the dialog keeps of a picture.
struct Drawn {
    svg: String,
    address: ObjectUrl,
    width: i32,
    height: i32,
    description: String,
    missing_characters: String,
}

impl Drawn {
    fn new(study: &Study, content: Content) -> Result<Rc<Self>, Error> {
        let picture = Picture::new(study, content)?;
        let svg = picture.svg();
        Ok(Rc::new(Self {
            address: files::blob_of_bytes(svg.as_bytes(), files::SVG).into(),
            svg,
            width: picture.figure.width,
            height: picture.figure.height,
            description: picture.description(),
            missing_characters: png::missing_characters(&picture.figure),
        }))
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    study: Shared,
}

#[component]
fn Outputs(props: &Props) -> Html {
    let content = use_state(Content::default);
    let drawn = use_memo((props.study.clone(), *content), |(study, content)| Drawn::new(&study.0, *content));
    let contents =
        [("Figure", Content::Repetitions), ("Sweep chart", Content::Sweep)].map(|(label, option)| {
            let setter = content.setter();
            toggle(label, *content == option, Callback::from(move |_| setter.set(option)))
        });
    let source = Source { study: props.study.0.clone(), content: *content };
    html! {
        <div class="stack">
            <div class="cluster">
                <div class="cluster" role="group" aria-label="What to export">{ for contents }</div>
                if let Ok(drawn) = &*drawn {
                    <small data-size="">{ format!("{} × {} cm", centimetres(drawn.width), centimetres(drawn.height)) }</small>
                }
            </div>
            {
                match &*drawn {
                    Ok(drawn) => html! { <>{ source.picture(drawn) }{ source.table() }{ advice(drawn.width) }</> },
                    Err(error) => fault(Some(error)),
                }
            }
        </div>
    }
}

fn advice(width: i32) -> Html {
    html! {
        <p class="hint">
            { "Word and PowerPoint get shapes and text that you can edit, with the caption and the table. " }
            if width > Size::Column.width() { { "For an upright page in Word, set the width to A4 column. " } }
            { "Drop either file, or the SVG, on this page to open its scenario again." }
        </p>
    }
}

/// What is being exported.
#[derive(Clone)]
struct Source {
    study: Rc<Study>,
    content: Content,
}

impl Source {
    fn name(&self, extension: &str) -> String {
        let prefix = if self.content == Content::Sweep { "Sweep " } else { "" };
        files::file_name(&format!("{prefix}{}", svg::title(&self.study)), extension)
    }

    fn picture(&self, drawn: &Rc<Drawn>) -> Html {
        let saved = drawn.clone();
        html! {
            <>
                <div class="preview scroller" tabindex="0" role="group" aria-label="Preview">
                    <img src={drawn.address.to_string()} alt={drawn.description.clone()} />
                </div>
                <div class="cluster" role="group" aria-label="Figure">
                    { self.office_button("Save for Word", Format::Docx, "docx") }
                    { self.office_button("Save for PowerPoint", Format::Pptx, "pptx") }
                    { save_button("Save SVG", self.name("svg"), files::SVG, move || saved.svg.clone()) }
                </div>
                <PngButtons
                    svg={Address(drawn.address.clone())}
                    width={drawn.width}
                    height={drawn.height}
                    name={self.name("png")}
                    missing_characters={drawn.missing_characters.clone()}
                />
            </>
        }
    }

    fn office_button(&self, label: &'static str, format: Format, extension: &'static str) -> Html {
        let source = self.clone();
        let task = Task::from(move |()| {
            let request =
                Request { scenario: source.study.document().to_string(), content: source.content, format };
            let name = source.name(extension);
            let saved = future_to_promise(async move {
                files::download(&office::write(&request).await?, &name).map(|()| JsValue::UNDEFINED)
            });
            Ok(Some(saved.into()))
        });
        html! { <TaskButton {label} outcomes={SAVED} {task} /> }
    }

    /// Text that is worked out only when it is asked for.
    fn text(&self, write: fn(&Study, &Picture) -> String) -> impl Fn() -> String + 'static {
        let Self { study, content } = self.clone();
        move || Picture::new(&study, content).map(|picture| write(&study, &picture)).unwrap_or_default()
    }

    fn table(&self) -> Html {
        let as_html = self.text(|study, picture| table::html_of(study, &picture.tables()));
        let as_text = self.text(|_, picture| table::tabbed(&picture.table()));
        let copy_table =
            Task::from(move |()| files::copy_text(&[("text/html", as_html()), ("text/plain", as_text())]));
        // Excel reads a CSV file as UTF-8 only after a byte-order mark.
        let as_csv = self.text(|_, picture| format!("\u{feff}{}", table::csv(&picture.records())));
        html! {
            <div class="cluster" role="group" aria-label="Table">
                <TaskButton label="Copy table for Word" outcomes={COPIED} task={copy_table} />
                { copy_button("Copy Markdown", self.text(|study, picture| table::markdown_of(study, &picture.tables()))) }
                { save_button("Save CSV", self.name("csv"), "text/csv", as_csv) }
            </div>
        }
    }
}
