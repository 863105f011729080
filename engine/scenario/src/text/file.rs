//! The files that a scenario is opened from.

use super::decode::first_guessed_line;
use super::link::Fragment;
use super::{decode, encoding_warning, svg_metadata};
use crate::{Document, Error, Result, limits};

/// A file with a scenario in it.
pub struct File {
    /// The scenario.
    pub document: Document,
    /// Its text, unless it came from a figure or a link, so that later errors can be given a line.
    pub source: Option<String>,
    /// How it was read, if that was a guess.
    pub warning: Option<String>,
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
        let (document, source) = content_of(&decode(bytes)).map_err(|error| blame_encoding(error, bytes))?;
        Ok(Self { document, source, warning: encoding_warning(bytes) })
    }
}

/// The scenario, and its text if the file is that.
fn content_of(content: &str) -> Result<(Document, Option<String>)> {
    let trimmed = content.trim_start();
    if trimmed.is_empty() {
        return Err(Error::about("file", "an empty file", "a scenario in JSON, an exported SVG or a link"));
    }
    if trimmed.starts_with('<') {
        return Ok((svg_metadata::read(trimmed)?, None));
    }
    if is_link(trimmed) {
        let missing = || Error::about("link", "no scenario", "an address with #s= or #z= in it");
        return Ok((Fragment::read(trimmed).document()?.ok_or_else(missing)?, None));
    }
    Ok((Document::parse(content)?, Some(content.to_owned())))
}

/// In a two-byte code page, half of a character can look like a backslash or a bracket.
fn blame_encoding(error: Error, bytes: &[u8]) -> Error {
    let Some(line) = first_guessed_line(bytes) else { return error };
    let place = error.line().map_or(String::new(), |line| format!(" in line {line}"));
    let found =
        format!("text that is not UTF-8 or UTF-16; read as Windows-1252, it has {}{place}", error.found());
    Error::about("file", found, "UTF-8 or UTF-16; save the file as UTF-8").at_line(Some(line))
}

/// Whether text starts as an address does, or as the part of one after its page.
pub fn is_link(text: &str) -> bool {
    ["http:", "https:", "file:", "#s=", "#z="].iter().any(|start| text.trim_start().starts_with(start))
}
