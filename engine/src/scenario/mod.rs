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
use crate::text::record;
use crate::text::{self, Json};

/// The format version that this release reads and writes.
pub const VERSION: i32 = 1;

record! {
    /// A PUSCH Grid scenario.
    #[cfg_attr(feature = "cli", schemars(rename = "Scenario"))]
    Settings {
        /// The address of the JSON Schema, for editors.
        "$schema" => schema: Option<Words>,
        /// The format version. Default 1.
        "version" => version: Option<Int<1, VERSION>>,
        /// The figure's title.
        "title" => title: Option<Words>,
        /// The serving cell.
        "cell" => cell: Cell = default,
        /// Slot number to one character a symbol: `.` none, `D`, `U`, `F` direction, `S` SSB, `X` invalid for Type B.
        "paint" => paint: Paint = default,
        /// How the PUSCH is scheduled.
        "grant" => grant: Grant = default,
        /// The allocation. Give `S` and `L`, or `sliv`, or `row`, or `multiPusch`.
        "pusch" => pusch: Pusch,
        /// What removes or ends repetitions after they are laid out.
        "events" => events: Vec<Event> = default,
        /// A PUCCH with HARQ-ACK. Absent: none.
        "pucch" => pucch: Option<Pucch>,
        /// UE capabilities.
        "ue" => ue: Ue = default,
        /// Departures from the Release 18 baseline.
        "rules" => rules: Rules = default,
        /// Two to four variants to compare. Absent: the scenario alone.
        "variants" => variants: Vec<Variant> = default,
        /// How the figure is drawn.
        "figure" => figure: FigureOptions = default,
    }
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
