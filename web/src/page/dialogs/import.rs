//! Imports a cell configuration in a worker, and shows what was read before any of it is applied.

use super::import_report::{readings, remarks};
use super::parts::{file_picker, snippet};
use crate::browser::value_of;
use crate::elements::{alert, button, send, toggle};
use crate::page::files;
use crate::page::message::{Message, ToPage};
use crate::worker::{Reply, name_of};
use gloo::events::EventListener;
use pusch_grid_scenario::{Document, limits};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, MessageEvent, Worker};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub blobs: Vec<Blob>,
    /// The scenario to show as ASN.1.
    pub document: Document,
    pub to: ToPage,
}

pub enum Step {
    Type(String),
    /// Imports these, each laid over those before it.
    Read(Vec<Blob>),
    /// Writes the scenario as ASN.1.
    Write,
    Hear(Reply),
    Cancel,
    Choose {
        cell: usize,
        choice: usize,
    },
}

/// A worker with its one request, stopped when this is dropped.
struct Job {
    worker: Worker,
    request: JsValue,
    percent: u8,
    _listeners: [EventListener; 2],
}

impl Job {
    fn start(request: JsValue, hear: Callback<Reply>) -> Option<Self> {
        let worker = Worker::new(&files::address("importer_loader.js")).ok()?;
        let on_error = hear.clone();
        let listeners = [
            EventListener::new(&worker, "message", move |event| {
                let text = event.unchecked_ref::<MessageEvent>().data().as_string().unwrap_or_default();
                hear.emit(serde_json::from_str(&text).unwrap_or_else(|_| no_worker()));
            }),
            EventListener::new(&worker, "error", move |_| on_error.emit(no_worker())),
        ];
        Some(Self { worker, request, percent: 0, _listeners: listeners })
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

#[derive(Default)]
pub struct Import {
    typed: String,
    blobs: Vec<Blob>,
    job: Option<Job>,
    /// The worker's last word.
    answer: Option<Reply>,
    cell: usize,
    choice: usize,
}

fn no_worker() -> Reply {
    Reply::Failure("The importer could not be loaded. Check the connection and try again.".to_owned())
}

fn read_dropped(context: &Context<Import>) {
    if !context.props().blobs.is_empty() {
        context.link().send_message(Step::Read(context.props().blobs.clone()));
    }
}

impl Component for Import {
    type Message = Step;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        read_dropped(context);
        Self::default()
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        if context.props().blobs != old.blobs {
            read_dropped(context);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, step: Step) -> bool {
        match step {
            Step::Type(text) => self.typed = text,
            Step::Read(blobs) => {
                self.ask(context, blobs.iter().collect::<js_sys::Array>().into());
                self.blobs = blobs;
            }
            Step::Write => {
                self.ask(context, context.props().document.to_string().into());
                self.blobs.clear();
            }
            Step::Hear(reply) => self.hear(reply),
            Step::Cancel => self.job = None,
            Step::Choose { cell, choice } => {
                self.cell = cell;
                self.choice = choice;
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let link = context.link();
        let typed = self.typed.clone();
        let read = link.batch_callback(move |_| {
            files::blob(&typed, "text/plain").ok().map(|blob| Step::Read(vec![blob]))
        });
        // A large paste goes straight to the worker: a text area would freeze on it.
        let onpaste = link.batch_callback(|event: Event| {
            let text =
                event.dyn_ref::<web_sys::ClipboardEvent>()?.clipboard_data()?.get_data("text/plain").ok()?;
            (text.len() > limits::SCENARIO_BYTES).then(|| event.prevent_default())?;
            files::blob(&text, "text/plain").ok().map(|blob| Step::Read(vec![blob]))
        });
        let answer = match &self.answer {
            Some(Reply::Failure(failure)) => alert(Some(failure.clone())),
            Some(Reply::Asn1(text)) => snippet("This scenario's RRC fields", text.clone()),
            Some(Reply::Import(import)) => self.report(context, import),
            _ => Html::default(),
        };
        html! {
            <div class="stack">
                <p class="hint">{ "RRC messages as ASN.1, Wireshark text, XER or JSON, alone or in a log; or OpenAirInterface, srsRAN or OCUDU files. Paste the text, or pick or drop one file or several. Nothing leaves this browser." }</p>
                <textarea aria-label="Configuration text" rows="5" spellcheck="false" value={self.typed.clone()} oninput={link.callback(|event: InputEvent| Step::Type(value_of(&event)))} {onpaste} />
                <div class="cluster">
                    { button("Read the text", !self.typed.trim().is_empty(), read) }
                    { file_picker("Pick a file", link.callback(Step::Read)) }
                    { button("Show as ASN.1", true, link.callback(|_| Step::Write)) }
                </div>
                if self.blobs.len() > 1 {
                    { self.order(context) }
                }
                if let Some(job) = &self.job {
                    <div class="cluster"><progress aria-label="Reading" max="100" value={job.percent.to_string()} />{ button("Cancel", true, link.callback(|_| Step::Cancel)) }</div>
                }
                { answer }
            </div>
        }
    }
}

impl Import {
    fn ask(&mut self, context: &Context<Self>, request: JsValue) {
        self.job = Job::start(request, context.link().callback(Step::Hear));
        self.answer = self.job.is_none().then(no_worker);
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
                context.link().callback(move |_| Step::Read(blobs.clone())),
            )
        };
        html! {
            <div class="field file-order" role="group" aria-label="Order of the files">
                <span class="name">{ "Where files differ, the last one wins. Press a file to put it last." }</span>
                <div class="cluster">{ for self.blobs.iter().enumerate().map(file) }</div>
            </div>
        }
    }

    fn hear(&mut self, reply: Reply) {
        let Some(job) = &mut self.job else { return };
        match reply {
            Reply::Ready if job.worker.post_message(&job.request).is_err() => self.hear(no_worker()),
            Reply::Ready => {}
            Reply::Progress(percent) => job.percent = percent,
            last => {
                self.answer = Some(last);
                self.job = None;
            }
        }
    }

    fn report(&self, context: &Context<Self>, import: &pusch_grid_import::Import) -> Html {
        let option = |label: &str, is_chosen: bool, cell: usize, choice: usize| {
            toggle(
                label.to_owned(),
                is_chosen,
                context.link().callback(move |_| Step::Choose { cell, choice }),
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
                    <p role="status"><strong>{ format!("Found {}.", import.notation) }</strong>{ " Nothing is applied yet." }</p>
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
    html! { <div class="field" role="group" aria-label={name}><span class="name">{ name }</span><div class="cluster">{ options }</div></div> }
}
