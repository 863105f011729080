//! The `rules` object: named departures from the Release 18 baseline.

use super::values::{Int, choice, one_of};
use crate::text::record;

one_of!(RbgSize: Whole [2, 4, 8, 16]);

record! {
    /// Rule switches. An absent one keeps the baseline.
    Rules {
        /// Type B: omits actual repetitions past this many in a slot. Baseline: no limit.
        "maxActualPerSlot" => max_actual_per_slot: Option<Int<1, 14>>,
        /// Hops in whole resource block groups of this size. Baseline: single resource blocks.
        "hopInRbgs" => hop_in_rbgs: Option<RbgSize>,
        /// False drops `cell.switchingGap`. Baseline true.
        "switchingGapParameter" => switching_gap_parameter: Option<bool>,
        /// False takes Q′ from the actual repetition's length. Baseline true.
        "qPrimeFromNominal" => q_prime_from_nominal: Option<bool>,
        /// True puts UCI on the first repetition that meets the timeline. Baseline false.
        "uciOnFirstInTime" => uci_on_first_in_time: Option<bool>,
        /// True bars sequence 0303 from starting in the last nominal repetition when K ≥ 8. Baseline false.
        "no0303StartInLastNominal" => no_0303_start_in_last_nominal: Option<bool>,
        /// False leaves the half-duplex guard out of splitting and slot counting, as in v17.1.0. Baseline true.
        "halfDuplexGuard" => half_duplex_guard: Option<bool>,
        /// False leaves non-cell-defining SSBs out of slot counting, as in v17.1.0. Baseline true.
        "ncdSsbInSlotCounting" => ncd_ssb_in_slot_counting: Option<bool>,
        /// True lets the guard omit consecutive occasions of a dynamic grant too. Baseline false.
        "guardOmitsDynamic" => guard_omits_dynamic: Option<bool>,
        /// False ignores DAPS events, as in v17.1.0. Baseline true.
        "dapsOmission" => daps_omission: Option<bool>,
        /// False keeps additional-PCI SSBs from making symbols invalid, as in v17.1.0. Baseline true.
        "additionalPciSsb" => additional_pci_ssb: Option<bool>,
        /// True sends actual repetitions of one symbol. Baseline false.
        "keepSingleSymbol" => keep_single_symbol: Option<bool>,
        /// True steps the RV once for each nominal repetition. Baseline false.
        "rvPerNominal" => rv_per_nominal: Option<bool>,
        /// True gives omitted occasions no RV step. Baseline false.
        "rvSkipsOmitted" => rv_skips_omitted: Option<bool>,
        /// True adds a repetition at the end for each one that is lost whole. Baseline false.
        "postpone" => postpone: Option<bool>,
    }
}

choice!(
    /// A switch that is off its baseline, by the name of its field.
    Departure {
        MaxActualPerSlot = "maxActualPerSlot",
        HopInRbgs = "hopInRbgs",
        NoSwitchingGap = "switchingGapParameter",
        QPrimeFromActual = "qPrimeFromNominal",
        UciOnFirstInTime = "uciOnFirstInTime",
        No0303StartInLastNominal = "no0303StartInLastNominal",
        NoHalfDuplexGuard = "halfDuplexGuard",
        NoNcdSsbInSlotCounting = "ncdSsbInSlotCounting",
        GuardOmitsDynamic = "guardOmitsDynamic",
        NoDapsOmission = "dapsOmission",
        NoAdditionalPciSsb = "additionalPciSsb",
        KeepSingleSymbol = "keepSingleSymbol",
        RvPerNominal = "rvPerNominal",
        RvSkipsOmitted = "rvSkipsOmitted",
        Postpone = "postpone",
    }
);

impl Rules {
    pub fn departs(&self, departure: Departure) -> bool {
        match departure {
            Departure::MaxActualPerSlot => self.max_actual_per_slot.is_some(),
            Departure::HopInRbgs => self.hop_in_rbgs.is_some(),
            Departure::NoSwitchingGap => self.switching_gap_parameter == Some(false),
            Departure::QPrimeFromActual => self.q_prime_from_nominal == Some(false),
            Departure::UciOnFirstInTime => self.uci_on_first_in_time == Some(true),
            Departure::No0303StartInLastNominal => self.no_0303_start_in_last_nominal == Some(true),
            Departure::NoHalfDuplexGuard => self.half_duplex_guard == Some(false),
            Departure::NoNcdSsbInSlotCounting => self.ncd_ssb_in_slot_counting == Some(false),
            Departure::GuardOmitsDynamic => self.guard_omits_dynamic == Some(true),
            Departure::NoDapsOmission => self.daps_omission == Some(false),
            Departure::NoAdditionalPciSsb => self.additional_pci_ssb == Some(false),
            Departure::KeepSingleSymbol => self.keep_single_symbol == Some(true),
            Departure::RvPerNominal => self.rv_per_nominal == Some(true),
            Departure::RvSkipsOmitted => self.rv_skips_omitted == Some(true),
            Departure::Postpone => self.postpone == Some(true),
        }
    }

    pub fn departures(&self) -> Vec<Departure> {
        Departure::ALL.iter().copied().filter(|&departure| self.departs(departure)).collect()
    }
}
