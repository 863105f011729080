//! The scenario document, version 1, as types. Their doc comments are the text of the JSON Schema.

mod cell;
mod events;
mod figure;
mod grant;
mod paint;
mod pusch;
mod rules;
pub(crate) mod values;

pub(crate) use values::choice;
pub use values::{Bits, Int, OptionalNumber, Words};
pub use {cell::*, events::*, figure::*, grant::*, paint::*, pusch::*, rules::*};

use crate::error::{Error, Result};
use crate::limits;
use crate::text::{self, Json};
use serde::Deserialize;

/// The format version that this release reads and writes.
pub const VERSION: i32 = 1;

/// A PUSCH Grid scenario.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[cfg_attr(feature = "cli", schemars(rename = "Scenario"))]
pub struct Settings {
    /// The address of the JSON Schema, for editors.
    #[serde(rename = "$schema")]
    pub schema: Option<Words>,
    /// The format version. Default 1.
    pub version: Option<Int<1, VERSION>>,
    /// The figure's title.
    pub title: Option<Words>,
    /// The serving cell.
    #[serde(default)]
    pub cell: Cell,
    /// Slot number to one character a symbol: `.` none, `D`, `U`, `F` direction, `S` SSB, `X` invalid for Type B.
    #[serde(default)]
    pub paint: Paint,
    /// How the PUSCH is scheduled.
    #[serde(default)]
    pub grant: Grant,
    /// The allocation. Give `S` and `L`, or `sliv`, or `row`, or `multiPusch`.
    pub pusch: Pusch,
    /// What removes or ends repetitions after they are laid out.
    #[serde(default)]
    pub events: Vec<Event>,
    /// A PUCCH with HARQ-ACK. Absent: none.
    pub pucch: Option<Pucch>,
    /// UE capabilities.
    #[serde(default)]
    pub ue: Ue,
    /// Departures from the Release 18 baseline.
    #[serde(default)]
    pub rules: Rules,
    /// Two to four variants to compare. Absent: the scenario alone.
    #[serde(default)]
    pub variants: Vec<Variant>,
    /// How the figure is drawn.
    #[serde(default)]
    pub figure: FigureOptions,
}

impl Settings {
    /// Reads a document field by field; how the fields fit together is checked by the next stage.
    ///
    /// # Errors
    /// Names the first field that is unknown, missing or out of range.
    pub fn read(document: &Json) -> Result<Self> {
        // Before anything else: a later version may well have fields that this one lacks.
        if let Some(version) = document.get("version").as_int().filter(|&version| version > VERSION) {
            let found = format!(
                "{version}, a later version than this PUSCH Grid reads (update it to open this scenario)"
            );
            return Err(Error::new("version", found, VERSION));
        }
        text::read(document)
    }
}

/// The document inside a file: scenario text in any common encoding, an exported SVG, or a link.
/// Scenario text comes back beside it, so that later errors can be given a line.
///
/// # Errors
/// If it is none of those, or is too large.
pub fn document_in(bytes: &[u8]) -> Result<(Json, Option<String>)> {
    if bytes.len() > limits::FILE_BYTES {
        return Err(Error::new("file", "a larger file", format!("at most {} bytes", limits::FILE_BYTES)));
    }
    let content = text::decode::decode(bytes);
    let trimmed = content.trim_start();
    if trimmed.starts_with('<') {
        return Ok((text::parse(&text::carrier::extract(trimmed)?)?, None));
    }
    if ["http:", "https:", "file:", "#s=", "#z="].iter().any(|start| trimmed.starts_with(start)) {
        let missing = || Error::new("link", "no scenario", "an address with #s= or #z= in it");
        return Ok((text::link::Fragment::read(trimmed).document()?.ok_or_else(missing)?, None));
    }
    Ok((text::parse(&content)?, Some(content.into_owned())))
}
