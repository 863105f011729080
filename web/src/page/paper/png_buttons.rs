//! Saving as a PNG: its buttons, its scale, and what can go wrong with it.

use super::png::Canvas;
use crate::elements::{alert, toggle};
use crate::page::dialogs::parts::{COPIED, SAVED, Task, TaskButton};
use crate::page::files;
use gloo::file::ObjectUrl;
use js_sys::Promise;
use pusch_grid_scenario::spell::clipped;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, future_to_promise};
use yew::prelude::*;

/// The address of the figure's SVG.
#[derive(Clone)]
pub struct Address(pub ObjectUrl);

impl PartialEq for Address {
    fn eq(&self, other: &Self) -> bool {
        *self.0 == *other.0
    }
}

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub svg: Address,
    pub width: i32,
    pub height: i32,
    /// Of the file.
    pub name: String,
    /// Those that no font of this device has.
    pub missing_characters: String,
}

/// A PNG that the browser could not hold.
struct TooLarge {
    svg: Address,
    scale: u32,
    /// The largest scale that it can.
    smaller: Option<u32>,
}

/// Makes PNGs, and tells the buttons of one that is too large.
#[derive(Clone)]
struct Maker {
    props: Props,
    report: UseStateSetter<Option<TooLarge>>,
}

impl Maker {
    /// A promise of the blob. The failure is empty text, since an alert gives the reason.
    fn start(&self, scale: u32) -> Result<Promise, JsValue> {
        let Props { svg, width, height, .. } = self.props.clone();
        let Some(canvas) = Canvas::new(width, height, scale) else {
            let smaller = (1..scale).rev().find(|&scale| Canvas::new(width, height, scale).is_some());
            self.report.set(Some(TooLarge { svg, scale, smaller }));
            return Err("".into());
        };
        Ok(future_to_promise(async move { Ok(canvas.png(&svg.0).await?.into()) }))
    }

    fn save(&self, scale: u32) -> Task {
        let maker = self.clone();
        Task::from(move |()| {
            let png = JsFuture::from(maker.start(scale)?);
            let name = maker.props.name.clone();
            let saved =
                async move { files::download(&png.await?.into(), &name).map(|()| JsValue::UNDEFINED) };
            Ok(Some(future_to_promise(saved).into()))
        })
    }

    fn copy(&self, scale: u32) -> Task {
        let maker = self.clone();
        Task::from(move |()| files::copy_image(&maker.start(scale)?).map(Some))
    }

    fn too_large(&self, &TooLarge { scale, smaller, .. }: &TooLarge) -> Html {
        let width = self.props.width as u32 * scale;
        let height = self.props.height as u32 * scale;
        let advice = if smaller.is_some() { "" } else { " Draw fewer slots, or save the SVG." };
        let text =
            format!("At {scale}× the PNG has {width} × {height} pixels, too many for this browser.{advice}");
        html! {
            <div class="cluster">
                { alert(Some(text)) }
                if let Some(smaller) = smaller {
                    <TaskButton
                        label={SAVE_AT[smaller as usize - 1]}
                        outcomes={SAVED}
                        task={self.save(smaller)}
                    />
                }
            </div>
        }
    }
}

const SCALES: [u32; 4] = [1, 2, 3, 4];
const SAVE_AT: [&str; 3] = ["Save PNG at 1×", "Save PNG at 2×", "Save PNG at 3×"];

#[component]
pub fn PngButtons(props: &Props) -> Html {
    let scale = use_state(|| 2);
    let too_large = use_state(|| None);
    let maker = Maker { props: props.clone(), report: too_large.setter() };
    let scales = SCALES.map(|option| {
        let setter = scale.setter();
        toggle(format!("{option}×"), *scale == option, Callback::from(move |_| setter.set(option)))
    });
    let missing = (!props.missing_characters.is_empty()).then(|| {
        let characters = clipped(&props.missing_characters);
        format!(
            "This device has no font for “{characters}”, so a PNG shows boxes there. \
             The other files keep the text."
        )
    });
    let refused = too_large.as_ref().filter(|refused| refused.svg == props.svg && refused.scale == *scale);
    html! {
        <>
            <div class="cluster" role="group" aria-label="PNG">
                <TaskButton label="Save PNG" outcomes={SAVED} task={maker.save(*scale)} />
                <TaskButton label="Copy image" outcomes={COPIED} task={maker.copy(*scale)} />
                <div class="cluster lengths" role="group" aria-label="PNG scale">
                    <small>{ "PNG scale" }</small>{ for scales }
                </div>
            </div>
            if let Some(refused) = refused { { maker.too_large(refused) } }
            { alert(missing) }
        </>
    }
}
