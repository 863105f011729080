//! What the importer's worker says to the page.
//!
//! The page posts an array of blobs to import, or a scenario's text to write as ASN.1. The worker posts each reply as JSON text.

use pusch_grid_import::Import;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsCast;
use web_sys::{Blob, File};

/// What the report calls a file, or text that was pasted.
pub fn name_of(blob: &Blob) -> String {
    blob.dyn_ref().map_or("the pasted text".to_owned(), File::name)
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    /// It has loaded, and can take its request.
    Ready,
    /// It has read this many percent.
    Progress(u8),
    Import(Import),
    Asn1(String),
    Failure(String),
}
