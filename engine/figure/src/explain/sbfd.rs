//! Explains what subband full duplex does to a grant.

use super::explanation::Explanation;
use super::{reading, words};
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::{Mismatch, Occasion, Solved};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Scheme;

/// Which symbol types the grant may use, and why; none without SBFD.
pub fn valid_type(solved: &Solved) -> Option<String> {
    let Some(valid) = solved.valid_type() else {
        return solved
            .is_configuration_2()
            .then(|| "Under Configuration 2 the grant may use both symbol types.".to_owned());
    };
    let source = if solved.stated_symbol_type().is_some() {
        "as symbolType says"
    } else if !solved.first_sets_valid_type() {
        "which the figure assumes since no symbolType is given"
    } else if solved.plan().scheme == Scheme::TypeB {
        "the type of its first actual repetition"
    } else {
        "the type of its first occasion"
    };
    let grant = if solved.plan().kind.is_msg3() { "Msg3" } else { "Under Configuration 1 the grant" };
    Some(format!("{grant} keeps to {} symbols, {source}.", words::symbol_type(valid)))
}

pub(super) fn why_mismatch(solved: &Solved, mismatch: Mismatch) -> String {
    match mismatch {
        Mismatch::MixedTypes => "No PUSCH may have both SBFD and non-SBFD symbols.".to_owned(),
        Mismatch::InvalidType => valid_type(solved).unwrap_or_default(),
    }
}

pub(super) fn cite_mismatch(out: &mut Explanation, solved: &Solved, mismatch: Mismatch) {
    out.cite(clause::SBFD);
    if mismatch == Mismatch::MixedTypes {
        return;
    }
    let is_first_sent = solved.occasions().first().is_some_and(Occasion::is_sent)
        && solved.skipped().first().is_none_or(|run| run.slots.start != solved.plan().first.slot);
    if solved.first_sets_valid_type() && !is_first_sent {
        out.rely_on(reading::FIRST_SETS_TYPE);
    }
    if solved.plan().is_later_csi_report() && solved.stated_symbol_type().is_none() {
        out.rely_on(reading::LATER_REPORT_TYPE);
    }
}

/// The type of an occasion's symbols, and the readings that its place and its RV rest on.
pub(super) fn occasion(out: &mut Explanation, solved: &Solved, occasion: &Occasion) {
    if !solved.checked().cell.has_sbfd {
        return;
    }
    out.cite(clause::SBFD);
    if let Some(own) = solved.grid().symbol_type(occasion.symbols) {
        out.say(&format!("These symbols are {}.", words::symbol_type(own)));
    }
    if solved.numerology().extended {
        out.rely_on(reading::SBFD_EXTENDED_PREFIX);
    }
    if occasion.drawn.is_some() {
        return;
    }
    let plan = solved.plan();
    let rules = &solved.settings().rules;
    let takes_step =
        plan.scheme == Scheme::TypeB && rules.invalid_type_takes_rv_step && !rules.rv_skips_omitted;
    let so_far = Span::new(solved.bundle_start(occasion.period), occasion.symbols.end);
    let is_dropped =
        |other: &Occasion| other.period == occasion.period && solved.mismatch(other.symbols).is_some();
    if takes_step && solved.occasions_starting_in(so_far).any(|(_, other)| is_dropped(other)) {
        out.rely_on(reading::INVALID_TYPE_TAKES_STEP);
    }
}

/// Why an SBFD occasion has its PRBs.
pub(super) fn prbs(out: &mut Explanation, solved: &Solved, occasion: &Occasion) {
    if !solved.is_in_sbfd(occasion) {
        return;
    }
    let pusch = &solved.settings().pusch;
    let subband = solved.checked().cell.subband;
    if let Some(subband) = subband {
        if solved.shifts_sbfd_prbs() {
            out.say(&format!(
                "Configuration 2 moves the allocation into the usable {}.",
                words::prbs(subband)
            ));
        }
        out.cite(clause::FREQUENCY_DOMAIN);
        if solved.is_configuration_2() && (solved.plan().configured.is_some() || !solved.shifts_sbfd_prbs()) {
            out.rely_on(reading::SBFD_SHIFT);
        }
    }
    if pusch.hopping_mode().is_none() {
        return;
    }
    out.cite(clause::SBFD_HOPPING);
    if !solved.has_sbfd_hop_offset() {
        out.say("SBFD symbols have no hopping offset of their own, so nothing hops in them.");
    } else if subband.is_none() {
        out.say("A hop in SBFD symbols stays within the uplink subband. None is given, so no hop is drawn.");
    } else if pusch.sbfd.as_ref().is_some_and(|sbfd| sbfd.hop_offset.is_some()) {
        out.say("In SBFD symbols, hops wrap round within the subband.");
        if solved.checked().context.is_configured_type_1() && !solved.is_configuration_2() {
            out.rely_on(reading::TYPE_1_SBFD_HOP);
        }
    } else {
        out.say("In SBFD symbols, Msg3 hops by a share of the subband.");
        out.cite(clause::MSG3);
        out.rely_on(reading::MSG3_SBFD_HOP);
    }
}
