//! Subband full duplex: the valid symbol type, and the occasions that do not have it (TS 38.214 6.1.2.1a).

use super::solved::Solved;
use super::types::{Mismatch, Occasion};
use crate::spec::time::Symbol;
use pusch_grid_scenario::settings::{Scheme, SymbolType};
use pusch_grid_scenario::{Span, limits};

impl Solved {
    /// Whether there are SBFD symbols, and a grant may use both types.
    pub fn is_configuration_2(&self) -> bool {
        self.settings().pusch.sbfd.as_ref().is_some_and(|sbfd| sbfd.configuration == 2)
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
        self.valid_type.is_some() && !self.plan.configured.is_some_and(|configured| configured.is_type_1)
    }
}

/// Reading: the first occasion is that in slot Ks, or the first actual repetition, even if it is not sent.
pub(super) fn valid_type(solved: &Solved) -> Option<SymbolType> {
    let plan = &solved.plan;
    if !solved.checked.cell.has_sbfd || solved.is_configuration_2() {
        return None;
    }
    if plan.configured.is_some_and(|configured| configured.is_type_1) {
        let stated = solved.settings().pusch.sbfd.as_ref().and_then(|sbfd| sbfd.symbol_type);
        return Some(stated.unwrap_or(SymbolType::NonSbfd));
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
