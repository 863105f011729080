//! Explains nominal repetitions, and the slots that are counted or skipped.

use super::explanation::Explanation;
use super::symbol::cite_causes;
use super::{reading, sbfd, words};
use pusch_grid_rules::check::KSource;
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::{Edge, Mismatch, Nominal, Skipped, Solved};
use pusch_grid_rules::symbols::Causes;
use pusch_grid_scenario::settings::Scheme;
use pusch_grid_scenario::spell::join;

pub(super) fn explain(solved: &Solved, nominal: &Nominal) -> Explanation {
    let plan = solved.plan();
    let noun = if plan.scheme == Scheme::TypeB { "Nominal repetition" } else { "Counted occasion" };
    let mut out =
        Explanation::titled(format!("{noun} {}{}", nominal.number, words::of_period(solved, nominal.period)));
    out.cite(clause::TIME_DOMAIN);
    out.say(&format!(
        "This {} covers {}.",
        noun.to_lowercase(),
        words::symbols(nominal.symbols, solved.numerology())
    ));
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
        let allocation = plan.multi_pusch.get(nominal.number as usize).unwrap_or(&plan.first);
        if let Some(formula) = words::sliv_formula(allocation.start, allocation.length) {
            out.say(&format!("The grant's S and L make {formula}."));
        }
    } else {
        out.say(&why_cut(solved, nominal));
        cite_causes(&mut out, solved, invalid_causes(solved, nominal));
    }
    out
}

/// The causes that make some of a nominal repetition's symbols invalid.
fn invalid_causes(solved: &Solved, nominal: &Nominal) -> Causes {
    solved.grid().causes(nominal.symbols).among(solved.effects().invalid(solved.plan(), nominal.period))
}

fn is_postponed(solved: &Solved, nominal: &Nominal) -> bool {
    solved.settings().rules.postpone && !solved.is_past_period(nominal.symbols, nominal.period)
}

/// A few words for the table row of a nominal repetition that is wholly lost; none for any other.
pub fn why_lost(solved: &Solved, nominal: &Nominal) -> Option<String> {
    if !solved.is_lost(nominal) {
        return None;
    }
    let step =
        if solved.settings().rules.rv_per_nominal { "still takes an RV step" } else { "takes no RV step" };
    let postponed = if is_postponed(solved, nominal) { "; postponed" } else { "" };
    Some(format!("Lost to {}; {step}{postponed}", words::causes(invalid_causes(solved, nominal))))
}

/// What becomes of a Type B nominal repetition: it stays whole, is cut, or is lost.
pub fn why_cut(solved: &Solved, nominal: &Nominal) -> String {
    if solved.is_drawn() {
        "The actual repetitions are drawn by hand.".to_owned()
    } else if solved.is_lost(nominal) {
        lost(solved, nominal)
    } else {
        cut(solved, nominal)
    }
}

fn lost(solved: &Solved, nominal: &Nominal) -> String {
    let causes = words::causes(invalid_causes(solved, nominal));
    let step = if solved.settings().rules.rv_per_nominal {
        "Under the rule switch, it still takes an RV step."
    } else {
        "It takes no RV step."
    };
    let postponed = if is_postponed(solved, nominal) {
        "Under the rule switch, another nominal repetition is added at the end."
    } else {
        "It is not postponed."
    };
    format!("Every symbol is lost to {causes}, so it has no actual repetition. {step} {postponed}")
}

fn cut(solved: &Solved, nominal: &Nominal) -> String {
    let actuals: Vec<_> = solved.occasions_of(nominal).map(|(_, actual)| actual).collect();
    let is_cut_at = |edge: Edge| actuals.iter().any(|actual| actual.starts == edge || actual.ends == edge);
    let mut cutters = Vec::new();
    if is_cut_at(Edge::SlotBoundary) {
        cutters.push("the slot boundary");
    }
    if is_cut_at(Edge::TypeChange) {
        cutters.push("a change of symbol type");
    }
    cutters.extend(words::each_cause(invalid_causes(solved, nominal)));
    let mut sentences = Vec::new();
    if !cutters.is_empty() {
        sentences.push(format!("It is cut by {}.", join(cutters, "and")));
    }
    if solved.gives_symbol_away(nominal) {
        sentences.push("Under the rule switch, a single symbol of it joins a neighbour.".to_owned());
    }
    if sentences.is_empty() {
        return "Nothing cuts it, so it is one actual repetition.".to_owned();
    }
    sentences.push(match actuals.len() {
        0 => "No actual repetition of its own is left.".to_owned(),
        1 => "One actual repetition is left.".to_owned(),
        count => format!("That leaves {count} actual repetitions."),
    });
    sentences.join(" ")
}

pub(super) fn explain_skipped(solved: &Solved, run: &Skipped) -> Explanation {
    let noun = if run.slots.len() == 1 { "is slot" } else { "are slots" };
    let mut out = Explanation::titled(format!("Why {noun} {} skipped?", words::range(run.slots)));
    out.say(&format!("The allocation would overlap {} there.", words::obstacles(run)));
    for &mismatch in &run.mismatches {
        out.say(&sbfd::why_mismatch(solved, mismatch));
        sbfd::cite_mismatch(&mut out, solved, mismatch);
        if mismatch == Mismatch::InvalidType && solved.plan().configured.is_some() {
            out.rely_on(reading::CONFIGURED_SKIPS_TYPE);
        }
    }
    out.say("A skipped slot is not counted and takes no RV step.");
    out.say("The repetition moves on to the next available slot.");
    out.cite(clause::TIME_DOMAIN);
    cite_causes(&mut out, solved, run.causes);
    out
}
