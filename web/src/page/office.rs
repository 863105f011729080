//! Has the Office worker write a file, or open one.

use super::files;
use super::message::{Message, Notice};
use crate::office::{Reply, Request};
use js_sys::{Promise, Uint8Array};
use pusch_grid_figure::export::office::Format;
use pusch_grid_scenario::{Document, limits};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, MessageEvent, Worker};

const NO_WORKER: &str =
    "The part that handles Office files could not be loaded. Check the connection and try again.";

pub async fn write(request: &Request) -> Result<Blob, String> {
    let media_type = match request.format {
        Format::Docx => "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
        Format::Pptx => "application/vnd.openxmlformats-officedocument.presentationml.presentation",
    };
    let text = serde_json::to_string(request).map_err(|error| error.to_string())?;
    match ask(&text.into()).await?.dyn_into::<Uint8Array>() {
        Ok(bytes) => Ok(files::blob_of_bytes(&bytes.to_vec(), media_type)),
        Err(other) => Err(failure_in(reply_in(&other))),
    }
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
    let head = blob.slice_with_i32_and_i32(0, limits::FILE_BYTES as i32 + 1).map_err(|_| NO_WORKER)?;
    match reply_in(&ask(&head).await?) {
        Some(Reply::Scenario(text)) => Document::parse(&text).map_err(|error| error.to_string()),
        other => Err(failure_in(other)),
    }
}

fn reply_in(message: &JsValue) -> Option<Reply> {
    serde_json::from_str(&message.as_string()?).ok()
}

fn failure_in(reply: Option<Reply>) -> String {
    match reply {
        Some(Reply::Failure(failure)) => failure,
        _ => NO_WORKER.to_owned(),
    }
}

/// Starts a worker for this one request, and gives its answer.
async fn ask(request: &JsValue) -> Result<JsValue, &'static str> {
    let worker = Worker::new(&files::address("office_loader.js")).map_err(|_| NO_WORKER)?;
    let answer = async {
        let _ready = next_message(&worker).await?;
        worker.post_message(request)?;
        next_message(&worker).await
    };
    let answer = answer.await;
    worker.terminate();
    answer.map_err(|_| NO_WORKER)
}

async fn next_message(worker: &Worker) -> Result<JsValue, JsValue> {
    let event = Promise::new(&mut |resolve, reject| {
        worker.set_onmessage(Some(&resolve));
        worker.set_onerror(Some(&reject));
    });
    Ok(JsFuture::from(event).await?.unchecked_into::<MessageEvent>().data())
}
