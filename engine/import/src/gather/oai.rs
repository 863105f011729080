//! Reads the servingCellConfigCommon block of an OpenAirInterface file. Enumerations are given by index.

use super::facts::{Fact, Key, Level, PATTERN_COUNTS, SCS_KHZ, SSB_PERIOD_MS, TDD_PERIOD_US, count_field};
use super::layers::Layers;
use super::settings::{Change, Field, Place};
use super::{Part, Role, passed_over, unknown_keys};
use crate::bands::Band;
use crate::riv;
use crate::tree::Node;
use crate::value::Enumeration;
use pusch_grid_scenario::{Error, Path, Result, path};

const DEFAULT: &str = "OpenAirInterface's default";
const PERIOD: &str = "dl_UL_TransmissionPeriodicity";
const MSGA_OFFSET: &str = "msgA_PUSCH_TimeDomainOffset";
const OWN_NAMES: [&str; 2] = ["dl_frequencyBand", "ssb_PositionsInBurst_Bitmap"];
/// The keys that can tell the band.
const BAND_KEYS: [&str; 3] = ["dl_frequencyBand", "ul_frequencyBand", "absoluteFrequencySSB"];
/// ssb_PositionsInBurst_PR, in older files.
const BITMAP_BITS: Enumeration = Enumeration::whole("bits", &[0, 4, 8, 64]);
const CORESET0: &Path = path!("cell.coreset0.controlResourceSetZero");
const SEARCH_SPACE0: &Path = path!("cell.coreset0.searchSpaceZero");

/// How the value of a key is written.
enum Kind {
    UpTo(i32),
    /// In the range of this scenario field.
    Like(&'static Path),
    Location,
    Index(&'static Enumeration),
    Bitmap,
}

/// Name, meaning, kind and default, as in SCCPARAMS_DESC of its gNB parameter definitions.
const KEYS: [(&str, Key, Kind, Option<i64>); 13] = [
    ("physCellId", Key::Pci, Kind::UpTo(1007), None),
    ("dl_frequencyBand", Key::Band, Kind::UpTo(1024), None),
    ("dl_carrierBandwidth", Key::CarrierBlocks, Kind::Like(path!("pusch.hopping.bwpSize")), None),
    ("initialDLBWPsubcarrierSpacing", Key::DownlinkScs, Kind::Index(&SCS_KHZ), Some(30)),
    ("initialULBWPsubcarrierSpacing", Key::UplinkScs, Kind::Index(&SCS_KHZ), Some(30)),
    ("initialULBWPlocationAndBandwidth", Key::UplinkLocation, Kind::Location, None),
    ("initialDLBWPcontrolResourceSetZero", Key::Coreset0, Kind::Like(CORESET0), None),
    ("initialDLBWPsearchSpaceZero", Key::SearchSpace0, Kind::Like(SEARCH_SPACE0), None),
    ("subcarrierSpacing", Key::SsbScs, Kind::Index(&SCS_KHZ), Some(30)),
    ("ssb_PositionsInBurst_Bitmap", Key::SsbMask, Kind::Bitmap, Some(0xff)),
    ("ssb_PositionsInBurst_PR", Key::SsbBits, Kind::Index(&BITMAP_BITS), None),
    ("ssb_periodicityServingCell", Key::SsbPeriodMs, Kind::Index(&SSB_PERIOD_MS), Some(20)),
    ("referenceSubcarrierSpacing", Key::ReferenceScs, Kind::Index(&SCS_KHZ), Some(30)),
];
const DEFAULT_BAND: i64 = 78;
const DEFAULT_PERIOD_US: i64 = 500;
const DEFAULT_COUNTS: [i64; 4] = [7, 6, 2, 4];

/// Whether the field shows that its parent is such a block, or a part of one.
fn is_key(node: Node) -> bool {
    node.is_any(&OWN_NAMES) || node.name() == PERIOD && node.number().is_some()
}

/// Whether a node is an entry of `gNBs`, or a servingCellConfigCommon on its own. At the top of a text,
/// several of those may have been pasted one below the other, and each is then a gNB.
pub fn is_gnb(node: Node, is_top: bool) -> bool {
    let holds_block =
        |child: Node| child.is("servingCellConfigCommon") && !child.records(&OWN_NAMES).is_empty();
    // An overlay may have none of the tool's own keys.
    let is_list_of_one =
        node.name() == "gNBs" && node.children().nth(1).is_none() && block_of(node).is_some();
    is_list_of_one
        || node
            .children()
            .any(|child| is_key(child) || !is_top && (child.name() == "gNB_name" || holds_block(child)))
}

/// The servingCellConfigCommon of a gNB.
fn block_of(gnb: Node<'_>) -> Option<Node<'_>> {
    if gnb.children().any(is_key) {
        return Some(gnb);
    }
    let list = gnb.find("servingCellConfigCommon")?;
    Some(list.children().next().filter(|entry| entry.name().is_empty()).unwrap_or(list))
}

/// Reads one gNB, whose entry in each file is in `gnbs`. None if no file has its servingCellConfigCommon.
pub fn cell<'a>(gnbs: &[Node<'a>]) -> Option<Part<'a>> {
    let blocks = Layers(gnbs.iter().copied().filter_map(block_of).collect());
    let first = *blocks.0.first()?;
    let line = first.children().find(|&key| is_key(key)).unwrap_or(first).line();
    let mut part = Part { role: Role::GnbFile, line, ..Part::default() };
    part.fault = read(&blocks, &mut part).and_then(|()| beside_block(gnbs, &mut part)).err();
    unknown_keys::note_oai(&blocks, &mut part.notes);
    if blocks.0.iter().any(|block| block.is_cut() && !block.line().is_in_excerpt()) {
        part.notes.note(Level::Conflict, "cut", || format!("the block around line {line} is never closed"));
    }
    Some(part)
}

