//! Explains an occasion: why it starts and ends where it does, and why it is omitted.

use super::explanation::Explanation;
use super::symbol::cite_causes;
use super::{brief, occ, omission, payload, rv, sbfd, start, windows, words};
use pusch_grid_rules::check::Counting;
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::{Edge, Occasion, Omission, Solved};
use pusch_grid_scenario::settings::Scheme;

pub(super) fn explain(solved: &Solved, index: usize) -> Explanation {
    let occasion = &solved.occasions()[index];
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
    omission::explain(&mut out, solved, occasion);
    if solved.plan().has_transport_block {
        rv::explain(&mut out, solved, occasion);
    }
    start::explain(&mut out, solved, occasion);
    if occasion.is_sent() {
        payload::carries(&mut out, solved, index);
        windows::occasion(&mut out, solved, occasion);
    } else if solved.uci_on(index).is_some() {
        out.say(&format!("HARQ-ACK has already moved to this {}, and is lost with it.", words::noun(solved)));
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
    } else if solved.plan().scheme == Scheme::TypeB {
        place_of_actual(out, solved, occasion);
    } else {
        let counting = match solved.plan().counting {
            _ if !solved.plan().multi_pusch.is_empty() => "with a transport block of its own",
            _ if solved.plan().candidates().is_some() => "as one of the period's back-to-back candidates",
            Counting::Available => "the next slot that is available",
            Counting::Consecutive => "since consecutive slots are counted, usable or not",
        };
        out.say(&format!("This {noun} lies on {symbols}, {counting}."));
    }
}

fn place_of_actual(out: &mut Explanation, solved: &Solved, occasion: &Occasion) {
    let symbols = words::symbols(occasion.symbols, solved.numerology());
    let edges = brief::edges(occasion);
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
