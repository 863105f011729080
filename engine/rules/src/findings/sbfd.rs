//! Findings on subband full duplex.

use super::fact::{Fact, Finding, Occasions};
use crate::clause;
use crate::occasions::{Occasion, Solved};
use crate::spec::sbfd::covered;
use crate::spec::tdd::slots_in;
use crate::symbols::{Cause, SymbolState};
use pusch_grid_scenario::settings::{Brush, Scheme};
use pusch_grid_scenario::{Span, path};

pub(super) fn symbols(solved: &Solved, found: &mut Vec<Finding>) {
    let cell = &solved.checked.cell;
    if let Some(tdd) = &solved.settings().cell.tdd {
        let patterns = [
            (path!("cell.tdd.pattern1.sbfd"), &tdd.pattern1),
            (path!("cell.tdd.pattern2.sbfd"), &tdd.pattern2),
        ];
        for (field, pattern) in patterns {
            let Some((pattern, run)) =
                pattern.as_ref().and_then(|pattern| Some((pattern, pattern.sbfd.as_ref()?)))
            else {
                continue;
            };
            let slots = slots_in(pattern.period_us, cell.formats.reference).unwrap_or(0);
            let first_uplink = (slots - pattern.ul_slots) * 14 - pattern.ul_symbols;
            if *covered(run).end() as i32 >= first_uplink {
                found.push(Finding::warning(field, Fact::SbfdOverUplink, clause::SLOT_CONFIGURATION));
            }
        }
    }
    let is_in_vain = |state: &SymbolState| state.paint == Some(Brush::Sbfd) && !state.is_sbfd;
    let mut painted = cell.paint.slots().filter(|(_, paint)| paint.contains(&Some(Brush::Sbfd)));
    if let Some((slot, _)) = painted.find(|&(slot, _)| solved.grid.slot(slot).states().iter().any(is_in_vain))
    {
        found.push(if cell.has_sbfd {
            Finding::warning(&path!("paint").key(slot), Fact::SbfdOverUplink, clause::SLOT_CONFIGURATION)
        } else {
            Finding::note(path!("paint"), Fact::SbfdPaintUnused, clause::SBFD)
        });
    }
}

pub(super) fn grant(solved: &Solved, found: &mut Vec<Finding>) {
    if !solved.checked.cell.has_sbfd {
        return;
    }
    let plan = &solved.plan;
    let pusch = &solved.settings().pusch;
    let first = Span::sized(solved.bundle_start(0), plan.first.length);
    if solved.first_sets_valid_type()
        && plan.scheme != Scheme::TypeB
        && solved.grid.symbol_type(first).is_none()
    {
        found.push(Finding::error(path!("pusch.slot"), Fact::FirstMixesTypes, clause::SBFD));
    }
    let needs_type = solved.valid_type.is_some() && solved.checked.context.is_configured_type_1();
    if needs_type && solved.stated_symbol_type().is_none() {
        found.push(Finding::error(path!("pusch.sbfd.symbolType"), Fact::NoValidType, clause::SBFD));
    }
    if pusch.srs_sets.is_some() {
        found.push(Finding::error(path!("pusch.srsSets"), Fact::SrsSetsWithSbfd, clause::SBFD_SRS));
    }
    let meets_coreset0 = |occasion: &Occasion| {
        solved.is_in_sbfd(occasion) && solved.grid.causes(occasion.symbols).has(Cause::Coreset0)
    };
    if let Some(occasions) =
        Occasions::sent_where(solved, meets_coreset0).filter(|_| plan.configured.is_some())
    {
        let fact = Fact::ConfiguredOnCoreset0(occasions);
        found.push(Finding::warning(path!("cell.coreset0"), fact, clause::SLOT_CONFIGURATION));
    }
}

pub(super) fn prbs(solved: &Solved, found: &mut Vec<Finding>) {
    let Some(subband) = solved.checked.cell.subband else { return };
    let settings = solved.settings();
    let field = path!("cell.ulSubband");
    if settings.cell.ul_subband.as_ref().is_some_and(|given| given.rb_count > subband.count) {
        found.push(Finding::warning(field, Fact::SubbandPastBwp(subband), clause::SLOT_CONFIGURATION));
    }
    let of_hopping = settings.pusch.hopping.as_ref().map(|hopping| hopping.rb_count);
    let Some(prbs) = of_hopping.or(solved.plan.coding.map(|coding| coding.prbs)) else { return };
    let leaves = |occasion: &Occasion| {
        // With no place given, the allocation must at least fit.
        let first = occasion.hops.map_or(subband.start, |hops| hops.rb_start);
        let mut starts = [first].into_iter().chain(occasion.hops.and_then(|hops| hops.second_rb_start));
        solved.is_in_sbfd(occasion) && starts.any(|start| !subband.holds(start, prbs))
    };
    if let Some(occasions) = Occasions::sent_where(solved, leaves) {
        found.push(Finding::error(field, Fact::OutsideSubband(occasions, subband), clause::FREQUENCY_DOMAIN));
    }
}
