//! Has the Office worker write a file, or open one.

use super::files;
use super::message::{Message, Notice};
use crate::office::{OFFICE, Opened, Request};
use crate::worker::{answer_in, as_text, ask_once};
use js_sys::Uint8Array;
use pusch_grid_figure::export::office::Format;
use pusch_grid_scenario::{Document, limits};
use web_sys::Blob;

pub async fn write(request: &Request) -> Result<Blob, String> {
    let media_type = match request.format {
        Format::Docx => "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
        Format::Pptx => "application/vnd.openxmlformats-officedocument.presentationml.presentation",
    };
    let bytes = ask_once(OFFICE, as_text(request)).await?;
    Ok(files::blob_of_bytes(&Uint8Array::new(&bytes).to_vec(), media_type))
}

/// What to do about an exported Word, PowerPoint or PDF file.
pub async fn open(blob: &Blob) -> Message {
    match scenario_in(blob).await {
        Ok(document) => Message::Open(document, String::new()),
        Err(problem) => Message::Notify(Some(Notice::Problem(problem))),
    }
}

async fn scenario_in(blob: &Blob) -> Result<Document, String> {
    // One byte too many is enough for the worker to refuse it.
    let head = blob.slice_with_i32_and_i32(0, limits::FILE_BYTES as i32 + 1);
    let head = head.map_err(|_| "The file could not be read.")?;
    let Opened { scenario } = answer_in(ask_once(OFFICE, head.into()).await)?;
    Document::parse(&scenario).map_err(|error| error.to_string())
}
