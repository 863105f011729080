//! How an exported SVG carries its scenario.

use super::{Json, escape_markup};
use crate::error::{Error, Result};

const NAMESPACE: &str = "urn:pusch-grid:scenario";

/// The `metadata` element that holds `document`.
pub fn metadata(document: &Json) -> String {
    let text = escape_markup(&document.to_string());
    format!("<metadata><scenario xmlns=\"{NAMESPACE}\">{text}</scenario></metadata>")
}

/// The scenario text inside an exported figure.
///
/// # Errors
/// If the markup holds none.
pub fn extract(svg: &str) -> Result<String> {
    // An editor that saves the figure again may give the element a prefix.
    let opening = svg
        .match_indices("scenario")
        .map(|(at, _)| at)
        .find(|&at| svg[..at].ends_with(['<', ':']) && !svg[..at].ends_with("grid:"));
    let content = opening.and_then(|at| svg[at..].split(['<', '>']).nth(1));
    let Some(content) = content.filter(|_| svg.contains(NAMESPACE)) else {
        let allowed = "a scenario in JSON, or an SVG exported by PUSCH Grid";
        return Err(Error::new("file", "markup with no scenario in it", allowed));
    };
    let entities = [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&apos;", "'"), ("&amp;", "&")];
    Ok(entities.iter().fold(content.to_owned(), |text, (entity, plain)| text.replace(entity, plain)))
}
