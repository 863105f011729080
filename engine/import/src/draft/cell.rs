//! The `cell` object: numerology, duplex mode and slot formats.

use super::{gap, redcap, sbfd, ssb};
use crate::bands::{Band, Mode};
use crate::gather::{Fact, Field, Key, Known, Origin, PATTERN_COUNTS, SBFD_ENDS, SCS_KHZ};
use crate::report::Choice;
use crate::tree::Node;
use pusch_grid_scenario::settings::{CyclicPrefix, Duplex, TddPattern};
use pusch_grid_scenario::{Document, Lenient, decimal_value, path};
use pusch_grid_scenario::{Error, Result};
use serde_json::json;

/// The cell as it is in one uplink bandwidth part, with no PUSCH yet.
pub fn draft(known: &Known, bwp: i32) -> Result<Choice> {
    let mut choice = Choice::default();
    choice.scenario.set(path!("version"), pusch_grid_scenario::settings::VERSION);
    choice.scenario.set(path!("title"), "");
    let band = known.facts.value(Key::Band).and_then(Band::numbered);
    let scs = numerology(known, bwp, band, &mut choice)?;
    if duplex(known, band, &mut choice)? == Mode::Tdd {
        slot_formats(known, scs, &mut choice)?;
    } else if let Some(Origin::File(period)) = known.facts.get(Key::Period(0)).map(|period| period.origin) {
        choice.ignore(period, "the band is not TDD, so the TDD pattern has no effect");
    }
    choice.attempt(path!("cell.ulSubband"), |choice| sbfd::subband(known, bwp, scs, choice));
    ssb::draft(known, band, scs, &mut choice);
    redcap::ncd_ssb(known, bwp, &mut choice);
    gap::draft(known, band.map_or(scs >= 120, Band::is_fr2), &mut choice);
    if let Some(period) = known.facts.get(Key::OccupancyPeriodUs) {
        choice.set_from(path!("cell.channelOccupancy.periodMs"), decimal_value(period.value), period.origin);
    }
    if known.secondary.is_some() && !known.facts.has(Key::UplinkScs) && known.facts.has(Key::Band) {
        choice
            .conflicts
            .push("this SCell has no uplinkConfigCommon, so the UE sends no PUSCH on it".to_owned());
    }
    Ok(choice)
}

/// A name for the cell, such as `n78, TDD, 30 kHz, PCI 500`.
pub fn summary(known: &Known, scenario: &Document) -> String {
    let mut parts = Vec::new();
    parts.extend(known.facts.value(Key::Band).map(|band| format!("n{band}")));
    parts.push(scenario.get(path!("cell.duplex")).spelling().to_ascii_uppercase());
    parts.push(format!("{} kHz", scenario.get(path!("cell.scs")).spelling()));
    parts.extend(known.facts.value(Key::Pci).map(|pci| format!("PCI {pci}")));
    parts.join(", ")
}

/// Sets the PUSCH's spacing and cyclic prefix, and returns the spacing in kHz.
fn numerology(known: &Known, bwp: i32, band: Option<Band>, choice: &mut Choice) -> Result<i64> {
    let facts = &known.facts;
    let (scs, extended) = match known.settings.get(bwp, Field::Bwp) {
        Some(generic) => {
            let spacing = generic.need("subcarrierSpacing")?;
            let prefix = generic.find("cyclicPrefix").filter(|prefix| !prefix.says("normal"));
            (
                Some(Fact::read(spacing.enumerated(&SCS_KHZ)?, spacing)),
                prefix.map(|prefix| Fact::read(1, prefix)),
            )
        }
        None if bwp == 0 => (facts.get(Key::UplinkScs), facts.get(Key::ExtendedPrefix)),
        None => (None, None),
    };
    let is_fr2 = band.is_some_and(Band::is_fr2) || facts.value(Key::SsbBits) == Some(64);
    // Where the bandwidth part's own spacing is missing, the first of these that is known stands in.
    let stand_ins = [
        (
            facts.value(Key::UplinkScs),
            "the spacing of this bandwidth part was not found; this is the initial one's",
        ),
        (facts.value(Key::DownlinkScs), "the importer found no uplink spacing; this is the downlink's"),
        (
            facts.value(Key::CarrierScs),
            "the importer found no uplink spacing; this is the downlink carrier's",
        ),
        (facts.value(Key::ReferenceScs), "the importer found no uplink spacing; this is the TDD pattern's"),
        (ssb::mib_khz(known, is_fr2), "the importer found no uplink spacing; this is the MIB's"),
    ];
    let stand_in = stand_ins.into_iter().find_map(|(khz, reason)| Some(Fact::assumed(khz?, reason)));
    let usual = Fact::assumed(if is_fr2 { 120 } else { 30 }, "the importer found no spacing");
    let scs = scs.or(stand_in).unwrap_or(usual);
    choice.set_fact(path!("cell.scs"), scs);
    if let Some(extended) = extended.filter(|extended| extended.value == 1) {
        choice.set_from(path!("cell.cyclicPrefix"), CyclicPrefix::Extended.into(), extended.origin);
    }
    Ok(scs.value)
}

