//! Finds the scenario in an exported Word, PowerPoint or PDF file.

use super::SCENARIO_LABEL;
use pusch_grid_scenario::text::link::Fragment;
use pusch_grid_scenario::{Document, Error, Result, limits};
use std::io::{Cursor, Read};
use zip::ZipArchive;

const CUSTOM_PART: &str = "customXml/item";

/// The scenario of the first figure in a file for which [`super::is_packed`] holds.
///
/// # Errors
/// If the file has none, is damaged, or is too large, packed or unpacked.
pub fn reopen(bytes: &[u8]) -> Result<Document> {
    if bytes.len() > limits::FILE_BYTES {
        return Err(Error::about("file", "a larger file", format!("at most {} bytes", limits::FILE_BYTES)));
    }
    let found = if bytes.starts_with(b"%PDF-") { labelled_in(bytes)? } else { in_package(bytes)? };
    found.ok_or_else(|| {
        Error::about(
            "file",
            "no figure of PUSCH Grid in it",
            "a .docx, .pptx or .pdf with an exported figure",
        )
    })
}

fn in_package(bytes: &[u8]) -> Result<Option<Document>> {
    let damaged =
        || Error::about("file", "a zip archive that is cut short or damaged", "a whole .docx or .pptx");
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| damaged())?;
    let mut names: Vec<_> =
        archive.file_names().filter(|name| may_hold_scenario(name)).map(str::to_owned).collect();
    // A figure's own scenario outranks the file's, since another figure may have been pasted in its place.
    // Slide 2 comes before slide 10.
    names.sort_by_cached_key(|name| (name.starts_with(CUSTOM_PART), name.len(), name.clone()));
    let mut room = limits::UNPACKED_BYTES;
    for name in names {
        // The size that an archive declares may be false, so the bytes are counted as they come.
        let mut part = Vec::new();
        let entry = archive.by_name(&name).map_err(|_| damaged())?;
        entry.take(room as u64 + 1).read_to_end(&mut part).map_err(|_| damaged())?;
        if let Some(document) = labelled_in(&part)? {
            return Ok(Some(document));
        }
        room = room.checked_sub(part.len()).ok_or_else(|| {
            let allowed =
                format!("at most {} bytes before the figure, once unpacked", limits::UNPACKED_BYTES);
            Error::about("file", "a larger document", allowed)
        })?;
    }
    Ok(None)
}

fn may_hold_scenario(name: &str) -> bool {
    name.ends_with(".xml")
        && ["word/document", "ppt/slides/slide", CUSTOM_PART].iter().any(|start| name.starts_with(start))
}

/// The label starts an XML attribute or a PDF string.
fn labelled_in(bytes: &[u8]) -> Result<Option<Document>> {
    let label = SCENARIO_LABEL.as_bytes();
    let is_label = |window: &[u8]| matches!(window[0], b'"' | b'(') && window[1..] == *label;
    let Some(at) = bytes.windows(1 + label.len()).position(is_label) else { return Ok(None) };
    let is_of_link = |byte: &&u8| byte.is_ascii_alphanumeric() || b"=-_".contains(byte);
    let link = bytes[at + 1 + label.len()..].iter().take_while(is_of_link);
    Fragment::read(&link.map(|&byte| char::from(byte)).collect::<String>()).document()
}
