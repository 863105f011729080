//! `cell.measurementGap`, from measGapConfig (TS 38.331 5.5.2.9, TS 38.321 5.14).

use crate::gather::{Field, Known};
use crate::report::Choice;
use crate::tree::Node;
use crate::value::Enumeration;
use pusch_grid_scenario::spell::decimal;
use pusch_grid_scenario::{Result, decimal_value, path};

const PERIOD_MS: Enumeration = Enumeration::whole("ms", &[20, 40, 80, 160]);
const LENGTH_US: Enumeration = microseconds(&[1500, 3000, 3500, 4000, 5500, 6000]);
const LENGTH_R16_US: Enumeration = microseconds(&[10_000, 20_000]);
const LENGTH_R17_US: Enumeration =
    microseconds(&[1000, 1500, 2000, 3000, 3500, 4000, 5000, 5500, 6000, 10_000, 20_000]);
/// Its first value, ms0, is no advance.
const ADVANCE_US: Enumeration = microseconds(&[0, 250, 500, 750]);

const fn microseconds(values: &'static [i32]) -> Enumeration {
    Enumeration { prefix: "ms", values, scale: 1000 }
}

/// Draws the first gap that stops this cell's uplink, and lists the others as ignored.
pub fn draft(known: &Known, is_fr2: bool, choice: &mut Choice) {
    let (other_field, other_type) = if is_fr2 { ("gapFR1", "perFR1") } else { ("gapFR2", "perFR2") };
    for gap in known.settings.all(0, Field::MeasurementGap).map(|setting| setting.node) {
        // An entry of a list has no name, so the report names its first field.
        let named = gap.find("measGapId").unwrap_or(gap);
        if gap.is(other_field) || gap.find("gapType").is_some_and(|kind| kind.says(other_type)) {
            choice.ignore(named, "this gap is for cells of the other frequency range");
        } else if gap.find("ncsgInd").is_some() {
            choice.ignore(named, "this small gap interrupts only briefly at its ends, and is not drawn");
        } else if choice.scenario.has(path!("cell.measurementGap")) {
            choice.ignore(named, "only one measurement gap is drawn; add events for what this one omits");
        } else {
            choice.attempt(path!("cell.measurementGap"), |choice| write(gap, choice));
        }
    }
}

fn write(gap: Node, choice: &mut Choice) -> Result<()> {
    let period = gap.need("mgrp")?;
    choice.take(path!("cell.measurementGap.periodMs"), period.enumerated(&PERIOD_MS)?, period);
    // With mgl-r16 present, the UE ignores the plain mgl.
    let length = gap.latest("mgl").map_or_else(|| gap.need("mgl"), Ok)?;
    let lengths = match length.release() {
        None => &LENGTH_US,
        Some(16) => &LENGTH_R16_US,
        Some(_) => &LENGTH_R17_US,
    };
    choice.take(path!("cell.measurementGap.lengthMs"), decimal_value(length.enumerated(lengths)?), length);
    choice.take_int(path!("cell.measurementGap.offsetMs"), gap.need("gapOffset")?)?;
    if let Some(advance) = gap.find("mgta")
        && let Ok(microseconds) = advance.enumerated(&ADVANCE_US)
    {
        choice.ignore(advance, &format!("the gap starts {} ms before it is drawn", decimal(microseconds)));
    }
    if let Some(preconfigured) = gap.find("preConfigInd") {
        choice.assumed.push(format!("the preconfigured gap (line {}) is activated", preconfigured.line()));
    }
    Ok(())
}
