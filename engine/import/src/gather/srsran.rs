//! Reads a file of srsRAN Project or OCUDU: `cell_cfg`, and each entry of `cells` laid over it.

use super::facts::{Fact, Key, Level, count_field};
use super::layers::Layers;
use super::settings::{Change, Field, Place};
use super::{Part, Role, passed_over, unknown_keys};
use crate::MAX_CELLS;
use crate::bands::{Band, Mode};
use crate::tree::Node;
use pusch_grid_scenario::{Result, path};

/// Keys of a cell that no other tool is known to use.
const OWN_KEYS: [&str; 5] = ["dl_arfcn", "common_scs", "channel_bandwidth_MHz", "tdd_ul_dl_cfg", PERIOD];
/// Keys that make a cell even at the top of a file, where a paste has lost the `cell_cfg` line.
const LOOSE_KEYS: [&str; 3] = ["common_scs", "tdd_ul_dl_cfg", PERIOD];
/// Keys that other tools have too.
const COMMON_KEYS: [&str; 11] =
    ["band", "pci", "plmn", "tac", "ssb", "pdcch", "pdsch", "pusch", "prach", "cg", "ntn"];
const COUNTS: [&str; 4] = ["nof_dl_slots", "nof_dl_symbols", "nof_ul_slots", "nof_ul_symbols"];
const PERIOD: &str = "dl_ul_tx_period";

// From du_high_config.h of release 25.10, and gnb_appconfig.h of release 23.5.
const DEFAULT: &str = "srsRAN's default";
const DEFAULT_PERIOD_SLOTS: i64 = 10;
const DEFAULT_COUNTS: [i64; 4] = [6, 8, 3, 0];
const DEFAULT_PERIOD_US_23_5: i64 = 5000;
const DEFAULT_COUNTS_23_5: [i64; 4] = [6, 0, 3, 0];

fn lists_cells(list: Node) -> bool {
    let is_cell_key = |key: Node| key.is_any(&OWN_KEYS) || key.is("pci");
    list.is("cells") && list.children().any(|entry| entry.children().any(is_cell_key))
}

/// Whether a field at the top of a file is one of those that [`cells`] reads.
pub fn is_own(field: Node) -> bool {
    field.is("cell_cfg") || field.is_any(&LOOSE_KEYS) || lists_cells(field)
}

pub fn is_file(node: Node) -> bool {
    node.children().any(is_own)
}

/// Reads the cells of files that are laid over each other. `cell_cfg` holds what they share;
/// the last list of cells replaces those before it.
pub fn cells<'a>(files: &[Node<'a>]) -> Vec<Part<'a>> {
    let mut shared = Vec::new();
    let mut second_block = None;
    for &file in files {
        let blocks: Vec<_> = file.children().filter(|block| block.is("cell_cfg")).take(MAX_CELLS).collect();
        second_block = second_block.or(blocks.get(1).copied());
        if file.children().any(|key| key.is_any(&LOOSE_KEYS)) {
            shared.push(file);
        }
        shared.extend(blocks);
    }
    let list = files.iter().rev().find_map(|file| file.children().find(|&list| lists_cells(list)));
    let mut entries: Vec<_> =
        list.iter().flat_map(|list| list.children()).map(Some).take(MAX_CELLS + 1).collect();
    if entries.is_empty() {
        entries.push(None);
    }
    let cell = |entry: Option<Node<'a>>| {
        let layers = Layers(shared.iter().copied().chain(entry).collect());
        let line = entry.or(shared.first().copied()).map(Node::line).unwrap_or_default();
        let mut part = Part { role: Role::GnbFile, line, ..Part::default() };
        if let Some(again) = second_block {
            part.notes.on(
                Level::Conflict,
                again,
                "a second block; its values are laid over those of the first",
            );
        }
        part.fault = read(&layers, &mut part).err();
        // Older releases have `ntn` beside cell_cfg.
        let beside: Vec<_> = files.iter().filter_map(|file| file.child("ntn")).collect();
        let satellite = Layers([&beside[..], &layers.within("ntn").0].concat());
        // It is in ms, which are slots of 15 kHz.
        if let Some(offset) =
            satellite.get("cell_specific_koffset").filter(|offset| offset.number() != Some(0))
        {
            part.changes.push(Change::set(Place { bwp: 0, field: Field::KOffset, index: 0 }, offset));
        }
        for &block in layers.0.iter().chain(&beside) {
            passed_over::report_within(block, &mut part.notes);
        }
        // The top of a file has the keys of other things too.
        let own_blocks = shared.iter().copied().filter(|block| block.is("cell_cfg")).chain(entry);
        unknown_keys::note_srsran(&layers, &Layers(own_blocks.collect()), &mut part.notes);
        is_surely_srsran(&layers).then_some(part)
    };
    entries.into_iter().filter_map(cell).collect()
}

