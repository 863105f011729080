//! Takes a file or text to open. A cell configuration is imported in a worker, and what was read is shown
//! before any of it is applied.

use super::import_report::{readings, remarks};
use super::parts::{file_picker, snippet};
use crate::browser::value_of;
use crate::elements::{alert, button, send, send_if, toggle};
use crate::page::message::{HandedIn, Message, ToPage};
use crate::page::{files, inbox};
use crate::worker::importer::{IMPORTER, Imported, name_of};
use crate::worker::{Client, News, answer_in};
use pusch_grid_scenario::{Document, limits};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Blob;
use yew::prelude::*;

const WHAT_OPENS: &str = "Pick or drop a file that PUSCH Grid saved: a scenario, or a figure as SVG, PDF, \
    Word or PowerPoint. Or import a cell from RRC messages (ASN.1, Wireshark text, XER or JSON, alone or \
    in a log), or from the files of OpenAirInterface, srsRAN or OCUDU. Nothing leaves this browser.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub handed_in: HandedIn,
    /// The scenario to show as ASN.1.
    pub document: Document,
    pub to: ToPage,
}

pub enum Request {
    /// Imports these, each laid over those before it.
    Read(Vec<Blob>),
    /// Writes the scenario as ASN.1.
    Write,
    Hear(News),
    Cancel,
    Choose {
        cell: usize,
        choice: usize,
    },
}

pub struct Import {
    blobs: Vec<Blob>,
    worker: Client,
    /// How much the worker has read, while it is at work.
    percent: Option<u8>,
    /// The worker's last word.
    answer: Option<Result<Imported, String>>,
    cell: usize,
    choice: usize,
}

fn read_dropped(context: &Context<Import>) {
    let blobs = &context.props().handed_in.blobs;
    if !blobs.is_empty() {
        context.link().send_message(Request::Read(blobs.clone()));
    }
}

