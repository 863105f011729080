//! The two gains of repetition, told apart: that of adding copies up, and that of changing the RV.

use super::{Reception, Snr};

/// How many decibels weaker the signal may be.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Gains {
    /// What all the repetitions gain over the first alone, if each has RV0. None if the first is too short
    /// to be decoded at all.
    pub by_repeating: Option<Snr>,
    /// What the grant's RVs gain over RV0 every time. None if RV0 alone brings too few bits to decode.
    pub by_changing_rvs: Option<Snr>,
}

impl Gains {
    /// Compares the receptions of one block with the grant's RVs and with RV0 every time.
    pub fn of(granted: &[Reception], always_rv0: &[Reception]) -> Self {
        let gain = |worse: Option<&Reception>, better: Option<&Reception>| {
            Some(Snr(worse?.needed_snr()?.0 - better?.needed_snr()?.0))
        };
        Self {
            by_repeating: gain(always_rv0.first(), always_rv0.last()),
            by_changing_rvs: gain(always_rv0.last(), granted.last()),
        }
    }
}
