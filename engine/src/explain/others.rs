//! Explains nominal repetitions, skipped slots, and what is placed on the grid.

use super::clause::{self, reading};
use super::symbol::cite_causes;
use super::{Explanation, words};
use crate::check::KSource;
use crate::occasions::{Limit, Nominal, Omission, Reach, Skipped, Solved, Uci, reach};
use crate::scenario::{Departure, EventKind, GrantKind, Scheme};
use crate::text::join;
use std::ops::Range;

pub(super) fn nominal(solved: &Solved, nominal: &Nominal) -> Explanation {
    let plan = &solved.plan;
    let noun = if plan.scheme == Scheme::TypeB { "Nominal repetition" } else { "Counted occasion" };
    let mut out =
        Explanation::titled(format!("{noun} {}{}", nominal.number, words::of_period(solved, nominal.period)));
    out.cite(clause::TIME_DOMAIN);
    out.say(&format!("It covers {}.", words::symbols(&nominal.symbols, solved.numerology())));
    if plan.scheme != Scheme::TypeB {
        let source = match plan.k_source {
            KSource::NumberOfRepetitions => "from numberOfRepetitions",
            KSource::AggregationFactor => "from pusch-AggregationFactor",
            KSource::RepK => "from repK",
            KSource::McsCodepoint => "from the MCS codepoint",
            KSource::CsiOnly => "as a CSI report with no transport block has it",
            KSource::MultiPusch => "from the multi-PUSCH row",
            KSource::Default => "as no field sets it",
        };
        let slots = if plan.n > 1 {
            format!(", and each repetition takes N = {} slots", plan.n)
        } else {
            String::new()
        };
        out.say(&format!("K is {}, {source}{slots}.", plan.k));
        return out;
    }
    let invalid =
        solved.grid.causes(nominal.symbols.clone()).among(solved.effects.invalid(plan, nominal.period));
    let numerology = solved.numerology();
    let crosses = numerology.slot_of(nominal.symbols.start) != numerology.slot_of(nominal.symbols.end - 1);
    let cutters =
        [crosses.then(|| "the slot boundary".to_owned()), invalid.any().then(|| words::causes(invalid))];
    let cutters = join(&cutters.into_iter().flatten().collect::<Vec<_>>(), "and");
    let period_end = plan.period_symbols().map(|symbols| solved.bundle_start(nominal.period) + symbols);
    let postpones = solved.settings().rules.departs(Departure::Postpone)
        && period_end.is_none_or(|end| nominal.symbols.end <= end);
    let rv_step =
        if solved.settings().rules.departs(Departure::RvPerNominal) { "still takes an" } else { "takes no" };
    out.say(&match solved.occasions_of(nominal).count() as i32 {
        0 if postpones => format!(
            "All of it is lost to {}; under the rule switch another is added at the end.",
            words::causes(invalid)
        ),
        0 => format!(
            "All of it is lost to {}: it has no actual repetition, {rv_step} RV step and is not postponed.",
            words::causes(invalid)
        ),
        _ if cutters.is_empty() => "Nothing cuts it, so it is one actual repetition.".to_owned(),
        actuals => format!("Cut by {cutters}, it leaves {}.", words::count(actuals, "actual repetition")),
    });
    cite_causes(&mut out, solved, invalid);
    out
}

pub(super) fn skipped(solved: &Solved, run: &Skipped) -> Explanation {
    let noun = if run.slots.len() == 1 { "is slot" } else { "are slots" };
    let mut out = Explanation::titled(format!("Why {noun} {} skipped?", words::range(&run.slots)));
    out.say(&format!("The allocation would overlap {} there.", words::causes(run.causes)));
    out.say("A skipped slot is not counted and takes no RV step: the repetition moves on to the next available slot.");
    out.cite(clause::TIME_DOMAIN);
    cite_causes(&mut out, solved, run.causes);
    out
}

