//! Explains what is placed on the grid: events, the DCI and the arrival of data.

use super::explanation::Explanation;
use super::{reading, words};
use pusch_grid_rules::check::Placed;
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::{NoEffect, Occasion, Solved};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{EventKind, GrantKind};
use pusch_grid_scenario::spell::join;

pub(super) fn cite_event(out: &mut Explanation, kind: EventKind) {
    out.cite(clause::of_event(kind));
    match kind {
        EventKind::Priority => out.rely_on(reading::PRIORITY),
        EventKind::DfiAck => {
            out.cite(clause::DFI_TIMING);
            out.rely_on(reading::ACK_BUNDLE);
        }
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
        NoEffect::MeetsNothing if kind == EventKind::Sfi && solved.checked().cell.has_sbfd => {
            "it meets no repetition on a flexible symbol that is non-SBFD"
        }
        NoEffect::MeetsNothing if kind == EventKind::DynamicDownlink && solved.checked().cell.has_sbfd => {
            "it meets no repetition on a flexible or SBFD symbol"
        }
        NoEffect::MeetsNothing if matches!(kind, EventKind::Sfi | EventKind::DynamicDownlink) => {
            "it meets no repetition on a flexible symbol"
        }
        NoEffect::MeetsNothing if kind == EventKind::CellDrx && !solved.ucis().is_empty() => {
            "it meets no repetition that would be sent without HARQ-ACK"
        }
        NoEffect::MeetsNothing if kind == EventKind::DfiAck => {
            "the bundle under way has nothing to send from N2 symbols after it"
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
    match solved.why_no_effect(index) {
        Some(why) => out.say(&format!("The event has no effect: {}.", no_effect(solved, event.kind, why))),
        None => effects(&mut out, solved, index),
    }
    cite_event(&mut out, event.kind);
    out
}

fn effects(out: &mut Explanation, solved: &Solved, event: usize) {
    let on_occasion = |occasion: &Occasion| {
        let name = words::occasion(solved, occasion);
        if occasion.is_sent() { format!("cuts {name} short") } else { format!("omits {name}") }
    };
    let hits: Vec<_> = solved.hit_by(event).map(on_occasion).collect();
    let rules = &solved.settings().rules;
    if !hits.is_empty() {
        out.say(&format!("The event {}.", join(&hits, "and")));
        let counts_again =
            rules.rv_skips_omitted || rules.rv0_on_longest || solved.plan().candidates().is_some();
        out.say(if counts_again {
            "Nothing is split again."
        } else {
            "The split and the RVs stay as they were."
        });
    }
    let breaks: Vec<_> = solved.broken_by(event).collect();
    let is_ended =
        |&window: &usize| solved.ending_break(window).is_some_and(|ending| breaks.contains(&ending));
    let ended: Vec<_> = (0..solved.windows().actual.len()).filter(is_ended).collect();
    if !ended.is_empty() {
        let plural = if ended.len() == 1 { "" } else { "s" };
        out.say(&format!("The event ends actual window{plural} {}.", join(ended, "and")));
        out.cite(clause::BUNDLING);
    } else if hits.is_empty() {
        out.say("Nothing is shown as omitted for this event, but the result would be another without it.");
    }
}

pub(super) fn scheduling(solved: &Solved) -> Option<Explanation> {
    let dci = solved.plan().scheduling?;
    let symbols = solved.scheduling_symbols()?;
    let is_rar = solved.plan().kind == GrantKind::Rar;
    let mut out = Explanation::titled(format!(
        "{} on {}",
        if is_rar { "RAR" } else { "DCI" },
        words::symbols(symbols, solved.numerology())
    ));
    let slot = solved.numerology().slot_of(symbols.start);
    let mut terms = vec![format!("slot {slot}"), format!("K2 ({})", dci.k2)];
    if is_rar {
        terms.push(format!("Δ ({})", dci.delta));
    }
    if dci.k_offset > 0 {
        terms.push(format!("K_offset ({})", dci.k_offset * solved.numerology().slots_per_ms()));
    }
    out.say(&format!(
        "The grant points to {} = {}.",
        terms.join(" + "),
        slot + dci.slots_ahead(solved.numerology())
    ));
    if dci.k_offset > 0 {
        out.say(&format!(
            "K_offset is {} ms, and leaves time for the round trip to the satellite.",
            dci.k_offset
        ));
    }
    out.cite(if is_rar { clause::MSG3 } else { clause::TIME_DOMAIN });
    Some(out)
}

pub(super) fn arrival(solved: &Solved) -> Option<Explanation> {
    let arrival = solved.arrival()?;
    let numerology = solved.numerology();
    let mut out =
        Explanation::titled(format!("Data arrives at {}", words::symbols(Span::one(arrival.at), numerology)));
    let wait = |until| {
        let time = words::milliseconds(numerology.duration(Span::new(arrival.at, until)));
        format!("{} ({time})", words::count(until - arrival.at, "symbol"))
    };
    out.say(&match (arrival.block_from, arrival.sent_from) {
        (None, _) => "No later occasion in the drawn periods may start a block.".to_owned(),
        (Some(_), None) => "The UE builds a block for the data, but all its occasions are then \
            omitted."
            .to_owned(),
        (_, Some(sent)) if solved.is_drawn() => format!("In the drawing, the data waits {}.", wait(sent)),
        (_, Some(sent)) if sent == arrival.at => "A block may start here, so the data is sent \
            at once."
            .to_owned(),
        (Some(built), Some(sent)) if built == sent => {
            format!("The data waits {} for the next occasion where a block may start.", wait(sent))
        }
        (Some(_), Some(sent)) => format!(
            "The UE builds the block for an occasion that is then omitted. The data waits {} for a \
             later one.",
            wait(sent)
        ),
    });
    out.cite(clause::CONFIGURED_GRANT);
    Some(out)
}
