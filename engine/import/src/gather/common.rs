//! Reads the MIB, and the fields of ServingCellConfigCommon and its SIB1 form (TS 38.331 6.2.2, 6.3.2).

use super::facts::{
    Fact, Key, Level, PATTERN_COUNTS, SBFD_ENDS, SCS_KHZ, SSB_PERIOD_MS, TDD_PERIOD_US, count_field,
};
use super::settings::{Change, Field, Place};
use super::unknown_keys;
use super::walk::{Context, Walker};
use crate::riv;
use crate::tree::Node;
use crate::value::Enumeration;
use pusch_grid_scenario::Result;
use pusch_grid_scenario::{Path, path};

const PERIOD: &str = "dl-UL-TransmissionPeriodicity";
const TDD_PERIOD_V1530_US: Enumeration = Enumeration { prefix: "ms", values: &[3000, 4000], scale: 1000 };
const OCCUPANCY_PERIOD_US: Enumeration = Enumeration::of_field("ms", "cell.channelOccupancy.periodMs");

pub const BAND_FIELDS: [&str; 2] = ["frequencyBandList", "freqBandIndicatorNR"];

/// Whether a field that should hold others has a word for "none" in their place.
fn says_none(field: Node) -> bool {
    field.is_leaf() && ["none", "no", "false", "disabled", "0"].iter().any(|word| field.says(word))
}