fn read<'a>(blocks: &Layers<'a>, part: &mut Part<'a>) -> Result<()> {
    for (name, key, kind, _) in &KEYS {
        if let Some(node) = given(blocks, name, part) {
            part.facts.set(*key, Fact::read(value(node, kind)?, node));
        }
    }
    if !part.facts.has(Key::Band) {
        let stand_in = band_stand_in(blocks, part);
        part.facts.set_if_given(Key::Band, stand_in);
    }
    // A few lines cut from a file say nothing of the keys that they lack.
    let is_whole = part.facts.has(Key::Band) && blocks.has_in_whole_file(&BAND_KEYS);
    for (_, key, _, default) in &KEYS {
        if is_whole && !part.facts.has(*key) {
            part.facts.set_if_given(*key, default.map(|default| Fact::assumed(default, DEFAULT)));
        }
    }
    // The defaults fill in a pattern, but make none: their nine slots do not fit their half millisecond.
    let has_count = PATTERN_COUNTS.iter().any(|(name, _)| blocks.get(name).is_some());
    if (is_whole && has_count) || blocks.get(PERIOD).is_some() {
        patterns(blocks, part)?;
    } else {
        // With no period they make no pattern, but the report tells of them.
        for (count, (name, _)) in PATTERN_COUNTS.iter().enumerate() {
            part.facts
                .set_if_given(Key::Count(0, count), blocks.int_for(name, &count_field(count)).ok().flatten());
        }
    }
    let last_with = |key| blocks.0.iter().rev().copied().find(|block| block.child(key).is_some());
    if let Some(block) = last_with("initialULBWPstartSymbolAndLength_0") {
        part.changes.push(Change::set(Place { bwp: 0, field: Field::NumberedRows, index: 0 }, block));
    }
    // A terrestrial cell has 0.
    if let Some(offset) =
        given(blocks, "cellSpecificKoffset", part).filter(|offset| offset.number() != Some(0))
    {
        part.changes.push(Change::set(Place { bwp: 0, field: Field::KOffset, index: 0 }, offset));
    }
    // An offset of 0 turns MsgA off. Its keys have the names of RRC.
    let is_msg_a_off = blocks.get(MSGA_OFFSET).and_then(Node::number) == Some(0);
    if !is_msg_a_off && let Some(block) = last_with(MSGA_OFFSET) {
        part.changes.push(Change::set(Place { bwp: 0, field: Field::MsgA, index: 0 }, block));
    }
    Ok(())
}

/// The band of a file with no dl_frequencyBand, as many of the tool's own are. The default band counts only
/// where another key bears it out.
fn band_stand_in<'a>(blocks: &Layers<'a>, part: &mut Part) -> Option<Fact<'a>> {
    if let Some(uplink) = given(blocks, "ul_frequencyBand", part).and_then(Node::number) {
        return Some(Fact::assumed(
            uplink,
            "the importer found no dl_frequencyBand; this is its ul_frequencyBand",
        ));
    }
    let arfcn = blocks.get("absoluteFrequencySSB")?.number()?;
    Band::numbered(DEFAULT_BAND)?.holds(arfcn).then_some(Fact::assumed(DEFAULT_BAND, DEFAULT))
}

