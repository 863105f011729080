//! What a RedCap UE adds: half-duplex operation, and the non-cell-defining SSB of its bandwidth part.

use crate::NCD_SSB_OFFSETS_MS;
use crate::gather::{Field, Known, REDCAP_BWP};
use crate::report::Choice;
use crate::tree::Node;
use crate::value::Enumeration;
use pusch_grid_scenario::settings::Duplex;
use pusch_grid_scenario::{Lenient, Result, path};

const PERIOD_MS: Enumeration = Enumeration::of_field("ms", "cell.ncdSsb.periodMs");
const TIME_OFFSET_MS: Enumeration = Enumeration::whole("ms", NCD_SSB_OFFSETS_MS);

fn duplex(choice: &Choice) -> Option<Duplex> {
    Duplex::named(choice.scenario.get(path!("cell.duplex")))
}

/// Makes the UE half duplex. `allowed` is halfDuplexRedCapAllowed, which says nothing outside paired
/// spectrum.
pub fn half_duplex(allowed: Node, choice: &mut Choice) {
    if duplex(choice) == Some(Duplex::Fdd) {
        choice.withdraw(path!("cell.duplex"));
        choice.take(path!("cell.duplex"), Duplex::HalfDuplexFdd, allowed);
    }
}

/// Takes the SSB of the downlink bandwidth part with the same id, which in TDD is active with the uplink one.
pub fn ncd_ssb(known: &Known, bwp: i32, choice: &mut Choice) {
    let is_of_another_part = |id| known.settings.iter().any(|setting| setting.place.bwp == id);
    let all = || known.settings.all(0, Field::NcdSsb);
    let id = if bwp == REDCAP_BWP { 0 } else { bwp };
    let own = all().find(|ssb| ssb.place.index == id);
    let is_paired = duplex(choice) != Some(Duplex::Tdd);
    let taken = own.or_else(|| all().find(|ssb| is_paired || !is_of_another_part(ssb.place.index)));
    for ssb in all() {
        let id = ssb.place.index;
        if taken.is_none_or(|taken| taken.place != ssb.place) {
            choice.ignore(ssb.node, &format!("this SSB belongs to downlink bandwidth part {id}"));
        } else if !choice.scenario.has(path!("cell.ssb")) {
            choice.ignore(ssb.node, "this SSB has the cell's ssb-PositionsInBurst, which was not found");
        } else {
            choice.attempt(path!("cell.ncdSsb"), |choice| write(ssb.node, choice));
            if own.is_none() {
                choice.assumed.push(format!("downlink bandwidth part {id} is active"));
            }
        }
    }
}

/// What this SSB does not state, it shares with the cell-defining one (TS 38.331, NonCellDefiningSSB).
fn write(ssb: Node, choice: &mut Choice) -> Result<()> {
    let of_cell = |choice: &Choice, field| choice.scenario.get(field).clone();
    choice.take(path!("cell.ncdSsb.case"), of_cell(choice, path!("cell.ssb.case")), ssb);
    choice.take(
        path!("cell.ncdSsb.positionsInBurst"),
        of_cell(choice, path!("cell.ssb.positionsInBurst")),
        ssb,
    );
    match ssb.find("ssb-Periodicity") {
        Some(period) => choice.take(path!("cell.ncdSsb.periodMs"), period.enumerated(&PERIOD_MS)?, period),
        None => choice.take(path!("cell.ncdSsb.periodMs"), of_cell(choice, path!("cell.ssb.periodMs")), ssb),
    }
    if let Some(offset) = ssb.find("ssb-TimeOffset") {
        let period = choice.scenario.get(path!("cell.ncdSsb.periodMs")).whole_number().unwrap_or(i32::MAX);
        let within_period = offset.enumerated(&TIME_OFFSET_MS)? % i64::from(period.max(1));
        choice.take(path!("cell.ncdSsb.offsetMs"), within_period, offset);
    }
    Ok(())
}
