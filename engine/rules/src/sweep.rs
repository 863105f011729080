//! Tries every start position in the period, since one chosen example can flatter a proposal.

use crate::occasions::{Solved, solve_plan};
use crate::spec::time::{Symbol, Tc};
use crate::study::Study;
use pusch_grid_scenario::settings::Scheme;
use pusch_grid_scenario::{Error, Slot, Span, limits};

/// Above this many symbols in a period, positions are a slot apart.
const MAX_POSITIONS: i32 = 2240;
/// Repetitions and skipped slots over the whole sweep.
pub const MAX_WORK: usize = 2 * limits::SEARCHED_SLOTS;

/// One variant's result at one start position.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    /// Symbols that are sent.
    pub used_symbols: i32,
    /// From the start position to the end of the last symbol sent; none if nothing is sent.
    pub finish: Option<Tc>,
}

/// One variant's result at each start position.
#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    /// The variant's index among the study's panels.
    pub panel: usize,
    /// In the order of the positions.
    pub points: Vec<Point>,
}

impl Series {
    /// The fewest symbols used at any position.
    pub fn fewest_symbols(&self) -> i32 {
        self.points.iter().map(|point| point.used_symbols).min().unwrap_or(0)
    }

    /// The mean of the symbols used, in thousandths.
    pub fn mean_symbols(&self) -> i64 {
        let sum: i64 = self.points.iter().map(|point| i64::from(point.used_symbols)).sum();
        sum * 1000 / self.points.len().max(1) as i64
    }

    /// The longest time to finish, over the positions where anything is sent.
    pub fn longest_time(&self) -> Option<Tc> {
        self.times().max()
    }

    /// The mean of those times.
    pub fn mean_time(&self) -> Option<Tc> {
        Some(self.times().reduce(|sum, time| sum + time)? / self.times().count() as i32)
    }

    /// Positions where nothing is sent.
    pub fn silent(&self) -> usize {
        self.points.len() - self.times().count()
    }

    fn times(&self) -> impl Iterator<Item = Tc> {
        self.points.iter().filter_map(|point| point.finish)
    }
}

/// Every variant at every start position.
#[derive(Clone, Debug, PartialEq)]
pub struct Sweep {
    /// Symbols of the base scenario.
    pub positions: Vec<Symbol>,
    /// One for each variant that follows a rule.
    pub series: Vec<Series>,
    /// The panels that are drawn by hand, and so cannot start anywhere else.
    pub left_out: Vec<usize>,
}

/// Why there is no sweep.
#[derive(Clone, Debug, PartialEq)]
pub enum Refusal {
    /// It would pass [`MAX_WORK`].
    TooLong,
    /// Every variant is drawn by hand.
    AllDrawn,
    /// One start cannot be computed. Leaving it out would skew the worst and the mean.
    At {
        /// The variant.
        panel: usize,
        /// The start.
        position: Symbol,
        /// What goes wrong there.
        error: Error,
    },
}

fn repetitions(solved: &Solved) -> usize {
    solved.nominals.len().max(solved.occasions.len())
}

impl Sweep {
    /// Sweeps the period that the base grant starts in. Paint and events stay where they are.
    ///
    /// # Errors
    /// If that would take too long, or one start cannot be computed.
    pub fn new(study: &Study) -> Result<Self, Refusal> {
        let positions = positions(study);
        let (left_out, swept): (Vec<_>, Vec<_>) =
            (0..study.panels.len()).partition(|&index| study.panels[index].solved.is_drawn());
        if swept.is_empty() {
            return Err(Refusal::AllDrawn);
        }
        // Every position has about as many repetitions, so most refusals need no work at all.
        let at_each_position: usize =
            swept.iter().map(|&index| repetitions(&study.panels[index].solved)).sum();
        if positions.len() * at_each_position > MAX_WORK {
            return Err(Refusal::TooLong);
        }
        let mut work = 0;
        let mut series = Vec::new();
        for index in swept {
            let panel = &study.panels[index];
            let mut points = Vec::new();
            for &position in &positions {
                let time = study.base().numerology().start(position);
                let moved = started_from(&panel.solved, time).map_err(|error| Refusal::At {
                    panel: index,
                    position,
                    error,
                })?;
                work += moved.searched_slots + repetitions(&moved);
                if work > MAX_WORK {
                    return Err(Refusal::TooLong);
                }
                let totals = moved.totals();
                points.push(Point {
                    used_symbols: totals.used_symbols,
                    finish: totals.finish.map(|finish| finish - time),
                });
            }
            series.push(Series { panel: index, points });
        }
        Ok(Self { positions, series, left_out })
    }
}

/// The same grant at its earliest start from `time` on.
fn started_from(solved: &Solved, time: Tc) -> Result<Solved, Error> {
    let numerology = solved.numerology();
    let start = first_start(solved, time);
    let slots_later = numerology.slot_of(start) - solved.settings().pusch.slot;
    let mut plan = solved.plan.clone();
    for allocation in plan.multi_pusch.iter_mut().chain([&mut plan.first]) {
        allocation.slot += slots_later;
    }
    plan.first.start = numerology.index_of(start);
    solve_plan(solved.checked.clone(), solved.grid.clone(), plan)
}

/// The earliest start from `time` on: any symbol for Type B, else the grant's own S.
pub(crate) fn first_start(solved: &Solved, time: Tc) -> Symbol {
    let numerology = solved.numerology();
    let earliest = numerology.first_symbol_from(time);
    if solved.plan.scheme == Scheme::TypeB {
        return earliest;
    }
    let in_that_slot = numerology.symbol(numerology.slot_of(earliest), solved.plan.first.start);
    if in_that_slot < earliest { in_that_slot + numerology.symbols_per_slot() } else { in_that_slot }
}

/// Every symbol of the period if any variant is Type B, else the base's S in every slot.
fn positions(study: &Study) -> Vec<Symbol> {
    let numerology = study.base().numerology();
    let first = study.base().plan.first;
    let slots = period_slots(study.base());
    let symbols = numerology.symbols_of(Span::sized(Slot(first.slot.0 / slots * slots), slots));
    let has_type_b = study.panels.iter().any(|panel| panel.solved.plan.scheme == Scheme::TypeB);
    let takes_every_symbol = has_type_b && symbols.len() <= MAX_POSITIONS;
    symbols
        .iter()
        .filter(|&symbol| takes_every_symbol || numerology.index_of(symbol) == first.start)
        .collect()
}

/// The period of the TDD pattern, or else of whatever else comes round.
pub(crate) fn period_slots(solved: &Solved) -> i32 {
    let cell = &solved.checked.cell;
    if solved.settings().cell.tdd.is_some() {
        return cell.formats.slots() << (cell.numerology.mu - cell.formats.reference.mu);
    }
    match &cell.ssb {
        Some(burst) if !cell.duplex.is_full_duplex() => {
            burst.blocks.period.whole_ms() * cell.numerology.slots_per_ms()
        }
        _ => cell.pattern.as_ref().map_or(1, |pattern| pattern.slots()),
    }
}
