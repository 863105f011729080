//! A scenario with its occasions worked out, and the questions that can be put to it.

use super::effects::Effects;
use super::pucch::PucchTransmission;
use super::types::{Arrival, Nominal, Occasion, Skipped};
use super::uci::Uci;
use super::windows::Windows;
use crate::check::{Checked, Plan};
use crate::spec::ldpc::CodeBlocks;
use crate::spec::time::{Numerology, Symbol};
use crate::symbols::Grid;
use pusch_grid_scenario::settings::{Settings, SymbolType};
use pusch_grid_scenario::{Slot, Span, path};
use std::rc::Rc;
use std::sync::Arc;

/// A scenario with its occasions worked out. Only [`solve`](super::solve) makes one, and no other crate can
/// change it, so it is always what the rules give.
#[derive(Clone, Debug)]
pub struct Solved {
    pub(crate) checked: Arc<Checked>,
    pub(crate) grid: Rc<Grid>,
    pub(crate) plan: Plan,
    pub(crate) effects: Effects,
    pub(crate) valid_type: Option<SymbolType>,
    pub(crate) nominals: Vec<Nominal>,
    pub(crate) occasions: Vec<Occasion>,
    pub(crate) skipped: Vec<Skipped>,
    pub(crate) pucchs: Vec<PucchTransmission>,
    pub(crate) block: Option<CodeBlocks>,
    pub(crate) ucis: Vec<Uci>,
    pub(crate) windows: Windows,
    pub(crate) arrival: Option<Arrival>,
    /// Slots that counting has looked at.
    pub(crate) searched_slots: usize,
}

impl Solved {
    /// The scenario.
    pub fn checked(&self) -> &Checked {
        &self.checked
    }

    /// What each symbol of the cell is.
    pub fn grid(&self) -> &Rc<Grid> {
        &self.grid
    }

    /// The checked plan, which a sweep moves in time.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// What each cause does to that plan.
    pub fn effects(&self) -> Effects {
        self.effects
    }

    /// Under SBFD Configuration 1, the one symbol type that the grant may use.
    pub fn valid_type(&self) -> Option<SymbolType> {
        self.valid_type
    }

    /// The nominal repetitions, one bundle after the other.
    pub fn nominals(&self) -> &[Nominal] {
        &self.nominals
    }

    /// The occasions of all bundles, in time order.
    pub fn occasions(&self) -> &[Occasion] {
        &self.occasions
    }

    /// The runs of slots that counting passes over.
    pub fn skipped(&self) -> &[Skipped] {
        &self.skipped
    }

    /// Each PUCCH, once for each of its slots.
    pub fn pucchs(&self) -> &[PucchTransmission] {
        &self.pucchs
    }

    /// The transport block of the nominal allocation.
    pub fn block(&self) -> Option<CodeBlocks> {
        self.block
    }

    /// What becomes of each single-slot PUCCH's HARQ-ACK.
    pub fn ucis(&self) -> &[Uci] {
        &self.ucis
    }

    /// The windows of DM-RS bundling.
    pub fn windows(&self) -> &Windows {
        &self.windows
    }

    /// When the data comes, if the scenario says.
    pub fn arrival(&self) -> Option<Arrival> {
        self.arrival
    }

    /// The fields that are used.
    pub fn settings(&self) -> &Settings {
        &self.checked.settings
    }

    /// The spacing and cyclic prefix of the PUSCH.
    pub fn numerology(&self) -> Numerology {
        self.checked.cell.numerology
    }

    /// The values that `pusch.K` could take with every other field as it is.
    pub fn other_ks(&self) -> Vec<i32> {
        let mut ks = self.checked.context.allowed_ks(self.plan.n);
        ks.retain(|k| self.plan.occ.as_ref().is_none_or(|occ| k % occ.length == 0));
        ks.retain(|&k| self.checked.context.allows_at(path!("pusch.K"), k));
        ks
    }

    /// The symbol where a bundle starts (TS 38.321 5.8.2).
    pub fn bundle_start(&self, period: i32) -> Symbol {
        self.plan.first.first_symbol(self.numerology()) + period * self.plan.period_symbols().unwrap_or(0)
    }

    /// Whether some symbols end after a period of a configured grant does.
    pub fn is_past_period(&self, symbols: Span<Symbol>, period: i32) -> bool {
        self.plan.period_symbols().is_some() && symbols.end > self.bundle_start(period + 1)
    }

    /// The latest bundle that starts at or before `symbol`, or else the first.
    pub fn period_at(&self, symbol: Symbol) -> i32 {
        let since = self.plan.period_symbols().map_or(0, |period| (symbol - self.bundle_start(0)) / period);
        since.clamp(0, self.plan.periods() - 1)
    }

    /// The symbols of the scheduling DCI or RAR; they may lie before slot 0.
    pub fn scheduling_symbols(&self) -> Option<Span<Symbol>> {
        let dci = self.plan.scheduling?;
        let first_of_row = self.settings().pusch.multi_pusch.first();
        let row_offset = first_of_row.and_then(|entry| entry.slot_offset).unwrap_or(0);
        let slot = self.plan.first.slot - row_offset - dci.slots_ahead(self.numerology());
        Some(Span::sized(self.numerology().symbol(slot, dci.start), dci.length))
    }

    /// The slots that hold a nominal repetition or an occasion, in order.
    pub fn nominal_slots(&self) -> Vec<Slot> {
        let nominals = self.nominals.iter().map(|nominal| nominal.symbols);
        let drawn = self
            .occasions
            .iter()
            .filter(|occasion| occasion.drawn.is_some())
            .map(|occasion| occasion.symbols);
        let of_each = nominals.chain(drawn).flat_map(|symbols| self.numerology().slots_of(symbols).iter());
        let mut slots: Vec<_> = of_each.collect();
        slots.sort_unstable();
        slots.dedup();
        slots
    }

    /// The occasions that go on air.
    pub fn sent(&self) -> impl Iterator<Item = &Occasion> {
        self.occasions.iter().filter(|occasion| occasion.is_sent())
    }

    /// The occasions of any bundle that start on some symbols, with their indices.
    pub fn occasions_starting_in(&self, symbols: Span<Symbol>) -> impl Iterator<Item = (usize, &Occasion)> {
        let from = self.occasions.partition_point(|occasion| occasion.symbols.start < symbols.start);
        let later = self.occasions.iter().enumerate().skip(from);
        later.take_while(move |(_, occasion)| occasion.symbols.start < symbols.end)
    }

    /// The occasions of one nominal repetition, with their indices.
    pub fn occasions_of<'a>(&'a self, nominal: &'a Nominal) -> impl Iterator<Item = (usize, &'a Occasion)> {
        // A symbol of the nominal repetition before may have joined one.
        let near = self.occasions_starting_in(Span::new(nominal.symbols.start - 1, nominal.symbols.end));
        near.filter(|(_, occasion)| occasion.period == nominal.period && occasion.nominal == nominal.number)
    }
}
