//! Explains an occasion's redundancy version, from the reason that the rules have recorded.

use super::explanation::Explanation;
use super::{reading, words};
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::{Occasion, Omission, RvCount, RvReason, RvUnit, Solved};
use pusch_grid_scenario::settings::GrantKind;

/// Why an occasion has its RV.
pub fn why_rv(solved: &Solved, occasion: &Occasion) -> String {
    let noun = words::noun(solved);
    let rv = words::rv(occasion.rv);
    match occasion.rv_reason {
        RvReason::Counted(count) => {
            format!("{} {}", order(solved, occasion, count), turn(solved, occasion, count))
        }
        RvReason::OmittedIsNotCounted => {
            format!("Under the rule switch, an omitted {noun} takes no RV step.")
        }
        RvReason::InvalidTypeIsNotCounted => {
            "Under the rule switch, a repetition of the invalid type takes no RV step.".to_owned()
        }
        RvReason::UnusedCandidate => {
            format!("A block that started at this candidate would begin with RV{rv}.")
        }
        RvReason::Always0 if solved.plan().kind == GrantKind::MsgA => "MsgA always has RV0.".to_owned(),
        RvReason::Always0 => format!("The grant has no RV sequence, so every {noun} has RV0."),
        RvReason::OwnBit => format!("This PUSCH's bit in the DCI gives RV{rv}."),
        RvReason::UeChooses => "With cg-RetransmissionTimer the UE chooses the RV.".to_owned(),
        RvReason::ByHand => format!("The drawing gives the {noun} RV{rv}."),
    }
}

/// The order that the occasion is counted in, and what changes it.
fn order(solved: &Solved, occasion: &Occasion, count: RvCount) -> String {
    let settings = solved.settings();
    let rvs = solved.rv_order_for(count);
    let again = if count.before as usize >= rvs.len() { ", and then start again" } else { "" };
    let whose = match occasion.srs_set {
        Some(set) if is_counted_by_set(solved, count) => format!(" of SRS resource set {set}"),
        _ => String::new(),
    };
    let mut text = format!("The RVs{whose} go {}{again}.", words::numbers(&rvs));
    if count.is_other_set && solved.rv_offset() > 0 {
        text += &format!(" That includes the set's offset of {}.", solved.rv_offset());
    }
    if settings.rules.rv0_on_longest {
        text += " A rule switch has chosen where that order begins, to put RV0 on the longest repetition.";
    } else if settings.rules.rv_order.is_some() {
        text += " A rule switch sets that order.";
    }
    if count.has_left_out {
        text += " Under a rule switch, some omitted ones are not counted.";
    }
    if occasion.drawn.is_some() && !solved.occasions().is_sorted_by_key(|each| (each.period, each.drawn)) {
        text += " A drawing is counted in the order of its list.";
    }
    text
}

fn is_counted_by_set(solved: &Solved, count: RvCount) -> bool {
    solved.settings().pusch.srs_sets.is_some() && count.unit != RvUnit::CoverGroup
}

/// The occasion's place in that order.
fn turn(solved: &Solved, occasion: &Occasion, count: RvCount) -> String {
    let noun = words::noun(solved);
    let nth = words::ordinal(count.before + 1);
    let mut place = match count.unit {
        RvUnit::Occasion => format!("This is the {nth} {noun}"),
        RvUnit::Nominal => {
            format!("Under the rule switch it goes by its nominal repetition, which is the {nth}")
        }
        RvUnit::TbomsRepetition => {
            format!("This slot is in the {nth} repetition of {} slots", solved.plan().n)
        }
        RvUnit::CoverGroup => format!("This {noun} is in the {nth} cover code group"),
    };
    if is_counted_by_set(solved, count) {
        place += " of that set";
    }
    if solved.plan().candidates().is_some() {
        place += " since the block started";
    } else if solved.plan().periods() > 1 {
        place += " in its period";
    }
    if count.has_left_out {
        place += " that counts";
    }
    let rv = words::rv(occasion.rv);
    match occasion.omitted {
        None => format!("{place}, so it has RV{rv}."),
        Some(Omission::NoData) => format!("{place}, so it would have RV{rv}."),
        Some(_) if count.unit == RvUnit::Occasion => format!("{place}, and it still takes its turn: RV{rv}."),
        Some(_) => format!("{place}, so it would have had RV{rv}."),
    }
}

pub(super) fn explain(out: &mut Explanation, solved: &Solved, occasion: &Occasion) {
    out.say(&why_rv(solved, occasion));
    out.cite(match occasion.rv_reason {
        _ if solved.plan().configured.is_some() => clause::CONFIGURED_GRANT,
        RvReason::Always0 => clause::MSGA,
        RvReason::OwnBit => clause::MULTI_PUSCH_RV,
        RvReason::Counted(RvCount { unit: RvUnit::CoverGroup, .. }) => clause::OCC_RV_TABLE,
        RvReason::Counted(RvCount { is_other_set: true, .. }) => clause::RV_SHIFT_TABLE,
        _ => clause::RV_TABLE,
    });
    let Some(set) = occasion.srs_set else { return };
    if !matches!(occasion.rv_reason, RvReason::Counted(count) if is_counted_by_set(solved, count)) {
        out.say(&format!("The SRS resource set here is {set}."));
    }
    if !solved.skipped().is_empty() {
        out.rely_on(reading::SKIPPED_SLOTS_TAKE_NO_TURN);
    }
}