pub(super) fn cite_event(out: &mut Explanation, kind: EventKind) {
    out.cite(words::event(kind).clause);
    match kind {
        EventKind::Priority => out.read(reading::PRIORITY),
        EventKind::DfiAck => out.read(reading::ACK_TIMING),
        _ => {}
    }
}

/// The occasions that an event omits or cuts short, in words.
fn hit_by(solved: &Solved, index: usize) -> Vec<String> {
    let hit = solved.occasions.iter().filter_map(|occasion| match (occasion.omitted, occasion.cut) {
        (Some(Omission::Event(event)), _) if event == index => {
            Some(format!("omits {}", words::occasion(solved, occasion)))
        }
        (_, Some((event, _))) if event == index => {
            Some(format!("cuts {} short", words::occasion(solved, occasion)))
        }
        _ => None,
    });
    hit.collect()
}

/// Why an event changes nothing, if it does not.
pub(super) fn event_without_effect(solved: &Solved, index: usize) -> Option<&'static str> {
    if !hit_by(solved, index).is_empty() {
        return None;
    }
    let event = &solved.settings().events[index];
    Some(match reach(solved, event.kind, solved.period_at(event.symbols(solved.numerology()).start)) {
        Reach::NeedsTdd => "it happens only in TDD",
        Reach::NeedsHalfDuplex => "it happens only in half-duplex FDD",
        Reach::NeedsConfiguredGrant => "it does not stop what a DCI has scheduled",
        Reach::NeedsTypeA => "it stops only Type A",
        Reach::ScheduledByDci => {
            "a UE does not expect an SFI against what a DCI has scheduled or just activated"
        }
        Reach::HasPdcch => "it spares the bundle that follows the activating DCI",
        Reach::SwitchedOff => "a rule switch ignores it",
        Reach::Applies if matches!(event.kind, EventKind::Sfi | EventKind::DynamicDownlink) => {
            "it meets no repetition on a flexible symbol"
        }
        Reach::Applies if event.kind == EventKind::CellDrx && solved.uci.is_some() => {
            "it meets no repetition that would be sent without HARQ-ACK"
        }
        Reach::Applies if event.kind == EventKind::DfiAck => {
            "no repetition of a bundle under way starts after it"
        }
        Reach::Applies => "it meets no repetition that would be sent",
    })
}

pub(super) fn event(solved: &Solved, index: usize) -> Explanation {
    let event = &solved.settings().events[index];
    let term = words::event(event.kind);
    let mut out = Explanation::titled(term.label.to_owned());
    let symbols = words::symbols(&event.symbols(solved.numerology()), solved.numerology());
    out.say(&format!("{} lies on {symbols}.", words::capitalised(term.phrase)));
    out.say(&match event_without_effect(solved, index) {
        Some(why) => format!("It has no effect: {why}."),
        None => {
            let keeps_rvs = !solved.settings().rules.departs(Departure::RvSkipsOmitted);
            let kept = if keeps_rvs {
                "The split and the RVs stay as they were"
            } else {
                "The split stays as it was"
            };
            format!("It {}. {kept}.", join(&hit_by(solved, index), "and"))
        }
    });
    cite_event(&mut out, event.kind);
    out
}

pub(super) fn pucch(solved: &Solved, symbols: &Range<i32>) -> Explanation {
    let mut out = Explanation::titled(format!("PUCCH on {}", words::symbols(symbols, solved.numerology())));
    let Some(uci) = &solved.uci else {
        out.say("A repeated PUCCH is never multiplexed: it is sent, and each repetition that it overlaps is omitted.");
        out.cite(clause::PUCCH_REPETITION);
        return out;
    };
    out.cite(clause::UCI);
    out.say(&match uci.occasion {
        Some(index) => {
            let in_time = if uci.misses_timeline { " and meets the timeline" } else { "" };
            let rule =
                if solved.plan.scheme == Scheme::TypeB { " that is longer than one symbol" } else { "" };
            let name = words::occasion(solved, &solved.occasions[index]);
            format!("Its HARQ-ACK moves to {name}, the earliest overlapped one{rule}{in_time}.")
        }
        None => uci_not_taken(uci).to_owned(),
    });
    if let Some(lost) = uci_lost(solved, uci) {
        out.say(&lost);
    }
    q_prime(&mut out, solved, uci);
    out
}

