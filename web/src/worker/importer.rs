//! What the page and the importer say to each other.
//!
//! The page posts an array of blobs to import, or a scenario's text to write as ASN.1.

use super::Program;
use pusch_grid_import::Import;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsCast;
use web_sys::{Blob, File};

pub const IMPORTER: Program = Program { loader: "importer_loader.js", name: "The importer" };

/// What the report calls a file, or text that was pasted.
pub fn name_of(blob: &Blob) -> String {
    blob.dyn_ref().map_or("the pasted text".to_owned(), File::name)
}

/// The importer's answer.
#[derive(Debug, Serialize, Deserialize)]
pub enum Imported {
    Import(Import),
    Asn1(String),
}
