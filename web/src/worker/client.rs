//! The page's side of a worker: starts it, hands it a request and passes on what it says.

use super::Signal;
use gloo::events::EventListener;
use js_sys::Promise;
use serde::de::DeserializeOwned;
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{MessageEvent, Worker};
use yew::Callback;

/// One of the programs in `bin/` that run as workers.
#[derive(Clone, Copy)]
pub struct Program {
    /// The script that loads it.
    pub loader: &'static str,
    /// What a message to the user calls it, at the start of a sentence.
    pub name: &'static str,
}

impl Program {
    fn unavailable(self) -> String {
        format!("{} could not be loaded. Check the connection and try again.", self.name)
    }
}

/// What a worker has to say about the latest request.
pub enum News {
    /// It has done this many percent.
    Progress(u8),
    /// Its answer, or a sentence on why there is none.
    Done(Result<JsValue, String>),
}

#[derive(Default)]
enum Phase {
    /// The worker is still loading, and this request waits for it.
    Loading(JsValue),
    /// The worker has answered, and can take another request.
    Idle,
    /// The worker is busy or has failed. Either way, another request needs another worker.
    #[default]
    Taken,
}

/// A worker that has been started. Dropping this stops it.
struct Running {
    worker: Worker,
    phase: Rc<Cell<Phase>>,
    _listeners: [EventListener; 2],
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

/// Puts requests to one program, one at a time. Its worker starts with the first request.
pub struct Client {
    program: Program,
    hear: Callback<News>,
    running: Option<Running>,
}

impl Client {
    pub fn new(program: Program, hear: Callback<News>) -> Self {
        Self { program, hear, running: None }
    }

    /// Makes a request. An earlier one that has no answer yet will never get one.
    pub fn ask(&mut self, request: JsValue) {
        if let Some(running) = &self.running {
            match running.phase.take() {
                Phase::Loading(_) => return running.phase.set(Phase::Loading(request)),
                Phase::Idle if running.worker.post_message(&request).is_ok() => return,
                Phase::Idle | Phase::Taken => {}
            }
        }
        self.running = self.start(request);
        if self.running.is_none() {
            self.hear.emit(News::Done(Err(self.program.unavailable())));
        }
    }

    /// Gives up the request, and frees the worker's memory.
    pub fn stop(&mut self) {
        self.running = None;
    }

    fn start(&self, request: JsValue) -> Option<Running> {
        let worker = Worker::new(&site_address(self.program.loader)).ok()?;
        let phase = Rc::new(Cell::new(Phase::Loading(request)));
        let on_message = {
            let (program, hear) = (self.program, self.hear.clone());
            let (worker, phase) = (worker.clone(), phase.clone());
            move |event: &web_sys::Event| {
                let message = event.unchecked_ref::<MessageEvent>().data();
                if let Some(news) = receive(message, program, &worker, &phase) {
                    hear.emit(news);
                }
            }
        };
        let on_error = {
            let (program, hear, phase) = (self.program, self.hear.clone(), phase.clone());
            move |_: &web_sys::Event| {
                phase.set(Phase::Taken);
                hear.emit(News::Done(Err(program.unavailable())));
            }
        };
        let listeners = [
            EventListener::new(&worker, "message", on_message),
            EventListener::new(&worker, "error", on_error),
        ];
        Some(Running { worker, phase, _listeners: listeners })
    }
}

/// Acts on a worker's message, and gives the news in it, if any.
fn receive(message: JsValue, program: Program, worker: &Worker, phase: &Cell<Phase>) -> Option<News> {
    let signal = message.as_string().and_then(|text| serde_json::from_str(&text).ok());
    match signal {
        Some(Signal::Ready) => {
            let Phase::Loading(request) = phase.take() else { return None };
            worker.post_message(&request).err().map(|_| News::Done(Err(program.unavailable())))
        }
        Some(Signal::Progress(percent)) => Some(News::Progress(percent)),
        Some(Signal::Failure(reason)) => {
            phase.set(Phase::Taken);
            Some(News::Done(Err(reason)))
        }
        None => {
            phase.set(Phase::Idle);
            Some(News::Done(Ok(message)))
        }
    }
}

/// Starts a worker for one request, and gives its answer.
pub async fn ask_once(program: Program, request: JsValue) -> Result<JsValue, String> {
    let mut client = None;
    let answer = Promise::new(&mut |resolve, reject| {
        let hear = Callback::from(move |news| {
            // Neither function of a promise can throw.
            let _ = match news {
                News::Progress(_) => return,
                News::Done(Ok(answer)) => resolve.call1(&JsValue::NULL, &answer),
                News::Done(Err(reason)) => reject.call1(&JsValue::NULL, &reason.into()),
            };
        });
        client.insert(Client::new(program, hear)).ask(request.clone());
    });
    JsFuture::from(answer).await.map_err(|reason| reason.as_string().unwrap_or_default())
}

/// Reads an answer that was posted as JSON text.
pub fn answer_in<T: DeserializeOwned>(answer: Result<JsValue, String>) -> Result<T, String> {
    let text = answer?.as_string().unwrap_or_default();
    serde_json::from_str(&text)
        .map_err(|_| "A part of this page is from another release. Reload the page.".to_owned())
}

/// Where a file of the site is. The page in one file has each inside it, under an address made as it starts.
pub fn site_address(path: &str) -> String {
    let packed = gloo::utils::document().query_selector(&format!("[data-file=\"{path}\"]")).ok().flatten();
    packed.and_then(|file| file.get_attribute("data-address")).unwrap_or_else(|| path.to_owned())
}
