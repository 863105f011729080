//! Explains an occasion's redundancy version, and whether a block may start there.

use super::explanation::Explanation;
use super::{reading, words};
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::{Occasion, Omission, Rv, Solved};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{GrantKind, Scheme};

fn why_this_rv(solved: &Solved, occasion: &Occasion, rv: i32) -> String {
    let plan = &solved.plan;
    let settings = solved.settings();
    let rules = &settings.rules;
    let noun = words::noun(solved);
    let place = occasion.rv_step as usize % solved.rv_order().len() + 1;
    let step = format!("step {place} of {}", words::rv_order(solved));
    let shift = solved.rv_offset();
    if let Some((entries, index)) = settings.drawn.as_ref().zip(occasion.drawn) {
        let source = if entries[index].rv.is_some() { "as drawn" } else { &step };
        format!("The {noun} has RV{rv}, {source}.")
    } else if !plan.multi_pusch.is_empty() {
        format!("This PUSCH's bit in the DCI gives RV{rv}.")
    } else if plan.kind == GrantKind::MsgA && rules.rv_order.is_none() {
        "MsgA is sent with RV0.".to_owned()
    } else if occasion.omitted == Some(Omission::NoData) {
        format!("The RV would be {rv}.")
    } else if occasion.cover.is_some() {
        format!("The whole group has RV{rv}, {step}.")
    } else if !occasion.is_sent() && rules.rv_skips_omitted {
        format!("Under the rule switch, an omitted {noun} takes no RV step.")
    } else if !rules.invalid_type_takes_rv_step && solved.mismatch(occasion.symbols).is_some() {
        "Under the rule switch, a repetition of the invalid type takes no RV step.".to_owned()
    } else if plan.scheme == Scheme::TypeB && rules.rv_per_nominal {
        format!("Under the rule switch, the repetition has its nominal's RV{rv}.")
    } else if !occasion.is_sent() {
        format!("The {noun} still takes its turn in the RV cycle, RV{rv}.")
    } else if occasion.rv_is_shifted && shift > 0 {
        format!("The {noun} has RV{rv}: {step}, plus its set's offset of {shift}.")
    } else if plan.n > 1 && !rules.rv_skips_omitted {
        format!("The {noun} has RV{rv}, {step}, like all {} slots of its repetition.", plan.n)
    } else {
        format!("The {noun} has RV{rv}, {step}.")
    }
}

pub(super) fn redundancy_version(out: &mut Explanation, solved: &Solved, occasion: &Occasion) {
    let Rv::Is(rv) = occasion.rv else {
        return out.say("With cg-RetransmissionTimer the UE chooses the RV.");
    };
    out.say(&why_this_rv(solved, occasion, rv));
    let rules = &solved.settings().rules;
    if rules.rv0_on_longest && occasion.drawn.is_none() {
        out.say("A rule switch turns that order, to put RV0 on the longest repetition that is sent.");
    } else if rules.rv_order.is_some() {
        out.say("A rule switch sets the order of the RVs.");
    }
    if solved.plan.configured.is_some() {
        out.cite(clause::CONFIGURED_GRANT);
    } else if solved.plan.kind == GrantKind::MsgA {
        out.cite(clause::MSGA);
    } else if !solved.plan.multi_pusch.is_empty() {
        out.cite(clause::MULTI_PUSCH_RV);
    } else if occasion.cover.is_some() {
        out.cite(clause::OCC_RV_TABLE);
    } else if occasion.rv_is_shifted {
        out.cite(clause::RV_SHIFT_TABLE);
    } else {
        out.cite(clause::RV_TABLE);
    }
    if let Some(set) = occasion.srs_set {
        out.say(&format!("The SRS resource set here is {set}, and each set counts its own RV steps."));
        if !solved.skipped.is_empty() {
            out.rely_on(reading::SKIPPED_SLOTS_TAKE_NO_TURN);
        }
    }
}

pub(super) fn may_start(out: &mut Explanation, solved: &Solved, occasion: &Occasion) {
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
