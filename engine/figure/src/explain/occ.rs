//! Explains an occasion's part in an orthogonal cover code.

use super::explanation::Explanation;
use super::{marks, reading, words};
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::{GroupCause, Occasion, Solved};

pub(super) fn group(out: &mut Explanation, solved: &Solved, occasion: &Occasion) {
    let Some((cover, occ)) = occasion.cover.zip(solved.plan.occ.as_ref()) else { return };
    out.say(&format!(
        "In cover code group {}, the code {} multiplies this occasion by {}1.",
        cover.group,
        words::code(occ),
        words::sign(cover.sign)
    ));
    out.cite(clause::OCC_CODES);
    if !solved.skipped.is_empty() {
        out.rely_on(reading::OCC_COUNTED);
    }
    if solved.is_group_broken(occasion) && occasion.drawn.is_none() {
        out.rely_on(reading::OCC_ONE_OCCASION);
    }
    if occasion.carries_csi && occasion.srs_set.is_none() {
        out.rely_on(reading::OCC_CSI);
    }
    if occasion.may_start && solved.plan.k >= 8 && occasion.number + occ.length == solved.plan.k {
        out.rely_on(reading::OCC_LAST_GROUP);
    }
}

pub(super) fn omitted_with_group(out: &mut Explanation, solved: &Solved, cause: GroupCause) {
    let culprit = match cause {
        GroupCause::Event(index) => {
            let kind = solved.settings().events[index].kind;
            marks::cite_event(out, kind);
            words::event(kind).phrase.to_owned()
        }
        GroupCause::HalfDuplex(causes) => {
            out.cite(clause::HALF_DUPLEX);
            words::causes(causes)
        }
        GroupCause::RepeatedPucch => {
            out.cite(clause::UCI);
            "a repeated PUCCH".to_owned()
        }
    };
    out.say(&format!("Another occasion of the group overlaps {culprit}, so the whole group is omitted."));
}
