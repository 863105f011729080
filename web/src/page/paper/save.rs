//! Saves the paper for Word, or in any other way, as a file or on the clipboard.

use super::message::Message;
use super::png;
use super::png_buttons::{Address, PngButtons};
use crate::board::Shared;
use crate::browser::{consume, focus_within};
use crate::elements::{fault, pressed, send, send_if};
use crate::office::Request;
use crate::page::dialogs::parts::{COPIED, SAVED, Task, TaskButton, copy_button, save_button};
use crate::page::{files, office};
use gloo::file::ObjectUrl;
use pusch_grid_figure::export::office::Format;
use pusch_grid_figure::export::{Content, Picture};
use pusch_grid_figure::{svg, table};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Result;
use std::rc::Rc;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::future_to_promise;
use web_sys::Element;
use yew::prelude::*;

pub fn view(study: &Shared, content: Content, is_open: bool, to: &Callback<Message>) -> Html {
    let source = Source { study: study.0.clone(), content };
    let onkeydown = send_if(to, move |event: KeyboardEvent| {
        if !is_open || event.key() != "Escape" {
            return None;
        }
        consume(&event);
        let menu = event.target_unchecked_into::<Element>().closest("[data-save]").ok().flatten();
        focus_within(menu, "[aria-expanded]");
        Some(Message::Saving(false))
    });
    html! {
        <div class="paper-save" data-save="" {onkeydown}>
            { source.office_button("Save for Word", Format::Docx, "docx") }
            <button
                type="button"
                title="More ways to save"
                aria-label="More ways to save"
                aria-expanded={pressed(is_open)}
                onclick={send(to, Message::Saving(!is_open))}
            />
            if is_open { <OtherWays study={study.clone()} {content} /> }
        </div>
    }
}

/// A picture as an SVG file, which a PNG is drawn from.
struct SvgFile {
    text: String,
    address: ObjectUrl,
    width: i32,
    height: i32,
    missing_characters: String,
}

impl SvgFile {
    fn new(study: &Study, content: Content) -> Result<Rc<Self>> {
        let picture = Picture::new(study, content)?;
        let text = picture.svg();
        Ok(Rc::new(Self {
            address: files::blob_of_bytes(text.as_bytes(), files::SVG).into(),
            text,
            width: picture.figure.width,
            height: picture.figure.height,
            missing_characters: png::missing_characters(&picture.figure),
        }))
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    study: Shared,
    content: Content,
}

#[component]
fn OtherWays(props: &Props) -> Html {
    let file =
        use_memo((props.study.clone(), props.content), |(study, content)| SvgFile::new(&study.0, *content));
    let source = Source { study: props.study.0.clone(), content: props.content };
    let ways = match &*file {
        Ok(file) => html! { <>{ source.picture(file) }{ source.table() }</> },
        Err(error) => fault(Some(error)),
    };
    html! {
        <div class="card stack" role="group" aria-label="More ways to save">
            { ways }
            <p class="hint">{ "To edit a Word, PowerPoint or SVG file here again, drop it on this page." }</p>
        </div>
    }
}

/// What is being saved.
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

    fn picture(&self, file: &Rc<SvgFile>) -> Html {
        let saved = file.clone();
        html! {
            <>
                <div class="cluster" role="group" aria-label="Figure">
                    { self.office_button("Save for PowerPoint", Format::Pptx, "pptx") }
                    { save_button("Save SVG", self.name("svg"), files::SVG, move || saved.text.clone()) }
                </div>
                <PngButtons
                    svg={Address(file.address.clone())}
                    width={file.width}
                    height={file.height}
                    name={self.name("png")}
                    missing_characters={file.missing_characters.clone()}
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
        let as_markdown = self.text(|study, picture| table::markdown_of(study, &picture.tables()));
        html! {
            <div class="cluster" role="group" aria-label="Table">
                <TaskButton label="Copy table for Word" outcomes={COPIED} task={copy_table} />
                { copy_button("Copy Markdown", as_markdown) }
                { save_button("Save CSV", self.name("csv"), "text/csv", as_csv) }
            </div>
        }
    }
}
