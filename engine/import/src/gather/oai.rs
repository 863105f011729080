//! Reads the servingCellConfigCommon block of an OpenAirInterface file. Enumerations are given by index.

use super::facts::{Fact, Key, Level, PATTERN_COUNTS, SCS_KHZ, SSB_PERIOD_MS, TDD_PERIOD_US};
use super::settings::{Change, Field, Place};
use super::{Part, Role};
use crate::tree::Node;
use crate::value::Enumeration;
use pusch_grid_scenario::Result;

const DEFAULT: &str = "OpenAirInterface's default";
const PERIOD: &str = "dl_UL_TransmissionPeriodicity";
const OWN_NAMES: [&str; 2] = ["dl_frequencyBand", "ssb_PositionsInBurst_Bitmap"];
/// ssb_PositionsInBurst_PR, in older files.
const BITMAP_BITS: Enumeration = Enumeration::whole("bits", &[0, 4, 8, 64]);

enum Kind {
    UpTo(i32),
    Index(&'static Enumeration),
    Bitmap,
}

/// Name, meaning, kind and default, as in SCCPARAMS_DESC of its gNB parameter definitions.
const KEYS: [(&str, Key, Kind, Option<i64>); 12] = [
    ("physCellId", Key::Pci, Kind::UpTo(1007), None),
    ("dl_frequencyBand", Key::Band, Kind::UpTo(1024), Some(78)),
    ("dl_carrierBandwidth", Key::CarrierBlocks, Kind::UpTo(275), None),
    ("initialDLBWPsubcarrierSpacing", Key::DownlinkScs, Kind::Index(&SCS_KHZ), Some(30)),
    ("initialULBWPsubcarrierSpacing", Key::UplinkScs, Kind::Index(&SCS_KHZ), Some(30)),
    ("initialDLBWPcontrolResourceSetZero", Key::Coreset0, Kind::UpTo(15), None),
    ("initialDLBWPsearchSpaceZero", Key::SearchSpace0, Kind::UpTo(15), None),
    ("subcarrierSpacing", Key::SsbScs, Kind::Index(&SCS_KHZ), Some(30)),
    ("ssb_PositionsInBurst_Bitmap", Key::SsbMask, Kind::Bitmap, Some(0xff)),
    ("ssb_PositionsInBurst_PR", Key::SsbBits, Kind::Index(&BITMAP_BITS), None),
    ("ssb_periodicityServingCell", Key::SsbPeriodMs, Kind::Index(&SSB_PERIOD_MS), Some(20)),
    ("referenceSubcarrierSpacing", Key::ReferenceScs, Kind::Index(&SCS_KHZ), Some(30)),
];
const DEFAULT_PERIOD_US: i64 = 500;
const DEFAULT_COUNTS: [i64; 4] = [7, 6, 2, 4];

/// Whether the field shows that its parent is such a block, or a part of one.
pub fn is_key(node: Node) -> bool {
    node.is_any(&OWN_NAMES) || node.name() == PERIOD && node.number().is_some()
}

pub fn block_in(list: Node<'_>) -> Option<Node<'_>> {
    list.records(&OWN_NAMES).first().copied()
}

/// `gnb` is the entry of `gNBs` around the block, or the block itself.
pub fn cell<'a>(gnb: Node<'a>, block: Node<'a>) -> Part<'a> {
    let line = block.children().find(|&key| is_key(key)).unwrap_or(block).line();
    let mut part = Part { role: Role::GnbFile, line, ..Part::default() };
    part.fault = read(block, &mut part).and_then(|()| beside_block(gnb, &mut part)).err();
    if block.is_cut() {
        part.notes.note(Level::Conflict, "cut", || format!("the block around line {line} is never closed"));
    }
    part
}

fn read<'a>(block: Node<'a>, part: &mut Part<'a>) -> Result<()> {
    // A few lines cut from a file say nothing of the keys that they lack.
    let is_whole = block.child("dl_frequencyBand").or(block.child("physCellId")).is_some();
    for (name, key, kind, default) in &KEYS {
        match given(block, name, part) {
            Some(node) => part.facts.set(*key, Fact::read(value(node, kind)?, node)),
            None if is_whole => default.iter().for_each(|&v| part.facts.set(*key, Fact::assumed(v, DEFAULT))),
            None => {}
        }
    }
    if is_whole || block.child(PERIOD).is_some() {
        patterns(block, part)?;
    }
    if block.child("initialULBWPstartSymbolAndLength_0").is_some() {
        part.changes.push(Change::set(Place { bwp: 0, field: Field::NumberedRows, index: 0 }, block));
    }
    Ok(())
}

fn beside_block<'a>(gnb: Node<'a>, part: &mut Part<'a>) -> Result<()> {
    // Older releases fill the MIB from this.
    if let Some(mib) = gnb.child("pdcch_ConfigSIB1") {
        for (name, key) in
            [("controlResourceSetZero", Key::MibCoreset0), ("searchSpaceZero", Key::MibSearchSpace0)]
        {
            if let Some(node) = mib.find(name) {
                part.facts.set(key, Fact::read(node.int(0, 15)?, node));
            }
        }
    }
    for other in gnb.children().filter(|key| key.is_any(&["bwp_list", "servingCellConfigDedicated"])) {
        part.notes.on(Level::Ignored, other, "only the initial bandwidth part is read");
    }
    Ok(())
}

