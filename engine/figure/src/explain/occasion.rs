//! Explains an occasion: why it starts, ends, has its RV or is omitted, and what it carries.

use super::explanation::Explanation;
use super::symbol::cite_causes;
use super::{marks, reading, words};
use pusch_grid_rules::check::Counting;
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::{Cut, Edge, Occasion, Omission, Rv, Solved};
use pusch_grid_rules::symbols::Causes;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Duplex, EventKind, GrantKind, Scheme};
use pusch_grid_scenario::spell::decimal;

/// The `reason` of an omitted occasion in a result.
pub fn reason_code(solved: &Solved, omission: Omission) -> &'static str {
    match omission {
        Omission::SingleSymbol => "single-symbol",
        Omission::Blocked(causes) if causes.meets(Causes::DOWNLINK) => "downlink",
        Omission::Blocked(causes) if causes.meets(Causes::OWN_SSBS) => "ssb",
        Omission::Blocked(causes) if causes.meets(Causes::GUARDS) => "guard",
        Omission::Blocked(_) => "other-cell",
        Omission::TooShort => "slot-end",
        Omission::PeriodEnd => "period-end",
        Omission::RepeatedPucch => "repeated-pucch",
        Omission::SplitCsi => "split-csi",
        Omission::SlotLimit => "slot-limit",
        Omission::NoData => "no-data",
        Omission::Event(index) => match solved.settings().events[index].kind {
            EventKind::DynamicDownlink => "dynamic-downlink",
            EventKind::CellDrx => "cell-drx",
            EventKind::HalfDuplex => "half-duplex",
            EventKind::SameHarqGrant => "same-harq-grant",
            EventKind::DfiAck => "dfi-ack",
            one_word => one_word.name(),
        },
    }
}

/// A few words for a table row.
pub fn why(solved: &Solved, occasion: &Occasion) -> String {
    let event = |index: usize| words::event(solved.settings().events[index].kind).phrase;
    let reason = match occasion.omitted {
        Some(Omission::SingleSymbol) => "a single symbol".to_owned(),
        Some(Omission::Blocked(causes)) => format!("overlaps {}", words::causes(causes)),
        Some(Omission::TooShort) => "fewer than L symbols left in the slot".to_owned(),
        Some(Omission::PeriodEnd) => "ends after the period".to_owned(),
        Some(Omission::Event(index)) => event(index).to_owned(),
        Some(Omission::RepeatedPucch) => "overlaps a repeated PUCCH".to_owned(),
        Some(Omission::SplitCsi) => "a CSI report cannot be split".to_owned(),
        Some(Omission::SlotLimit) => "past the limit for the slot".to_owned(),
        Some(Omission::NoData) => return "Unused: no block to send".to_owned(),
        None => {
            let cut = occasion.cut.map(|cut| format!("cut short by {}", event(cut.event)));
            let parts: Vec<_> = [start(occasion), end(occasion), cut].into_iter().flatten().collect();
            return if parts.is_empty() { "Whole".to_owned() } else { words::capitalised(&parts.join("; ")) };
        }
    };
    format!("Omitted: {reason}")
}

fn start(occasion: &Occasion) -> Option<String> {
    match occasion.starts {
        Edge::Nominal => None,
        Edge::SlotBoundary => Some(format!("carries on nominal {} in the next slot", occasion.nominal)),
        Edge::Invalid(causes) => Some(format!("starts after {}", words::causes(causes))),
    }
}

fn end(occasion: &Occasion) -> Option<String> {
    match occasion.ends {
        Edge::Nominal => None,
        Edge::SlotBoundary => Some("ends at the slot boundary".to_owned()),
        Edge::Invalid(causes) => Some(format!("ends before {}", words::causes(causes))),
    }
}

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
    if let Some(omission) = occasion.omitted {
        omitted(&mut out, solved, omission);
    }
    if let Some(Cut { event, from }) = occasion.cut {
        let kind = solved.settings().events[event].kind;
        out.say(&format!(
            "{} stops it at symbol {}.",
            words::capitalised(words::event(kind).phrase),
            solved.numerology().index_of(from)
        ));
        out.cite(clause::of_event(kind));
    }
    if solved.plan.has_transport_block {
        redundancy_version(&mut out, solved, occasion);
    }
    may_start(&mut out, solved, occasion);
    if occasion.is_sent() {
        carries(&mut out, solved, index);
    } else if solved.uci_on(index).is_some() {
        out.say("It has already taken the PUCCH's HARQ-ACK, which is lost with it.");
        out.cite(clause::UCI);
    }
    out
}

