//! Explains what is placed on the grid: events, the PUCCH, the DCI and the arrival of data.

use super::explanation::Explanation;
use super::{reading, words};
use pusch_grid_rules::check::Placed;
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::{NoEffect, Occasion, QPrimeTerm, Solved, Uci};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{EventKind, GrantKind, Scheme};
use pusch_grid_scenario::spell::join;

pub(super) const UCI_MISSES_TIMELINE: &str =
    "A UE expects every repetition that the PUCCH overlaps to meet the timeline, and one starts too early.";
pub(super) const UCI_ON_SINGLE_SYMBOLS: &str =
    "A UE does not expect a PUCCH that overlaps only single-symbol repetitions.";

pub(super) fn cite_event(out: &mut Explanation, kind: EventKind) {
    out.cite(clause::of_event(kind));
    match kind {
        EventKind::Priority => out.rely_on(reading::PRIORITY),
        EventKind::DfiAck => out.rely_on(reading::ACK_TIMING),
        _ => {}
    }
}

/// Why an event changes nothing, inside a sentence.
pub(super) fn no_effect(solved: &Solved, kind: EventKind, why: NoEffect) -> &'static str {
    match why {
        NoEffect::NeedsTdd => "it happens only in TDD",
        NoEffect::NeedsHalfDuplex => "it happens only in half-duplex FDD",
        NoEffect::NeedsConfiguredGrant => "it does not stop what a DCI has scheduled",
        NoEffect::NeedsTypeA => "it stops only Type A",
        NoEffect::ScheduledByDci => {
            "what a DCI has scheduled or just activated may use the symbols that an SFI leaves flexible"
        }
        NoEffect::HasPdcch => "it spares the bundle that follows the activating DCI",
        NoEffect::Drawn => "the repetitions are drawn by hand",
        NoEffect::SwitchedOff => "a rule switch ignores it",
        NoEffect::MeetsNothing if kind == EventKind::Sfi && solved.checked.cell.has_sbfd => {
            "it meets no repetition on a flexible symbol that is non-SBFD"
        }
        NoEffect::MeetsNothing if kind == EventKind::DynamicDownlink && solved.checked.cell.has_sbfd => {
            "it meets no repetition on a flexible or SBFD symbol"
        }
        NoEffect::MeetsNothing if matches!(kind, EventKind::Sfi | EventKind::DynamicDownlink) => {
            "it meets no repetition on a flexible symbol"
        }
        NoEffect::MeetsNothing if kind == EventKind::CellDrx && solved.uci.is_some() => {
            "it meets no repetition that would be sent without HARQ-ACK"
        }
        NoEffect::MeetsNothing if kind == EventKind::DfiAck => {
            "no repetition of a bundle under way starts after it"
        }
        NoEffect::MeetsNothing => "it meets no repetition that would be sent",
    }
}

pub(super) fn event(solved: &Solved, index: usize) -> Explanation {
    let event = &solved.settings().events[index];
    let term = words::event(event.kind);
    let mut out = Explanation::titled(event.kind.label().to_owned());
    let symbols = words::on_symbols(event.symbols(solved.numerology()), solved.numerology());
    out.say(&format!("{} lies {symbols}.", words::capitalised(term.phrase)));
    out.say(&match solved.why_no_effect(index) {
        Some(why) => format!("The event has no effect: {}.", no_effect(solved, event.kind, why)),
        None => {
            let keeps_rvs = !solved.settings().rules.rv_skips_omitted;
            let kept = if keeps_rvs {
                "The split and the RVs stay as they were"
            } else {
                "The split stays as it was"
            };
            let effect = |occasion: &Occasion| {
                let name = words::occasion(solved, occasion);
                if occasion.is_sent() { format!("cuts {name} short") } else { format!("omits {name}") }
            };
            format!("The event {}. {kept}.", join(solved.hit_by(index).map(effect), "and"))
        }
    });
    cite_event(&mut out, event.kind);
    out
}

