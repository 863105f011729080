//! A figure as a PNG, drawn by the browser.

use crate::page::files;
use gloo::file::ObjectUrl;
use gloo::utils::document;
use pusch_grid_figure::drawing::{FONT, Figure, Shape};
use pusch_grid_figure::export::with_resolution;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};

/// A canvas that the browser has proved able to draw on.
pub struct Canvas {
    element: HtmlCanvasElement,
    context: CanvasRenderingContext2d,
    scale: u32,
}

impl Canvas {
    /// None if it is too large. Browsers have limits of their own, and past them most draw nothing and say
    /// nothing.
    pub fn new(width: i32, height: i32, scale: u32) -> Option<Self> {
        let element: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
        element.set_width(width as u32 * scale);
        element.set_height(height as u32 * scale);
        let context: CanvasRenderingContext2d = element.get_context("2d").ok()??.unchecked_into();
        let last_x = f64::from(element.width() - 1);
        let last_y = f64::from(element.height() - 1);
        let canvas = Self { element, context, scale };
        canvas.context.fill_rect(last_x, last_y, 1.0, 1.0);
        let opacity = canvas.context.get_image_data(last_x, last_y, 1.0, 1.0).ok()?.data()[3];
        (opacity > 0).then_some(canvas)
    }

    pub async fn png(self, svg: &ObjectUrl) -> Result<Blob, JsValue> {
        let image = HtmlImageElement::new()?;
        image.set_src(svg);
        JsFuture::from(image.decode()).await?;
        let width = self.element.width().into();
        let height = self.element.height().into();
        self.context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)?;
        let encoded = js_sys::Promise::new(&mut |resolve, reject| {
            if let Err(error) = self.element.to_blob(&resolve) {
                let _ = reject.call1(&JsValue::NULL, &error);
            }
        });
        let blob: Blob = JsFuture::from(encoded).await?.dyn_into()?;
        let bytes = files::bytes_of(&blob).await.map_err(|_| JsValue::NULL)?;
        Ok(files::blob_of_bytes(&with_resolution(&bytes, self.scale), "image/png"))
    }
}

impl Drop for Canvas {
    /// Safari counts a canvas against its limit until the garbage is collected.
    fn drop(&mut self) {
        self.element.set_width(0);
    }
}

/// The characters of a figure that this device has no font for: they measure as one that Unicode leaves
/// unassigned.
pub fn missing_characters(figure: &Figure) -> String {
    /// Firefox draws a box with the code in it, so one of four digits and one of six.
    const UNASSIGNED: [char; 2] = ['\u{378}', '\u{dfff0}'];
    let Some(canvas) = Canvas::new(1, 1, 1) else { return String::new() };
    canvas.context.set_font(&format!("100px {FONT}"));
    let measure = |character: char| {
        let size = canvas.context.measure_text(&character.to_string()).ok()?;
        let sides = [size.actual_bounding_box_left(), size.actual_bounding_box_right()];
        Some((size.width(), sides, size.actual_bounding_box_ascent()))
    };
    let boxes = UNASSIGNED.map(measure);
    let mut missing = String::new();
    for shape in figure.parts().flat_map(|part| &part.shapes) {
        let Shape::Text { text, .. } = shape else { continue };
        for character in text.chars().filter(|character| !character.is_ascii()) {
            if !missing.contains(character) && boxes.contains(&measure(character)) {
                missing.push(character);
            }
        }
    }
    missing
}