fn place(out: &mut Explanation, solved: &Solved, occasion: &Occasion) {
    let symbols = words::symbols(occasion.symbols, solved.numerology());
    if solved.plan.scheme != Scheme::TypeB {
        let counting = match solved.plan.counting {
            _ if !solved.plan.multi_pusch.is_empty() => "with a transport block of its own",
            _ if solved.plan.candidates().is_some() => "one of the period's back-to-back candidates",
            Counting::Available => "in a slot that is available",
            Counting::Consecutive => "in consecutive slot counting",
        };
        return out.say(&format!("It lies on {symbols}, {counting}."));
    }
    let edges: Vec<_> = [start(occasion), end(occasion)].into_iter().flatten().collect();
    if edges.is_empty() {
        out.say(&format!("It is the whole of nominal {}, on {symbols}.", occasion.nominal));
    } else {
        out.say(&format!("It {}, which leaves it {symbols}.", edges.join(" and ")));
    }
    for edge in [occasion.starts, occasion.ends] {
        if let Edge::Invalid(causes) = edge {
            cite_causes(out, solved, causes);
        }
    }
}

fn omitted(out: &mut Explanation, solved: &Solved, omission: Omission) {
    match omission {
        Omission::SingleSymbol => out.say("A single symbol is sent only when L = 1."),
        Omission::Blocked(causes) => {
            out.say(&format!("It overlaps {}, so all of it is omitted.", words::causes(causes)));
            let is_tdd = solved.checked.cell.duplex == Duplex::Tdd;
            out.cite(if is_tdd { clause::SLOT_CONFIGURATION } else { clause::HALF_DUPLEX });
            if !is_tdd && solved.plan.kind == GrantKind::MsgA {
                out.rely_on(reading::MSGA_YIELDS);
            }
            cite_causes(out, solved, causes);
        }
        Omission::TooShort => {
            out.say("Fewer than L symbols are left in its slot.");
            out.rely_on(reading::LATE_START);
            out.cite(clause::CONFIGURED_GRANT);
        }
        Omission::PeriodEnd => {
            out.say("The bundle ends with its period.");
            out.cite(clause::CONFIGURED_GRANT);
            out.rely_on(reading::PERIOD_END);
        }
        Omission::Event(index) => {
            let kind = solved.settings().events[index].kind;
            let effect = match kind {
                EventKind::SameHarqGrant | EventKind::DfiAck => "ends the bundle early",
                _ => "removes it whole; nothing is split again",
            };
            out.say(&format!("{} {effect}.", words::capitalised(words::event(kind).phrase)));
            marks::cite_event(out, kind);
        }
        Omission::RepeatedPucch => {
            out.say("It overlaps a repeated PUCCH, which is sent in its place.");
            out.cite(clause::PUCCH_REPETITION);
        }
        Omission::SplitCsi => {
            out.say("A semi-persistent CSI report is sent only on a whole nominal repetition.")
        }
        Omission::SlotLimit => {
            out.say("Its slot already holds as many repetitions as the rule switch allows.");
            out.rely_on(reading::SLOT_LIMIT);
        }
        Omission::NoData => {
            out.say("It could be sent, but no transport block is under way here.");
            out.cite(clause::CONFIGURED_GRANT);
        }
    }
}

fn why_this_rv(solved: &Solved, occasion: &Occasion, rv: i32) -> String {
    let plan = &solved.plan;
    let rules = &solved.settings().rules;
    let sequence = solved.rv_sequence().map(|rv| rv.to_string()).join(", ");
    let step = format!("step {} of {sequence}", occasion.rv_step % 4 + 1);
    let shift = solved.rv_offset();
    if !plan.multi_pusch.is_empty() {
        format!("Its bit in the DCI gives RV{rv}.")
    } else if plan.kind == GrantKind::MsgA {
        "MsgA is sent with RV0.".to_owned()
    } else if occasion.omitted == Some(Omission::NoData) {
        format!("It would have RV{rv}.")
    } else if !occasion.is_sent() && rules.rv_skips_omitted {
        "Under the rule switch it takes no RV step.".to_owned()
    } else if plan.scheme == Scheme::TypeB && rules.rv_per_nominal {
        format!("Under the rule switch it has its nominal's RV{rv}.")
    } else if !occasion.is_sent() {
        format!("It still takes its turn in the RV cycle, RV{rv}.")
    } else if occasion.rv_is_shifted && shift > 0 {
        format!("It has RV{rv}: {step}, plus its set's offset of {shift}.")
    } else if plan.n > 1 && !rules.rv_skips_omitted {
        format!("It has RV{rv}, {step}, like all {} slots of its repetition.", plan.n)
    } else {
        format!("It has RV{rv}, {step}.")
    }
}