/// A key's node, unless it is absent or -1, which stands for absent.
fn given<'a>(block: Node<'a>, name: &str, part: &mut Part) -> Option<Node<'a>> {
    let mut nodes = block.children().filter(|child| child.is(name));
    let node = nodes.next()?;
    if let Some(again) = nodes.find(|again| again.word() != node.word()) {
        part.notes.on(Level::Conflict, again, "set a second time, to another value; the first is taken");
    }
    (node.word() != "-1").then_some(node)
}

fn value(node: Node, kind: &Kind) -> Result<i64> {
    match kind {
        Kind::UpTo(high) => node.int(0, *high).map(i64::from),
        Kind::Index(enumeration) => node.enumerated(enumeration),
        Kind::Bitmap => node.number().ok_or_else(|| node.refuse("an integer whose lowest bit is SSB 0")),
    }
}

fn patterns<'a>(block: Node<'a>, part: &mut Part<'a>) -> Result<()> {
    let period =
        given(block, PERIOD, part).map(|node| node.enumerated(&TDD_PERIOD_US).map(|us| Fact::read(us, node)));
    part.facts.set(Key::Period(0), period.unwrap_or(Ok(Fact::assumed(DEFAULT_PERIOD_US, DEFAULT)))?);
    for (count, (name, _)) in PATTERN_COUNTS.iter().enumerate() {
        let fact = given(block, name, part).map(|node| node.int(0, 320).map(|value| Fact::read(value, node)));
        part.facts
            .set(Key::Count(0, count), fact.unwrap_or(Ok(Fact::assumed(DEFAULT_COUNTS[count], DEFAULT)))?);
    }
    // Older files have pattern2's keys in the block itself.
    let second = block.child("pattern2").unwrap_or(block);
    let period = given(second, &[PERIOD, "2"].concat(), part);
    // 321 was the mark for no second pattern.
    let Some(period) = period.filter(|period| period.number() != Some(321)) else {
        if let Some(pattern) = block.child("pattern2") {
            let remark =
                "OpenAirInterface reads it only with dl_UL_TransmissionPeriodicity2, so it is left out";
            part.notes.on(Level::Conflict, pattern, remark);
        }
        return Ok(());
    };
    part.facts.set(Key::Period(1), Fact::read(period.enumerated(&TDD_PERIOD_US)?, period));
    for (count, (name, _)) in PATTERN_COUNTS.iter().enumerate() {
        let node = second.need(&[name, "2"].concat())?;
        part.facts.set(Key::Count(1, count), Fact::read(node.int(0, 320)?, node));
    }
    Ok(())
}
