//! A worker's own side: takes requests, reads files and answers.

use super::{Signal, as_text};
use gloo::events::EventListener;
use std::error::Error;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, DedicatedWorkerGlobalScope, FileReaderSync, MessageEvent};

/// What is posted back for a request. An error reaches the user as a sentence.
pub type Answer = Result<JsValue, Box<dyn Error>>;

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(message: &JsValue) {
    // It fails only once the page has stopped the worker.
    let _ = scope().post_message(message);
}

/// Answers each request, for as long as the worker lives.
pub fn serve(answer: fn(&JsValue) -> Answer) {
    crate::panic::report_with(|message| post(&as_text(&Signal::Failure(message.to_owned()))));
    let on_request = move |event: &web_sys::Event| match answer(&event.unchecked_ref::<MessageEvent>().data())
    {
        Ok(message) => post(&message),
        Err(error) => post(&as_text(&Signal::Failure(error.to_string()))),
    };
    EventListener::new(&scope(), "message", on_request).forget();
    post(&as_text(&Signal::Ready));
}

/// Tells the page how much of its request is done.
pub fn report_progress(percent: u8) {
    post(&as_text(&Signal::Progress(percent)));
}

/// None if the browser cannot read it.
pub fn bytes_of(blob: &Blob) -> Option<Vec<u8>> {
    let buffer = FileReaderSync::new().and_then(|reader| reader.read_as_array_buffer(blob)).ok()?;
    Some(js_sys::Uint8Array::new(&buffer).to_vec())
}