fn redundancy_version(out: &mut Explanation, solved: &Solved, occasion: &Occasion) {
    let Rv::Is(rv) = occasion.rv else {
        return out.say("With cg-RetransmissionTimer the UE chooses the RV.");
    };
    out.say(&why_this_rv(solved, occasion, rv));
    if solved.plan.configured.is_some() {
        out.cite(clause::CONFIGURED_GRANT);
    } else if solved.plan.kind == GrantKind::MsgA {
        out.cite(clause::MSGA);
    } else if !solved.plan.multi_pusch.is_empty() {
        out.cite(clause::MULTI_PUSCH_RV);
    } else if occasion.rv_is_shifted {
        out.cite(clause::RV_SHIFT_TABLE);
    } else {
        out.cite(clause::RV_TABLE);
    }
    if let Some(set) = occasion.srs_set {
        out.say(&format!("It belongs to SRS resource set {set}, which counts its own RV steps."));
        if !solved.skipped.is_empty() {
            out.rely_on(reading::SKIPPED_SLOTS_TAKE_NO_TURN);
        }
    }
}

fn may_start(out: &mut Explanation, solved: &Solved, occasion: &Occasion) {
    let Some(may_start) = solved.start_right(occasion) else { return };
    let grant = &solved.settings().grant;
    out.say(if may_start {
        "A transport block may start here."
    } else {
        "A transport block may not start here."
    });
    let is_omitted_by_now = |other: &Occasion| {
        other.period == occasion.period
            && other.number <= occasion.number
            && other.omitted.is_some_and(|why| why != Omission::NoData)
    };
    let so_far = Span::new(solved.bundle_start(occasion.period), occasion.symbols.end);
    if !may_start && solved.occasions_starting_in(so_far).any(|(_, other)| is_omitted_by_now(other)) {
        out.rely_on(reading::OMITTED_IS_NO_START);
    }
    if !grant.starting_from_rv0 {
        return;
    }
    if solved.plan.candidates().is_some() || occasion.rv == Rv::UeChooses {
        out.rely_on(reading::ANY_START);
    } else if grant.rep_k_rv.is_none() && occasion.number > 0 {
        out.rely_on(reading::NO_SEQUENCE);
    }
}

fn carries(out: &mut Explanation, solved: &Solved, index: usize) {
    let occasion = &solved.occasions[index];
    if let Some(hops) = occasion.hops {
        let second = hops.second_rb_start.map(|start| {
            format!(", and hops to {start} after {}", words::count(occasion.length() / 2, "symbol"))
        });
        out.say(&format!("It starts at resource block {}{}.", hops.rb_start, second.unwrap_or_default()));
        out.cite(clause::HOPPING);
        if solved.settings().rules.hop_in_rbgs.is_some() {
            out.rely_on(reading::RBG_OFFSET);
        }
    }
    if occasion.carries_csi {
        out.say("It carries the CSI report.");
        out.cite(clause::CSI);
    } else if !solved.plan.has_transport_block {
        out.say("It carries neither a transport block nor the CSI report.");
    }
    if let Some(uci) = solved.uci_on(index) {
        out.say("It takes the PUCCH's HARQ-ACK.");
        out.cite(clause::UCI);
        marks::q_prime(out, solved, uci);
    }
    let Some(payload) = &occasion.payload else { return };
    let dmrs: Vec<_> =
        payload.dmrs.iter().map(|&symbol| solved.numerology().index_of(symbol).to_string()).collect();
    out.say(&format!("DM-RS is on symbol{} {}.", if dmrs.len() == 1 { "" } else { "s" }, dmrs.join(", ")));
    out.cite(clause::DMRS);
    if solved.plan.kind.is_msg3() {
        out.cite(clause::DMRS_PROCEDURE);
        if occasion.hops.is_some_and(|hops| hops.second_rb_start.is_none()) {
            out.rely_on(reading::MSG3_HOPPING_DMRS);
        }
    }
    if let Some(block) = payload.block {
        let rate =
            payload.code_rate().map_or(String::new(), |rate| format!(", a code rate of {}", decimal(rate)));
        let verdict = if payload.is_too_short() { ": too few to decode alone" } else { "" };
        let holder = if solved.plan.n > 1 { "Its repetition" } else { "It" };
        out.say(&format!(
            "{holder} has {} coded bits for a block of {}{rate}{verdict}.",
            payload.repetition_bits, block.transport_bits
        ));
        out.cite(clause::BLOCK_SIZE);
    }
}
