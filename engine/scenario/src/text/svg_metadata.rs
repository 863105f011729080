//! How an exported SVG holds its scenario.

use crate::spell::escape_markup;
use crate::{Document, Error, Result};

const NAMESPACE: &str = "urn:pusch-grid:scenario";
const ATTRIBUTE: &str = " json=\"";

/// The `metadata` element that holds `document`.
pub fn write(document: &Document) -> String {
    let text = escape_markup(&document.to_string());
    format!("<metadata><scenario xmlns=\"{NAMESPACE}\">{text}</scenario></metadata>")
}

/// Moves a figure's scenario into an attribute. Search indexes take in all the text of an inline figure.
pub fn out_of_text(svg: &str) -> String {
    let opening = format!("<scenario xmlns=\"{NAMESPACE}\"");
    svg.replacen(&format!("{opening}>"), &format!("{opening}{ATTRIBUTE}"), 1).replacen(
        "</scenario>",
        "\"></scenario>",
        1,
    )
}

/// The scenario inside an exported figure.
///
/// # Errors
/// If the markup holds none.
pub fn read(markup: &str) -> Result<Document> {
    let Some(text) = scenario_element(markup).and_then(text_of) else {
        let allowed = "a scenario in JSON, or an SVG exported by PUSCH Grid";
        return Err(Error::about("file", "markup with no scenario in it", allowed));
    };
    Document::parse(&text)
}

/// The attribute or content of the `scenario` element, still escaped. It is cut out first because the markup
/// round it need not be XML: a figure may be cut short, or inline in an HTML page.
fn scenario_element(markup: &str) -> Option<&str> {
    if !markup.contains(NAMESPACE) {
        return None;
    }
    // An editor that saves the figure again may give the element a prefix.
    let is_scenario = |tag: &str| {
        tag.split_whitespace().next().and_then(|name| name.rsplit(':').next()) == Some("scenario")
    };
    let mut elements = markup.split('<').filter_map(|piece| piece.split_once('>'));
    let (tag, content) = elements.find(|(tag, _)| is_scenario(tag))?;
    tag.split_once(ATTRIBUTE).map_or(Some(content), |(_, value)| value.split('"').next())
}

fn text_of(escaped: &str) -> Option<String> {
    let element = format!("<scenario>{escaped}</scenario>");
    let parsed = roxmltree::Document::parse(&element).ok()?;
    Some(parsed.root_element().text().unwrap_or_default().to_owned())
}