impl Component for Import {
    type Message = Request;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        read_dropped(context);
        Self {
            blobs: Vec::new(),
            worker: Client::new(IMPORTER, context.link().callback(Request::Hear)),
            percent: None,
            answer: None,
            cell: 0,
            choice: 0,
        }
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        if context.props().handed_in.blobs != old.handed_in.blobs {
            read_dropped(context);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, request: Request) -> bool {
        match request {
            Request::Read(blobs) => {
                self.ask(blobs.iter().collect::<js_sys::Array>().into());
                self.blobs = blobs;
            }
            Request::Write => {
                self.ask(context.props().document.to_string().into());
                self.blobs.clear();
            }
            Request::Hear(News::Progress(percent)) => self.percent = Some(percent),
            Request::Hear(News::Done(answer)) => {
                self.answer = Some(answer_in(answer));
                self.stop();
            }
            Request::Cancel => self.stop(),
            Request::Choose { cell, choice } => {
                self.cell = cell;
                self.choice = choice;
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let link = context.link();
        let Props { handed_in, to, .. } = context.props();
        let receiver = to.clone();
        let receive = Callback::from(move |blobs| inbox::receive(blobs, receiver.clone()));
        let as_blobs = |text: &str| Vec::from_iter(files::blob(text, "text/plain"));
        let typed = handed_in.text.clone();
        let read = receive.reform(move |_| as_blobs(&typed));
        // A large paste is read at once: a text area would freeze on it.
        let onpaste = send_if(&receive, move |event: Event| {
            let clipboard = event.dyn_ref::<web_sys::ClipboardEvent>()?.clipboard_data()?;
            let text = clipboard.get_data("text/plain").ok()?;
            if text.len() <= limits::SCENARIO_BYTES {
                return None;
            }
            event.prevent_default();
            Some(as_blobs(&text))
        });
        let oninput = to.reform(|event: InputEvent| Message::TypeToOpen(value_of(&event)));
        let answer = match &self.answer {
            Some(Err(failure)) => alert(Some(failure.clone())),
            Some(Ok(Imported::Asn1(text))) => snippet("This scenario's RRC fields", text.clone()),
            Some(Ok(Imported::Import(import))) => self.report(context, import),
            None => Html::default(),
        };
        html! {
            <div class="stack">
                <p class="hint">{ WHAT_OPENS }</p>
                <textarea
                    aria-label="Configuration text"
                    placeholder="Paste a configuration, a scenario or a link"
                    rows="3"
                    spellcheck="false"
                    value={handed_in.text.clone()}
                    {oninput} {onpaste}
                />
                <div class="cluster">
                    { file_picker("Pick a file", receive.clone()) }
                    { button("Read the text", !handed_in.text.trim().is_empty(), read) }
                    { button("Show as ASN.1", true, link.callback(|_| Request::Write)) }
                </div>
                if self.blobs.len() > 1 {
                    { self.order(context) }
                }
                if let Some(percent) = self.percent {
                    <div class="cluster">
                        <progress aria-label="Reading" max="100" value={percent.to_string()} />
                        { button("Cancel", true, link.callback(|_| Request::Cancel)) }
                    </div>
                }
                { answer }
            </div>
        }
    }
}

impl Import {
    fn ask(&mut self, request: JsValue) {
        self.worker.ask(request);
        self.percent = Some(0);
        self.answer = None;
        self.cell = 0;
        self.choice = 0;
    }

    /// A drop or a pick gives files in no order of the user's choosing, so the order can be changed.
    fn order(&self, context: &Context<Self>) -> Html {
        let file = |(index, blob): (usize, &Blob)| {
            let mut blobs = self.blobs.clone();
            blobs[index..].rotate_left(1);
            let label = format!("{}.\u{a0}{}", index + 1, name_of(blob));
            toggle(
                label,
                index + 1 == self.blobs.len(),
                context.link().callback(move |_| Request::Read(blobs.clone())),
            )
        };
        html! {
            <div class="field file-order" role="group" aria-label="Order of the files">
                <span class="name">
                    { "Where files differ, the last one wins. Press a file to put it last." }
                </span>
                <div class="cluster">{ for self.blobs.iter().enumerate().map(file) }</div>
            </div>
        }
    }

    fn stop(&mut self) {
        self.worker.stop();
        self.percent = None;
    }

    fn report(&self, context: &Context<Self>, import: &pusch_grid_import::Import) -> Html {
        let option = |label: &str, is_chosen: bool, cell: usize, choice: usize| {
            toggle(
                label.to_owned(),
                is_chosen,
                context.link().callback(move |_| Request::Choose { cell, choice }),
            )
        };
        let choices = &import.cells[self.cell].choices;
        let chosen = &choices[self.choice];
        let cells = import
            .cells
            .iter()
            .enumerate()
            .map(|(index, cell)| option(&cell.label, index == self.cell, index, 0));
        let grants = choices
            .iter()
            .enumerate()
            .map(|(index, each)| option(&each.label, index == self.choice, self.cell, index));
        let about = "The configuration is imported. Undo brings back what was here before.";
        let apply = send(&context.props().to, Message::Open(chosen.scenario.clone(), about.to_owned()));
        html! {
            <div class="stack report">
                <div class="heading">
                    <p role="status">
                        <strong>{ format!("Found {}.", import.notation) }</strong>
                        { " Nothing is applied yet." }
                    </p>
                    <button type="button" class="primary" onclick={apply}>{ "Apply" }</button>
                </div>
                { picker("Cell", cells.collect()) }
                { picker("Grant", grants.collect()) }
                { remarks("Conflicts", "warning", &chosen.conflicts) }
                { remarks("Assumed", "note", &chosen.assumed) }
                { remarks("Ignored", "note", &chosen.ignored) }
                <h3>{ "Read" }</h3>
                { readings(chosen) }
            </div>
        }
    }
}

fn picker(name: &'static str, options: Html) -> Html {
    html! {
        <div class="field" role="group" aria-label={name}>
            <span class="name">{ name }</span>
            <div class="cluster">{ options }</div>
        </div>
    }
}