fn duplex(known: &Known, band: Option<Band>, choice: &mut Choice) -> Result<Mode> {
    let facts = &known.facts;
    let number = facts.get(Key::Band);
    let Some((band, number)) = band.zip(number) else {
        let lack =
            number.map_or("no band was found".to_owned(), |n| format!("band n{} is not known", n.value));
        let (mode, name, sign) = if facts.has(Key::Period(0)) {
            (Mode::Tdd, Duplex::Tdd, ", but the cell has a TDD pattern")
        } else if facts.has(Key::Paired) {
            (Mode::Fdd, Duplex::Fdd, ", but the uplink has a carrier of its own")
        } else {
            (Mode::Tdd, Duplex::Tdd, "")
        };
        choice.assume(path!("cell.duplex"), name, &(lack + sign));
        return Ok(mode);
    };
    let name = match band.mode {
        Mode::Tdd => Duplex::Tdd,
        Mode::Fdd => Duplex::Fdd,
        Mode::Sul => Duplex::Sul,
        Mode::DownlinkOnly => {
            let found = format!("n{}, which is downlink only", band.number);
            return Err(number.locate(Error::about("band", found, "a band with an uplink")));
        }
    };
    choice.account(path!("cell.duplex"), format!("{} (band n{})", name.name(), band.number), number.origin);
    choice.scenario.set(path!("cell.duplex"), name);
    Ok(band.mode)
}

fn slot_formats(known: &Known, scs: i64, choice: &mut Choice) -> Result<()> {
    let facts = &known.facts;
    let mut dedicated = known.settings.all(0, Field::DedicatedSlot).peekable();
    if !facts.has(Key::Period(0)) {
        let orphan = facts.get(Key::Period(1)).and_then(Fact::line);
        let orphan = orphan.or(dedicated.peek().map(|slot| slot.node.line()));
        if let Some(orphan) = orphan {
            let allowed = "the whole tdd-UL-DL-ConfigurationCommon as well, since pattern2 and dedicated \
                slots build on it";
            return Err(orphan.locate(Error::about("pattern1", "none", allowed)));
        }
        match facts.counts_without_period() {
            Some(counts) => choice.conflicts.push(format!(
                "{counts} were found with no period, so no pattern is drawn and every symbol is flexible; \
                 import the whole file"
            )),
            None => choice.assumed.push("every symbol is flexible: no TDD pattern was found".to_owned()),
        }
        return Ok(());
    }
    let reference = facts
        .get(Key::ReferenceScs)
        .unwrap_or(Fact::assumed(scs, "the importer found none; it is the PUSCH's"));
    choice.set_fact(path!("cell.tdd.referenceScs"), reference);
    for (index, pattern) in [path!("cell.tdd.pattern1"), path!("cell.tdd.pattern2")].into_iter().enumerate() {
        let Some(period) = facts.get(Key::Period(index)) else { continue };
        choice.set_from(
            &pattern.join(path!(TddPattern, "periodMs")),
            decimal_value(period.value),
            period.origin,
        );
        for (count, (_, name)) in PATTERN_COUNTS.iter().enumerate() {
            if let Some(fact) = facts.get(Key::Count(index, count)) {
                choice.set_fact(&pattern.join(name), fact);
            }
        }
        for (end, (_, name)) in SBFD_ENDS.iter().enumerate() {
            if let Some(fact) = facts.get(Key::SbfdEnd(index, end)) {
                choice.set_fact(&pattern.join(path!(TddPattern, "sbfd")).join(name), fact);
            }
        }
    }
    let mut entries = Vec::new();
    for slot in dedicated {
        let (downlink, uplink) = dedicated_symbols(slot.node)?;
        let value = format!("slot {}: {downlink} downlink and {uplink} uplink symbols", slot.place.index);
        let field = path!("cell.tdd.dedicated").at(entries.len());
        choice.account(&field, value, Origin::File(slot.node.need("slotIndex")?));
        entries.push(json!({"slot": slot.place.index, "dlSymbols": downlink, "ulSymbols": uplink}));
    }
    if !entries.is_empty() {
        choice.scenario.set(path!("cell.tdd.dedicated"), entries);
    }
    Ok(())
}

fn dedicated_symbols(entry: Node) -> Result<(i32, i32)> {
    let symbols = entry.need("symbols")?;
    let count = |name| symbols.find(name).map_or(Ok(0), |count| count.int(0, 13));
    if symbols.says("allDownlink") {
        Ok((14, 0))
    } else if symbols.says("allUplink") {
        Ok((0, 14))
    } else if symbols.is_leaf() {
        Err(symbols.refuse("allDownlink, allUplink, or explicit with its counts"))
    } else {
        Ok((count("nrofDownlinkSymbols")?, count("nrofUplinkSymbols")?))
    }
}

/// What pusch-Config adds for repetition Type B. A bad value is left out and reported.
pub fn invalid_symbols(known: &Known, bwp: i32, choice: &mut Choice) {
    let gap: fn(Node, &mut Choice) -> Result<()> =
        |node, choice| choice.take_int(path!("cell.switchingGap"), node);
    for (field, write) in [(Field::SwitchingGap, gap), (Field::InvalidPattern, invalid_pattern)] {
        if let Some(node) = known.settings.get(bwp, field)
            && let Err(error) = write(node, choice)
        {
            choice.conflicts.push(format!("{} was left out: {error}", node.label()));
        }
    }
}

fn invalid_pattern(pattern: Node, choice: &mut Choice) -> Result<()> {
    const UNITS: [(&str, usize); 7] =
        [("n2", 2), ("n4", 4), ("n5", 5), ("n8", 8), ("n10", 10), ("n20", 20), ("n40", 40)];
    let (symbols, bits) = pattern.need("symbols")?.chosen_bits(&[("oneSlot", 14), ("twoSlots", 28)])?;
    let periodicity = pattern.find("periodicityAndPattern");
    let units = periodicity.map(|periodicity| periodicity.chosen_bits(&UNITS)).transpose()?;
    choice.take(path!("cell.invalidSymbolPattern.symbols"), bits.as_str(), symbols);
    if let Some((periodicity, (_, bits))) = periodicity.zip(units) {
        choice.take(path!("cell.invalidSymbolPattern.periodicityAndPattern"), bits.as_str(), periodicity);
    }
    Ok(())
}
