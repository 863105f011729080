//! The importer as a web worker, so that the page neither downloads it early nor freezes on a large log.

use gloo::events::EventListener;
use pusch_grid_import as import;
use pusch_grid_scenario::{Document, Error};
use pusch_grid_web::worker::{Reply, name_of};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, DedicatedWorkerGlobalScope, FileReaderSync, MessageEvent};

fn post(reply: &Reply) {
    let text = serde_json::to_string(reply).expect("a reply has only text keys");
    // It fails only once the page has stopped the worker.
    let _ = js_sys::global().unchecked_into::<DedicatedWorkerGlobalScope>().post_message(&text.into());
}

fn answer(request: &JsValue) -> Result<Reply, Error> {
    if let Some(scenario) = request.as_string() {
        return import::to_asn1(&Document::parse(&scenario)?).map(Reply::Asn1);
    }
    let blobs: Vec<Blob> = js_sys::Array::from(request).iter().map(JsCast::unchecked_into).collect();
    import::check_size(blobs.iter().map(Blob::size).sum::<f64>() as usize)?;
    let mut contents = Vec::new();
    for blob in &blobs {
        let name = name_of(blob);
        let Ok(buffer) = FileReaderSync::new().and_then(|reader| reader.read_as_array_buffer(blob)) else {
            return Ok(Reply::Failure(format!("The browser could not read {name}.")));
        };
        contents.push((name, js_sys::Uint8Array::new(&buffer).to_vec()));
    }
    let files: Vec<_> = contents.iter().map(|(name, bytes)| import::File { name, bytes }).collect();
    import::read_files(&files, &mut |percent| post(&Reply::Progress(percent))).map(Reply::Import)
}

fn main() {
    pusch_grid_web::panic::report_with(|message| post(&Reply::Failure(message.to_owned())));
    let on_request = |event: &web_sys::Event| {
        let answer = answer(&event.unchecked_ref::<MessageEvent>().data());
        post(&answer.unwrap_or_else(|error| Reply::Failure(error.to_string())));
    };
    EventListener::new(js_sys::global().unchecked_ref(), "message", on_request).forget();
    post(&Reply::Ready);
}
