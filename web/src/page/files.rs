//! Files in and out: fetching the page's own data, reading what the user picks, downloads and the clipboard.

use crate::worker::site_address;
use gloo::events::{EventListener, EventListenerOptions};
use gloo::file::ObjectUrl;
use gloo::file::futures::read_as_bytes;
use gloo::net::http::Request;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Array, Object, Promise, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, ClipboardEvent, ClipboardItem, HtmlAnchorElement, HtmlDocument};

pub const SVG: &str = "image/svg+xml";

/// A file of the site itself.
pub async fn fetch(path: &str) -> Result<String, String> {
    let text = match Request::get(&site_address(path)).send().await {
        Ok(response) if response.ok() => response.text().await.ok(),
        _ => None,
    };
    text.ok_or_else(|| format!("{path} could not be loaded. Check the connection and try again."))
}

pub async fn bytes_of(blob: &Blob) -> Result<Vec<u8>, gloo::file::FileReadError> {
    read_as_bytes(&blob.clone().into()).await
}

pub fn blob(text: &str, media_type: &str) -> Result<Blob, JsValue> {
    Ok(gloo::file::Blob::new_with_options(text, Some(media_type)).into())
}

pub fn blob_of_bytes(bytes: &[u8], media_type: &str) -> Blob {
    gloo::file::Blob::new_with_options(bytes, Some(media_type)).into()
}

pub fn download(blob: &Blob, name: &str) -> Result<(), JsValue> {
    /// Long enough for the browser to have started the download.
    const KEPT_MS: u32 = 60_000;
    let url = ObjectUrl::from(blob.clone());
    let anchor: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    Timeout::new(KEPT_MS, move || drop(url)).forget();
    Ok(())
}

/// A file name from a title, with nothing in it that a file system minds.
pub fn file_name(title: &str, extension: &str) -> String {
    let words: Vec<_> = title
        .split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    let stem: String = words.join("-").to_ascii_lowercase().chars().take(60).collect();
    format!("{}.{extension}", if stem.is_empty() { "pusch-grid" } else { &stem })
}

/// Firefox before 127 has no `ClipboardItem`, and a page that is served without TLS has no clipboard.
fn has_clipboard_items() -> bool {
    Reflect::has(&window(), &"ClipboardItem".into()).unwrap_or(false)
        && !window().navigator().clipboard().is_undefined()
}

/// Puts text on the clipboard in each of some media types.
pub fn copy_text(contents: &[(&'static str, String)]) -> Result<Option<JsFuture>, JsValue> {
    if !has_clipboard_items() {
        return copy_by_command(contents.to_vec()).map(|()| None);
    }
    let blobs = contents
        .iter()
        .map(|(media_type, text)| (*media_type, blob_of_bytes(text.as_bytes(), media_type).into()));
    copy_item(blobs).map(Some)
}

/// Puts a promised PNG on the clipboard. Safari wants this to start within the click itself.
pub fn copy_image(png: &Promise) -> Result<JsFuture, JsValue> {
    if !has_clipboard_items() {
        return Err("This browser cannot copy an image. Save the PNG instead.".into());
    }
    copy_item([("image/png", png.into())])
}

fn copy_item(contents: impl IntoIterator<Item = (&'static str, JsValue)>) -> Result<JsFuture, JsValue> {
    let item = Object::new();
    for (media_type, content) in contents {
        Reflect::set(&item, &media_type.into(), &content)?;
    }
    let item = ClipboardItem::new_with_record_from_str_to_blob_promise(item.unchecked_ref())?;
    Ok(window().navigator().clipboard().write(&Array::of1(&item)).into())
}

/// The older way: copy, and swap in the contents as the event passes.
fn copy_by_command(contents: Vec<(&'static str, String)>) -> Result<(), JsValue> {
    let options = EventListenerOptions::enable_prevent_default();
    let _swap = EventListener::new_with_options(&document(), "copy", options, move |event| {
        if let Some(clipboard) = event.unchecked_ref::<ClipboardEvent>().clipboard_data() {
            event.prevent_default();
            for (media_type, text) in &contents {
                let _ = clipboard.set_data(media_type, text);
            }
        }
    });
    if document().unchecked_into::<HtmlDocument>().exec_command("copy")? {
        Ok(())
    } else {
        Err(JsValue::NULL)
    }
}
