//! Explains nominal repetitions, and the slots that are counted or skipped.

use super::explanation::Explanation;
use super::symbol::cite_causes;
use super::{sbfd, words};
use pusch_grid_rules::check::KSource;
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::{Edge, Nominal, Skipped, Solved};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Scheme;
use pusch_grid_scenario::spell::join;

pub(super) fn explain(solved: &Solved, nominal: &Nominal) -> Explanation {
    let plan = &solved.plan;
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
    } else {
        split(&mut out, solved, nominal);
    }
    out
}

fn split(out: &mut Explanation, solved: &Solved, nominal: &Nominal) {
    let plan = &solved.plan;
    let invalid = solved.grid.causes(nominal.symbols).among(solved.effects.invalid(plan, nominal.period));
    if solved.is_drawn() {
        return out.say("The actual repetitions are drawn by hand.");
    }
    let rules = &solved.settings().rules;
    let crosses = solved.numerology().slots_of(nominal.symbols).len() > 1 && !rules.cross_slot_boundary;
    let changes_type = solved.occasions_of(nominal).any(|(_, actual)| actual.ends == Edge::TypeChange);
    let cutters = [
        crosses.then(|| "the slot boundary".to_owned()),
        changes_type.then(|| "a change of symbol type".to_owned()),
        invalid.any().then(|| words::causes(invalid)),
    ];
    let cutters = join(cutters.into_iter().flatten(), "and");
    let postpones = rules.postpone && !solved.is_past_period(nominal.symbols, nominal.period);
    let rv_step = if rules.rv_per_nominal { "still takes an" } else { "takes no" };
    let near = solved
        .occasions_starting_in(Span::new(nominal.symbols.start - 2 * plan.first.length, nominal.symbols.end));
    let mut neighbours =
        near.filter(|(_, other)| other.period == nominal.period && other.nominal != nominal.number);
    let gives_symbol = neighbours.any(|(_, other)| other.symbols.overlaps(nominal.symbols));
    out.say(&match solved.occasions_of(nominal).count() as i32 {
        0 if gives_symbol => format!("Cut by {cutters}, the nominal leaves no actual repetition of its own."),
        0 if postpones => format!(
            "Every symbol is lost to {}; under the rule switch, another nominal is added at the end.",
            words::causes(invalid)
        ),
        0 => format!(
            "Every symbol is lost to {}, so this nominal has no actual repetition, {rv_step} RV step and is not postponed.",
            words::causes(invalid)
        ),
        _ if cutters.is_empty() => "Nothing cuts it, so it is one actual repetition.".to_owned(),
        actuals => format!("Cut by {cutters}, the nominal leaves {}.", words::count(actuals, "actual repetition")),
    });
    if gives_symbol {
        out.say("Under the rule switch, a single symbol of it joins a neighbour.");
    }
    cite_causes(out, solved, invalid);
}

pub(super) fn explain_skipped(solved: &Solved, run: &Skipped) -> Explanation {
    let noun = if run.slots.len() == 1 { "is slot" } else { "are slots" };
    let mut out = Explanation::titled(format!("Why {noun} {} skipped?", words::range(run.slots)));
    out.say(&format!("The allocation would overlap {} there.", words::obstacles(run)));
    for &mismatch in &run.mismatches {
        sbfd::mismatch(&mut out, solved, mismatch);
    }
    out.say("A skipped slot is not counted and takes no RV step: the repetition moves on to the next available slot.");
    out.cite(clause::TIME_DOMAIN);
    cite_causes(&mut out, solved, run.causes);
    out
}