/// A block that names a band among keys that srsRAN lacks is another tool's, whose defaults are not known.
fn is_surely_srsran(cell: &Layers) -> bool {
    let has_only_its_keys =
        cell.0.iter().flat_map(|layer| layer.children()).all(|key| key.is_any(&COMMON_KEYS));
    cell.has_any(&OWN_KEYS) || has_only_its_keys || cell.get("band").is_none()
}

/// A whole number that may carry letters, such as `n78` or `30kHz`.
fn quantity<'a>(cell: &Layers<'a>, key: &str) -> Result<Option<Fact<'a>>> {
    let Some(node) = cell.get(key).filter(|node| !node.says("auto")) else { return Ok(None) };
    let value = node.thousandths().filter(|value| value % 1000 == 0 && (1000..=1_024_000).contains(value));
    Ok(Some(Fact::read(value.ok_or_else(|| node.refuse("a whole number"))? / 1000, node)))
}

fn or_default(given: Option<Fact<'_>>, default: i64) -> Fact<'_> {
    given.unwrap_or(Fact::assumed(default, DEFAULT))
}

fn read<'a>(cell: &Layers<'a>, part: &mut Part<'a>) -> Result<()> {
    if let Some(alias) = cell.0.iter().flat_map(|layer| layer.all()).find(|node| is_alias(*node)) {
        return Err(alias.refuse("the values themselves; YAML aliases are not followed"));
    }
    let tdd = cell.in_or_beside("tdd_ul_dl_cfg");
    cell.note_repeated(&["band", "dl_arfcn", "common_scs"], &mut part.notes);
    tdd.note_repeated(&[&COUNTS[..], &[PERIOD]].concat(), &mut part.notes);
    let has_tdd = has_pattern(&tdd) || has_pattern(&tdd.within("pattern1"));
    let band = band(cell)?;
    if band.is_none() && !has_tdd {
        return Ok(());
    }
    let known_band = band.and_then(|band| Band::numbered(band.value));
    let is_tdd_band = known_band.is_some_and(|band| band.mode == Mode::Tdd);
    let is_whole = cell.has_in_whole_file(&["band", "dl_arfcn"]) && band.is_some();
    let scs = quantity(cell, "common_scs")?.unwrap_or(if is_whole {
        Fact::assumed(15, DEFAULT)
    } else if is_tdd_band || band.is_none() {
        Fact::assumed(30, "no common_scs was found, and TDD cells mostly use this")
    } else {
        Fact::assumed(15, "no common_scs was found, and FDD cells mostly use this")
    });
    part.facts.set_if_given(Key::Band, band);
    part.facts.set_if_given(Key::Pci, cell.int("pci", 1007)?);
    part.facts.set(Key::UplinkScs, scs);
    part.facts.set(Key::DownlinkScs, scs);
    ssb_and_coreset0(cell, known_band, part)?;
    let is_only_in_diff = !is_whole && !tdd.has_in_whole_file(&COUNTS) && tdd.has_any(&COUNTS);
    if is_only_in_diff && tdd.get(PERIOD).is_none() {
        // The period may be set in a line that is not shown, so these make no pattern. The report tells of
        // them.
        for (count, name) in COUNTS.iter().enumerate() {
            part.facts.set_if_given(Key::Count(0, count), tdd.int_for(name, &count_field(count))?);
        }
    } else if has_tdd || is_tdd_band && is_whole {
        part.facts.set(Key::ReferenceScs, scs);
        patterns(&tdd, scs.value, part)?;
    }
    grants(cell, part);
    Ok(())
}

fn ssb_and_coreset0<'a>(cell: &Layers<'a>, band: Option<Band>, part: &mut Part<'a>) -> Result<()> {
    let facts = &mut part.facts;
    facts.set(Key::SsbMask, ssb_mask(cell)?);
    let period = cell.in_or_beside("ssb").int_for("ssb_period", path!("cell.ssb.periodMs"))?;
    facts.set(Key::SsbPeriodMs, or_default(period, 10));
    let pdcch = cell.in_or_beside("pdcch").in_or_beside("common");
    let search_space = pdcch.int_for("ss0_index", path!("cell.coreset0.searchSpaceZero"))?;
    facts.set(Key::SearchSpace0, or_default(search_space, 0));
    if let Some(index) = pdcch.int_for("coreset0_index", path!("cell.coreset0.controlResourceSetZero"))? {
        facts.set(Key::Coreset0, index);
        return Ok(());
    }
    // srsRAN keeps CORESET#0 to one symbol in a wide channel of FR1.
    let is_wide = or_default(cell.int("channel_bandwidth_MHz", 2000)?, 20).value > 50;
    let longest = if is_wide && !band.is_some_and(Band::is_fr2) { 1 } else { 2 };
    let symbols =
        or_default(pdcch.int_for("max_coreset0_duration", path!("cell.coreset0.symbols"))?, longest);
    let reason = "srsRAN picks coreset0_index itself, and this is the longest that it may pick";
    facts.set(Key::Coreset0Symbols, Fact::assumed(symbols.value, reason));
    Ok(())
}

