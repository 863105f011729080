//! Explains a symbol.

use super::clause::{self, reading};
use super::{Explanation, words};
use crate::check::Counting;
use crate::occasions::Solved;
use crate::scenario::{Brush, Departure, Duplex, OptionalNumber, Scheme};
use crate::spec::tdd::Direction;
use crate::symbols::{Cause, Causes, neighbour_slot};

/// Cites each cause's clause, and the readings behind it.
pub(super) fn cite_causes(out: &mut Explanation, solved: &Solved, causes: Causes) {
    let cell = &solved.checked.cell;
    for cause in causes.iter() {
        out.cite(words::cause(cause).clause);
    }
    if causes.has(Cause::Coreset0) && cell.coreset0.as_ref().is_some_and(|coreset| coreset.pattern == 1) {
        out.read(reading::CORESET0_SLOTS);
    }
    let restarts = cell.pattern.as_ref().is_some_and(|pattern| {
        40 * cell.numerology.slots_per_ms() % (pattern.slots_per_unit * pattern.units.len() as i32) != 0
    });
    if causes.has(Cause::InvalidPattern) && restarts {
        out.read(reading::PATTERN_RESTART);
    }
    if causes.among(Causes::GUARDS).any() {
        out.read(reading::NO_TIMING_ADVANCE);
    }
    if cell.numerology.extended
        && causes.among(Causes::DOWNLINK.with(Causes::of(&[Cause::SwitchingGap]))).any()
    {
        out.read(reading::EXTENDED_PREFIX);
    }
}

fn direction(direction: Direction) -> &'static str {
    ["downlink", "uplink", "flexible"][direction as usize]
}

pub(super) fn explain(solved: &Solved, number: i32) -> Explanation {
    let (plan, cell) = (&solved.plan, &solved.checked.cell);
    let symbol = solved.grid.symbol(number);
    let period = solved.period_at(number);
    let mut out =
        Explanation::titled(words::capitalised(&words::symbols(&(number..number + 1), cell.numerology)));
    let painted = symbol.paint.is_some_and(Brush::sets_direction) && cell.duplex == Duplex::Tdd;
    let marks = symbol.causes.without(Causes::DOWNLINK).without(Causes::of(&[Cause::Painted]));
    let lies_in = if marks.any() { format!(", and lies in {}", words::causes(marks)) } else { String::new() };
    out.say(&format!(
        "It is {}{}{lies_in}.",
        if painted { "painted " } else { "" },
        direction(symbol.direction)
    ));
    if symbol.causes.has(Cause::Painted) {
        out.say("It is painted invalid.");
    }
    let has = |effect: Causes| symbol.causes.among(effect).any();
    let in_slot = if plan.counting == Counting::Available { "counted, then omitted" } else { "omitted" };
    out.say(&match () {
        () if has(solved.effects.invalid(plan, period)) => {
            "Type B cannot use it, and splits round it.".to_owned()
        }
        () if has(solved.effects.skips) => {
            "A slot whose allocation overlaps it is skipped, not counted.".to_owned()
        }
        () if has(solved.effects.omitting(plan, period)) => {
            format!("A repetition that overlaps it is {in_slot}.")
        }
        () if symbol.causes.any() => {
            format!("The PUSCH can still use it: {}.", why_harmless(solved, symbol.causes))
        }
        () if symbol.direction == Direction::Flexible => {
            "The PUSCH can use it, just as it can an uplink symbol.".to_owned()
        }
        () => "The PUSCH can use it.".to_owned(),
    });
    out.cite(clause::TIME_DOMAIN);
    cite_causes(&mut out, solved, symbol.causes);
    if cell.numerology.extended && cell.duplex == Duplex::Tdd && !painted {
        out.read(reading::EXTENDED_PREFIX);
    }
    out
}

fn why_harmless(solved: &Solved, causes: Causes) -> &'static str {
    let settings = solved.settings();
    let is_full_duplex = matches!(solved.checked.cell.duplex, Duplex::Fdd | Duplex::Sul);
    let has_guard = causes.among(Causes::GUARDS).any();
    match () {
        () if is_full_duplex && causes.among(Causes::OWN_SSBS).any() => {
            "a full-duplex UE receives SSBs on another carrier"
        }
        () if has_guard && settings.rules.departs(Departure::NoHalfDuplexGuard) => {
            "a rule switch drops the guard"
        }
        () if causes.has(Cause::ReferenceCellDownlink) => "the reference cell yields to what a DCI schedules",
        () if solved.plan.scheme != Scheme::TypeB
            && (causes.has(Cause::Guard) || causes.has(Cause::NcdGuard)) =>
        {
            "the guard omits only configured occasions"
        }
        () if solved.plan.scheme != Scheme::TypeB => "this counts for Type B alone",
        () if causes.has(Cause::InvalidPattern)
            && settings.grant.invalid_symbol_pattern_indicator.number() == Some(0) =>
        {
            "the DCI's indicator is 0, so the pattern does not apply"
        }
        () => "a rule switch drops this cause",
    }
}

pub(super) fn explain_other(solved: &Solved, index: usize, number: i32) -> Explanation {
    let (numerology, neighbour) = (solved.numerology(), &solved.checked.cell.neighbours[index]);
    let symbol = neighbour_slot(neighbour, numerology, numerology.slot_of(number))
        [numerology.index_of(number) as usize];
    let mut out = Explanation::titled(format!(
        "{}, {}",
        neighbour.name,
        words::symbols(&(number..number + 1), numerology)
    ));
    let holds = match symbol {
        _ if symbol.has_ssb => " and holds an SSB",
        _ if symbol.has_configured_reception => " and holds a configured reception",
        _ => "",
    };
    out.say(&format!("It is {}{holds}.", direction(symbol.direction)));
    let has_effect = symbol.causes.among(solved.effects.all(&solved.plan, solved.period_at(number))).any();
    out.say(match solved.plan.scheme {
        _ if !has_effect => "It has no effect on this PUSCH.",
        Scheme::TypeB => {
            "A half-duplex UE must receive here, so Type B cannot use this symbol in its own cell."
        }
        _ => "A half-duplex UE must receive here, so an occasion that overlaps it is counted, then omitted.",
    });
    out.cite(clause::TIME_DOMAIN);
    out.cite(clause::SLOT_CONFIGURATION);
    out
}
