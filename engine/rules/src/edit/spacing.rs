//! What follows a new subcarrier spacing: a TDD pattern keeps its letters, and an SSB takes the matching
//! case.

use super::pattern::{period_of, reference_spacing};
use crate::spec::ssb::CaseRules;
use crate::spec::tdd::{CYCLE_US, slots_in};
use crate::spec::time::Numerology;
use pusch_grid_scenario::settings::{Context, CyclicPrefix, SPACINGS_KHZ, Settings, Ssb, SsbCase, Tdd};
use pusch_grid_scenario::{Document, Lenient, Path, Value, decimal_value, path};

/// The only spacing that has the extended prefix (TS 38.211 4.2).
const EXTENDED_PREFIX_KHZ: i32 = 60;

pub(super) fn adapt(origin: &Document, document: &mut Document, chosen: Option<&Path>) {
    if let Some(khz) = spacing_needed(document, chosen) {
        document.set(path!("cell.scs"), khz);
    }
    let has_changed = spacing_of(origin) != spacing_of(document);
    for cell in cells(document) {
        let tdd = cell.key("tdd");
        if chosen == Some(&tdd.join(path!(Tdd, "referenceScs"))) {
            scale_periods(origin, document, &tdd, reference_spacing(document, &tdd));
        } else if has_changed {
            keep_letters(origin, document, &tdd);
        }
        if has_changed {
            for kind in ["ssb", "ncdSsb", "additionalPciSsb"] {
                match_case(document, &cell.key(kind));
            }
        }
    }
}

fn spacing_of(document: &Document) -> i32 {
    let field = path!("cell.scs");
    let default = || Settings::RECORD.find(field.as_str())?.default_value().whole_number();
    field.numbers().number_in(document.get(field)).or_else(default).unwrap_or(SPACINGS_KHZ[0])
}

/// The spacing that the chosen field needs, if the cell has another.
fn spacing_needed(document: &Document, chosen: Option<&Path>) -> Option<i32> {
    let khz = spacing_of(document);
    let context = Context::of(document);
    let value = chosen.map_or(&Value::Null, |chosen| document.get(chosen));
    let is_reference = |cell: &Path| chosen == Some(&cell.key("tdd").join(path!(Tdd, "referenceScs")));
    if chosen == Some(path!("cell.scs")) {
        None
    } else if chosen == Some(path!("cell.cyclicPrefix")) {
        let is_extended = CyclicPrefix::named(value) == Some(CyclicPrefix::Extended);
        (is_extended && khz != EXTENDED_PREFIX_KHZ).then_some(EXTENDED_PREFIX_KHZ)
    } else if cells(document).iter().any(is_reference) {
        value.whole_number().filter(|&reference| reference > khz)
    } else if !context.allows_at(path!("cell.scs"), khz) {
        SPACINGS_KHZ.iter().copied().rfind(|&other| context.allows_at(path!("cell.scs"), other))
    } else {
        None
    }
}

/// The PUSCH's cell and the other serving cells, which all have its spacing.
fn cells(document: &Document) -> Vec<Path> {
    let others = path!("cell.halfDuplexCa.cells");
    let others = (0..document.get(others).items().len()).map(|index| others.at(index));
    [path!("cell").clone()].into_iter().chain(others).collect()
}

fn keep_letters(origin: &Document, document: &mut Document, tdd: &Path) {
    let field = tdd.join(path!(Tdd, "referenceScs"));
    let old_reference = reference_spacing(origin, tdd).scs_khz();
    let khz = spacing_of(document);
    // A pattern that was counted in wider slots than the PUSCH's stays so, while it can.
    if old_reference < spacing_of(origin) && old_reference <= khz {
        return;
    }
    // Where the letters would make a period that RRC lacks, they are counted at a lower spacing.
    for &reference in SPACINGS_KHZ.iter().rev().filter(|&&reference| reference <= khz) {
        if scale_periods(origin, document, tdd, Numerology::normal(reference)) {
            let is_stated = reference != khz || origin.has(&field);
            return document.set(&field, is_stated.then_some(reference));
        }
    }
}

/// Gives each pattern the period in which it has as many slots as before. Gives whether there is one.
fn scale_periods(origin: &Document, document: &mut Document, tdd: &Path, reference: Numerology) -> bool {
    let old_reference = reference_spacing(origin, tdd);
    let mut periods = Vec::new();
    for period in [path!(Tdd, "pattern1.periodMs"), path!(Tdd, "pattern2.periodMs")] {
        let field = tdd.join(period);
        let Some(old_us) = field.numbers().number_in(origin.get(&field)) else { continue };
        let Some(new_us) = slots_in(old_us, old_reference).and_then(|slots| period_of(slots, reference))
        else {
            return false;
        };
        periods.push((field, new_us));
    }
    let total_us: i32 = periods.iter().map(|(_, period_us)| period_us).sum();
    if total_us == 0 || CYCLE_US % total_us != 0 {
        return false;
    }
    for (field, period_us) in periods {
        if field.numbers().number_in(document.get(&field)) != Some(period_us) {
            document.set(&field, decimal_value(period_us));
        }
    }
    true
}

/// No SSB has 60 kHz, which both frequency ranges use, so there the case stays in its range.
fn match_case(document: &mut Document, ssb: &Path) {
    let field = ssb.join(path!(Ssb, "case"));
    let Some(case) = SsbCase::named(document.get(&field)) else { return };
    let khz = match spacing_of(document) {
        60 if case.is_fr2() => 120,
        60 => 30,
        khz => khz,
    };
    let has_spacing = |case: &SsbCase| case.numerology().scs_khz() == khz;
    let is_suited = has_spacing(&case) || (case == SsbCase::E && khz == 120);
    if !is_suited && let Some(&suited) = SsbCase::ALL.iter().rfind(|other| has_spacing(other)) {
        document.set(&field, suited);
    }
}
