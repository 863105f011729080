//! The importer as a web worker, so that the page neither downloads it early nor freezes on a large log.

use pusch_grid_import as import;
use pusch_grid_scenario::Document;
use pusch_grid_web::worker::as_text;
use pusch_grid_web::worker::importer::{Imported, name_of};
use pusch_grid_web::worker::inside::{Answer, bytes_of, report_progress, serve};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Blob;

fn answer(request: &JsValue) -> Answer {
    if let Some(scenario) = request.as_string() {
        return Ok(as_text(&Imported::Asn1(import::to_asn1(&Document::parse(&scenario)?)?)));
    }
    let blobs: Vec<Blob> = js_sys::Array::from(request).iter().map(JsCast::unchecked_into).collect();
    import::check_size(blobs.iter().map(Blob::size).sum::<f64>() as usize)?;
    let mut contents = Vec::new();
    for blob in &blobs {
        let name = name_of(blob);
        let bytes = bytes_of(blob).ok_or_else(|| format!("The browser could not read {name}."))?;
        contents.push((name, bytes));
    }
    let files: Vec<_> = contents.iter().map(|(name, bytes)| import::File { name, bytes }).collect();
    Ok(as_text(&Imported::Import(import::read_files(&files, &mut report_progress)?)))
}

fn main() {
    serve(answer);
}