/// Reads the keys of a gNB that stand outside its servingCellConfigCommon.
fn beside_block<'a>(gnbs: &[Node<'a>], part: &mut Part<'a>) -> Result<()> {
    for gnb in gnbs {
        // Older releases fill the MIB from this.
        let mib = gnb.find("pdcch_ConfigSIB1").filter(|mib| !mib.name().contains('-'));
        for (name, key, field) in [
            ("controlResourceSetZero", Key::MibCoreset0, CORESET0),
            ("searchSpaceZero", Key::MibSearchSpace0, SEARCH_SPACE0),
        ] {
            if let Some(node) = mib.and_then(|mib| mib.find(name)) {
                part.facts.set(key, Fact::read(node.int_for(field)?, node));
            }
        }
        if let Some(allowed) = gnb.find("halfDuplexRedCapAllowed") {
            let place = Place { bwp: 0, field: Field::HalfDuplexRedCap, index: 0 };
            let is_off = ["0", "-1", "false", ""].contains(&allowed.word());
            part.changes.push(if is_off { Change::Release(place) } else { Change::set(place, allowed) });
        }
        passed_over::report_within(*gnb, &mut part.notes);
    }
    Ok(())
}

/// A key's node, unless it is absent or -1, which stands for absent.
fn given<'a>(blocks: &Layers<'a>, name: &str, part: &mut Part) -> Option<Node<'a>> {
    let node = blocks.get(name)?;
    blocks.note_repeated(&[name], &mut part.notes);
    (node.word() != "-1").then_some(node)
}

fn value(node: Node, kind: &Kind) -> Result<i64> {
    match kind {
        Kind::UpTo(high) => node.int(0, *high).map(i64::from),
        Kind::Like(field) => node.int_for(field).map(i64::from),
        Kind::Location => node.int(0, riv::count(riv::widest()) - 1).map(i64::from),
        Kind::Index(enumeration) => node.enumerated(enumeration),
        Kind::Bitmap => node.number().ok_or_else(|| node.refuse("an integer whose lowest bit is SSB 0")),
    }
}

fn patterns<'a>(blocks: &Layers<'a>, part: &mut Part<'a>) -> Result<()> {
    let period = given(blocks, PERIOD, part)
        .map(|node| node.enumerated(&TDD_PERIOD_US).map(|us| Fact::read(us, node)));
    part.facts.set(Key::Period(0), period.unwrap_or(Ok(Fact::assumed(DEFAULT_PERIOD_US, DEFAULT)))?);
    for (count, (name, _)) in PATTERN_COUNTS.iter().enumerate() {
        let fact = match given(blocks, name, part) {
            Some(node) => Fact::read(node.int_for(&count_field(count))?, node),
            None => Fact::assumed(DEFAULT_COUNTS[count], DEFAULT),
        };
        part.facts.set(Key::Count(0, count), fact);
    }
    // Older files have pattern2's keys in the block itself.
    let second = Layers(blocks.0.iter().map(|&block| block.child("pattern2").unwrap_or(block)).collect());
    let period = given(&second, &[PERIOD, "2"].concat(), part);
    // 321 was the mark for no second pattern.
    let Some(period) = period.filter(|period| period.number() != Some(321)) else {
        if let Some(pattern) = blocks.get("pattern2") {
            let remark =
                "OpenAirInterface reads it only with dl_UL_TransmissionPeriodicity2, so it is left out";
            part.notes.on(Level::Conflict, pattern, remark);
        }
        return Ok(());
    };
    part.facts.set(Key::Period(1), Fact::read(period.enumerated(&TDD_PERIOD_US)?, period));
    for (count, (name, _)) in PATTERN_COUNTS.iter().enumerate() {
        let name = [name, "2"].concat();
        let missing =
            || period.line().locate(Error::about(&name, "none", "all four counts of the second pattern"));
        part.facts
            .set(Key::Count(1, count), second.int_for(&name, &count_field(count))?.ok_or_else(missing)?);
    }
    Ok(())
}
