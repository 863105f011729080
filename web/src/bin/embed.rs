//! The wasm behind `pusch-grid.js`. Its exports are that file's own business, not a public interface.

use pusch_grid::report::Report;
use pusch_grid::study::Study;
use pusch_grid::text::{self, decode::decode};
use pusch_grid::{Error, Scenario};
use pusch_grid_web::widget::{Props, Widget};
use serde::Serialize;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use yew::{AppHandle, Callback};

fn main() {}

fn thrown(error: Error) -> JsValue {
    let thrown = js_sys::Error::new(&error.to_string());
    let _ = js_sys::Reflect::set(&thrown, &"field".into(), &error.field().into());
    thrown.into()
}

fn plain_object(study: &Study) -> Result<JsValue, JsValue> {
    Ok(Report::of(study).serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

#[wasm_bindgen]
pub fn solve(scenario: &str) -> Result<JsValue, JsValue> {
    plain_object(&Scenario::parse(scenario).and_then(|scenario| Study::new(&scenario)).map_err(thrown)?)
}

#[wasm_bindgen]
pub fn render(scenario: &str) -> Result<String, JsValue> {
    Scenario::parse(scenario).and_then(|scenario| pusch_grid::render(&scenario)).map_err(thrown)
}

/// One element's view. Freeing it frees all that the element holds.
#[wasm_bindgen]
pub struct View {
    app: Option<AppHandle<Widget>>,
    scenario: Rc<Result<text::Json, Error>>,
    on_change: Callback<Rc<Study>>,
    root: web_sys::Element,
}

#[wasm_bindgen]
impl View {
    /// `on_change` is called with the scenario as JSON text, and its result.
    #[wasm_bindgen(constructor)]
    pub fn new(root: web_sys::Element, scenario: &[u8], on_change: js_sys::Function) -> Self {
        let on_change = Callback::from(move |study: Rc<Study>| {
            let _ = plain_object(&study).and_then(|result| {
                on_change.call2(&JsValue::NULL, &study.document().to_string().into(), &result)
            });
        });
        Self { app: None, scenario: Rc::new(text::parse(&decode(scenario))), on_change, root }
    }

    /// The scenario that it started from, as strict JSON; nothing if that was no JSON.
    pub fn scenario(&self) -> Option<String> {
        self.scenario.as_ref().as_ref().ok().map(ToString::to_string)
    }

    pub fn show(&mut self, is_interactive: bool, theme: String, page: String) {
        let props = Props {
            scenario: self.scenario.clone(),
            is_interactive,
            theme,
            page,
            on_change: self.on_change.clone(),
        };
        match &mut self.app {
            Some(app) => app.update(props),
            None => self.app = Some(yew::Renderer::with_root_and_props(self.root.clone(), props).render()),
        }
    }
}

impl Drop for View {
    fn drop(&mut self) {
        if let Some(app) = self.app.take() {
            app.destroy();
        }
    }
}
