//! From symbols to occasions: the procedure of TS 38.214 6.1.2.

mod configured;
mod csi;
mod effects;
mod events;
mod hopping;
mod layout;
mod payload;
mod rv;
mod slots;
mod totals;
mod type_b;
mod types;
mod uci;

pub use configured::Arrival;
pub use effects::Effects;
pub use events::{Reach, reach};
pub use payload::{Payload, transport_block};
pub use totals::Totals;
pub use types::*;
pub use uci::{Limit, QPrime, Uci};

use crate::check::{Checked, Plan};
use crate::error::{Error, Result};
use crate::limits;
use crate::scenario::Settings;
use crate::spec::ldpc::CodeBlocks;
use crate::spec::time::Numerology;
use crate::symbols::Grid;
use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

/// A scenario with its occasions worked out.
#[derive(Clone, Debug)]
pub struct Solved {
    pub checked: Arc<Checked>,
    pub grid: Rc<Grid>,
    /// The checked plan, which a sweep moves in time.
    pub plan: Plan,
    pub effects: Effects,
    pub nominals: Vec<Nominal>,
    /// In time order.
    pub occasions: Vec<Occasion>,
    pub skipped: Vec<Skipped>,
    /// The symbols of each PUCCH transmission.
    pub pucch: Vec<Range<i32>>,
    pub block: Option<CodeBlocks>,
    pub uci: Option<Uci>,
    pub arrival: Option<Arrival>,
    /// Slots that counting has looked at.
    pub searched_slots: usize,
}

impl Solved {
    /// # Errors
    /// If counting finds no available slot, or the bundles pass a limit.
    pub fn new(checked: Arc<Checked>) -> Result<Self> {
        let grid = Rc::new(Grid::new(checked.cell.clone()));
        let plan = checked.plan.clone();
        Self::with_plan(checked, grid, plan)
    }

    /// Solves another plan on the same symbols.
    ///
    /// # Errors
    /// If counting finds no available slot, or the bundles pass a limit.
    pub fn with_plan(checked: Arc<Checked>, grid: Rc<Grid>, plan: Plan) -> Result<Self> {
        let mut solved = Self {
            effects: Effects::new(&checked, &plan),
            pucch: uci::pucch_transmissions(&checked.settings, &grid),
            block: plan.link.and_then(|link| transport_block(&checked.settings, &plan, link)),
            checked,
            grid,
            plan,
            nominals: Vec::new(),
            occasions: Vec::new(),
            skipped: Vec::new(),
            uci: None,
            arrival: None,
            searched_slots: 0,
        };
        for period in 0..solved.plan.periods() {
            let mut bundle = layout::bundle(&mut solved, period)?;
            csi::omit_if_split(&solved, &mut bundle);
            type_b::omit_past_slot_limit(&solved, &mut bundle);
            events::end_early(&solved, &mut bundle);
            rv::assign(&solved, &mut bundle);
            configured::mark_starts(&solved, &mut bundle);
            solved.nominals.append(&mut bundle.nominals);
            solved.occasions.append(&mut bundle.occasions);
            if solved.occasions.len() > limits::OCCASIONS {
                let allowed = format!("at most {period}, to stay within {} occasions", limits::OCCASIONS);
                return Err(Error::new("grant.periods", solved.plan.periods(), allowed));
            }
        }
        configured::place_data(&mut solved);
        // Bundles longer than their period run into each other.
        let starts =
            solved.occasions.iter().enumerate().map(|(index, occasion)| (occasion.symbols.start, index));
        solved.occasions = in_order(starts.collect())
            .into_iter()
            .map(|(_, index)| solved.occasions[index].clone())
            .collect();
        hopping::assign(&mut solved);
        uci::multiplex(&mut solved);
        csi::place_report(&mut solved);
        payload::assign(&mut solved);
        Ok(solved)
    }

    pub fn settings(&self) -> &Settings {
        &self.checked.settings
    }

    pub fn numerology(&self) -> Numerology {
        self.checked.cell.numerology
    }

    /// The symbol where a bundle starts (TS 38.321 5.8.2).
    pub fn bundle_start(&self, period: i32) -> i32 {
        let first = self.plan.first;
        self.numerology().symbol(first.slot, first.start) + period * self.plan.period_symbols().unwrap_or(0)
    }

    /// The latest bundle that starts at or before `symbol`, or else the first.
    pub fn period_at(&self, symbol: i32) -> i32 {
        let since = self.plan.period_symbols().map_or(0, |period| (symbol - self.bundle_start(0)) / period);
        since.clamp(0, self.plan.periods() - 1)
    }

    /// The symbols of the scheduling DCI or RAR; they may lie before slot 0.
    pub fn scheduling_symbols(&self) -> Option<Range<i32>> {
        let dci = self.plan.scheduling?;
        let slot = self.plan.first.slot - self.multi_pusch_offset() - dci.k2 - dci.delta;
        let start = self.numerology().symbol(slot, dci.start);
        Some(start..start + dci.length)
    }

    fn multi_pusch_offset(&self) -> i32 {
        self.settings()
            .pusch
            .multi_pusch
            .first()
            .and_then(|entry| entry.slot_offset)
            .map_or(0, |offset| *offset)
    }

    /// The slots that hold a nominal repetition, in order.
    pub fn nominal_slots(&self) -> Vec<i32> {
        let ends = self.nominals.iter().flat_map(|nominal| [nominal.symbols.start, nominal.symbols.end - 1]);
        let mut slots = in_order(ends.map(|symbol| (self.numerology().slot_of(symbol), 0)).collect());
        slots.dedup();
        slots.into_iter().map(|(slot, _)| slot).collect()
    }

    /// The occasions of any bundle that start on some symbols, with their places in `occasions`.
    pub(crate) fn occasions_starting_in(
        &self,
        symbols: Range<i32>,
    ) -> impl Iterator<Item = (usize, &Occasion)> {
        let from = self.occasions.partition_point(|occasion| occasion.symbols.start < symbols.start);
        let later = self.occasions.iter().enumerate().skip(from);
        later.take_while(move |(_, occasion)| occasion.symbols.start < symbols.end)
    }

    /// The occasions of one nominal repetition, with their places in `occasions`.
    pub fn occasions_of<'a>(&'a self, nominal: &'a Nominal) -> impl Iterator<Item = (usize, &'a Occasion)> {
        let near = self.occasions_starting_in(nominal.symbols.clone());
        near.filter(|(_, occasion)| (occasion.period, occasion.nominal) == (nominal.period, nominal.number))
    }
}

/// Sorts times with an index each. A heap, because it is much less wasm than the standard sorts.
pub fn in_order(items: Vec<(i32, usize)>) -> Vec<(i32, usize)> {
    std::collections::BinaryHeap::from(items).into_sorted_vec()
}