fn band_field(carrier: Node<'_>) -> Option<Node<'_>> {
    carrier.all().find(|field| field.is_any(&BAND_FIELDS))
}

/// The first band in one of `BAND_FIELDS`, and the field that the report names for it.
fn band_in(field: Node<'_>) -> Result<(i32, Node<'_>)> {
    // SIB1 names each entry's band; a dedicated message lists bare numbers.
    let entry = field.find("freqBandIndicatorNR").or_else(|| field.all().find(|entry| entry.is_leaf()));
    // Wireshark shows a collapsed list as `1 item`.
    let entry = entry.filter(|entry| !entry.text().contains("item"));
    let band = entry.map_or_else(|| field.need("freqBandIndicatorNR"), Ok)?;
    // People write a band as `n78`.
    let written = band.word().strip_prefix(['n', 'N']).and_then(|number| number.parse::<u16>().ok());
    let number = written.map_or_else(|| band.int(1, 1024), |number| Ok(number.into()))?;
    Ok((number, if band.name().is_empty() { field } else { band }))
}

impl<'a> Walker<'a, '_, '_> {
    /// Takes a band that stands directly in `parent`, as in a message that was shortened by hand. A band in
    /// its proper place outranks it, since neighbour cells have fields of the same names.
    pub fn stray_band(&mut self, field: Node<'a>, parent: Node<'a>) {
        let is_in_place = parent.find("frequencyInfoDL").and_then(band_field).is_some();
        if !is_in_place && let Ok((band, source)) = band_in(field) {
            self.put(Key::Band, band, source);
        }
    }

    /// Reads a field if it is one of the cell's common fields, and says whether all inside it has been read.
    pub fn common_field(&mut self, node: Node<'a>, context: Context) -> Result<bool> {
        if node.is("pdcch-ConfigSIB1") {
            self.pdcch_config_sib1(node)?;
        } else if node.is("subCarrierSpacingCommon") {
            // Notes written by hand give the spacing itself.
            let index = match node.thousandths() {
                Some(15_000 | 60_000) => 0,
                Some(30_000 | 120_000) => 1,
                _ => node.one_of(&["scs15or60", "scs30or120"])? as i64,
            };
            self.put(Key::MibScs, index, node);
        } else if node.is("ssb-SubcarrierOffset") {
            self.put(Key::MibSsbOffset, node.int(0, 15)?, node);
        } else if node.is("channelAccessMode") {
            self.put_enumerated(Key::OccupancyPeriodUs, node.find("period"), &OCCUPANCY_PERIOD_US)?;
        } else if node.is_any(&["ssb-PositionsInBurst", "frequencyInfoDL", "frequencyInfoUL"])
            && node.is_extension()
        {
            // Later releases reuse these names for additions that bear on nothing here.
        } else if node.is("frequencyInfoDL") {
            self.downlink_carrier(node)?;
            self.subbands(node, 1);
        } else if node.is("frequencyInfoUL") {
            if let Some(point) = node.find("absoluteFrequencyPointA") {
                self.put(Key::Paired, 1, point);
            }
            self.subbands(node, 0);
        } else if node.is_any(&["scs-SpecificCarrierList", "sbfd-Subband-Allocation"]) {
            self.subbands(node, 0);
        } else if node.is("initialDownlinkBWP") {
            self.initial_downlink(node)?;
            return Ok(false);
        } else if node.is("initialUplinkBWP") {
            self.initial_uplink(node)?;
            return Ok(false);
        } else if node.is("ssb-PositionsInBurst") {
            self.ssb_positions(node)?;
        } else if node.is("ssb-periodicityServingCell") {
            self.put_enumerated(Key::SsbPeriodMs, Some(node), &SSB_PERIOD_MS)?;
        } else if node.is("ssbSubcarrierSpacing") && context.in_cell_common {
            self.put_enumerated(Key::SsbScs, Some(node), &SCS_KHZ)?;
        } else if node.is("physCellId") && context.in_cell_common {
            self.put(Key::Pci, node.int(0, 1007)?, node);
        } else {
            return self.tdd_field(node);
        }
        Ok(true)
    }

    /// As `common_field`, for the fields of the TDD pattern.
    fn tdd_field(&mut self, node: Node<'a>) -> Result<bool> {
        // A sentence in a log may hold any name, and CSI-IM has a pattern1 too.
        let is_mention = || {
            let follows_tdd = self.part.facts.has(Key::ReferenceScs) || self.part.facts.has(Key::Period(0));
            let has_rrc_field =
                node.all().any(|field| field.is_any(&[PERIOD, "nrofUplinkSlots", "nrofDownlinkSlots"]));
            node.is_extension() || !(follows_tdd || has_rrc_field) || node.find("symbolLocation-p1").is_some()
        };
        if node.is("tdd-UL-DL-ConfigurationCommon") && (self.part.facts.has(Key::Band) || !is_mention()) {
            node.need("pattern1")?;
            return Ok(false);
        } else if node.is("referenceSubcarrierSpacing") && !node.is_extension() {
            self.put_enumerated(Key::ReferenceScs, Some(node), &SCS_KHZ)?;
        } else if node.is("pattern1") && !is_mention() {
            self.pattern(node, 0)?;
        } else if node.is("pattern2") && says_none(node) {
            // There is no second pattern.
        } else if node.is("pattern2") && !is_mention() {
            self.pattern(node, 1)?;
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    fn put_enumerated(&mut self, key: Key, node: Option<Node<'a>>, kind: &Enumeration) -> Result<()> {
        let Some(node) = node else { return Ok(()) };
        self.put(key, node.enumerated(kind)?, node);
        if node.index().is_some() {
            let remark = "a bare number in an enumerated field is taken as the value's index, counted from 0";
            self.part.notes.on(Level::Assumed, node, remark);
        }
        Ok(())
    }

    fn put_int(&mut self, key: Key, node: Option<Node<'a>>, high: i32) -> Result<()> {
        node.map_or(Ok(()), |node| node.int(0, high).map(|value| self.put(key, value, node)))
    }

    fn put_field(&mut self, key: Key, node: Option<Node<'a>>, field: &Path) -> Result<()> {
        node.map_or(Ok(()), |node| node.int_for(field).map(|value| self.put(key, value, node)))
    }

    fn pdcch_config_sib1(&mut self, node: Node<'a>) -> Result<()> {
        // Early Release 15 has one integer: four bits for each.
        if node.is_leaf() && node.number().is_some() {
            let both = node.int(0, 255)?;
            self.put(Key::MibCoreset0, both / 16, node);
            self.put(Key::MibSearchSpace0, both % 16, node);
            return Ok(());
        }
        self.put_field(
            Key::MibCoreset0,
            Some(node.need("controlResourceSetZero")?),
            path!("cell.coreset0.controlResourceSetZero"),
        )?;
        self.put_field(
            Key::MibSearchSpace0,
            Some(node.need("searchSpaceZero")?),
            path!("cell.coreset0.searchSpaceZero"),
        )
    }

    fn downlink_carrier(&mut self, node: Node<'a>) -> Result<()> {
        if let Some(field) = band_field(node) {
            let (band, source) = band_in(field)?;
            self.put(Key::Band, band, source);
        }
        self.put_int(Key::SsbArfcn, node.find("absoluteFrequencySSB"), 3_279_165)?;
        self.put_int(Key::CarrierBlocks, node.find("carrierBandwidth"), riv::widest())?;
        self.put_enumerated(Key::CarrierScs, node.find("subcarrierSpacing"), &SCS_KHZ)
    }

    /// Keeps carriers that have an uplink subband. `index` is 0 for the uplink's, and 1 for the downlink's.
    fn subbands(&mut self, carriers: Node<'a>, index: i32) {
        if carriers.find("ul-subbandlocationAndBandwidth").is_some() {
            self.change(Change::set(Place { bwp: 0, field: Field::Subbands, index }, carriers), carriers);
        }
    }

    fn initial_downlink(&mut self, node: Node<'a>) -> Result<()> {
        let spacing = node.find("genericParameters").and_then(|bwp| bwp.find("subcarrierSpacing"));
        self.put_enumerated(Key::DownlinkScs, spacing, &SCS_KHZ)?;
        self.put_field(
            Key::Coreset0,
            node.find("controlResourceSetZero"),
            path!("cell.coreset0.controlResourceSetZero"),
        )?;
        self.put_field(
            Key::SearchSpace0,
            node.find("searchSpaceZero"),
            path!("cell.coreset0.searchSpaceZero"),
        )
    }

    fn initial_uplink(&mut self, node: Node<'a>) -> Result<()> {
        let Some(bwp) = node.find("genericParameters") else { return Ok(()) };
        self.put_enumerated(Key::UplinkScs, Some(bwp.need("subcarrierSpacing")?), &SCS_KHZ)?;
        let prefix = bwp.find("cyclicPrefix").filter(|prefix| !prefix.says("normal"));
        self.put(Key::ExtendedPrefix, prefix.is_some(), prefix.unwrap_or(bwp));
        self.put_int(Key::UplinkLocation, bwp.find("locationAndBandwidth"), riv::count(riv::widest()) - 1)
    }

    fn ssb_positions(&mut self, node: Node<'a>) -> Result<()> {
        let mask =
            |bits: &str| bits.bytes().rev().fold(0, |mask: i64, bit| mask << 1 | i64::from(bit == b'1'));
        let Some(group) = node.find("inOneGroup") else {
            let (chosen, bits) =
                node.chosen_bits(&[("shortBitmap", 4), ("mediumBitmap", 8), ("longBitmap", 64)])?;
            self.put(Key::SsbMask, mask(&bits), chosen);
            self.put(Key::SsbBits, bits.len() as i64, chosen);
            return Ok(());
        };
        let in_one_group = group.bits(8)?;
        let Some(presence) = node.find("groupPresence") else {
            self.put(Key::SsbMask, mask(&in_one_group), group);
            return Ok(());
        };
        let expand = |bit| if bit == '1' { &in_one_group } else { "00000000" };
        self.put(Key::SsbMask, mask(&presence.bits(8)?.chars().map(expand).collect::<String>()), group);
        self.put(Key::SsbBits, 64, presence);
        Ok(())
    }

    pub fn pattern(&mut self, node: Node<'a>, index: usize) -> Result<()> {
        // With the -v1530 period present, the UE ignores the plain one.
        let period = node.latest(PERIOD).map_or_else(|| node.need(PERIOD), Ok)?;
        let kind = if period.is_extension() { &TDD_PERIOD_V1530_US } else { &TDD_PERIOD_US };
        self.put_enumerated(Key::Period(index), Some(period), kind)?;
        for (count, (name, _)) in PATTERN_COUNTS.iter().enumerate() {
            self.put_field(Key::Count(index, count), Some(node.need(name)?), &count_field(count))?;
        }
        for (end, (name, field)) in SBFD_ENDS.iter().enumerate() {
            let field = path!("cell.tdd.pattern1.sbfd").join(field);
            self.put_field(Key::SbfdEnd(index, end), node.find(name), &field)?;
        }
        unknown_keys::note_rrc("unknown in a pattern", node, &mut self.part.notes);
        let patterns = 1 + i64::from(self.part.facts.has(Key::Period(1)));
        self.part.facts.set(Key::Patterns, Fact::read(patterns, node));
        Ok(())
    }

    /// Called after a ServingCellConfigCommon. A whole message without a pattern says that the cell has
    /// none, which a fragment does not.
    pub fn end_of_cell_common(&mut self, node: Node<'a>) {
        let facts = &mut self.part.facts;
        let is_whole = facts.has(Key::Band) && node.child("ss-PBCH-BlockPower").is_some();
        if is_whole && !facts.has(Key::Patterns) {
            facts.set(Key::Patterns, Fact::read(0, node));
        }
        self.note_cut(node);
    }
}
