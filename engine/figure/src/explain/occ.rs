//! Explains an occasion's part in an orthogonal cover code.

use super::explanation::Explanation;
use super::{reading, words};
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::{Occasion, Solved};

pub(super) fn group(out: &mut Explanation, solved: &Solved, occasion: &Occasion) {
    let Some((cover, occ)) = occasion.cover.zip(solved.plan().occ.as_ref()) else { return };
    out.say(&format!(
        "In cover code group {}, the code {} multiplies this occasion by {}1.",
        cover.group,
        words::code(occ),
        words::sign(cover.sign)
    ));
    out.cite(clause::OCC_CODES);
    if !solved.skipped().is_empty() {
        out.rely_on(reading::OCC_COUNTED);
    }
    if solved.is_group_broken(occasion) && occasion.drawn.is_none() {
        out.rely_on(reading::OCC_ONE_OCCASION);
    }
    if occasion.carries_csi && occasion.srs_set.is_none() {
        out.rely_on(reading::OCC_CSI);
    }
}
