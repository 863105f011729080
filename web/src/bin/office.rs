//! Writes Office files and opens exported ones, as a web worker that the page loads only when it needs one.

use pusch_grid_figure::export::{self, Picture, office};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Document;
use pusch_grid_web::office::{Opened, Request};
use pusch_grid_web::worker::as_text;
use pusch_grid_web::worker::inside::{Answer, bytes_of, serve};
use wasm_bindgen::{JsCast, JsValue};

fn answer(request: &JsValue) -> Answer {
    if let Some(text) = request.as_string() {
        let Request { scenario, content, format } = serde_json::from_str(&text)?;
        let study = Study::from_document(Document::parse(&scenario)?)?;
        let file = office::write(&Picture::new(&study, content)?, format)?;
        return Ok(js_sys::Uint8Array::from(&file[..]).into());
    }
    let bytes = bytes_of(request.unchecked_ref()).ok_or("The file could not be read.")?;
    Ok(as_text(&Opened { scenario: export::reopen(&bytes)?.to_string() }))
}

fn main() {
    serve(answer);
}
