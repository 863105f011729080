//! The files that a scenario is opened from.

use super::link::Fragment;
use super::{decode, svg_metadata};
use crate::{Document, Error, Result, limits};

/// A file with a scenario in it.
pub struct File {
    /// The scenario.
    pub document: Document,
    /// Its text, unless it came from a figure or a link, so that later errors can be given a line.
    pub source: Option<String>,
}

impl File {
    /// Reads scenario text in any common encoding, an exported SVG, or a link.
    ///
    /// # Errors
    /// If it is none of those, or is too large.
    pub fn read(bytes: &[u8]) -> Result<Self> {
        if bytes.len() > limits::FILE_BYTES {
            return Err(Error::about(
                "file",
                "a larger file",
                format!("at most {} bytes", limits::FILE_BYTES),
            ));
        }
        let content = decode(bytes);
        let trimmed = content.trim_start();
        if trimmed.starts_with('<') {
            return Ok(Self { document: svg_metadata::read(trimmed)?, source: None });
        }
        if is_link(trimmed) {
            let missing = || Error::about("link", "no scenario", "an address with #s= or #z= in it");
            return Ok(Self {
                document: Fragment::read(trimmed).document()?.ok_or_else(missing)?,
                source: None,
            });
        }
        Ok(Self { document: Document::parse(&content)?, source: Some(content.into_owned()) })
    }
}

/// Whether text starts as an address does, or as the part of one after its page.
pub fn is_link(text: &str) -> bool {
    ["http:", "https:", "file:", "#s=", "#z="].iter().any(|start| text.trim_start().starts_with(start))
}
