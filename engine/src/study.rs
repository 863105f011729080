//! A scenario with its variants: checked, then solved.

use crate::check::Checked;
use crate::error::{Error, Result};
use crate::limits;
use crate::occasions::Solved;
use crate::scenario::document_in;
use crate::text::{self, Json};
use std::sync::Arc;

/// A scenario that has passed every check on its fields.
#[derive(Clone, Debug)]
pub struct Scenario {
    base: Arc<Checked>,
    variants: Vec<(String, Arc<Checked>)>,
}

impl Scenario {
    /// Reads scenario text. Comments, trailing commas, quoted numbers and curly quotes are accepted.
    ///
    /// # Errors
    /// Names the first field that is unknown, out of range or at odds with another.
    ///
    /// # Example
    /// ```
    /// let scenario = pusch_grid::Scenario::parse(r#"{"pusch": {"S": 10, "L": 8, "K": 2}}"#)?;
    /// assert!(scenario.to_json().contains(r#""K": 2"#));
    /// # Ok::<(), pusch_grid::Error>(())
    /// ```
    pub fn parse(text: &str) -> Result<Self> {
        Self::from_document(text::parse(text)?)
    }

    /// Reads a file: scenario text in UTF-8, UTF-16 or Windows-1252, an exported SVG, or a link.
    ///
    /// # Errors
    /// As [`Scenario::parse`], and with the line of the fault where there is one.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let (document, source) = document_in(bytes)?;
        Self::from_document(document).map_err(|error| error.located_in(source.as_deref().unwrap_or_default()))
    }

    /// The scenario as strict, indented JSON, with its format version.
    pub fn to_json(&self) -> String {
        versioned(self.document()).pretty()
    }

    #[doc(hidden)]
    pub fn from_document(document: Json) -> Result<Self> {
        let base = Arc::new(Checked::new(document)?);
        let count = base.settings.variants.len();
        if count == 1 || count > limits::VARIANTS {
            return Err(Error::new(
                "variants",
                format!("a list of {count}"),
                format!("2 to {} variants", limits::VARIANTS),
            ));
        }
        let mut variants = Vec::new();
        for (index, variant) in base.settings.variants.iter().enumerate() {
            let checked = variant_document(&base.document, index).and_then(Checked::new);
            let label = variant.label.clone().map_or_else(|| default_label(index), |label| label.0);
            variants.push((label, Arc::new(checked.map_err(|error| in_variant(error, index))?)));
        }
        Ok(Self { base, variants })
    }

    #[doc(hidden)]
    pub fn document(&self) -> &Json {
        &self.base.document
    }
}

pub fn default_label(index: usize) -> String {
    if index == 0 { "Current".to_owned() } else { format!("Option {index}") }
}

fn in_variant(error: Error, index: usize) -> Error {
    error.within(&format!("variants[{index}].set"))
}

/// The base document with one variant's overrides merged in.
///
/// # Errors
/// If the overrides are no object, or set what belongs to the comparison as a whole.
pub fn variant_document(base: &Json, index: usize) -> Result<Json> {
    let overrides = base.get(&format!("variants[{index}].set"));
    if !matches!(overrides, Json::Null | Json::Object(_)) {
        return Err(Error::new("", overrides.brief(), "an object with the fields that differ"));
    }
    if let Some(field) =
        ["variants", "figure", "title"].into_iter().find(|field| !overrides.get(field).is_null())
    {
        return Err(Error::new(field, "a field of the whole comparison", "it in the base scenario only"));
    }
    let mut document = base.clone();
    document.remove("variants");
    if !overrides.is_null() {
        document.merge(overrides);
    }
    Ok(document)
}

/// The document with `version` as its first field, as everything stored should have it.
pub fn versioned(document: &Json) -> Json {
    let mut fields = vec![("version".to_owned(), crate::scenario::VERSION.into())];
    fields.extend(document.fields().iter().filter(|(key, _)| key != "version").cloned());
    Json::Object(fields)
}

/// One result in a figure: a variant, or the scenario alone with no label.
#[derive(Clone, Debug)]
pub struct Panel {
    pub label: String,
    pub solved: Solved,
}

/// A scenario and its variants, solved.
#[derive(Clone, Debug)]
pub struct Study {
    /// The base scenario, where variants are drawn in its place.
    base: Option<Solved>,
    pub panels: Vec<Panel>,
}

impl Study {
    /// # Errors
    /// If the base or a variant has no available slot.
    pub fn new(scenario: &Scenario) -> Result<Self> {
        let base = Solved::new(scenario.base.clone())?;
        if scenario.variants.is_empty() {
            return Ok(Self::of(base));
        }
        let mut panels = Vec::new();
        for (index, (label, checked)) in scenario.variants.iter().enumerate() {
            let solved = Solved::new(checked.clone()).map_err(|error| in_variant(error, index))?;
            panels.push(Panel { label: label.clone(), solved });
        }
        Ok(Self { base: Some(base), panels })
    }

    /// # Errors
    /// If the document cannot be computed.
    pub fn from_document(document: Json) -> Result<Self> {
        Self::new(&Scenario::from_document(document)?)
    }

    pub fn of(solved: Solved) -> Self {
        Self { base: None, panels: vec![Panel { label: String::new(), solved }] }
    }

    pub fn base(&self) -> &Solved {
        self.base.as_ref().unwrap_or(&self.panels[0].solved)
    }

    pub fn document(&self) -> &Json {
        &self.base().checked.document
    }

    pub fn is_comparison(&self) -> bool {
        self.base.is_some()
    }
}
