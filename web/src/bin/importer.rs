//! The importer as a web worker, so that the page neither downloads it early nor freezes on a large log.

use pusch_grid_import as import;
use pusch_grid_scenario::{Document, Error};
use pusch_grid_web::in_worker::{answer_with, as_text, bytes_of, post};
use pusch_grid_web::worker::{Reply, name_of};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Blob;

fn answer(request: &JsValue) -> Result<Reply, Error> {
    if let Some(scenario) = request.as_string() {
        return import::to_asn1(&Document::parse(&scenario)?).map(Reply::Asn1);
    }
    let blobs: Vec<Blob> = js_sys::Array::from(request).iter().map(JsCast::unchecked_into).collect();
    import::check_size(blobs.iter().map(Blob::size).sum::<f64>() as usize)?;
    let mut contents = Vec::new();
    for blob in &blobs {
        let name = name_of(blob);
        let Some(bytes) = bytes_of(blob) else {
            return Ok(Reply::Failure(format!("The browser could not read {name}.")));
        };
        contents.push((name, bytes));
    }
    let files: Vec<_> = contents.iter().map(|(name, bytes)| import::File { name, bytes }).collect();
    import::read_files(&files, &mut |percent| post(&as_text(&Reply::Progress(percent)))).map(Reply::Import)
}

fn main() {
    pusch_grid_web::panic::report_with(|message| post(&as_text(&Reply::Failure(message.to_owned()))));
    answer_with(|request| {
        as_text(&answer(request).unwrap_or_else(|error| Reply::Failure(error.to_string())))
    });
    post(&as_text(&Reply::Ready));
}
