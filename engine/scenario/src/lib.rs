//! The scenario document of PUSCH Grid: its fields, each declared once, and the files and links that hold it.
//!
//! A [`Document`] is JSON as the user left it, valid or not. [`settings::Settings`] is that document read
//! field by field, with defaults filled in. Whether the fields fit together is for `pusch-grid-rules` to say.
//!
//! The crates behind `pusch-grid` change together; that crate is the stable interface.

#![deny(missing_docs)]
#![forbid(unsafe_code)]

mod document;
mod error;
pub mod field;
mod lenient;
pub mod limits;
mod path;
mod position;
pub mod settings;
pub mod spell;
pub mod text;

pub use document::Document;
pub use error::{Error, Result};
pub use lenient::{Lenient, decimal_value};
pub use path::Path;
pub use position::{Position, Slot, Span, SymbolIndex};
pub use serde_json::Value;