pub(super) fn uci_lost(solved: &Solved, uci: &Uci) -> Option<String> {
    let carrier = Some(&solved.occasions[uci.occasion?]).filter(|carrier| !carrier.is_sent())?;
    let name = words::occasion(solved, carrier);
    Some(format!("The HARQ-ACK is lost: it is multiplexed on {name} before that is omitted."))
}

pub(super) fn uci_not_taken(uci: &Uci) -> &'static str {
    match uci {
        Uci { overlaps: false, .. } => "The PUCCH overlaps no repetition that is sent, so it is sent itself.",
        Uci { misses_timeline: true, .. } => {
            "A UE expects every repetition that the PUCCH overlaps to meet the timeline, and one starts too early."
        }
        _ => "A UE does not expect a PUCCH that overlaps only single-symbol repetitions.",
    }
}

pub(super) fn q_prime(out: &mut Explanation, solved: &Solved, uci: &Uci) {
    let Some(q_prime) = uci.q_prime else { return };
    let from_nominal =
        solved.plan.scheme == Scheme::TypeB && !solved.settings().rules.departs(Departure::QPrimeFromActual);
    let limit = match q_prime.limit {
        Limit::BetaOffset if !solved.plan.has_transport_block => "from the beta offset and the code rate",
        Limit::BetaOffset if from_nominal => "from the beta offset and the nominal length",
        Limit::BetaOffset => "from the beta offset and the occasion's own length",
        Limit::Scaling => "capped by the scaling α",
        Limit::ActualRepetition => "capped by the actual repetition's resource elements",
    };
    out.say(&format!("Q′ is {} symbols a layer, {limit}.", q_prime.symbols));
    out.cite(clause::Q_PRIME);
}

pub(super) fn scheduling(solved: &Solved) -> Option<Explanation> {
    let (dci, symbols) = (solved.plan.scheduling?, solved.scheduling_symbols()?);
    let is_rar = solved.plan.kind == GrantKind::Rar;
    let mut out = Explanation::titled(format!(
        "{} on {}",
        if is_rar { "RAR" } else { "DCI" },
        words::symbols(&symbols, solved.numerology())
    ));
    let slot = solved.numerology().slot_of(symbols.start);
    let delta = if is_rar { format!(" + Δ ({})", dci.delta) } else { String::new() };
    out.say(&format!("It points to slot {slot} + K2 ({}){delta} = {}.", dci.k2, slot + dci.k2 + dci.delta));
    out.cite(if is_rar { clause::MSG3 } else { clause::TIME_DOMAIN });
    Some(out)
}

pub(super) fn arrival(solved: &Solved) -> Option<Explanation> {
    let (arrival, numerology) = (solved.arrival?, solved.numerology());
    let mut out = Explanation::titled(format!(
        "Data arrives at {}",
        words::symbols(&(arrival.at..arrival.at + 1), numerology)
    ));
    out.say(&match arrival.sent_from {
        Some(from) if from == arrival.at => "A block may start here, so it is sent at once.".to_owned(),
        Some(from) => format!(
            "It waits {} ({}) for the next occasion where a block may start, and uses the rest of that bundle.",
            words::count(from - arrival.at, "symbol"),
            words::milliseconds(numerology.duration(arrival.at..from)),
        ),
        None => "No later occasion in the drawn periods may start a block.".to_owned(),
    });
    out.cite(clause::CONFIGURED_GRANT);
    Some(out)
}
