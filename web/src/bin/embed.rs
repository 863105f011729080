//! The wasm behind `pusch-grid.js`. Its exports are that file's own business, not a public interface.

use pusch_grid_figure::drawing::{FONT, Figure, Options};
use pusch_grid_figure::{report, svg};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::Style;
use pusch_grid_scenario::spell::escape_markup;
use pusch_grid_scenario::text::decode;
use pusch_grid_scenario::{Document, Error};
use pusch_grid_web::widget::{Props, Widget};
use serde::Serialize;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::AppHandle;
use yew::prelude::*;

fn main() {
    pusch_grid_web::panic::report_with(pusch_grid_web::panic::tell_listener);
}

fn thrown(error: Error) -> JsValue {
    let thrown = js_sys::Error::new(&error.to_string());
    let _ = js_sys::Reflect::set(&thrown, &"field".into(), &error.field().as_str().into());
    thrown.into()
}

fn plain_object(study: &Study) -> Result<JsValue, JsValue> {
    Ok(report::of(study).serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

fn study(scenario: &str) -> Result<Study, JsValue> {
    Document::parse(scenario).and_then(Study::from_document).map_err(thrown)
}

#[wasm_bindgen]
pub fn solve(scenario: &str) -> Result<JsValue, JsValue> {
    plain_object(&study(scenario)?)
}

#[wasm_bindgen]
pub fn render(scenario: &str) -> Result<String, JsValue> {
    Ok(svg::export(&study(scenario)?))
}

/// The figure much as the page draws it, for the build to put into the page's HTML.
#[wasm_bindgen(js_name = standIn)]
pub fn stand_in(scenario: &str, width: i32, is_dark: bool) -> Result<String, JsValue> {
    let study = study(scenario)?;
    let options = Options { width, ..Options::of(&study.base().settings().figure) }.on_screen();
    let figure = Figure::new(&study, &options);
    Ok(format!(
        "<svg width=\"{width}\" height=\"{0}\" viewBox=\"0 0 {width} {0}\" role=\"img\" aria-label=\"{1}\" \
            font-family=\"{FONT}\">{2}</svg>",
        figure.height,
        escape_markup(&svg::description(&study)),
        svg::bare_shapes(&figure, if is_dark { Style::Dark } else { Style::Colour }),
    ))
}

/// A Yew app and the element that it draws in.
struct Mount {
    root: Element,
    app: AppHandle<Holder>,
}

thread_local! {
    /// Yew never frees an app's event listeners, so an emptied app is used again in place of a new one.
    static SPARE: RefCell<Vec<Mount>> = const { RefCell::new(Vec::new()) };
}

#[derive(Default, PartialEq, Properties)]
struct HolderProps {
    widget: Option<Props>,
}

/// Draws nothing while its app is spare, or has yet to be shown.
#[component]
fn Holder(props: &HolderProps) -> Html {
    html! { if let Some(widget) = props.widget.clone() { <Widget ..widget /> } }
}

/// One element's view. Freeing it frees its scenario, its result and its figure.
#[wasm_bindgen]
pub struct View {
    mount: Option<Mount>,
    scenario: Rc<Result<Document, Error>>,
    on_change: Callback<Rc<Study>>,
}

#[wasm_bindgen]
impl View {
    /// `on_change` is called with the scenario as JSON text, and its result.
    #[wasm_bindgen(constructor)]
    pub fn new(parent: &Element, scenario: &[u8], on_change: js_sys::Function) -> Self {
        let on_change = Callback::from(move |study: Rc<Study>| {
            let _ = plain_object(&study).and_then(|result| {
                on_change.call2(&JsValue::NULL, &study.document().to_string().into(), &result)
            });
        });
        let mount = SPARE.with_borrow_mut(Vec::pop).or_else(|| {
            let root = gloo::utils::document().create_element("div").ok()?;
            Some(Mount { app: yew::Renderer::with_root(root.clone()).render(), root })
        });
        let mount = mount.filter(|mount| parent.append_child(&mount.root).is_ok());
        Self { mount, scenario: Rc::new(Document::parse(&decode(scenario))), on_change }
    }

    /// The scenario that it started from, as strict JSON; nothing if that was no JSON.
    pub fn scenario(&self) -> Option<String> {
        self.scenario.as_ref().as_ref().ok().map(ToString::to_string)
    }

    pub fn show(&mut self, is_interactive: bool, theme: String, page: String) {
        if let Some(mount) = &mut self.mount {
            let scenario = self.scenario.clone();
            let on_change = self.on_change.clone();
            mount.app.update(HolderProps {
                widget: Some(Props { scenario, is_interactive, theme, page, on_change }),
            });
        }
    }
}

impl Drop for View {
    fn drop(&mut self) {
        if let Some(mut mount) = self.mount.take() {
            mount.root.remove();
            mount.app.update(HolderProps::default());
            SPARE.with_borrow_mut(|spare| spare.push(mount));
        }
    }
}
