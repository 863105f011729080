//! `cell.ssb` and `cell.coreset0`, which both depend on the band (TS 38.213 4.1, 13).

use crate::bands::{Band, ssb_khz};
use crate::gather::{Fact, Key, Known, Origin};
use crate::report::Choice;
use pusch_grid_scenario::settings::{BandKind, SsbCase};
use pusch_grid_scenario::{Path, path};

pub fn draft(known: &Known, band: Option<Band>, pusch_khz: i64, choice: &mut Choice) {
    let facts = &known.facts;
    let has_coreset0 = facts.has(Key::MibCoreset0) || facts.has(Key::Coreset0);
    let for_coreset0 =
        Fact::assumed(1, "the importer found no ssb-PositionsInBurst, and CORESET#0 needs an SSB");
    let Some(mask) = facts.get(Key::SsbMask).or(has_coreset0.then_some(for_coreset0)) else {
        choice.assumed.push("no SSB and no CORESET#0: the importer found no ssb-PositionsInBurst".to_owned());
        return;
    };
    let case = case(known, band, pusch_khz, choice);
    positions(known, mask, band, case, choice);
    // A dedicated message, known by its physCellId, may leave the period out; else the text is an excerpt.
    let default = if facts.has(Key::Pci) {
        Fact::assumed(5, "what a UE assumes when ssb-periodicityServingCell is absent")
    } else {
        Fact::assumed(20, "the importer found no period; this is what a UE assumes while it searches")
    };
    choice.set_fact(path!("cell.ssb.periodMs"), facts.get(Key::SsbPeriodMs).unwrap_or(default));
    choice
        .assumed
        .push("the SSBs lie in the first half of frame 0: no message gives their half frame".to_owned());
    coreset0(known, band, case, pusch_khz, choice);
}

/// The MIB's subCarrierSpacingCommon, in kHz.
pub fn mib_khz(known: &Known, is_fr2: bool) -> Option<i64> {
    known.facts.value(Key::MibScs).map(|index| (if is_fr2 { 60 } else { 15 }) << index)
}

fn case(known: &Known, band: Option<Band>, pusch_khz: i64, choice: &mut Choice) -> SsbCase {
    const FIELD: &Path = path!("cell.ssb.case");
    let facts = &known.facts;
    if let Some(spacing) = facts.get(Key::SsbScs) {
        let Some(case) = Band::case_at(band, spacing.value) else {
            choice.conflicts.push(format!(
                "no SSB has a spacing of {} kHz{}",
                spacing.value,
                spacing.place()
            ));
            return likely_case(known, band, pusch_khz, choice);
        };
        choice.set_from(FIELD, case.name().into(), spacing.origin);
        if band.is_none() && case == SsbCase::C {
            choice.assumed.push(format!("{FIELD} C: at 30 kHz only the band tells it from case B"));
        }
        return case;
    }
    match (band.map(|band| band.cases), facts.get(Key::Band)) {
        (Some(&[only]), Some(number)) => {
            choice.set_from(FIELD, only.name().into(), number.origin);
            only
        }
        _ => likely_case(known, band, pusch_khz, choice),
    }
}

/// Assumes the case where the band allows several: the one that has the downlink's spacing.
fn likely_case(known: &Known, band: Option<Band>, pusch_khz: i64, choice: &mut Choice) -> SsbCase {
    use SsbCase::*;
    let khz = known.facts.value(Key::DownlinkScs).unwrap_or(pusch_khz);
    let is_fr2 = khz >= 120 || known.facts.value(Key::SsbBits) == Some(64);
    let of_any_band: &[_] = if is_fr2 { &[D, F, G] } else { &[C, A] };
    let cases = band.map(|band| band.cases).filter(|cases| !cases.is_empty()).unwrap_or(of_any_band);
    let case = cases.iter().copied().find(|&case| ssb_khz(case) == khz).unwrap_or(cases[0]);
    let reason = match band {
        Some(band) => {
            let names: Vec<_> = cases.iter().map(|case| case.name()).collect();
            format!(
                "band n{} has cases {}, and the importer found no ssbSubcarrierSpacing",
                band.number,
                names.join(", ")
            )
        }
        None => "the band would tell the case; this one suits the cell's spacing".to_owned(),
    };
    choice.assume(path!("cell.ssb.case"), case.name(), &reason);
    case
}

