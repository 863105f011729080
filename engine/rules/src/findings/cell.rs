//! Findings on the cell.

use super::fact::{Fact, Finding};
use crate::check::CheckedCell;
use crate::clause;
use crate::occasions::Solved;
use crate::spec::coreset0::is_paired;
use crate::spec::ssb::{Burst, CaseRules};
use crate::spec::tdd::Direction;
use crate::spec::time::{MILLISECOND, Symbol, Tc};
use crate::symbols::{Causes, SymbolState};
use pusch_grid_scenario::settings::{Brush, Duplex};
use pusch_grid_scenario::{Path, Span, path};

/// The cell's own SSBs of each kind, with their fields.
pub(super) fn bursts(cell: &CheckedCell) -> impl Iterator<Item = (&'static Path, &Burst)> {
    let kinds = [
        (path!("cell.ssb"), &cell.ssb),
        (path!("cell.ncdSsb"), &cell.ncd_ssb),
        (path!("cell.additionalPciSsb"), &cell.additional_pci_ssb),
    ];
    kinds.into_iter().filter_map(|(field, burst)| Some((field, burst.as_ref()?)))
}

pub(super) fn ssb_on_uplink(solved: &Solved, found: &mut Vec<Finding>) {
    if solved.checked.cell.duplex != Duplex::Tdd {
        return;
    }
    let is_ssb_on_uplink = |&symbol: &Symbol| {
        let state = solved.grid.symbol(symbol);
        state.direction == Direction::Uplink && state.causes.meets(Causes::OWN_SSBS)
    };
    for (field, burst) in bursts(&solved.checked.cell) {
        // Slot formats repeat within 20 ms.
        let cycle = Span::new(Tc(0), burst.blocks.period.max(MILLISECOND * 20));
        let fact = burst.blocks.within(cycle).find_map(|block| {
            let symbol = solved.numerology().overlapping(block.time).iter().find(is_ssb_on_uplink)?;
            Some(Fact::SsbOnUplink { ssb: block.ssb, symbol })
        });
        found.extend(fact.map(|fact| Finding::warning(field, fact, clause::SLOT_CONFIGURATION)));
    }
}

pub(super) fn painted_ssb_on_uplink(solved: &Solved, found: &mut Vec<Finding>) {
    let cell = &solved.checked.cell;
    if cell.duplex != Duplex::Tdd {
        return;
    }
    let is_at_odds =
        |state: &SymbolState| state.paint == Some(Brush::Ssb) && state.direction == Direction::Uplink;
    let mut with_ssb = cell.paint.slots().filter(|(_, paint)| paint.contains(&Some(Brush::Ssb)));
    if let Some((slot, _)) =
        with_ssb.find(|&(slot, _)| solved.grid.slot(slot).states().iter().any(is_at_odds))
    {
        found.push(Finding::warning(
            &path!("paint").key(slot),
            Fact::PaintedSsbOnUplink(slot),
            clause::SLOT_CONFIGURATION,
        ));
    }
}

pub(super) fn coreset0_spacing(solved: &Solved, found: &mut Vec<Finding>) {
    let cell = &solved.checked.cell;
    if let Some((coreset, burst)) = cell.coreset0.as_ref().zip(cell.ssb.as_ref())
        && !is_paired(burst.case.numerology(), coreset.numerology)
    {
        let fact = Fact::Coreset0Unpaired { case: burst.case, khz: coreset.numerology.scs_khz() };
        found.push(Finding::warning(path!("cell.coreset0.scs"), fact, clause::CORESET0));
    }
}
