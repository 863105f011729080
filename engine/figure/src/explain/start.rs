//! Explains whether a configured grant lets a transport block start at an occasion.

use super::explanation::Explanation;
use super::reading;
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::{Occasion, Solved, StartRight, StartRule};

/// Whether a block may start at an occasion, and why; none without a configured grant.
pub fn why_start(solved: &Solved, occasion: &Occasion) -> Option<String> {
    let StartRight { may_start, rule } = occasion.start_right?;
    let has_sequence = solved.settings().grant.rep_k_rv.is_some();
    let because = match rule {
        StartRule::NotIfOmitted => "it is known in advance that nothing is sent here",
        StartRule::FirstBySetting => "with startingFromRV0 off, only the first occasion is a start",
        StartRule::FirstSlotOfRepetition => "TBoMS starts only with the first slot of a repetition",
        StartRule::FirstOfGroup => "a block starts only with the first occasion of a cover code group",
        StartRule::Anywhere => "this grant lets one start at any occasion",
        StartRule::FirstOf0231 => "with the sequence 0231, only the first occasion is a start",
        StartRule::FirstRv0OfSet => {
            "with the sequence 0231, only the first RV0 of each SRS resource set is a start"
        }
        StartRule::OnRv0 => "with the sequence 0303, a block starts only on RV0",
        StartRule::AnywhereIn0000 if has_sequence => "the sequence 0000 lets one start here",
        StartRule::AnywhereIn0000 => "a grant with no RV sequence lets one start here",
        StartRule::NotInLastNominal => "with K of 8 or more, none starts in the last nominal repetition",
        StartRule::NotAtLastOccasion => "with K of 8 or more, none starts at the last occasion",
        StartRule::NotInLastNominalBySwitch => "the rule switch bars the last nominal repetition",
    };
    let mut text =
        format!("A transport block may {}start here: {because}.", if may_start { "" } else { "not " });
    if may_start && !occasion.is_usable() {
        text += " The UE builds the block although this occasion is then omitted.";
    }
    Some(text)
}

pub(super) fn explain(out: &mut Explanation, solved: &Solved, occasion: &Occasion) {
    let Some((right, sentence)) = occasion.start_right.zip(why_start(solved, occasion)) else { return };
    out.say(&sentence);
    out.cite(clause::CONFIGURED_GRANT);
    if right.may_start && !occasion.is_usable() {
        out.cite(clause::HARQ_ENTITY);
    }
    match right.rule {
        StartRule::NotIfOmitted => out.rely_on(reading::OMITTED_IS_NO_START),
        StartRule::Anywhere => out.rely_on(reading::ANY_START),
        _ => {}
    }
    let is_of_0000 = matches!(
        right.rule,
        StartRule::AnywhereIn0000 | StartRule::NotInLastNominal | StartRule::NotAtLastOccasion
    );
    if is_of_0000 && solved.settings().grant.rep_k_rv.is_none() && occasion.number > 0 {
        out.rely_on(reading::NO_SEQUENCE);
    }
}
