//! Web workers, which do the slow jobs so that the page neither downloads their code early nor freezes.
//!
//! A worker posts a [`Signal`] when it is ready, and may post more while it works. Anything else that it
//! posts is the answer to its request. `client` is the page's side, and `inside` is the worker's.

pub mod cases;
mod client;
pub mod importer;
pub mod inside;

pub use client::{Client, News, Program, answer_in, ask_once, site_address};

use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

/// What every worker can say, apart from its answers.
#[derive(Serialize, Deserialize)]
enum Signal {
    /// The worker has loaded, and can take a request.
    Ready,
    /// The worker has done this many percent of the request.
    Progress(u8),
    /// There will be no answer, for this reason.
    Failure(String),
}

/// A request or an answer as it is posted.
pub fn as_text(message: &impl Serialize) -> JsValue {
    serde_json::to_string(message).expect("a message has only text keys").into()
}
