//! Explains an occasion: why it starts and ends where it does, and why it is omitted.

use super::explanation::Explanation;
use super::symbol::cite_causes;
use super::{brief, marks, occ, payload, reading, rv, sbfd, windows, words};
use pusch_grid_rules::check::Counting;
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::{Cut, Edge, Occasion, Omission, Solved};
use pusch_grid_scenario::settings::{Duplex, EventKind, GrantKind, Scheme};

pub(super) fn explain(solved: &Solved, index: usize) -> Explanation {
    let occasion = &solved.occasions[index];
    let name = words::occasion(solved, occasion);
    let mut out = Explanation::titled(match occasion.omitted {
        None => words::capitalised(&name),
        Some(Omission::NoData) => format!("Why is {name} unused?"),
        Some(_) => format!("Why is {name} omitted?"),
    });
    out.cite(clause::TIME_DOMAIN);
    place(&mut out, solved, occasion);
    sbfd::occasion(&mut out, solved, occasion);
    occ::group(&mut out, solved, occasion);
    if let Some(omission) = occasion.omitted {
        omitted(&mut out, solved, omission);
    }
    if let Some(Cut { event, from }) = occasion.cut {
        let kind = solved.settings().events[event].kind;
        out.say(&format!(
            "{} stops the {} at symbol {}.",
            words::capitalised(words::event(kind).phrase),
            words::noun(solved),
            solved.numerology().index_of(from)
        ));
        out.cite(clause::of_event(kind));
    }
    if solved.plan.has_transport_block {
        rv::redundancy_version(&mut out, solved, occasion);
    }
    rv::may_start(&mut out, solved, occasion);
    if occasion.is_sent() {
        payload::carries(&mut out, solved, index);
        windows::occasion(&mut out, solved, occasion);
    } else if solved.uci_on(index).is_some() {
        out.say(&format!(
            "The PUCCH's HARQ-ACK has already moved to this {}, and is lost with it.",
            words::noun(solved)
        ));
        out.cite(clause::UCI);
    }
    out
}

fn place(out: &mut Explanation, solved: &Solved, occasion: &Occasion) {
    let symbols = words::symbols(occasion.symbols, solved.numerology());
    let noun = words::noun(solved);
    if occasion.drawn.is_some() {
        out.say(&format!(
            "This {noun} is drawn by hand, {}.",
            words::on_symbols(occasion.symbols, solved.numerology())
        ));
        let causes = solved.closing_causes(occasion);
        if causes.any() && occasion.is_sent() {
            out.say(&format!("The rules would not send it there, because of {}.", words::causes(causes)));
            cite_causes(out, solved, causes);
        }
    } else if solved.plan.scheme == Scheme::TypeB {
        place_of_actual(out, solved, occasion);
    } else {
        let counting = match solved.plan.counting {
            _ if !solved.plan.multi_pusch.is_empty() => "with a transport block of its own",
            _ if solved.plan.candidates().is_some() => "as one of the period's back-to-back candidates",
            Counting::Available => "the next slot that is available",
            Counting::Consecutive => "since consecutive slots are counted, usable or not",
        };
        out.say(&format!("This {noun} lies on {symbols}, {counting}."));
    }
}

fn place_of_actual(out: &mut Explanation, solved: &Solved, occasion: &Occasion) {
    let symbols = words::symbols(occasion.symbols, solved.numerology());
    let edges: Vec<_> = [brief::start(occasion), brief::end(occasion)].into_iter().flatten().collect();
    if edges.is_empty() {
        out.say(&format!(
            "This repetition is the whole of nominal {}, {}.",
            occasion.nominal,
            words::on_symbols(occasion.symbols, solved.numerology())
        ));
    } else {
        let size = if occasion.length() == 1 { "just " } else { "" };
        out.say(&format!("This repetition {}, so it has {size}{symbols}.", edges.join(" and ")));
    }
    if solved.numerology().slots_of(occasion.symbols).len() > 1 {
        out.say("Under the rule switch, the slot boundary does not split it.");
    }
    if [occasion.starts, occasion.ends].contains(&Edge::Joined) {
        out.say("Under the rule switch, a single symbol joins its neighbour and takes no RV step.");
    }
    for edge in [occasion.starts, occasion.ends] {
        if let Edge::Invalid(causes) = edge {
            cite_causes(out, solved, causes);
        }
    }
}

fn omitted(out: &mut Explanation, solved: &Solved, omission: Omission) {
    let noun = words::noun(solved);
    match omission {
        Omission::SingleSymbol => {
            out.say("A single symbol is sent only when L = 1.");
            if solved.settings().rules.join_orphan {
                out.say("This one touches no longer repetition in its slot that it could join.");
            }
        }
        Omission::BelowMinimum => {
            out.say(&format!(
                "Under the rule switch, a repetition needs {} symbols to be sent.",
                solved.shortest_actual()
            ));
        }
        Omission::ByHand => out.say("The drawing marks it as omitted."),
        Omission::Blocked(causes) => {
            out.say(&format!(
                "The allocation overlaps {}, so the whole {noun} is omitted.",
                words::causes(causes)
            ));
            let is_tdd = solved.checked.cell.duplex == Duplex::Tdd;
            out.cite(if is_tdd { clause::SLOT_CONFIGURATION } else { clause::HALF_DUPLEX });
            if !is_tdd && solved.plan.kind == GrantKind::MsgA {
                out.rely_on(reading::MSGA_YIELDS);
            }
            cite_causes(out, solved, causes);
        }
        Omission::SymbolType(mismatch) => sbfd::mismatch(out, solved, mismatch),
        Omission::TooShort => {
            out.say("Fewer than L symbols are left in its slot.");
            out.rely_on(reading::LATE_START);
            out.cite(clause::CONFIGURED_GRANT);
        }
        Omission::PeriodEnd => {
            out.say(&format!("The period ends before this {noun} does, and a bundle ends with its period."));
            out.cite(clause::CONFIGURED_GRANT);
            out.rely_on(reading::PERIOD_END);
        }
        Omission::Event(index) => {
            let kind = solved.settings().events[index].kind;
            let effect = match kind {
                EventKind::SameHarqGrant | EventKind::DfiAck => "ends the bundle early".to_owned(),
                _ => format!("removes the whole {noun}; nothing is split again"),
            };
            out.say(&format!("{} {effect}.", words::capitalised(words::event(kind).phrase)));
            marks::cite_event(out, kind);
        }
        Omission::RepeatedPucch => {
            out.say(&format!("A repeated PUCCH overlaps the {noun}, and is sent in its place."));
            out.cite(clause::PUCCH_REPETITION);
        }
        Omission::SplitCsi => {
            out.say("A semi-persistent CSI report is sent only on a whole nominal repetition.")
        }
        Omission::WithGroup(cause) => occ::omitted_with_group(out, solved, cause),
        Omission::SlotLimit => {
            out.say("The slot already holds as many repetitions as the rule switch allows.");
            out.rely_on(reading::SLOT_LIMIT);
        }
        Omission::NoData => {
            out.say(&format!("The {noun} could be sent, but no transport block is under way here."));
            out.cite(clause::CONFIGURED_GRANT);
        }
    }
}
