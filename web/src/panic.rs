//! Gets a panic's message to the user. Without this a panic in wasm is a bare trap, which says only
//! "unreachable".

use js_sys::Function;
use std::cell::OnceCell;
use wasm_bindgen::prelude::*;

/// Has each panic's message logged and handed to `report`, just before the trap.
pub fn report_with(report: fn(&str)) {
    // Yew would replace a hook set through `std` when it first draws.
    yew::set_custom_panic_hook(Box::new(move |panic| {
        let message = panic.to_string();
        gloo::console::error!(&message);
        report(&message);
    }));
}

/// Fills in the notice that `boot.js` shows when the trap reaches it.
pub fn show_on_page(message: &str) {
    if let Some(detail) = gloo::utils::document().get_element_by_id("fault-detail") {
        detail.set_text_content(Some(message));
    }
}

thread_local! {
    static LISTENER: OnceCell<Function> = const { OnceCell::new() };
}

/// How `pusch-grid.js` asks to be told of panics.
#[wasm_bindgen(js_name = setPanicListener)]
pub fn set_listener(listener: Function) {
    let _ = LISTENER.with(|cell| cell.set(listener));
}

/// Calls the function that was given to [`set_listener`].
pub fn tell_listener(message: &str) {
    LISTENER.with(|cell| {
        if let Some(listener) = cell.get() {
            let _ = listener.call1(&JsValue::NULL, &message.into());
        }
    });
}
