//! Subband full duplex: the valid symbol type, and the occasions that do not have it (TS 38.214 6.1.2.1a).

use super::reasons::Mismatch;
use super::solved::Solved;
use super::types::Occasion;
use crate::spec::time::Symbol;
use pusch_grid_scenario::settings::{Scheme, SymbolType};
use pusch_grid_scenario::{Span, limits};

impl Solved {
    /// Whether there are SBFD symbols, and a grant may use both types.
    pub fn is_configuration_2(&self) -> bool {
        self.checked.context.uses_both_symbol_types()
    }

    /// Whether all of an occasion's symbols are SBFD.
    pub fn is_in_sbfd(&self, occasion: &Occasion) -> bool {
        self.grid.symbol_type(occasion.symbols) == Some(SymbolType::Sbfd)
    }

    /// What the types of some symbols have against a PUSCH on them, if anything.
    pub fn mismatch(&self, symbols: Span<Symbol>) -> Option<Mismatch> {
        match self.grid.symbol_type(symbols) {
            None => Some(Mismatch::MixedTypes),
            Some(own) => self.valid_type.is_some_and(|valid| valid != own).then_some(Mismatch::InvalidType),
        }
    }

    /// Whether the grant's first occasion, and not a field, sets the valid type.
    pub fn first_sets_valid_type(&self) -> bool {
        self.valid_type.is_some() && !self.checked.context.states_symbol_type()
    }

    /// `pusch.sbfd.symbolType`, where the grant has a use for it.
    pub fn stated_symbol_type(&self) -> Option<SymbolType> {
        self.settings().pusch.sbfd.as_ref()?.symbol_type
    }
}

/// Reading: the first occasion is that in slot Ks, or the first actual repetition, even if it is not sent.
pub(super) fn valid_type(solved: &Solved) -> Option<SymbolType> {
    let plan = &solved.plan;
    if !solved.checked.cell.has_sbfd || solved.is_configuration_2() {
        return None;
    }
    if let Some(stated) = solved.stated_symbol_type() {
        return Some(stated);
    }
    if solved.checked.context.is_configured_type_1() {
        return Some(SymbolType::NonSbfd);
    }
    let first = if plan.scheme == Scheme::TypeB { first_usable_symbol(solved) } else { None };
    solved.grid.symbol_type(Span::one(first.unwrap_or(solved.bundle_start(0))))
}

fn first_usable_symbol(solved: &Solved) -> Option<Symbol> {
    let plan = &solved.plan;
    let nominals = plan.k + if solved.settings().rules.postpone { limits::POSTPONED } else { 0 };
    (0..plan.periods()).find_map(|period| {
        let invalid = solved.effects.invalid(plan, period);
        let bundle = Span::sized(solved.bundle_start(period), nominals * plan.first.length);
        bundle.iter().find(|&symbol| !solved.grid.symbol(symbol).causes.meets(invalid))
    })
}
