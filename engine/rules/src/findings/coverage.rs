//! Findings on DM-RS bundling and orthogonal cover codes.

use super::fact::{Fact, Finding, Occasions};
use crate::clause;
use crate::occasions::{Occasion, Solved};
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::{Duplex, HoppingMode, Scheme};

const QPSK: i32 = 2;

pub(super) fn windows(solved: &Solved, found: &mut Vec<Finding>) {
    let pusch = &solved.settings().pusch;
    let Some(bundling) = &pusch.bundling else { return };
    let is_tdd = solved.checked.cell.duplex == Duplex::Tdd;
    if let Some(slots) = bundling.max_slots.filter(|&slots| slots == if is_tdd { 32 } else { 2 }) {
        let fact = Fact::NoSuchCapability(slots);
        found.push(Finding::warning(path!("pusch.bundling.maxSlots"), fact, clause::BUNDLING_CAPABILITY));
    }
    if let Some(slots) = bundling.window_slots.filter(|&slots| slots > solved.longest_window()) {
        found.push(Finding::warning(
            path!("pusch.bundling.windowSlots"),
            Fact::WindowTooLong(slots),
            clause::RRC,
        ));
    }
    if pusch.hopping_mode() == Some(HoppingMode::InterSlot) && solved.hop_interval().is_none() {
        found.push(Finding::error(
            path!("pusch.hopping.interval"),
            Fact::NoHopInterval,
            clause::HOPPING_TYPE_A,
        ));
    }
}

pub(super) fn bundled_coding(solved: &Solved, found: &mut Vec<Finding>) {
    let Some(coding) = solved.plan.coding else { return };
    if solved.settings().pusch.bundling.is_none() {
        return;
    }
    if coding.layers > 1 && solved.plan.scheme == Scheme::TypeB {
        found.push(Finding::warning(
            path!("pusch.transport.layers"),
            Fact::BundlingWithLayers,
            clause::TIME_DOMAIN,
        ));
    }
    if coding.mcs.modulation_order > QPSK {
        found.push(Finding::warning(
            path!("pusch.transport.mcs"),
            Fact::BundlingAboveQpsk,
            clause::BUNDLING_CAPABILITY,
        ));
    }
}

pub(super) fn occ(solved: &Solved, found: &mut Vec<Finding>) {
    let pusch = &solved.settings().pusch;
    let field = path!("pusch.occ");
    if pusch.occ.is_none() {
        return;
    }
    if solved.plan.scheme == Scheme::Tboms {
        return found.push(Finding::error(field, Fact::OccWithTboms, clause::TIME_DOMAIN));
    }
    if pusch.srs_sets.is_some() {
        found.push(Finding::error(field, Fact::OccWithSrsSets, clause::TIME_DOMAIN));
    }
    if pusch.hopping_mode().is_some() {
        found.push(Finding::error(path!("pusch.hopping"), Fact::OccWithHopping, clause::HOPPING_TYPE_A));
    }
    if solved.checked.cell.duplex == Duplex::Tdd {
        found.push(Finding::warning(field, Fact::OccInTdd, clause::BUNDLING_CAPABILITY));
    }
    if pusch.transport.as_ref().is_some_and(|transport| !transport.transform_precoding) {
        let precoding = path!("pusch.transport.transformPrecoding");
        found.push(Finding::warning(precoding, Fact::OccWithoutPrecoding, clause::BUNDLING_CAPABILITY));
    }
    let follows_skip = |occasion: &Occasion| {
        let slot_of = |symbol| solved.numerology().slot_of(symbol);
        occasion
            .cover
            .is_some_and(|cover| slot_of(occasion.symbols.start) - slot_of(cover.group_start) > cover.place)
    };
    if let Some(index) = solved.occasions.iter().position(follows_skip) {
        found.push(Finding::warning(field, Fact::SkipInGroup(index), clause::TIME_DOMAIN));
    }
    if let Some(occasions) = Occasions::sent_where(solved, |occasion| solved.is_group_broken(occasion)) {
        found.push(Finding::warning(field, Fact::GroupInPart(occasions), clause::TIME_DOMAIN));
    }
}
