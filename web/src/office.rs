//! What the page and the worker that writes Office files say to each other.
//!
//! The page posts a [`Request`] as JSON text, and is answered with the bytes of the file. Or it posts a blob,
//! and is answered with [`Opened`].

use crate::worker::Program;
use pusch_grid_figure::export::Content;
use pusch_grid_figure::export::office::Format;
use serde::{Deserialize, Serialize};

pub const OFFICE: Program =
    Program { loader: "office_loader.js", name: "The part that handles Office files" };

#[derive(Serialize, Deserialize)]
pub struct Request {
    /// As JSON text.
    pub scenario: String,
    pub content: Content,
    pub format: Format,
}

#[derive(Serialize, Deserialize)]
pub struct Opened {
    /// The scenario that the file holds, as JSON text.
    pub scenario: String,
}
