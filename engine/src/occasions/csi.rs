//! CSI reports on the PUSCH (TS 38.214 6.1.2.1).

use super::{Bundle, Omission, Solved};
use crate::scenario::{CsiReport, Scheme, Settings};

impl Solved {
    /// A semi-persistent report with no PDCCH and no transport block.
    pub fn is_later_csi_report(&self) -> bool {
        is_later_report(self.settings())
    }
}

pub(super) fn is_later_report(settings: &Settings) -> bool {
    let csi = settings.pusch.csi.as_ref();
    csi.is_some_and(|csi| csi.transport_block == Some(false) && csi.report == Some(CsiReport::Later))
}

pub(super) fn omit_if_split(solved: &Solved, bundle: &mut Bundle) {
    if solved.plan.scheme == Scheme::TypeB && solved.is_later_csi_report() {
        for occasion in
            bundle.occasions.iter_mut().filter(|occasion| occasion.length() < solved.plan.first.length)
        {
            occasion.omit(Omission::SplitCsi);
        }
    }
}

/// The report rides on the first occasion, or on each SRS resource set's first. If that is omitted, it is lost.
pub(super) fn place_report(solved: &mut Solved) {
    let Some(csi) = &solved.checked.settings.pusch.csi else { return };
    let Some(first) = solved.occasions.first() else { return };
    let other =
        solved.occasions.iter().position(|occasion| occasion.srs_set != first.srs_set).filter(|&other| {
            let other = &solved.occasions[other];
            let is_alike = other.length() == first.length()
                && solved.uci.as_ref().is_none_or(|uci| uci.occasion.is_none());
            let takes_over = solved.is_later_csi_report() && !first.is_sent();
            csi.both_sets && (is_alike || takes_over)
        });
    for index in [Some(0), other].into_iter().flatten() {
        solved.occasions[index].carries_csi = solved.occasions[index].is_sent();
    }
}
