//! CSI reports on the PUSCH (TS 38.214 5.2.3 and 6.1.2.1).

use super::reasons::Omission;
use super::solved::Solved;
use super::types::Bundle;
use pusch_grid_scenario::settings::Scheme;

pub(super) fn omit_if_split(solved: &Solved, bundle: &mut Bundle) {
    if solved.plan.scheme != Scheme::TypeB || !solved.plan.is_later_csi_report() {
        return;
    }
    for occasion in &mut bundle.occasions {
        if !occasion.symbols.covers(bundle.nominals[occasion.nominal as usize].symbols) {
            occasion.omit(Omission::SplitCsi);
        }
    }
}

/// A copy of the report is lost if its occasion is omitted.
pub(super) fn place_report(solved: &mut Solved) {
    if solved.plan.csi_report.is_none() || solved.occasions.is_empty() {
        return;
    }
    // Reading: with a cover code it rides on the first group, with one SRS resource set too.
    let first_group: Vec<_> = solved.group_of(&solved.occasions[0]).map(|(index, _)| index).collect();
    for index in [first_copy(solved).min(solved.occasions.len() - 1)]
        .into_iter()
        .chain(second_copy(solved))
        .chain(first_group)
    {
        solved.occasions[index].carries_csi = solved.occasions[index].is_sent();
    }
}

/// The first occasion; of a multi-PUSCH row the last but one, or the second of two.
fn first_copy(solved: &Solved) -> usize {
    match solved.plan.multi_pusch.len() {
        0 => 0,
        2 => 1,
        count => count - 2,
    }
}

/// The first occasion of the other SRS resource set, if it has a copy.
fn second_copy(solved: &Solved) -> Option<usize> {
    let wants_copy = solved.settings().pusch.csi.as_ref()?.both_sets;
    let first = solved.occasions.first()?;
    let other = solved.occasions.iter().position(|occasion| occasion.srs_set != first.srs_set)?;
    let has_uci = solved.ucis.iter().any(|uci| uci.occasion.is_some());
    let is_alike = solved.occasions[other].length() == first.length() && !has_uci;
    let takes_over = solved.plan.is_later_csi_report() && !first.is_sent();
    (wants_copy && (is_alike || takes_over)).then_some(other)
}
