//! Reads an srsRAN Project file: `cell_cfg`, and each entry of `cells` laid over it.

use super::facts::{Fact, Key, Level};
use super::{Part, Role};
use crate::MAX_CELLS;
use crate::bands::{Band, Mode};
use crate::tree::Node;
use pusch_grid_scenario::Result;

/// A node with one of these children is such a file, or a part of one.
pub const KEYS: [&str; 4] = ["cell_cfg", "tdd_ul_dl_cfg", "common_scs", "dl_ul_tx_period"];
const CELL_KEYS: [&str; 5] = ["pci", "dl_arfcn", "common_scs", "tdd_ul_dl_cfg", "channel_bandwidth_MHz"];
const COUNTS: [&str; 4] = ["nof_dl_slots", "nof_dl_symbols", "nof_ul_slots", "nof_ul_symbols"];
const PERIOD: &str = "dl_ul_tx_period";

// From du_high_config.h of release 25.10, and gnb_appconfig.h of release 23.5.
const DEFAULT: &str = "srsRAN's default";
const DEFAULT_ARFCN: i64 = 536_020;
const DEFAULT_PERIOD_SLOTS: i64 = 10;
const DEFAULT_COUNTS: [i64; 4] = [6, 8, 3, 0];
const DEFAULT_PERIOD_US_23_5: i64 = 5000;
const DEFAULT_COUNTS_23_5: [i64; 4] = [6, 0, 3, 0];

pub fn lists_cells(list: Node) -> bool {
    list.children().any(|entry| entry.children().any(|key| key.is_any(&CELL_KEYS)))
}

pub fn cells(file: Node<'_>) -> Vec<Part<'_>> {
    let mut shared: Vec<_> = file.children().filter(|block| block.is("cell_cfg")).take(MAX_CELLS).collect();
    if shared.is_empty() {
        shared.push(file);
    }
    let list = file.child("cells").filter(|&list| lists_cells(list));
    let mut entries: Vec<_> =
        list.iter().flat_map(|list| list.children()).map(Some).take(MAX_CELLS + 1).collect();
    if entries.is_empty() {
        entries.push(None);
    }
    let cell = |entry| {
        let layers = Layers(shared.iter().copied().chain(entry).collect());
        let line = layers.0.last().map_or(0, |layer| layer.line());
        let mut part = Part { role: Role::GnbFile, line, ..Part::default() };
        if let Some(&again) = shared.get(1) {
            part.notes.on(
                Level::Conflict,
                again,
                "a second block; its values are laid over those of the first",
            );
        }
        part.fault = read(&layers, &mut part).err();
        part
    };
    entries.into_iter().map(cell).collect()
}

/// Blocks of the same kind, of which the later override the earlier key by key.
struct Layers<'a>(Vec<Node<'a>>);

impl<'a> Layers<'a> {
    fn get(&self, key: &str) -> Option<Node<'a>> {
        self.0.iter().rev().find_map(|layer| layer.child(key))
    }

    fn within(&self, key: &str) -> Self {
        Self(self.0.iter().filter_map(|layer| layer.child(key)).collect())
    }

    fn int(&self, key: &str, high: i32) -> Result<Option<Fact<'a>>> {
        self.get(key).map(|node| Ok(Fact::read(node.int(0, high)?, node))).transpose()
    }

    fn int_or(&self, key: &str, high: i32, default: i64) -> Result<Fact<'a>> {
        Ok(self.int(key, high)?.unwrap_or(Fact::assumed(default, DEFAULT)))
    }

    /// A whole number that may carry letters, such as `n78` or `30kHz`.
    fn quantity(&self, key: &str) -> Result<Option<Fact<'a>>> {
        let Some(node) = self.get(key).filter(|node| !node.says("auto")) else { return Ok(None) };
        let value =
            node.thousandths().filter(|value| value % 1000 == 0 && (1000..=1_024_000).contains(value));
        Ok(Some(Fact::read(value.ok_or_else(|| node.refuse("a whole number"))? / 1000, node)))
    }
}