/// OCUDU sends one SSB for each entry of `ssb.beams`.
fn ssb_mask<'a>(cell: &Layers<'a>) -> Result<Fact<'a>> {
    let beams = cell.within("ssb").get("beams").filter(|beams| beams.text() != "[]");
    let Some(beams) = beams else {
        return Ok(Fact::assumed(1, "no ssb.beams was found, and srsRAN's default is SSB 0 alone"));
    };
    if beams.is_leaf() {
        return Err(beams.refuse("a list of entries, each with its ssb_index"));
    }
    let mut mask = 0_i64;
    for beam in beams.children() {
        let index = beam.all().find(|key| key.is("ssb_index"));
        mask |= 1 << index.map_or(Ok(0), |index| index.int(0, 63))?;
    }
    Ok(Fact::read(mask, beams))
}

/// OCUDU's repetition, configured grant and two-step random access.
fn grants<'a>(cell: &Layers<'a>, part: &mut Part<'a>) {
    let mut set = |field, node: Option<Node<'a>>| {
        part.changes.extend(node.map(|node| Change::set(Place { bwp: 0, field, index: 0 }, node)));
    };
    let grant = cell.within("cg");
    let period = grant.get("periodicity_slots");
    if period.is_some() {
        set(Field::GrantPeriod, period);
        set(Field::GrantBlocks, grant.get("nof_rbs"));
        set(Field::GrantMcs, grant.get("mcs"));
    }
    // OCUDU reads the first name, and writes the second when it logs its configuration.
    let prach = cell.within("prach");
    set(Field::MsgA, prach.get("two_step").or(prach.get("two_step_rach")));
    // One repetition is the default, and turns the feature off.
    let pusch = cell.within("pusch");
    let repetitions = pusch.get("max_nof_rep").filter(|most| !matches!(most.number(), Some(0 | 1)));
    if repetitions.is_some() {
        set(Field::Repetitions, repetitions);
        let forced = pusch.get("force_rep").filter(|forced| forced.says("true") || forced.says("1"));
        set(Field::RepetitionTrigger, forced.or(pusch.get("sinr_rep_threshold")));
    } else if let Some(threshold) = pusch.get("sinr_rep_threshold") {
        part.notes.on(Level::Ignored, threshold, "the gNB repeats only with a max_nof_rep above 1");
    }
    if period.is_none()
        && let Some(block) = cell.get("cg")
    {
        part.notes.on(
            Level::Ignored,
            block,
            "a configured grant needs periodicity_slots, which was not found",
        );
    }
}

fn has_pattern(block: &Layers) -> bool {
    block.has_any(&COUNTS) || block.get(PERIOD).is_some()
}

fn is_alias(node: Node) -> bool {
    node.text().starts_with('*') || node.text().starts_with("<<")
}

fn band<'a>(cell: &Layers<'a>) -> Result<Option<Fact<'a>>> {
    if let Some(band) = quantity(cell, "band")? {
        return Ok(Some(band));
    }
    let Some(arfcn) = cell.get("dl_arfcn") else { return Ok(None) };
    let band = arfcn.number().and_then(Band::at_arfcn);
    let band = band.ok_or_else(|| arfcn.refuse("a channel of an NR band, or a band beside it"))?;
    Ok(Some(Fact::assumed(band.number, "with no band given, srsRAN takes the first that holds dl_arfcn")))
}

/// Reads both TDD patterns. The period is in slots, except in two older forms of the file that give it in ms.
fn patterns<'a>(tdd: &Layers<'a>, scs_khz: i64, part: &mut Part<'a>) -> Result<()> {
    let first = tdd.within("pattern1");
    let is_release_23_5 = has_pattern(&first);
    let mut in_ms = is_release_23_5;
    for (index, pattern) in
        [if is_release_23_5 { &first } else { tdd }, &tdd.within("pattern2")].iter().enumerate()
    {
        if index == 1 && !has_pattern(pattern) {
            break;
        }
        let defaults = if is_release_23_5 { DEFAULT_COUNTS_23_5 } else { DEFAULT_COUNTS };
        let mut whole_slots = 0;
        for (count, name) in COUNTS.iter().enumerate() {
            let fact = or_default(pattern.int_for(name, &count_field(count))?, defaults[count]);
            if name.ends_with("_slots") {
                whole_slots += fact.value;
            }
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
