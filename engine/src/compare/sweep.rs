//! Tries every start position in the period, since one chosen example can flatter a proposal.

use crate::error::{Error, Result};
use crate::explain::words;
use crate::limits;
use crate::occasions::Solved;
use crate::scenario::{Duplex, Scheme};
use crate::spec::time::{MILLISECOND, Numerology, Tc, microseconds};
use crate::study::Study;
use crate::text::{Json, decimal};

/// Above this many symbols in a period, positions are a slot apart.
const MAX_POSITIONS: i32 = 2240;
/// Repetitions and skipped slots over the whole sweep.
const MAX_WORK: usize = 2 * limits::SEARCHED_SLOTS;

/// One variant's result at one start position.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub used_symbols: i32,
    /// From the start position to the end of the last symbol sent; none if nothing is sent.
    pub finish: Option<Tc>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    pub label: String,
    pub points: Vec<Point>,
}

impl Series {
    /// The fewest symbols used, and the mean in thousandths.
    pub fn used_worst_and_mean(&self) -> (i32, i64) {
        let used = || self.points.iter().map(|point| point.used_symbols);
        (
            used().min().unwrap_or(0),
            used().map(i64::from).sum::<i64>() * 1000 / self.points.len().max(1) as i64,
        )
    }

    /// The longest and the mean time to finish, over the positions where anything is sent.
    pub fn finish_worst_and_mean(&self) -> Option<(Tc, Tc)> {
        let times = || self.points.iter().filter_map(|point| point.finish);
        Some((times().max()?, times().sum::<Tc>() / times().count() as i64))
    }

