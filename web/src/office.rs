//! What the page and the worker that writes Office files say to each other.
//!
//! The page posts a [`Request`] as JSON text, or a blob to open. The worker posts a [`Reply`] as JSON text, or the
//! bytes of the file that it has written.

use pusch_grid_figure::export::Content;
use pusch_grid_figure::export::office::Format;
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub struct Request {
    /// As JSON text.
    pub scenario: String,
    pub content: Content,
    pub format: Format,
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// It has loaded, and can take its request.
    Ready,
    /// The scenario in the blob, as JSON text.
    Scenario(String),
    Failure(String),
}
