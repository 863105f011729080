//! Findings on the cell.

use super::fact::{Fact, Finding, Occasions};
use crate::check::CheckedCell;
use crate::clause;
use crate::occasions::{Occasion, Solved};
use crate::spec::coreset0::is_paired;
use crate::spec::ssb::{Burst, CaseRules};
use crate::spec::tdd::Direction;
use crate::spec::time::{MILLISECOND, Symbol, Tc};
use crate::symbols::{Cause, Causes, SymbolState};
use pusch_grid_scenario::settings::{Brush, Duplex, Ssb};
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

/// Cases A to C are of frequency range 1, which has 15 to 60 kHz, and the others of range 2, from 60 kHz up.
pub(super) fn frequency_range(solved: &Solved, found: &mut Vec<Finding>) {
    let cell = &solved.checked.cell;
    for (field, burst) in bursts(cell) {
        let is_of_either_range = cell.numerology.scs_khz() == 60 && cell.ssb.is_none();
        if burst.case.is_fr2() != cell.is_fr2() && !is_of_either_range {
            let field = field.join(path!(Ssb, "case"));
            found.push(Finding::warning(&field, Fact::SsbOfOtherRange(burst.case), clause::SSB));
        }
    }
    if cell.is_fr2() && solved.settings().ue.processing_capability == 2 {
        found.push(Finding::warning(
            path!("ue.processingCapability"),
            Fact::Capability2InFr2,
            clause::PREPARATION,
        ));
    }
}

/// TS 38.213 11.1: a DCI may overrule the reference cell only from another band.
pub(super) fn reference_cell(solved: &Solved, found: &mut Vec<Finding>) {
    let Some(ca) = &solved.settings().cell.half_duplex_ca else { return };
    let Some(index) = ca.cells.iter().position(|cell| cell.reference && cell.same_band) else { return };
    let collides =
        |occasion: &Occasion| solved.grid.causes(occasion.symbols).has(Cause::ReferenceCellDownlink);
    if let Some(occasions) = Occasions::sent_where(solved, collides) {
        let field = path!("cell.halfDuplexCa.cells").at(index);
        found.push(Finding::warning(
            &field,
            Fact::OnReferenceCellDownlink(occasions),
            clause::SLOT_CONFIGURATION,
        ));
    }
}
