//! Explains a PUCCH, and what becomes of its HARQ-ACK.

use super::explanation::Explanation;
use super::symbol::cite_causes;
use super::{reading, words};
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::{Occasion, PucchTransmission, QPrimeTerm, Solved, Uci};
use pusch_grid_rules::symbols::Cause;
use pusch_grid_scenario::settings::Scheme;

pub(super) const MISSES_TIMELINE: &str =
    "A UE expects every repetition that the PUCCH overlaps to meet the timeline, and one starts too early.";
pub(super) const ON_SINGLE_SYMBOLS: &str =
    "A UE does not expect a PUCCH that overlaps only single-symbol repetitions.";

pub(super) fn explain(solved: &Solved, pucch: PucchTransmission) -> Explanation {
    let mut out =
        Explanation::titled(format!("PUCCH on {}", words::symbols(pucch.symbols, solved.numerology())));
    let mut ucis =
        solved.ucis().iter().filter(|uci| uci.pucch == Some(pucch.entry) && uci.overlaps).peekable();
    if pucch.is_repeated {
        out.say(
            "A repeated PUCCH is never multiplexed. By the rule, each repetition that it overlaps is \
            omitted.",
        );
        out.cite(clause::PUCCH_REPETITION);
        by_itself(&mut out, solved, pucch);
        return out;
    }
    out.cite(clause::UCI);
    if ucis.peek().is_none() {
        out.say("No repetition that the PUCCH overlaps can take its HARQ-ACK.");
        by_itself(&mut out, solved, pucch);
    }
    for uci in ucis {
        multiplexed(&mut out, solved, uci);
    }
    let is_gone_before = |occasion: &Occasion| {
        solved.mismatch(occasion.symbols).is_some()
            || solved.grid().causes(occasion.symbols).has(Cause::MeasurementGap)
    };
    if solved.occasions().iter().any(|each| each.symbols.overlaps(pucch.symbols) && is_gone_before(each)) {
        out.rely_on(reading::GONE_BEFORE_UCI);
    }
    out
}

fn by_itself(out: &mut Explanation, solved: &Solved, pucch: PucchTransmission) {
    if pucch.closed_by.any() {
        out.say(&format!("The PUCCH overlaps {}, so it is not sent.", words::causes(pucch.closed_by)));
        cite_causes(out, solved, pucch.closed_by);
    } else {
        out.say("The PUCCH is sent by itself.");
    }
}

fn multiplexed(out: &mut Explanation, solved: &Solved, uci: &Uci) {
    let Some(index) = uci.occasion else {
        return out.say(if uci.misses_timeline { MISSES_TIMELINE } else { ON_SINGLE_SYMBOLS });
    };
    let occasion = &solved.occasions()[index];
    let name = words::occasion(solved, occasion);
    if uci.is_by_hand {
        out.say(&format!("The drawing puts the PUCCH's HARQ-ACK on {name}."));
    } else if let Some(cover) = occasion.cover {
        out.say(&format!("The PUCCH's HARQ-ACK moves to cover code group {}.", cover.group));
    } else {
        let is_type_b = solved.plan().scheme == Scheme::TypeB;
        let which = match (is_type_b, uci.misses_timeline) {
            (true, true) => " that is longer than one symbol and meets the timeline",
            (true, false) => " that is longer than one symbol",
            (false, true) => " that meets the timeline",
            (false, false) => "",
        };
        out.say(&format!("The PUCCH's HARQ-ACK moves to {name}, the earliest overlapped one{which}."));
    }
    if !occasion.is_sent() {
        out.say(&uci_lost(solved, index));
    }
    q_prime(out, solved, uci);
}

pub(super) fn uci_lost(solved: &Solved, occasion: usize) -> String {
    let name = words::occasion(solved, &solved.occasions()[occasion]);
    format!("The HARQ-ACK is lost: it is multiplexed on {name} before that is omitted.")
}

pub(super) fn q_prime(out: &mut Explanation, solved: &Solved, uci: &Uci) {
    let Some(q_prime) = uci.q_prime else { return };
    let from_nominal = solved.plan().scheme == Scheme::TypeB && solved.settings().rules.q_prime_from_nominal;
    let limit = match q_prime.term {
        QPrimeTerm::BetaOffset if !solved.plan().has_transport_block => {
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