/// Sets the bitmap, at the length that the message states or else the band allows.
fn positions(known: &Known, mask: Fact, band: Option<Band>, case: SsbCase, choice: &mut Choice) {
    let stated = known.facts.get(Key::SsbBits);
    let longest = if ssb_khz(case) >= 120 { 64 } else { 8 };
    let most = band.map_or(longest, |band| band.most_ssbs(case));
    let length = match stated.map(|stated| stated.value as usize) {
        Some(stated @ (4 | 8)) if longest == 8 => stated,
        _ => most,
    };
    let beyond = |count: usize| (mask.value as u64).checked_shr(count as u32).is_some_and(|rest| rest != 0);
    let place = mask.place();
    if beyond(length) && mask.line().is_some() {
        choice
            .ignored
            .push(format!("the bits past the first {length} of the SSB bitmap{place}: the cell has no more"));
    } else if beyond(most) && most < length {
        choice
            .conflicts
            .push(format!("the bitmap{place} has SSBs past the {most} of this band; they are drawn"));
    }
    if longest == 64 && stated.is_none() && matches!(mask.origin, Origin::File(node) if node.is("inOneGroup"))
    {
        choice
            .assumed
            .push("only the first group of 8 SSBs is sent: the importer found no groupPresence".to_owned());
    }
    let bits: String = (0..length).map(|ssb| if mask.value >> ssb & 1 == 1 { '1' } else { '0' }).collect();
    if !bits.contains('1') {
        choice
            .conflicts
            .push(format!("the SSB bitmap{place} has no bit set, so no SSB or CORESET#0 is drawn"));
    }
    choice.set_from(path!("cell.ssb.positionsInBurst"), bits.as_str().into(), mask.origin);
}

fn coreset0(known: &Known, band: Option<Band>, case: SsbCase, pusch_khz: i64, choice: &mut Choice) {
    let facts = &known.facts;
    let is_fr2 = ssb_khz(case) >= 120;
    if let Some(offset) = facts.get(Key::MibSsbOffset).filter(|offset| is_fr2 && offset.value > 11) {
        choice.ignored.push(format!(
            "pdcch-ConfigSIB1: ssb-SubcarrierOffset{} says there is no CORESET#0",
            offset.place()
        ));
        return;
    }
    let row = from_mib(known, [Key::MibCoreset0, Key::Coreset0], "controlResourceSetZero", choice);
    match (row, facts.get(Key::Coreset0Symbols)) {
        (Some(row), _) => choice.set_fact(path!("cell.coreset0.controlResourceSetZero"), row),
        (None, Some(symbols)) => choice.set_fact(path!("cell.coreset0.symbols"), symbols),
        (None, None) => {
            choice
                .assumed
                .push("no CORESET#0: the importer found no MIB and no controlResourceSetZero".to_owned());
            return;
        }
    }
    let search_space = from_mib(known, [Key::MibSearchSpace0, Key::SearchSpace0], "searchSpaceZero", choice);
    choice.set_fact(
        path!("cell.coreset0.searchSpaceZero"),
        search_space.unwrap_or(Fact::assumed(0, "the importer found none")),
    );
    let kind = band.map_or(BandKind::Usual, Band::kind);
    // In shared spectrum and FR2-2, CORESET#0 has the SSB's spacing whatever the MIB says.
    let spacing = if matches!(kind, BandKind::Shared | BandKind::Fr2_2) || ssb_khz(case) > 240 {
        Some(Fact::assumed(ssb_khz(case), "in this band it is the SSB's"))
    } else if let Some((common, khz)) = facts.get(Key::MibScs).zip(mib_khz(known, is_fr2)) {
        Some(Fact { value: khz, ..common })
    } else {
        facts.get(Key::DownlinkScs)
    };
    if let Some(spacing) = spacing.filter(|spacing| spacing.value != pusch_khz) {
        choice.set_fact(path!("cell.coreset0.scs"), spacing);
    }
    let is_narrow = band.is_some_and(Band::has_3_mhz_channels)
        && case == SsbCase::A
        && facts.value(Key::CarrierBlocks).is_some_and(|blocks| blocks <= 20);
    // The band's kind picks the table that controlResourceSetZero is a row of.
    if row.is_none() {
        return;
    }
    let field = path!("cell.coreset0.bandKind");
    if is_narrow {
        choice.assume(field, "3MHz", "the carrier has 20 resource blocks at most");
    } else if band.is_none() {
        choice.assumed.push("CORESET#0 follows the tables of most bands".to_owned());
    } else if kind != BandKind::Usual
        && let Some(number) = facts.get(Key::Band)
    {
        choice.set_from(field, kind.name().into(), number.origin);
    }
}

/// A value that both the MIB and pdcch-ConfigCommon have. TS 38.214 6.1.2.1 goes by the MIB, so that wins.
fn from_mib<'a>(known: &Known<'a>, keys: [Key; 2], name: &str, choice: &mut Choice) -> Option<Fact<'a>> {
    let [mib, common] = keys.map(|key| known.facts.get(key));
    if let Some((mib, common)) = mib.zip(common).filter(|(mib, common)| mib.value != common.value) {
        choice.conflicts.push(format!(
            "{name} is {} in the MIB{} but {} in pdcch-ConfigCommon{}; the MIB's is taken",
            mib.value,
            mib.place(),
            common.value,
            common.place()
        ));
    }
    mib.or(common)
}
