//! The importer as a web worker, so that the page neither downloads it early nor freezes on a large log.
//!
//! It posts null when it is ready. Asked with a blob, it posts percentages and then JSON text with
//! `import` or `error`; asked with a scenario's text, it posts JSON text with `asn1` or `error`.

use gloo::events::EventListener;
use pusch_grid::import;
use pusch_grid::text::{Json, parse};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, DedicatedWorkerGlobalScope, FileReaderSync, MessageEvent};

fn post(message: &JsValue) {
    let _ = js_sys::global().unchecked_into::<DedicatedWorkerGlobalScope>().post_message(message);
}

fn answer(request: &JsValue) -> Result<Json, String> {
    if let Some(scenario) = request.as_string() {
        let asn1 = parse(&scenario)
            .and_then(|document| import::to_asn1(&document))
            .map_err(|error| error.to_string())?;
        return Ok(Json::object([("asn1", Json::Text(asn1))]));
    }
    let blob: &Blob = request.unchecked_ref();
    import::check_size(blob.size() as usize).map_err(|error| error.to_string())?;
    let buffer = FileReaderSync::new()
        .and_then(|reader| reader.read_as_array_buffer(blob))
        .map_err(|_| "The file could not be read.")?;
    let read = import::read(&js_sys::Uint8Array::new(&buffer).to_vec(), &mut |percent| post(&percent.into()));
    Ok(Json::object([("import", read.map_err(|error| error.to_string())?.to_json())]))
}

fn main() {
    pusch_grid_web::panic::report_with(|message| {
        post(&Json::object([("error", message.into())]).to_string().into())
    });
    let on_request = |event: &web_sys::Event| {
        let answer = answer(&event.unchecked_ref::<MessageEvent>().data());
        post(&answer.unwrap_or_else(|error| Json::object([("error", Json::Text(error))])).to_string().into());
    };
    EventListener::new(js_sys::global().unchecked_ref(), "message", on_request).forget();
    post(&JsValue::NULL);
}
