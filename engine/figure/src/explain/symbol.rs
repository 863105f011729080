//! Explains a symbol.

use super::explanation::Explanation;
use super::{reading, sbfd, words};
use pusch_grid_rules::check::Counting;
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::tdd::Direction;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::symbols::{Cause, Causes, neighbour_slot};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Brush, Duplex, Scheme};

/// Cites each cause's clause, and the readings behind it.
pub(super) fn cite_causes(out: &mut Explanation, solved: &Solved, causes: Causes) {
    let cell = &solved.checked().cell;
    for cause in causes.iter() {
        out.cite(clause::of_cause(cause));
    }
    if causes.has(Cause::Coreset0) && cell.coreset0.as_ref().is_some_and(|coreset| coreset.pattern == 1) {
        out.rely_on(reading::CORESET0_SLOTS);
    }
    let restarts = cell
        .pattern
        .as_ref()
        .is_some_and(|pattern| 40 * cell.numerology.slots_per_ms() % pattern.slots() != 0);
    if causes.has(Cause::InvalidPattern) && restarts {
        out.rely_on(reading::PATTERN_RESTART);
    }
    if causes.has(Cause::SwitchingGap) && cell.has_sbfd {
        out.rely_on(reading::SBFD_GAP);
    }
    if causes.has(Cause::MeasurementGap) {
        out.rely_on(reading::GAP_EDGES);
    }
    if causes.has(Cause::GnbPeriodStart) {
        out.rely_on(reading::PERIOD_START);
    }
    if causes.has(Cause::IdlePeriod)
        && solved.plan().scheme == Scheme::TypeB
        && solved.settings().release < 17
    {
        out.rely_on(reading::IDLE_IN_RELEASE_16);
    }
    if causes.has(Cause::NcdSsb) {
        out.cite(clause::REDCAP);
    }
    if causes.meets(Causes::GUARDS) {
        out.rely_on(reading::NO_TIMING_ADVANCE);
    }
    if cell.numerology.extended && (causes.meets(Causes::DOWNLINK) || causes.has(Cause::SwitchingGap)) {
        out.rely_on(reading::EXTENDED_PREFIX);
    }
}

pub(super) fn explain(solved: &Solved, symbol: Symbol) -> Explanation {
    let cell = &solved.checked().cell;
    let state = solved.grid().symbol(symbol);
    let mut out =
        Explanation::titled(words::capitalised(&words::symbols(Span::one(symbol), cell.numerology)));
    let is_painted = state.paint.is_some_and(Brush::sets_direction) && cell.duplex == Duplex::Tdd;
    let painted = if is_painted { "painted " } else { "" };
    let marks = state.causes.without(Causes::DOWNLINK).without(Causes::of(&[Cause::Painted]));
    let lies_in = if marks.any() { format!(", and lies in {}", words::causes(marks)) } else { String::new() };
    out.say(&format!("This symbol is {painted}{}{lies_in}.", state.direction.name()));
    if state.is_sbfd {
        let subband = cell.subband.map_or(String::new(), |subband| format!(", {}", words::prbs(subband)));
        out.say(&format!("The symbol's type is SBFD, so it has an uplink subband{subband}."));
        out.cite(clause::SLOT_CONFIGURATION);
        if cell.numerology.extended {
            out.rely_on(reading::SBFD_EXTENDED_PREFIX);
        }
    }
    if state.causes.has(Cause::Painted) {
        out.say("The symbol is painted invalid.");
    }
    out.say(&effect(solved, symbol));
    out.cite(if cell.has_sbfd { clause::SBFD } else { clause::TIME_DOMAIN });
    cite_causes(&mut out, solved, state.causes);
    if cell.numerology.extended && cell.duplex == Duplex::Tdd && !is_painted {
        out.rely_on(reading::EXTENDED_PREFIX);
    }
    out
}

