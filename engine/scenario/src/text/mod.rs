//! Bytes and text in, a document out, and back: files, links and exported figures.

mod decode;
mod file;
pub mod link;
mod parse;
pub mod svg_metadata;
mod tidy;

pub use decode::{decode, encoding_warning};
pub use file::{File, is_link};
pub(crate) use parse::line_of;
pub use parse::parse;