pub(super) fn pucch(solved: &Solved, symbols: Span<Symbol>) -> Explanation {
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
            match solved.occasions[index].cover {
                Some(cover) => format!(
                    "The PUCCH's HARQ-ACK moves to every occasion of cover code group {}.",
                    cover.group
                ),
                None => format!(
                    "The PUCCH's HARQ-ACK moves to {name}, the earliest overlapped one{rule}{in_time}."
                ),
            }
        }
        None if !uci.overlaps => {
            "The PUCCH overlaps no repetition that is sent, so it is sent itself.".to_owned()
        }
        None if uci.misses_timeline => UCI_MISSES_TIMELINE.to_owned(),
        None => UCI_ON_SINGLE_SYMBOLS.to_owned(),
    });
    if let Some(omitted) = uci.occasion.filter(|&index| !solved.occasions[index].is_sent()) {
        out.say(&uci_lost(solved, omitted));
    }
    q_prime(&mut out, solved, uci);
    out
}

pub(super) fn uci_lost(solved: &Solved, occasion: usize) -> String {
    let name = words::occasion(solved, &solved.occasions[occasion]);
    format!("The HARQ-ACK is lost: it is multiplexed on {name} before that is omitted.")
}

pub(super) fn q_prime(out: &mut Explanation, solved: &Solved, uci: &Uci) {
    let Some(q_prime) = uci.q_prime else { return };
    let from_nominal = solved.plan.scheme == Scheme::TypeB && solved.settings().rules.q_prime_from_nominal;
    let limit = match q_prime.term {
        QPrimeTerm::BetaOffset if !solved.plan.has_transport_block => {
            "from the beta offset and the code rate"
        }
        QPrimeTerm::BetaOffset if from_nominal => "from the beta offset and the nominal length",
        QPrimeTerm::BetaOffset => "from the beta offset and the occasion's own length",
        QPrimeTerm::Scaling => "capped by the scaling α",
        QPrimeTerm::ActualRepetition => "capped by the actual repetition's resource elements",
    };
    out.say(&format!("Q′ is {} symbols a layer, {limit}.", q_prime.symbols));
    out.cite(clause::Q_PRIME);
}

pub(super) fn scheduling(solved: &Solved) -> Option<Explanation> {
    let dci = solved.plan.scheduling?;
    let symbols = solved.scheduling_symbols()?;
    let is_rar = solved.plan.kind == GrantKind::Rar;
    let mut out = Explanation::titled(format!(
        "{} on {}",
        if is_rar { "RAR" } else { "DCI" },
        words::symbols(symbols, solved.numerology())
    ));
    let slot = solved.numerology().slot_of(symbols.start);
    let delta = if is_rar { format!(" + Δ ({})", dci.delta) } else { String::new() };
    out.say(&format!(
        "The grant points to slot {slot} + K2 ({}){delta} = {}.",
        dci.k2,
        slot + dci.k2 + dci.delta
    ));
    out.cite(if is_rar { clause::MSG3 } else { clause::TIME_DOMAIN });
    Some(out)
}

pub(super) fn arrival(solved: &Solved) -> Option<Explanation> {
    let arrival = solved.arrival?;
    let numerology = solved.numerology();
    let mut out =
        Explanation::titled(format!("Data arrives at {}", words::symbols(Span::one(arrival.at), numerology)));
    out.say(&match arrival.sent_from {
        Some(from) if from == arrival.at => "A block may start here, so the data is sent at once.".to_owned(),
        Some(from) => format!(
            "The data waits {} ({}) for the next occasion where a block may start, and uses the rest of that bundle.",
            words::count(from - arrival.at, "symbol"),
            words::milliseconds(numerology.duration(Span::new(arrival.at, from))),
        ),
        None => "No later occasion in the drawn periods may start a block.".to_owned(),
    });
    out.cite(clause::CONFIGURED_GRANT);
    Some(out)
}
