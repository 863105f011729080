//! What is dropped or pasted on the page: a scenario opens, and anything else goes to the importer.

use super::files;
use super::message::{Message, Notice, ToPage};
use gloo::events::{EventListener, EventListenerOptions};
use pusch_grid_scenario::text::{File, decode, is_link};
use pusch_grid_scenario::{Document, limits, path};
use wasm_bindgen::JsCast;
use web_sys::{Blob, ClipboardEvent, DataTransfer, DragEvent, Element, Event, FileList};

pub fn on_document(name: &'static str, handler: impl FnMut(&Event) + 'static) -> EventListener {
    EventListener::new_with_options(
        &gloo::utils::document(),
        name,
        EventListenerOptions::enable_prevent_default(),
        handler,
    )
}

pub fn listen(to: &ToPage) -> Vec<EventListener> {
    let receiver = |name, transfer: fn(&Event) -> Option<DataTransfer>| {
        let to = to.clone();
        on_document(name, move |event| {
            let blobs = transfer(event).map(|transfer| content(event, &transfer)).unwrap_or_default();
            if !blobs.is_empty() {
                event.prevent_default();
                receive(blobs, to.clone());
            }
        })
    };
    vec![
        on_document("dragover", Event::prevent_default),
        receiver("drop", |event| event.dyn_ref::<DragEvent>()?.data_transfer()),
        receiver("paste", |event| event.dyn_ref::<ClipboardEvent>()?.clipboard_data()),
    ]
}

/// The files of a drop or a paste, or else its text if that is not meant for a field.
fn content(event: &Event, transfer: &DataTransfer) -> Vec<Blob> {
    let text = transfer.get_data("text/plain").unwrap_or_default();
    let target: Option<Element> = event.target().and_then(|target| target.dyn_into().ok());
    let is_in_field = target.is_some_and(|target| target.matches("input, textarea").unwrap_or(false));
    let dropped = blobs_in(transfer.files());
    // Word puts a picture of the text on the clipboard beside the text.
    if !dropped.is_empty() && (event.type_() == "drop" || text.is_empty()) {
        dropped
    } else if is_in_field || text.trim().is_empty() {
        Vec::new()
    } else {
        files::blob(&text, "text/plain").into_iter().collect()
    }
}

pub fn blobs_in(list: Option<FileList>) -> Vec<Blob> {
    let Some(list) = list else { return Vec::new() };
    (0..list.length()).filter_map(|index| list.get(index)).map(Blob::from).collect()
}

/// Opens a scenario, or else hands over to the importer. So do several files, which it lays over each other.
pub fn receive(blobs: Vec<Blob>, to: ToPage) {
    wasm_bindgen_futures::spawn_local(async move {
        let scenario = match &blobs[..] {
            [only] => scenario_in(only).await,
            _ => None,
        };
        to.emit(scenario.unwrap_or(Message::Import(blobs)));
    });
}

/// Tells a scenario from an RRC message in JSON.
fn is_scenario(document: &Document) -> bool {
    [path!("pusch"), path!("cell"), path!("version")].iter().any(|field| document.has(field))
}

/// What to do about a blob that is meant as a scenario; none for any other.
async fn scenario_in(blob: &Blob) -> Option<Message> {
    const SNIFFED_BYTES: i32 = 2048;
    let head = files::bytes_of(&blob.slice_with_i32_and_i32(0, SNIFFED_BYTES).ok()?).await.ok()?;
    if pusch_grid_figure::export::is_packed(&head) {
        return Some(super::office::open(blob).await);
    }
    let head = decode(&head);
    // Anything else that is too large for a scenario can only be a log.
    let is_figure_or_link = head.contains("<svg") || is_link(&head);
    let limit = if is_figure_or_link { limits::FILE_BYTES } else { limits::SCENARIO_BYTES };
    if blob.size() > limit as f64 && !is_figure_or_link {
        return None;
    }
    let bytes = files::bytes_of(&blob.slice_with_i32_and_i32(0, limit as i32 + 1).ok()?).await.ok()?;
    match File::read(&bytes) {
        Ok(File { document, warning, .. }) if is_figure_or_link || is_scenario(&document) => {
            Some(Message::Open(document, warning.unwrap_or_default()))
        }
        Ok(_) => None,
        Err(error) if is_figure_or_link => Some(Message::Notify(Some(Notice::Problem(error.to_string())))),
        // A scenario with a slip in it is shown as text, to be mended.
        Err(error) => {
            let text = decode(&bytes).into_owned();
            (text.trim_start().starts_with('{') && text.contains("\"pusch\""))
                .then_some(Message::Unreadable("file", text, error))
        }
    }
}
