//! A scenario with its variants: checked, then solved.

use crate::check::Checked;
use crate::occasions::{Solved, solve};
use pusch_grid_scenario::settings::Settings;
use pusch_grid_scenario::text::File;
use pusch_grid_scenario::{Document, Error, Lenient, Path, Result, Value, limits, path};
use std::sync::Arc;

/// A scenario and its variants, each of which has passed every check on its fields.
#[derive(Clone, Debug)]
pub struct CheckedStudy {
    base: Arc<Checked>,
    variants: Vec<Arc<Checked>>,
}

impl CheckedStudy {
    /// # Errors
    /// Names the first field that is unknown, out of range or at odds with another.
    pub fn new(document: Document) -> Result<Self> {
        let base = Arc::new(Checked::new(document)?);
        let count = base.settings.variants.len();
        if count == 1 || count > limits::VARIANTS {
            let allowed = format!("2 to {} variants", limits::VARIANTS);
            return Err(Error::new(path!("variants"), format!("a list of {count}"), allowed));
        }
        for (index, note) in base.settings.figure.notes.iter().enumerate() {
            if let Some(variant) = note.variant_index().filter(|&variant| variant >= count) {
                let allowed = if count == 0 {
                    "none, since there are no variants".to_owned()
                } else {
                    format!("0 to {}", count - 1)
                };
                return Err(Error::new(&path!("figure.notes[].variant").at(index), variant, allowed));
            }
        }
        let variant = |index| {
            let checked = variant_document(&base.document, index).and_then(Checked::new);
            checked.map(Arc::new).map_err(|error| in_variant(error, index))
        };
        let variants = (0..count).map(variant).collect::<Result<_>>()?;
        Ok(Self { base, variants })
    }

    /// Checks the scenario in a file.
    ///
    /// # Errors
    /// As [`Self::new`], with the line of the fault where the file has the scenario as text.
    pub fn of_file(file: File) -> Result<Self> {
        Self::new(file.document).map_err(|error| error.located_in(&file.source.unwrap_or_default()))
    }

    /// The scenario as the user wrote it.
    pub fn document(&self) -> &Document {
        &self.base.document
    }
}

/// The label of a variant that has none of its own.
pub fn default_label(index: usize) -> String {
    if index == 0 { "Current".to_owned() } else { format!("Option {index}") }
}

fn in_variant(error: Error, index: usize) -> Error {
    error.within(&path!("variants[].set").at(index))
}

/// The base document with one variant's overrides merged in.
///
/// # Errors
/// If the overrides are no object, or set what belongs to the comparison as a whole.
pub fn variant_document(base: &Document, index: usize) -> Result<Document> {
    let place = path!("variants[].set").at(index);
    let overrides = base.get(&place);
    if !overrides.is_null() && !overrides.is_object() {
        return Err(overrides.refused("an object with the fields that differ"));
    }
    if let Some(field) = Settings::OF_WHOLE_COMPARISON.into_iter().find(|field| base.has(&place.join(field)))
    {
        return Err(Error::new(field, "a field of the whole comparison", "it in the base scenario only"));
    }
    let mut document = base.clone();
    document.remove(path!("variants"));
    if !overrides.is_null() {
        document.merge(overrides);
    }
    Ok(document)
}

/// Whether some overrides set or remove a field, or an object round it.
pub fn sets(overrides: &Value, field: &Path) -> bool {
    let inner = field
        .steps()
        .try_fold(overrides, |value, key| if value.is_object() { value.get(key) } else { Some(value) });
    overrides.is_object() && inner.is_some()
}

/// One result in a figure: a variant, or the scenario alone with no label.
#[derive(Clone, Debug)]
pub struct Panel {
    /// The variant's name.
    pub label: String,
    /// Its result.
    pub solved: Solved,
}

/// A scenario and its variants, solved.
#[derive(Clone, Debug)]
pub struct Study {
    /// The base scenario, where variants are drawn in its place.
    base: Option<Solved>,
    /// What is drawn: each variant, or else the scenario alone.
    pub panels: Vec<Panel>,
}

impl Study {
    /// # Errors
    /// If the base or a variant has no available slot.
    pub fn new(checked: &CheckedStudy) -> Result<Self> {
        let base = solve(checked.base.clone())?;
        if checked.variants.is_empty() {
            return Ok(Self::of(base));
        }
        let mut panels = Vec::new();
        for (index, variant) in checked.variants.iter().enumerate() {
            let label = base.settings().variants[index].label.clone().unwrap_or_else(|| default_label(index));
            let solved = solve(variant.clone()).map_err(|error| in_variant(error, index))?;
            panels.push(Panel { label, solved });
        }
        Ok(Self { base: Some(base), panels })
    }

    /// Checks and solves a document.
    ///
    /// # Errors
    /// If it cannot be computed.
    pub fn from_document(document: Document) -> Result<Self> {
        Self::new(&CheckedStudy::new(document)?)
    }

    /// One result alone.
    pub fn of(solved: Solved) -> Self {
        Self { base: None, panels: vec![Panel { label: String::new(), solved }] }
    }

    /// The scenario without any variant's changes.
    pub fn base(&self) -> &Solved {
        self.base.as_ref().unwrap_or(&self.panels[0].solved)
    }

    /// The scenario as the user wrote it.
    pub fn document(&self) -> &Document {
        &self.base().checked.document
    }

    /// The result of a variant, or with none that of the base.
    pub fn of_variant(&self, variant: Option<usize>) -> &Solved {
        variant.and_then(|index| self.panels.get(index)).map_or(self.base(), |panel| &panel.solved)
    }

    /// Whether it has variants.
    pub fn is_comparison(&self) -> bool {
        self.base.is_some()
    }
}
