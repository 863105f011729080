//! Writes Office files and opens exported ones, as a web worker that the page loads only when it needs one.

use pusch_grid_figure::export::{self, Picture, office};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Document;
use pusch_grid_web::in_worker::{answer_with, as_text, bytes_of, post};
use pusch_grid_web::office::{Reply, Request};
use std::error::Error;
use wasm_bindgen::{JsCast, JsValue};

fn answer(request: &JsValue) -> Result<JsValue, Box<dyn Error>> {
    if let Some(text) = request.as_string() {
        let Request { scenario, content, format } = serde_json::from_str(&text)?;
        let study = Study::from_document(Document::parse(&scenario)?)?;
        let file = office::write(&Picture::new(&study, content)?, format)?;
        return Ok(js_sys::Uint8Array::from(&file[..]).into());
    }
    let bytes = bytes_of(request.unchecked_ref()).ok_or("The file could not be read.")?;
    Ok(as_text(&Reply::Scenario(export::reopen(&bytes)?.to_string())))
}

fn main() {
    pusch_grid_web::panic::report_with(|message| post(&as_text(&Reply::Failure(message.to_owned()))));
    answer_with(|request| {
        answer(request).unwrap_or_else(|error| as_text(&Reply::Failure(error.to_string())))
    });
    post(&as_text(&Reply::Ready));
}