/// What a symbol does to the PUSCH.
fn effect(solved: &Solved, symbol: Symbol) -> String {
    let plan = solved.plan();
    let state = solved.grid().symbol(symbol);
    let period = solved.period_at(symbol);
    if state.causes.meets(solved.effects().invalid(plan, period)) {
        let is_in_grant = solved.nominals().iter().any(|nominal| nominal.symbols.contains(symbol));
        if is_in_grant && !solved.is_drawn() {
            "Type B cannot use it, so the nominal repetition here is cut round it.".to_owned()
        } else if is_in_grant {
            "Type B cannot use it.".to_owned()
        } else {
            "Type B could not use it, but no repetition reaches it.".to_owned()
        }
    } else if state.causes.meets(solved.effects().skips) {
        "A slot whose allocation overlaps it is skipped, not counted.".to_owned()
    } else if state.causes.meets(solved.effects().omitting(plan, period)) {
        let fate = if plan.counting == Counting::Available { "counted, then omitted" } else { "omitted" };
        let by_rule = if solved.is_drawn() { "By the rule, a" } else { "A" };
        format!("{by_rule} repetition that overlaps it is {fate}.")
    } else if solved.mismatch(Span::one(symbol)).is_some() {
        format!("The PUSCH cannot use it. {}", sbfd::valid_type(solved).unwrap_or_default())
    } else if state.causes.any() {
        format!("The PUSCH can still use it: {}.", why_harmless(solved, state.causes))
    } else if state.direction == Direction::Flexible {
        "The PUSCH can use it, just as it can an uplink symbol.".to_owned()
    } else {
        "The PUSCH can use it.".to_owned()
    }
}

fn why_harmless(solved: &Solved, causes: Causes) -> &'static str {
    let settings = solved.settings();
    let is_type_b = solved.plan().scheme == Scheme::TypeB;
    if settings.cell.duplex.is_full_duplex() && causes.meets(Causes::OWN_SSBS) {
        "a full-duplex UE receives SSBs on another carrier"
    } else if causes.meets(Causes::GUARDS) && !settings.rules.half_duplex_guard {
        "a rule switch drops the guard"
    } else if causes.has(Cause::ReferenceCellDownlink) {
        "the reference cell yields to what a DCI schedules"
    } else if !is_type_b && (causes.has(Cause::Guard) || causes.has(Cause::NcdGuard)) {
        "the guard omits only configured occasions"
    } else if !is_type_b {
        "this counts for Type B alone"
    } else if causes.has(Cause::InvalidPattern) && settings.grant.invalid_symbol_pattern_indicator == Some(0)
    {
        "the DCI's indicator is 0, so the pattern does not apply"
    } else {
        "a rule switch drops this cause"
    }
}

pub(super) fn explain_other(solved: &Solved, index: usize, symbol: Symbol) -> Explanation {
    let numerology = solved.numerology();
    let slot =
        neighbour_slot(&solved.checked().cell.neighbours[index], numerology, numerology.slot_of(symbol));
    let state = slot[numerology.index_of(symbol).0 as usize];
    let title =
        format!("{}, {}", words::other_cell(solved, index), words::symbols(Span::one(symbol), numerology));
    let mut out = Explanation::titled(title);
    let holds = if state.has_ssb {
        " and holds an SSB"
    } else if state.has_configured_reception {
        " and holds a configured reception"
    } else {
        ""
    };
    out.say(&format!("In that cell, this symbol is {}{holds}.", state.direction.name()));
    if !state.causes.meets(solved.effects().all(solved.plan(), solved.period_at(symbol))) {
        out.say("The symbol has no effect on this PUSCH.");
    } else if solved.plan().scheme == Scheme::TypeB {
        out.say("A half-duplex UE must receive here, so Type B cannot use this symbol in its own cell.");
    } else {
        out.say(
            "A half-duplex UE must receive here, so an occasion that overlaps it is counted, then omitted.",
        );
    }
    out.cite(clause::TIME_DOMAIN);
    out.cite(clause::SLOT_CONFIGURATION);
    out
}