fn read<'a>(cell: &Layers<'a>, part: &mut Part<'a>) -> Result<()> {
    if let Some(alias) = cell.0.iter().flat_map(|layer| layer.all()).find(|node| is_alias(*node)) {
        return Err(alias.refuse("the values themselves; YAML aliases are not followed"));
    }
    let mut tdd = cell.within("tdd_ul_dl_cfg");
    if cell.get(PERIOD).is_some() {
        tdd.0.extend(&cell.0);
    }
    let band = band(cell, !tdd.0.is_empty())?;
    let known_band = band.and_then(|band| Band::numbered(band.value));
    let scs = cell.quantity("common_scs")?.unwrap_or(match band {
        Some(_) => Fact::assumed(15, DEFAULT),
        None => {
            Fact::assumed(30, "the text has neither common_scs nor a band, and TDD cells mostly use this")
        }
    });
    let facts = &mut part.facts;
    band.into_iter().for_each(|band| facts.set(Key::Band, band));
    cell.int("pci", 1007)?.into_iter().for_each(|pci| facts.set(Key::Pci, pci));
    facts.set(Key::UplinkScs, scs);
    facts.set(Key::DownlinkScs, scs);
    facts.set(Key::SsbMask, Fact::assumed(1, "srsRAN sends SSB 0 alone"));
    facts.set(Key::SsbPeriodMs, cell.within("ssb").int_or("ssb_period", 160, 10)?);
    let pdcch = cell.within("pdcch").within("common");
    facts.set(Key::SearchSpace0, pdcch.int_or("ss0_index", 15, 0)?);
    if let Some(index) = pdcch.int("coreset0_index", 15)? {
        facts.set(Key::Coreset0, index);
    } else {
        let is_wide = cell.int_or("channel_bandwidth_MHz", 2000, 20)?.value > 50;
        let longest = if is_wide && !known_band.is_some_and(Band::is_fr2) { 1 } else { 2 };
        let symbols = pdcch.int_or("max_coreset0_duration", 3, longest)?.value;
        let reason = "srsRAN picks coreset0_index itself, and this is the longest that it may pick";
        facts.set(Key::Coreset0Symbols, Fact::assumed(symbols, reason));
    }
    if !tdd.0.is_empty() || known_band.is_some_and(|band| band.mode == Mode::Tdd) {
        facts.set(Key::ReferenceScs, scs);
        patterns(&tdd, scs.value, part)?;
    }
    Ok(())
}

fn is_alias(node: Node) -> bool {
    node.text().starts_with('*') || node.text().starts_with("<<")
}

fn band<'a>(cell: &Layers<'a>, has_tdd: bool) -> Result<Option<Fact<'a>>> {
    if let Some(band) = cell.quantity("band")? {
        return Ok(Some(band));
    }
    let Some(arfcn) = cell.get("dl_arfcn") else {
        // The default band is paired, so a TDD block without a band is an excerpt.
        let default = Band::at_arfcn(DEFAULT_ARFCN).filter(|_| !has_tdd);
        return Ok(default.map(|band| Fact::assumed(band.number, "the band of srsRAN's default dl_arfcn")));
    };
    let band = arfcn.number().and_then(Band::at_arfcn);
    let band = band.ok_or_else(|| arfcn.refuse("a channel of an NR band, or a band beside it"))?;
    Ok(Some(Fact::assumed(band.number, "with no band given, srsRAN takes the first that holds dl_arfcn")))
}

fn patterns<'a>(tdd: &Layers<'a>, scs_khz: i64, part: &mut Part<'a>) -> Result<()> {
    let first = tdd.within("pattern1");
    let is_release_23_5 = !first.0.is_empty();
    let mut in_ms = is_release_23_5;
    for (index, pattern) in
        [if is_release_23_5 { &first } else { tdd }, &tdd.within("pattern2")].iter().enumerate()
    {
        if index == 1 && pattern.0.is_empty() {
            break;
        }
        let defaults = if is_release_23_5 { DEFAULT_COUNTS_23_5 } else { DEFAULT_COUNTS };
        let mut whole_slots = 0;
        for (count, name) in COUNTS.iter().enumerate() {
            let fact = pattern.int_or(name, 320, defaults[count])?;
            whole_slots += if count % 2 == 0 { fact.value } else { 0 };
            part.facts.set(Key::Count(index, count), fact);
        }
        let to_us = |thousandths_of_slots: i64| thousandths_of_slots * 15 / scs_khz;
        let Some(node) = pattern.get(PERIOD) else {
            let us =
                if is_release_23_5 { DEFAULT_PERIOD_US_23_5 } else { to_us(1000 * DEFAULT_PERIOD_SLOTS) };
            part.facts.set(Key::Period(index), Fact::assumed(us, DEFAULT));
            continue;
        };
        let period = node.thousandths().filter(|period| (1..=640_000).contains(period));
        let period = period.ok_or_else(|| node.refuse("a number of slots"))?;
        // For some weeks of 2023 the period was in ms without a pattern1 block around it.
        let fits_only_ms =
            (period % 1000 != 0 || period < 1000 * whole_slots) && to_us(1000 * whole_slots) <= period;
        if is_release_23_5 {
            part.notes.on(
                Level::Assumed,
                node,
                "under pattern1 the period is in ms, as in srsRAN up to release 23.5",
            );
        } else if index == 0 && fits_only_ms && period <= 10_000 {
            in_ms = true;
            let remark =
                "as slots this cannot hold the pattern, so it is read as ms, as srsRAN did before June 2023";
            part.notes.on(Level::Conflict, node, remark);
        }
        part.facts.set(Key::Period(index), Fact::read(if in_ms { period } else { to_us(period) }, node));
    }
    Ok(())
}
