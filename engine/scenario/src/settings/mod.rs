//! The fields of a scenario, format version 1. Each is declared here, and nowhere else.

mod cell;
mod context;
mod coverage;
mod drawn;
mod events;
mod figure;
mod grant;
mod notes;
mod paint;
mod pusch;
mod release;
mod rules;
mod sbfd;

pub use context::{Condition, Conditional, Context};
pub use release::TooNew;
pub use {
    cell::*, coverage::*, drawn::*, events::*, figure::*, grant::*, notes::*, paint::*, pusch::*, rules::*,
    sbfd::*,
};

use crate::field::{FIRST_RELEASE, LATEST_RELEASE, field, record};
use crate::{Document, Error, Lenient, Path, Result, choice, limits, path};
use context::OUTSIDE_RANDOM_ACCESS;

/// The format version that this release reads and writes.
pub const VERSION: i32 = 1;

/// The releases that a scenario can follow.
pub const RELEASES: &[i32] = &[FIRST_RELEASE, 16, 17, 18, LATEST_RELEASE];

choice!(
    /// A group of the page's form.
    Group {
        Tdd = "tdd" => "TDD pattern",
        Ssb = "ssb" => "SSB and CORESET#0",
        InvalidSymbols = "invalid" => "Invalid symbols",
        Grant = "grant" => "Grant",
        Allocation = "allocation" => "Allocation",
        Events = "events" => "Later omissions",
        Control = "control" => "CSI and UCI",
        Beams = "beams" => "Beams and hopping",
        Coverage = "coverage" => "DM-RS bundling and cover codes",
        Transport = "transport" => "Block size and code rate",
        Rules = "rules" => "Rule switches",
        Figure = "figure" => "Figure",
    }
);

record! {
    /// A PUSCH Grid scenario.
    Settings {
        /// The address of the JSON Schema, for editors.
        schema: Option<String> = field("$schema", "Schema").absent(""),
        /// The format version.
        version: i32 = field("version", "Format version").between(1, VERSION).default(1),
        /// The figure's title.
        title: Option<String> = field("title", "Title").group(Group::Figure),
        /// The release to follow. A field or a value of a later one is an error.
        release: i32 = field("release", "Release").one_of(RELEASES).default(LATEST_RELEASE)
            .group(Group::Rules),
        /// The serving cell.
        cell: Cell = field("cell", "Cell").absent(""),
        /// For each slot, a letter a symbol: `D`, `U`, `F`, `S` (SSB), `X` (invalid), `B` (SBFD) or `.`.
        paint: Paint = field("paint", "Paint").values_since(release::of_paint).absent("none"),
        /// How the PUSCH is scheduled.
        grant: Grant = field("grant", "Grant").absent(""),
        /// The allocation. Give `S` and `L`, or `sliv`, or `row`, or `multiPusch`.
        pusch: Pusch = field("pusch", "PUSCH"),
        /// What removes or ends repetitions after they are laid out.
        events: Vec<Event> = field("events", "Events").most_entries(limits::MARKS).group(Group::Events),
        /// A PUCCH with HARQ-ACK. Msg3 and MsgA take no UCI (TS 38.213 9).
        pucch: Option<Pucch> = field("pucch", "A PUCCH with HARQ-ACK").rrc("PUCCH-Resource")
            .used(OUTSIDE_RANDOM_ACCESS).group(Group::Control),
        /// Up to seven more PUCCHs, each as `pucch`.
        other_pucchs: Vec<Pucch> = field("otherPucchs", "More PUCCHs").most_entries(limits::OTHER_PUCCHS)
            .used(OUTSIDE_RANDOM_ACCESS).group(Group::Control),
        /// UE capabilities.
        ue: Ue = field("ue", "UE capabilities").absent(""),
        /// Departures from the rules of the release.
        rules: Rules = field("rules", "Rule switches").absent(""),
        /// Repetitions that are drawn by hand, in place of those that the rules give.
        drawn: Option<Vec<Drawn>> = field("drawn", "Repetitions drawn by hand").most_entries(limits::DRAWN)
            .absent("the rules decide"),
        /// Two to four variants to compare.
        variants: Vec<Variant> = field("variants", "Variants").most_entries(limits::VARIANTS)
            .absent("the scenario alone"),
        /// How the figure is drawn.
        figure: FigureOptions = field("figure", "Figure").absent(""),
    }
}

impl Settings {
    /// The fields that belong to a comparison as a whole, and that no variant may set.
    pub const OF_WHOLE_COMPARISON: [&Path; 3] = [path!("variants"), path!("figure"), path!("title")];

    /// Every PUCCH: `pucch`, and then those of `otherPucchs`.
    pub fn pucchs(&self) -> impl Iterator<Item = &Pucch> {
        self.pucch.iter().chain(&self.other_pucchs)
    }

    /// The field of the PUCCH with this index among [`Self::pucchs`].
    pub fn pucch_field(&self, entry: usize) -> Path {
        match entry.checked_sub(usize::from(self.pucch.is_some())) {
            Some(index) => path!("otherPucchs").at(index),
            None => path!("pucch").clone(),
        }
    }

    /// Reads a document field by field; how the fields fit together is checked by the rules.
    ///
    /// # Errors
    /// Names the first field that is unknown, missing or out of range.
    pub fn read(document: &Document) -> Result<Self> {
        // Before anything else: a later version may well have fields that this one lacks.
        if let Some(version) =
            document.get(path!("version")).whole_number().filter(|&version| version > VERSION)
        {
            let found = format!(
                "{version}, a later version than this PUSCH Grid reads (update it to open this scenario)"
            );
            return Err(Error::new(path!("version"), found, VERSION));
        }
        Self::from_value(document.get(Path::ROOT)).map_err(|error| {
            if error.field() == Path::ROOT {
                Error::about("scenario", error.found(), error.allowed())
            } else {
                error
            }
        })
    }
}
