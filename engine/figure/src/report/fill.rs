//! Fills the result in from a study.

use super::*;
use crate::compare;
use crate::explain::{self, Subject, words};
use pusch_grid_rules::findings::findings;
use pusch_grid_rules::occasions::{Occasion as Worked, Solved};
use pusch_grid_rules::spec::time::Tc;
use pusch_grid_rules::study::Study;
use pusch_grid_rules::symbols::Causes;
use pusch_grid_scenario::settings::SymbolType;

fn milliseconds(time: Tc) -> f64 {
    time.microseconds() as f64 / 1000.0
}

fn names(causes: Causes) -> Vec<&'static str> {
    causes.iter().map(|cause| cause.name()).collect()
}

/// The result of a study.
pub fn of(study: &Study) -> Report {
    let mut report = single(study.base());
    if study.is_comparison() {
        let summaries = [None].into_iter().chain(compare::summary(study).into_iter().map(Some));
        for (panel, summary) in study.panels.iter().zip(summaries) {
            report.variants.push(Variant {
                label: panel.label.clone(),
                summary,
                result: single(&panel.solved),
            });
        }
    }
    report
}

fn single(solved: &Solved) -> Report {
    let numerology = solved.numerology();
    let findings = findings(solved).into_iter().map(|finding| Finding {
        level: finding.level.name(),
        field: finding.field.to_string(),
        message: explain::message(solved, &finding),
        clause: finding.clause,
    });
    let nominals = solved.nominals().iter().map(|nominal| Nominal {
        nominal: nominal.number,
        period: nominal.period,
        slot: numerology.slot_of(nominal.symbols.start).0,
        start: numerology.index_of(nominal.symbols.start).0,
        length: nominal.symbols.len(),
    });
    let skipped = solved.skipped().iter().map(|run| Skipped {
        period: run.period,
        slot: run.slots.start.0,
        count: run.slots.len(),
        causes: names(run.causes)
            .into_iter()
            .chain(run.mismatches.iter().map(|mismatch| mismatch.name()))
            .collect(),
    });
    Report {
        occasions: solved
            .occasions()
            .iter()
            .enumerate()
            .map(|(index, worked)| occasion(solved, index, worked))
            .collect(),
        findings: findings.collect(),
        nominals: nominals.collect(),
        skipped: skipped.collect(),
        windows: windows(solved),
        slots: solved.nominal_slots().into_iter().map(|number| slot(solved, number)).collect(),
        valid_symbol_type: solved.valid_type().map(SymbolType::name),
        drawn: solved.is_drawn().then_some(true),
        release: solved.settings().release,
        totals: totals(solved),
        variants: Vec::new(),
    }
}

fn occasion(solved: &Solved, index: usize, worked: &Worked) -> Occasion {
    let numerology = solved.numerology();
    let explanation = explain::explain(solved, Subject::Occasion(index)).unwrap_or_default();
    let uci = solved.uci_on(index);
    let payload = worked.payload.as_ref();
    Occasion {
        nominal: worked.nominal,
        slot: numerology.slot_of(worked.symbols.start).0,
        start: numerology.index_of(worked.symbols.start).0,
        length: worked.length(),
        rv: worked.rv.value(),
        status: words::status(worked),
        reason: worked.omitted.map(|omission| explain::reason_code(solved, omission)),
        label: solved.label_of(worked).map(str::to_owned),
        sent_length: worked.cut.map(|cut| cut.from - worked.symbols.start),
        period: solved.plan().configured.map(|_| worked.period),
        may_start: worked.start_right.map(|right| right.may_start),
        symbol_type: solved
            .checked()
            .cell
            .has_sbfd
            .then(|| solved.grid().symbol_type(worked.symbols).map_or("mixed", SymbolType::name)),
        occ_group: worked.cover.map(|cover| cover.group),
        occ_sign: worked.cover.map(|cover| cover.sign),
        bundled: solved
            .settings()
            .pusch
            .bundling
            .as_ref()
            .map(|_| solved.windows_of(worked).next().is_some()),
        srs_set: worked.srs_set,
        rb_start: worked.hops.map(|hops| hops.rb_start),
        second_rb_start: worked.hops.and_then(|hops| hops.second_rb_start),
        carries: [worked.carries_csi.then_some("csi"), uci.map(|_| "uci")].into_iter().flatten().collect(),
        q_prime: uci.and_then(|uci| Some(uci.q_prime?.symbols as i32)),
        dmrs: payload.map_or(Vec::new(), |payload| {
            payload.dmrs.iter().map(|&symbol| numerology.index_of(symbol).0).collect()
        }),
        tbs: payload.and_then(|payload| Some(payload.block?.transport_bits as i32)),
        code_rate: payload
            .filter(|_| worked.is_sent())
            .and_then(|payload| Some(payload.code_rate()? as f64 / 1000.0)),
        explanation: explanation.text,
        clauses: explanation.clauses,
        readings: explanation.readings,
    }
}

fn windows(solved: &Solved) -> Vec<Window> {
    let numerology = solved.numerology();
    let nominal = solved.windows().nominal.iter().map(|window| Window {
        period: window.period,
        slot: window.slots.start.0,
        count: window.slots.len(),
        actual: Vec::new(),
    });
    let mut windows: Vec<_> = nominal.collect();
    for (index, window) in solved.windows().actual.iter().enumerate() {
        let explanation = explain::explain(solved, Subject::ActualWindow(index)).unwrap_or_default();
        windows[window.nominal].actual.push(ActualWindow {
            slot: numerology.slot_of(window.symbols.start).0,
            start: numerology.index_of(window.symbols.start).0,
            length: window.symbols.len(),
            last_slot: numerology.slot_of(window.symbols.last()).0,
            ended_by: solved.ending_break(index).map(|ending| explain::break_term(ending.cause).code),
            explanation: explanation.text,
            readings: explanation.readings,
        });
    }
    windows
}

fn slot(solved: &Solved, number: pusch_grid_scenario::Slot) -> Slot {
    let slot = solved.grid().slot(number);
    Slot {
        slot: number.0,
        directions: slot.states().iter().map(|symbol| symbol.direction.letter()).collect(),
        sbfd: solved
            .checked()
            .cell
            .has_sbfd
            .then(|| slot.states().iter().map(|symbol| if symbol.is_sbfd { 'B' } else { '.' }).collect()),
        causes: slot.states().iter().map(|symbol| names(symbol.causes)).collect(),
    }
}

fn totals(solved: &Solved) -> Totals {
    let totals = solved.totals();
    let wait = solved.arrival().and_then(|arrival| Some(solved.numerology().duration(arrival.wait()?)));
    Totals {
        nominal: totals.nominal,
        actual: totals.actual,
        sent: totals.sent,
        symbols_used: totals.used_symbols,
        symbols_lost: totals.lost_symbols(),
        symbols_unused: (totals.unused_symbols > 0).then_some(totals.unused_symbols),
        duration_ms: totals.duration.map(milliseconds),
        wait_ms: wait.map(milliseconds),
    }
}