    /// Positions where nothing is sent.
    pub fn silent(&self) -> usize {
        self.points.iter().filter(|point| point.finish.is_none()).count()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Sweep {
    /// Through numbers of the base scenario's symbols.
    pub positions: Vec<i32>,
    pub series: Vec<Series>,
}

fn repetitions(solved: &Solved) -> usize {
    solved.nominals.len().max(solved.occasions.len())
}

fn within_limit(work: usize) -> Result<()> {
    if work > MAX_WORK {
        let found = format!("more than {MAX_WORK} repetitions and skipped slots in all");
        return Err(Error::new("sweep", found, "a shorter period, or fewer repetitions or periods"));
    }
    Ok(())
}

impl Sweep {
    /// Sweeps the period that the base grant starts in. Paint and events stay where they are.
    ///
    /// # Errors
    /// If that would take too long, or one start cannot be computed: leaving it out would skew the worst and mean.
    pub fn new(study: &Study) -> Result<Self> {
        let positions = positions(study);
        // Every position has about as many repetitions, so most refusals need no work at all.
        within_limit(
            positions.len() * study.panels.iter().map(|panel| repetitions(&panel.solved)).sum::<usize>(),
        )?;
        let mut work = 0;
        let mut series = Vec::new();
        for panel in &study.panels {
            let label = if study.is_comparison() { &panel.label } else { "Scenario" };
            let mut points = Vec::new();
            for &position in &positions {
                let time = study.base().numerology().start(position);
                let mut plan = panel.solved.plan.clone();
                let (slot, start) = first_start(&panel.solved, time);
                let shift = slot - panel.solved.settings().pusch.slot.map_or(0, |slot| *slot);
                plan.multi_pusch.iter_mut().for_each(|pusch| pusch.slot += shift);
                (plan.first.slot, plan.first.start) = (plan.first.slot + shift, start);
                let moved = Solved::with_plan(panel.solved.checked.clone(), panel.solved.grid.clone(), plan)
                    .map_err(|error| {
                        let start = words::symbols(&(position..position + 1), study.base().numerology());
                        error.found_when(&format!("{label} starts from {start}"))
                    })?;
                work += moved.searched_slots + repetitions(&moved);
                within_limit(work)?;
                let totals = moved.totals();
                points.push(Point {
                    used_symbols: totals.used_symbols,
                    finish: totals.finish.map(|finish| finish - time),
                });
            }
            series.push(Series { label: label.to_owned(), points });
        }
        Ok(Self { positions, series })
    }

    /// The worst and mean of each variant, with a heading as the first row.
    pub fn summary(&self) -> Vec<Vec<String>> {
        let heading =
            ["Variant", "Fewest symbols", "Mean symbols", "Longest time", "Mean time", "Nothing sent"];
        let rows = self.series.iter().map(|series| {
            let (fewest, mean) = series.used_worst_and_mean();
            let times =
                series.finish_worst_and_mean().map(|(worst, mean)| [worst, mean].map(words::milliseconds));
            let [longest, mean_time] = times.unwrap_or(["never"; 2].map(str::to_owned));
            let silent = format!("{} of {}", series.silent(), series.points.len());
            vec![
                series.label.clone(),
                fewest.to_string(),
                decimal((mean + 50) / 100 * 100),
                longest,
                mean_time,
                silent,
            ]
        });
        [heading.map(str::to_owned).to_vec()].into_iter().chain(rows).collect()
    }

    /// One position's results in words.
    pub fn describe(&self, index: usize, numerology: Numerology) -> String {
        let position = self.positions[index];
        let results = self.series.iter().map(|series| {
            let Point { used_symbols, finish } = series.points[index];
            let time = finish.map_or(String::new(), |time| format!(" in {}", words::milliseconds(time)));
            format!("{} uses {}{time}", series.label, words::count(used_symbols, "symbol"))
        });
        format!(
            "From {}: {}.",
            words::symbols(&(position..position + 1), numerology),
            results.collect::<Vec<_>>().join("; ")
        )
    }

    /// Every point, for programs.
    pub fn records(&self, numerology: Numerology) -> Vec<Vec<String>> {
        let mut rows =
            vec![["variant", "slot", "symbol", "symbolsUsed", "finishMs"].map(str::to_owned).to_vec()];
        for series in &self.series {
            for (&position, point) in self.positions.iter().zip(&series.points) {
                let numbers =
                    [numerology.slot_of(position), numerology.index_of(position), point.used_symbols];
                let finish = point.finish.map_or(String::new(), |time| decimal(microseconds(time)));
                rows.push(
                    [series.label.clone()]
                        .into_iter()
                        .chain(numbers.map(|number| number.to_string()))
                        .chain([finish])
                        .collect(),
                );
            }
        }
        rows
    }
}

/// Every symbol of the period if any variant is Type B, else the base's S in every slot.
fn positions(study: &Study) -> Vec<i32> {
    let (cell, first) = (&study.base().checked.cell, study.base().plan.first);
    let numerology = cell.numerology;
    let slots = match (&cell.ssb, cell.duplex, study.base().settings().cell.tdd.is_some()) {
        (_, _, true) => cell.formats.slots() << (numerology.mu - cell.formats.reference.mu),
        // With no TDD pattern it is the SSBs that come round.
        (Some(burst), Duplex::Tdd | Duplex::HalfDuplexFdd, _) => {
            (burst.blocks.period / MILLISECOND) as i32 * numerology.slots_per_ms()
        }
        _ => cell.pattern.as_ref().map_or(1, |pattern| pattern.slots_per_unit * pattern.units.len() as i32),
    };
    let from = first.slot / slots * slots;
    let symbols = numerology.symbol(from, 0)..numerology.symbol(from + slots, 0);
    let has_type_b = study.panels.iter().any(|panel| panel.solved.plan.scheme == Scheme::TypeB);
    let every_symbol = has_type_b && symbols.len() as i32 <= MAX_POSITIONS;
    symbols.filter(|&symbol| every_symbol || numerology.index_of(symbol) == first.start).collect()
}

/// The slot and S of the earliest start from `time` on: any symbol for Type B, else the variant's own S.
fn first_start(solved: &Solved, time: Tc) -> (i32, i32) {
    let numerology = solved.numerology();
    let symbol = numerology.symbol_at(time - 1) + 1;
    let (slot, index) = (numerology.slot_of(symbol), numerology.index_of(symbol));
    match (solved.plan.scheme, solved.plan.first.start) {
        (Scheme::TypeB, _) => (slot, index),
        (_, start) => (slot + i32::from(index > start), start),
    }
}

/// The document of one case of the sweep.
pub fn case(study: &Study, position: i32) -> Json {
    let time = study.base().numerology().start(position);
    let moved = |solved: &Solved| {
        let (slot, start) = first_start(solved, time);
        let mut document = solved.checked.document.clone();
        crate::edit::place_grant(&mut document, solved, slot, start, solved.plan.first.length);
        document
    };
    let mut document = moved(study.base());
    if study.is_comparison() {
        for (index, panel) in study.panels.iter().enumerate() {
            crate::edit::set_variant(&mut document, index, &moved(&panel.solved));
        }
    }
    document
}
