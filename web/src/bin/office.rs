//! Writes Office files and opens exported ones, as a web worker that the page loads only when it needs one.

use gloo::events::EventListener;
use pusch_grid_figure::export::{self, Picture, office};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Document;
use pusch_grid_web::office::{Reply, Request};
use std::error::Error;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DedicatedWorkerGlobalScope, FileReaderSync, MessageEvent};

fn post(message: &JsValue) {
    // It fails only once the page has stopped the worker.
    let _ = js_sys::global().unchecked_into::<DedicatedWorkerGlobalScope>().post_message(message);
}

fn as_text(reply: &Reply) -> JsValue {
    serde_json::to_string(reply).expect("a reply has only text keys").into()
}

fn answer(request: &JsValue) -> Result<JsValue, Box<dyn Error>> {
    if let Some(text) = request.as_string() {
        let Request { scenario, content, format } = serde_json::from_str(&text)?;
        let study = Study::from_document(Document::parse(&scenario)?)?;
        let file = office::write(&Picture::new(&study, content)?, format)?;
        return Ok(js_sys::Uint8Array::from(&file[..]).into());
    }
    let buffer =
        FileReaderSync::new().and_then(|reader| reader.read_as_array_buffer(request.unchecked_ref()));
    let bytes = js_sys::Uint8Array::new(&buffer.map_err(|_| "The file could not be read.")?.into()).to_vec();
    Ok(as_text(&Reply::Scenario(export::reopen(&bytes)?.to_string())))
}

fn main() {
    pusch_grid_web::panic::report_with(|message| post(&as_text(&Reply::Failure(message.to_owned()))));
    let on_request = |event: &web_sys::Event| {
        let answer = answer(&event.unchecked_ref::<MessageEvent>().data());
        post(&answer.unwrap_or_else(|error| as_text(&Reply::Failure(error.to_string()))));
    };
    EventListener::new(js_sys::global().unchecked_ref(), "message", on_request).forget();
    post(&as_text(&Reply::Ready));
}
