//! Files in and out: fetching the page's own data, reading what the user picks, downloads and the clipboard.

use gloo::file::ObjectUrl;
use gloo::file::futures::read_as_bytes;
use gloo::net::http::Request;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Array, Object, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, CanvasRenderingContext2d, ClipboardItem, HtmlAnchorElement, HtmlCanvasElement, HtmlImageElement,
};

pub const SVG: &str = "image/svg+xml";

/// A file of the site itself.
pub async fn fetch(path: &str) -> Result<String, String> {
    let text = match Request::get(path).send().await {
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

/// An address for a blob, valid until this is dropped.
pub struct BlobUrl(pub String, #[expect(dead_code, reason = "dropping it revokes the address")] ObjectUrl);

impl BlobUrl {
    pub fn new(blob: &Blob) -> Result<Self, JsValue> {
        let url = ObjectUrl::from(blob.clone());
        Ok(Self(url.to_string(), url))
    }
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

pub async fn png(svg: String, scale: u32) -> Result<JsValue, JsValue> {
    let url = ObjectUrl::from(blob(&svg, SVG)?);
    let image = HtmlImageElement::new()?;
    image.set_src(&url);
    JsFuture::from(image.decode()).await?;
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    let (width, height) = (image.natural_width() * scale, image.natural_height() * scale);
    canvas.set_width(width);
    canvas.set_height(height);
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        width.into(),
        height.into(),
    )?;
    let encoded = js_sys::Promise::new(&mut |resolve, reject| {
        if let Err(error) = canvas.to_blob(&resolve) {
            let _ = reject.call1(&JsValue::NULL, &error);
        }
    });
    // A canvas that is too large gives null.
    JsFuture::from(encoded).await.and_then(|png| if png.is_null() { Err(png) } else { Ok(png) })
}

/// Puts blobs, or promises of them, on the clipboard. Safari wants this to start within the click itself.
pub fn copy(contents: &[(&str, JsValue)]) -> Result<JsFuture, JsValue> {
    let (item, clipboard) = (Object::new(), window().navigator().clipboard());
    // There is none on a page that is served without TLS.
    if clipboard.is_undefined() {
        return Err(JsValue::NULL);
    }
    for (media_type, content) in contents {
        Reflect::set(&item, &(*media_type).into(), content)?;
    }
    let item = ClipboardItem::new_with_record_from_str_to_blob_promise(item.unchecked_ref())?;
    Ok(clipboard.write(&Array::of1(&item)).into())
}
