//! What the importer's worker says to the page.
//!
//! The page posts a blob to import, or a scenario's text to write as ASN.1. The worker posts each reply as JSON text.

use pusch_grid_import::Import;
use serde::{Deserialize, Serialize};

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
