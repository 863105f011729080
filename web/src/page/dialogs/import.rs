//! Imports a cell configuration in a worker, and shows what was read before any of it is applied.

use super::{file_picker, snippet};
use crate::browser::value_of;
use crate::controls::{button, message, send, toggle};
use crate::page::results::plain_table;
use crate::page::{Message, Send, files};
use gloo::events::EventListener;
use pusch_grid::text::{Json, parse_trusted};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, MessageEvent, Worker};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub blob: Option<Blob>,
    /// The scenario to show as ASN.1.
    pub document: Json,
    pub to: Send,
}

pub enum Step {
    Type(String),
    /// A blob to import, or a scenario's text to write as ASN.1.
    Ask(JsValue),
    /// What the worker has posted; `bin/importer.rs` lists the kinds.
    Hear(JsValue),
    Cancel,
    Choose(usize, usize),
}

/// A worker with its one request, stopped when this is dropped.
struct Job {
    worker: Worker,
    request: JsValue,
    percent: f64,
    _listeners: [EventListener; 2],
}

impl Drop for Job {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

#[derive(Default)]
pub struct Import {
    typed: String,
    job: Option<Job>,
    /// An object with `import`, `asn1` or `error`.
    answer: Json,
    /// The cell, and the choice within it.
    chosen: (usize, usize),
}

const NO_WORKER: &str =
    r#"{"error":"The importer could not be loaded. Check the connection and try again."}"#;

impl Component for Import {
    type Message = Step;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        context.link().send_message_batch(
            context.props().blob.iter().map(|blob| Step::Ask(blob.into())).collect::<Vec<_>>(),
        );
        Self::default()
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        if let Some(blob) = context.props().blob.as_ref().filter(|&blob| Some(blob) != old.blob.as_ref()) {
            context.link().send_message(Step::Ask(blob.into()));
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, step: Step) -> bool {
        match step {
            Step::Type(text) => self.typed = text,
            Step::Ask(request) => {
                let (heard, failed) = (context.link().clone(), context.link().clone());
                self.job = Worker::new("importer_loader.js").ok().map(|worker| Job {
                    _listeners: [
                        EventListener::new(&worker, "message", move |event| {
                            heard.send_message(Step::Hear(event.unchecked_ref::<MessageEvent>().data()))
                        }),
                        EventListener::new(&worker, "error", move |_| {
                            failed.send_message(Step::Hear(NO_WORKER.into()))
                        }),
                    ],
                    worker,
                    request,
                    percent: 0.0,
                });
                self.answer = if self.job.is_some() { Json::Null } else { parse_trusted(NO_WORKER) };
                self.chosen = (0, 0);
            }
            Step::Hear(data) => match (&mut self.job, data.as_string(), data.as_f64()) {
                (_, Some(answer), _) => (self.answer, self.job) = (parse_trusted(&answer), None),
                (Some(job), _, Some(percent)) => job.percent = percent,
                (Some(job), ..) => drop(job.worker.post_message(&job.request)),
                _ => {}
            },
            Step::Cancel => self.job = None,
            Step::Choose(cell, choice) => self.chosen = (cell, choice),
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (link, typed, scenario) =
            (context.link(), self.typed.clone(), context.props().document.to_string());
        let read = link.batch_callback(move |_| {
            files::blob(&typed, "text/plain").ok().map(|blob| Step::Ask(blob.into()))
        });
        // A large paste goes straight to the worker: a text area would freeze on it.
        let onpaste = link.batch_callback(|event: Event| {
            let text =
                event.dyn_ref::<web_sys::ClipboardEvent>()?.clipboard_data()?.get_data("text/plain").ok()?;
            (text.len() > pusch_grid::limits::SCENARIO_BYTES).then(|| event.prevent_default())?;
            files::blob(&text, "text/plain").ok().map(|blob| Step::Ask(blob.into()))
        });
        let (error, asn1) = (self.answer.get("error"), self.answer.get("asn1"));
        html! {
            <div class="stack">
                <p class="hint">{ "RRC messages as ASN.1, Wireshark text, XER or JSON, alone or in a log; or an OpenAirInterface or srsRAN file. Paste, pick or drop it. Nothing leaves this browser." }</p>
                <textarea aria-label="Configuration text" rows="5" spellcheck="false" value={self.typed.clone()} oninput={link.callback(|event: InputEvent| Step::Type(value_of(&event)))} {onpaste} />
                <div class="cluster">
                    { button("Read the text", "", !self.typed.trim().is_empty(), read) }
                    { file_picker("Pick a file", link.callback(|blob: Blob| Step::Ask(blob.into()))) }
                    { button("Show as ASN.1", "", true, link.callback(move |_| Step::Ask(scenario.as_str().into()))) }
                </div>
                if let Some(job) = &self.job {
                    <div class="cluster"><progress aria-label="Reading" max="100" value={(job.percent as i32).to_string()} />{ button("Cancel", "", true, link.callback(|_| Step::Cancel)) }</div>
                }
                { message((!error.is_null()).then(|| error.as_str().to_owned())) }
                if !asn1.is_null() { { snippet("This scenario's RRC fields", asn1.as_str().to_owned()) } }
                if !self.answer.get("import").is_null() { { self.report(context) } }
            </div>
        }
    }
}

impl Import {
    fn report(&self, context: &Context<Self>) -> Html {
        let (import, (cell, choice)) = (self.answer.get("import"), self.chosen);
        let picker = |name: &'static str,
                      options: &[Json],
                      chosen: usize,
                      step: &dyn Fn(usize) -> (usize, usize)| {
            let toggles = options.iter().enumerate().map(|(index, option)| {
                let (cell, choice) = step(index);
                toggle(
                    option.get("label").as_str().to_owned(),
                    index == chosen,
                    context.link().callback(move |_| Step::Choose(cell, choice)),
                )
            });
            html! { <div class="field" role="group" aria-label={name}><span class="name">{ name }</span><div class="cluster">{ for toggles }</div></div> }
        };
        let (choices, chosen) = (
            import.get(&format!("cells[{cell}].choices")),
            import.get(&format!("cells[{cell}].choices[{choice}]")),
        );
        let remarks = [("Conflicts", "conflicts", "warning"), ("Assumed", "assumed", "note"), ("Ignored", "ignored", "note")].map(|(title, field, level)| {
            let items = chosen.get(field).items();
            html! { if !items.is_empty() { <h3>{ title }</h3><ul class="findings">{ for items.iter().map(|item| html! { <li class={level}>{ item.as_str() }</li> }) }</ul> } }
        });
        let facts = chosen.get("read").items().iter().map(|fact| {
            ["field", "value", "source", "line"].map(|column| fact.get(column).as_str().to_owned()).to_vec()
        });
        let table: Vec<_> = [["Field", "Value", "Read from", "Line"].map(str::to_owned).to_vec()]
            .into_iter()
            .chain(facts)
            .collect();
        let apply = Message::Open(
            chosen.get("scenario").clone(),
            "The configuration is imported. Undo brings back what was here before.".to_owned(),
        );
        html! {
            <div class="stack report">
                <div class="heading">
                    <p role="status"><strong>{ format!("Found {}.", import.get("notation").as_str()) }</strong>{ " Nothing is applied yet." }</p>
                    <button type="button" class="primary" onclick={send(&context.props().to, apply)}>{ "Apply" }</button>
                </div>
                { picker("Cell", import.get("cells").items(), cell, &|index| (index, 0)) }
                { picker("Grant", choices.items(), choice, &|index| (cell, index)) }
                { for remarks }
                <h3>{ "Read" }</h3>
                { plain_table(&table, "What was read") }
            </div>
        }
    }
}
